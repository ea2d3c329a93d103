#pragma once

#include <functional>
#include <map>
#include "engine/results/analysis.h"

namespace lobewise {

/// A production cut, as a card has it.
struct CardCut : CutConditions {
    std::optional<PassKind> kind;  ///< If the width may vary.
    double pStable = 0;
    Interval speedWindowRpm;
};

/// What the shop's book needs of a job's analysis.
struct JobCard {
    std::vector<CardCut> cuts;  ///< The one that removes most comes first.
    bool stopped = false;
    bool inches = false;

    [[nodiscard]] static JobCard of(const Analysis& analysis);
};

/// A project in the shop's folder.
struct ShopJob {
    std::string file;  ///< Within the folder.
    Moment saved;
    Project project;  ///< Without its correlations, curves and memory, which take long to read.
    std::string digest;
    std::optional<JobCard> card;  ///< Nothing until it is worked out.

    /// Its own, or else the earliest that the file shows.
    [[nodiscard]] std::vector<Moment> datesOfCuts() const;
    /// Of its last cut, or else of the file.
    [[nodiscard]] Moment date() const;
};

enum class JobState { Unknown, Untested, Testing, Finished, NoCut, Rebuilt, Forgotten };
template <>
struct Names<JobState> {
    static constexpr std::array words{"unknown", "untested", "testing", "finished", "no-cut", "rebuilt", "forgotten"};
};

struct Shop {
    static constexpr std::size_t mostJobs = 20000;

    std::vector<ShopJob> jobs;              ///< By machine, tool, material and date.
    std::map<std::string, Moment> rebuilt;  ///< By machineKey().

    /// Whether the machine of that project has been rebuilt since.
    [[nodiscard]] bool isOutdated(const Project& project, const Moment& date) const;
    [[nodiscard]] JobState stateOf(const ShopJob& job) const;
    /// Those of its card, unless that no longer holds.
    [[nodiscard]] std::vector<CardCut> productionOf(const ShopJob& job) const;
    /// Whether its card has to be worked out.
    [[nodiscard]] bool lacksCard(const ShopJob& job) const { return stateOf(job) == JobState::Unknown; }
    void sort();
    /// With only those jobs.
    [[nodiscard]] Shop where(const std::function<bool(const ShopJob&)>& wanted) const;
};

}  // namespace lobewise
