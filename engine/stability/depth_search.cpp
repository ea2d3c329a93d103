#include "engine/stability/depth_search.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lobewise {
namespace {

struct Reading {
    double depth;
    double growth;

    [[nodiscard]] bool stable() const { return growth < 0; }
};

double zeroOfLine(const Reading& a, const Reading& b) {
    return a.depth - a.growth * (b.depth - a.depth) / (b.growth - a.growth);
}

/// The readings of one machine, by depth, and what they leave open.
class Column {
public:
    explicit Column(std::size_t expected) { m_readings.reserve(expected); }

    void add(const Reading& reading) {
        auto place = m_readings.end();
        while (place != m_readings.begin() && (place - 1)->depth > reading.depth) --place;
        m_readings.insert(place, reading);
    }

    [[nodiscard]] double topGrowth() const { return m_readings.back().growth; }

    void askForProbes(int machine, const DepthSearchOptions& options, std::vector<Probe>& probes) const {
        const auto chatter = std::ranges::find_if_not(m_readings, &Reading::stable);
        const double limit = chatter == m_readings.end() ? m_readings.back().depth : chatter->depth;
        for (std::size_t i = 0; i + 1 < m_readings.size(); ++i) {
            const Reading& low = m_readings[i];
            const Reading& high = m_readings[i + 1];
            const double width = high.depth - low.depth;
            const bool coarse = low.depth < limit && width * options.stepsBelowLimit > limit * 1.001;
            const bool changes = low.stable() != high.stable();
            if (coarse ||
                (!changes && width > options.thinnestIsland * high.depth && (nearMiss(i) || nearMiss(i + 1)))) {
                probes.push_back({machine, low.depth + width / 2});
            } else if (changes) {
                if (const std::optional<double> depth = nextInBracket(i, options)) probes.push_back({machine, *depth});
            }
        }
    }

    [[nodiscard]] DepthProfile profile() const {
        DepthProfile result{m_readings.front().stable(), {}};
        for (std::size_t i = 0; i + 1 < m_readings.size(); ++i) {
            if (m_readings[i].stable() != m_readings[i + 1].stable())
                result.transitions.push_back({zeroOfLine(m_readings[i], m_readings[i + 1]), {}});
        }
        return result;
    }

private:
    /// Whether growth turns back at this reading, so close to zero that it may have crossed between readings.
    [[nodiscard]] bool nearMiss(std::size_t i) const {
        if (i == 0 || i + 1 == m_readings.size()) return false;
        const double sign = m_readings[i].stable() ? -1 : 1;
        const double gap = sign * m_readings[i].growth;
        const double before = sign * m_readings[i - 1].growth - gap;
        const double after = sign * m_readings[i + 1].growth - gap;
        return before > 0 && after > 0 && gap < 2 * (before + after);
    }

    /// Growth has corners where another multiplier takes over, so the line across a bracket is trusted only when
    /// a line through the readings beside it points to the same depth.
    [[nodiscard]] std::optional<double> nextInBracket(std::size_t i, const DepthSearchOptions& options) const {
        const Interval bracket{m_readings[i].depth, m_readings[i + 1].depth};
        const double allowed = options.tolerance * bracket.high;
        if (bracket.width() < 2 * allowed) return std::nullopt;

        const double across = zeroOfLine(m_readings[i], m_readings[i + 1]);
        double beside = std::numeric_limits<double>::infinity();
        const auto consider = [&](std::size_t first) {
            const double zero = zeroOfLine(m_readings[first], m_readings[first + 1]);
            if (std::abs(zero - across) < std::abs(beside - across)) beside = zero;
        };
        if (i > 0) consider(i - 1);
        if (i + 2 < m_readings.size()) consider(i + 1);

        if (std::abs(beside - across) < allowed && bracket.width() < options.widestBracket * allowed)
            return std::nullopt;
        if (!bracket.contains(beside)) return bracket.low + bracket.width() / 2;
        const double edge = bracket.width() / 8;
        return std::clamp((across + beside) / 2, bracket.low + edge, bracket.high - edge);
    }

    std::vector<Reading> m_readings;
};

class Search {
public:
    Search(int machines, const DepthSearchOptions& options, const GrowthFunction& growth)
        : m_options(options), m_growthOf(growth) {
        m_columns.reserve(machines);
        for (int i = 0; i < machines; ++i) m_columns.emplace_back(options.scanSteps + 12);
    }

    void scan(Interval depths) {
        const int steps =
            std::max(1, static_cast<int>(std::ceil(m_options.scanSteps * depths.width() / depths.high - 1e-9)));
        std::vector<int> open = allMachines();
        for (int step = 0; step <= steps; ++step) {
            for (const int machine : open) m_probes.push_back({machine, depths.low + depths.width() * step / steps});
            if (std::isinf(m_options.hopelessGrowth)) continue;
            readProbes();
            std::erase_if(open, [&](int machine) { return m_columns[machine].topGrowth() > m_options.hopelessGrowth; });
        }
        readProbes();
    }

    void refine() {
        constexpr int mostRounds = 80;
        std::vector<int> open = allMachines();
        for (int round = 0; round < mostRounds && !open.empty(); ++round) {
            for (const int machine : open) m_columns[machine].askForProbes(machine, m_options, m_probes);
            open.clear();
            for (const Probe& probe : m_probes) {
                if (open.empty() || open.back() != probe.machine) open.push_back(probe.machine);
            }
            readProbes();
        }
    }

    [[nodiscard]] std::vector<DepthProfile> profiles() const {
        std::vector<DepthProfile> result;
        result.reserve(m_columns.size());
        for (const Column& column : m_columns) result.push_back(column.profile());
        return result;
    }

private:
    [[nodiscard]] std::vector<int> allMachines() const {
        std::vector<int> machines(m_columns.size());
        std::iota(machines.begin(), machines.end(), 0);
        return machines;
    }

    void readProbes() {
        if (m_probes.empty()) return;
        m_growth.resize(m_probes.size());
        m_growthOf(m_probes, m_growth);
        for (std::size_t i = 0; i < m_probes.size(); ++i)
            m_columns[m_probes[i].machine].add({m_probes[i].depth, m_growth[i]});
        m_probes.clear();
    }

    const DepthSearchOptions& m_options;
    const GrowthFunction& m_growthOf;
    std::vector<Column> m_columns;
    std::vector<Probe> m_probes;
    std::vector<double> m_growth;
};

}  // namespace

std::vector<DepthProfile> searchDepths(int machines, Interval depths, const DepthSearchOptions& options,
                                       const GrowthFunction& growth) {
    Search search(machines, options, growth);
    search.scan(depths);
    search.refine();
    return search.profiles();
}

}  // namespace lobewise
