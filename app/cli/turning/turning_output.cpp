#include "app/cli/turning/turning_output.h"

#include <filesystem>

#include "app/cli/json_output.h"
#include "engine/base/number_text.h"
#include "engine/service/job_change.h"
#include "engine/turning/model/turning_project.h"
#include "engine/turning/service/turning_tap.h"

namespace lobewise {

namespace {

Json alphaEvidenceJson(const AlphaChoice& alpha) {
    Json list = Json::array();
    for (std::size_t i = 0; i < alpha.tried.size(); ++i)
        list.push_back({{"alpha", rounded(alpha.tried[i])},
                        {"log_evidence", rounded(alpha.logEvidences[i])},
                        {"probability", rounded(normalise(alpha.logEvidences).weights[i])}});
    return list;
}

Json turningJson(const Analysis& analysis) {
    const auto depthsJson = [&](const std::array<double, 3>& depthsMm) {
        Json list = Json::array();
        for (const double depthMm : depthsMm)
            list.push_back(depthMm < 1.999 * analysis.project.range.depthMm.high ? rounded(depthMm) : Json());
        return list;
    };
    Json json{{"alpha", rounded(analysis.alpha.chosen)},
              {"alpha_evidence", alphaEvidenceJson(analysis.alpha)},
              {"limits", Json::array()},
              {"damping_trends", Json::array()},
              {"sensitivities", Json::array()}};
    for (const LimitBand& band : turningOf(analysis.findings).limits)
        json["limits"].push_back({{"speed_rpm", band.speedRpm},
                                  {"percentiles_mm", depthsJson(band.percentilesMm)},
                                  {"second_order_mm", band.secondOrderMm ? depthsJson(*band.secondOrderMm) : Json()}});
    for (const DampingTrend& trend : turningOf(analysis.findings).trends)
        json["damping_trends"].push_back(
            {{"speed_rpm", trend.speedRpm}, {"zero_at_mm", rounded(trend.extrapolatedMm)}});
    for (const Sensitivity& entry : turningOf(analysis.findings).sensitivities)
        json["sensitivities"].push_back(sensitivityJson(entry));
    return json;
}

class TurningOutput : public ProcessOutput {
public:
    void addFindings(Json& json, const Analysis& analysis) const override { json.update(turningJson(analysis)); }
    void addFindings(TextRows& rows, const Analysis& analysis) const override {
        if (analysis.alpha.chosen)
            rows.push_back({"Alpha:", formatNumber(*analysis.alpha.chosen, 3) +
                                          (analysis.alpha.tried.empty() ? "" : ", by evidence")});
        for (const DampingTrend& trend : turningOf(analysis.findings).trends) {
            if (trend.extrapolatedMm)
                rows.push_back(
                    {"Damping:", "as measured, it runs out at " + pointText({trend.speedRpm, *trend.extrapolatedMm})});
        }
    }
    void takeFits(Project& project, const Request& request, const std::vector<Frf>& curves,
                  const std::vector<ModalFit>& fits, Messages& /*warnings*/) const override {
        const MeasurementRequest& asked = request.measurement;
        if (!asked.angleDeg) throw InputError("--save-as", translate("Engine", "needs %1").arg("--angle"));
        if (fits.size() > 1)
            throw InputError(
                "--curve",
                translate("Engine", "there are %1 curves; choose one").arg(static_cast<double>(fits.size())));
        const std::string name = std::filesystem::path(request.input()).filename();
        takeTurningTap(project, fits.front().modes, asked.body, *asked.angleDeg, name);
        keepTap(project, {name, asked.body, {}, asked.angleDeg, pointsOf(curves.front())});
    }
};

}  // namespace

const ProcessOutput& outputFor(const Turning& /*setup*/) {
    static const TurningOutput output;
    return output;
}

Json sensitivityJson(const Sensitivity& entry) {
    return {{"parameter", entry.id.path()},
            {"hz_per_percent", rounded(entry.perShare / 100)},
            {"hz_per_sd", entry.perSd > 0 ? rounded(entry.perSd) : Json()}};
}

}  // namespace lobewise
