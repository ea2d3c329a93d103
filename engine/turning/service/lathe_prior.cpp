#include "engine/turning/service/lathe_prior.h"

#include <cmath>

#include "engine/model/units.h"

namespace lobewise {

namespace {

Quantity around(double median, double spread) {
    return Quantity::aboutMedian(median, spread).rounded(3);
}

Mode guessedMode(Body body) {
    return {.place = TurningMode{.body = body}, .estimated = true};
}

}  // namespace

ModalPrior estimateBarModes(const Bar& bar) {
    const bool boring = bar.kind == BarKind::Boring;
    const bool carbide = bar.material == BarMaterial::Carbide;
    const double rigidity = (carbide ? 590e9 : 210e9) * bar.inertiaMm4() * std::pow(units::mm, 4);
    const double area = std::pow(bar.diameterMm * units::mm, 2) * (boring ? std::numbers::pi / 4 : 1);
    // The clamp gives as much as a diameter more of the bar would.
    const double length = (bar.overhangMm + bar.diameterMm) * units::mm;
    const double stiffnessNUm = 3 * rigidity / std::pow(length, 3) / units::nPerUm;
    const double hz = 3.516 / units::turn * std::sqrt(rigidity / (area * (carbide ? 14500 : 7850))) / (length * length);

    ModalPrior prior;
    for (const double angleDeg : {20, 110}) {
        Mode& mode = prior.modes.emplace_back(guessedMode(Body::Tool));
        mode.quantities = {{Field::Frequency, around(hz, 0.2)},
                           {Field::Stiffness, around(stiffnessNUm, 0.4)},
                           {Field::DampingRatio, around(bar.material == BarMaterial::Damped ? 0.12 : 0.025, 0.5)},
                           {Field::Angle, Quantity::normal(angleDeg, 25)}};
        // A bar bends across the feed, and so reaches the chip only through the nose and the lead angle.
        if (boring) mode.quantities[Field::ShapeScale] = around(0.6, 0.35);
    }
    for (const auto& [field, quantity] : prior.modes.front().quantities)
        prior.correlations.push_back({{0, field}, {1, field}, field == Field::DampingRatio ? 0.7 : 0.98});
    return prior;
}

Mode estimateLatheMode() {
    Mode mode = guessedMode(Body::Workpiece);
    mode.quantities = {{Field::Frequency, around(350, 0.55)},
                       {Field::Stiffness, around(50, 0.85)},
                       {Field::DampingRatio, around(0.04, 0.45)},
                       {Field::Angle, Quantity::normal(25, 25)}};
    return mode;
}

}  // namespace lobewise
