#pragma once

#include <cstdint>
#include <memory>

#include "engine/model/project.h"
#include "engine/results/depth_profile.h"
#include "engine/results/solver_choice.h"

namespace lobewise {

/// All that decides what a library holds.
struct LibraryPlan {
    Project setup;  ///< As setupOf() gives it.
    SolverKind solver = SolverKind::Floquet;
    double zeroOrderBelowRpm = 0;
    int grid = 0;  ///< Values of each uncertain parameter.
    std::vector<double> speedsRpm;
    std::size_t samples = 0;
    std::size_t blockSize = 1;  ///< Samples solved together. Their neighbours sway the last digits, so it is fixed.

    /// A little deeper than the range, so that a cut near its top has a margin.
    [[nodiscard]] Interval depthsMm() const { return {0, 1.25 * setup.range.depthMm.high}; }
    [[nodiscard]] SolverChoice solverChoice() const;
    /// Throws an InputError that names the first key in which the project's set-up differs.
    void requireSetup(const Project& project) const;
    bool operator==(const LibraryPlan&) const = default;
};

/// The project without all that has no effect on a stability map: name, cuts, references, speeds.
[[nodiscard]] Project setupOf(const Project& project);

/// Part `index`, from 0, of `count` nearly equal runs of samples.
struct Shard {
    std::size_t index = 0;
    std::size_t count = 1;

    [[nodiscard]] std::size_t first(std::size_t samples) const { return samples * index / count; }
    [[nodiscard]] std::size_t end(std::size_t samples) const { return samples * (index + 1) / count; }
    bool operator==(const Shard&) const = default;
};

/// Stability maps of the samples of a ParameterGrid, or of a shard of them, packed.
///
/// For each sample and speed, a byte holds twice the number of transitions, plus 1 if the bottom is stable. Each
/// transition follows as two bytes, low first: its depth in 65535ths of the deepest.
class MapLibrary {
public:
    MapLibrary(LibraryPlan plan, Shard shard) : m_plan(std::move(plan)), m_shard(shard), m_starts{0} {}

    [[nodiscard]] const LibraryPlan& plan() const { return m_plan; }
    [[nodiscard]] const Shard& shard() const { return m_shard; }
    [[nodiscard]] std::size_t firstSample() const { return m_shard.first(m_plan.samples); }
    /// After the last one that it holds so far.
    [[nodiscard]] std::size_t endSample() const {
        return firstSample() + (m_starts.size() - 1) / m_plan.speedsRpm.size();
    }
    [[nodiscard]] bool complete() const { return endSample() == m_shard.end(m_plan.samples); }

    [[nodiscard]] DepthProfile profile(std::size_t sample, std::size_t speed) const;
    [[nodiscard]] std::string_view packed(std::size_t firstSample, std::size_t endSample) const;

    /// The profiles are by sample, then by speed.
    [[nodiscard]] std::string pack(std::span<const DepthProfile> profiles) const;
    /// Takes the next samples. False, with nothing taken, unless the bytes are whole maps that fit the shard.
    [[nodiscard]] bool append(std::string_view packed);

private:
    LibraryPlan m_plan;
    Shard m_shard;
    std::string m_bytes;
    std::vector<std::uint32_t> m_starts;  ///< Of each profile, and the end.
};

using LibraryPtr = std::shared_ptr<const MapLibrary>;

}  // namespace lobewise
