#include "app/window/dialogs/export_dialog.h"

#include "app/window/dialogs/dialogs.h"
#include "app/window/file_names.h"
#include "engine/io/files.h"
#include "widgets/wording.h"

#include <QDialogButtonBox>
#include <QSettings>

namespace lobewise {

ExportDialog::ExportDialog(Figure& figure) : QDialog(figure.window()), m_figure(figure) {
    setWindowTitle(tr("Export plot"));
    m_width = m_form->addNumber(tr("Width"), "--width-mm", 160, Measure::Length);
    m_height = m_form->addNumber(tr("Height"), "--height-mm", 110, Measure::Length);
    m_resolution = m_form->addNumber(tr("Resolution (dpi)"), "--dpi", 300, Measure::Plain,
                                     tr("Of a PNG image. PDF and SVG are sharp at any size."));
    m_font = m_form->addNumber(tr("Font size (pt)"), "--font-pt", 9, Measure::Plain,
                               tr("Of the numbers on the axes. Lines and marks grow with it."));
    m_colour = m_form->addChoice(tr("Colours"), "colours", {tr("Colour"), tr("Greyscale")});
    m_title = m_form->addField(tr("Title"), "title", figure.title());
    m_title->setCursorPosition(0);
    if (const QVariantMap last = QSettings().value("export").toMap(); !last.empty()) m_form->setValues(last);
    m_layers->setAccessibleName(tr("Layers"));
    for (const QString& name : figure.layerNames()) (new QListWidgetItem(name, m_layers))->setCheckState(Qt::Checked);
    m_form->addRow(m_layers);
    m_preview->setObjectName("preview");
    m_preview->setAlignment(Qt::AlignCenter);
    m_preview->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);

    auto* layout = new QGridLayout(this);
    layout->addLayout(m_form, 0, 0);
    layout->addWidget(m_preview, 0, 1);
    layout->addWidget(m_error, 1, 0, 1, 2);
    layout->addWidget(buttons, 2, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(0, 1);
    connect(m_form, &ValueForm::edited, this, &ExportDialog::showPreview);
    connect(m_layers, &QListWidget::itemChanged, this, &ExportDialog::showPreview);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(980, 520);
}

void ExportDialog::accept() {
    showPreview();
    if (!m_error->text().isEmpty()) return;
    const QString path = askWhereToSave(this, windowTitle(), m_figure.objectName(),
                                        {tr("PNG image (*.png)"), tr("PDF, vector (*.pdf)"), tr("SVG, vector (*.svg)"),
                                         tr("The numbers as CSV (*.csv)")});
    if (path.isEmpty() || !tryOrTell(this, tr("The plot was not exported."), [&] {
            writeFileAtomically(pathBytes(path), exportedFigure(m_figure, pathBytes(path), options()));
        }))
        return;
    QSettings().setValue("export", m_form->values());
    QDialog::accept();
}

void ExportDialog::resizeEvent(QResizeEvent* event) {
    QDialog::resizeEvent(event);
    showPreview();
}

ExportOptions ExportDialog::options() const {
    ExportOptions options{ValueForm::numberIn(m_width),
                          ValueForm::numberIn(m_height),
                          ValueForm::numberIn(m_resolution),
                          ValueForm::numberIn(m_font),
                          {m_title->text(), {}, m_colour->currentIndex() == 1}};
    for (int row = 0; row < m_layers->count(); ++row) {
        if (m_layers->item(row)->checkState() == Qt::Unchecked) options.look.hidden << m_layers->item(row)->text();
    }
    options.validate();
    return options;
}

void ExportDialog::showPreview() {
    try {
        ExportOptions shown = options();
        shown.dotsPerInch = 25.4 * devicePixelRatioF() *
                            std::min(m_preview->width() / shown.widthMm, m_preview->height() / shown.heightMm);
        QImage image = figureImage(m_figure, shown);
        image.setDevicePixelRatio(devicePixelRatioF());
        m_preview->setPixmap(QPixmap::fromImage(image));
        m_error->say({});
    } catch (const InputError& error) {
        m_error->say(ValueForm::withLabels(Wording::of(error), *this));
    }
}

}  // namespace lobewise
