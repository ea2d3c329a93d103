#include "engine/milling/physics/time_domain/time_domain_kernel.h"

#include <algorithm>
#include <memory>

#include "engine/stability/flush_denormals.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/milling/physics/time_domain/time_domain_kernel.cpp"
#include <hwy/foreach_target.h>

#include "engine/milling/physics/time_domain/lane_group-inl.h"

HWY_BEFORE_NAMESPACE();
namespace lobewise::HWY_NAMESPACE {
namespace {

/// Hands probes to lanes, and runs the lanes window by window.
class Runner {
public:
    Runner(const CutSchedule& schedule, std::span<const ParameterSample> machines, const Patience& patience,
           const TaskControl& control)
        : m_schedule(schedule),
          m_machines(machines),
          m_control(control),
          m_judge(schedule, patience),
          m_findPeriods(patience.settleWindows > 0),
          m_xModes(std::ranges::count(machines.front().modes, Axis::X, &Oscillator::axis)),
          m_firstZ(m_xModes + std::ranges::count(machines.front().modes, Axis::Y, &Oscillator::axis)) {
        const std::size_t modes = machines.front().modes.size();
        for (const ParameterSample& machine : machines) {
            for (const Axis axis : allAxes)
                std::ranges::copy_if(machine.modes, std::back_inserter(m_modes),
                                     [&](const Oscillator& mode) { return mode.axis == axis; });
            for (const int steps : schedule.gapSteps) {
                for (const Oscillator& mode : std::span(m_modes).last(modes))
                    std::ranges::transform(ringing(mode, steps * schedule.stepSeconds),
                                           m_ringing.emplace_back().begin(),
                                           [](double entry) { return static_cast<float>(entry); });
            }
        }
    }

    std::vector<RunOutcome> run(std::span<const Probe> probes) {
        [[maybe_unused]] const FlushDenormals flush;
        m_probes = probes;
        m_next = 0;
        m_outcomes.assign(probes.size(), {-1, 1});
        addGroups((probes.size() + LaneGroup::lanes - 1) / LaneGroup::lanes);
        for (std::vector<LaneGroup*> busy; fillLanes(busy);) {
            runWindow(busy);
            for (std::size_t slot = 0; slot < m_slots.size(); ++slot) judge(slot);
        }
        return m_outcomes;
    }

private:
    static constexpr std::size_t idle = -1;

    struct Slot {
        RunJudge judge;
        std::size_t probe = idle;
        int windows = 0;
        bool kicked = false;
    };

    void addGroups(std::size_t wanted) {
        // Many modes or slices give a step enough work of its own, and more groups would only crowd the cache.
        const std::vector<Oscillator>& modes = m_machines.front().modes;
        const std::size_t most = modes.size() + m_schedule.slices > 12 ? 1 : LaneGroup::mostGroups;
        while (m_groups.size() < std::min(wanted, most))
            m_groups.emplace_back(m_schedule, modes.size(), m_xModes, m_firstZ);
        m_slots.resize(m_groups.size() * LaneGroup::lanes, Slot{m_judge});
    }

    /// False once no group is busy.
    bool fillLanes(std::vector<LaneGroup*>& busy) {
        busy.clear();
        for (std::size_t index = 0; index < m_groups.size(); ++index) {
            LaneGroup& group = m_groups[index];
            LaneGroup::Floats periodsRun;
            bool any = false;
            for (std::size_t lane = 0; lane < LaneGroup::lanes; ++lane) {
                Slot& slot = m_slots[index * LaneGroup::lanes + lane];
                if (slot.probe == idle) load(slot, group, lane);
                if (slot.probe == idle) continue;

                periodsRun[lane] = static_cast<float>(slot.windows * m_schedule.windowPeriods);
                any = true;
            }
            if (!any) continue;
            group.startWindow(periodsRun);
            busy.push_back(&group);
        }
        return !busy.empty();
    }

    void load(Slot& slot, LaneGroup& group, std::size_t lane) {
        while (m_next < m_probes.size() && m_probes[m_next].depth <= 0) ++m_next;  // No cut, so stable.
        if (m_next == m_probes.size()) return;
        const Probe& probe = m_probes[m_next];
        const std::size_t modes = m_machines.front().modes.size();
        const std::size_t entries = modes * m_schedule.gapSteps.size();
        group.load(lane, m_machines[probe.machine], std::span(m_modes).subspan(probe.machine * modes, modes),
                   std::span(m_ringing).subspan(probe.machine * entries, entries), probe.depth);
        slot.judge.restart();
        slot.probe = m_next++;
        slot.windows = 0;
        slot.kicked = false;
    }

