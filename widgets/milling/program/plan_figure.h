#pragma once

#include "engine/milling/results/program/program_check.h"
#include "widgets/figures/figure.h"
#include "widgets/figures/zoom.h"

namespace lobewise {

/// The path of a program from above, to scale and in the colours of its grades.
class PlanFigure : public Figure {
    Q_OBJECT

public:
    explicit PlanFigure(QWidget* parent = nullptr);

    void present(const ProgramCheckPtr& check);
    /// Of the moves, ascending. There are a few hundred at most.
    [[nodiscard]] const std::vector<double>& levelsMm() const { return m_levelsMm; }
    /// Only moves whose lowest point lies there.
    void showLevels(Interval zMm);
    void mark(std::size_t move);
    [[nodiscard]] Sheet sheet() const override;

Q_SIGNALS:
    void moveClicked(std::size_t move);

private:
    class Path;

    void build();
    [[nodiscard]] PlanWindow shown() const;
    void keepScale();

    Zoom* m_zoom;
    ProgramCheckPtr m_check;
    std::vector<PlanStroke> m_plan;
    std::vector<double> m_levelsMm;
    std::array<Interval, 2> m_extentMm;
    Interval m_zMm;
    std::optional<std::size_t> m_marked;
};

}  // namespace lobewise
