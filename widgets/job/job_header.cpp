#include "widgets/job/job_header.h"

#include <QVBoxLayout>

#include "widgets/job/job_facts.h"
#include "widgets/look/scale.h"
#include "widgets/wording.h"

namespace lobewise {

JobHeader::JobHeader(int lines) : m_facts(new FittedLabel(lines)) {
    m_name->setObjectName("job name");
    m_facts->setObjectName("job");
    setType(*m_name, lines > 1 ? Type::Body : Type::Heading);
    setType(*m_facts, lines > 1 ? Type::Small : Type::Body);
    m_name->setStyleSheet("font-weight: bold;");
    m_facts->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_name);
    layout->addWidget(m_facts);
}

void JobHeader::present(const Project& project) {
    const QString name = Wording::line(project.name);
    m_name->setText(name.isEmpty() ? tr("New project") : name);
    QStringList phrases;
    QString tip;
    for (const JobFact& fact : JobFacts::of(project)) {
        phrases << (fact.plain ? fact.text : fact.name + ": " + fact.text);
        tip += "<tr><td>" + fact.name.toHtmlEscaped() + ": </td><td>" + fact.text.toHtmlEscaped() + "</td></tr>";
    }
    m_facts->setText(phrases.join("  ·  "));
    setToolTip("<table>" + tip + "</table>");
}

}  // namespace lobewise
