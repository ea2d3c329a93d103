#include "widgets/figures/belief_figure.h"

#include "engine/base/density.h"
#include "engine/model/parameter_space.h"
#include "engine/model/prior_edits.h"
#include "widgets/figures/style.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

struct Densities {
    std::vector<double> places;
    std::vector<double> prior;
    std::vector<double> posterior;
};

Interval spanOf(const ParameterBelief& belief) {
    const auto around = [](const Summary& summary) {
        return Interval{summary.p05 - 1.5 * summary.sd, summary.p95 + 1.5 * summary.sd};
    };
    Interval span = around(belief.priorSummary).hull(around(belief.posteriorSummary));
    if (belief.reference) span = span.hull({*belief.reference, *belief.reference});
    // A derived value may not vary at all.
    const double pad = std::max(0.04 * span.width(), 1e-4 * std::abs(span.high));
    return {std::max(span.low - pad, std::min(fieldInfo(belief.id.field).bounds.low, 0.0)), span.high + pad};
}

Densities densitiesOf(const ParameterBelief& belief, const Analysis& analysis) {
    const std::vector<double> places = evenlySpaced(spanOf(belief), 161);
    const std::vector<double> prior =
        belief.derived ? density(belief.prior, equalWeights(belief.prior.size()), places)
                       : densityOf(fieldsOf(analysis.project, belief.id.mode).quantities.at(belief.id.field),
                                   belief.id.field, places);
    return {places, prior, belief.learned ? density(belief.posterior, analysis.weights, places) : prior};
}

/// The Kullback-Leibler divergence between normals with the same means and spreads.
double learned(const ParameterBelief* belief) {
    if (!belief->learned) return 0;
    const Summary& before = belief->priorSummary;
    const Summary& after = belief->posteriorSummary;
    const double ratio = std::max(after.sd / before.sd, 1e-6);
    return -std::log(ratio) + (ratio * ratio + std::pow((after.mean - before.mean) / before.sd, 2) - 1) / 2;
}

/// Those that the cuts have changed most, in the project's order.
std::vector<const ParameterBelief*> mostLearned(std::vector<const ParameterBelief*> beliefs, std::size_t most) {
    std::ranges::stable_sort(beliefs, std::greater(), learned);
    beliefs.resize(std::min(beliefs.size(), most));
    std::ranges::sort(beliefs);
    return beliefs;
}

std::vector<double> picked(const std::vector<double>& values, const std::vector<std::size_t>& indices) {
    std::vector<double> result;
    result.reserve(indices.size());
    for (const std::size_t index : indices) result.push_back(values[index]);
    return result;
}

void spanAxis(QCPAxis& axis, const ParameterBelief& belief) {
    const Interval span = spanOf(belief);
    axis.setRange(span.low, span.high);
}

void addCornerText(QCPAxisRect& panel, const QString& text, bool right = true) {
    auto* item = new QCPItemText(panel.parentPlot());
    item->setLayer("legend");
    item->setClipToAxisRect(false);
    item->position->setAxisRect(&panel);
    item->position->setType(QCPItemPosition::ptAxisRectRatio);
    item->position->setCoords(right ? 1 : 0.03, 0);
    item->setPositionAlignment(Qt::AlignTop | (right ? Qt::AlignRight : Qt::AlignLeft));
    item->setFont(figureFont(11));
    item->setText(text);
}

}  // namespace

BeliefFigure::BeliefFigure(Kind kind, QWidget* parent)
    : AnalysisFigure(parent),
      m_kind(kind),
      m_leftMargins(new QCPMarginGroup(this)),
      m_bottomMargins(new QCPMarginGroup(this)) {
    setObjectName(kind == Kind::Marginals ? "parameters" : "corner");
    body().setRowSpacing(0);
    body().setColumnSpacing(0);
    body().setMargins({6, 4, 10, 0});
}

Sheet BeliefFigure::sheet() const {
    const Analysis& known = *analysis();
    if (m_kind == Kind::Marginals) {
        Sheet rows{{"parameter", "value", "prior_density", "posterior_density"}};
        for (const ParameterBelief& belief : known.parameters) {
            const Densities curves = densitiesOf(belief, known);
            for (std::size_t i = 0; i < curves.places.size(); ++i)
                rows.push_back({belief.id.path(), curves.places[i], curves.prior[i], curves.posterior[i]});
        }
        return rows;
    }
    Sheet rows{{"sample_of", "weight"}};
    for (const ParameterBelief& belief : known.parameters) rows.front().emplace_back(belief.id.path());
    const std::vector<double> even = equalWeights(known.weights.size());
    for (const bool prior : {true, false}) {
        for (std::size_t i = 0; i < even.size(); ++i) {
            rows.push_back({prior ? "prior" : "posterior", prior ? even[i] : known.weights[i]});
            for (const ParameterBelief& belief : known.parameters)
                rows.back().emplace_back(prior ? belief.prior[i] : belief.posterior[i]);
        }
    }
    return rows;
}

void BeliefFigure::build(const Analysis& analysis) {
    body().clear();

    Beliefs all;
    for (const ParameterBelief& belief : analysis.parameters) {
        const bool varies = belief.priorSummary.sd > 1e-9 * std::abs(belief.priorSummary.mean);
        if (varies && (m_kind == Kind::Marginals || !belief.derived)) all.push_back(&belief);
    }
    const Beliefs shown = mostLearned(all, detail());
    const QString caption = captionOf(analysis);
    const auto changed = std::ranges::count_if(all, &ParameterBelief::learned);
    setHeading(analysis.project, shown.size() == all.size() ? caption
                                                            : tr("%1; values shown: %2 of %3, changed: %4")
                                                                  .arg(caption)
                                                                  .arg(shown.size())
                                                                  .arg(all.size())
                                                                  .arg(changed));
    if (shown.empty()) {
        auto* text =
            new QCPTextElement(this, tr("No value has a prior, so there is nothing to learn."), figureFont(13));
        body().addElement(0, 0, text);
        body().addElement(1, 0, new QCPLayoutElement(this));
    } else if (m_kind == Kind::Marginals) {
        buildMarginals(shown);
    } else {
        buildCorner(shown);
    }
}

