#pragma once

#include "widgets/figures/figure.h"

namespace lobewise {

/// What only turning has to show.
class TurningFigure : public AnalysisFigure {
    Q_OBJECT

public:
    enum class Kind {
        Bounds,       ///< Percentiles of the limit, beside the second-order bounds.
        Damping,      ///< Of the measured poles, over depth.
        Sensitivity,  ///< Which values are worth learning.
        Alpha,        ///< The evidence for each alpha of the residual likelihood.
    };

    explicit TurningFigure(Kind kind, QWidget* parent = nullptr);

    /// Whether an analysis holds anything of this kind.
    [[nodiscard]] static bool suits(Kind kind, const Analysis& analysis);
    [[nodiscard]] Sheet sheet() const override;

protected:
    void build(const Analysis& analysis) override;

private:
    void drawBounds(const Analysis& analysis);
    void drawDamping(const Analysis& analysis);
    void drawSensitivities(const Analysis& analysis);
    void drawAlpha(const Analysis& analysis);

    Kind m_kind;
};

}  // namespace lobewise
