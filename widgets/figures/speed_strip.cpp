#include "widgets/figures/speed_strip.h"

#include "engine/model/cut_record.h"
#include "widgets/look/result_colours.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

void fillLight(QPainter& painter, const QRectF& area, SpeedStrip::Light light) {
    painter.fillRect(area, colourOf(static_cast<CutResult>(light)));
    if (light != SpeedStrip::Light::Red) return;
    // Lines, since a hatched brush does not scale in a PDF.
    painter.save();
    painter.setClipRect(area);
    painter.setPen(QPen(QColor(70, 0, 0), 1.5));
    for (double x = 8 * std::floor((area.left() - area.height()) / 8); x < area.right(); x += 8)
        painter.drawLine(QLineF(x, area.bottom(), x + area.height(), area.top()));
    painter.restore();
}

void paintStripKey(QPainter& painter, const QRectF& line) {
    const QStringList words{SpeedStrip::tr("Should run quietly"), SpeedStrip::tr("May chatter"),
                            SpeedStrip::tr("Expect chatter")};
    const double side = 0.8 * line.height();
    double x = line.left();
    for (int i = 0; i < words.size(); ++i) {
        fillLight(painter, {x, line.center().y() - side / 2, side, side}, static_cast<SpeedStrip::Light>(i));
        QRectF used;
        painter.drawText(QRectF(x + 1.4 * side, line.top(), line.width(), line.height()), Qt::AlignVCenter, words[i],
                         &used);
        x = used.right() + 1.5 * side;
    }
}

}  // namespace

SpeedStrip::Light SpeedStrip::lightAt(const Analysis& analysis, const CutPoint& point) {
    const Range& range = analysis.project.range;
    const double chance = analysis.probability.interpolated(point.speedRpm, point.depthMm);
    if (chance < 0.3 || point.depthMm >= shallowestFailureMm(analysis.project, point.speedRpm)) return Light::Red;
    return chance >= 0.9 && range.speedRpm.contains(point.speedRpm) && range.depthMm.contains(point.depthMm)
               ? Light::Green
               : Light::Amber;
}

void SpeedStrip::paint(QPainter& painter, const QRectF& area, const Analysis& analysis, double depthMm,
                       std::optional<double> markedRpm) {
    const Interval speeds = analysis.project.range.speedRpm;
    const double line = 1.1 * painter.fontMetrics().height();
    const QRectF bar = area.adjusted(0, line / 2, 0, -2 * line);
    const auto placeOf = [&](double speedRpm) {
        return bar.left() + bar.width() * (speedRpm - speeds.low) / speeds.width();
    };
    constexpr int slices = 600;
    const auto lightOf = [&](int slice) {
        return lightAt(analysis, {speeds.low + speeds.width() * (slice + 0.5) / slices, depthMm});
    };
    for (int first = 0, last = 1; last <= slices; ++last) {
        if (last < slices && lightOf(last) == lightOf(first)) continue;
        fillLight(
            painter,
            {bar.left() + bar.width() * first / slices, bar.top(), bar.width() * (last - first) / slices, bar.height()},
            lightOf(first));
        first = last;
    }

    const double decade = std::pow(10, std::floor(std::log10(speeds.width() / 2)));
    const double step = decade * (speeds.width() > 10 * decade ? 2 : speeds.width() > 4 * decade ? 1 : 0.5);
    double free = bar.left();
    for (double speedRpm = std::ceil(speeds.low / step) * step; speedRpm <= speeds.high; speedRpm += step) {
        const QString text = Wording::number(speedRpm, 7);
        const double width = painter.fontMetrics().horizontalAdvance(text) + 4;
        const double x = placeOf(speedRpm);
        painter.drawLine(QLineF(x, bar.bottom(), x, bar.bottom() + 3));
        const double left = std::clamp(x - width / 2, bar.left(), std::max(bar.left(), bar.right() - width));
        if (left < free) continue;
        painter.drawText(QRectF(left, bar.bottom() + 1, width, line), Qt::AlignCenter, text);
        free = left + width + 2;
    }
    paintStripKey(painter, {area.left(), area.bottom() - line, area.width(), line});
    if (!markedRpm || !speeds.contains(*markedRpm)) return;
    const double x = placeOf(*markedRpm);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(painter.pen().color());
    painter.drawRect(QRectF(x - 1, bar.top(), 2, bar.height()));
    painter.drawPolygon(QPolygonF({{x - line / 2, area.top()}, {x + line / 2, area.top()}, {x, bar.top() + line / 3}}));
    painter.restore();
}

}  // namespace lobewise
