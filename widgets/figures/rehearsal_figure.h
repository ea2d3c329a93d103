#pragma once

#include "engine/results/rehearsal.h"
#include "widgets/figures/figure.h"

namespace lobewise {

/// For each simulated machine, the cuts that it took and what they reached.
class RehearsalFigure : public Figure {
    Q_OBJECT

public:
    explicit RehearsalFigure(QWidget* parent = nullptr);

    void present(const Project& project, const Rehearsal& rehearsal);
    [[nodiscard]] Sheet sheet() const override;

private:
    std::vector<double> m_cuts;
    std::vector<double> m_percents;
};

}  // namespace lobewise
