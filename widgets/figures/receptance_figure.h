#pragma once

#include "engine/results/receptance.h"
#include "widgets/figures/figure.h"
#include "widgets/figures/zoom.h"

namespace lobewise {

/// The frequency response in x and y: that of the typical machine, those of some samples, and what was measured.
class ReceptanceFigure : public AnalysisFigure {
    Q_OBJECT

public:
    enum class Kind {
        Size,   ///< One small plot.
        Parts,  ///< The real and the imaginary part, for each direction.
    };

    explicit ReceptanceFigure(Kind kind = Kind::Parts, QWidget* parent = nullptr);

    /// Otherwise it shows the values as entered, and their priors.
    void setLearned(bool learned);
    [[nodiscard]] Sheet sheet() const override;

protected:
    void build(const Analysis& analysis) override;

private:
    using Part = std::vector<double> ReceptanceCurve::*;

    [[nodiscard]] bool learned() const {
        return m_learned && !analysis()->project.enabledCuts().empty() && analysis()->usesModel;
    }
    [[nodiscard]] QString nameOf(Axis axis) const;
    /// The first is the figure's own, and the others zoom with it.
    QCPAxisRect& panelAt(int row, int column);
    /// Returns the span of its values.
    Interval draw(QCPAxisRect& axes, const ModalSamples& machines, Axis axis, Part part);

    Kind m_kind;
    bool m_learned = true;
    Zoom* m_zoom;
    QCPMarginGroup* m_edges;
};

}  // namespace lobewise
