#pragma once

#include <span>

#include "engine/base/task_control.h"
#include "engine/results/modal_fit.h"
#include "engine/signal/frf.h"

namespace lobewise {

struct ModalFitOptions {
    Interval bandHz{0, INFINITY};
    std::vector<double> peaksHz;  ///< A mode is fitted near each. If there are none, the modes are looked for.
    /// The lobes of the modes are then compared with those of the curve. That takes long, and an estimated curve is too
    /// rough a guess to be worth it.
    bool measured = true;
};

/// Least squares on the complex receptance. Modes outside the band are fitted too and then dropped, so that those
/// within it do not depend on where it ends.
[[nodiscard]] ModalFit fitModes(const Frf& receptance, const ModalFitOptions& options, const TaskControl& control = {});

/// The same least squares from a given start, with each point of `receptance` counting alike.
[[nodiscard]] std::vector<FittedMode> refitModes(const Frf& receptance, std::vector<FittedMode> start);

/// Below this, what integration has made of the sensor's drift drowns the response.
[[nodiscard]] double soundFromHz(const Frf& receptance);

}  // namespace lobewise
