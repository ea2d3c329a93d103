#include "widgets/panels/next_cut_card.h"

#include <QApplication>
#include <QGridLayout>

#include "engine/io/typed_number.h"
#include "engine/model/validation.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

void enlarge(QWidget* widget, double factor) {
    QFont font = widget->font();
    font.setPointSizeF(factor * QFontInfo(font).pointSizeF());
    font.setBold(true);
    widget->setFont(font);
}

double readField(const FieldEdit& edit, Interval allowed) {
    try {
        const double value = readTypedNumber(edit.text().toStdString());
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
    layout->addLayout(makeResultButtons());
    // All that comes and goes is below the buttons, so that they stay under the finger.
    for (QWidget* widget : std::initializer_list<QWidget*>{m_error, m_follow}) layout->addWidget(widget);
    m_feed->setMinimumHeight(3 * fontMetrics().lineSpacing());
    m_feed->setAlignment(Qt::AlignTop);
    refresh();
}

void NextCutCard::present(const Project& project, const AnalysisPtr& analysis, State state) {
    m_project = project;
    m_analysis = analysis;
    m_state = state;
    refresh();
}

void NextCutCard::pick(const CutPoint& point) {
    m_own = true;
    m_speed->showValue(Wording::number(point.speedRpm, 6));
    m_depth->showValue(Wording::number(point.depthMm, 4));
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
    for (const auto& [edit, unit] : {std::pair(m_speed, tr("rpm")), {m_depth, tr("mm deep")}}) {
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

QLayout* NextCutCard::makeResultButtons() {
    static constexpr std::array looks{"color: white; background: #0b6fa4;", "color: black; background: #f0b414;",
                                      "color: white; background: #b84a00;"};
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (const CutResult result : {CutResult::Stable, CutResult::Marginal, CutResult::Unstable}) {
        auto* button = new QPushButton(Wording::of(result));
        button->setObjectName(nameOf(result));
        button->setMinimumHeight(52);
        button->setStyleSheet(
            QString(
                "QPushButton { %1 font-weight: bold; border: 2px solid transparent; border-radius: 5px; padding: 4px; }"
                "QPushButton:focus, QPushButton:hover { border-color: black; }"
                "QPushButton:disabled { color: gray; background: #dddddd; }")
                .arg(looks.at(static_cast<std::size_t>(result))));
        connect(button, &QPushButton::clicked, this, [this, result] { enter(result); });
        row->addWidget(button);
        m_buttons << button;
    }
    return row;
}

CutPoint NextCutCard::typedPoint() const {
    return {readField(*m_speed, limits::speedRpm), readField(*m_depth, limits::depthMm)};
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
    const std::optional<Proposal> proposal =
        m_analysis && m_state != State::Waiting ? m_analysis->plan.next : std::nullopt;
    if (!m_own) {
        m_speed->showValue(proposal ? Wording::number(proposal->speedRpm, 6) : QString());
        m_depth->showValue(proposal ? Wording::number(proposal->depthMm, 4) : QString());
    }
    const std::optional<CutPoint> point = shownPoint();
    m_heading->setText(heading());
    m_chance->setText(point ? chanceAt(*point) : " ");
    m_feed->clear();
    if (point) {
        const Engagement& at = m_project.engagement;
        m_feed->setText(
            tr("Feed %1 mm/min\n%2 mm wide, %3\nRemoves %4 cm³/min")
                .arg(Wording::number(m_project.feedRateMmMin(point->speedRpm, at), 4),
                     Wording::number(at.radialDepthMm),
                     at.direction == MillingDirection::Up ? tr("conventional milling") : tr("climb milling"),
                     Wording::number(m_project.removalRateCm3Min(*point, at), 3)));
    }
    for (QPushButton* button : m_buttons) button->setEnabled(m_own || (proposal && m_state == State::Final));
    m_follow->setVisible(m_own);
    if (point) Q_EMIT pointShown(*point);
    Q_EMIT readyChanged(m_buttons.front()->isEnabled() ? point : std::nullopt);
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
