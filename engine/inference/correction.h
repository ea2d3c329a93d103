#pragma once

#include <map>

#include "engine/base/random_stream.h"
#include "engine/inference/error_fit.h"
#include "engine/stability/solver.h"

namespace lobewise {

/// Of one machine at one cut, by MarginKind.
struct Margins {
    float nearest = 0;
    float first = 0;
};

/// How wrong the physics model is: a smooth function of speed, direction, width and feed that adds to the log margin
/// of a machine.
///
/// It is a Gaussian process of one of a few sizes, and most likely small, so that a few cuts leave physics in charge
/// and more can overrule it. For each machine it is integrated out by expectation propagation, so samplers see
/// nothing of it but a smoother likelihood.
class Correction {
public:
    static constexpr double wrongResults = 0.04;
    /// The least that is left for each single cut, as a share of its depth.
    static constexpr double blur = 0.07;

    /// The features of one speed and engagement, by regime.
    using Place = std::vector<ErrorBasis::Features>;

    /// One error that the model may have.
    struct Draw {
        std::size_t regime = 0;
        std::vector<double> weights;
        double rest = 0;  ///< A standard normal, for what the features leave.
    };

    /// What is known of it for one machine.
    struct Belief {
        struct Part : ErrorFit {
            double share = 0;
        };

        std::vector<Part> parts;  ///< By regime.
        double logLikelihood = 0;

        [[nodiscard]] std::vector<Draw> draw(std::size_t count, RandomStream& random) const;
    };

    /// How far the cuts have led away from a machine.
    struct Departure {
        double share = 0;      ///< Of the regimes that do not trust its lobes.
        double logFactor = 0;  ///< Of the corrected limit over the machine's, at the cuts.
    };

    /// `cuts` are those that are switched on, each with its reading. `deepestMm` bounds the search for limits.
    Correction(const Project& project, const std::vector<Cut>& cuts, std::vector<CutReading> readings,
               double deepestMm);

    /// Limits are looked for from 0 to here at least, mm.
    [[nodiscard]] double ceilingMm() const { return m_ceilingMm; }
    /// `top` is where the search of `profile` ended, here and below.
    [[nodiscard]] Margins marginsOf(const DepthProfile& profile, double top, double depth) const;
    [[nodiscard]] Belief given(std::span<const Margins> margins) const;
    [[nodiscard]] Departure departure(const Belief& belief, std::span<const Margins> margins) const;

    [[nodiscard]] Place placeOf(const ErrorSite& site) const;
    [[nodiscard]] DepthProfile corrected(const DepthProfile& profile, double top, const Place& place,
                                         const Draw& draw) const;
    /// The mean and the variance, with the blur, of what adds to a machine's nearest margin at a place.
    [[nodiscard]] std::array<double, 2> moments(const Belief& belief, const DepthProfile& profile,
                                                const Place& place) const;

    /// Roughly the processor seconds of given().
    [[nodiscard]] double cost() const;

private:
    struct Observation {
        std::size_t cut;
        CutReading reading;
        Place place;
        double flatMargin;

        [[nodiscard]] double marginIn(const ErrorRegime& regime, std::span<const Margins> margins) const;
    };

    [[nodiscard]] ErrorFit fit(std::size_t regime, std::span<const Margins> margins, double hopeless) const;

    double m_ceilingMm;
    double m_flatLimit;  ///< In m, at the width below.
    double m_flatLogWidth;
    std::vector<ErrorBasis> m_bases;
    std::vector<Observation> m_observations;
    /// By regime, of those that are the same for every machine.
    std::map<std::size_t, ErrorFit> m_withoutPhysics;
};

}  // namespace lobewise
