#include "engine/service/force_regression.h"

#include <set>

#include "engine/base/decompositions.h"
#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/model/material_force.h"
#include "engine/service/import_checks.h"
#include "engine/service/job_rules.h"

namespace lobewise {
namespace {

Eigen::VectorXd signedForces(const std::vector<MeanForce>& cuts, const std::array<double, 2>& signs) {
    Eigen::VectorXd forces(2 * cuts.size());
    for (Eigen::Index i = 0; i < std::ssize(cuts); ++i)
        forces.segment<2>(2 * i) << signs[0] * cuts[i].xN, signs[1] * cuts[i].yN;
    return forces;
}

/// A dynamometer feels the force on the workpiece, along axes of its own. Only cutting coefficients above 0, with the
/// tangential one the larger, tell which signs are right.
std::array<double, 2> signsFor(const Eigen::MatrixXd& design, const std::vector<MeanForce>& cuts, Messages& warnings) {
    std::vector<std::array<double, 2>> possible;
    for (const std::array<double, 2>& signs : {std::array{1.0, 1.0}, {-1.0, -1.0}, {-1.0, 1.0}, {1.0, -1.0}}) {
        const Eigen::VectorXd values = leastSquares(design, signedForces(cuts, signs));
        if (values(1) > 0 && values(1) < 1.5 * values(0)) possible.push_back(signs);
    }
    if (possible.empty())
        throw InputError(
            {},
            translate("Engine",
                      "these forces give no coefficients above 0. Check x and y, the direction and the radial depth"));
    if (possible.front() != std::array{1.0, 1.0})
        warnings.push_back(translate("Engine", "The sign of %1 was turned, to give the force on the tool.")
                               .arg(possible[0][0] > 0   ? "Fy"
                                    : possible[0][1] > 0 ? "Fx"
                                                         : "Fx, Fy"));
    if (possible.size() > 1)
        warnings.push_back(translate(
            "Engine",
            "At this radial depth, other signs of the forces would fit too. Check the axes, or measure in a slot."));
    return possible.front();
}

ForceFit regressed(const Project& project, const std::vector<MeanForce>& cuts) {
    const ForceDesign model = jobRulesOf(project).forceDesign(project, cuts);
    Eigen::MatrixXd design(model.rows.size(), 4);
    for (Eigen::Index i = 0; i < design.rows(); ++i) design.row(i) = Eigen::RowVector4d::Map(model.rows[i].data());
    ForceFit fit{.measured = cuts, .fitted = cuts};
    const Eigen::VectorXd forces = signedForces(cuts, signsFor(design, cuts, fit.warnings));
    if (model.signsAreFree) fit.warnings.clear();
    const Eigen::VectorXd values = leastSquares(design, forces);
    const Eigen::VectorXd fitted = design * values;
    for (Eigen::Index i = 0; i < std::ssize(cuts); ++i) {
        std::tie(fit.measured[i].xN, fit.measured[i].yN) = std::pair(forces(2 * i), forces(2 * i + 1));
        std::tie(fit.fitted[i].xN, fit.fitted[i].yN) = std::pair(fitted(2 * i), fitted(2 * i + 1));
    }
    // With few cuts the scatter itself is in doubt: this is the variance of Student's t.
    const double freedom = static_cast<double>(forces.size()) - 4;
    Eigen::MatrixXd covariance = solveSymmetric(design.transpose() * design, Eigen::MatrixXd::Identity(4, 4)) *
                                 (forces - fitted).squaredNorm() / std::max(freedom - 2, 0.5);
    covariance.diagonal() += (0.05 * values).cwiseAbs2() + Eigen::Vector4d::Constant(1e-4);
    for (Eigen::Index i = 0; i < values.size(); ++i) {
        if (std::ranges::count(project.process().forceKeys(), model.fields.at(i)) == 0) continue;
        fit.force.quantities[model.fields.at(i)] =
            Quantity::normal(roundToDigits(std::max(values(i), 0.0), 4), roundToDigits(std::sqrt(covariance(i, i)), 2));
        for (Eigen::Index j = 0; j < i; ++j) {
            const double value =
                std::round(990 * covariance(i, j) / std::sqrt(covariance(i, i) * covariance(j, j))) / 1000;
            if (value != 0)
                fit.correlations.push_back({{.field = model.fields.at(j)}, {.field = model.fields.at(i)}, value});
        }
    }
    if ((forces - fitted).norm() > 0.15 * forces.norm())
        fit.warnings.push_back(translate(
            "Engine",
            "The forces do not lie on straight lines. A cut may have chattered, or the dynamometer drifted."));
    append(fit.warnings, checkForce(project, fit.force));
    return fit;
}

std::vector<MeanForce> withArc(std::vector<MeanForce> cuts, double radialDepthMm, MillingDirection direction) {
    for (MeanForce& cut : cuts) {
        cut.radialDepthMm = cut.radialDepthMm.value_or(radialDepthMm);
        cut.direction = cut.direction.value_or(direction);
    }
    return cuts;
}

/// The square of how many usual spreads the coefficients of these cuts lie from the project's, or from those of any
/// metal.
double strangeness(const Project& project, const std::vector<MeanForce>& cuts) {
    try {
        FieldValues found = regressed(project, cuts).force.nominal();
        FieldValues expected = project.force.nominal();
        found.completeForce();
        const bool known = !project.force.quantities.empty();
        if (known) expected.completeForce();
        return std::pow((found[Field::Beta] - (known ? expected[Field::Beta] : 68)) / 12, 2) +
               (known ? std::pow(std::log(found[Field::Ks] / expected[Field::Ks]) / 0.4, 2) : 0);
    } catch (const InputError&) {
        return HUGE_VAL;
    }
}

}  // namespace

ForceFit fitForces(const Project& project, const std::vector<MeanForce>& cuts) {
    std::set<double> feeds;
    for (const MeanForce& cut : cuts) feeds.insert(cut.feedPerToothMm);
    if (feeds.size() < 3)
        throw InputError("feed_per_tooth_mm", translate("Engine", "needs at least three different feeds"));
    const std::optional<double> slotMm = project.process().widestCutMm(project);
    if (!slotMm) return regressed(project, cuts);
    const Engagement own = project.engagement();
    const std::vector<MeanForce> assumed = withArc(cuts, own.radialDepthMm, own.direction);
    const std::vector<MeanForce> slots = withArc(cuts, *slotMm, own.direction);
    if (assumed != slots && strangeness(project, slots) + 1 < strangeness(project, assumed))
        throw InputError(optionName("width"),
                         translate("Engine",
                                   "the table does not give the width of its cuts, and they look like slots, not like "
                                   "the project's %1. Give the width; a slot is %2")
                             .length(own.radialDepthMm)
                             .length(*slotMm));
    ForceFit fit = regressed(project, assumed);
    if (assumed != slots)
        fit.warnings.push_back(
            translate("Engine", "The table does not give the width of its cuts, so it is taken as the project's, %1.")
                .length(own.radialDepthMm));
    if (std::ranges::any_of(cuts, [&](const MeanForce& cut) {
            return !cut.direction && cut.radialDepthMm.value_or(*slotMm) < *slotMm;
        }))
        fit.warnings.push_back(
            translate("Engine", "The table does not give the direction of its cuts, so it is taken as the project's."));
    return fit;
}

void applyForceFit(Project& project, const ForceFit& fit, const std::string& name) {
    FieldSet force = fit.force;
    if (project.force.has(Field::ProcessDamping))
        force.quantities[Field::ProcessDamping] = project.force.quantities.at(Field::ProcessDamping);
    replaceForce(project, force);
    project.correlations.insert(project.correlations.end(), fit.correlations.begin(), fit.correlations.end());
    project.meanForces = {name, fit.measured, fit.fitted};
    for (std::vector<MeanForce>* cuts : {&project.meanForces->measured, &project.meanForces->fitted}) {
        for (MeanForce& cut : *cuts)
            std::tie(cut.xN, cut.yN) = std::pair(roundToDigits(cut.xN, 6), roundToDigits(cut.yN, 6));
    }
}

}  // namespace lobewise
