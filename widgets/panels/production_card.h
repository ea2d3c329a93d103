#pragma once

#include "engine/results/analysis.h"
#include "widgets/look/card.h"
#include "widgets/look/scale.h"
#include "widgets/notice.h"
#include "widgets/panels/cut_tiles.h"
#include "widgets/panels/load_gauges.h"
#include "widgets/panels/pass_list.h"

namespace lobewise {

/// The cut to run from now on, its load, and what limits it.
class ProductionCard : public Card {
    Q_OBJECT

public:
    ProductionCard();

    /// `analysis` is null while there is no final one of all the cuts.
    void present(const Project& project, const AnalysisPtr& analysis);

Q_SIGNALS:
    void printRequested();
    void testRequested(const lobewise::Cut& cut);

private:
    QLabel* m_heading = nullptr;
    CutTiles* m_tiles = new CutTiles(2);
    LoadGauges* m_gauges = new LoadGauges(true);
    QLabel* m_reason = plainLabel();
    PassList* m_passes = new PassList(4);
    QPushButton* m_print = new QPushButton(tr("Print…"));
};

}  // namespace lobewise
