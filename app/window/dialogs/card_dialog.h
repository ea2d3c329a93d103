#pragma once

#include <QComboBox>
#include <QDialog>
#include <QPrinter>

#include "widgets/report/printout.h"

namespace lobewise {

/// Prints the card from a touch screen: a preview, a printer, one button.
class CardDialog : public QDialog {
    Q_OBJECT

public:
    /// With no printer, the card goes to `pdfPath`.
    CardDialog(Printout card, QString pdfPath, QWidget& window);

    /// What was done, once it is accepted.
    [[nodiscard]] const QString& outcome() const { return m_outcome; }
    void accept() override;

private:
    Printout m_card;
    QString m_pdfPath;
    QString m_outcome;
    QPrinter m_paper;
    QComboBox* m_printers = new QComboBox;
};

}  // namespace lobewise
