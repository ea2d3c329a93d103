#pragma once

#include "engine/io/table/table.h"

namespace lobewise {

/// The options of the commands that read measurements.
struct MeasurementRequest {
    TableChoices table;
};

}  // namespace lobewise
