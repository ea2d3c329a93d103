#pragma once

#include "engine/results/options.h"
#include "tests/support/shop_jobs.h"

namespace lobewise::testing {

/// Of cuts that the learner had not seen.
struct Forecasts {
    std::vector<double> chances;
    std::vector<bool> stable;

    [[nodiscard]] double brier() const;
    /// Of those that were rated 95 % or more: how many there were, and how many of them chattered.
    [[nodiscard]] std::array<double, 2> sure() const;
    void add(const Forecasts& more);
};

[[nodiscard]] Forecasts beforeAnyCut(const Project& all);
/// Learns from four fifths and predicts the rest, five times. Cuts that differ only in feed stay together.
[[nodiscard]] Forecasts inFiveFolds(const Project& all);
/// Learns from ten cuts drawn at random and predicts the rest, four times.
[[nodiscard]] Forecasts afterTenCuts(const Project& all, std::uint64_t seed = 1);

/// How the usual analysis compares with one of many samples and the finer Floquet solver.
struct Shortfall {
    double meanError = 0;  ///< This and the next: of the map's chances.
    double highError = 0;  ///< The 99th percentile.
                           /// By the thorough posterior: the proposed cut's share of the highest expected gain.
    double gainShare = 0;

    [[nodiscard]] static Shortfall of(const Project& project, int samples);
};

struct ShopTrial {
    std::vector<Cut> cuts;
    std::vector<double> statedChances;
    double possibleCm3Min = 0;             ///< The best rate below the first chatter of each speed.
    std::vector<double> shares;            ///< Of the best possible rate: the best found stable, after each cut.
    std::vector<double> productionShares;  ///< After each cut; 0 while there is none.
    std::vector<double> trust;             ///< In the memory, after each cut.
    std::optional<Production> production;
    double productionShare = 0;
    bool productionChatters = false;
    bool productionChattersBeside = false;  ///< With the speed 1 % off, on either side.

    /// A production cut, and what it does on the machine with its true values.
    struct Outcome {
        Production cut;
        bool chatters = false;
        bool passesLimit = false;
    };
    std::vector<Outcome> passes;  ///< Where the width varies.

    [[nodiscard]] double shareAfter(std::size_t count) const;
};

[[nodiscard]] double meanOver(const std::vector<ShopTrial>& trials, const auto& valueOf) {
    double sum = 0;
    for (const ShopTrial& trial : trials) sum += static_cast<double>(valueOf(trial));
    return sum / static_cast<double>(trials.size());
}

/// Makes the cuts that Lobewise proposes, until it says stop or there are `mostCuts`.
[[nodiscard]] ShopTrial tryShop(const SimulatedShop& shop, double maxRisk, bool listening, std::size_t mostCuts = 20,
                                const Variation& vary = {});

}  // namespace lobewise::testing
