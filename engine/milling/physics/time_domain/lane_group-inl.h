// Included once for each instruction set, hence Highway's toggling guard.
#if defined(LOBEWISE_LANE_GROUP_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LOBEWISE_LANE_GROUP_INL_H
#undef LOBEWISE_LANE_GROUP_INL_H
#else
#define LOBEWISE_LANE_GROUP_INL_H
#endif

#include "engine/milling/physics/time_domain/run_judge.h"
#include "engine/stability/lanes-inl.h"

#define LOBEWISE_LANE_LAMBDA HWY_ATTR __attribute__((always_inline))

HWY_BEFORE_NAMESPACE();
namespace lobewise::HWY_NAMESPACE {

/// One vector of simulated cuts that share a schedule. PlainRun is the same for one cut, and easier to read.
class LaneGroup {
public:
    using Floats = Row<float>;
    using V = hn::Vec<Floats::Tag>;
    static constexpr std::size_t lanes = Floats::lanes;
    static constexpr std::size_t keptPeriods = 32;
    static constexpr std::size_t mostGroups = 4;
    static constexpr int anyNumber = -1;

    LaneGroup(const CutSchedule& schedule, std::size_t modes, std::size_t xModes, std::size_t firstZ)
        : m_schedule(schedule),
          m_pieces(schedule.pieces.data()),
          m_modeCount(modes),
          m_xModes(xModes),
          m_firstZ(firstZ),
          m_modes(modes),
          m_ringing(schedule.gapSteps.size() * modes),
          m_earlier(schedule.checkpoints * modes),
          m_walls(schedule.walls),
          m_heights(schedule.slices),
          m_slopes(schedule.slices) {}

    /// `ringing` is by gap and then by mode. Modes are ordered by axis, here and in `modes`.
    void load(std::size_t lane, const ParameterSample& machine, std::span<const Oscillator> modes,
              std::span<const std::array<float, 4>> ringing, double depth) {
        m_full.ktc[lane] = static_cast<float>(machine.ktc);
        m_full.knc[lane] = static_cast<float>(machine.knc);
        m_full.kte[lane] = static_cast<float>(machine.kte);
        m_full.kne[lane] = static_cast<float>(machine.kne);
        m_full.rubbing[lane] = static_cast<float>(machine.processDamping / m_schedule.cuttingSpeed);
        for (Floats& gain : m_halfGain) gain[lane] = 0;
        for (std::size_t i = 0; i < modes.size(); ++i) {
            m_modes[i].place[lane] = m_modes[i].speed[lane] = 0;
            m_modes[i].gain[lane] =
                static_cast<float>(m_schedule.stepSeconds * modes[i].shareOver(depth) / modes[i].mass());
            m_modes[i].inverseOmega[lane] = static_cast<float>(1 / modes[i].omega);
            m_halfGain[static_cast<std::size_t>(modes[i].axis)][lane] += m_modes[i].gain[lane] / 2;
        }
        for (std::size_t i = 0; i < ringing.size(); ++i) {
            for (std::size_t entry = 0; entry < 4; ++entry) m_ringing[i][entry][lane] = ringing[i][entry];
        }
        for (int slice = 0; slice < m_schedule.slices; ++slice) {
            const CutSchedule::Chord chord = m_schedule.chordOf(slice, depth);
            m_heights[slice][lane] = static_cast<float>(chord.length);
            m_slopes[slice].sine[lane] = static_cast<float>(chord.sine);
            m_slopes[slice].cosine[lane] = static_cast<float>(chord.cosine);
            m_slopes[slice].inverseSine[lane] = static_cast<float>(1 / chord.sine);
        }
        m_fresh[lane] = 1;
        m_regenerating[lane] = m_schedule.teethAlike ? 0 : 1;
    }

    /// An idle lane cuts nothing, so that it cannot blow up or hold up the others.
    void unload(std::size_t lane) {
        for (Floats& height : m_heights) height[lane] = 0;
        for (ModeLanes& mode : m_modes) mode.place[lane] = mode.speed[lane] = 0;
    }

    void kick(std::size_t lane, double size) {
        m_regenerating[lane] = 1;
        for (ModeLanes& mode : m_modes) mode.place[lane] += static_cast<float>(size / std::sqrt(m_modes.size()));
    }

