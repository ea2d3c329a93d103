#include "widgets/panels/production_card.h"

#include <QGridLayout>

#include "widgets/cut_facts.h"
#include "widgets/look/icons.h"
#include "widgets/wording.h"

namespace lobewise {

ProductionCard::ProductionCard() {
    m_reason->setObjectName("production");
    m_print->setObjectName("print card");
    m_print->setIcon(iconOf(Glyph::Print));
    m_print->setToolTip(tr("One page to hang on the machine."));
    connect(m_print, &QPushButton::clicked, this, &ProductionCard::printRequested);
    auto* layout = new QGridLayout(this);
    layout->addWidget(typedLabel(Type::Heading, tr("Production")), 0, 0);
    layout->addWidget(m_print, 0, 1);
    layout->setColumnStretch(0, 1);
    for (QWidget* part : QWidgetList{m_tiles, m_gauges, m_reason}) layout->addWidget(part, layout->rowCount(), 0, 1, 2);
    m_tiles->hide();
}

void ProductionCard::present(const Project& project, const AnalysisPtr& analysis) {
    setEnabled(analysis != nullptr);
    if (!analysis) {
        m_tiles->present(project, std::nullopt);
        return;
    }
    const std::optional<Production>& cut = analysis->plan.production;
    m_tiles->setVisible(cut.has_value());
    m_print->setEnabled(cut.has_value());
    m_gauges->present(cut.value_or(Production()).load, project.machineLimits);
    if (cut) m_tiles->present(project, makeCut(*cut, CutResult::Stable));
    QStringList sentences{cut ? Wording::of(cut->reason) + " " + CutFacts::limitOf(*cut)
                              : tr("No cut is sure enough yet.")};
    if (cut && project.enabledCuts().empty()) sentences << tr("No test cut has been made.");
    m_reason->setText(sentences.join(' '));
}

}  // namespace lobewise
