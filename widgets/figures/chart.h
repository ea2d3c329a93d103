#pragma once

#include "widgets/figures/figure.h"
#include "widgets/figures/zoom.h"

namespace lobewise {

/// A figure that a function draws: for plots that keep no state of their own.
class Chart : public Figure {
    Q_OBJECT

public:
    explicit Chart(const char* name, QWidget* parent = nullptr);

    /// `draw` adds panels, and may be called again at any time.
    void present(const Project& project, const QString& caption, Sheet numbers, const std::function<void()>& draw);
    /// Under those that are there, with their left edges in line.
    QCPAxisRect& addAxes(const QString& across, Interval x, const QString& up, Interval y, double height = 1);
    [[nodiscard]] Sheet sheet() const override { return m_numbers; }

Q_SIGNALS:
    /// In the unit of the horizontal axis.
    void clicked(double x);

private:
    Sheet m_numbers;
    QCPMarginGroup* m_edges;
};

}  // namespace lobewise
