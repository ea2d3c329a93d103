#pragma once

#include "engine/results/analysis.h"
#include "engine/results/modal_fit.h"

namespace lobewise {

/// Machines that stand for the prior of an analysis, or for its posterior.
struct ModalSamples {
    ParameterSample typical;  ///< With the values as entered, or with the posterior's median of each.
    std::vector<ParameterSample> samples;

    [[nodiscard]] static ModalSamples of(const Analysis& analysis, bool learned, std::size_t count);
    /// From below the lowest mode to above the highest, leaving out those that hardly show.
    [[nodiscard]] Interval spanHz() const;
};

/// A receptance, in um/N.
struct ReceptanceCurve {
    std::vector<double> frequenciesHz;
    std::vector<double> real;
    std::vector<double> imaginary;
    std::vector<double> size;

    /// Evenly spaced, and close together at each peak, however narrow it is.
    [[nodiscard]] static ReceptanceCurve of(const ParameterSample& machine, Axis axis, Interval spanHz);
    [[nodiscard]] static ReceptanceCurve of(const TapRecord& tap, Interval spanHz);
    void add(double hz, std::complex<double> umN);
};

/// The 5, 50 and 95 % points of the size of the samples' receptances, in um/N.
[[nodiscard]] std::vector<double> sizesAt(std::span<const ParameterSample> samples, Axis axis, double hz);

/// The project with each uncertain value at the median of its posterior.
[[nodiscard]] Project medianProject(const Analysis& analysis);

/// The project's modes that lie where the tap test was made, as entered.
[[nodiscard]] std::vector<FittedMode> modesUnder(const TapRecord& tap, const Project& project);

}  // namespace lobewise
