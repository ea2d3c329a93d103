#include <numeric>

#include "engine/base/contours.h"
#include "engine/base/density.h"
#include "engine/base/statistics.h"
#include "engine/model/field_pairs.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

std::vector<double> spreadOver(const Quantity& quantity) {
    const TruncatedPrior prior(quantity, {0, 1e9});
    std::vector<double> values(20000);
    for (int i = 0; i < std::ssize(values); ++i)
        values[i] = prior.quantile((i + 0.5) / static_cast<double>(values.size()));
    return values;
}

}  // namespace

class ModelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void priorsHaveTheirMoments_data() {
        using enum Distribution;
        QTest::addColumn<Quantity>("prior");
        QTest::addColumn<double>("mean");
        QTest::addColumn<double>("sd");
        QTest::newRow("normal") << Quantity::normal(700, 80) << 700.0 << 80.0;
        QTest::newRow("lognormal") << Quantity{Lognormal, 8, 3} << 8.0 << 3.0;
        QTest::newRow("exponential") << Quantity{Exponential, 75000} << 75000.0 << 75000.0;
        QTest::newRow("uniform") << Quantity{Uniform, 0, 0, 2, 14} << 8.0 << std::sqrt(12.0);
        QTest::newRow("cut by min") << Quantity{Normal, 10, 1, 10} << 10.7979 << 0.6028;
        QTest::newRow("cut by physics") << Quantity::normal(0, 1) << 0.7979 << 0.6028;
    }

    void priorsHaveTheirMoments() {
        QFETCH(const Quantity, prior);
        QFETCH(const double, mean);
        QFETCH(const double, sd);
        const std::vector<double> values = spreadOver(prior);
        const Summary summary = summarise(values, equalWeights(values.size()));
        VERIFY_CLOSE(summary.mean, mean, 1e-3);
        VERIFY_CLOSE(summary.sd, sd, 2e-3);
    }

    void changingOverToTheOtherPairKeepsTheMachine() {
        Project project = loadCase("flexure-measured");
        const ParameterSample before = ParameterSpace(project).nominalSample();
        VERIFY_CLOSE(before.modes[0].omega, std::sqrt(1.64e6 / 2.51), 1e-12);
        setQuantity(project.modes[0], Field::Frequency, quantityOf(project.modes[0], Field::Frequency));
        setQuantity(project.force, Field::Beta, quantityOf(project.force, Field::Beta));
        QVERIFY(isDerived(project.modes[0], Field::Damping) && isDerived(project.force, Field::Ktc));
        const ParameterSample after = ParameterSpace(project).nominalSample();
        VERIFY_CLOSE(after.modes[0].omega, before.modes[0].omega, 1e-4);
        VERIFY_CLOSE(after.modes[0].dampingRatio, before.modes[0].dampingRatio, 1e-4);
        VERIFY_CLOSE(after.knc, before.knc, 1e-4);
    }

    void aDerivedValueInheritsTheUncertainty() {
        const Quantity frequency = quantityOf(loadCase("flexure-prior").modes[0], Field::Frequency);
        VERIFY_CLOSE(frequency.sd / frequency.mean, std::hypot(0.266 / 2.17, 0.057 / 2.75) / 2, 0.02);
    }

    void contoursFollowACircle() {
        Grid grid(evenlySpaced({-2, 2}, 81), evenlySpaced({0, 4}, 61));
        for (std::size_t i = 0; i < 81; ++i) {
            for (std::size_t j = 0; j < 61; ++j) grid.at(i, j) = std::hypot(grid.speedsRpm[i], grid.depthsMm[j] - 1);
        }
        const std::vector<Contour> closed = contours(grid, 0.77);
        QCOMPARE(closed.size(), 1);
        QCOMPARE(closed[0].front(), closed[0].back());
        for (const auto& [x, y] : closed[0]) VERIFY_NEAR(std::hypot(x, y - 1), 0.77, 2e-3);
        const std::vector<Contour> open = contours(grid, 1.51);
        QCOMPARE(open.size(), 1);
        QVERIFY(open[0].front()[1] == 0 && open[0].back()[1] == 0);
        QCOMPARE(outlinesBelow(grid, 1.51)[0].front(), outlinesBelow(grid, 1.51)[0].back());
    }

    void aDensityKeepsItsEdgeAndItsArea() {
        const std::vector<double> values = spreadOver({Distribution::Uniform, 0, 0, 2, 6});
        const std::vector<double> heights = density(values, equalWeights(values.size()), evenlySpaced({0, 8}, 161));
        QCOMPARE(heights[38], 0);
        VERIFY_CLOSE(heights[41], 0.25, 0.01);
        VERIFY_CLOSE(0.05 * std::accumulate(heights.begin(), heights.end(), 0.0), 1.0, 0.02);
    }
};

QTEST_GUILESS_MAIN(ModelTest)
#include "model_test.moc"