    /// `periodsRun` is how far each lane is.
    void startWindow(const Floats& periodsRun) {
        m_periodsRun = periodsRun;
        m_squares.set(zero());
        m_removed.set(zero());
        m_slices = m_schedule.slices;
        while (m_slices > 0 && hn::AllTrue(Floats::Tag(), m_heights[m_slices - 1].get() == zero())) --m_slices;
        const auto fresh = m_fresh.get() > zero();
        if (hn::AllFalse(Floats::Tag(), fresh)) return;
        m_now = m_full;
        for (Floats& wall : m_walls) wall.set(hn::IfThenZeroElse(fresh, wall.get()));
        for (std::array<Floats, 2>& earlier : m_earlier) {
            for (Floats& part : earlier) part.set(hn::IfThenZeroElse(fresh, part.get()));
        }
        m_fresh.set(zero());
    }

    /// As RunJudge::entered().
    void startPeriod() {
        if (m_schedule.teethAlike) return;
        m_periodsRun.set(m_periodsRun.get() + splat<float>(1));
        const V share =
            hn::Min(m_periodsRun.get() * splat<float>(1.0 / (RunJudge::entryWindows * m_schedule.windowPeriods)),
                    splat<float>(1));
        const V entered = share * share * (all(3) - share - share);
        for (Floats Coefficients::* const member :
             {&Coefficients::ktc, &Coefficients::knc, &Coefficients::kte, &Coefficients::kne, &Coefficients::rubbing})
            (m_now.*member).set((m_full.*member).get() * entered);
    }

    /// Takes all groups through a node. With the numbers of modes known at compile time, the loops over them vanish.
    template <int xModes, int yModes>
    static HWY_INLINE void step(std::span<LaneGroup* const> groups, const CutNode& node) {
        const std::size_t firstY = xModes == anyNumber ? groups[0]->m_xModes : xModes;
        const std::size_t end = yModes == anyNumber ? groups[0]->m_modeCount : xModes + yModes;
        if (node.endPiece != node.firstPiece + 1) {
            for (LaneGroup* group : groups)
                group->push(firstY, end, node.gap,
                            group->forceOfMany(node, group->motionOf(0, firstY), group->motionOf(firstY, end)));
        } else if (xModes != anyNumber && groups.size() == mostGroups) {
            stepOnePiece<mostGroups>({groups[0], groups[1], groups[2], groups[3]}, node, firstY, end);
        } else {
            for (LaneGroup* group : groups) stepOnePiece<1>({group}, node, firstY, end);
        }
    }

    /// The same for an edge of any shape, and modes in all three axes.
    HWY_INLINE void stepShaped(const CutNode& node) {
        const std::array motion{motionOf(0, m_xModes), motionOf(m_xModes, m_firstZ), motionOf(m_firstZ, m_modeCount)};
        std::array force{zero(), zero(), zero()};
        std::array<V, 9> loop;
        loop.fill(zero());
        V removed = m_removed.get();
        for (int i = node.firstPiece; i < node.endPiece && m_pieces[i].slice < m_slices; ++i) {
            const EdgePiece& piece = m_pieces[i];
            const Slope& slope = m_slopes[piece.slice];
            const std::array normal{slope.sine.get() * all(piece.sine), slope.sine.get() * all(piece.cosine),
                                    hn::Neg(slope.cosine.get())};
            const V reach =
                hn::MulAdd(motion[0].place, normal[0],
                           hn::MulAdd(motion[1].place, normal[1],
                                      hn::MulAdd(motion[2].place, normal[2], slope.sine.get() * all(piece.runout))));
            const V chip = chipAt(piece.wall, reach, slope.sine.get() * all(piece.feed));
            const V length = m_heights[piece.slice].get() * all(piece.share);
            const V area = length * hn::Max(chip, zero());
            const V width = length * contactOf(chip, slope.inverseSine.get() * all(piece.contactSlope));
            removed = removed + area;
            const V tangential = hn::MulAdd(m_now.ktc.get(), area, m_now.kte.get() * width);
            const V pressing = hn::MulAdd(m_now.knc.get(), area, m_now.kne.get() * width);
            force[0] = hn::NegMulAdd(tangential, all(piece.cosine), force[0]);
            force[1] = hn::MulAdd(tangential, all(piece.sine), force[1]);
            for (std::size_t row = 0; row < 3; ++row) {
                force[row] = hn::NegMulAdd(pressing, normal[row], force[row]);
                for (std::size_t column = row; column < 3; ++column)
                    loop[3 * row + column] = hn::MulAdd(width * normal[row], normal[column], loop[3 * row + column]);
            }
        }
        m_removed.set(removed);
        loop = {loop[0], loop[1], loop[2], loop[1], loop[4], loop[5], loop[2], loop[5], loop[8]};
        for (std::size_t i = 0; i < loop.size(); ++i) {
            const V damping = m_now.rubbing.get() * loop[i];
            force[i / 3] = hn::NegMulAdd(damping, motion[i % 3].speed, force[i / 3]);
            loop[i] = hn::MulAdd(damping, m_halfGain[i % 3].get(), all(i % 4 == 0 ? 1 : 0));
        }
        const std::array<V, 9> inverse = adjugate(loop);
        const V scale = all(1) / (loop[0] * inverse[0] + loop[1] * inverse[3] + loop[2] * inverse[6]);
        const std::array<std::size_t, 4> firsts{0, m_xModes, m_firstZ, m_modeCount};
        for (std::size_t row = 0; row < 3; ++row)
            pushModes(firsts[row], firsts[row + 1], &m_ringing[node.gap * m_modeCount],
                      scale * (inverse[3 * row] * force[0] + inverse[3 * row + 1] * force[1] +
                               inverse[3 * row + 2] * force[2]));
    }

