#pragma once

#include "engine/milling/results/revolution.h"
#include "widgets/figures/chart.h"

namespace lobewise {

/// Forces and torque against the angle of the first tooth.
class RevolutionFigure : public Chart {
    Q_OBJECT

public:
    explicit RevolutionFigure(QWidget* parent = nullptr) : Chart("revolution", parent) {}

    void present(const Revolution& revolution);
};

}  // namespace lobewise
