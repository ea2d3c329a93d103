#pragma once

#include <QDialog>
#include <QListWidget>
#include "widgets/editors/value_form.h"
#include "widgets/figures/figure_export.h"
#include "widgets/notice.h"

namespace lobewise {

/// Chooses how a figure looks in a file, beside a preview, and saves it. Where `stored` has no size, it has the last
/// one.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(Figure& figure, FigureSettings stored);

    /// Without what is left at its default. Throws an InputError for a field that holds no number.
    [[nodiscard]] FigureSettings settings() const;

    /// Asks for a file, and closes once that is written.
    void accept() override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    ValueForm& addPage(QTabWidget& tabs, const QString& title) const;
    void addSize(ValueForm& form);
    void addAxes(ValueForm& form);
    void addMarks(ValueForm& form);
    /// Throws an InputError.
    [[nodiscard]] ExportOptions options() const;
    void takeSize();
    void showPreview();

    Figure& m_figure;
    FigureSettings m_stored;
    ValueForm* m_sizeForm = nullptr;
    QComboBox* m_size = new QComboBox;
    std::vector<std::pair<QLineEdit*, std::optional<double> FigureSettings::*>>
        m_numbers;  ///< The size's four come first.
    /// Each has its default as a property.
    std::vector<std::pair<QLineEdit*, std::optional<std::string> FigureSettings::*>> m_texts;
    QComboBox* m_colour = nullptr;
    QComboBox* m_font = nullptr;
    QComboBox* m_legend = nullptr;
    QComboBox* m_cutNumbers = nullptr;
    QListWidget* m_layers = new QListWidget;
    QLabel* m_preview = new QLabel;
    Notice* m_error = new Notice;
};

}  // namespace lobewise
