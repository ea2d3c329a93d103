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
    m_heading = typedLabel(Type::Heading, tr("Production"));
    layout->addWidget(m_heading, 0, 0);
    layout->addWidget(m_print, 0, 1);
    layout->setColumnStretch(0, 1);
    for (QWidget* part : QWidgetList{m_tiles, m_gauges, m_reason, m_passes})
        layout->addWidget(part, layout->rowCount(), 0, 1, 2);
    m_tiles->hide();
    m_passes->hide();
    connect(m_passes, &PassList::testRequested, this, &ProductionCard::testRequested);
}

void ProductionCard::present(const Project& project, const AnalysisPtr& analysis) {
    setEnabled(analysis != nullptr);
    m_passes->present(analysis);
    if (!analysis) {
        m_tiles->present(project, std::nullopt);
        return;
    }
    const Plan& plan = analysis->plan;
    const std::optional<Production>& cut = plan.production ? plan.production : plan.startingCut;
    m_heading->setText(plan.startingCut ? tr("Untested estimate") : tr("Production"));
    m_tiles->setVisible(cut.has_value());
    m_passes->setVisible(!analysis->plan.passes.empty());
    m_print->setEnabled(plan.production.has_value());
    m_gauges->present(cut.value_or(Production()).load, project.machineLimits);
    if (cut) m_tiles->present(project, cut->cutIn(project));
    QStringList sentences{cut ? Wording::of(cut->reason) : tr("No cut is sure enough yet.")};
    if (plan.production) sentences = {CutFacts::window(*cut), sentences.front(), CutFacts::limitOf(*cut)};
    if (cut && analysis->settings.varied().direction)
        sentences.prepend(tr("In %1.").arg(Wording::of(cut->engagement.direction)));

    m_reason->setText(sentences.join(' '));
}

}  // namespace lobewise
