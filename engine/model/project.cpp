#include "engine/model/project.h"

#include "engine/base/number_text.h"

namespace lobewise {

std::vector<double> evenlySpaced(Interval interval, int points) {
    std::vector<double> values(points);
    // Rounded, so that a proposed cut reads 0.3 and not 0.30000000000000004.
    for (int i = 0; i < points; ++i) values[i] = roundToDigits(interval.low + interval.width() * i / (points - 1), 13);
    return values;
}

std::vector<double> Range::speedsRpm() const {
    return evenlySpaced(speedRpm, speedPoints.value_or(defaultSpeedPoints));
}

std::vector<double> Range::depthsMm() const {
    return evenlySpaced(depthMm, depthPoints.value_or(defaultDepthPoints));
}

Engagement Project::engagementOf(const Cut& cut) const {
    return {cut.direction.value_or(engagement.direction), cut.radialDepthMm.value_or(engagement.radialDepthMm),
            cut.feedPerToothMm.value_or(engagement.feedPerToothMm)};
}

double Project::feedRateMmMin(double speedRpm, const Engagement& at) const {
    return speedRpm * tool.teeth * at.feedPerToothMm;
}

double Project::removalRateCm3Min(const CutPoint& point, const Engagement& at) const {
    return point.depthMm * at.radialDepthMm * feedRateMmMin(point.speedRpm, at) / 1000;
}

std::vector<std::size_t> Project::enabledCuts() const {
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        if (cuts[i].enabled) indices.push_back(i);
    }
    return indices;
}

Cut makeCut(const CutPoint& point, CutResult result) {
    Cut cut;
    static_cast<CutPoint&>(cut) = point;
    cut.result = result;
    return cut;
}

}  // namespace lobewise
