#pragma once

#include <cstdint>
#include <memory>

#include "engine/base/task_control.h"
#include "engine/model/parameter_sample.h"
#include "engine/model/variation.h"

namespace lobewise {

class Solver;

/// One machine of a project's prior, to make test cuts on.
class SimulatedMachine {
public:
    SimulatedMachine(const Project& project, const std::vector<double>& place);

    /// A random place in the prior. With `outside`, one value lies three to four standard deviations out, and another
    /// two.
    [[nodiscard]] static std::vector<double> draw(const Project& project, std::uint64_t seed, std::size_t index,
                                                  bool outside = false);

    /// Stable or not, with a note that it is simulated; and with the frequency of any chatter if `listening`.
    [[nodiscard]] Cut cut(const CutPoint& point, bool listening, const TaskControl& control = {}) const;
    /// The same with another engagement than the project's.
    [[nodiscard]] Cut cut(const CutPoint& point, const Engagement& engagement, bool listening,
                          const TaskControl& control = {}) const;
    /// Of the points of the project's map that its limits allow, below the first chatter of each speed, cm^3/min. At
    /// any depth, if the range follows the cuts.
    [[nodiscard]] double bestRemovalRate(const TaskControl& control = {}) const;
    /// The same over all that may vary: widths 15 % apart from a slot down to 3 % of it, and both directions.
    [[nodiscard]] double bestRemovalRate(const Variation& vary, const TaskControl& control) const;
    /// With its true values.
    [[nodiscard]] const Project& project() const { return m_project; }

private:
    /// Or `best`, if that is more.
    [[nodiscard]] double bestRateAt(const Engagement& engagement, double best, const TaskControl& control) const;

    Project m_project;
    ParameterSample m_machine;
    std::shared_ptr<const Solver> m_solver;
};

}  // namespace lobewise
