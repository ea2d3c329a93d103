#pragma once

#include "engine/results/force_fit.h"
#include "engine/results/listening.h"
#include "engine/results/modal_fit.h"
#include "engine/results/pole_identification.h"
#include "engine/signal/frf.h"
#include "widgets/figures/chart.h"

namespace lobewise {

/// Draws what was read from a measurement, and what was made of it.
class MeasurementCharts {
    Q_DECLARE_TR_FUNCTIONS(MeasurementCharts)

public:
    /// The real and imaginary parts of a receptance within the fit's band, the fit over them, what it misses, and any
    /// coherence.
    static void showFit(Chart& chart, const Frf& receptance, const ModalFit& fit, const QString& caption = {});
    /// The size of the receptance of estimated modes.
    static void showModes(Chart& chart, const std::vector<FittedMode>& modes);
    /// The spectrum in the cut, and the spectrogram.
    static void showListening(Chart& chart, const Listening& heard);
    /// The poles of each order, over the spectrum.
    static void showStabilisation(Chart& chart, const PoleIdentification& found);
    static void showForces(Chart& chart, const ForceFit& fit);
    /// The chance that each cut had before it was made, marked with its result.
    static void showForecasts(Chart& chart, const Project& project, const std::vector<double>& chances);
};

}  // namespace lobewise
