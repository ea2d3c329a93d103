#include "widgets/figures/rehearsal_figure.h"

#include "widgets/figures/style.h"

namespace lobewise {

RehearsalFigure::RehearsalFigure(QWidget* parent) : Figure(parent) {
    setObjectName("rehearsal");
    xAxis->setLabel(tr("Test cuts until it said stop"));
    yAxis->setLabel(tr("Of the best possible removal rate (%)"));
    xAxis->setRange(0, 20);
    yAxis->setRange(0, 105);
}

void RehearsalFigure::present(const Project& project, const Rehearsal& rehearsal) {
    m_cuts.clear();
    m_percents.clear();
    for (const RehearsedMachine& machine : rehearsal.machines) {
        m_cuts.push_back(static_cast<double>(machine.cuts.size()));
        m_percents.push_back(100 * machine.shareOfBest);
    }
    rebuildWith([this, project] {
        setHeading(project, tr("Rehearsal on %1 simulated machines").arg(m_cuts.size()));
        addMarks(*xAxis->axisRect(), m_cuts, m_percents,
                 {QCPScatterStyle::ssCircle, QPen(colours::blue), faded(colours::blue, 90), 10}, tr("One machine"));
        xAxis->setRange(0, std::max(std::ranges::max(m_cuts) + 1, 6.0));
    });
}

Sheet RehearsalFigure::sheet() const {
    Sheet rows{{"cuts", "percent_of_best"}};
    for (std::size_t i = 0; i < m_cuts.size(); ++i) rows.push_back({m_cuts[i], m_percents[i]});
    return rows;
}

}  // namespace lobewise
