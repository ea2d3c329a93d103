#pragma once

#include <QComboBox>

#include "widgets/milling/signals_figure.h"

namespace lobewise {

/// The figure of a simulated cut, with the choice of its signal and the commands for its sound.
class SignalsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SignalsPanel(QWidget* parent = nullptr);

    /// Moves on to the liveliest signal if the chosen one is rigid.
    void present(const std::shared_ptr<const SimulatedCut>& cut);
    [[nodiscard]] SignalsFigure& figure() const { return *m_figure; }

    [[nodiscard]] QAction& saveAction() const { return *m_save; }

Q_SIGNALS:
    void saveRequested(const lobewise::Recording& sound);
    void playRequested(const lobewise::Recording& sound);

private:
    void choose();

    SignalsFigure* m_figure = new SignalsFigure;
    QComboBox* m_quantity = new QComboBox;
    QComboBox* m_channel = new QComboBox;
    QAction* m_hear;
    QAction* m_save;
};

}  // namespace lobewise
