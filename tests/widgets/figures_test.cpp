#include <QXmlStreamReader>

#include "engine/service/learn.h"
#include "engine/service/lobes.h"
#include "tests/driver/cli_run.h"
#include "tests/driver/window_driver.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "widgets/figures/belief_figure.h"
#include "widgets/figures/figure_export.h"
#include "widgets/figures/style.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

QByteArray exported(Figure& figure, const QString& ending) {
    return QByteArray::fromStdString(exportedFigure(figure, "figure." + ending.toStdString()));
}

/// All text of an SVG file, or the reason why it is not XML.
QString textsIn(const QByteArray& svg) {
    QString texts;
    QXmlStreamReader xml(svg);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::Characters) texts += xml.text();
    }
    return xml.hasError() ? xml.errorString() : texts;
}

/// After a paint, the axes are still laid out as they were for it.
int greyAt(const QImage& image, const Figure& figure, const CutPoint& point) {
    return qGray(
        image.pixel((3 * QPointF(figure.xAxis->coordToPixel(point.speedRpm), figure.yAxis->coordToPixel(point.depthMm)))
                        .toPoint()));
}

}  // namespace

class FiguresTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyFigureExportsInEveryFormat() {
        Project project = loadCaseWithCuts("flexure-prior", "flexure-cuts-grid");
        project.name = "<b>A & B</b> \x01 %1 µ";
        const AnalysisPtr analysis = std::make_shared<Analysis>(learn(project, {.draft = true}));
        MapFigure probability(MapFigure::Kind::Probability);
        MapFigure gain(MapFigure::Kind::Gain);
        BeliefFigure marginals(BeliefFigure::Kind::Marginals);
        BeliefFigure corner(BeliefFigure::Kind::Corner);
        ReceptanceFigure receptance;
        LobesFigure lobes;
        lobes.present(findLobes(project, SolverKind::Auto, project.range.speedsRpm()));
        for (Figure* figure :
             std::initializer_list<Figure*>{&probability, &gain, &marginals, &corner, &receptance, &lobes}) {
            if (auto* learned = qobject_cast<AnalysisFigure*>(figure)) learned->present(analysis);
            QCOMPARE(QImage::fromData(exported(*figure, "png")).size(), QSize(2400, 1620));
            const QByteArray pdf = exported(*figure, "PDF");
            QVERIFY(pdf.contains("/FontFile") && !pdf.contains("DCTDecode"));
            const QByteArray svg = exported(*figure, "svg");
            VERIFY_HOLDS(textsIn(svg), "<b>A & B</b> %1 µ");
            QVERIFY(svg.contains("clip-path=") && !textsIn(svg).contains(QRegularExpression("[0-9a-f]{32}")));
            const QByteArray csv = exported(*figure, "csv");
            QVERIFY(csv.count('\n') > 200 && !csv.contains("nan"));
        }
    }

    void anExportNeitherDependsOnTheScreenNorMarksIt() {
        MapFigure map(MapFigure::Kind::Probability);
        map.present(std::make_shared<Analysis>(learn(loadCase("flexure-prior"), {.draft = true})));
        const auto clipOf = [&] {
            return QRegularExpression("<clipPath.*</clipPath>").match(exported(map, "svg")).captured();
        };
        const QString hidden = clipOf();
        map.resize(500, 300);
        map.show();
        QVERIFY(QTest::qWaitForWindowExposed(&map));
        const QImage before = map.grab().toImage();
        QVERIFY(!hidden.isEmpty());
        QCOMPARE(clipOf(), hidden);
        QCOMPARE(map.grab().toImage(), before);
    }

    void stableIsPaleAndChatterIsDark() {
        const Project project = loadCase("flexure-measured");
        MapFigure map(MapFigure::Kind::Probability);
        map.present(std::make_shared<Analysis>(learn(project, {.learner = LearnerKind::Physics})));
        LobesFigure lobes;
        lobes.present(findLobes(project, SolverKind::Auto, project.range.speedsRpm()));
        for (Figure* figure : std::initializer_list<Figure*>{&map, &lobes}) {
            const QImage image = figureImage(*figure);
            QVERIFY(greyAt(image, *figure, {6200, 1}) > 235);
            QVERIFY(greyAt(image, *figure, {6200, 7}) < 230);
        }
    }

    void aColumnOfAJournalKeepsItsPlotAndItsTicks() {
        MapFigure map(MapFigure::Kind::Probability);
        map.present(
            std::make_shared<Analysis>(learn(loadCaseWithCuts("flexure-prior", "flexure-cuts-grid"), {.draft = true})));
        for (const auto& [options, leastShare] :
             {std::pair(optionsFor(FigureSize::Column), 0.45), {{85, 65, 300, usualFontPt(85, 65)}, 0.36}}) {
            static_cast<void>(figureImage(map, options));
            const QSize plot = map.axisRect()->size();
            const QSizeF whole = QSizeF(85, 65) * ExportOptions::pixelsPerMm * 9 / options.fontPt;
            QVERIFY(plot.width() * plot.height() > leastShare * whole.width() * whole.height());
            for (const QCPAxis* axis : {map.xAxis, map.yAxis}) QVERIFY(axis->tickVector().size() >= 4);
        }
    }

    void colourMapsReadInGreyscale() {
        for (auto [gradient, sign] : {std::pair(stabilityGradient(), 1), {gainGradient(), -1}}) {
            for (int step = 1; step <= 20; ++step)
                QVERIFY(sign * (qGray(gradient.color(step, {0, 20})) - qGray(gradient.color(step - 1, {0, 20}))) > 0);
        }
    }

    void aProjectWithoutPriorsSaysSo() {
        BeliefFigure figure(BeliefFigure::Kind::Corner);
        figure.present(std::make_shared<Analysis>(learn(loadCase("flexure-measured"), {.draft = true})));
        VERIFY_HOLDS(textsIn(exported(figure, "svg")), "No value has a prior");
    }
};

QTEST_MAIN(FiguresTest)
#include "figures_test.moc"
