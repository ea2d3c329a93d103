#pragma once

#include "engine/results/width_map.h"
#include "widgets/figures/figure.h"
#include "widgets/figures/zoom.h"

namespace lobewise {

/// The chance of a stable cut over speed and radial depth, with the cuts that were made at about its axial depth.
class WidthFigure : public Figure {
    Q_OBJECT

public:
    explicit WidthFigure(QWidget* parent = nullptr);

    void present(const WidthMap& map);
    [[nodiscard]] Sheet sheet() const override;

private:
    void build();

    WidthMap m_map;
    Zoom* m_zoom;
    QCPColorScale* m_scale;
};

}  // namespace lobewise
