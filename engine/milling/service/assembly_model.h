#pragma once

#include <functional>
#include "engine/base/task_control.h"
#include "engine/milling/model/job.h"
#include "engine/results/modal_fit.h"
#include "engine/signal/frf.h"
#include "engine/structure/beam.h"

namespace lobewise {

/// One of all that a tool, its holder and the spindle may be, as coupled beams.
class Assembly {
public:
    /// `draw` gives a factor with a given relative standard deviation. It is asked in the same order for all assemblies
    /// with the same spindle and material.
    Assembly(const ToolAssembly& given, double diameterMm, MachineKind kind, const std::function<double(double)>& draw);

    /// How many of those draws, from the first on, are the spindle's.
    [[nodiscard]] std::size_t spindleDraws() const { return 3 * m_spindle.size() + 1; }
    /// The modes of its bare nose.
    [[nodiscard]] const std::vector<FittedMode>& spindle() const { return m_spindle; }
    void setSpindle(std::vector<FittedMode> modes) { m_spindle = std::move(modes); }

    /// On a nose with this receptance.
    [[nodiscard]] Receptances tipAt(double hz, std::complex<double> nose) const;
    [[nodiscard]] Frf tipOver(const std::vector<double>& frequenciesHz) const;
    /// The tip's deflection over its slope, in the part of the motion that is the resonance at this frequency.
    [[nodiscard]] double pivotMm(double hz) const;
    /// Ascending: the most flexible ones, down to this share of the highest peak.
    [[nodiscard]] std::vector<FittedMode> modes(std::size_t most, double leastShare, const TaskControl& control) const;

private:
    std::vector<FittedMode> m_spindle;
    double m_lever;
    std::vector<Beam> m_holder;  ///< This and the next: from the tip upwards.
    std::vector<Beam> m_tool;
    double m_tilt;   ///< N m/rad.
    double m_shift;  ///< N/m.
    double m_loss;
};

/// Frequencies that are this ratio apart.
[[nodiscard]] std::vector<double> logSpaced(Interval span, double ratio);

}  // namespace lobewise
