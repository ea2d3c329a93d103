#pragma once

#include <limits>

#include "engine/milling/physics/time_domain/cut_schedule.h"

namespace lobewise {

/// How long a run may take, in windows of CutSchedule::windowPeriods.
struct Patience {
    int leastWindows = 8;  ///< Before a trend is believed. This and the next are multiples of 4.
    int mostWindows = 24;
    double gone = 0.01;     ///< A disturbance has died at this share of the kick.
    int settleWindows = 0;  ///< Chatter runs on until then, to show its kind.
};

/// What is known of a run after each window.
struct WindowReading {
    double meanSquare = 0;  ///< Of the change in each mode's motion from one period to the next, m^2.
    double removal = 0;     ///< As a share of what the feed brings.

    [[nodiscard]] bool cutting() const { return std::abs(removal - 1) < 0.05; }
};

/// Says when the long-run behaviour of a simulated cut is clear, and what it is.
///
/// A run first reaches its forced vibration. Where the teeth are alike it does so with regeneration switched off;
/// otherwise it enters the cut gradually. Then every mode gets a small kick. The cut is stable if
/// that dies away, or settles below the threshold, while the tool keeps cutting: a run that has gouged the surface
/// and cuts air is calm too.
class RunJudge {
public:
    static constexpr int entryWindows = 4;  ///< Of the gradual entry.
    /// The growth of a run that blows up.
    static constexpr double blownUp = 20;

    RunJudge(const CutSchedule& schedule, const Patience& patience);

    /// The share of its depth that a cut has reached in its `period`, counted from 0.
    [[nodiscard]] static double entered(int period, const CutSchedule& schedule);

    /// Motion that differs by less from one period to the next counts as repeating, m.
    [[nodiscard]] double threshold() const { return m_threshold; }
    /// For all modes together, m.
    [[nodiscard]] double kick() const { return m_kick; }
    /// Whether it is time for the kick, given the last of the windows so far.
    [[nodiscard]] bool started(int windows, const WindowReading& reading) const;
    /// Whether the motion has left all bounds.
    [[nodiscard]] bool blowsUp(const WindowReading& reading) const { return !(reading.meanSquare < m_bound * m_bound); }

    void restart();
    /// Takes the next window after the kick. True once the run may end.
    [[nodiscard]] bool add(const WindowReading& reading);
    /// Of a run that may end, in e-folds per window: negative if the cut is stable, and near 0 near the limit.
    [[nodiscard]] double growth() const { return m_growth; }

private:
    /// No optional: returning one stalls the processor, which cost a twentieth of a map.
    static constexpr double undecided = std::numeric_limits<double>::infinity();

    [[nodiscard]] double decide(double level, bool cutting) const;

    Patience m_patience;
    bool m_teethAlike;
    bool m_slow;
    bool m_forgets;
    double m_threshold;
    double m_kick;
    double m_bound;
    double m_thresholdLevel;  ///< Levels are logarithms of amplitudes.
    double m_kickLevel;
    double m_goneLevel;
    double m_largeLevel;         ///< Above it, teeth leave the cut, and a decay may end in steady chatter.
    std::vector<double> m_sums;  ///< Of the levels so far, from 0.
    double m_onset = 0;          ///< The growth with which it became large.
    double m_growth = undecided;
};

/// For chatter sampled once a period in x and y: the smallest n from 2 to 10 after which it repeats, or 0.
[[nodiscard]] int repeatsEvery(std::span<const std::array<double, 2>> samples, double threshold);

/// The strongest frequency in such samples, from 0 to 1/2.
[[nodiscard]] double turnsPerSample(std::span<const std::array<double, 2>> samples);

}  // namespace lobewise
