#include "app/window/dialogs/card_dialog.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPrintPreviewWidget>
#include <QPrinterInfo>
#include <QStyledItemDelegate>

#include "app/window/dialogs/dialogs.h"
#include "app/window/file_names.h"
#include "engine/io/files.h"
#include "widgets/look/scale.h"

namespace lobewise {

CardDialog::CardDialog(Printout card, QString pdfPath, QWidget& window)
    : QDialog(&window), m_card(std::move(card)), m_pdfPath(std::move(pdfPath)) {
    setWindowTitle(tr("Print"));
    m_paper.setOutputFormat(QPrinter::PdfFormat);
    m_paper.setResolution(96);
    m_paper.setPageSize(Printout::paper());
    auto* preview = new QPrintPreviewWidget(&m_paper);
    connect(preview, &QPrintPreviewWidget::paintRequested, this, [this](QPrinter* paper) { m_card.print(*paper); });
    preview->fitToWidth();

    m_printers->setObjectName("printer");
    m_printers->setAccessibleName(tr("Printer"));
    m_printers->setToolTip(tr("The file goes beside that of the job."));
    m_printers->setItemDelegate(new QStyledItemDelegate(m_printers));
    m_printers->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (const QString& name : QPrinterInfo::availablePrinterNames()) m_printers->addItem(name, name);
    m_printers->addItem(tr("A PDF file"));
    if (const QString usual = QPrinterInfo::defaultPrinterName(); !usual.isEmpty()) m_printers->setCurrentText(usual);

    auto* print = new QPushButton(tr("Print"));
    print->setObjectName("print");
    print->setDefault(true);
    makePrimary(*print);
    auto* cancel = new QPushButton(tr("Cancel"));
    connect(print, &QPushButton::clicked, this, &CardDialog::accept);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);

    auto* side = new QVBoxLayout;
    side->addWidget(typedLabel(Type::Title, windowTitle()));
    side->addWidget(typedLabel(Type::Small, m_printers->accessibleName()));
    side->addWidget(m_printers);
    side->addStretch();
    side->addWidget(cancel);
    side->addWidget(print);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(preview, 3);
    layout->addLayout(side, 1);
    resize(window.size());
}

void CardDialog::accept() {
    const QString name = m_printers->currentData().toString();
    const bool done = tryOrTell(this, tr("Nothing was printed."), [&] {
        if (name.isEmpty()) {
            writeFileAtomically(pathBytes(m_pdfPath), m_card.pdf());
            return;
        }
        QPrinter printer(QPrinterInfo::printerInfo(name), QPrinter::HighResolution);
        printer.setDocName(QFileInfo(m_pdfPath).completeBaseName());
        m_card.print(printer);
    });
    if (!done) return;
    m_outcome = name.isEmpty() ? tr("It is in %1.").arg(m_pdfPath) : tr("It was sent to %1.").arg(name);
    QDialog::accept();
}

}  // namespace lobewise
