#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "engine/model/correlations.h"
#include "engine/model/parameter_sample.h"

namespace lobewise {

[[nodiscard]] const FieldSet& fieldsOf(const Project& project, int mode);
[[nodiscard]] FieldSet& fieldsOf(Project& project, int mode);

/// The project with every prior replaced by its value at a point of its ParameterSpace.
[[nodiscard]] Project fixedAt(Project project, std::span<const double> point);

/// The uncertain parameters of a valid project. A point is one value for each of them, in the units of the file.
class ParameterSpace {
public:
    explicit ParameterSpace(const Project& project);

    [[nodiscard]] int dimension() const { return static_cast<int>(m_uncertain.size()); }
    [[nodiscard]] const std::vector<ParameterId>& uncertain() const { return m_uncertain; }
    [[nodiscard]] const TruncatedPrior& prior(int index) const { return m_priors[index]; }
    /// The uncertain parameters, and the frequency and damping ratio of every uncertain mode, in the file's order.
    [[nodiscard]] std::vector<ParameterId> reported() const;

    /// Samplers work in coordinates in which the prior is a standard normal, whatever its shape and limits.
    [[nodiscard]] std::vector<double> fromStandardNormal(std::span<const double> coordinates) const;
    [[nodiscard]] std::vector<double> nominalPoint() const;
    /// With each value at the median of its prior.
    [[nodiscard]] ParameterSample medianSample() const {
        return machine(fromStandardNormal(std::vector<double>(m_uncertain.size())));
    }
    /// Of the prior, up to a constant.
    [[nodiscard]] double logDensity(std::span<const double> point) const;
    /// The part of that which comes from correlations.
    [[nodiscard]] double logCorrelation(std::span<const double> point) const;

    [[nodiscard]] ParameterSample machine(std::span<const double> point) const;
    [[nodiscard]] ParameterSample nominalSample() const { return machine(nominalPoint()); }
    /// Any parameter at a point, whether it is given or derived.
    [[nodiscard]] double value(const ParameterId& id, std::span<const double> point) const;

private:
    struct Group {
        FieldValues nominal;
        int firstUncertain = 0;
        int endUncertain = 0;
    };

    [[nodiscard]] FieldValues valuesOf(int mode, std::span<const double> point) const;

    const Process* m_process;
    double m_cuttingDiameter;
    double m_noseRadius;
    std::vector<Group> m_groups;                      ///< The force model, then the modes.
    std::vector<std::pair<int, ModePlace>> m_places;  ///< Of the modes that are switched on, with their indices.
    std::vector<ParameterId> m_uncertain;
    std::vector<TruncatedPrior> m_priors;
    CorrelatedNormals m_correlated{{}, {}};
};

}  // namespace lobewise
