#pragma once

#include "widgets/editors/value_form.h"
#include "widgets/figures/figure_export.h"
#include "widgets/notice.h"

#include <QDialog>
#include <QListWidget>

namespace lobewise {

/// Chooses how a figure looks in a file, beside a preview, and saves it. The size and the font are remembered.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    explicit ExportDialog(Figure& figure);

    /// Asks for a file, and closes once that is written.
    void accept() override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Throws an InputError.
    [[nodiscard]] ExportOptions options() const;
    void takeSize();
    void showPreview();

    Figure& m_figure;
    ValueForm* m_form = new ValueForm;
    QComboBox* m_size = new QComboBox;
    QLineEdit* m_width;
    QLineEdit* m_height;
    QLineEdit* m_resolution;
    QLineEdit* m_font;
    QLineEdit* m_title;
    QComboBox* m_colour;
    QListWidget* m_layers = new QListWidget;
    QLabel* m_preview = new QLabel;
    Notice* m_error = new Notice;
};

}  // namespace lobewise