    void compare(std::size_t checkpoint) {
        V squares = m_squares.get();
        std::array<Floats, 2>* earlier = &m_earlier[checkpoint * m_modes.size()];
        for (const ModeLanes& mode : m_modes) {
            const V place = mode.place.get() - (*earlier)[0].get();
            const V speed = (mode.speed.get() - (*earlier)[1].get()) * mode.inverseOmega.get();
            squares = hn::MulAdd(place, place, hn::MulAdd(speed, speed, squares));
            *earlier++ = {mode.place, mode.speed};
        }
        m_squares.set(squares);
    }

    void keepSample() {
        m_sample = (m_sample + 1) % keptPeriods;
        m_samples[m_sample][0].set(motionOf(0, m_xModes).place);
        m_samples[m_sample][1].set(motionOf(m_xModes, m_modes.size()).place);
    }

    [[nodiscard]] WindowReading reading(std::size_t lane, double depth) const {
        const double periods = m_schedule.windowPeriods;
        return {m_squares[lane] / (periods * m_schedule.checkpoints),
                m_removed[lane] / (periods * m_schedule.steadyRemoval(depth))};
    }

    /// Oldest first.
    [[nodiscard]] std::vector<std::array<double, 2>> samples(std::size_t lane) const {
        std::vector<std::array<double, 2>> kept;
        for (std::size_t i = 1; i <= keptPeriods; ++i) {
            const std::array<Floats, 2>& sample = m_samples[(m_sample + i) % keptPeriods];
            kept.push_back({sample[0][lane], sample[1][lane]});
        }
        return kept;
    }

private:
    struct Coefficients {
        Floats ktc;
        Floats knc;
        Floats kte;
        Floats kne;
        Floats rubbing;
    };
    struct ModeLanes {
        Floats place;
        Floats speed;
        Floats gain;  ///< The speed that a unit force adds in a step.
        Floats inverseOmega;
    };
    /// Of a slice, as in CutSchedule::Chord.
    struct Slope {
        Floats sine;
        Floats cosine;
        Floats inverseSine;
    };

    struct Motion {
        V place;
        V speed;
    };
    struct Force {
        V x;
        V y;
    };
    struct Chip {
        V area;
        V width;  ///< Of the contact.
    };
    using Ringing = std::array<Floats, 4>;

    static HWY_INLINE V zero() { return hn::Zero(Floats::Tag()); }
    static HWY_INLINE V all(float value) { return hn::Set(Floats::Tag(), value); }

    [[nodiscard]] HWY_INLINE Motion motionOf(std::size_t first, std::size_t end) const {
        if (first == end) return {zero(), zero()};
        Motion sum{m_modes[first].place.get(), m_modes[first].speed.get()};
        for (std::size_t i = first + 1; i < end; ++i)
            sum = {sum.place + m_modes[i].place.get(), sum.speed + m_modes[i].speed.get()};
        return sum;
    }

    /// How far a tooth reaches beyond the wall, which it then leaves behind.
    HWY_INLINE V chipAt(int place, V reach, V feed) {
        Floats& stored = m_walls[place];
        const V wall = hn::IfThenElse(m_regenerating.get() > zero(), stored.get(), reach) - feed;
        stored.set(hn::Max(reach, wall));
        return reach - wall;
    }

