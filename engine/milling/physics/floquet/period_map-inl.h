// Included once for each instruction set, hence Highway's toggling guard.
#if defined(LOBEWISE_PERIOD_MAP_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LOBEWISE_PERIOD_MAP_INL_H
#undef LOBEWISE_PERIOD_MAP_INL_H
#else
#define LOBEWISE_PERIOD_MAP_INL_H
#endif

#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "engine/milling/physics/floquet/floquet_problem.h"
#include "engine/stability/depth_search.h"
#include "engine/stability/lanes-inl.h"

// Rows are counted in int, and there are at most a few thousand.
// NOLINTBEGIN(bugprone-implicit-widening-of-multiplication-result)
HWY_BEFORE_NAMESPACE();
namespace lobewise::HWY_NAMESPACE {

/// Carries a disturbance through one period of the cut, for one probe in each lane.
/// A state is two rows for each mode (its velocity over its frequency, and its displacement), then the displacement at
/// each node.
template <class T>
class LaneMap {
public:
    using V = hn::Vec<hn::ScalableTag<T>>;

    virtual ~LaneMap() = default;

    [[nodiscard]] virtual int stateRows() const = 0;
    /// Takes up to a vector of probes; spare lanes repeat the last.
    virtual void setProbes(std::span<const Probe> probes) = 0;
    /// To `in` times `factor`.
    virtual void apply(const Row<T>* HWY_RESTRICT in, const Row<T>& factor, Row<T>* HWY_RESTRICT out) const = 0;
};

/// `Axes` is the number of flexible directions; `Damped` is false when no machine has process damping, and `Shaped` for
/// a flat tool.
template <class T, int Axes, bool Damped, bool Shaped>
class PeriodMap final : public LaneMap<T> {
public:
    using V = LaneMap<T>::V;

    explicit PeriodMap(const FloquetProblem& problem)
        : m_grid(problem.grid),
          m_machines(problem.machines),
          m_tapered(problem.machines.front().tapered()),
          m_modes(static_cast<int>(problem.machines.front().modes.size())),
          m_modeRows(RingRow + 4 * static_cast<int>(m_grid.jumps().size())),
          m_machineRows(FirstModeRow + m_modes * m_modeRows),
          m_machine(m_machineRows),
          m_weightRows(weightRows * m_grid.terms().size()),
          m_stiffness(m_grid.terms().size() * Axes * Axes),
          m_damping(Damped ? m_grid.nodes().size() * Axes * Axes : 1),
          m_weights(m_grid.terms().size()) {
        const ParameterSample& first = problem.machines.front();
        m_axisEnd.fill(m_modes);
        for (int slot = 0, end = 0; const Axis axis : allAxes) {
            if (!first.flexible(axis)) continue;
            m_slots.at(static_cast<std::size_t>(axis)) = slot;
            m_axes.at(slot) = static_cast<std::size_t>(axis);
            m_axisEnd.at(slot++) = end += static_cast<int>(std::ranges::count(first.modes, axis, &Oscillator::axis));
        }
        m_table.resize(problem.machines.size() * m_machineRows);
        for (std::size_t i = 0; i < problem.machines.size(); ++i)
            tabulate(problem.machines[i], problem.cuttingSpeed, &m_table[i * m_machineRows]);
        if (isProportional()) m_grid.weights(1, m_weights);
    }

    [[nodiscard]] int stateRows() const override {
        return 2 * m_modes + Axes * static_cast<int>(m_grid.nodes().size());
    }

    void setProbes(std::span<const Probe> probes) override {
        Row<T> depths;
        for (std::size_t lane = 0; lane < Row<T>::lanes; ++lane) {
            const Probe& probe = probes[std::min(lane, probes.size() - 1)];
            const T* values = &m_table[static_cast<std::size_t>(probe.machine) * m_machineRows];
            for (int row = 0; row < m_machineRows; ++row) m_machine[row][lane] = values[row];
            depths[lane] = static_cast<T>(probe.depth);
            if (m_tapered) weighByShape(probe, lane);
        }
        if (isProportional())
            setStraightWeights(depths.get());
        else
            setHelicalWeights(depths);
        for (std::size_t node = 0; node < m_grid.nodes().size(); ++node) solveNode(node);
    }

