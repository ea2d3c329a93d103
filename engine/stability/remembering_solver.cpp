#include "engine/stability/remembering_solver.h"

#include <bit>
#include <map>
#include <mutex>

namespace lobewise {

namespace {

/// Of every number that a solver reads.
std::uint64_t fingerprintOf(std::span<const ParameterSample> machines) {
    std::uint64_t print = machines.size();
    const auto add = [&](std::initializer_list<double> values) {
        for (const double value : values) {
            print = (print ^ std::bit_cast<std::uint64_t>(value)) * 0x9E3779B97F4A7C15;
            print ^= print >> 29;
        }
    };
    for (const ParameterSample& machine : machines) {
        add({machine.ktc, machine.knc, machine.kte, machine.kne, machine.processDamping,
             static_cast<double>(machine.sample)});
        for (const Oscillator& mode : machine.modes) {
            add({mode.omega, mode.stiffness, mode.dampingRatio, mode.taper});
            if (mode.direction) add({(*mode.direction)[0], (*mode.direction)[1]});
        }
    }
    return print;
}

class RememberingSolver : public Solver {
public:
    explicit RememberingSolver(SolverPtr solver) : m_solver(std::move(solver)) {}

    [[nodiscard]] std::vector<DepthProfile> solve(const StabilityQuery& query,
                                                  std::span<const ParameterSample> machines,
                                                  const TaskControl& control) const override {
        const Key key{fingerprintOf(machines), query.speedRpm, query.depths.low, query.depths.high};
        {
            const std::scoped_lock lock(m_mutex);
            for (auto [entry, end] = m_answers.equal_range(key); entry != end; ++entry) {
                if (entry->second.first == query.geometry) return entry->second.second;
            }
        }
        std::vector<DepthProfile> profiles = m_solver->solve(query, machines, control);
        const std::scoped_lock lock(m_mutex);
        m_profiles += profiles.size();
        if (m_profiles > mostProfiles) {
            m_answers.clear();
            m_profiles = profiles.size();
        }
        m_answers.emplace(key, std::pair(query.geometry, profiles));
        return profiles;
    }
    [[nodiscard]] double cost(const StabilityQuery& query, const ParameterSample& machine) const override {
        return m_solver->cost(query, machine);
    }
    [[nodiscard]] bool seesFeed() const override { return m_solver->seesFeed(); }
    [[nodiscard]] std::size_t batchSize(const StabilityQuery& query, const ParameterSample& machine) const override {
        return m_solver->batchSize(query, machine);
    }

private:
    static constexpr std::size_t mostProfiles = 150000;
    using Key = std::tuple<std::uint64_t, double, double, double>;

    SolverPtr m_solver;
    mutable std::mutex m_mutex;
    mutable std::multimap<Key, std::pair<decltype(StabilityQuery::geometry), std::vector<DepthProfile>>> m_answers;
    mutable std::size_t m_profiles = 0;
};

}  // namespace

SolverPtr remembering(SolverPtr solver) {
    return std::make_shared<RememberingSolver>(std::move(solver));
}

}  // namespace lobewise
