#pragma once

#include "engine/milling/io/gcode.h"

namespace lobewise {

/// The options of `check`.
struct ProgramRequest {
    std::string stock;
    std::map<int, std::string> jobs;
    bool wear = false;
    bool moves = false;
    bool mend = false;
    std::string report;
};

/// The options for tool libraries and for G-code.
struct CamRequest {
    std::string library;
    std::string toolName;
    std::string search;
    // Of `new`, where they go before the library's.
    std::optional<double> diameterMm;
    std::optional<int> teeth;
    bool stickOutGiven = false;
    bool materialGiven = false;

    Stock stock;
    GcodeOptions gcode;
    bool toolNumberGiven = false;
    bool production = false;

    ProgramRequest program;
};

}  // namespace lobewise
