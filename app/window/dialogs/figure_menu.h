#pragma once

#include <QCoreApplication>

#include "widgets/figures/figure.h"

namespace lobewise {

/// What a user can do with any figure.
class FigureMenu {
    Q_DECLARE_TR_FUNCTIONS(FigureMenu)

public:
    /// Puts the commands under the figure's right mouse button.
    static void attach(Figure& figure);

    /// Asks how it should look, and for a file.
    static void exportAs(Figure& figure);
    static void copy(Figure& figure);
    static void resetZoom(Figure& figure);
};

}  // namespace lobewise
