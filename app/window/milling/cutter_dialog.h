#pragma once

#include "app/window/dialogs/edit_dialog.h"
#include "widgets/figures/what_if_figure.h"

#include <QTableWidget>

namespace lobewise {

/// Ranks numbers of teeth and pitches for the learned machine, and offers to pin the best limits.
class CutterDialog : public EditDialog {
    Q_OBJECT

public:
    CutterDialog(const Project& project, QWidget* parent);

private:
    void preview() override;

    QLineEdit* m_lowest;
    QLineEdit* m_highest;
    QTableWidget* m_table = new QTableWidget;
    WhatIfFigure* m_figure = new WhatIfFigure;
};

}  // namespace lobewise
