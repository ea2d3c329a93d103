#include "widgets/shop/shop_view.h"

#include "widgets/cut_facts.h"
#include "widgets/figures/speed_strip.h"
#include "widgets/look/icons.h"
#include "widgets/look/result_colours.h"
#include "widgets/shop/keypad.h"
#include "widgets/wording.h"

#include <QAction>
#include <QApplication>
#include <QMessageBox>
#include <QVBoxLayout>
#include "engine/base/input_error.h"
#include "widgets/shown_units.h"

namespace lobewise {

ShopView::ShopView() {
    setFocusPolicy(Qt::ClickFocus);
    setMinimumSize(800, 480);  // Not that of its type, which follows its size and would keep it from shrinking.
    auto* layout = new QGridLayout(this);
    layout->addLayout(makeBar(), 0, 0, 1, 2);
    layout->addLayout(makeMain(), 1, 0);
    layout->addWidget(m_side, 1, 1);
    layout->setRowStretch(1, 1);
    layout->setColumnStretch(0, 7);
    layout->setColumnStretch(1, 3);

    connect(m_results, &ResultButtons::pressed, this, &ShopView::enter);
    connect(&ear(), &EarSwitch::switched, this, [this] { setFocus(); });
    connect(&ear(), &EarSwitch::troubled, this,
            [this](const QString& trouble) { say(trouble, Notice::Tone::Warning); });
    connect(&m_side->cuts(), &CutList::cutChosen, this, &ShopView::correct, Qt::QueuedConnection);
    connect(m_side, &ShopSide::riskChosen, this, [this](double risk) {
        setFocus();  // A key or the wheel must not change it in passing.
        Q_EMIT riskChosen(risk);
    });
    connect(m_side, &ShopSide::varyingChosen, this, [this](bool on) {
        setFocus();
        Q_EMIT varyingChosen(on);
    });
    connect(m_side, &ShopSide::testRequested, this, [this](const Cut& cut) {
        setFocus();
        m_own = cut;
        m_proving = true;
        refresh();
    });
    refresh();
}

void ShopView::present(const Project& project, const AnalysisPtr& analysis, bool busy, const QString& halt) {
    if (analysis)
        m_loads = analysis->loads;
    else if (project.setup != m_project.setup || project.machineLimits != m_project.machineLimits)
        m_loads = {project, std::nullopt};
    m_project = project;
    m_analysis = analysis;
    m_busy = busy;
    m_halt = halt;
    m_header->present(project);
    showMemoryButton();
    refresh();
}

void ShopView::followProposal() {
    m_own.reset();
    m_goingOn = false;
    refresh();
}

QString ShopView::objectionTo(const Cut& cut) const {
    return CutFacts::beyondLimits(m_loads, cut);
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

void ShopView::resizeEvent(QResizeEvent* /*event*/) {
    showMemoryButton();
    const int pixels = touchPixels(size());
    if (std::exchange(m_fontPixels, pixels) == pixels) return;
    setStyleSheet(touchSheet(pixels) + QString("QLabel#number { font-size: %1px; } QToolButton { min-width: %2px; }")
                                           .arg(pixels * 21 / 8)
                                           .arg(pixels * 4));
    // Nothing that comes and goes may move a button from under the finger.
    m_heading->setFixedHeight(fingerPixels(pixels) + space::tight);
    m_tiles->setFixedHeight(pixels * 6);
    m_remarks->setFixedHeight(pixels * 7 / 2);
    for (QWidget* part : QWidgetList{m_results, m_ending}) part->setFixedHeight(pixels * 5);
    m_strip->setMaximumHeight(pixels * 6);
}

/// The smallest screens need its room for the job.
void ShopView::showMemoryButton() {
    m_memory->setVisible(m_project.job() != nullptr && width() >= 900);
}

QLayout* ShopView::makeBar() {
    auto* row = new QHBoxLayout;
    row->setSpacing(space::tight);
    row->addWidget(m_header, 1);
    const auto add = [&](Request request, const char* name, Glyph glyph, const QString& text, const QKeySequence& key) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setIcon(iconOf(glyph));
        button->setText(text);
        button->setShortcut(key);
        button->setToolTip(key.toString(QKeySequence::NativeText));
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        setType(*button, Type::Small);
        connect(button, &QToolButton::clicked, this, [this, request] { Q_EMIT requested(request); });
        row->addWidget(button);
        return button;
    };

    m_memory = add(Request::Memory, "memory", Glyph::History, tr("Memory"), {});
    add(Request::Change, "change job", Glyph::Edit, tr("Change"), {});
    add(Request::New, "new job", Glyph::New, tr("New"), QKeySequence::New);
    add(Request::Open, "open", Glyph::Open, tr("Open"), QKeySequence::Open);
    m_print = add(Request::Print, "print", Glyph::Print, tr("Print"), QKeySequence::Print);
    add(Request::Help, "help", Glyph::Help, tr("Help"), Qt::Key_F1);
    add(Request::Leave, "leave", Glyph::FullView, tr("Full view"), Qt::Key_F11);
    return row;
}

QLayout* ShopView::makeMain() {
    const auto asking = [this](Request request) { return [this, request] { Q_EMIT requested(request); }; };
    for (const auto& [label, name] : std::initializer_list<std::pair<QLabel*, const char*>>{{m_heading, "heading"},
                                                                                            {m_remarks, "remarks"},
                                                                                            {m_why, "why"},
                                                                                            {m_warning, "shop warning"},
                                                                                            {m_notice, "last press"}})
        label->setObjectName(name);
    setType(*m_heading, Type::Title);
    for (QLabel* notice : {m_warning, m_notice}) setType(*notice, Type::Small);
    for (const CutResult result : {CutResult::Stable, CutResult::Marginal, CutResult::Unstable}) {
        m_results->button(result).setShortcut(Qt::Key_F5 + static_cast<int>(result));
        m_results->button(result).setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        setType(m_results->button(result), Type::Title);
    }

    suggest(std::nullopt);
    auto* top = new QHBoxLayout;
    top->addWidget(m_heading, 3);
    top->addWidget(m_progress, 1);
    m_cancel = addCommand(*top, {}, "cancel or resume", {}, asking(Request::CancelOrResume));
    m_back = addCommand(*top, {}, "back", {}, [this] {
        m_goingOn = m_own ? m_goingOn : !m_goingOn;
        m_own.reset();
        refresh();
    });

    m_fix = addCommand(*top, tr("Chatters now"), "fix", Qt::Key_F4, asking(Request::Fix));
    m_fix->setIcon(iconOf(Glyph::Waves));
    auto* ending = new QHBoxLayout(m_ending);
    ending->setContentsMargins({});
    ending->addWidget(m_why, 1);
    m_printCard = addCommand(*ending, tr("Print the card"), "print card", {}, asking(Request::Print));
    m_printCard->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
    makePrimary(*m_printCard);
    setType(*m_printCard, Type::Heading);

    auto* commands = new QHBoxLayout;
    addCommand(*commands, tr("Listen  (F8)"), "listen", Qt::Key_F8, [this] {
        Q_EMIT listenRequested(shownCut().value_or(Cut()));
    })->setIcon(iconOf(Glyph::Microphone));
    addCommand(*commands, tr("I ran something else  (F9)"), "something else", Qt::Key_F9, [this] { askForOwnCut(); });
    m_program = addCommand(*commands, tr("G-code"), "g-code", {}, [] {});
    m_program->hide();
    m_undo = addCommand(*commands, tr("Undo"), "undo", QKeySequence::Undo, asking(Request::Undo));
    m_undo->setIcon(iconOf(Glyph::Undo));
    m_chatterHz->setObjectName("chatter hz");
    m_chatterHz->setPlaceholderText(tr("Hz"));
    m_chatterHz->setAccessibleName(tr("Chatter frequency (Hz)"));
    m_chatterHz->setToolTip(
        tr("If you know the chatter's frequency, type it before you press Chatter. It saves test cuts."));
    m_chatterHz->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_chatterHz->setMinimumWidth(64);
    commands->addWidget(m_chatterHz);

    auto* warnings = new QHBoxLayout;
    warnings->addWidget(m_warning, 1);
    m_moreWarnings = addCommand(*warnings, {}, "more warnings", {}, [this] {
        QMessageBox box(QMessageBox::Warning, "Lobewise", CutFacts::shopWarnings(*m_analysis).join("\n\n"),
                        QMessageBox::Ok, window());
        box.setTextFormat(Qt::PlainText);
        box.exec();
    });

    auto* column = new QVBoxLayout;
    column->addLayout(top);
    for (QWidget* part : QWidgetList{m_tiles, m_remarks, m_results, m_ending}) column->addWidget(part);
    column->addLayout(commands);
    column->addWidget(m_strip, 9);
    column->addStretch();
    column->addLayout(warnings);
    column->addWidget(m_notice);
    return column;
}

void ShopView::offerProgram(QAction& action) {
    const auto follow = [this, &action] {
        m_program->setVisible(action.isVisible());
        m_program->setEnabled(action.isEnabled());
    };
    connect(m_program, &QPushButton::clicked, &action, &QAction::trigger);
    connect(&action, &QAction::changed, this, follow);
    follow();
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
    return cut ? std::optional(cut->cutIn(m_project)) : std::nullopt;
}

std::optional<Cut> ShopView::readyCut() const {
    return stage() == Stage::Done ? std::nullopt : shownCut();
}

QString ShopView::heading() const {
    switch (stage()) {
        case Stage::Waiting:
            return m_busy             ? tr("Working out the next cut…")
                   : m_halt.isEmpty() ? tr("Stopped before the next cut was found")
                                      : tr("There is no next cut");
        case Stage::Testing:
            return tr("Test %1: run this cut, then press how it went").arg(m_project.cuts.size() + 1);
        case Stage::Own:
            return m_proving ? tr("Test %1: run this cut, then press how it went").arg(m_project.cuts.size() + 1)
                             : tr("Your own cut: press how it went");
        case Stage::Done:
            break;
    }
    return m_analysis->plan.production ? tr("Stop testing. Run this in production") : tr("Stop: no cut is safe enough");
}

QString ShopView::outlook(const Cut& cut, const AnalysisPtr& mapped) const {
    if (QString objection = objectionTo(cut); !objection.isEmpty()) return objection;
    if (!m_analysis) return {};
    const Plan& plan = m_analysis->plan;
    if (stage() == Stage::Done)
        return CutFacts::window(*plan.production) + " " + tr("Listen to the first part all the same.") + " " +
               CutFacts::limitOf(*plan.production);
    if (!mapped) return {};
    const QString expected = QStringList{tr("It should run quietly."), tr("It may chatter: be ready to stop."),
                                         tr("Expect chatter: be ready to stop.")}
                                 .at(static_cast<int>(SpeedStrip::lightAt(*mapped, cut)));
    return stage() == Stage::Testing ? expected + " " + Wording::of(plan.next->reason) : expected;
}

void ShopView::refresh() {
    const std::optional<Cut> cut = shownCut();
    const Stage now = stage();
    m_heading->setText(heading());
    const CutResult tone = cut ? CutResult::Stable : CutResult::Marginal;
    const QString banner = now != Stage::Done
                               ? QString()
                               : QString("color: %1; background: %2; padding: 0 8px; border-radius: 4px;")
                                     .arg(textOn(tone).name(), colourOf(tone).name());
    if (banner != m_heading->styleSheet()) m_heading->setStyleSheet(banner);
    const Engagement at = m_project.engagementOf(cut.value_or(Cut()));
    const AnalysisPtr shown = cut ? shownAt(m_analysis, at) : m_analysis;
    const bool mapped = shown && shown->project.engagement().sameArc(at);
    m_tiles->present(m_project, cut);
    m_remarks->setText(cut ? outlook(*cut, mapped ? shown : nullptr) + "\n" +
                                 CutFacts::remarks(m_project, *cut).join("  ·  ")
                           : m_halt);

    if (m_progress->isHidden()) m_progress->setValue(0);
    m_progress->setVisible(now == Stage::Waiting && m_busy);
    m_cancel->setVisible(now == Stage::Waiting);
    m_fix->setVisible(m_progress->isHidden());
    m_cancel->setText(m_busy ? tr("Cancel") : tr("Resume"));
    m_back->setVisible(m_own || (m_analysis && m_analysis->plan.stop && m_analysis->plan.next));
    m_back->setText(now == Stage::Done ? tr("Test more") : tr("Back"));

    m_results->setEnabled(now == Stage::Testing || now == Stage::Own);
    m_results->setVisible(now != Stage::Done);
    m_chatterHz->setEnabled(m_results->isEnabled());
    m_ending->setVisible(now == Stage::Done);
    m_why->setText(m_analysis ? Wording::of(m_analysis->plan.stopReason) : QString());
    for (QWidget* button : QWidgetList{m_print, m_printCard})
        button->setEnabled(m_analysis && m_analysis->plan.production);

    // With several widths in play, the strip of one must not pass for that of another.
    m_strip->present(shown && shown->varies() && cut && !mapped ? nullptr : shown, cut);
    m_side->present(m_project, m_analysis, cut ? m_loads.of(*cut, at) : Load());
    showWarnings();
    Q_EMIT readyChanged();
}

void ShopView::suggest(std::optional<CutResult> result) {
    for (const CutResult each : {CutResult::Stable, CutResult::Marginal, CutResult::Unstable}) {
        const QString name = QString("%1  (%2)").arg(Wording::of(each), m_results->button(each).shortcut().toString());
        const QKeySequence key = m_results->button(each).shortcut();
        m_results->button(each).setText(each == result ? "▶ " + Wording::of(each) + " ◀" : name);
        m_results->button(each).setShortcut(key);
    }
}

void ShopView::showWarnings() {
    const QStringList warnings = m_analysis ? CutFacts::shopWarnings(*m_analysis) : QStringList();
    m_warning->say(warnings.value(0), Notice::Tone::Warning);
    m_moreWarnings->setVisible(warnings.size() > 1);
    m_moreWarnings->setText(tr("%1 more").arg(warnings.size() - 1));
}

void ShopView::enter(CutResult result) {
    std::optional<Cut> cut = shownCut();
    // The second half of a double tap would log the new proposal, which nobody has run.
    if (!cut || (!m_own && m_sinceEntry.isValid() && m_sinceEntry.elapsed() < QApplication::doubleClickInterval()))
        return;
    cut->result = result;
    try {
        if (result != CutResult::Stable && !m_chatterHz->text().trimmed().isEmpty())
            cut->chatterHz = ShownUnits::read(m_chatterHz->text());
    } catch (const InputError& error) {
        say(m_chatterHz->accessibleName() + ": " + Wording::of(error), Notice::Tone::Error);
        return;
    }
    if (result == CutResult::Stable) cut->chatterHz.reset();
    m_chatterHz->clear();
    m_sinceEntry.start();
    setFocus();  // A disabled button would hand the focus, and a second press, to its neighbour.
    Q_EMIT cutEntered(*cut);
}

void ShopView::askForOwnCut() {
    Keypad keypad(m_project, shownCut(), window());
    if (keypad.exec() != QDialog::Accepted) return;
    m_own = keypad.cut();
    m_proving = false;
    refresh();
    Q_EMIT ownCutTyped();
}

void ShopView::correct(std::size_t index) {
    if (index >= m_project.cuts.size()) return;
    Keypad keypad(m_project, m_project.cuts[index], window());
    keypad.offerCorrection(static_cast<int>(index) + 1);
    const bool changed = keypad.exec() == QDialog::Accepted && keypad.cut() != m_project.cuts[index];
    setFocus();
    if (changed) Q_EMIT cutCorrected(index, keypad.cut());
}

}  // namespace lobewise
