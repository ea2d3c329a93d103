#include "engine/model/parameter_space.h"

#include <algorithm>

#include "engine/base/normal.h"
#include "engine/model/units.h"

namespace lobewise {

const FieldSet& fieldsOf(const Project& project, int mode) {
    if (mode == ParameterId::force) return project.force;
    return project.modes.at(mode);
}

FieldSet& fieldsOf(Project& project, int mode) {
    if (mode == ParameterId::force) return project.force;
    return project.modes.at(mode);
}

Project fixedAt(Project project, std::span<const double> point) {
    const std::vector<ParameterId> ids = ParameterSpace(project).uncertain();
    for (std::size_t i = 0; i < ids.size(); ++i)
        fieldsOf(project, ids[i].mode).quantities[ids[i].field] = Quantity::fixed(point[i]);
    return project;
}

ParameterSpace::ParameterSpace(const Project& project)
    : m_process(&project.process()),
      m_cuttingDiameter(m_process->cuttingDiameterMm(project).value_or(0) * units::mm),
      m_noseRadius(m_process->noseRadiusMm(project) * units::mm) {
    for (int mode = ParameterId::force; mode < std::ssize(project.modes); ++mode) {
        const FieldSet& set = fieldsOf(project, mode);
        const int first = dimension();
        const bool enabled = mode == ParameterId::force || project.modes[mode].enabled;
        if (enabled && mode != ParameterId::force) m_places.emplace_back(mode, project.modes[mode].place);
        for (const auto& [field, quantity] : set.quantities) {
            if (!quantity.uncertain() || !enabled) continue;
            m_uncertain.push_back({mode, field});
            m_priors.emplace_back(quantity, fieldInfo(field).bounds);
        }
        m_groups.push_back({set.nominal(), first, dimension()});
    }

    m_correlated = {project.correlations, m_uncertain};
}

std::vector<ParameterId> ParameterSpace::reported() const {
    std::vector<ParameterId> ids;
    for (int mode = ParameterId::force; mode + 1 < std::ssize(m_groups); ++mode) {
        const Group& group = m_groups[mode + 1];
        ids.insert(ids.end(), m_uncertain.begin() + group.firstUncertain, m_uncertain.begin() + group.endUncertain);
        if (mode == ParameterId::force || group.firstUncertain == group.endUncertain) continue;
        for (const Field field : {Field::Frequency, Field::DampingRatio}) {
            if (std::ranges::find(ids, ParameterId{mode, field}) == ids.end()) ids.push_back({mode, field});
        }
    }
    return ids;
}

std::vector<double> ParameterSpace::fromStandardNormal(std::span<const double> coordinates) const {
    std::vector<double> point = m_correlated.mixed(coordinates);
    for (std::size_t i = 0; i < point.size(); ++i) point[i] = m_priors[i].atScore(point[i]);
    return point;
}

std::vector<double> ParameterSpace::nominalPoint() const {
    std::vector<double> point;
    point.reserve(m_uncertain.size());
    for (const ParameterId& id : m_uncertain) point.push_back(m_groups[id.mode + 1].nominal[id.field]);
    return point;
}

double ParameterSpace::logCorrelation(std::span<const double> point) const {
    if (m_correlated.independent()) return 0;
    std::vector<double> scores(point.size());
    for (std::size_t i = 0; i < point.size(); ++i) scores[i] = normalQuantile(m_priors[i].shareBelow(point[i]));
    return m_correlated.logFactor(scores);
}

double ParameterSpace::logDensity(std::span<const double> point) const {
    double sum = logCorrelation(point);
    for (std::size_t i = 0; i < point.size(); ++i) {
        const TruncatedPrior& prior = m_priors[i];
        const double step = 1e-4 * (prior.quantile(0.75) - prior.quantile(0.25));
        sum += std::log(prior.shareBelow(point[i] + step) - prior.shareBelow(point[i] - step));
    }
    return sum;
}

FieldValues ParameterSpace::valuesOf(int mode, std::span<const double> point) const {
    const Group& group = m_groups[mode + 1];
    FieldValues values = group.nominal;
    for (int i = group.firstUncertain; i < group.endUncertain; ++i) values[m_uncertain[i].field] = point[i];
    if (mode == ParameterId::force) {
        values.completeForce();
        return values;
    }
    values.completeMode();
    // The far tails of priors on mass and damping can combine into a mode outside the physical bounds.
    for (const Field field : {Field::Frequency, Field::DampingRatio}) {
        const Interval bounds = fieldInfo(field).bounds;
        values[field] = std::clamp(values[field], bounds.low, bounds.high);
    }
    return values;
}

double ParameterSpace::value(const ParameterId& id, std::span<const double> point) const {
    return valuesOf(id.mode, point)[id.field];
}

ParameterSample ParameterSpace::machine(std::span<const double> point) const {
    const FieldValues force = valuesOf(ParameterId::force, point);
    ParameterSample machine{.ktc = force[Field::Ktc] * units::nPerMm2,
                            .knc = force[m_process->normalForce()] * units::nPerMm2,
                            .kte = force[Field::Kte] * units::nPerMm,
                            .kne = force[Field::Kne] * units::nPerMm,
                            .processDamping = force[Field::ProcessDamping],
                            .modes = std::vector<Oscillator>(m_places.size())};
    machine.cuttingDiameter = m_cuttingDiameter;
    machine.noseRadius = m_noseRadius;
    for (std::size_t i = 0; i < machine.modes.size(); ++i) {
        const FieldValues values = valuesOf(m_places[i].first, point);
        machine.modes[i].omega = units::turn * values[Field::Frequency];
        machine.modes[i].stiffness = values[Field::Stiffness] * units::nPerUm;
        machine.modes[i].dampingRatio = values[Field::DampingRatio];
        m_process->place(machine.modes[i], m_places[i].second, values);
    }
    return machine;
}

}  // namespace lobewise
