#include "engine/milling/physics/time_domain/plain_run.h"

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
        std::array<double, 2> force = forceAt(node, entered);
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

std::array<double, 2> PlainRun::forceAt(const CutNode& node, double entered) {
    std::array<ModeState, 2> motion{};
    for (std::size_t i = 0; i < m_modes.size(); ++i) {
        ModeState& sum = motion[static_cast<int>(m_machine.modes[i].axis)];
        sum = {sum.place + m_modes[i].place, sum.speed + m_modes[i].speed};
    }
    double forceX = 0;
    double forceY = 0;
    Directions touching;
    for (int i = node.firstPiece; i < node.endPiece; ++i) {
        const EdgePiece& piece = m_schedule.pieces[i];
        const double sine = piece.sine;
        const double cosine = piece.cosine;
        const double reach = motion[0].place * sine + motion[1].place * cosine + piece.runout;
        const double wall = (m_regenerating ? m_walls[piece.wall] : reach) - piece.feed;
        m_walls[piece.wall] = std::max(reach, wall);
        const double height = piece.share * m_schedule.heightOf(piece.slice, m_depth);
        const double area = height * std::max(reach - wall, 0.0);
        const double width = height * std::clamp(0.5 + (reach - wall) * piece.contactSlope, 0.0, 1.0);
        m_removed += area;
        const double tangential = entered * (m_machine.ktc * area + m_machine.kte * width);
        const double normal = entered * (m_machine.knc * area + m_machine.kne * width);
        forceX -= tangential * cosine + normal * sine;
        forceY += tangential * sine - normal * cosine;
        touching = touching + Directions{sine * sine, sine * cosine, cosine * cosine} * width;
    }
    // Process damping acts on the velocity halfway through the impulse, which depends on the force in turn.
    const auto [xx, xy, yx, yy] = touching.cuttingDamping(entered * m_machine.processDamping / m_schedule.cuttingSpeed);
    forceX -= xx * motion[0].speed + xy * motion[1].speed;
    forceY -= yx * motion[0].speed + yy * motion[1].speed;
    const auto [a, b, c, d] =
        Matrix2{1 + xx * m_halfGain[0], xy * m_halfGain[1], yx * m_halfGain[0], 1 + yy * m_halfGain[1]};
    return {(d * forceX - b * forceY) / (a * d - b * c), (a * forceY - c * forceX) / (a * d - b * c)};
}

CutState PlainRun::stateWith(const std::array<double, 2>& force) const {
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

void PlainRun::advance(const std::array<double, 2>& force, int gap) {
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
