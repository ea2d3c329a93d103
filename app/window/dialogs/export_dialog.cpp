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
    m_size->setObjectName("size");
    m_size->setAccessibleName(tr("Made for"));
    m_size->setToolTip(tr("Fills in the fields below. You can still change them."));
    m_size->addItems({tr("One column of a journal"), tr("Two columns"), tr("A slide")});
    m_size->setPlaceholderText(tr("Your own size"));
    m_size->setCurrentIndex(-1);
    m_form->addRow(m_size->accessibleName(), m_size);
    connect(m_size, &QComboBox::activated, this, &ExportDialog::takeSize);
    m_width = m_form->addNumber(tr("Width"), "--width-mm", 160, Measure::Length, tr("Of the figure on the page."));
    m_height = m_form->addNumber(tr("Height"), "--height-mm", 110, Measure::Length, tr("Of the figure on the page."));
    m_resolution = m_form->addNumber(tr("Resolution (dpi)"), "--dpi", 300, Measure::Plain,
                                     tr("Of a PNG image. PDF and SVG are sharp at any size."));
    m_font = m_form->addNumber(tr("Font size (pt)"), "--font-pt", 9, Measure::Plain,
                               tr("Of the numbers on the axes. Lines and marks grow with it."));
    m_colour = m_form->addChoice(tr("Colours"), "colours", {tr("Colour"), tr("Greyscale")}, 0,
                                 tr("Every figure reads in greyscale too."));
    m_title = m_form->addField(tr("Title"), "title", figure.title(), tr("Above the figure. Empty for none."));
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
    for (QLineEdit* field : {m_width, m_height})
        connect(field, &QLineEdit::textEdited, this, [this] { m_size->setCurrentIndex(-1); });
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

void ExportDialog::takeSize() {
    const ExportOptions preset = optionsFor(static_cast<FigureSize>(m_size->currentIndex()));
    ValueForm::showNumber(m_width, preset.widthMm);
    ValueForm::showNumber(m_height, preset.heightMm);
    ValueForm::showNumber(m_resolution, preset.dotsPerInch);
    ValueForm::showNumber(m_font, preset.fontPt);
    m_title->setText(preset.look.title.value_or(m_figure.title()));
    for (QListWidgetItem* item : m_layers->findItems(Figure::tr("Caption"), Qt::MatchExactly))
        item->setCheckState(preset.look.caption ? Qt::Checked : Qt::Unchecked);
    showPreview();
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
