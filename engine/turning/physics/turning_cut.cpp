#include "engine/turning/physics/turning_cut.h"

#include <algorithm>

namespace lobewise {
namespace {

/// Without the care for infinities that makes the library's division slow.
std::complex<double> inverse(std::complex<double> z) {
    return std::conj(z) / (z.real() * z.real() + z.imag() * z.imag());
}

}  // namespace

TurningCut::TurningCut(const ParameterSample& machine, double speedRpm) : m_delay(units::minute / speedRpm) {
    m_terms.reserve(machine.modes.size());
    for (const Oscillator& mode : machine.modes)
        m_terms.push_back({gainOf(machine, mode), mode.omega, mode.decayRate()});
}

double TurningCut::gainOf(const ParameterSample& machine, const Oscillator& mode) {
    const auto [feed, cutting] = mode.direction.value();
    return feed * (machine.knc * feed + machine.ktc * cutting) / mode.mass();
}

TurningCut::Transfer TurningCut::transferAt(Complex s) const {
    Transfer sum;
    for (const Term& term : m_terms) {
        const Complex response = inverse(term.denominator(s));
        sum.value += term.gain * response;
        sum.slope -= 2 * term.gain * (s + term.decayRate) * response * response;
    }
    return sum;
}

std::optional<Pole> TurningCut::poleNear(const Pole& start, double depth) const {
    Complex s = start.s;
    // On 1/H, which is smooth at the modes. Steps stay below the spacing of the roots, so that a near one is found.
    for (int i = 0; i < 60; ++i) {
        const auto [value, slope] = transferAt(s);
        const Complex stiffness = inverse(value);
        const Complex delayed = std::exp(-s * m_delay);
        Complex step =
            (stiffness + depth * (1.0 - delayed)) * inverse(depth * m_delay * delayed - slope * stiffness * stiffness);
        const double size = std::sqrt(std::norm(step));
        if (!std::isfinite(size)) break;
        if (size * m_delay > 1) step /= size * m_delay;
        s -= step;
        if (size < 1e-10 * std::abs(s.imag()) + 1e-9) return Pole{{s.real(), std::abs(s.imag())}};
    }
    return std::nullopt;
}

Pole TurningCut::dominantPole(double depth) const {
    std::optional<Pole> best;
    const auto consider = [&](const std::optional<Pole>& pole) {
        if (pole && (!best || pole->s.real() > best->s.real())) best = pole;
    };
    const double spacing = units::turn / m_delay;
    for (const Term& term : m_terms) {
        const Pole open = Pole::of(term.omega / units::turn, term.decayRate / term.omega);
        // A mode that the cut does not excite keeps its pole, which 1/H cannot show.
        if (std::abs(term.gain) * depth < 1e-9 * term.omega * term.decayRate) consider(open);
        consider(poleNear({open.s * (1 + 1e-9)}, depth));
        const double reach = 2 * spacing + 3 * term.decayRate + 1.5 * std::abs(term.gain) * depth / term.omega;
        const double step = std::max(spacing / 6, reach / 4000);
        for (double omega = std::max(term.omega - reach, step / 2); omega < term.omega + reach; omega += step)
            consider(poleNear({{0, omega}}, depth));
    }
    return best.value_or(
        Pole::of(m_terms.front().omega / units::turn, m_terms.front().decayRate / m_terms.front().omega));
}

TurningCut::Complex TurningCut::residual(Complex s, Complex regeneration, const ParameterSample& scales) const {
    Complex product = 1;
    Complex sum = 0;
    for (std::size_t i = 0; i < m_terms.size(); ++i) {
        const double scale = 1 / (scales.modes[i].omega * scales.modes[i].omega);
        const Complex factor = scale * m_terms[i].denominator(s);
        sum = sum * factor + scale * m_terms[i].gain * product;
        product *= factor;
    }
    return product + regeneration * sum;
}

std::vector<Interval> TurningCut::bandsFor(double topDepth) const {
    // A crossing at depth a has Re H = -1 / (2 a), so one of the n terms reaches at least an nth of that. With
    // u = omega^2 - mode^2, a term's real part is -gain u / (u^2 + 4 decay^2 omega^2).
    const double level = 1 / (2 * topDepth * static_cast<double>(m_terms.size()));
    std::vector<Interval> bands;
    for (const Term& term : m_terms) {
        const double middle = (term.gain / level - 4 * term.decayRate * term.decayRate) / 2;
        const double square = middle * middle - std::pow(2 * term.decayRate * term.omega, 2);
        const double centre = term.omega * term.omega + middle;
        if (square > 0 && centre + std::sqrt(square) > 0)
            bands.push_back(
                {std::sqrt(std::max(centre - std::sqrt(square), 0.0)), std::sqrt(centre + std::sqrt(square))});
    }
    std::ranges::sort(bands, {}, &Interval::low);
    return bands;
}

double TurningCut::phaseMiss(double omega) const {
    Complex value;
    for (const Term& term : m_terms) value += term.gain * inverse(term.denominator({0, omega}));
    return value.real() * std::cos(omega * m_delay / 2) + value.imag() * std::sin(omega * m_delay / 2);
}

double TurningCut::smoothStepAt(double omega) const {
    double step = INFINITY;
    for (const Term& term : m_terms)
        step = std::min(step, 0.6 * std::max(term.decayRate, 0.7 * std::abs(omega - term.omega)));
    return step;
}

std::vector<Crossing> TurningCut::crossings(double topDepth) const {
    std::vector<Crossing> found;
    double omega = 0;
    for (const Interval& band : bandsFor(topDepth))
        omega = addCrossings({std::max(omega, band.low), band.high}, topDepth, found);
    return found;
}

std::optional<Crossing> TurningCut::firstCrossing(double topDepth) const {
    // No crossing at a frequency is shallower than -1 / (2 Re H) there, so the most promising stretches go first.
    struct Stretch {
        Interval omegas;
        double level;
    };
    std::vector<Stretch> stretches;
    double omega = 0;
    for (const Interval& band : bandsFor(topDepth)) {
        omega = std::max(omega, band.low);
        for (double level = transferAt({0, omega}).value.real(); omega < band.high;) {
            const double from = std::exchange(omega, omega + smoothStepAt(omega) / 2);
            const double before = std::exchange(level, transferAt({0, omega}).value.real());
            if (std::min(before, level) < 0) stretches.push_back({{from, omega}, std::min(before, level)});
        }
    }
    std::ranges::sort(stretches, {}, &Stretch::level);

    constexpr double dip = 1.1;  // Within a stretch, below its ends.
    std::vector<Crossing> found;
    for (const Stretch& stretch : stretches) {
        if (-0.5 / (dip * stretch.level) > topDepth) break;
        addCrossings(stretch.omegas, topDepth, found);
        if (!found.empty()) topDepth = std::ranges::min(found, {}, &Crossing::depth).depth;
    }
    if (found.empty()) return std::nullopt;
    return std::ranges::min(found, {}, &Crossing::depth);
}

double TurningCut::addCrossings(Interval band, double topDepth, std::vector<Crossing>& found) const {
    double omega = band.low;
    for (double miss = phaseMiss(omega); omega < band.high;) {
        double from = omega;
        double fromMiss = miss;
        omega += std::min(2 / m_delay, smoothStepAt(omega));
        miss = phaseMiss(omega);
        if ((miss < 0) == (fromMiss < 0)) continue;
        // The rule of false position, with Anderson and Bjorck's weight on an end that stays.
        double root = omega;
        double rootMiss = miss;
        for (double step = INFINITY; std::abs(step) > 1e-7 * root && rootMiss != 0;) {
            step = rootMiss * (root - from) / (rootMiss - fromMiss);
            const double nextMiss = phaseMiss(root - step);
            if ((nextMiss < 0) == (rootMiss < 0)) {
                fromMiss *= nextMiss / rootMiss < 1 ? 1 - nextMiss / rootMiss : 0.5;
            } else {
                from = root;
                fromMiss = rootMiss;
            }
            root -= step;
            rootMiss = nextMiss;
        }
        const auto [value, slope] = transferAt({0, root});
        const double depth = -0.5 / value.real();
        if (!(depth > 0 && depth <= topDepth)) continue;
        const Complex regeneration = -inverse(depth * value);
        const Complex drift =
            regeneration * inverse(slope * inverse(value * value) - depth * m_delay * (1.0 - regeneration));
        found.push_back({depth, root, drift.real() > 0});
    }
    return omega;
}

}  // namespace lobewise
