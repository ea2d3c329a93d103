#pragma once

#include "engine/milling/physics/time_domain/run_judge.h"
#include "engine/milling/results/simulation.h"

namespace lobewise {

/// One simulated cut in double precision. The vectorised kernel is tested against it.
class PlainRun {
public:
    /// The schedule, the machine and the control must outlive it.
    PlainRun(const CutSchedule& schedule, const ParameterSample& machine, double depth, const TaskControl& control);

    /// Reaches the forced vibration, and kicks it.
    void start(const RunJudge& judge);
    /// Starts, and runs until the judge has a verdict. Returns the growth.
    double runUntilClear(RunJudge& judge);
    WindowReading runWindow();
    /// Adds the state at every step of the period to `record`, if that is given.
    void runPeriod(std::vector<CutState>* record = nullptr);

    [[nodiscard]] int periodsRun() const { return m_periods; }

private:
    struct ModeState {
        double place = 0;  ///< Its part of the tool's displacement minus the workpiece's.
        double speed = 0;
    };

    template <bool Shaped>
    [[nodiscard]] std::array<double, 3> forceAt(const CutNode& node, double entered);
    [[nodiscard]] CutState stateWith(const std::array<double, 3>& force) const;
    void advance(const std::array<double, 3>& force, int gap);
    void compare(std::size_t checkpoint);

    const CutSchedule& m_schedule;
    const ParameterSample& m_machine;
    const TaskControl& m_control;
    double m_depth;
    bool m_regenerating;
    int m_periods = 0;
    std::vector<ModeState> m_modes;
    std::vector<double> m_gains;                   ///< The speed that a unit force adds to each mode in a step.
    std::array<double, 3> m_halfGain{};            ///< Half their sum, by axis.
    std::vector<std::array<double, 4>> m_ringing;  ///< By gap and mode.
    std::vector<ModeState> m_earlier;              ///< By checkpoint and mode.
    std::vector<double> m_walls;                   ///< Where the last tooth left each, towards the material.
    std::vector<CutSchedule::Chord> m_chords;      ///< By slice.
    double m_squares = 0;
    double m_removed = 0;
};

}  // namespace lobewise