    void apply(const Row<T>* HWY_RESTRICT in, const Row<T>& factor, Row<T>* HWY_RESTRICT out) const override {
        const Row<T>* rows = &m_machine[FirstModeRow];
        for (int mode = 0; mode < m_modes; ++mode) {
            out[2 * mode].set(in[2 * mode].get() * factor.get() * rows[mode * m_modeRows + OmegaRow].get());
            out[2 * mode + 1].set(in[2 * mode + 1].get() * factor.get());
        }
        const Vector impulse =
            m_grid.evenPitch() ? cross<true>(in, factor.get(), out) : cross<false>(in, factor.get(), out);
        for (int mode = 0; mode < m_modes; ++mode, rows += m_modeRows)
            out[2 * mode].set(hn::MulAdd(rows[KickRow].get(),
                                         mode < m_axisEnd[0]               ? impulse.x
                                         : Axes < 3 || mode < m_axisEnd[1] ? impulse.y
                                                                           : impulse.z,
                                         out[2 * mode].get()) *
                              rows[InverseOmegaRow].get());
    }

private:
    /// Along the flexible axes, whichever those are; the others are idle. An array would not stay in registers.
    struct Vector {
        V x;
        V y;
        V z;
    };
    using Weights = std::conditional_t<Shaped, EdgeDirections, Directions>;
    static constexpr std::size_t weightRows = Shaped ? EdgeDirections::Parts : EdgeDirections::NormalSinSin;
    using Matrix = std::array<V, static_cast<std::size_t>(Axes) * Axes>;

    // The rows of one machine. Each mode has the rows of ModeRow, ending in a matrix for each jump.
    enum MachineRow {
        KtcRow = 0,
        KncRow = 1,
        KteRow = 2,
        KneRow = 3,
        RubbingRow = 4,
        ComplianceRow = 5,
        MobilityRow = ComplianceRow + Axes,
        FirstModeRow = MobilityRow + Axes
    };
    enum ModeRow { KickRow, OmegaRow, InverseOmegaRow, RingRow };

    [[nodiscard]] bool isProportional() const { return m_grid.straight() && m_grid.edge().flat(); }

    static std::array<double, 4> partsOf(const Directions& weights) {
        return {weights.sinSin, weights.sinCos, weights.cosCos, weights.chipEnds};
    }

    static const std::array<double, EdgeDirections::Parts>& partsOf(const EdgeDirections& weights) {
        return weights.parts;
    }

    void tabulate(const ParameterSample& machine, double cuttingSpeed, T* values) const {
        values[KtcRow] = static_cast<T>(machine.ktc);
        values[KncRow] = static_cast<T>(machine.knc);
        values[KteRow] = static_cast<T>(machine.kte);
        values[KneRow] = static_cast<T>(machine.kne);
        values[RubbingRow] = static_cast<T>(machine.processDamping / cuttingSpeed);
        std::array next{0, m_axisEnd[0], m_axisEnd[1]};
        for (const Oscillator& mode : machine.modes) {
            const int axis = m_slots[static_cast<std::size_t>(mode.axis)];
            const double omega = mode.dampedOmega();
            values[ComplianceRow + axis] += static_cast<T>(m_grid.step() / (12 * mode.mass()));
            values[MobilityRow + axis] += static_cast<T>(1 / (2 * mode.mass()));
            T* rows = values + FirstModeRow + next[axis]++ * m_modeRows;
            rows[KickRow] = static_cast<T>(1 / mode.mass());
            rows[OmegaRow] = static_cast<T>(omega);
            rows[InverseOmegaRow] = static_cast<T>(1 / omega);
            T* entry = rows + RingRow;
            for (const int jump : m_grid.jumps()) {
                const double time = jump * m_grid.step();
                // Held above underflow. Letting a mode ring on can only lower a limit.
                const double decay = std::exp(-std::min(mode.decayRate() * time, sizeof(T) == 4 ? 50.0 : 500.0));
                const double cosine = decay * std::cos(omega * time);
                const double sine = decay * std::sin(omega * time) / omega;
                *entry++ = static_cast<T>(cosine - mode.decayRate() * sine);
                *entry++ = static_cast<T>(-mode.omega * mode.omega * sine);
                *entry++ = static_cast<T>(sine);
                *entry++ = static_cast<T>(cosine + mode.decayRate() * sine);
            }
        }
    }

