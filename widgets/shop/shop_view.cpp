#include "widgets/shop/shop_view.h"

#include "widgets/cut_facts.h"
#include "widgets/figures/speed_strip.h"
#include "widgets/shop/keypad.h"
#include "widgets/wording.h"

#include <QApplication>
#include <QSettings>
#include <QVBoxLayout>

namespace lobewise {

ShopView::ShopView(QWidget* parent) : QWidget(parent) {
    setFocusPolicy(Qt::ClickFocus);
    setMinimumSize(800, 480);  // Not that of its type, which follows its size and would keep it from shrinking.
    m_heading->setObjectName("heading");
    m_remarks->setObjectName("remarks");
    m_gain->setObjectName("gain");
    m_notice->setObjectName("last press");
    for (const CutResult result : {CutResult::Stable, CutResult::Marginal, CutResult::Unstable}) {
        const QKeySequence key(Qt::Key_F5 + static_cast<int>(result));
        m_results->button(result).setText(QString("%1  (%2)").arg(Wording::of(result), key.toString()));
        m_results->button(result).setShortcut(key);
    }
    connect(m_results, &ResultButtons::pressed, this, &ShopView::enter);

    auto* layout = new QVBoxLayout(this);
    auto* top = new QHBoxLayout;
    layout->addLayout(top);
    top->addWidget(m_heading, 1);
    m_back = addCommand(*top, {}, "back", {}, [this] {
        m_goingOn = m_own ? m_goingOn : !m_goingOn;
        m_own.reset();
        refresh();
    });
    layout->addLayout(makeTiles(), 3);
    layout->addWidget(m_remarks);
    layout->addWidget(m_results, 2);
    auto* commands = new QHBoxLayout;
    layout->addLayout(commands);
    addCommand(*commands, tr("Listen  (F8)"), "listen", Qt::Key_F8,
               [this] { Q_EMIT listenRequested(stage() == Stage::Done ? Cut() : shownCut().value_or(Cut())); });
    addCommand(*commands, tr("I ran something else  (F9)"), "something else", Qt::Key_F9, [this] { askForOwnCut(); });
    m_undo = addCommand(*commands, tr("Undo"), "undo", QKeySequence::Undo, [this] { Q_EMIT undoRequested(); });
    addCommand(*commands, tr("Full view  (F11)"), "leave", Qt::Key_F11, [this] { Q_EMIT leaveRequested(); });
    layout->addWidget(m_strip, 1);
    layout->addLayout(makeFoot());
    layout->addWidget(m_notice);
    // Nothing that comes and goes may move a button from under the finger.
    QSizePolicy kept = m_notice->sizePolicy();
    kept.setRetainSizeWhenHidden(true);
    m_notice->setSizePolicy(kept);
    refresh();
}

void ShopView::present(const Project& project, const AnalysisPtr& analysis, const QString& halt) {
    if (analysis)
        m_loads = analysis->loads;
    else if (project.setup != m_project.setup || project.machineLimits != m_project.machineLimits)
        m_loads = {project, std::nullopt};
    m_project = project;
    m_analysis = analysis;
    m_halt = halt;
    refresh();
}

void ShopView::say(const QString& text, Notice::Tone tone) {
    m_notice->say(text, tone);
}

void ShopView::followProposal() {
    m_own.reset();
    m_goingOn = false;
    refresh();
}

QString ShopView::objectionTo(const Cut& cut) const {
    return CutFacts::beyondLimits(m_loads, cut);
}

void ShopView::resizeEvent(QResizeEvent* /*event*/) {
    const int pixels = std::clamp(std::min(width() / 58, height() / 33), 14, 48);
    if (std::exchange(m_fontPixels, pixels) == pixels) return;
    setStyleSheet(
        QString(
            "QWidget { font-size: %1px; } QPushButton, QComboBox { min-height: %2px; } #heading { font-size: %3px; "
            "font-weight: "
            "bold; min-height: %4px; }"
            "#number { font-size: %5px; font-weight: bold; } #tile { background: palette(base); border-radius: 6px; }"
            "lobewise--ResultButtons QPushButton { font-size: %3px; min-height: %6px; } lobewise--Notice { font-size: "
            "%7px; }")
            .arg(pixels)
            .arg(pixels * 5 / 2)
            .arg(pixels * 3 / 2)
            .arg(pixels * 3)
            .arg(pixels * 3)
            .arg(pixels * 4)
            .arg(pixels * 4 / 5));
    m_strip->setMinimumHeight(pixels * 9 / 2);
}

QPushButton* ShopView::addCommand(QLayout& row, const QString& text, const char* name, const QKeySequence& key,
                                  const std::function<void()>& run) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setShortcut(key);
    connect(button, &QPushButton::clicked, this, run);
    row.addWidget(button);
    return button;
}

QLayout* ShopView::makeTiles() {
    auto* row = new QHBoxLayout;
    for (int i = 0; i < 4; ++i) {
        auto* tile = new QFrame;
        tile->setObjectName("tile");
        tile->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        auto* column = new QVBoxLayout(tile);
        column->setContentsMargins(2, 4, 2, 2);
        column->setSpacing(0);
        m_tiles.push_back({new QLabel, new QLabel});
        m_tiles.back()[1]->setObjectName("number");
        for (QLabel* label : m_tiles.back()) {
            label->setAlignment(Qt::AlignCenter);
            column->addWidget(label, column->count());
        }
        row->addWidget(tile, 1);
    }
    return row;
}

