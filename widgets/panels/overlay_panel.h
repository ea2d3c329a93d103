#pragma once

#include "widgets/figures/overlay_figure.h"

#include <QComboBox>

namespace lobewise {

/// The limit against that before any cut, or against another project's.
class OverlayPanel : public QWidget {
    Q_OBJECT

public:
    explicit OverlayPanel(QWidget* parent = nullptr);

    [[nodiscard]] OverlayFigure& figure() const { return *m_figure; }
    /// Nothing for the same project before any cut.
    [[nodiscard]] const std::optional<Project>& other() const { return m_other; }

    void setOther(std::optional<Project> other);

Q_SIGNALS:
    void otherRequested();
    void otherChanged();

private:
    OverlayFigure* m_figure = new OverlayFigure;
    QComboBox* m_choice = new QComboBox;
    std::optional<Project> m_other;
};

}  // namespace lobewise
