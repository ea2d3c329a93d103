#include "widgets/panels/advice_panel.h"

#include "widgets/cut_facts.h"
#include "widgets/look/scale.h"
#include "widgets/wording.h"

namespace lobewise {

AdvicePanel::AdvicePanel(QWidget* parent) : QWidget(parent) {
    m_alternatives->setObjectName("alternatives");
    m_alternatives->setTextFormat(Qt::RichText);
    m_alternatives->setWordWrap(true);
    m_alternatives->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(m_alternatives, &QLabel::linkActivated, this,
            [this](const QString& index) { Q_EMIT picked(m_offered.at(index.toInt())); });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(space::tight, 0, space::tight, 0);
    for (QWidget* part : std::initializer_list<QWidget*>{m_stop, m_progress, m_alternatives}) layout->addWidget(part);
}

void AdvicePanel::present(const AnalysisPtr& analysis) {
    setEnabled(analysis != nullptr);
    if (!analysis) {
        m_stop->say({});
        return;
    }
    const Plan& plan = analysis->plan;
    const bool hopeless = !plan.best && plan.goal == Goal::RemovalRate;
    m_stop->say(
        plan.stop
            ? ((hopeless ? QString() : tr("You can stop.")) + " " + Wording::of(analysis->plan.stopReason)).trimmed()
            : QString(),
        hopeless ? Notice::Tone::Warning : Notice::Tone::Good);
    m_progress->setText(progressOf(*analysis));
    m_offered.clear();
    QString html = plan.alternatives.empty() ? QString() : "<b>" + tr("Other tests") + "</b>";
    for (const Proposal& cut : plan.alternatives) {
        m_offered.push_back(cut.cutIn(analysis->asked));
        html +=
            QString("<p style='margin: 4px 0 0 0'><a href='%1'>%2</a>, %3<br>%4</p>")
                .arg(QString::number(m_offered.size() - 1),
                     (analysis->varies() ? Wording::of(cut) + ", " + CutFacts::arc(cut.engagement) : Wording::of(cut))
                         .toHtmlEscaped(),
                     tr("%1 stable").arg(Wording::chance(cut.pStable)).toHtmlEscaped() +
                         (QStringList{QString()} + CutFacts::load(cut.load)).join(", "),
                     Wording::of(cut.reason).toHtmlEscaped());
    }
    m_alternatives->setText(html);
}

QString AdvicePanel::progressOf(const Analysis& analysis) {
    const Plan& plan = analysis.plan;
    QString text = CutFacts::gain(analysis.asked, plan.best) + " " + CutFacts::left(analysis);
    if (plan.best && plan.next && plan.goal == Goal::RemovalRate)
        text += "\n" +
                tr("Expected gain of the next: %1\u00A0%")
                    .arg(Wording::number(std::round(1000 * plan.next->gainCm3Min / plan.best->removalRateCm3Min) / 10));
    return text;
}

}  // namespace lobewise
