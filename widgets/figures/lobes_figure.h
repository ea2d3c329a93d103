#pragma once

#include "engine/results/lobes.h"
#include "widgets/figures/cut_plane.h"
#include "widgets/figures/figure.h"

namespace lobewise {

/// The margin is linear through each transition, so its zero line meets every one, however the lobes fold.
[[nodiscard]] Grid marginsOf(const Lobes& lobes);

/// The classic lobe diagram of the nominal machine, with chatter shaded.
class LobesFigure : public Figure {
    Q_OBJECT

public:
    explicit LobesFigure(QWidget* parent = nullptr);

    /// The speeds must ascend.
    void present(const Lobes& lobes);
    [[nodiscard]] Sheet sheet() const override;

private:
    void build();

    CutPlane m_plane;
    Lobes m_lobes;
};

}  // namespace lobewise
