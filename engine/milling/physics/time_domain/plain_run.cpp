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
        std::array<double, 3> force =
            m_schedule.edge.flat() ? forceAt<false>(node, entered) : forceAt<true>(node, entered);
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

template <bool Shaped>
std::array<double, 3> PlainRun::forceAt(const CutNode& node, double entered) {
    std::array<ModeState, 3> motion{};
    for (std::size_t i = 0; i < m_modes.size(); ++i) {
        ModeState& sum = motion[static_cast<int>(m_machine.modes[i].axis)];
        sum = {sum.place + m_modes[i].place, sum.speed + m_modes[i].speed};
    }
    const double rubbing = entered * m_machine.processDamping / m_schedule.cuttingSpeed;
    double forceX = 0;
    double forceY = 0;
    double forceZ = 0;
    // The process damping, which is symmetric.
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double xz = 0;
    double yz = 0;
    double zz = 0;
    for (int i = node.firstPiece; i < node.endPiece; ++i) {
        const EdgePiece& piece = m_schedule.pieces[i];
        const CutSchedule::Chord& chord = m_chords[piece.slice];
        const double thinning = Shaped ? chord.sine : 1;
        // The edge's normal.
        const double x = thinning * piece.sine;
        const double y = thinning * piece.cosine;
        const double z = -chord.cosine;
        double reach = x * motion[0].place + y * motion[1].place + thinning * piece.runout;
        if constexpr (Shaped) reach += z * motion[2].place;
        const double wall = (m_regenerating ? m_walls[piece.wall] : reach) - thinning * piece.feed;
        m_walls[piece.wall] = std::max(reach, wall);

        const double length = piece.share * chord.length;
        const double area = length * std::max(reach - wall, 0.0);
        const double width = length * std::clamp(0.5 + (reach - wall) * piece.contactSlope / thinning, 0.0, 1.0);
        m_removed += area;
        const double tangential = entered * (m_machine.ktc * area + m_machine.kte * width);
        const double normal = entered * (m_machine.knc * area + m_machine.kne * width);
        const double damping = rubbing * width;
        forceX -= tangential * piece.cosine + normal * x;
        forceY += tangential * piece.sine - normal * y;
        xx += damping * x * x;
        xy += damping * x * y;
        yy += damping * y * y;
        if constexpr (Shaped) {
            forceZ -= normal * z;
            xz += damping * x * z;
            yz += damping * y * z;
            zz += damping * z * z;
        }
    }
    if (rubbing == 0) return {forceX, forceY, forceZ};

    // Process damping acts on the velocity halfway through the impulse, which depends on the force in turn. z is
    // eliminated first.
    forceX -= xx * motion[0].speed + xy * motion[1].speed;
    forceY -= xy * motion[0].speed + yy * motion[1].speed;
    const double pivot = Shaped ? 1 + zz * m_halfGain[2] : 1;
    if constexpr (Shaped) {
        const double gain = m_halfGain[2] / pivot;
        forceZ -= xz * motion[0].speed + yz * motion[1].speed + zz * motion[2].speed;
        forceX -= xz * (motion[2].speed + gain * forceZ);
        forceY -= yz * (motion[2].speed + gain * forceZ);
        xx -= gain * xz * xz;
        xy -= gain * xz * yz;
        yy -= gain * yz * yz;
    }
    const auto [a, b, c, d] =
        Matrix2{1 + xx * m_halfGain[0], xy * m_halfGain[1], xy * m_halfGain[0], 1 + yy * m_halfGain[1]};
    const double alongX = (d * forceX - b * forceY) / (a * d - b * c);
    const double alongY = (a * forceY - c * forceX) / (a * d - b * c);
    return {alongX, alongY, Shaped ? (forceZ - xz * m_halfGain[0] * alongX - yz * m_halfGain[1] * alongY) / pivot : 0};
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
