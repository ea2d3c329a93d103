#include "widgets/figures/lobes_figure.h"

#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/model/units.h"
#include "widgets/figures/style.h"
#include "widgets/look/result_colours.h"
#include "widgets/wording.h"

namespace lobewise {
Grid marginsOf(const Lobes& lobes) {
    const Interval depthsMm = lobes.project.range.depthMm;
    Grid margins(lobes.speedsRpm, evenlySpaced(depthsMm, 301));
    for (std::size_t i = 0; i < margins.speedsRpm.size(); ++i) {
        for (std::size_t j = 0; j < margins.depthsMm.size(); ++j)
            margins.at(i, j) = std::clamp(
                lobes.profiles[i].margin(margins.depthsMm[j] * units::mm) / units::mm / depthsMm.width(), -0.1, 0.1);
    }
    return margins;
}

LobesFigure::LobesFigure(QWidget* parent) : Figure(parent), m_plane(*this) {
    setObjectName("lobes");
}

void LobesFigure::present(const Lobes& lobes) {
    m_lobes = lobes;
    rebuildWith([this] { m_lobes.band ? buildLearned() : build(); });
}

Sheet LobesFigure::sheet() const {
    if (const std::optional<LimitCurves>& band = m_lobes.band) {
        Sheet rows{{"speed_rpm", "limit_mm", "limit_p05_mm", "limit_p95_mm"}};
        for (std::size_t i = 0; i < band->speedsRpm.size(); ++i)
            rows.push_back({band->speedsRpm[i],
                            m_lobes.profiles[i].transitions.empty() ? SheetCell() : band->medianMm[i], band->lowMm[i],
                            band->highMm[i]});
        return rows;
    }
    Sheet rows{{"speed_rpm", "limit_mm", "chatter_hz", "kind", "stable_at_bottom", "transitions_mm"}};
    for (std::size_t i = 0; i < m_lobes.profiles.size(); ++i) {
        const DepthProfile& profile = m_lobes.profiles[i];
        std::vector<std::string> depths;
        depths.reserve(profile.transitions.size());
        for (const Transition& transition : profile.transitions)
            depths.push_back(formatNumber(transition.depth / units::mm, 6));
        std::vector<SheetCell>& row = rows.emplace_back(std::vector<SheetCell>{
            m_lobes.speedsRpm[i], "", "", "", profile.stableAtBottom ? "yes" : "no", join(depths, " ")});
        if (depths.empty()) continue;
        row[1] = roundToDigits(profile.transitions.front().depth / units::mm, 6);
        if (const std::optional<Chatter>& chatter = profile.transitions.front().chatter) {
            row[2] = roundToDigits(chatter->frequencyHz, 6);
            row[3] = nameOf(chatter->kind);
        }
    }
    return rows;
}

void LobesFigure::build() {
    setHeading(m_lobes.project, m_lobes.measured ? tr("Zero-order lobes straight from the measured FRF")
                                                 : tr("Values as entered, without uncertainty or learning; %1 solver")
                                                       .arg(Wording::of(m_lobes.solver.kind)));
    QCPAxisRect& axes = *xAxis->axisRect();
    const Grid margins = marginsOf(m_lobes);
    addArea(axes, outlinesBelow(margins, 0), faded(colourOf(CutResult::Unstable), 55), tr("Chatter region"));
    addContours(axes, contours(margins, 0), QPen(Qt::black, 1.4),
                m_lobes.ofFit.empty() ? tr("Stability limit") : tr("From the measurement"));
    if (!m_lobes.ofFit.empty()) {
        Lobes fitted = m_lobes;
        fitted.profiles = m_lobes.ofFit;
        addContours(axes, contours(marginsOf(fitted), 0), QPen(colours::blue, 1.6, Qt::DashLine),
                    tr("From the fitted modes"));
    }
    double highestMm = 0;
    for (const DepthProfile& profile : m_lobes.profiles)
        highestMm =
            std::max(highestMm, profile.transitions.empty() ? HUGE_VAL : profile.transitions.front().depth / units::mm);
    m_plane.showProject(m_lobes.project, highestMm);
}

void LobesFigure::buildLearned() {
    const std::size_t cuts = m_lobes.project.enabledCuts().size();
    setHeading(m_lobes.project, cuts == 0   ? tr("Before any cut")
                                : cuts == 1 ? tr("As learned from 1 cut")
                                            : tr("As learned from %1 cuts").arg(cuts));
    QCPAxisRect& axes = *xAxis->axisRect();
    const LimitCurves& band = m_lobes.band.value();
    addBand(axes, band.speedsRpm, band.lowMm, band.highMm, faded(colours::blue, 55), tr("5 to 95 % band"));
    addContours(axes, contours(m_lobes.probability, 0.5), QPen(Qt::black, 1.4), tr("Median limit"));
    m_plane.showProject(m_lobes.project, 1.1 * highestLimitMm(m_lobes.probability));
}

}  // namespace lobewise
