#pragma once

#include <compare>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "engine/model/fields.h"
#include "engine/model/measurements.h"
#include "engine/model/memory.h"
#include "engine/model/plan_settings.h"
#include "engine/model/presentation.h"
#include "engine/model/process.h"

// The project holds what the user typed, in the units of the file, so that saving and opening changes no digit.
// `otherKeys` holds the keys that this version does not know, packed by the reader; they are written back as they came.

namespace lobewise {

struct Mode : FieldSet {
    ModePlace place;
    bool estimated = false;  ///< From dimensions. It is trusted less, and made anew when those of a job change.
    bool enabled = true;     ///< A mode that is switched off stays in the table, and is in no machine.
    std::string otherKeys;

    [[nodiscard]] const Process& process() const { return *Processes::all()[place.index()]; }
    bool operator==(const Mode&) const = default;
};

struct Range {
    static constexpr int defaultSpeedPoints = 201;
    static constexpr int defaultDepthPoints = 101;

    Interval speedRpm{4000, 16000};
    Interval depthMm{0, 10};
    std::optional<int> speedPoints;
    std::optional<int> depthPoints;

    /// The columns and rows of a map, ends included.
    [[nodiscard]] std::vector<double> speedsRpm() const;
    [[nodiscard]] std::vector<double> depthsMm() const;
    /// Adds columns and rows where it has grown wider than `before`, so that they are no further apart.
    void keepResolutionOf(const Range& before);
    bool operator==(const Range&) const = default;
};

/// Between two priors, of their normal scores.
struct Correlation {
    ParameterId first;
    ParameterId second;
    double value = 0;
    std::string otherKeys;

    bool operator==(const Correlation&) const = default;
};

/// No cut beyond these is proposed.
struct MachineLimits {
    std::optional<double> powerW;
    std::optional<double> torqueNm;
    std::optional<double> surfaceSpeedMMin;
    std::optional<double> fluteLengthMm;
    std::optional<double> toolStressMpa;  ///< In bending. It needs a job, for the stick-out.
    std::optional<double> deflectionUm;
    std::optional<double> lowestRpm;
    std::optional<double> feedMmMin;

    bool operator==(const MachineLimits&) const = default;
};

inline constexpr std::array<std::pair<const char*, std::optional<double> MachineLimits::*>, 8> machineLimitKeys{
    {{"power_w", &MachineLimits::powerW},
     {"torque_n_m", &MachineLimits::torqueNm},
     {"surface_speed_m_min", &MachineLimits::surfaceSpeedMMin},
     {"flute_length_mm", &MachineLimits::fluteLengthMm},
     {"tool_stress_mpa", &MachineLimits::toolStressMpa},
     {"deflection_um", &MachineLimits::deflectionUm},
     {"min_rpm", &MachineLimits::lowestRpm},
     {"feed_mm_min", &MachineLimits::feedMmMin}}};

/// The study that a project comes from, and how that learned. Its words are those of the options of the same names.
struct Paper {
    std::string citation;
    std::optional<std::string> learner;
    std::optional<std::string> solver;
    std::optional<std::string> likelihood;
    std::optional<std::string> sampler;
    std::optional<double> sigmaMm;
    std::optional<double> alpha;
    std::optional<int> samples;
    bool published = false;

    bool operator==(const Paper&) const = default;
};

struct Project {
    // These are compiled once, and not in every unit that copies a project.
    Project();
    Project(const Project& other);
    Project(Project&& other) noexcept;
    Project& operator=(const Project& other);
    Project& operator=(Project&& other) noexcept;
    ~Project();

    std::string name;
    Setup setup;
    FieldSet force;
    std::vector<Mode> modes;
    bool unfinishedModel = false;  ///< It may have a force model or modes alone, and waits for the other.
    std::vector<Correlation> correlations;
    Range range;
    MachineLimits machineLimits;
    PlanSettings plan;
    std::vector<Cut> cuts;
    Memory memory;
    bool forgotten = false;  ///< No other job learns from it.
    std::vector<TapRecord> taps;
    std::optional<ForceRecord> meanForces;
    std::optional<Paper> paper;
    std::vector<LimitCurves> pinned;
    std::vector<FigureSettings> figures;
    std::string otherKeys;

    [[nodiscard]] const Process& process() const { return *Processes::all()[setup.index()]; }
    /// That of the map and of new cuts.
    [[nodiscard]] Engagement engagement() const { return process().engagement(*this); }
    [[nodiscard]] Engagement engagementOf(const Cut& cut) const;
    /// Whether its cuts have a width, a direction and a feed of their own.
    [[nodiscard]] bool hasWidth() const { return process().widestCutMm(*this).has_value(); }
    /// Null if it has none.
    [[nodiscard]] const JobBasics* job() const { return process().job(*this); }
    [[nodiscard]] JobBasics* job() { return const_cast<JobBasics*>(process().job(*this)); }
    /// How often an edge passes one place of the surface.
    [[nodiscard]] double passingHz(double speedRpm) const { return speedRpm / 60 * process().edges(*this); }
    /// At the effective diameter. Without a depth, it is that which the plan fixes.
    [[nodiscard]] std::optional<double> surfaceSpeedMMin(double speedRpm, std::optional<double> depthMm = {}) const;
    /// 0 if it is not known.
    [[nodiscard]] double feedRateMmMin(double speedRpm, const Engagement& at) const;
    /// If not, thousands of rpm times mm stand in for the rate.
    [[nodiscard]] bool knowsRemovalRate() const;
    [[nodiscard]] double removalRateCm3Min(const CutPoint& point, const Engagement& at) const;
    /// The indices of the cuts that are switched on.
    [[nodiscard]] std::vector<std::size_t> enabledCuts() const;
    /// Those cuts by speed, engagement, depth and the rest, so that their order in the log has no effect.
    [[nodiscard]] std::vector<Cut> cutsInOrder() const;
    [[nodiscard]] std::vector<std::size_t> indicesInOrder() const;
    /// Whether two cuts were made so alike that they should have the same result.
    [[nodiscard]] bool sameSetting(const Cut& first, const Cut& second) const;
    /// Without one, it is learned model-free.
    [[nodiscard]] bool hasModel() const {
        const bool hasForce = !force.quantities.empty();
        return unfinishedModel ? hasForce && !modes.empty() : hasForce || !modes.empty();
    }
    [[nodiscard]] bool hasEstimatedModes() const;
    /// Those that are switched on, as a machine has them.
    [[nodiscard]] std::vector<Mode> enabledModes() const;
    // These two ask of the cuts that are switched on.
    [[nodiscard]] bool hasHeardChatter() const;
    [[nodiscard]] bool hasPoles() const;
    bool operator==(const Project& other) const;
};

[[nodiscard]] std::vector<double> evenlySpaced(Interval interval, int points);

[[nodiscard]] Project withoutCuts(Project project);

/// Gives a project all of another's on which no result depends: the name, the notes, dates and stated chances of the
/// cuts, the pinned limits, the figures, and whether it is forgotten. A blank one clears them.
void takeRemarks(Project& project, const Project& other);
/// Only a job can store that a mode is an estimate, and a project must be the same once it is saved.
void forgetEstimatesWithoutJob(Project& project);

}  // namespace lobewise