    static HWY_INLINE V contactOf(V chip, V slope) {
        return hn::Min(hn::Max(hn::MulAdd(chip, slope, all(0.5F)), zero()), all(1));
    }

    HWY_INLINE Chip cut(const EdgePiece& piece, const Motion& x, const Motion& y) {
        const V reach = hn::MulAdd(x.place, all(piece.sine), hn::MulAdd(y.place, all(piece.cosine), all(piece.runout)));
        const V chip = chipAt(piece.wall, reach, all(piece.feed));
        const V height = m_heights[piece.slice].get() * all(piece.share);
        return {height * hn::Max(chip, zero()), height * contactOf(chip, all(piece.contactSlope))};
    }

    /// What cut() and forceOfMany() come to for one piece, which damps along its own normal only. Each line waits long
    /// for the one before, so it is written out for all groups before the next: they fill that time.
    template <std::size_t count>
    static HWY_INLINE void stepOnePiece(const std::array<LaneGroup*, count> groups, const CutNode& node,
                                        std::size_t firstY, std::size_t end) {
        const EdgePiece& piece = groups[0]->m_pieces[node.firstPiece];
        const V sine = all(piece.sine);
        const V cosine = all(piece.cosine);
        const int wall = piece.wall;
        const int slice = piece.slice;
        const int gap = node.gap;
        struct Work {
            V chip;
            V width;
            V tangential;
            V normal;
            V rubbing;
        };
        std::array<Work, count> work;  // NOLINT(cppcoreguidelines-pro-type-member-init): each is set before it is read.
        const auto each = [&](const auto& line) LOBEWISE_LANE_LAMBDA {
#pragma GCC unroll 4
            for (std::size_t i = 0; i < count; ++i) line(*groups[i], work[i]);
        };
        each([&](LaneGroup& group, Work& own) LOBEWISE_LANE_LAMBDA {
            own.chip = hn::MulAdd(group.motionOf(0, firstY).place, sine,
                                  hn::MulAdd(group.motionOf(firstY, end).place, cosine, all(piece.runout)));
        });
        each([&](LaneGroup& group, Work& own)
                 LOBEWISE_LANE_LAMBDA { own.chip = group.chipAt(wall, own.chip, all(piece.feed)); });
        each([&](LaneGroup& /*group*/, Work& own)
                 LOBEWISE_LANE_LAMBDA { own.width = contactOf(own.chip, all(piece.contactSlope)); });
        each([&](LaneGroup& group, Work& own) LOBEWISE_LANE_LAMBDA {
            const V height = group.m_heights[slice].get() * all(piece.share);
            own.chip = height * hn::Max(own.chip, zero());
            own.width = height * own.width;
        });
        each([&](LaneGroup& group, Work& own) LOBEWISE_LANE_LAMBDA {
            const Coefficients& now = group.m_now;
            group.m_removed.set(group.m_removed.get() + own.chip);
            own.tangential = hn::MulAdd(now.ktc.get(), own.chip, now.kte.get() * own.width);
            own.normal = hn::MulAdd(now.knc.get(), own.chip, now.kne.get() * own.width);
            own.rubbing = now.rubbing.get() * own.width;
        });
        each([&](LaneGroup& group, Work& own) LOBEWISE_LANE_LAMBDA {
            const V gainX = group.m_halfGain[0].get();
            const V gainY = group.m_halfGain[1].get();
            const V inward = hn::MulAdd(
                (gainY - gainX) * (sine * cosine), own.tangential,
                hn::MulAdd(group.motionOf(0, firstY).speed, sine, group.motionOf(firstY, end).speed * cosine));
            own.normal = hn::MulAdd(own.rubbing, inward, own.normal) /
                         hn::MulAdd(own.rubbing, hn::MulAdd(gainX, sine * sine, gainY * (cosine * cosine)), all(1));
        });
        each([&](LaneGroup& group, Work& own) LOBEWISE_LANE_LAMBDA {
            group.push(firstY, end, gap,
                       {hn::NegMulSub(own.normal, sine, own.tangential * cosine),
                        hn::NegMulAdd(own.normal, cosine, own.tangential * sine)});
        });
    }

