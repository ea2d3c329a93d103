#include "tests/support/shop_weeks.h"

#include "engine/base/random_stream.h"
#include "engine/io/moments.h"
#include "engine/milling/model/milling_project.h"
#include "engine/service/recall.h"

namespace lobewise::testing {
namespace {

bool isOfCutter(const Mode& mode) {
    return millingOf(mode).pivotMm.has_value();
}

void scaleMode(Mode& mode, double frequency, double stiffness, double damping = 1) {
    mode.quantities[Field::Frequency].mean *= frequency;
    mode.quantities[Field::Stiffness].mean *= stiffness;
    mode.quantities[Field::DampingRatio].mean *= damping;
}

}  // namespace

SimulatedWeek::SimulatedWeek(std::uint64_t seed, std::size_t index)
    : m_seed(seed), m_index(index), m_first(SimulatedShop::make(seed, index)) {}

SimulatedShop SimulatedWeek::following(std::size_t step, const JobAnswers& answers, const Project& tool,
                                       const Project& part, const Project& force) const {
    SimulatedShop shop{newJob(answers).value};
    Project& truth = shop.truth = shop.job;
    truth.correlations.clear();
    truth.modes.clear();
    std::ranges::copy_if(tool.modes, std::back_inserter(truth.modes),
                         [](const Mode& mode) { return millingOf(mode).body == Body::Tool; });
    RandomStream random(m_seed, 81 + step, m_index);
    const auto factor = [&](double sd) { return std::exp(sd * random.normal()); };
    const std::array clamping{factor(0.008), factor(0.05), factor(0.12)};
    for (Mode& mode : truth.modes) {
        if (isOfCutter(mode)) scaleMode(mode, clamping[0], clamping[1], clamping[2]);
    }
    std::ranges::copy_if(part.modes, std::back_inserter(truth.modes),
                         [](const Mode& mode) { return millingOf(mode).body == Body::Workpiece; });
    truth.force = force.force;
    const double batch = factor(0.06);
    for (const Field field : {Field::Ktc, Field::Knc}) truth.force.quantities[field].mean *= batch;
    return shop;
}

SimulatedShop SimulatedWeek::again() const {
    return following(0, JobAnswers::of(m_first.job), m_first.truth, m_first.truth, m_first.truth);
}

SimulatedShop SimulatedWeek::inAnotherMaterial() const {
    // Two on, aluminium follows aluminium, and steel follows a stainless steel or titanium.
    const SimulatedShop other = donor(m_index % 8 == 6 ? 4 : m_index % 8 == 2 ? 6 : 2);
    JobAnswers answers = JobAnswers::of(m_first.job);
    answers.job.material = other.job.job()->material;
    answers.widthMm =
        answers.tool.diameterMm * (m_first.job.engagement().radialDepthMm > 0.4 * answers.tool.diameterMm ? 0.3 : 0.6);
    return following(1, answers, m_first.truth, other.truth, other.truth);
}

SimulatedShop SimulatedWeek::atAnotherStickOut() const {
    JobAnswers answers = JobAnswers::of(m_first.job);
    const double longerMm = std::round(0.25 * answers.job.assembly.stickOutMm);
    answers.job.assembly.stickOutMm += longerMm;
    Project tool = m_first.truth;
    for (Mode& mode : tool.modes) {
        if (std::optional<double>& pivotMm = millingOf(mode).pivotMm) {
            const double growth = 1 + 0.73 * longerMm / *pivotMm;
            *pivotMm *= growth;
            scaleMode(mode, std::pow(growth, -2), std::pow(growth, -3));
        } else {
            scaleMode(mode, 0.99, 0.9);
        }
    }
    return following(2, answers, tool, donor(1).truth, m_first.truth);
}

SimulatedShop SimulatedWeek::withAnotherTool() const {
    SimulatedShop other = donor(8);
    for (std::size_t i = 0; i < other.truth.modes.size(); ++i) {
        Mode& mode = other.truth.modes[i];
        if (isOfCutter(mode) || millingOf(mode).body != Body::Tool) continue;
        mode = m_first.truth.modes[i];
        scaleMode(mode, m_index % 2 == 0 ? 1.03 : 0.97, m_index % 4 < 2 ? 1.2 : 0.8);
    }
    return following(3, JobAnswers::of(other.job), other.truth, other.truth, m_first.truth);
}

SimulatedShop SimulatedWeek::mislabelled() const {
    // It has the same diameter and material, and another stick-out.
    const SimulatedShop other = donor(56);
    return following(4, JobAnswers::of(m_first.job), other.truth, other.truth, m_first.truth);
}

Moment shopDay(int day) {
    return momentAt(1800000000 + std::int64_t{86400} * day);
}

void fileJob(Shop& shop, Project job, const std::vector<Cut>& cuts, int day) {
    job.cuts = cuts;
    for (Cut& cut : job.cuts) cut.date = shopDay(day);
    job.correlations.clear();
    job.memory = {};
    shop.jobs.push_back({"job " + std::to_string(shop.jobs.size() + 1) + ".lobewise", shopDay(day), job});
}

SimulatedShop remembering(SimulatedShop job, const Shop& shop, int day) {
    job.job = recall(job.job, shop, shopDay(day));
    return job;
}

}  // namespace lobewise::testing
