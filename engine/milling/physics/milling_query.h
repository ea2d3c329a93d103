#pragma once

#include "engine/stability/solver.h"

namespace lobewise {

[[nodiscard]] inline const MillingGeometry& geometryOf(const StabilityQuery& query) {
    return std::get<MillingGeometry>(query.geometry);
}

}  // namespace lobewise
