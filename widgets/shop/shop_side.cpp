#include "widgets/shop/shop_side.h"

#include <QSettings>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

#include "widgets/cut_facts.h"

namespace lobewise {

ShopSide::ShopSide() {
    m_gain->setObjectName("gain");
    m_gain->setAlignment(Qt::AlignTop);
    setType(*m_hint, Type::Small);
    m_risk->setObjectName("risk");
    m_risk->setAccessibleName(tr("Risk of chatter in a test"));
    m_risk->setToolTip(tr("No test with a higher risk of chatter is proposed. Bolder tests find the best cut sooner."));
    m_risk->setItemDelegate(new QStyledItemDelegate(m_risk));
    for (const int percent : {25, 50, 75}) m_risk->addItem(tr("Risk up to %1 %").arg(percent), percent / 100.0);
    m_risk->setCurrentIndex(std::clamp(QSettings().value("shop risk", 50).toInt() / 25 - 1, 0, 2));
    connect(m_risk, &QComboBox::activated, this, [this] {
        QSettings().setValue("shop risk", qRound(100 * maxRisk()));
        Q_EMIT riskChosen();
    });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    for (const QWidgetList& parts : {QWidgetList{m_gauges}, QWidgetList{m_gain, m_hint, m_cuts}}) {
        auto* card = new Card;
        auto* inside = new QVBoxLayout(card);
        inside->setSpacing(space::tight);
        for (QWidget* part : parts) inside->addWidget(part, part == m_cuts ? 1 : 0);
        column->addWidget(card, column->count());
    }
    column->addWidget(m_risk);
}

void ShopSide::present(const Project& project, const AnalysisPtr& analysis, const Load& load) {
    m_gauges->present(load, project.machineLimits);
    m_gauges->parentWidget()->setVisible(project.hasModel() && project.knowsRemovalRate());
    m_gain->setText((CutFacts::gain(project) + " " + (analysis ? CutFacts::left(*analysis) : QString())).trimmed());
    m_hint->setText(project.cuts.empty() ? tr("Your cuts will be listed here.")
                                         : tr("Touch a cut to correct it or strike it out."));
    m_cuts->present(project.cuts);
    m_risk->setVisible(!project.process().usualRisk(project));
}

}  // namespace lobewise
