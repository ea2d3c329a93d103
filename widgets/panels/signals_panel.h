#pragma once

#include <QComboBox>

#include "widgets/figures/signals_figure.h"

namespace lobewise {

/// The figure of a simulated cut, with the choice of its signal and the commands for its sound.
class SignalsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SignalsPanel(QWidget* parent = nullptr);

    /// Moves on to the liveliest signal if the chosen one is rigid.
    void present(const std::shared_ptr<const SimulatedCut>& cut);
    [[nodiscard]] SignalsFigure& figure() const { return *m_figure; }

Q_SIGNALS:
    void playRequested(const lobewise::Recording& sound);

private:
    void choose();

    SignalsFigure* m_figure = new SignalsFigure;
    QComboBox* m_quantity = new QComboBox;
    QComboBox* m_channel = new QComboBox;
    QList<QAction*> m_soundActions;
};

}  // namespace lobewise
