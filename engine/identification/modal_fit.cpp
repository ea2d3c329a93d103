#include "engine/identification/modal_fit.h"

#include <algorithm>

#include "engine/base/decompositions.h"
#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/statistics.h"

namespace lobewise {
namespace {

using FittedModes = std::vector<FittedMode>;

/// The points of a measurement that are fitted, with their weights.
class ModalProblem {
public:
    struct Point {
        double hz;
        std::complex<double> value;
        double noise;
        double weight;
    };

    explicit ModalProblem(std::vector<Point> points) : m_points(std::move(points)) {}

    [[nodiscard]] const std::vector<Point>& points() const { return m_points; }

    [[nodiscard]] double cost(const FittedModes& modes) const {
        double sum = 0;
        for (const Point& point : m_points)
            sum += std::norm(point.weight * (point.value - receptanceOf(modes, point.hz)));
        return sum;
    }

    /// Levenberg and Marquardt's method on the logarithms, so that no value can turn negative.
    [[nodiscard]] FittedModes solved(FittedModes modes) const {
        double least = cost(modes);
        double caution = 1e-3;
        for (int round = 0; round < 60; ++round) {
            const auto [curvature, slope] = normalEquations(modes);
            const double before = least;
            for (; caution < 1e8; caution *= 5) {
                Eigen::MatrixXd damped = curvature;
                damped.diagonal() =
                    (1 + caution) * curvature.diagonal().array() + 1e-14 * curvature.diagonal().maxCoeff();
                const FittedModes trial = moved(modes, solveSymmetric(damped, slope));
                if (const double now = cost(trial); now < least) {
                    modes = trial;
                    least = now;
                    caution /= 8;
                    break;
                }
            }
            if (least >= (1 - 1e-6) * before) break;
        }
        return modes;
    }

    /// The misfit is not noise but what the modes leave out, so it counts as a few errors and not as one at each point.
    void addErrors(FittedModes& modes) const {
        Eigen::MatrixXd curvature = normalEquations(modes).first;
        curvature.diagonal() *= 1 + 1e-9;
        const Eigen::MatrixXd covariance =
            solveSymmetric(curvature, Eigen::MatrixXd::Identity(curvature.rows(), curvature.rows())) * cost(modes) /
            std::min(static_cast<double>(m_points.size()), 40.0);
        for (Eigen::Index i = 0; i < covariance.rows(); ++i)
            modes[i / 3].errors.at(i % 3) = std::min(std::sqrt(std::abs(covariance(i, i))), i % 3 == 0 ? 0.1 : 0.6);
    }

    /// From the depth and the width of the dip in the imaginary part that `modes` leave at a point.
    [[nodiscard]] FittedMode guessAt(std::size_t index, const FittedModes& modes) const {
        const auto dip = [&](std::size_t i) {
            return (receptanceOf(modes, m_points[i].hz) - m_points[i].value).imag();
        };
        const double depth = std::max(dip(index), 0.05 * std::abs(m_points[index].value) + 1e-18);
        std::size_t low = index;
        std::size_t high = index;
        while (low > 0 && dip(low) > depth / 2) --low;
        while (high + 1 < m_points.size() && dip(high) > depth / 2) ++high;
        const double dampingRatio =
            std::clamp((m_points[high].hz - m_points[low].hz) / (2 * m_points[index].hz), 0.001, 0.15);
        return {m_points[index].hz, 1 / (2 * dampingRatio * depth), dampingRatio};
    }

private:
    [[nodiscard]] std::pair<Eigen::MatrixXd, Eigen::VectorXd> normalEquations(const FittedModes& modes) const {
        Eigen::MatrixXd jacobian(2 * m_points.size(), 3 * modes.size());
        Eigen::VectorXd misses(jacobian.rows());
        for (Eigen::Index row = 0; row < misses.size(); row += 2) {
            const Point& point = m_points[row / 2];
            std::complex<double> miss = point.weight * point.value;
            for (Eigen::Index column = 0; column < jacobian.cols(); column += 3) {
                const FittedMode& mode = modes[column / 3];
                const double ratio = point.hz / mode.frequencyHz;
                const std::complex<double> value = mode.receptance(point.hz);
                const std::complex<double> square = point.weight * mode.stiffness * value * value;
                const std::complex<double> viscous(0, 2 * mode.dampingRatio * ratio);
                const std::array slopes{square * (viscous - 2 * ratio * ratio), -point.weight * value,
                                        -square * viscous};
                for (Eigen::Index i = 0; i < 3; ++i)
                    jacobian.block<2, 1>(row, column + i) << slopes.at(i).real(), slopes.at(i).imag();
                miss -= point.weight * value;
            }
            misses.segment<2>(row) << miss.real(), miss.imag();
        }
        return {jacobian.transpose() * jacobian, jacobian.transpose() * misses};
    }

