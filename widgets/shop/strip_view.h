#pragma once

#include "engine/results/analysis.h"

#include <QLabel>
#include <QPaintEvent>
#include <QPushButton>

namespace lobewise {

/// The strip of speeds, and the buttons that choose its depth.
class StripView : public QWidget {
    Q_OBJECT

public:
    explicit StripView(QWidget* parent = nullptr);

    /// Either may be nothing. Another cut takes the strip to its depth.
    void present(const AnalysisPtr& analysis, const std::optional<CutPoint>& cut);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void step(int direction);
    void refresh();

    AnalysisPtr m_analysis;
    std::optional<CutPoint> m_cut;
    double m_depthMm = 0;
    QLabel* m_label = new QLabel;
};

}  // namespace lobewise
