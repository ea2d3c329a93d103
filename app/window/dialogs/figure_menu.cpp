#include "app/window/dialogs/figure_menu.h"

#include <QClipboard>
#include <QGuiApplication>

#include "app/window/dialogs/export_dialog.h"
#include "app/window/document.h"
#include "widgets/figures/figure_export.h"
#include "widgets/figures/zoom.h"

namespace lobewise {

void FigureMenu::attach(Figure& figure, Document* document) {
    figure.setContextMenuPolicy(Qt::ActionsContextMenu);
    figure.addAction(tr("Export…"), &figure, [&figure, document] { exportAs(figure, document); });
    figure.addAction(tr("Copy"), &figure, [&figure] { copy(figure); });
    if (figure.findChild<Zoom*>() != nullptr)
        figure.addAction(tr("Show all"), &figure, [&figure] { resetZoom(figure); });
}

void FigureMenu::exportAs(Figure& figure, Document* document) {
    if (figure.empty()) return;
    Project project = document != nullptr ? document->project() : Project();
    ExportDialog dialog(figure, settingsOf(project.figures, figure.objectName().toStdString()));
    if (dialog.exec() != QDialog::Accepted || document == nullptr) return;
    project = document->project();
    remember(project.figures, dialog.settings());
    document->edit(project, tr("Change how a figure is exported"));
}

void FigureMenu::copy(Figure& figure) {
    if (!figure.empty()) QGuiApplication::clipboard()->setImage(figureImage(figure));
}

void FigureMenu::resetZoom(Figure& figure) {
    if (auto* zoom = figure.findChild<Zoom*>()) zoom->reset();
}

}  // namespace lobewise
