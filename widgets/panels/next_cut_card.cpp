#include "widgets/panels/next_cut_card.h"

#include "engine/model/validation.h"
#include "widgets/cut_facts.h"
#include "widgets/wording.h"

#include <QApplication>
#include <QGridLayout>

namespace lobewise {
namespace {

void enlarge(QWidget* widget, double factor) {
    QFont font = widget->font();
    font.setPointSizeF(factor * QFontInfo(font).pointSizeF());
    font.setBold(true);
    widget->setFont(font);
}

double readField(const FieldEdit& edit, Interval allowed, Measure measure) {
    try {
        const double value = ShownUnits::read(edit.text(), measure);
        requireWithin(value, allowed, {});
        return value;
    } catch (const InputError& error) {
        throw InputError(edit.objectName().toStdString(), error.cause());
    }
}

}  // namespace

NextCutCard::NextCutCard(QWidget* parent) : QWidget(parent) {
    enlarge(m_heading, 1.15);
    enlarge(m_chance, 1.15);
    m_follow->setText(tr("Back to the proposed cut"));
    m_follow->setObjectName("follow");
    connect(m_follow, &QPushButton::clicked, this, &NextCutCard::followProposal);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_heading);
    layout->addLayout(makePointFields());
    layout->addWidget(m_chance);
    layout->addWidget(m_feed);
    layout->addWidget(m_buttons);
    connect(m_buttons, &ResultButtons::pressed, this, &NextCutCard::enter);
    auto* listen = new QPushButton(tr("Listen…"));
    listen->setObjectName("listen");
    listen->setToolTip(tr("Judge the cut by the microphone or a recording."));
    connect(listen, &QPushButton::clicked, this,
            [this] { Q_EMIT listenRequested(makeCut(shownPoint().value_or(CutPoint()), CutResult::Stable)); });
    layout->addWidget(listen);
    // All that comes and goes is below the buttons, so that they stay under the finger.
    for (QWidget* widget : std::initializer_list<QWidget*>{m_error, m_beyond, m_follow}) layout->addWidget(widget);
    m_feed->setAlignment(Qt::AlignTop);
    refresh();
}

void NextCutCard::present(const Project& project, const AnalysisPtr& analysis, State state) {
    m_project = project;
    m_analysis = analysis;
    m_state = state;
    m_feed->setMinimumHeight((project.jobFacts() ? 7 : 6) * fontMetrics().lineSpacing());
    refresh();
}

void NextCutCard::pick(const CutPoint& point) {
    m_own = true;
    m_speed->showValue(Wording::number(point.speedRpm, 6));
    m_depth->showValue(ShownUnits::number(point.depthMm, Measure::Length, 4));
    m_error->say({});
    refresh();
}

void NextCutCard::followProposal() {
    m_own = false;
    m_error->say({});
    refresh();
}

QLayout* NextCutCard::makePointFields() {
    auto* grid = new QGridLayout;
    m_speed->setObjectName("speed_rpm");
    m_depth->setObjectName("depth_mm");
    for (const auto& [edit, unit] :
         {std::pair(m_speed, tr("rpm")), {m_depth, tr("%1 deep").arg(ShownUnits::unit(Measure::Length))}}) {
        enlarge(edit, 2);
        edit->setAlignment(Qt::AlignRight);
        edit->setAccessibleName(unit);
        edit->setToolTip(tr("If you ran something else, type it here or click the map."));
        const int row = grid->rowCount();
        grid->addWidget(edit, row, 0);
        grid->addWidget(new QLabel(unit), row, 1);
        connect(edit, &FieldEdit::escaped, this, &NextCutCard::followProposal);
        connect(edit, &QLineEdit::textEdited, this, [this] {
            m_own = true;
            m_speed->setRefused(false);
            m_depth->setRefused(false);
            m_error->say({});
            refresh();
        });
    }
    return grid;
}