    /// As ParameterSample::feltOver(), for the rows that hold a mass.
    void weighByShape(const Probe& probe, std::size_t lane) {
        std::array next{0, m_axisEnd[0], m_axisEnd[1]};
        std::array<double, 3> inverseMass{};
        for (const Oscillator& mode : m_machines[probe.machine].modes) {
            const int axis = m_slots[static_cast<std::size_t>(mode.axis)];
            const double share = mode.shareOver(probe.depth);
            inverseMass[axis] += share / mode.mass();
            m_machine[FirstModeRow + next[axis]++ * m_modeRows + KickRow][lane] *= static_cast<T>(share);
        }
        for (int axis = 0; axis < Axes; ++axis) {
            m_machine[ComplianceRow + axis][lane] = static_cast<T>(m_grid.step() * inverseMass[axis] / 12);
            m_machine[MobilityRow + axis][lane] = static_cast<T>(inverseMass[axis] / 2);
        }
    }

    void setStraightWeights(V depth) {
        for (std::size_t term = 0; term < m_weights.size(); ++term) {
            const auto& parts = partsOf(m_weights[term]);
            for (std::size_t part = 0; part < weightRows; ++part)
                m_weightRows[weightRows * term + part].set(depth * splat<T>(parts[part]));
        }
    }

    void setHelicalWeights(const Row<T>& depths) {
        for (std::size_t lane = 0; lane < Row<T>::lanes; ++lane) {
            if (depths[lane] == m_weightDepths[lane]) continue;  // As for most probes of the first scan.
            if (depths[lane] != m_weightsDepth) m_grid.weights(depths[lane], m_weights);
            m_weightsDepth = m_weightDepths[lane] = depths[lane];
            for (std::size_t term = 0; term < m_weights.size(); ++term) {
                const auto& parts = partsOf(m_weights[term]);
                for (std::size_t part = 0; part < weightRows; ++part)
                    m_weightRows[weightRows * term + part][lane] = static_cast<T>(parts[part]);
            }
        }
    }

    /// Of an entry of the flexible axes, among those of all three.
    [[nodiscard]] HWY_INLINE std::size_t placeOf(int entry) const {
        // A flat tool's map never has z.
        if constexpr (Axes == 3 || (Axes == 2 && !Shaped))
            return 3 * (entry / Axes) + entry % Axes;
        else
            return 3 * m_axes[entry / Axes] + m_axes[entry % Axes];
    }

    [[nodiscard]] HWY_INLINE V normalOf(int term, std::size_t place) const {
        return m_weightRows[weightRows * term + EdgeDirections::normalParts[place] - (Shaped ? 0 : weightRows)].get();
    }

    /// EdgeDirections::cuttingStiffness() in each lane.
    [[nodiscard]] HWY_INLINE Matrix stiffnessOf(int term) const {
        const Row<T>* rows = &m_weightRows[weightRows * term];
        Matrix matrix;
        for (int i = 0; i < Axes * Axes; ++i) {
            const std::size_t place = placeOf(i);
            const auto [part, sign] = EdgeDirections::tangentialParts[place];
            matrix[i] = m_machine[KncRow].get() * normalOf(term, place);
            if (sign > 0) matrix[i] = hn::MulAdd(m_machine[KtcRow].get(), rows[part].get(), matrix[i]);
            if (sign < 0) matrix[i] = hn::NegMulAdd(m_machine[KtcRow].get(), rows[part].get(), matrix[i]);
            if (place == 1 || place == 4)
                matrix[i] = hn::MulAdd(m_machine[place == 1 ? KteRow : KneRow].get(),
                                       rows[EdgeDirections::ChipEnds].get(), matrix[i]);
        }
        return matrix;
    }

    static Matrix negatedInverse(const Matrix& m) {
        // The determinant is near 1 unless the step is far too long for the cut, which is then unstable anyway.
        const V least = splat<T>(0.05);
        if constexpr (Axes == 3) {
            Matrix inverse = adjugate(m);
            const V scale = splat<T>(-1) / hn::Max(m[0] * inverse[0] + m[1] * inverse[3] + m[2] * inverse[6], least);
            for (V& entry : inverse) entry = entry * scale;
            return inverse;
        } else if constexpr (Axes == 2) {
            const V scale = splat<T>(1) / hn::Max(m[0] * m[3] - m[1] * m[2], least);
            return {hn::Neg(m[3]) * scale, m[1] * scale, m[2] * scale, hn::Neg(m[0]) * scale};
        } else {
            return {splat<T>(-1) / hn::Max(m[0], least)};
        }
    }

