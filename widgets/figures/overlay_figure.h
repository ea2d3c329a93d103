#pragma once

#include "widgets/figures/cut_plane.h"

namespace lobewise {

/// The stability limits of two analyses on one plot, each with its 5 to 95 % band.
class OverlayFigure : public Figure {
    Q_OBJECT

public:
    explicit OverlayFigure(QWidget* parent = nullptr);

    /// `prior` says that `other` is the same project before any cut.
    void present(const AnalysisPtr& own, const AnalysisPtr& other, bool prior);
    [[nodiscard]] Sheet sheet() const override;

private:
    void build(bool prior);
    void addLimit(const Grid& probability, const QPen& pen, const QString& name);

    CutPlane m_plane;
    AnalysisPtr m_own;
    AnalysisPtr m_other;
};

}  // namespace lobewise
