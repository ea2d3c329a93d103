#include "widgets/panels/pass_list.h"

#include <QGridLayout>

#include "widgets/cut_facts.h"
#include "widgets/look/scale.h"
#include "widgets/wording.h"

namespace lobewise {

PassList::PassList(int lines) {
    setObjectName("passes");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(space::tight);
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        Row& row = m_rows[i];
        row.facts = new FittedLabel(lines);
        const QString name = nameOf(static_cast<PassKind>(i));
        row.title->setObjectName(name);
        row.title->setStyleSheet("font-weight: bold");
        row.facts->setObjectName(name + " facts");
        row.facts->setAlignment(Qt::AlignTop);
        row.facts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        row.test->setObjectName("test " + name);
        row.test->setText(tr("Test"));
        row.test->setToolTip(tr("Make a careful cut of this kind the next test."));
        connect(row.test, &QToolButton::clicked, this, [this, &row] { Q_EMIT testRequested(row.proof.value()); });
        auto* grid = new QGridLayout;
        grid->setVerticalSpacing(0);
        grid->addWidget(row.title, 0, 0, 1, 2);
        grid->addWidget(row.facts, 1, 0);
        grid->addWidget(row.test, 1, 1);
        grid->setColumnStretch(0, 1);
        column->addLayout(grid, 1);
    }
    present(nullptr);
}

void PassList::present(const AnalysisPtr& analysis) {
    const bool known = analysis && !analysis->plan.passes.empty();
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        Row& row = m_rows[i];
        const std::optional<Production> cut = known ? analysis->plan.passes.at(i).cut : std::nullopt;
        const QString kind = CutFacts::name(static_cast<PassKind>(i));
        const std::optional<Proposal> test = known ? analysis->plan.passes.at(i).test : std::nullopt;
        row.proof = test ? std::optional(test->cutIn(analysis->asked)) : std::nullopt;
        row.test->setVisible(test.has_value());
        if (!cut) {
            row.title->setText(kind);
            row.facts->setText(known ? tr("Not tested") : "–");
            continue;
        }
        const Project& project = analysis->asked;
        row.title->setText(tr("%1: %2 stable").arg(kind, Wording::chance(cut->pStable)));
        const QList<CutFact> settings = CutFacts::settings(project, cut->cutIn(project));
        // No line may end within an amount, and one could after a slash, but for the word joiner.
        const auto amount = [&](int index) {
            return settings[index].amount().replace(' ', QChar::Nbsp).replace('/', "/\u2060");
        };
        row.facts->setText(
            tr("%1, %2, %3 deep, %4.").arg(amount(0), amount(1), amount(2), CutFacts::arc(cut->engagement)) + " " +
            CutFacts::limitOf(*cut));
    }
}

}  // namespace lobewise
