#pragma once

#include "widgets/figures/cut_plane.h"

namespace lobewise {

/// The present limit beside the pinned ones of its project, and beside that of a change.
class WhatIfFigure : public Figure {
    Q_OBJECT

public:
    explicit WhatIfFigure(QWidget* parent = nullptr);

    void present(const Project& project, const LimitCurves& own, const std::optional<LimitCurves>& changed = {});
    [[nodiscard]] Sheet sheet() const override;

private:
    void build(bool changed);

    CutPlane m_plane;
    Project m_project;
    std::vector<LimitCurves> m_curves;  ///< The present one, the pinned ones, and any changed one.
};

}  // namespace lobewise
