#pragma once

#include "engine/milling/results/simulated_cuts.h"
#include "widgets/figures/cut_plane.h"
#include "widgets/figures/figure.h"

namespace lobewise {

/// The kind of chatter at each speed and depth, with the zero-order limit over it.
class ChatterFigure : public Figure {
    Q_OBJECT

public:
    explicit ChatterFigure(QWidget* parent = nullptr);

    void present(const ChatterMap& map);
    [[nodiscard]] Sheet sheet() const override;

private:
    void build();

    CutPlane m_plane;
    ChatterMap m_map;
};

}  // namespace lobewise
