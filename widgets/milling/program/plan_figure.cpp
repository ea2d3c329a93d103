#include "widgets/milling/program/plan_figure.h"

#include "widgets/figures/style.h"
#include "widgets/milling/program/program_text.h"

#include <set>

namespace lobewise {

/// The moves of one grade. Only what can be seen is painted, so a long path stays fluid.
class PlanFigure::Path : public QCPCurve {
public:
    using Lines = std::array<std::vector<std::array<float, 4>>, 5>;

    Path(PlanFigure& figure, ProgramGrade grade, std::shared_ptr<Lines> lines, bool first)
        : QCPCurve(figure.xAxis, figure.yAxis),
          m_figure(figure),
          m_grade(grade),
          m_lines(std::move(lines)),
          m_first(first) {
        setLayer(Figure::dataLayer);
        setPen(QPen(ProgramText::colourOf(grade), grade >= ProgramGrade::Doubtful ? 2 : 1));
        setName(ProgramText::of(grade));
        addToLegend();
    }

protected:
    void draw(QCPPainter* painter) override {
        if (m_first) *m_lines = linesIn(m_figure.shown(), *m_figure.m_check, m_figure.m_plan);
        QList<QLineF> lines;
        QList<QPointF> holes;
        for (const auto& [fromX, fromY, toX, toY] : m_lines->at(static_cast<std::size_t>(m_grade))) {
            QLineF& line = lines.emplace_back(coordsToPixels(fromX, fromY), coordsToPixels(toX, toY));
            if (fromX == toX && fromY == toY) holes << line.p1();
            if (line.length() < 1) line.setP2(line.p1() + QPointF(1, 0));
        }
        // Thin and jagged lines are painted many times faster.
        const bool many = lines.size() > 3000;
        painter->setAntialiasing(!many);
        painter->setPen(many ? QPen(pen().color(), 0) : pen());
        painter->drawLines(lines);
        for (const QPointF hole : many ? QList<QPointF>() : holes) painter->drawEllipse(hole, 2.5, 2.5);
    }

private:
    PlanFigure& m_figure;
    ProgramGrade m_grade;
    std::shared_ptr<Lines> m_lines;
    bool m_first;
};

PlanFigure::PlanFigure(QWidget* parent) : Figure(parent), m_zoom(new Zoom(*this)) {
    setObjectName("plan");
    labelAxis(*xAxis, "X", Measure::Length);
    labelAxis(*yAxis, "Y", Measure::Length);
    connect(this, &QCustomPlot::afterLayout, this, &PlanFigure::keepScale);
    connect(m_zoom, &Zoom::clicked, this, [this](QPointF place) {
        if (const std::optional<std::size_t> move =
                m_check ? moveNear(shown(), *m_check, m_plan, {place.x(), place.y()}) : std::nullopt)
            Q_EMIT moveClicked(*move);
    });
}

void PlanFigure::present(const ProgramCheckPtr& check) {
    m_check = check;
    m_plan = planOf(*check);
    m_extentMm = {check->stock.boxMm[0], check->stock.boxMm[1]};
    m_zMm = {-HUGE_VAL, HUGE_VAL};
    m_marked.reset();
    const double stepMm = check->stock.boxMm[2].width() / 200;
    std::set<double> levels;
    for (const PlanStroke& stroke : m_plan) {
        for (std::size_t axis = 0; axis < 2; ++axis)
            m_extentMm.at(axis) = m_extentMm.at(axis).hull({stroke.to.at(axis), stroke.to.at(axis)});
        if (check->moves[stroke.move].grade == ProgramGrade::Air) continue;
        const auto above = levels.lower_bound(stroke.zMm - stepMm);
        if (above == levels.end() || *above > stroke.zMm + stepMm) levels.insert(stroke.zMm);
    }
    m_levelsMm.assign(levels.begin(), levels.end());
    rebuildWith([this] { build(); });
}

void PlanFigure::showLevels(Interval zMm) {
    m_zMm = zMm;
    replot(rpQueuedReplot);
}

void PlanFigure::mark(std::size_t move) {
    m_marked = move;
    redraw();
}

Sheet PlanFigure::sheet() const {
    Sheet rows{{"line", "x_mm", "y_mm", "z_mm", "grade"}};
    for (const PlanStroke& stroke : m_plan)
        rows.push_back({static_cast<double>(m_check->program.moves[stroke.move].line), stroke.to[0], stroke.to[1],
                        stroke.zMm, nameOf(m_check->moves[stroke.move].grade)});
    return rows;
}

void PlanFigure::build() {
    QCPAxisRect& axes = *xAxis->axisRect();
    const auto& [x, y, z] = m_check->stock.boxMm;
    addContours(axes, {{{x.low, y.low}, {x.high, y.low}, {x.high, y.high}, {x.low, y.high}, {x.low, y.low}}},
                QPen(Qt::black, 1, Qt::DashLine), tr("Stock"));
    std::set<ProgramGrade> grades;
    for (const PlanStroke& stroke : m_plan) grades.insert(m_check->moves[stroke.move].grade);
    const auto lines = std::make_shared<Path::Lines>();
    for (const ProgramGrade grade : grades) new Path(*this, grade, lines, grade == *grades.begin());
    if (!m_marked || !isKnown(m_check->program.moves[*m_marked].to)) return;
    const ProgramMove& move = m_check->program.moves[*m_marked];
    const Position place = isKnown(move.from) ? move.at(0.5) : move.to;
    addMarks(axes, {place.data(), 1}, {&place[1], 1},
             {QCPScatterStyle::ssCircle, QPen(colours::magenta, 2), Qt::NoBrush, 14});
}

PlanWindow PlanFigure::shown() const {
    return {{xAxis->range().lower, xAxis->range().upper},
            {yAxis->range().lower, yAxis->range().upper},
            m_zMm,
            xAxis->range().size() / std::max(xAxis->axisRect()->width(), 1)};
}

void PlanFigure::keepScale() {
    if (!m_check) return;
    const QSizeF room = xAxis->axisRect()->size().expandedTo({1, 1});
    const double pixelMm = 1.06 * std::max(m_extentMm[0].width() / room.width(), m_extentMm[1].width() / room.height());
    const auto around = [&](Interval span, double pixels) {
        return QCPRange(-pixels, pixels) * (pixelMm / 2) + (span.low + span.high) / 2;
    };
    if (m_zoom->showsAll())
        m_zoom->setExtent(around(m_extentMm[0], room.width()), around(m_extentMm[1], room.height()));
    else
        yAxis->setScaleRatio(xAxis);
    // The ticks were made before the layout.
    axisRect()->update(QCPLayoutElement::upPreparation);
}

}  // namespace lobewise