    static void storeProduct(const Matrix& left, const Matrix& right, Row<T>* result) {
#pragma GCC unroll 4
        for (int i = 0; i < Axes * Axes; ++i) {
            V entry = left[i / Axes * Axes] * right[i % Axes];
            for (int k = 1; k < Axes; ++k)
                entry = hn::MulAdd(left[i / Axes * Axes + k], right[k * Axes + i % Axes], entry);
            result[i].set(entry);
        }
    }

    /// The impulse at a node moves the tool, which changes the impulse. That loop is solved here, once for each
    /// probe, so that stepping is explicit.
    void solveNode(std::size_t index) {
        const PeriodGrid::Node& node = m_grid.nodes()[index];
        Matrix loop;
        Matrix damping;
        for (int i = 0; i < Axes * Axes; ++i) {
            loop[i] = splat<T>(i % (Axes + 1) == 0 ? 1 : 0);
            damping[i] = splat<T>(0);
        }
        for (int term = node.firstTerm; term < node.endTerm; ++term) {
            const Matrix stiffness = stiffnessOf(term);

#pragma GCC unroll 4
            for (int i = 0; i < Axes * Axes; ++i) {
                loop[i] = hn::MulAdd(stiffness[i], m_machine[ComplianceRow + i % Axes].get(), loop[i]);
                if constexpr (Damped) {
                    const V rubbing = m_machine[RubbingRow].get() * normalOf(term, placeOf(i));
                    loop[i] = hn::MulAdd(rubbing, m_machine[MobilityRow + i % Axes].get(), loop[i]);
                    damping[i] = damping[i] + rubbing;
                }
            }
        }
        const Matrix inverse = negatedInverse(loop);
        for (int term = node.firstTerm; term < node.endTerm; ++term)
            storeProduct(inverse, stiffnessOf(term), &m_stiffness[term * Axes * Axes]);
        if constexpr (Damped) storeProduct(inverse, damping, &m_damping[index * Axes * Axes]);
    }

    static HWY_INLINE V rowTimes(const Row<T>* row, const Vector& vector) {
        V sum = row[0].get() * vector.x;
        if constexpr (Axes > 1) sum = hn::MulAdd(row[1].get(), vector.y, sum);
        if constexpr (Axes > 2) sum = hn::MulAdd(row[2].get(), vector.z, sum);
        return sum;
    }

    static HWY_INLINE Vector product(const Row<T>* matrix, const Vector& vector) {
        return {rowTimes(matrix, vector), Axes > 1 ? rowTimes(matrix + Axes, vector) : vector.y,
                Axes > 2 ? rowTimes(matrix + 2 * Axes, vector) : vector.z};
    }

    static HWY_INLINE Vector sum(const Vector& first, const Vector& second) {
        return {first.x + second.x, first.y + second.y, first.z + second.z};
    }

    /// `from` less `share` of the rows at `taken`.
    static HWY_INLINE Vector less(const Vector& from, V share, const Row<T>* taken) {
        return {hn::NegMulAdd(share, taken[0].get(), from.x), hn::NegMulAdd(share, taken[Axes / 2].get(), from.y),
                hn::NegMulAdd(share, taken[Axes - 1].get(), from.z)};
    }

    /// Gives a mode its impulse and lets it ring until the next node.
    static HWY_INLINE void ring(const Row<T>* rows, int matrix, V impulse, Row<T>* state, V& position, V& velocity) {
        const V kicked = hn::MulAdd(rows[KickRow].get(), impulse, state[0].get());
        const V before = state[1].get();
        velocity = hn::MulAdd(rows[matrix].get(), kicked, rows[matrix + 1].get() * before);
        position = hn::MulAdd(rows[matrix + 2].get(), kicked, rows[matrix + 3].get() * before);
        state[0].set(velocity);
        state[1].set(position);
    }

    /// Takes `rows` and `state` on to the mode at `end`.
    static HWY_INLINE void ringAxis(const Row<T>*& rows, int stride, int matrix, V impulse, Row<T>*& state,
                                    const Row<T>* end, V& position, V& velocity) {
        ring(rows, matrix, impulse, state, position, velocity);
        for (rows += stride, state += 2; state != end; rows += stride, state += 2) {
            V ownPosition;
            V ownVelocity;
            ring(rows, matrix, impulse, state, ownPosition, ownVelocity);
            position = position + ownPosition;
            if constexpr (Damped) velocity = velocity + ownVelocity;
        }
    }

