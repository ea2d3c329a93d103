#pragma once

#include <QToolButton>

#include "engine/results/analysis.h"
#include "widgets/look/fitted_label.h"

namespace lobewise {

/// The production cut of each kind of pass, with a button to test a kind that has none.
class PassList : public QWidget {
    Q_OBJECT

public:
    /// The facts of each cut ask for room for this many lines.
    explicit PassList(int lines);

    /// While `analysis` is null, the rows keep their place and say nothing.
    void present(const AnalysisPtr& analysis);

Q_SIGNALS:
    /// A cut for the project that the analysis was asked for.
    void testRequested(const lobewise::Cut& cut);

private:
    struct Row {
        FittedLabel* title = new FittedLabel;
        FittedLabel* facts = nullptr;
        QToolButton* test = new QToolButton;
        std::optional<Cut> proof;
    };

    std::array<Row, Names<PassKind>::words.size()> m_rows;
};

}  // namespace lobewise
