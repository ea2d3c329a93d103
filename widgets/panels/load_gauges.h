#pragma once

#include <QWidget>

#include "engine/model/loads.h"
#include "widgets/shown_units.h"

namespace lobewise {

/// What a cut asks of machine and tool, as bars that end at the limits.
class LoadGauges : public QWidget {
    Q_OBJECT

public:
    /// With `bending`, the tool's stress and deflection follow power and torque.
    explicit LoadGauges(bool bending);

    /// What is not known is left out. The accessible description has the same in words.
    void present(const Load& load, const MachineLimits& limits);
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Gauge {
        QString name;
        QString amount;
        std::optional<double> share;  ///< Of the limit, if there is one.
    };

    [[nodiscard]] int rowHeight() const { return fontMetrics().height() * 7 / 4; }

    bool m_bending;
    QList<Gauge> m_gauges;
};

}  // namespace lobewise
