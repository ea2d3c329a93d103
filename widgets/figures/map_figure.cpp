#include "widgets/figures/map_figure.h"

#include "widgets/cut_facts.h"
#include "widgets/figures/heat_map.h"
#include "widgets/figures/style.h"
#include "widgets/wording.h"

namespace lobewise {
MapFigure::MapFigure(Kind kind, QWidget* parent)
    : AnalysisFigure(parent), m_kind(kind), m_plane(*this), m_scale(addColourScale(*this, body())) {
    setObjectName(std::array{"probability", "gain", "information"}.at(static_cast<std::size_t>(kind)));
    connect(&m_plane, &CutPlane::hovered, this, [this](const std::optional<CutPoint>& point) {
        Q_EMIT hovered(point ? CutFacts::readOut(*analysis(), *point) : QString());
    });
}

Sheet MapFigure::sheet() const {
    return gridSheet(grid(), std::array{"p_stable", "gain_cm3_min",
                                        analysis()->informationOnMap ? "fall_in_map_uncertainty" : "information_bits"}
                                 .at(static_cast<std::size_t>(m_kind)));
}

void MapFigure::build(const Analysis& analysis) {
    setHeading(analysis.project, captionOf(analysis));
    addColours();
    QCPAxisRect& axes = *xAxis->axisRect();
    const Grid& probability = analysis.probability;
    const bool band =
        m_kind == Kind::Probability && (!analysis.parameters.empty() || analysis.learner != LearnerKind::Physics);
    shadeLimits();
    addChanceLines(axes, probability, band);
    m_plane.showProject(analysis.project, highestLimitMm(probability));
    if (const std::optional<BestCut>& best = analysis.plan.best) {
        const Cut& cut = analysis.project.cuts[best->index];
        if (analysis.project.engagementOf(cut).sameArc(analysis.project.engagement()))
            m_plane.mark(cut, CutPlane::Mark::Best);
    }
    const auto onMap = [&](const auto& cut) { return cut && cut->engagement.sameArc(analysis.project.engagement()); };
    std::optional<Production> production = analysis.plan.production;
    for (const Pass& pass : analysis.plan.passes) {
        if (onMap(pass.cut)) production = pass.cut;
    }
    if (onMap(production)) m_plane.mark(*production, CutPlane::Mark::Production);
    if (onMap(analysis.plan.next)) m_plane.mark(*analysis.plan.next, CutPlane::Mark::Proposed);
}

const Grid& MapFigure::grid() const {
    if (m_kind == Kind::Information) return analysis()->information;
    return m_kind == Kind::Probability ? analysis()->probability : analysis()->plan.gain;
}

void MapFigure::addColours() {
    const Analysis& known = *analysis();
    QCPAxis& axis = *m_scale->axis();
    if (m_kind == Kind::Probability) axis.setLabel(tr("Chance of a stable cut (%)"));
    if (m_kind == Kind::Information)
        axis.setLabel(known.informationOnMap ? tr("Fall in the map's uncertainty")
                                             : tr("Information on the parameters (bits)"));
    if (m_kind == Kind::Gain && known.project.knowsRemovalRate())
        labelAxis(axis, tr("Expected gain"), Measure::RemovalRate);
    else if (m_kind == Kind::Gain)
        labelAxis(axis, tr("Expected gain (1000 rpm × mm)"), Measure::Plain);
    const double largest = std::ranges::max(grid().values);
    m_scale->setGradient(m_kind == Kind::Probability ? stabilityGradient() : gainGradient());
    m_scale->setDataRange({0, m_kind == Kind::Probability ? 100 : largest > 1e-9 ? largest : 1});
    addHeatMap(*xAxis->axisRect(), grid(), m_kind == Kind::Probability ? 100 : 1).setColorScale(m_scale);
}

void MapFigure::shadeLimits() {
    const Range& range = analysis()->project.range;
    const Interval depthsMm = range.depthMm;
    const std::vector<double> speedsRpm = evenlySpaced(range.speedRpm, 241);
    std::vector<double> deepestMm(speedsRpm.size());
    std::ranges::transform(speedsRpm, deepestMm.begin(), [&](double speedRpm) {
        return std::clamp(analysis()->loads.deepestNear(speedRpm).depthMm, depthsMm.low, depthsMm.high);
    });
    if (std::ranges::min(deepestMm) >= depthsMm.high) return;
    QCPAxisRect& axes = *xAxis->axisRect();
    addBand(axes, speedsRpm, deepestMm, std::vector(speedsRpm.size(), depthsMm.high), QColor(150, 150, 150, 115),
            tr("Beyond the limits"));

    const QPen hatching(QColor(70, 70, 70, 150), 0.7);
    hatchInLegend(*this, hatching);
    // Lines, since a hatched brush does not scale in a PDF. They rise by a depth's range in two thirds of the speeds.
    constexpr int rise = 160;
    std::vector<Contour> hatches;
    for (int start = -rise; start < std::ssize(speedsRpm); start += 6) {
        hatches.emplace_back();
        for (int i = std::max(start, 0); i < std::ssize(speedsRpm) && i - start <= rise; ++i) {
            const double depthMm = depthsMm.low + depthsMm.width() * (i - start) / rise;
            if (depthMm >= deepestMm[i])
                hatches.back().push_back({speedsRpm[i], depthMm});
            else if (!hatches.back().empty())
                hatches.emplace_back();
        }
    }
    addContours(axes, hatches, hatching);
    plottable()->setObjectName(tr("Beyond the limits"));
}

}  // namespace lobewise
