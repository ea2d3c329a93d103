#pragma once

#include <span>
#include "engine/model/parameter_sample.h"
#include "engine/results/modal_fit.h"

namespace lobewise {

/// How the modes of one assembly follow those of another on the same spindle: least squares between the logarithms of
/// samples that belong together.
class ModeRegression {
public:
    using Samples = std::vector<std::vector<FittedMode>>;

    ModeRegression(const Samples& from, const Samples& to);

    [[nodiscard]] std::size_t modesFrom() const { return m_fromMeans.size() / 3; }
    [[nodiscard]] std::size_t modesTo() const { return m_toMeans.size() / 3; }
    /// Sets the frequency, stiffness and damping of each of `to`.
    void predict(std::span<const Oscillator> from, std::span<Oscillator> to) const;
    /// The standard deviations that it leaves of the logarithms of those three.
    [[nodiscard]] std::array<double, 3> restOf(std::size_t mode) const {
        return {m_rests[3 * mode], m_rests[3 * mode + 1], m_rests[3 * mode + 2]};
    }

private:
    std::vector<double> m_fromMeans;
    std::vector<double> m_toMeans;
    std::vector<double> m_slopes;  ///< Those of each value of `to` stand together.
    std::vector<double> m_rests;
};

}  // namespace lobewise
