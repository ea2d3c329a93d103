#include "widgets/panels/figure_menu.h"

#include "widgets/figures/figure_export.h"
#include "widgets/figures/zoom.h"
#include "widgets/panels/export_dialog.h"

namespace lobewise {

void FigureMenu::attach(Figure& figure) {
    figure.setContextMenuPolicy(Qt::ActionsContextMenu);
    figure.addAction(tr("Export…"), &figure, [&figure] { exportAs(figure); })->setObjectName("export");
    figure.addAction(tr("Copy"), &figure, [&figure] { copy(figure); })->setObjectName("copy");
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