std::optional<Proposal> NextCutCard::proposal() const {
    return m_analysis && m_state != State::Waiting ? m_analysis->plan.next : std::nullopt;
}

CutPoint NextCutCard::typedPoint() const {
    // The fields round it.
    if (const std::optional<Proposal> proposed = proposal(); proposed && !m_own) return *proposed;
    return {readField(*m_speed, limits::speedRpm, Measure::Plain),
            readField(*m_depth, limits::depthMm, Measure::Length)};
}

std::optional<CutPoint> NextCutCard::shownPoint() const {
    try {
        return typedPoint();
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void NextCutCard::enter(CutResult result) {
    // The second half of a double click would log the new proposal, which nobody has run.
    if (!m_own && m_sinceEntry.isValid() && m_sinceEntry.elapsed() < QApplication::doubleClickInterval()) return;
    m_sinceEntry.start();
    try {
        const Cut cut = makeCut(typedPoint(), result);
        // A disabled button would hand the focus, and with it a second press, to its neighbour.
        m_speed->setFocus();
        m_own = false;
        Q_EMIT cutEntered(cut);
    } catch (const InputError& error) {
        (error.place() == m_speed->objectName().toStdString() ? m_speed : m_depth)->setRefused(true);
        m_error->say(Wording::of(error));
    }
}

void NextCutCard::refresh() {
    const std::optional<Proposal> proposal = this->proposal();
    if (!m_own) {
        m_speed->showValue(proposal ? Wording::number(proposal->speedRpm, 6) : QString());
        m_depth->showValue(proposal ? ShownUnits::number(proposal->depthMm, Measure::Length, 4) : QString());
    }
    const std::optional<CutPoint> point = shownPoint();
    m_heading->setText(heading());
    m_chance->setText(point ? chanceAt(*point) : " ");
    m_feed->clear();
    QString beyond;
    if (point) {
        const Cut cut = makeCut(*point, CutResult::Stable);
        QStringList lines;
        for (const CutFact& fact : CutFacts::settings(m_project, cut)) {
            if (fact.name != CutFacts::tr("Speed") && fact.name != CutFacts::tr("Depth"))
                lines << fact.name + " " + fact.amount();
        }
        lines += CutFacts::remarks(m_project, cut);
        if (m_analysis && m_state != State::Waiting) {
            const Load load = m_analysis->loads.of(cut, m_project.engagement());
            lines += CutFacts::load(load) + CutFacts::bending(load);
            beyond = CutFacts::beyondLimits(m_analysis->loads, cut);
        }
        m_feed->setText(lines.join("\n"));
    }
    m_beyond->say(beyond, Notice::Tone::Warning);
    m_buttons->setEnabled(m_own || (proposal && m_state == State::Final));
    m_follow->setVisible(m_own);
    if (point) Q_EMIT pointShown(*point);
    Q_EMIT readyChanged(m_buttons->isEnabled() ? point : std::nullopt);
    Q_EMIT ownPointChanged(m_own ? point : std::nullopt);
}

QString NextCutCard::heading() const {
    if (m_own) return tr("Your own cut");
    if (!m_analysis || m_state == State::Waiting) return tr("Next cut: not known yet");
    if (!m_analysis->plan.next) return tr("No cut left to try");
    if (m_state == State::History) return tr("Proposed at that step");
    return m_analysis->plan.stop ? tr("Next cut, if you go on") : tr("Next cut");
}

QString NextCutCard::chanceAt(const CutPoint& point) const {
    if (!m_analysis || m_state == State::Waiting) return " ";
    const Range& range = m_analysis->project.range;
    if (!range.speedRpm.contains(point.speedRpm) || !range.depthMm.contains(point.depthMm))
        return tr("Outside the map");
    return tr("%1 likely stable")
        .arg(Wording::chance(m_analysis->probability.interpolated(point.speedRpm, point.depthMm)));
}

}  // namespace lobewise