    /// Goes through the nodes, with the modes' velocities and displacements at the head of `out`. Returns the last
    /// impulse, which they have yet to take. Nearly all the time of learning is spent here.
    template <bool EvenPitch>
    HWY_INLINE Vector cross(const Row<T>* HWY_RESTRICT in, V factor, Row<T>* HWY_RESTRICT out) const {
        const int stride = m_modeRows;
        const Row<T>* machine = m_machine.data();
        const Row<T>* stiffness = m_stiffness.data();
        const Row<T>* damping = m_damping.data();
        const PeriodGrid::Term* terms = m_grid.terms().data();
        const PeriodGrid::Tap* taps = m_grid.taps().data();
        const Row<T>* endOfX = out + 2 * m_axisEnd[0];
        const Row<T>* now = out + 2 * m_modes;
        const Row<T>* before = in + 2 * m_modes;
        Row<T>* written = out + 2 * m_modes;
        const Row<T>* endOfY = Axes == 3 ? out + 2 * m_axisEnd[1] : now;
        const Vector zero{splat<T>(0), splat<T>(0), splat<T>(0)};
        Vector impulse = zero;
        for (const PeriodGrid::Node& node : m_grid.nodes()) {
            Vector position = zero;
            Vector velocity = zero;
            const Row<T>* rows = machine + FirstModeRow;
            Row<T>* state = out;
            const int matrix = RingRow + 4 * node.jump;
            ringAxis(rows, stride, matrix, impulse.x, state, endOfX, position.x, velocity.x);
            if constexpr (Axes > 1) ringAxis(rows, stride, matrix, impulse.y, state, endOfY, position.y, velocity.y);
            if constexpr (Axes > 2) ringAxis(rows, stride, matrix, impulse.z, state, now, position.z, velocity.z);
            if constexpr (EvenPitch) {
                impulse = product(stiffness, less(position, factor, before));
                stiffness += Axes * Axes;
                before += Axes;
            } else {
                impulse = zero;
                for (int term = node.firstTerm; term < node.endTerm; ++term) {
                    Vector past = zero;
                    for (int i = terms[term].firstTap; i < terms[term].endTap; ++i) {
                        const V weight = splat<T>(taps[i].weight);
                        past = taps[i].previousPeriod ? less(past, weight * factor, before + taps[i].node * Axes)
                                                      : less(past, weight, now + taps[i].node * Axes);
                    }
                    impulse = sum(impulse, product(stiffness + term * Axes * Axes, sum(position, past)));
                }
            }
            if constexpr (Damped) {
                impulse = sum(impulse, product(damping, velocity));
                damping += Axes * Axes;
            }
            (written++)->set(hn::MulAdd(machine[ComplianceRow].get(), impulse.x, position.x));
            if constexpr (Axes > 1)
                (written++)->set(hn::MulAdd(machine[ComplianceRow + 1].get(), impulse.y, position.y));
            if constexpr (Axes > 2)
                (written++)->set(hn::MulAdd(machine[ComplianceRow + 2].get(), impulse.z, position.z));
        }
        return impulse;
    }

    const PeriodGrid& m_grid;
    std::span<const ParameterSample> m_machines;
    bool m_tapered;
    int m_modes;
    int m_modeRows;
    int m_machineRows;
    std::array<std::size_t, 3> m_axes{};  ///< The flexible ones.
    std::array<int, 3> m_slots{};         ///< The reverse.
    std::array<int, 3> m_axisEnd{};       ///< Modes are ordered by axis.
    std::vector<T> m_table;               ///< The rows of every machine of the batch.
    std::vector<Row<T>> m_machine;
    std::vector<Row<T>> m_weightRows;
    std::vector<Row<T>> m_stiffness;  ///< For each term: impulse for a unit of chip.
    std::vector<Row<T>> m_damping;    ///< For each node: impulse for a unit of velocity.
    std::vector<Weights> m_weights;
    T m_weightsDepth = 0;
    Row<T> m_weightDepths;
};

}  // namespace lobewise::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
// NOLINTEND(bugprone-implicit-widening-of-multiplication-result)

#endif
