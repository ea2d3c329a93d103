#pragma once

#include "engine/milling/results/calibration.h"
#include "widgets/figures/figure.h"

namespace lobewise {

/// The simulated peak velocity over process damping, and measured against simulated signals.
class CalibrationFigure : public Figure {
    Q_OBJECT

public:
    explicit CalibrationFigure(QWidget* parent = nullptr);

    void present(const Calibration& calibration);
    /// The sweep.
    [[nodiscard]] Sheet sheet() const override;

private:
    void build();
    void drawSweep(QCPAxisRect& panel);
    void drawSignals(QCPAxisRect& panel) const;

    Calibration m_result;
};

}  // namespace lobewise
