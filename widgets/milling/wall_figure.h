#pragma once

#include "engine/milling/results/wall_errors.h"
#include "widgets/figures/figure.h"

namespace lobewise {

/// Wall error: its median over speed and depth, its band over speed at one depth, and its band up the wall of one cut.
class WallFigure : public Figure {
    Q_OBJECT

public:
    explicit WallFigure(QWidget* parent = nullptr);

    void present(const WallErrors& errors);
    [[nodiscard]] Sheet sheet() const override;
    /// Whether stock is left or taken.
    [[nodiscard]] static QString inWords(double errorUm);

private:
    void build();
    void drawMap();

    WallErrors m_errors;
    QCPColorScale* m_scale;
    QCPAxisRect* m_bySpeed;
    QCPAxisRect* m_byHeight;
};

}  // namespace lobewise
