#include "widgets/job/tool_drawing.h"

#include <QPainterPath>
#include <cmath>

#include "engine/model/units.h"
#include "widgets/job/job_facts.h"
#include "widgets/look/scale.h"

namespace lobewise {

namespace {

constexpr QColor coating{214, 170, 70};

void paintSteel(QPainter& painter, const QPolygonF& outline, const QColor& colour) {
    const QRectF area = outline.boundingRect();
    QLinearGradient round(area.topLeft(), area.topRight());
    round.setStops({{0, colour.darker(125)}, {0.35, colour.lighter(125)}, {1, colour.darker(140)}});
    painter.setBrush(round);
    painter.drawPolygon(outline);
}

void paintFlutes(QPainter& painter, const QRectF& area, const ToolOutline& tool) {
    paintSteel(painter, area, coating);
    constexpr int steps = 120;
    const double twist = 2 * tool.edgeLength * std::tan(tool.helixDeg * units::degree) / tool.diameter;
    QPainterPath edges;
    for (int tooth = 0; tooth < tool.teeth; ++tooth) {
        bool seen = false;
        for (int step = 0; step <= steps; ++step) {
            const double angle = 0.4 + units::turn * tooth / tool.teeth + twist * step / steps;
            const QPointF point(area.center().x() + area.width() / 2 * std::sin(angle),
                                area.bottom() - area.height() * step / steps);
            if (std::exchange(seen, std::cos(angle) > 0) && seen)
                edges.lineTo(point);
            else
                edges.moveTo(point);
        }
    }
    painter.strokePath(edges, painter.pen());
}

void paintEdges(QPainter& painter, const QRectF& area, const ToolOutline& tool) {
    if (tool.edge == ToolOutline::Edge::Flutes) {
        paintFlutes(painter, area, tool);
        return;
    }
    painter.setBrush(coating);
    if (tool.edge == ToolOutline::Edge::Point) {
        const double side = std::max(1.5 * area.height(), area.width() / 3);
        const QPointF tip = area.bottomLeft() - QPointF(side / 3, 0);
        painter.drawPolygon(
            QPolygonF({tip, tip + QPointF(side, 0), tip + QPointF(1.2, -1) * side, tip + QPointF(0.2, -1) * side}));
        return;
    }
    const double width = std::min(0.6 * area.height(), area.width() / 4);
    for (int tooth = 0; tooth < tool.teeth; ++tooth) {
        const double angle = units::turn * (0.25 - static_cast<double>(tooth) / tool.teeth);
        if (std::cos(angle) > -0.01)
            painter.drawRect(QRectF(area.center().x() + (area.width() - width) / 2 * std::sin(angle) - width / 2,
                                    area.top(), width, area.height()));
    }
}

}  // namespace

ToolDrawing::ToolDrawing() {
    setAccessibleName(tr("The tool in its holder, to scale"));
    setToolTip(accessibleName());
    setMinimumSize(170, 90);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
    setType(*this, Type::Small);
}

void ToolDrawing::present(const std::optional<ToolOutline>& outline) {
    m_valid = outline.has_value();
    if (outline) m_outline = outline;
    update();
}

void ToolDrawing::paintEvent(QPaintEvent* event) {
    Card::paintEvent(event);
    if (!m_outline) {
        QPainter(this).drawText(rect().adjusted(space::usual, 0, -space::usual, 0), Qt::AlignCenter | Qt::TextWordWrap,
                                tr("The tool will be drawn here, to scale."));
        return;
    }
    const ToolOutline& tool = *m_outline;
    const double line = fontMetrics().height();
    const QString stickOut = JobFacts::length(tool.stickOut);
    const double labelWidth = fontMetrics().horizontalAdvance(stickOut) + space::wide;
    const QRectF room =
        QRectF(rect()).adjusted(space::usual, space::usual, -space::usual - labelWidth, -space::usual - line);
    double widest = tool.diameter;
    double holderLength = 0;
    for (const Segment& segment : tool.holder) {
        widest = std::max({widest, segment.lowerMm, segment.upperMm});
        holderLength += segment.lengthMm;
    }
    const double scale = std::min(room.width() / widest, room.height() / (holderLength + tool.stickOut));
    const double face = room.center().y() + scale * (holderLength - tool.stickOut) / 2;
    const auto part = [&](double diameter, double from, double to) {
        return QRectF(room.center().x() - scale * diameter / 2, face + scale * from, scale * diameter,
                      scale * (to - from));
    };

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setOpacity(m_valid ? 1 : 0.3);
    painter.setPen(QPen(QColor(50, 56, 64), 1));
    const auto paintProfile = [&](const Profile& profile, double bottom, const QColor& colour) {
        for (const auto& [length, lowerMm, upperMm] : profile) {
            const QRectF lower = part(lowerMm, bottom - length, bottom);
            const QRectF upper = part(upperMm, bottom - length, bottom);
            paintSteel(painter, QPolygonF({lower.bottomLeft(), lower.bottomRight(), upper.topRight(), upper.topLeft()}),
                       colour);
            bottom -= length;
        }
    };
    paintProfile(tool.holder, 0, QColor(120, 130, 142));
    const QRectF edges = part(tool.diameter, tool.stickOut - tool.edgeLength, tool.stickOut);
    QPolygonF outline;
    if (tool.shape) {
        constexpr int steps = 40;
        for (int step = -steps; step <= steps + 1; ++step) {
            const double height = tool.edgeLength * std::pow((step > 0 ? step - 1.0 : step) / steps, 2);
            outline << QPointF(
                edges.center().x() + (step > 0 ? scale : -scale) * tool.shape->radiusAt(height * units::mm) / units::mm,
                edges.bottom() - scale * height);
        }
        QPainterPath kept;
        kept.addPolygon(outline);
        kept.addRect(QRectF(0, 0, width(), edges.top()));
        painter.setClipPath(kept);
    }
    paintProfile(tool.body, tool.stickOut, QColor(176, 184, 194));
    paintEdges(painter, tool.shape ? outline.boundingRect() : edges, tool);
    painter.setClipping(false);
    painter.drawPolyline(outline);

    painter.setPen(palette().color(QPalette::Text));
    const QRectF out = part(widest, 0, tool.stickOut);
    const double x = out.right() + space::usual;
    painter.drawLine(QLineF(x, out.top(), x, out.bottom()));
    for (const double y : {out.top(), out.bottom()}) painter.drawLine(QLineF(x - space::tight, y, x + space::tight, y));
    painter.drawText(QRectF(x + space::tight, out.center().y() - line / 2, labelWidth, line), stickOut);
    painter.drawText(QRectF(out.center().x() - 100, out.bottom() + 2, 200, line), Qt::AlignHCenter,
                     "Ø " + JobFacts::length(tool.diameter));
}

}  // namespace lobewise
