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
    rebuildWith([this] { build(); });
}

Sheet LobesFigure::sheet() const {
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
        row[1] = depths.front();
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
    addContours(axes, contours(margins, 0), QPen(Qt::black, 1.4), tr("Stability limit"));
    m_plane.showProject(m_lobes.project);
}

}  // namespace lobewise
