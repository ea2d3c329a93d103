#include "app/window/dialogs/figure_menu.h"

#include <QClipboard>
#include <QGuiApplication>

#include "app/window/dialogs/export_dialog.h"
#include "widgets/figures/figure_export.h"
#include "widgets/figures/zoom.h"

namespace lobewise {

void FigureMenu::attach(Figure& figure) {
    figure.setContextMenuPolicy(Qt::ActionsContextMenu);
    figure.addAction(tr("Export…"), &figure, [&figure] { exportAs(figure); });
    figure.addAction(tr("Copy"), &figure, [&figure] { copy(figure); });
    if (figure.findChild<Zoom*>() != nullptr)
        figure.addAction(tr("Show all"), &figure, [&figure] { resetZoom(figure); });
}

void FigureMenu::exportAs(Figure& figure) {
    if (!figure.empty()) ExportDialog(figure).exec();
}

void FigureMenu::copy(Figure& figure) {
    if (!figure.empty()) QGuiApplication::clipboard()->setImage(figureImage(figure));
}

void FigureMenu::resetZoom(Figure& figure) {
    if (auto* zoom = figure.findChild<Zoom*>()) zoom->reset();
}

}  // namespace lobewise
