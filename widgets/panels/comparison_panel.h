#pragma once

#include <QSpinBox>
#include <QTableWidget>

#include "widgets/figures/map_figure.h"

namespace lobewise {

/// Combined and separated learning side by side: their maps, and their posteriors.
class ComparisonPanel : public QWidget {
    Q_OBJECT

public:
    explicit ComparisonPanel(QWidget* parent = nullptr);

    void presentCombined(const AnalysisPtr& analysis);
    void presentSeparated(const AnalysisPtr& analysis);
    [[nodiscard]] MapFigure& combined() const { return *m_combined; }
    [[nodiscard]] MapFigure& separated() const { return *m_separated; }
    [[nodiscard]] double splitRpm() const { return m_split->value(); }

Q_SIGNALS:
    void splitChanged();

private:
    void fillTable();

    MapFigure* m_combined = new MapFigure(MapFigure::Kind::Probability);
    MapFigure* m_separated = new MapFigure(MapFigure::Kind::Probability);
    QSpinBox* m_split = new QSpinBox;
    QTableWidget* m_table = new QTableWidget;
};

}  // namespace lobewise
