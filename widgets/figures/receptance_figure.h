#pragma once

#include "widgets/figures/figure.h"
#include "widgets/figures/zoom.h"

namespace lobewise {

/// The size of the frequency response in x and y, with its 5 to 95 % band.
class ReceptanceFigure : public AnalysisFigure {
    Q_OBJECT

public:
    explicit ReceptanceFigure(QWidget* parent = nullptr);

    [[nodiscard]] Sheet sheet() const override;

protected:
    void build(const Analysis& analysis) override;

private:
    Zoom* m_zoom;
};

}  // namespace lobewise
