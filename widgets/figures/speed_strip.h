#pragma once

#include "engine/results/analysis.h"

#include <QCoreApplication>
#include <QPainter>

namespace lobewise {

/// The speeds of the range at one depth, in green, amber and red. Amber is the palest, and red is hatched.
class SpeedStrip {
    Q_DECLARE_TR_FUNCTIONS(SpeedStrip)

public:
    /// In the order of the results, whose colours they have.
    enum class Light { Green, Amber, Red };

    /// Green from 90 % likely stable, and red below 30 %. Red too where a cut as deep has failed, whatever the model
    /// says, and never green outside the map.
    [[nodiscard]] static Light lightAt(const Analysis& analysis, const CutPoint& point);
    /// With the speeds under it and a key under those, in the painter's font and pen.
    static void paint(QPainter& painter, const QRectF& area, const Analysis& analysis, double depthMm,
                      std::optional<double> markedRpm);
};

}  // namespace lobewise