    [[nodiscard]] static FittedModes moved(FittedModes modes, const Eigen::VectorXd& step) {
        for (Eigen::Index i = 0; i < step.size(); i += 3) {
            FittedMode& mode = modes[i / 3];
            mode.frequencyHz *= std::exp(std::clamp(step(i), -0.05, 0.05));
            mode.stiffness = std::clamp(mode.stiffness * std::exp(std::clamp(step(i + 1), -1.0, 1.0)), 1e2, 1e12);
            mode.dampingRatio = std::clamp(mode.dampingRatio * std::exp(std::clamp(step(i + 2), -1.0, 1.0)), 2e-5, 0.3);
        }
        return modes;
    }

    std::vector<Point> m_points;
};

/// At each point, from how rough the curve is around it.
std::vector<double> noiseOf(const Frf& frf) {
    constexpr std::size_t stretch = 12;
    const std::vector<std::complex<double>>& values = frf.values;
    std::vector<double> rough(values.size() - 2);
    for (std::size_t i = 0; i < rough.size(); ++i)
        rough[i] = std::abs(values[i] - 2.0 * values[i + 1] + values[i + 2]) / 2;
    std::vector<double> noise(values.size());
    for (std::size_t i = 0; i < noise.size(); ++i) {
        const std::size_t first = std::min(i - std::min(i, stretch), rough.size() - 1);
        noise[i] = percentile({&rough[first], &rough[std::min(i + stretch, rough.size() - 1)] + 1}, 0.4);
    }
    return noise;
}

ModalProblem problemOf(const Frf& frf, double fromHz) {
    const std::vector<double> noise = noiseOf(frf);
    std::vector<ModalProblem::Point> points;
    double peak = 1e-30;
    for (std::size_t i = 0; i < noise.size(); ++i) {
        // A long record is thinned where its lines are far closer than any mode is wide.
        if (frf.frequenciesHz[i] < fromHz ||
            (noise.size() > 4000 && !points.empty() && frf.frequenciesHz[i] < 1.0004 * points.back().hz))
            continue;
        const double doubt =
            frf.coherence.empty() ? 0 : std::max(0.8 - frf.coherence[i], 0.0) * std::abs(frf.values[i]);
        points.push_back({frf.frequenciesHz[i], frf.values[i], noise[i] + doubt, 0});
        if (points.back().noise < 0.1 * std::abs(frf.values[i])) peak = std::max(peak, std::abs(frf.values[i]));
    }
    for (ModalProblem::Point& point : points) point.weight = 1 / std::hypot(0.05 * peak, 3 * point.noise);
    return ModalProblem(points);
}

/// Adds modes at the deepest dips left in the band, until those are small beside the band's own.
void addModes(const ModalProblem& problem, Interval bandHz, FittedModes& modes, const JobControl& control) {
    constexpr double smallest = 0.08;
    const std::vector<ModalProblem::Point>& points = problem.points();
    std::vector<bool> tried(points.size());
    const auto deepest = [&](const FittedModes& fitted) {
        std::pair<double, std::size_t> best{0, 0};
        for (std::size_t i = 1; i + 1 < points.size(); ++i) {
            const double dip = (receptanceOf(fitted, points[i].hz) - points[i].value).imag();
            if (!tried[i] && bandHz.contains(points[i].hz) && dip > 5 * points[i].noise &&
                -points[i].value.imag() > dip / 2)
                best = std::max(best, {dip, i});
        }
        return best;
    };
    const double largest = deepest({}).first;
    for (int attempt = 0; attempt < 16; ++attempt) {
        control.throwIfCancelled();
        const auto [dip, index] = deepest(modes);
        if (dip <= smallest * largest) return;
        const FittedMode guess = problem.guessAt(index, modes);
        FittedModes trial = modes;
        trial.push_back(guess);
        trial = problem.solved(trial);
        if (problem.cost(trial) < 0.9 * problem.cost(modes)) modes = trial;
        for (std::size_t i = 0; i < points.size(); ++i)
            tried[i] = tried[i] || std::abs(points[i].hz / guess.frequencyHz - 1) < guess.dampingRatio / 2;
    }
}

/// Each starts at the deepest dip within 2 % of its pick.
FittedModes pickedModes(const ModalProblem& problem, const std::vector<double>& peaksHz) {
    const std::vector<ModalProblem::Point>& points = problem.points();
    FittedModes modes;
    for (const double hz : peaksHz) {
        if (hz < points.front().hz || hz > points.back().hz)
            throw InputError("--peaks", translate("Engine", "%1 Hz is outside the sound part of the FRF").arg(hz));
        double reach = 0.02;
        for (const double other : peaksHz) reach = other == hz ? reach : std::min(reach, std::abs(other / hz - 1) / 3);
        const auto nearest = std::ranges::min_element(points, {}, [&](const ModalProblem::Point& point) {
            const double apart = std::abs(point.hz / hz - 1);
            return apart < reach ? std::pair(0.0, point.value.imag()) : std::pair(apart, 0.0);
        });
        modes.push_back(problem.guessAt(nearest - points.begin(), {}));
    }
    return modes;
}

}  // namespace

double soundFromHz(const Frf& receptance) {
    const std::vector<double> noise = noiseOf(receptance);
    const auto size = [&](std::size_t i) { return std::abs(receptance.values[i]); };
    // Below its first mode a receptance is smooth, and level or rising.
    std::size_t first = 0;
    const std::size_t last = noise.size() / 4;
    for (std::size_t run = 0; first + run < last && run < std::max<std::size_t>(12, first / 2);) {
        const std::size_t i = first + run;
        const bool sound = noise[i] < 0.15 * size(i) && size(i) < 1.5 * size(i + i / 4 + 2);
        first = sound ? first : i + 1;
        run = sound ? run + 1 : 0;
    }
    return receptance.frequenciesHz[first];
}

std::vector<FittedMode> refitModes(const Frf& receptance, std::vector<FittedMode> start) {
    std::vector<ModalProblem::Point> points;
    points.reserve(receptance.values.size());
    for (std::size_t i = 0; i < receptance.values.size(); ++i)
        points.push_back({receptance.frequenciesHz[i], receptance.values[i], 0, 1e6});
    return ModalProblem(points).solved(std::move(start));
}

ModalFit fitModes(const Frf& receptance, const ModalFitOptions& options, const JobControl& control) {
    const double fromHz =
        std::min(soundFromHz(receptance), options.peaksHz.empty() ? INFINITY : 0.7 * std::ranges::min(options.peaksHz));
    const Interval sound{fromHz, receptance.frequenciesHz.back()};
    ModalFit fit{.bandHz = {std::max(options.bandHz.low, sound.low), std::min(options.bandHz.high, sound.high)}};
    if (fit.bandHz.width() <= 0)
        throw InputError("--band",
                         translate("Engine", "the FRF is sound only from %1 to %2 Hz").arg(sound.low).arg(sound.high));
    if (options.peaksHz.size() > 30)
        throw InputError("--peaks", translate("Engine", "holds %1 entries; the limit is %2")
                                        .arg(static_cast<double>(options.peaksHz.size()))
                                        .arg(30));
    const ModalProblem problem = problemOf(receptance, fromHz);
    if (options.peaksHz.empty()) {
        addModes(problem, sound, fit.modes, control);
        const auto inBand = [&](const FittedMode& mode) { return fit.bandHz.contains(mode.frequencyHz); };
        if (std::ranges::none_of(fit.modes, inBand)) addModes(problem, fit.bandHz, fit.modes, control);
    } else {
        fit.modes = problem.solved(pickedModes(problem, options.peaksHz));
    }
    if (!fit.modes.empty()) problem.addErrors(fit.modes);
    const double largest = fit.modes.empty() ? 0 : std::ranges::max(fit.modes, {}, &FittedMode::peak).peak();
    std::erase_if(fit.modes, [&](const FittedMode& mode) {
        if (!options.peaksHz.empty() || fit.bandHz.contains(mode.frequencyHz)) return false;
        if (mode.peak() > largest / 2)
            fit.warnings.push_back(
                translate("Engine", "A flexible mode at %1 Hz lies outside the band, and is left out.")
                    .arg(roundToDigits(mode.frequencyHz, 4)));
        return true;
    });
    if (fit.modes.empty())
        throw InputError(receptance.name, translate("Engine",
                                                    "shows no mode between %1 and %2 Hz. It must be measured where the "
                                                    "hammer strikes; or pick the peaks yourself")
                                              .arg(fit.bandHz.low)
                                              .arg(fit.bandHz.high));
    std::ranges::sort(fit.modes, {}, &FittedMode::frequencyHz);

    double missed = 0;
    double measured = 1e-300;
    for (const ModalProblem::Point& point : problem.points()) {
        if (!fit.bandHz.contains(point.hz)) continue;
        missed += std::norm(point.weight * (point.value - receptanceOf(fit.modes, point.hz)));
        measured += std::norm(point.weight * point.value);
    }
    fit.misfit = std::sqrt(missed / measured);
    if (fit.misfit > 0.3)
        fit.warnings.push_back(
            translate("Engine",
                      "The modes miss the measurement by %1 %. It may be no driving point, or need more peaks.")
                .arg(std::round(100 * fit.misfit)));
    return fit;
}

}  // namespace lobewise
