#pragma once

#include "widgets/figures/figure.h"

namespace lobewise {

/// Prior against posterior, with measured reference values.
class BeliefFigure : public AnalysisFigure {
    Q_OBJECT

public:
    enum class Kind {
        Marginals,  ///< A density for each parameter.
        Corner,     ///< Also the samples of each pair, which show what the cuts cannot tell apart.
    };

    explicit BeliefFigure(Kind kind, QWidget* parent = nullptr);

    /// Every parameter, even where the figure has room for only some.
    [[nodiscard]] Sheet sheet() const override;

protected:
    void build(const Analysis& analysis) override;
    /// How many values have room.
    [[nodiscard]] int detailFor(QSize size) const override;

private:
    using Beliefs = std::vector<const ParameterBelief*>;

    void buildMarginals(const Beliefs& beliefs);
    void buildCorner(const Beliefs& beliefs);
    void drawDensities(QCPAxisRect& panel, const ParameterBelief& belief);
    void drawPair(QCPAxisRect& panel, const ParameterBelief& across, const ParameterBelief& up);

    Kind m_kind;
    QCPMarginGroup* m_leftMargins;
    QCPMarginGroup* m_bottomMargins;
};

}  // namespace lobewise
