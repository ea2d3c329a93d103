#pragma once

#include "engine/results/shop.h"
#include "tests/support/shop_trials.h"

namespace lobewise::testing {

/// The jobs that may follow one of SimulatedShop's on the same simulated mill. Each has its tool clamped anew and
/// another batch of its material, and none owes anything to Lobewise's receptance coupling.
class SimulatedWeek {
public:
    SimulatedWeek(std::uint64_t seed, std::size_t index);

    [[nodiscard]] const SimulatedShop& first() const { return m_first; }
    [[nodiscard]] SimulatedShop again() const;
    /// This and the next three have parts of their own, of which one in three is flexible.
    [[nodiscard]] SimulatedShop inAnotherMaterial() const;
    [[nodiscard]] SimulatedShop atAnotherStickOut() const;
    [[nodiscard]] SimulatedShop withAnotherTool() const;
    /// The same answers as the first job, on a machine and a tool that are not the same.
    [[nodiscard]] SimulatedShop mislabelled() const;

private:
    [[nodiscard]] SimulatedShop donor(std::size_t later) const { return SimulatedShop::make(m_seed, m_index + later); }
    /// The job of these answers, on a machine with the tool's modes and the force of those projects.
    [[nodiscard]] SimulatedShop following(std::size_t step, const JobAnswers& answers, const Project& tool,
                                          const Project& part, const Project& force) const;

    std::uint64_t m_seed;
    std::size_t m_index;
    SimulatedShop m_first;
};

/// A moment of a simulated shop, in days.
[[nodiscard]] Moment shopDay(int day);
/// Puts a job with these cuts into the shop, as done on that day.
void fileJob(Shop& shop, Project job, const std::vector<Cut>& cuts, int day);
/// With what it recalls on that day.
[[nodiscard]] SimulatedShop remembering(SimulatedShop job, const Shop& shop, int day);

}  // namespace lobewise::testing