QLayout* ShopView::makeFoot() {
    m_departure->setObjectName("departure");
    m_risk->setObjectName("risk");
    m_risk->setAccessibleName(tr("Risk of chatter in a test"));
    m_risk->setToolTip(tr("No test with a higher risk of chatter is proposed. Bolder tests find the best cut sooner."));
    for (const int percent : {25, 50, 75}) m_risk->addItem(tr("Risk up to %1 %").arg(percent), percent / 100.0);
    m_risk->setCurrentIndex(std::clamp(QSettings().value("shop risk", 50).toInt() / 25 - 1, 0, 2));
    connect(m_risk, &QComboBox::activated, this, [this] {
        QSettings().setValue("shop risk", qRound(100 * maxRisk()));
        setFocus();  // A key or the wheel must not change it in passing.
        Q_EMIT riskChosen();
    });
    auto* row = new QHBoxLayout;
    row->addWidget(m_gain, 1);
    row->addWidget(m_departure, 1);
    row->addWidget(m_risk);
    return row;
}

ShopView::Stage ShopView::stage() const {
    if (m_own) return Stage::Own;
    if (!m_analysis) return Stage::Waiting;
    return m_analysis->plan.next && (!m_analysis->plan.stop || m_goingOn) ? Stage::Testing : Stage::Done;
}

std::optional<Cut> ShopView::shownCut() const {
    if (m_own || !m_analysis) return m_own;
    const std::optional<Proposal> cut =
        stage() == Stage::Done ? std::optional<Proposal>(m_analysis->plan.production) : m_analysis->plan.next;
    return cut ? std::optional(makeCut(*cut, CutResult::Stable)) : std::nullopt;
}

std::optional<Cut> ShopView::readyCut() const {
    return stage() == Stage::Done ? std::nullopt : shownCut();
}

QString ShopView::heading() const {
    switch (stage()) {
        case Stage::Waiting:
            return m_halt.isEmpty() ? tr("Working out the next cut…") : tr("There is no next cut");
        case Stage::Testing:
            return tr("Test %1: run this cut, then press how it went").arg(m_project.cuts.size() + 1);
        case Stage::Own:
            return tr("Your own cut: press how it went");
        case Stage::Done:
            break;
    }
    return m_analysis->plan.production ? tr("Stop testing. Run this in production") : tr("Stop: no cut is safe enough");
}

QString ShopView::outlook(const Cut& cut) const {
    if (QString objection = objectionTo(cut); !objection.isEmpty()) return objection;
    if (!m_analysis || cut.radialDepthMm) return {};
    if (const std::optional<Production>& production = m_analysis->plan.production; production && stage() == Stage::Done)
        return tr("It leaves a margin. Listen to the first part all the same.") + " " + CutFacts::limitOf(*production);
    return QStringList{tr("It should run quietly."), tr("It may chatter: be ready to stop."),
                       tr("Expect chatter: be ready to stop.")}
        .at(static_cast<int>(SpeedStrip::lightAt(*m_analysis, cut)));
}

void ShopView::refresh() {
    const std::optional<Cut> cut = shownCut();
    const Stage now = stage();
    m_heading->setText(heading());
    m_heading->setStyleSheet(now != Stage::Done ? ""
                             : cut ? "color: white; background: #14784a; padding-left: 8px; border-radius: 5px;"
                                   : "color: black; background: #f0b414; padding-left: 8px; border-radius: 5px;");
    showTiles(cut);
    if (cut) {
        QStringList first{outlook(*cut)};
        first << CutFacts::load(m_loads.of(*cut, m_project.engagementOf(*cut)));
        first.removeAll(QString());
        m_remarks->setText(first.join("  ·  ") + "\n" + CutFacts::remarks(m_project, *cut).join("  ·  "));
    } else {
        m_remarks->setText(now == Stage::Done
                               ? tr("Take a narrower cut, shorten the tool, or widen the range of speeds.") + "\n"
                               : m_halt + "\n");
    }
    m_results->setEnabled(now == Stage::Testing || now == Stage::Own);
    m_back->setVisible(m_own || (m_analysis && m_analysis->plan.stop && m_analysis->plan.next));
    m_back->setText(now == Stage::Done ? tr("Test more") : tr("Back"));
    m_strip->present(m_analysis, cut);
    m_gain->setText(CutFacts::gain(m_project));
    m_departure->say(m_analysis && m_analysis->departure ? Wording::of(*m_analysis->departure) : QString(),
                     Notice::Tone::Warning);
    m_gain->setVisible(m_departure->text().isEmpty());
    m_risk->setVisible(!m_project.process().usualRisk());
    Q_EMIT readyChanged();
}

void ShopView::showTiles(const std::optional<Cut>& cut) {
    const QList<CutFact> facts = CutFacts::settings(m_project, cut.value_or(makeCut({1, 1}, CutResult::Stable)));
    for (int i = 0; i < m_tiles.size(); ++i) {
        const auto& [name, number] = m_tiles[i];
        const CutFact fact = facts.value(i);
        name->parentWidget()->setVisible(i < facts.size());
        name->setText(QString("%1 (%2)").arg(fact.name, fact.unit));
        number->setText(cut ? fact.number : "–");
        number->setAccessibleName(fact.name + " " + number->text());
    }
}

void ShopView::enter(CutResult result) {
    std::optional<Cut> cut = shownCut();
    // The second half of a double tap would log the new proposal, which nobody has run.
    if (!cut || (!m_own && m_sinceEntry.isValid() && m_sinceEntry.elapsed() < QApplication::doubleClickInterval()))
        return;
    m_sinceEntry.start();
    cut->result = result;
    setFocus();  // A disabled button would hand the focus, and a second press, to its neighbour.
    Q_EMIT cutEntered(*cut);
}

void ShopView::askForOwnCut() {
    Keypad keypad(m_project, shownCut(), window());
    if (keypad.exec() != QDialog::Accepted) return;
    m_own = keypad.cut();
    refresh();
}

}  // namespace lobewise