    void runWindow(const std::vector<LaneGroup*>& groups) {
        const std::size_t modes = m_machines.front().modes.size();
        if (!m_schedule.edge.flat() || m_firstZ < modes)
            runWindowWith<0, 0>(groups);
        else if (modes == 2 && m_xModes == 1)
            runWindowWith<1, 1>(groups);
        else if (modes == 1 && m_xModes == 1)
            runWindowWith<1, 0>(groups);
        else
            runWindowWith<LaneGroup::anyNumber, LaneGroup::anyNumber>(groups);
    }

    /// With neither, it is for any edge and any modes.
    template <int xModes, int yModes>
    HWY_NOINLINE void runWindowWith(std::span<LaneGroup* const> groups) {
        for (int period = 0; period < m_schedule.windowPeriods; ++period) {
            m_control.throwIfCancelled();
            for (LaneGroup* group : groups) group->startPeriod();
            std::size_t checkpoint = 0;
            for (const CutNode& node : m_schedule.nodes) {
                if (node.checkpoint) {
                    for (LaneGroup* group : groups) group->compare(checkpoint);
                    if (m_findPeriods && checkpoint + 1 == static_cast<std::size_t>(m_schedule.checkpoints))
                        std::ranges::for_each(groups, &LaneGroup::keepSample);
                    ++checkpoint;
                }
                if constexpr (xModes == 0) {
                    for (LaneGroup* group : groups) group->stepShaped(node);
                } else {
                    LaneGroup::step<xModes, yModes>(groups, node);
                }
            }
        }
    }

    void judge(std::size_t index) {
        Slot& slot = m_slots[index];
        if (slot.probe == idle) return;
        ++slot.windows;
        LaneGroup& group = m_groups[index / LaneGroup::lanes];
        const std::size_t lane = index % LaneGroup::lanes;
        const WindowReading reading = group.reading(lane, m_probes[slot.probe].depth);
        if (!slot.kicked) {
            slot.kicked = m_judge.started(slot.windows, reading);
            if (slot.kicked) group.kick(lane, m_judge.kick());
            return;
        }
        if (!slot.judge.add(reading)) return;
        const double growth = slot.judge.growth();
        RunOutcome& outcome = m_outcomes[slot.probe] = {growth, growth < 0 ? 1 : 0};
        if (m_findPeriods && growth >= 0 && growth != RunJudge::blownUp) {
            const std::vector<std::array<double, 2>> samples = group.samples(lane);
            outcome.period = repeatsEvery(samples, m_judge.threshold());
            outcome.turnsPerPeriod = turnsPerSample(samples);
            // The mean size of a sine, unless it is sampled at its peaks.
            outcome.metric = std::sqrt(reading.meanSquare) * (outcome.period == 2 ? 1 : 2 / std::numbers::pi);
        }
        group.unload(lane);
        slot.probe = idle;
    }

    const CutSchedule& m_schedule;
    std::span<const ParameterSample> m_machines;
    const TaskControl& m_control;
    RunJudge m_judge;
    bool m_findPeriods;
    std::size_t m_xModes;
    std::size_t m_firstZ;

    std::vector<Oscillator> m_modes;              ///< By machine, and then by axis.
    std::vector<std::array<float, 4>> m_ringing;  ///< By machine, gap and mode.
    std::vector<LaneGroup> m_groups;
    std::vector<Slot> m_slots;

    std::span<const Probe> m_probes;
    std::size_t m_next = 0;
    std::vector<RunOutcome> m_outcomes;
};

}  // namespace

RunFunction makeRunner(const CutSchedule& schedule, std::span<const ParameterSample> machines, const Patience& patience,
                       const TaskControl& control) {
    return std::bind_front(&Runner::run, std::make_shared<Runner>(schedule, machines, patience, control));
}

}  // namespace lobewise::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lobewise {

HWY_EXPORT(makeRunner);

RunFunction makeTimeDomainKernel(const CutSchedule& schedule, std::span<const ParameterSample> machines,
                                 const Patience& patience, const TaskControl& control) {
    return HWY_DYNAMIC_DISPATCH(makeRunner)(schedule, machines, patience, control);
}

}  // namespace lobewise
#endif
