#pragma once

#include "widgets/editors/field_edit.h"
#include "widgets/milling/width_figure.h"
#include "widgets/notice.h"

namespace lobewise {

/// The map over radial depth, and the axial depth that it is for.
class WidthPanel : public QWidget {
    Q_OBJECT

public:
    explicit WidthPanel(QWidget* parent = nullptr);

    [[nodiscard]] WidthFigure& figure() const { return *m_figure; }
    /// What the user typed, or else that of the best cut, or else the middle of the range.
    [[nodiscard]] double depthMm(const Project& project) const;

Q_SIGNALS:
    void depthChanged();

private:
    WidthFigure* m_figure = new WidthFigure;
    std::optional<double> m_typedMm;
};

}  // namespace lobewise