int BeliefFigure::detailFor(QSize size) const {
    if (m_kind == Kind::Corner) return std::clamp(std::min(size.width() / 140, size.height() / 100), 2, 5);
    if (size.width() < 560) return 4;
    return size.height() < 400 ? 6 : size.width() < 760 ? 9 : 12;
}

void BeliefFigure::buildMarginals(const Beliefs& beliefs) {
    const int count = static_cast<int>(beliefs.size());
    const int columns = std::min(count <= 3 ? count : count == 4 ? 2 : count <= 9 ? 3 : 4, detail() <= 4 ? 2 : 4);
    for (int i = 0; i < count; ++i) {
        QCPAxisRect& panel = addPanel(i / columns, i % columns, 3);
        panel.setMinimumMargins({14, 6, 14, 4});
        drawDensities(panel, *beliefs[i]);
        panel.axis(QCPAxis::atBottom)->setLabel(Wording::of(beliefs[i]->id, analysis()->project));
        addCornerText(panel, Wording::posteriorOf(*beliefs[i]));
    }
}

void BeliefFigure::buildCorner(const Beliefs& beliefs) {
    const int count = static_cast<int>(beliefs.size());
    const auto labelOf = [&](int index) {
        return Wording::of(beliefs[index]->id, analysis()->project).replace(": ", ":\n").replace(" (", "\n(");
    };
    for (int row = 0; row < count; ++row) {
        for (int column = 0; column <= row; ++column) {
            QCPAxisRect& panel = addPanel(row, column, 2);
            panel.setMinimumMargins({8, 3, 3, 7});
            if (row == column)
                drawDensities(panel, *beliefs[row]);
            else
                drawPair(panel, *beliefs[column], *beliefs[row]);
            const bool lowest = row == count - 1;
            panel.axis(QCPAxis::atBottom)->setTickLabels(lowest);
            panel.axis(QCPAxis::atLeft)->setTickLabels(column == 0);
            if (lowest) {
                panel.axis(QCPAxis::atBottom)->setLabel(labelOf(column));
                panel.setMarginGroup(QCP::msBottom, m_bottomMargins);
            }
            if (column == 0) {
                panel.axis(QCPAxis::atLeft)->setLabel(labelOf(row));
                panel.setMarginGroup(QCP::msLeft, m_leftMargins);
            }
        }
    }
    // The labels take room from the first column and the last row.
    body().setColumnStretchFactor(0, 1.5);
    body().setRowStretchFactor(count - 1, 1.6);
}

void BeliefFigure::drawDensities(QCPAxisRect& panel, const ParameterBelief& belief) {
    const Densities curves = densitiesOf(belief, *analysis());
    addLine(panel, curves.places, curves.prior, QPen(colours::grey, 1.3, Qt::DashLine), tr("Prior"));
    addLine(panel, curves.places, curves.posterior, QPen(colours::blue, 1.6), tr("Posterior"))
        ->setBrush(faded(colours::blue, 50));
    const double top = std::max(std::ranges::max(curves.prior), std::ranges::max(curves.posterior));
    if (belief.reference)
        addContours(panel, {{{*belief.reference, 0}, {*belief.reference, top}}}, QPen(colours::vermilion, 2),
                    tr("Measured"));
    spanAxis(*panel.axis(QCPAxis::atBottom), belief);
    panel.axis(QCPAxis::atLeft)->setRange(0, top * (m_kind == Kind::Marginals ? 1.35 : 1.05));
    panel.axis(QCPAxis::atLeft)->setVisible(false);
}

void BeliefFigure::drawPair(QCPAxisRect& panel, const ParameterBelief& across, const ParameterBelief& up) {
    const std::vector<double>& weights = analysis()->weights;
    const auto addCloud = [&](const std::vector<double>& x, const std::vector<double>& y,
                              const std::vector<double>& shares, const QColor& colour) {
        std::vector<std::size_t> indices = evenlyWeighted(shares, 400);
        const Interval xSpan = spanOf(across);
        const Interval ySpan = spanOf(up);
        std::erase_if(indices,
                      [&](std::size_t index) { return !xSpan.contains(x[index]) || !ySpan.contains(y[index]); });
        addMarks(panel, picked(x, indices), picked(y, indices),
                 {QCPScatterStyle::ssCircle, QPen(Qt::transparent), colour, 3});
    };
    addCloud(across.prior, up.prior, equalWeights(weights.size()), faded(colours::grey, 70));
    addCloud(across.posterior, up.posterior, weights, faded(colours::blue, 130));
    if (across.reference && up.reference)
        addMarks(panel, {&*across.reference, 1}, {&*up.reference, 1},
                 {QCPScatterStyle::ssDiamond, QPen(Qt::black, 0.8), colours::vermilion, 9});
    spanAxis(*panel.axis(QCPAxis::atBottom), across);
    spanAxis(*panel.axis(QCPAxis::atLeft), up);
    const double link = correlation(across.posterior, up.posterior, weights);
    if (std::abs(link) >= 0.3) addCornerText(panel, tr("r = %1").arg(Wording::number(link, 2)), link < 0);
}

}  // namespace lobewise
