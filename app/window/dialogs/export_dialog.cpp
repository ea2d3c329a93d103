#include "app/window/dialogs/export_dialog.h"

#include "app/window/dialogs/dialogs.h"
#include "app/window/file_names.h"
#include "engine/io/files.h"
#include "widgets/wording.h"

#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QSettings>
#include <QTabWidget>
#include "engine/io/number_files.h"
#include "widgets/figures/cut_plane.h"
#include "widgets/figures/style.h"

namespace lobewise {

ExportDialog::ExportDialog(Figure& figure, FigureSettings stored)
    : QDialog(figure.window()), m_figure(figure), m_stored(std::move(stored)) {
    setWindowTitle(tr("Export plot"));
    static_cast<void>(figure.layerNames());  // So that it has its title and its axes.
    auto* tabs = new QTabWidget;
    tabs->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Expanding);
    addSize(addPage(*tabs, tr("Size")));
    addAxes(addPage(*tabs, tr("Axes")));
    addMarks(addPage(*tabs, tr("Marks")));
    for (const auto& [field, member] : m_numbers) {
        if (m_stored.*member) ValueForm::showNumber(field, m_stored.*member);
    }
    for (const auto& [field, member] : m_texts) {
        field->setProperty("usual", field->text());
        if (const std::optional<std::string>& text = m_stored.*member) field->setText(QString::fromStdString(*text));
        field->setCursorPosition(0);
    }
    if (m_stored.grey) m_colour->setCurrentIndex(*m_stored.grey ? 1 : 0);

