#pragma once

#include <complex>
#include <optional>
#include <string>
#include <vector>

#include "engine/base/message.h"
#include "engine/model/measurements.h"
#include "engine/signal/sensor_place.h"
#include "engine/signal/signal_units.h"

namespace lobewise {

/// A frequency response function, as stored.
struct Frf {
    std::string name;
    std::vector<double> frequenciesHz;  ///< Ascending.
    std::vector<std::complex<double>> values;
    FrfUnit unit;
    std::vector<double> coherence;  ///< Empty, or one for each value.
    bool hasPhase = true;
    SensorPlace response;
    SensorPlace hit;
    /// These two as written, where they give no `unit`: volts, say.
    std::string responseUnit;
    std::string forceUnit;

    /// That of the hit, or else of the response.
    [[nodiscard]] char axis() const { return hit.axis != 0 ? hit.axis : response.axis; }
    /// The response is across the hit, so its size says nothing of the stiffness.
    [[nodiscard]] bool isCross() const {
        return response.axis == 'r' || (response.axis != 0 && response.axis != axis());
    }
    /// The response is at another point than the hit.
    [[nodiscard]] bool isTransfer() const {
        return !response.point.empty() && !hit.point.empty() && response.point != hit.point;
    }
    /// Its name, and its directions as "X/Y".
    [[nodiscard]] std::string title() const;
};

/// In m/N, without 0 Hz, and with the sign of a driving point. Throws an InputError if the unit is in doubt,
/// or if it is a cross FRF.
[[nodiscard]] Parsed<Frf> receptanceOf(const Frf& frf);

/// What a project keeps of a receptance: five digits, and of a very long one every so many points.
[[nodiscard]] std::shared_ptr<const TapPoints> pointsOf(const Frf& receptance);

[[nodiscard]] Frf frfOf(const TapRecord& tap);

}  // namespace lobewise
