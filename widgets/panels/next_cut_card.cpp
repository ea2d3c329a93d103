#include "widgets/panels/next_cut_card.h"

#include "engine/model/validation.h"
#include "widgets/cut_facts.h"
#include "widgets/look/icons.h"
#include "widgets/wording.h"

#include <QApplication>
#include <QGridLayout>

namespace lobewise {
namespace {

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

NextCutCard::NextCutCard() {
    setType(*m_heading, Type::Heading);
    setType(*m_chance, Type::Heading);
    m_follow->setText(tr("Back to the proposed cut"));
    m_follow->setObjectName("follow");
    connect(m_follow, &QPushButton::clicked, this, &NextCutCard::followProposal);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_heading);
    layout->addLayout(makePointFields());
    for (QWidget* part : QWidgetList{m_feed, m_remarks, m_chance, m_buttons}) layout->addWidget(part);
    connect(m_buttons, &ResultButtons::pressed, this, &NextCutCard::enter);
    auto* listen = new QPushButton(tr("Listen…"));
    listen->setObjectName("listen");
    listen->setIcon(iconOf(Glyph::Microphone));
    listen->setToolTip(tr("Judge the cut by the microphone or a recording."));
    connect(listen, &QPushButton::clicked, this,
            [this] { Q_EMIT listenRequested(cutAt(m_project, shownPoint().value_or(CutPoint()), engagement())); });
    layout->addWidget(listen);
    // All that comes and goes is below the buttons, so that they stay under the finger.
    for (QWidget* widget : std::initializer_list<QWidget*>{m_error, m_beyond, m_follow, m_why})
        layout->addWidget(widget);
    m_why->setObjectName("reason");
    for (QLabel* label : {m_remarks, m_why}) setType(*label, Type::Small);
    m_remarks->setAlignment(Qt::AlignTop);
    refresh();
}

void NextCutCard::present(const Project& project, const AnalysisPtr& analysis, State state) {
    m_project = project;
    m_analysis = analysis;
    m_state = state;
    refresh();
}

void NextCutCard::pick(const CutPoint& point) {
    if (m_engagement && (!m_analysis || m_analysis->mapAt(*m_engagement) == nullptr)) m_engagement.reset();
    becomeOwn();
    showOwn(point);
}

void NextCutCard::pickCut(const Cut& cut) {
    const bool other = (m_analysis && m_analysis->varies()) || m_project.engagementOf(cut) != m_project.engagement();
    m_engagement = other ? std::optional(m_project.engagementOf(cut)) : std::nullopt;
    m_own = true;
    showOwn(cut);
}

Engagement NextCutCard::engagement() const {
    if (const std::optional<Proposal> proposed = proposal(); proposed && !m_engagement && !m_own)
        return proposed->engagement;
    const bool varies = m_analysis && m_analysis->varies() && m_state != State::Waiting;
    return m_engagement.value_or((varies ? m_analysis->project : m_project).engagement());
}

void NextCutCard::becomeOwn() {
    if ((m_analysis && m_analysis->varies()) || engagement() != m_project.engagement()) m_engagement = engagement();
    m_own = true;
}

void NextCutCard::showOwn(const CutPoint& point) {
    m_speed->showValue(ShownUnits::setting(point.speedRpm, Measure::Speed));
    m_depth->showValue(ShownUnits::setting(point.depthMm, Measure::Length));
    m_error->say({});
    refresh();
}

void NextCutCard::followProposal() {
    m_own = false;
    m_engagement.reset();
    m_error->say({});
    refresh();
}

QLayout* NextCutCard::makePointFields() {
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(0);
    m_speed->setObjectName("speed_rpm");
    m_depth->setObjectName("depth_mm");
    for (const auto& [edit, unit] : {std::pair(m_speed, ShownUnits::label(tr("Speed"), Measure::Speed)),
                                     {m_depth, ShownUnits::label(tr("Depth"), Measure::Length)}}) {
        setType(*edit, Type::Number);
        edit->setMinimumWidth(edit->fontMetrics().horizontalAdvance("0.8888") + space::usual);
        edit->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        edit->setAccessibleName(unit);
        edit->setToolTip(tr("If you ran something else, type it here or click the map."));
        const int column = edit == m_speed ? 0 : 1;
        auto* name = new FittedLabel;
        name->setText(unit);
        setType(*name, Type::Small);
        grid->addWidget(name, 0, column);
        grid->addWidget(edit, 1, column);
        connect(edit, &FieldEdit::escaped, this, &NextCutCard::followProposal);
        connect(edit, &QLineEdit::textEdited, this, [this] {
            becomeOwn();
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
    return {readField(*m_speed, limits::speedRpm, Measure::Speed),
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
        Cut cut = cutAt(m_project, typedPoint(), engagement());
        cut.result = result;
        // A disabled button would hand the focus, and with it a second press, to its neighbour.
        m_speed->setFocus();
        m_own = false;
        m_engagement.reset();
        Q_EMIT cutEntered(cut);
    } catch (const InputError& error) {
        (error.place() == m_speed->objectName().toStdString() ? m_speed : m_depth)->setRefused(true);
        m_error->say(Wording::of(error));
    }
}

void NextCutCard::refresh() {
    const std::optional<Proposal> proposal = this->proposal();
    if (!m_own) {
        m_speed->showValue(proposal ? ShownUnits::setting(proposal->speedRpm, Measure::Speed) : QString());
        m_depth->showValue(proposal ? ShownUnits::setting(proposal->depthMm, Measure::Length) : QString());
    }
    const std::optional<CutPoint> point = shownPoint();
    m_heading->setText(heading());
    m_chance->setText(point ? chanceAt(*point) : " ");
    m_feed->clear();
    m_remarks->clear();
    QString beyond;
    if (point) {
        const Cut cut = cutAt(m_project, *point, engagement());
        QStringList lines;
        for (const CutFact& fact : CutFacts::settings(m_project, cut)) {
            if (fact.name != CutFacts::tr("Speed") && fact.name != CutFacts::tr("Depth"))
                lines << fact.name + " " + fact.amount();
        }
        m_feed->setText(lines.join("  ·  "));
        lines = CutFacts::remarks(m_project, cut);
        if (m_analysis && m_state != State::Waiting) {
            const Load load = m_analysis->loads.of(cut, engagement());
            lines += CutFacts::load(load) + CutFacts::bending(load);
            beyond = CutFacts::beyondLimits(m_analysis->loads, cut);
        }
        m_remarks->setText(lines.join("  ·  "));
    }
    m_beyond->say(beyond, Notice::Tone::Warning);
    m_buttons->setEnabled(m_own || (proposal && m_state == State::Final));
    m_follow->setVisible(m_own);
    m_why->setVisible(!m_own);
    if (proposal) m_why->setText(Wording::of(proposal->reason));
    m_why->setEnabled(proposal.has_value());
    if (m_state == State::Final && !proposal) m_why->clear();
    Q_EMIT ownPointChanged(m_own ? point : std::nullopt);
    if (point) Q_EMIT pointShown(*point);
    Q_EMIT readyChanged(m_buttons->isEnabled() && point ? std::optional(cutAt(m_project, *point, engagement()))
                                                        : std::nullopt);
}

QString NextCutCard::heading() const {
    if (m_own) return tr("Your own cut");
    if (!m_analysis || m_state == State::Waiting) return tr("Next test: not known yet");
    if (!m_analysis->plan.next) return tr("No cut left to try");
    if (m_state == State::History) return tr("Proposed at that step");
    return m_analysis->plan.stop ? tr("Next test, if you go on") : tr("Next test");
}

QString NextCutCard::chanceAt(const CutPoint& point) const {
    if (!m_analysis || m_state == State::Waiting) return " ";
    // A speed that is half typed would keep the solver busy for long.
    if (!m_analysis->asked.range.speedRpm.hull(m_analysis->project.range.speedRpm).contains(point.speedRpm))
        return tr("Outside the map");
    const std::optional<Proposal> proposed = m_own ? std::nullopt : proposal();
    return tr("%1 likely stable")
        .arg(Wording::chance(proposed ? proposed->pStable
                                      : m_analysis->chanceOf(cutAt(m_analysis->asked, point, engagement()))));
}

}  // namespace lobewise