    HWY_INLINE Force forceOfMany(const CutNode& node, const Motion& x, const Motion& y) {
        V removed = m_removed.get();
        V areaSin = zero();
        V areaCos = zero();
        V edgeSin = zero();
        V edgeCos = zero();
        V sinSin = zero();
        V sinCos = zero();
        V cosCos = zero();
        for (int i = node.firstPiece; i < node.endPiece && m_pieces[i].slice < m_slices; ++i) {
            const V sine = all(m_pieces[i].sine);
            const V cosine = all(m_pieces[i].cosine);
            const Chip chip = cut(m_pieces[i], x, y);
            const V widthSin = chip.width * sine;
            const V widthCos = chip.width * cosine;
            removed = removed + chip.area;
            areaSin = hn::MulAdd(chip.area, sine, areaSin);
            areaCos = hn::MulAdd(chip.area, cosine, areaCos);
            edgeSin = edgeSin + widthSin;
            edgeCos = edgeCos + widthCos;
            sinSin = hn::MulAdd(widthSin, sine, sinSin);
            sinCos = hn::MulAdd(widthSin, cosine, sinCos);
            cosCos = hn::MulAdd(widthCos, cosine, cosCos);
        }
        m_removed.set(removed);
        const auto tangential = [&](V area, V edge)
                                    HWY_ATTR { return hn::MulAdd(m_now.ktc.get(), area, m_now.kte.get() * edge); };
        const auto normal = [&](V area, V edge)
                                HWY_ATTR { return hn::MulAdd(m_now.knc.get(), area, m_now.kne.get() * edge); };
        const V xx = m_now.rubbing.get() * sinSin;
        const V xy = m_now.rubbing.get() * sinCos;
        const V yy = m_now.rubbing.get() * cosCos;
        const V forceX = hn::NegMulSub(
            xx, x.speed, hn::MulAdd(xy, y.speed, tangential(areaCos, edgeCos) + normal(areaSin, edgeSin)));
        const V forceY = hn::NegMulAdd(
            xy, x.speed, hn::NegMulAdd(yy, y.speed, tangential(areaSin, edgeSin) - normal(areaCos, edgeCos)));
        const V a = hn::MulAdd(xx, m_halfGain[0].get(), all(1));
        const V b = xy * m_halfGain[1].get();
        const V c = xy * m_halfGain[0].get();
        const V d = hn::MulAdd(yy, m_halfGain[1].get(), all(1));
        const V inverse = all(1) / hn::MulSub(a, d, b * c);
        return {hn::MulSub(d, forceX, b * forceY) * inverse, hn::MulSub(a, forceY, c * forceX) * inverse};
    }

    HWY_INLINE void push(std::size_t firstY, std::size_t end, int gap, const Force& force) {
        const Ringing* ringing = &m_ringing[gap * end];
        pushModes(0, firstY, ringing, force.x);
        pushModes(firstY, end, ringing, force.y);
    }

    HWY_INLINE void pushModes(std::size_t first, std::size_t end, const Ringing* ringing, V force) {
        ModeLanes* modes = m_modes.data();
        for (std::size_t i = first; i < end; ++i) {
            const V place = modes[i].place.get();
            const V speed = hn::MulAdd(modes[i].gain.get(), force, modes[i].speed.get());
            modes[i].place.set(hn::MulAdd(ringing[i][1].get(), speed, ringing[i][0].get() * place));
            modes[i].speed.set(hn::MulAdd(ringing[i][3].get(), speed, ringing[i][2].get() * place));
        }
    }

    std::array<Floats, 3> m_halfGain;
    Coefficients m_full;
    Coefficients m_now;  ///< Scaled by how far the cut is entered.
    Floats m_periodsRun;
    Floats m_squares;
    Floats m_removed;
    Floats m_fresh;
    Floats m_regenerating;
    std::array<std::array<Floats, 2>, keptPeriods> m_samples;

    const CutSchedule& m_schedule;
    const EdgePiece* m_pieces;
    std::size_t m_modeCount;
    std::size_t m_xModes;
    std::size_t m_firstZ;
    std::size_t m_sample = 0;
    int m_slices = 0;  ///< That any lane reaches.
    std::vector<ModeLanes> m_modes;
    std::vector<Ringing> m_ringing;
    std::vector<std::array<Floats, 2>> m_earlier;
    std::vector<Floats> m_walls;
    std::vector<Floats> m_heights;  ///< Along the edge.
    std::vector<Slope> m_slopes;
};

}  // namespace lobewise::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
