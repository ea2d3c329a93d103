#pragma once

#include "engine/model/project.h"

#include <QPushButton>

namespace lobewise {

/// Stable, Marginal and Chatter, in a row.
class ResultButtons : public QWidget {
    Q_OBJECT

public:
    explicit ResultButtons(int height, QWidget* parent = nullptr);

    [[nodiscard]] QPushButton& button(CutResult result) const { return *m_buttons.at(static_cast<int>(result)); }

Q_SIGNALS:
    void pressed(lobewise::CutResult result);

private:
    QList<QPushButton*> m_buttons;
};

}  // namespace lobewise
