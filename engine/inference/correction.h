#pragma once

#include "engine/base/random_stream.h"
#include "engine/inference/cut_reading.h"
#include "engine/stability/solver.h"

namespace lobewise {

/// The logarithm of the nearest transition's depth over `depth`, in size, and positive where stable.
[[nodiscard]] double logMargin(const DepthProfile& profile, double depth);

/// With that margin raised by `shift` everywhere. Stability at the bottom of `searched` is taken to reach down to 0,
/// and at its top to end a little above it.
[[nodiscard]] DepthProfile shifted(const DepthProfile& profile, Interval searched, double shift);

/// How wrong the physics model is: a smooth function of speed that adds to the log margin of a machine.
///
/// It is a Gaussian process over the logarithm of speed, as a sum of bumps. Its size is small, middling or large, and
/// most likely small, so that a few cuts leave physics in charge and many can overrule it. For each machine it is
/// integrated out by assumed-density filtering, so samplers see nothing of it but a smoother likelihood.
class Correction {
public:
    static constexpr double wrongResults = 0.04;
    /// What is left for each single cut, as a share of its depth.
    static constexpr double blur = 0.07;
    /// A transition is looked for this far from a cut, in the logarithm of depth.
    static constexpr double reach = 0.9;

    using Weights = std::vector<double>;

    /// What is known of it for one machine.
    class Belief {
    public:
        [[nodiscard]] double logLikelihood() const { return m_logLikelihood; }
        [[nodiscard]] Weights draw(RandomStream& random) const;
        /// The mean and the variance where the bumps have these heights.
        [[nodiscard]] std::array<double, 2> momentsAt(const Weights& bumps) const;

    private:
        friend class Correction;
        struct Part {
            double share = 0;
            Weights mean;
            std::vector<double> covariance;
        };

        std::vector<Part> m_parts;
        double m_logLikelihood = 0;
    };

    /// `cuts` are those that are switched on, each with its reading.
    Correction(const Project& project, const std::vector<Cut>& cuts, std::vector<CutReading> readings);

    /// `margins` has the machine's log margin at each cut.
    [[nodiscard]] Belief given(std::span<const float> margins) const;
    /// Times weights, these give the correction.
    [[nodiscard]] Weights bumpsAt(double speedRpm) const;
    /// Roughly the processor seconds of given().
    [[nodiscard]] double cost() const;

private:
    Interval m_logSpeeds;
    std::size_t m_count;
    std::vector<CutReading> m_readings;
    std::vector<Weights> m_bumps;  ///< At each cut.
};

}  // namespace lobewise
