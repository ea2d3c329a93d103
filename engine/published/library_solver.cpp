#include "engine/published/library_solver.h"

#include <algorithm>

#include "engine/model/units.h"

namespace lobewise {

namespace {

class LibrarySolver : public Solver {
public:
    LibrarySolver(const LibraryPtr& library, SolverPtr fallback)
        : m_library(library),
          m_geometry(makeQuery(library->plan().setup, 1, {}).geometry),
          m_fallback(std::move(fallback)) {}

    [[nodiscard]] std::vector<DepthProfile> solve(const StabilityQuery& query,
                                                  std::span<const ParameterSample> machines,
                                                  const TaskControl& control) const override {
        const std::optional<std::size_t> speed = speedOf(query);
        if (!speed) return m_fallback->solve(query, machines, control);
        std::vector<DepthProfile> profiles;
        profiles.reserve(machines.size());
        for (const ParameterSample& machine : machines) profiles.push_back(m_library->profile(machine.sample, *speed));
        return profiles;
    }

    [[nodiscard]] double cost(const StabilityQuery& query, const ParameterSample& machine) const override {
        return speedOf(query) ? 1e-7 : m_fallback->cost(query, machine);
    }

    /// It holds the maps of one feed.
    [[nodiscard]] bool seesFeed() const override { return true; }

private:
    [[nodiscard]] std::optional<std::size_t> speedOf(const StabilityQuery& query) const {
        const std::vector<double>& speeds = m_library->plan().speedsRpm;
        const auto found = std::ranges::lower_bound(speeds, query.speedRpm);
        if (found == speeds.end() || *found != query.speedRpm || query.geometry != m_geometry ||
            query.depths.high > m_library->plan().depthsMm().high * units::mm)
            return std::nullopt;
        return found - speeds.begin();
    }

    LibraryPtr m_library;
    Geometry m_geometry;
    SolverPtr m_fallback;
};

}  // namespace

SolverPtr makeLibrarySolver(const LibraryPtr& library, SolverPtr fallback) {
    return std::make_shared<LibrarySolver>(library, std::move(fallback));
}

}  // namespace lobewise
