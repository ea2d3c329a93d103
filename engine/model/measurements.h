#pragma once

#include <memory>
#include <string>
#include "engine/model/axes.h"
#include "engine/model/mean_force.h"

namespace lobewise {

// What the priors were fitted to. A project keeps it to show and to fit again, and learns nothing more from it.

/// A measured receptance.
struct TapPoints {
    std::vector<double> frequenciesHz;  ///< Ascending.
    std::vector<double> realUmN;
    std::vector<double> imaginaryUmN;
    std::vector<double> coherence;  ///< Empty, or one for each frequency.

    bool operator==(const TapPoints&) const = default;
};

/// The tap test of one body in one direction.
struct TapRecord {
    std::string name;
    Body body = Body::Tool;
    std::optional<Axis> axis;                 ///< In milling.
    std::optional<double> angleDeg;           ///< In turning.
    std::shared_ptr<const TapPoints> points;  ///< Shared, since projects are copied often.
    std::string otherKeys;

    [[nodiscard]] bool samePlace(const TapRecord& other) const {
        return body == other.body && axis == other.axis && angleDeg == other.angleDeg;
    }
    [[nodiscard]] bool samePoints(const TapRecord& other) const {
        return points == other.points || *points == *other.points;
    }
    bool operator==(const TapRecord& other) const {
        return name == other.name && samePlace(other) && samePoints(other) && otherKeys == other.otherKeys;
    }
};

struct ForceRecord {
    std::string name;
    std::vector<MeanForce> measured;  ///< As they act on the tool.
    std::vector<MeanForce> fitted;

    bool operator==(const ForceRecord&) const = default;
};

}  // namespace lobewise
