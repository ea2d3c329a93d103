#pragma once

#include "engine/results/lobes.h"
#include "widgets/figures/cut_plane.h"
#include "widgets/figures/figure.h"

namespace lobewise {

/// The margin is linear through each transition, so its zero line meets every one, however the lobes fold.
[[nodiscard]] Grid marginsOf(const Lobes& lobes);

/// The classic lobe diagram: of one machine with chatter shaded, or of a posterior with its band.
class LobesFigure : public Figure {
    Q_OBJECT

public:
    explicit LobesFigure(QWidget* parent = nullptr);

    /// The speeds must ascend.
    void present(const Lobes& lobes);
    void setPicked(const std::optional<CutPoint>& point) { m_plane.setPicked(point); }
    [[nodiscard]] Sheet sheet() const override;

private:
    void build();
    void buildLearned();

    CutPlane m_plane;
    Lobes m_lobes;
};

}  // namespace lobewise
