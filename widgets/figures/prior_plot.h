#pragma once

#include "engine/results/analysis.h"
#include "widgets/figures/figure.h"

namespace lobewise {

/// The density of one prior with handles at its 5 and 95 % points, and the posterior over it.
class PriorPlot : public Figure {
    Q_OBJECT

public:
    explicit PriorPlot(Field field, QWidget* parent = nullptr);

    void setPrior(const Quantity& prior, std::optional<double> reference);
    /// Null for none.
    void setPosterior(const ParameterBelief* belief, const std::vector<double>& weights);
    [[nodiscard]] Sheet sheet() const override;

Q_SIGNALS:
    void dragged(lobewise::Interval ends);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    enum class Grip { None, Low, High, Both };

    [[nodiscard]] Grip gripAt(QPointF pixel) const;
    [[nodiscard]] Interval shownSpan() const;
    void build();

    Field m_field;
    Quantity m_prior;
    std::optional<double> m_reference;
    std::optional<ParameterBelief> m_belief;
    std::vector<double> m_weights;
    Grip m_grip = Grip::None;
    Interval m_gripped;  ///< This and the next: the ends and the pointer when the drag began.
    double m_grippedAt = 0;
};

}  // namespace lobewise
