#include "engine/base/normal.h"
#include "engine/base/number_text.h"
#include "engine/milling/service/finishing.h"
#include "engine/milling/service/wall_forecast.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

double medianErrorUm(const WallForecast::Walls& walls, std::size_t height) {
    std::vector<double> errors;
    for (const WallForecast::Wall& wall : walls) errors.push_back(wall.errors[height]);
    return percentile(errors, 0.5);
}

void addToBand(WallBand& band, double place, const WallForecast::Walls& walls, std::size_t height) {
    const auto endWith = [&](double share) {
        Interval within{-1e5, 1e5};
        while (within.width() > 0.005) {
            const double middle = within.low + within.width() / 2;
            double below = 0;
            for (const WallForecast::Wall& wall : walls) below += normalCdf((middle - wall.errors[height]) / wall.sd);
            (below < share * static_cast<double>(walls.size()) ? within.low : within.high) = middle;
        }
        return within.low;
    };
    band.places.push_back(place);
    band.medianUm.push_back(medianErrorUm(walls, height));
    band.lowUm.push_back(endWith(0.05));
    band.highUm.push_back(endWith(0.95));
}

}  // namespace

WallErrors findWallErrors(const Analysis& known, const CutPoint& point, const std::vector<double>& speedsRpm,
                          bool mapped, const TaskControl& control) {
    const Project& project = known.project;
    validateProcess(project, Milling::process());
    if (!known.usesModel)
        throw InputError(optionName("learner"), translate("Engine", "the model-free learner knows no walls"));
    requireWithin(point.depthMm, limits::depthMm, optionName("depth"));
    requireWithin(point.speedRpm, limits::speedRpm, optionName("speed"));
    for (const double speedRpm : speedsRpm) requireWithin(speedRpm, limits::speedRpm, optionName("speeds"));

    WallErrors result{project, point};
    const WallForecast forecast(known, 64, control);
    const std::vector<WallForecast::Walls> bySpeed =
        forecast.at(project.engagement(), point.depthMm, speedsRpm, 1, control.part(0, 0.2));
    for (std::size_t i = 0; i < speedsRpm.size(); ++i) addToBand(result.bySpeed, speedsRpm[i], bySpeed[i], 0);
    constexpr int heights = 41;
    const WallForecast::Walls own =
        forecast.at(project.engagement(), point.depthMm, {point.speedRpm}, heights, control.quiet()).front();
    for (int i = 0; i < heights; ++i) addToBand(result.byHeight, point.depthMm * i / (heights - 1), own, i);
    if (!mapped) return result;

    const WallForecast few(known, 24, control);
    result.mapUm = {speedsRpm, evenlySpaced(project.range.depthMm.hull({point.depthMm, point.depthMm}), 13)};
    for (std::size_t row = 0; row < result.mapUm.depthsMm.size(); ++row) {
        const std::vector<WallForecast::Walls> walls =
            few.at(project.engagement(), std::max(result.mapUm.depthsMm[row], limits::depthMm.low), speedsRpm, 1,
                   control.quiet());
        for (std::size_t column = 0; column < walls.size(); ++column)
            result.mapUm.at(column, row) = medianErrorUm(walls[column], 0);
    }
    result.probability = known.probability;
    return result;
}

}  // namespace lobewise