    m_preview->setObjectName("preview");
    m_preview->setAlignment(Qt::AlignCenter);
    m_preview->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    auto* layout = new QGridLayout(this);
    layout->addWidget(tabs, 0, 0);
    layout->addWidget(m_preview, 0, 1);
    layout->addWidget(m_error, 1, 0, 1, 2);
    layout->addWidget(buttons, 2, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(0, 1);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(980, 520);
}

ValueForm& ExportDialog::addPage(QTabWidget& tabs, const QString& title) const {
    auto* page = new QWidget;
    tabs.addTab(page, title);
    auto* form = new ValueForm(page);
    connect(form, &ValueForm::edited, this, &ExportDialog::showPreview);
    return *form;
}

void ExportDialog::addSize(ValueForm& form) {
    m_sizeForm = &form;
    m_size->setObjectName("size");
    m_size->setAccessibleName(tr("Made for"));
    m_size->setToolTip(tr("Fills in the fields below. You can still change them."));
    m_size->addItems({tr("One column of a journal"), tr("Two columns"), tr("A slide")});
    m_size->setPlaceholderText(tr("Your own size"));
    m_size->setCurrentIndex(-1);
    form.addRow(m_size->accessibleName(), m_size);
    connect(m_size, &QComboBox::activated, this, &ExportDialog::takeSize);
    m_numbers = {{form.addNumber(tr("Width"), "--width-mm", 160, Measure::Length, tr("Of the figure on the page.")),
                  &FigureSettings::widthMm},
                 {form.addNumber(tr("Height"), "--height-mm", 110, Measure::Length, tr("Of the figure on the page.")),
                  &FigureSettings::heightMm},
                 {form.addNumber(tr("Resolution (dpi)"), "--dpi", 300, Measure::Plain,
                                 tr("Of a PNG image. PDF and SVG are sharp at any size.")),
                  &FigureSettings::dotsPerInch},
                 {form.addNumber(tr("Font size (pt)"), "--font-pt", 9, Measure::Plain,
                                 tr("Of the numbers on the axes. Lines and marks grow with it.")),
                  &FigureSettings::fontPt}};
    for (const auto& [field, member] : std::span(m_numbers).first(2))
        connect(field, &QLineEdit::textEdited, this, [this] { m_size->setCurrentIndex(-1); });
    m_colour = form.addChoice(tr("Colours"), "colours", {tr("Colour"), tr("Greyscale")}, 0,
                              tr("Every figure reads in greyscale too."));
    if (const QVariantMap last = QSettings().value("export").toMap(); !last.empty()) form.setValues(last);
    const QString usual = figureFont(1).family();
    const QString chosen = m_stored.font ? QString::fromStdString(*m_stored.font) : usual;
    QStringList families = QStringList{usual, chosen} + QFontDatabase::families(QFontDatabase::Latin);
    families.removeDuplicates();
    m_font = form.addChoice(tr("Font"), "--font", families, static_cast<int>(families.indexOf(chosen)),
                            tr("A PDF holds it. An SVG only names it."));
    m_texts = {{form.addField(tr("Title"), "title", m_figure.title(), tr("Above the figure. Empty for none.")),
                &FigureSettings::title}};
}

void ExportDialog::addAxes(ValueForm& form) {
    const std::array axes = m_figure.mainAxes();
    if (axes[0] == nullptr) return;
    const std::array ranges = m_figure.exportedRanges();
    const QString tip = tr("Empty to keep the zoom, or else to fit the cuts and the limit.");
    for (std::size_t i = 0; i < (m_figure.axisRectCount() == 1 ? 2U : 1U); ++i) {
        const bool across = i == 0;
        const Measure measure = measureOf(*axes.at(i));
        const QString letter = across ? "x" : "y";
        m_texts.emplace_back(form.addField(tr("Label of %1").arg(letter), across ? "--x-label" : "--y-label",
                                           axes.at(i)->label(), tr("Empty for none.")),
                             across ? &FigureSettings::xLabel : &FigureSettings::yLabel);
        QLineEdit* from = form.addNumber(tr("%1 from").arg(letter), across ? "x from" : "y from", {}, measure, tip);
        QLineEdit* to = form.addNumber(tr("%1 to").arg(letter), across ? "--x-range" : "--y-range", {}, measure, tip);
        ValueForm::showDefault(from, ranges.at(i).lower);
        ValueForm::showDefault(to, ranges.at(i).upper);
        m_numbers.emplace_back(from, across ? &FigureSettings::xFrom : &FigureSettings::yFrom);
        m_numbers.emplace_back(to, across ? &FigureSettings::xTo : &FigureSettings::yTo);
    }
}

void ExportDialog::addMarks(ValueForm& form) {
    QLineEdit* scale = form.addNumber(tr("Marker size"), "--marker-scale", {}, Measure::Plain,
                                      tr("As a factor on the size that suits the figure."));
    ValueForm::showDefault(scale, 1);
    m_numbers.emplace_back(scale, &FigureSettings::markerScale);
    m_cutNumbers = form.addChoice(tr("Cut numbers"), "--cut-numbers", {tr("Hidden"), tr("Shown")},
                                  m_stored.cutNumbers.value_or(false) ? 1 : 0,
                                  tr("Each cut's place in the log, beside its mark."));
    form.setRowVisible(m_cutNumbers, m_figure.findChild<CutPlane*>() != nullptr);
    m_legend =
        form.addChoice(tr("Legend"), "--legend",
                       {tr("Below the plot"), tr("Top left"), tr("Top right"), tr("Bottom left"), tr("Bottom right")},
                       static_cast<int>(m_stored.legend.value_or(LegendPlace::Below)),
                       tr("Below the plot, or in one of its corners."));
    m_layers->setAccessibleName(tr("Layers"));
    const std::vector<std::string> hidden = m_stored.hidden.value_or(std::vector<std::string>());
    for (const QString& name : m_figure.layerNames())
        (new QListWidgetItem(name, m_layers))
            ->setCheckState(std::ranges::count(hidden, name.toStdString()) > 0 ? Qt::Unchecked : Qt::Checked);
    form.addRow(m_layers);
    connect(m_layers, &QListWidget::itemChanged, this, &ExportDialog::showPreview);
}

void ExportDialog::accept() {
    showPreview();
    if (!m_error->text().isEmpty()) return;
    const QString path = askWhereToSave(this, windowTitle(), m_figure.objectName(),
                                        {tr("PNG image (*.png)"), tr("PDF, vector (*.pdf)"), tr("SVG, vector (*.svg)"),
                                         tr("The numbers as CSV (*.csv)"), tr("The numbers for MATLAB (*.mat)"),
                                         tr("The numbers for Python (*.json)")});
    const std::string file = pathBytes(path);
    if (path.isEmpty() || !tryOrTell(this, tr("The plot was not exported."), [&] {
            writeFileAtomically(file, isNumbersFile(file) ? numbersFile(m_figure.sheet(), file)
                                                          : exportedFigure(m_figure, file, options()));
        }))
        return;
    QVariantMap size = m_sizeForm->values();
    size.remove(m_font->objectName());
    QSettings().setValue("export", size);
    QDialog::accept();
}

void ExportDialog::resizeEvent(QResizeEvent* event) {
    QDialog::resizeEvent(event);
    showPreview();
}

FigureSettings ExportDialog::settings() const {
    FigureSettings chosen{
        .kind = m_stored.kind, .grey = m_colour->currentIndex() == 1, .otherKeys = m_stored.otherKeys};
    for (std::size_t i = 0; const auto& [field, member] : m_numbers)
        chosen.*member = i++ < 4 ? ValueForm::numberIn(field) : ValueForm::optionalIn(field);
    for (const auto& [field, member] : m_texts) {
        if (field->text() != field->property("usual")) chosen.*member = field->text().toStdString();
    }
    if (m_font->currentIndex() > 0) chosen.font = m_font->currentText().toStdString();
    if (m_cutNumbers->currentIndex() > 0) chosen.cutNumbers = true;
    if (m_legend->currentIndex() > 0) chosen.legend = static_cast<LegendPlace>(m_legend->currentIndex());
    std::vector<std::string> hidden;
    for (int row = 0; row < m_layers->count(); ++row) {
        if (m_layers->item(row)->checkState() == Qt::Unchecked)
            hidden.push_back(m_layers->item(row)->text().toStdString());
    }
    if (!hidden.empty()) chosen.hidden = hidden;
    return chosen;
}

ExportOptions ExportDialog::options() const {
    const ExportOptions chosen = withSettings({}, settings());
    chosen.validate();
    return chosen;
}

void ExportDialog::takeSize() {
    const ExportOptions preset = optionsFor(static_cast<FigureSize>(m_size->currentIndex()));
    for (std::size_t i = 0; const double value : {preset.widthMm, preset.heightMm, preset.dotsPerInch, preset.fontPt})
        ValueForm::showNumber(m_numbers[i++].first, value);
    m_texts.front().first->setText(preset.look.title.value_or(m_figure.title()));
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
