#pragma once

#include <map>

#include "engine/base/random_stream.h"
#include "engine/inference/expectation_propagation.h"
#include "engine/inference/observations.h"

namespace lobewise {

/// The model's discrepancy (Kennedy and O'Hagan, 2001): a function of speed, direction, width and feed that adds to the
/// log margin of a parameter sample.
///
/// It is a mixture of Gaussian processes, from one that is tiny to one that leaves no physics, and a local term with
/// heavy tails. For each sample it is integrated out by expectation propagation, so samplers see nothing of it but a
/// smoother likelihood.
class Discrepancy {
public:
    /// Results that the smooth part cannot explain: the tails of the local term, and slips in the log.
    static constexpr Observations::Options resultOptions{.wrongResults = 0.03, .blur = 0.07};

    /// `solver` gives the typical limit, and must outlive it.
    Discrepancy(const Project& project, const Observations& observations, const LimitSolver& solver);

    /// What the cuts say of it for one parameter sample.
    struct Conditional {
        struct Part : DiscrepancyFit {
            double share = 0;
        };
        std::vector<Part> parts;  ///< By regime.
        double logLikelihood = 0;
    };

    /// All that a draw needs to know of one speed and engagement.
    struct Place {
        DiscrepancyInput input;
        std::vector<DiscrepancyBasis::Features> features;  ///< By regime.
        double flatLimitMm;
        std::vector<float> nearness;  ///< To each cut. Empty at the cuts themselves.
    };

    /// One function that it may be.
    struct Draw {
        /// Normal at every input, with a Gaussian correlation over all draws (Rahimi and Recht, 2007).
        struct Wave {
            float amplitude = 0;
            float phase = 0;
            std::array<float, 3> rates{};  ///< By the log speed, the log width and the side.

            [[nodiscard]] float at(const DiscrepancyInput& input) const;
        };

        std::size_t regime = 0;
        std::vector<double> weights;  ///< Of the features.
        Wave rest;                    ///< For what the features leave.
        Wave local;
        float tail = 0;  ///< Uniform. The local term is wide where the share of its tails lies above this.
                         /// The limit falls by `pit` wherever the local wave is below `pitBelow`.
        float pit = 0;
        float pitBelow = 0;
        /// By cut: what the local term must add there for this draw to agree with the result.
        std::vector<std::pair<std::size_t, float>> conditioning;
    };

    // `limits` are those of one parameter sample at the cuts.
    [[nodiscard]] Conditional given(std::span<const StabilityLimit> limits) const;
    [[nodiscard]] std::vector<Draw> draw(const Conditional& conditional, std::span<const StabilityLimit> limits,
                                         std::size_t count, RandomStream& random) const;

    /// How far the cuts have led away from a parameter sample.
    struct Departure {
        double share = 0;      ///< Of the regimes that do not trust its lobes.
        double logFactor = 0;  ///< Of the corrected limit over the sample's, at the cuts.
    };
    [[nodiscard]] Departure departure(const Conditional& conditional, std::span<const StabilityLimit> limits) const;

    /// By all the other cuts: the chance that one would be stable at half its depth. `weight` takes that cut's own
    /// result out of the weight of the parameter sample.
    struct LeftOut {
        double weight = 0;
        double chance = 0;
    };
    [[nodiscard]] std::vector<LeftOut> leftOut(const Conditional& conditional) const;

    [[nodiscard]] Place placeOf(const LimitQuery& query) const;
    [[nodiscard]] StabilityLimit added(const StabilityLimit& limit, const Place& place, const Draw& draw) const;

    /// Roughly the processor seconds of given().
    [[nodiscard]] double cost() const;

private:
    struct Observed {
        std::size_t cut;  ///< In the order of the observations.
        double depthMm;
        double side;  ///< 1 if it was stable, -1 if it chattered, and 0 if it was marginal.
        ResultLikelihood result;
        Place place;
        std::vector<std::pair<std::size_t, float>> neighbours;  ///< With their nearness; itself too.
    };

    [[nodiscard]] Place featuresAt(const Observations::Site& site) const;
    [[nodiscard]] StabilityLimit asSeenBy(std::size_t regime, const StabilityLimit& limit, const Place& place) const;
    [[nodiscard]] double marginAt(const Observed& cut, std::size_t regime,
                                  std::span<const StabilityLimit> limits) const;
    [[nodiscard]] double valueAt(const Place& place, const Draw& draw) const;
    [[nodiscard]] DiscrepancyFit fit(std::size_t regime, std::span<const StabilityLimit> limits, double hopeless) const;
    void addPits(Draw& draw, std::span<double> margins) const;
    void condition(Draw& draw, std::span<const StabilityLimit> limits, RandomStream& random) const;

    Project m_project;  ///< Without its cuts.
    const LimitSolver& m_solver;
    std::vector<DiscrepancyBasis> m_bases;
    std::vector<Observed> m_cuts;
    double m_slipShare = 0;
    /// By regime, of those that are the same for every parameter sample.
    std::map<std::size_t, DiscrepancyFit> m_withoutPhysics;
};

}  // namespace lobewise
