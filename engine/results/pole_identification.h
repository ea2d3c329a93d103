#pragma once

#include "engine/base/message.h"
#include "engine/model/cut.h"
#include "engine/model/pole.h"
#include "engine/model/quantity.h"

namespace lobewise {

struct LscePole : Pole {
    double share = 0;  ///< Of the correlations' power that it explains.
};

/// One pole of one order in a stabilisation diagram.
struct DiagramPole : LscePole {
    int order = 0;
    bool steady = false;  ///< The order before has it too.
};

struct PoleIdentification {
    MeasuredPole pole;
    double speedRpm = 0;  ///< As heard, or else as given.
    Interval bandHz;
    std::vector<DiagramPole> diagram;
    std::vector<double> frequenciesHz;  ///< This and the next: the spectrum in the band.
    std::vector<double> amplitudes;
    Messages warnings;
};

}  // namespace lobewise
