#pragma once

#include "widgets/figures/cut_plane.h"
#include "widgets/figures/figure.h"

namespace lobewise {

/// A heat map over speed and depth, with the 50 % line, the cuts, the proposed cut and the best one.
class MapFigure : public AnalysisFigure {
    Q_OBJECT

public:
    enum class Kind { Probability, Gain, Information };

    explicit MapFigure(Kind kind, QWidget* parent = nullptr);

    [[nodiscard]] Sheet sheet() const override;

protected:
    void build(const Analysis& analysis) override;

private:
    [[nodiscard]] const Grid& grid() const;

    void addColours();
    /// What the machine or the tool cannot do.
    void shadeLimits();

    Kind m_kind;
    CutPlane m_plane;
    QCPColorScale* m_scale;
};

}  // namespace lobewise
