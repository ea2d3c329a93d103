#include "engine/milling/physics/time_domain/plain_run.h"

#include <Eigen/LU>
#include "engine/milling/physics/directions.h"
#include "engine/stability/flush_denormals.h"

namespace lobewise {

PlainRun::PlainRun(const CutSchedule& schedule, const ParameterSample& machine, double depth,
                   const TaskControl& control)
    : m_schedule(schedule),
      m_machine(machine),
      m_control(control),
      m_depth(depth),
      m_regenerating(!schedule.teethAlike),
      m_modes(machine.modes.size()),
      m_earlier(schedule.checkpoints * m_modes.size()),
      m_walls(schedule.walls) {
    for (const Oscillator& mode : machine.modes)
        m_halfGain[static_cast<int>(mode.axis)] +=
            m_gains.emplace_back(schedule.stepSeconds * mode.shareOver(depth) / mode.mass()) / 2;
    for (int slice = 0; slice < schedule.slices; ++slice) m_chords.push_back(schedule.chordOf(slice, depth));
    for (const int steps : schedule.gapSteps) {
        for (const Oscillator& mode : machine.modes) m_ringing.push_back(ringing(mode, steps * schedule.stepSeconds));
    }
}

void PlainRun::start(const RunJudge& judge) {
    for (int windows = 1; !judge.started(windows, runWindow());) ++windows;
    m_regenerating = true;
    for (ModeState& mode : m_modes) mode.place += judge.kick() / std::sqrt(m_modes.size());
}

double PlainRun::runUntilClear(RunJudge& judge) {
    start(judge);
    for (bool clear = false; !clear;) clear = judge.add(runWindow());
    return judge.growth();
}

WindowReading PlainRun::runWindow() {
    m_squares = 0;
    m_removed = 0;
    const int periods = m_schedule.windowPeriods;
    for (int period = 0; period < periods; ++period) runPeriod();
    return {m_squares / (periods * m_schedule.checkpoints), m_removed / (periods * m_schedule.steadyRemoval(m_depth))};
}

void PlainRun::runPeriod(std::vector<CutState>* record) {
    m_control.throwIfCancelled();
    [[maybe_unused]] const FlushDenormals flush;
    const double entered = RunJudge::entered(m_periods++, m_schedule);
    std::size_t checkpoint = 0;
    for (const CutNode& node : m_schedule.nodes) {
        if (node.checkpoint) compare(checkpoint++);
        std::array<double, 3> force = forceAt(node, entered);
        if (record == nullptr) {
            advance(force, node.gap);
            continue;
        }
        for (int step = 0; step < m_schedule.gapSteps[node.gap]; ++step) {
            record->push_back(stateWith(force));
            advance(std::exchange(force, {}), 0);
        }
    }
}

std::array<double, 3> PlainRun::forceAt(const CutNode& node, double entered) {
    std::array<ModeState, 3> motion{};
    for (std::size_t i = 0; i < m_modes.size(); ++i) {
        ModeState& sum = motion[static_cast<int>(m_machine.modes[i].axis)];
        sum = {sum.place + m_modes[i].place, sum.speed + m_modes[i].speed};
    }
    const Eigen::Vector3d place(motion[0].place, motion[1].place, motion[2].place);
    const double rubbing = entered * m_machine.processDamping / m_schedule.cuttingSpeed;
    Eigen::Vector3d force = Eigen::Vector3d::Zero();
    Eigen::Matrix3d damping = Eigen::Matrix3d::Zero();
    for (int i = node.firstPiece; i < node.endPiece; ++i) {
        const EdgePiece& piece = m_schedule.pieces[i];
        const CutSchedule::Chord& chord = m_chords[piece.slice];
        const Eigen::Vector3d normal(chord.sine * piece.sine, chord.sine * piece.cosine, -chord.cosine);
        const double reach = normal.dot(place) + chord.sine * piece.runout;
        const double wall = (m_regenerating ? m_walls[piece.wall] : reach) - chord.sine * piece.feed;
        m_walls[piece.wall] = std::max(reach, wall);

        const double area = piece.share * chord.length * std::max(reach - wall, 0.0);
        const double width =
            piece.share * chord.length * std::clamp(0.5 + (reach - wall) * piece.contactSlope / chord.sine, 0.0, 1.0);
        m_removed += area;
        force -=
            entered * (m_machine.ktc * area + m_machine.kte * width) * Eigen::Vector3d(piece.cosine, -piece.sine, 0) +
            entered * (m_machine.knc * area + m_machine.kne * width) * normal;
        if (rubbing > 0) damping.noalias() += rubbing * width * normal * normal.transpose();
    }
    // Process damping acts on the velocity halfway through the impulse, which depends on the force in turn.
    if (rubbing > 0) {
        const Eigen::Matrix3d loop =
            Eigen::Matrix3d::Identity() + damping * Eigen::Vector3d(m_halfGain.data()).asDiagonal();
        force = loop.inverse() * (force - damping * Eigen::Vector3d(motion[0].speed, motion[1].speed, motion[2].speed));
    }
    return {force[0], force[1], force[2]};
}

CutState PlainRun::stateWith(const std::array<double, 3>& force) const {
    CutState state{.force = force};
    for (std::size_t i = 0; i < m_modes.size(); ++i) {
        const int body = static_cast<int>(m_machine.modes[i].body);
        const int axis = static_cast<int>(m_machine.modes[i].axis);
        const double sign = m_machine.modes[i].body == Body::Tool ? 1 : -1;
        state.place[body][axis] += sign * m_modes[i].place;
        state.speed[body][axis] += sign * (m_modes[i].speed + m_gains[i] * force[axis] / 2);
    }
    return state;
}

void PlainRun::advance(const std::array<double, 3>& force, int gap) {
    for (std::size_t i = 0; i < m_modes.size(); ++i) {
        const std::array<double, 4>& matrix = m_ringing[gap * m_modes.size() + i];
        const double place = m_modes[i].place;
        const double speed = m_modes[i].speed + m_gains[i] * force[static_cast<int>(m_machine.modes[i].axis)];
        m_modes[i] = {matrix[0] * place + matrix[1] * speed, matrix[2] * place + matrix[3] * speed};
    }
}

void PlainRun::compare(std::size_t checkpoint) {
    for (std::size_t i = 0; i < m_modes.size(); ++i) {
        ModeState& earlier = m_earlier[checkpoint * m_modes.size() + i];
        m_squares += std::pow(m_modes[i].place - earlier.place, 2) +
                     std::pow((m_modes[i].speed - earlier.speed) / m_machine.modes[i].omega, 2);
        earlier = m_modes[i];
    }
}

}  // namespace lobewise
