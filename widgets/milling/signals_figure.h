#pragma once

#include "engine/milling/results/simulated_cuts.h"
#include "widgets/figures/figure.h"

namespace lobewise {

/// A simulated cut: a signal over time with one sample in each period, its spectrum, and the Poincare plot.
class SignalsFigure : public Figure {
    Q_OBJECT

public:
    enum class Quantity { Displacement, Velocity, Force };

    explicit SignalsFigure(QWidget* parent = nullptr);

    void present(const std::shared_ptr<const SimulatedCut>& cut);
    void choose(Quantity quantity, Channel channel);
    /// Null before the first.
    [[nodiscard]] const std::shared_ptr<const SimulatedCut>& cut() const { return m_cut; }

    /// All signals.
    [[nodiscard]] Sheet sheet() const override;

private:
    void build();
    /// In the unit of the axis.
    [[nodiscard]] std::vector<double> signalOf(Quantity quantity) const;
    [[nodiscard]] QString labelOf(Quantity quantity) const;
    [[nodiscard]] QString verdict() const;
    void drawTime(QCPAxisRect& panel, std::size_t phase);
    void drawSpectrum(QCPAxisRect& panel);
    void drawPoincare(QCPAxisRect& panel, std::size_t phase);

    std::shared_ptr<const SimulatedCut> m_cut;
    Quantity m_quantity = Quantity::Displacement;
    Channel m_channel = Channel::WorkpieceX;
};

}  // namespace lobewise
