#include "widgets/panels/cut_tiles.h"

#include <QGridLayout>

#include "widgets/cut_facts.h"
#include "widgets/look/card.h"
#include "widgets/look/scale.h"

namespace lobewise {

CutTiles::CutTiles(int rows) {
    constexpr int count = 4;
    const bool cards = rows == 1;
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(space::tight);
    for (int i = 0; i < count; ++i) {
        QWidget* tile = cards ? new Card : new QWidget;
        auto* column = new QVBoxLayout(tile);
        column->setContentsMargins(cards ? QMargins(space::tight, space::usual, space::tight, 0) : QMargins());
        column->setSpacing(0);
        m_tiles.push_back({new FittedLabel, new FittedLabel});
        setType(*m_tiles.back()[0], Type::Small);
        setType(*m_tiles.back()[1], Type::Number);
        m_tiles.back()[1]->setObjectName("number");
        for (QLabel* label : m_tiles.back()) {
            label->setAlignment(cards ? Qt::AlignCenter : Qt::AlignLeft | Qt::AlignVCenter);
            column->addWidget(label, column->count());
        }
        grid->addWidget(tile, i / (count / rows), i % (count / rows));
    }
}

void CutTiles::present(const Project& project, const std::optional<Cut>& cut) {
    const QList<CutFact> facts = CutFacts::settings(project, cut.value_or(makeCut({1, 1}, CutResult::Stable)));
    for (int i = 0; i < m_tiles.size(); ++i) {
        const auto& [name, number] = m_tiles[i];
        const CutFact fact = facts.value(i);
        name->parentWidget()->setVisible(i < facts.size());
        name->setText(QString("%1 (%2)").arg(fact.name, fact.unit));
        number->setText(cut ? fact.number : "–");
        number->setAccessibleName(fact.name + " " + number->text());
    }
}

}  // namespace lobewise
