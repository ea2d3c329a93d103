#pragma once

#include <QCoreApplication>

#include "widgets/figures/figure.h"

namespace lobewise {

class Document;

/// What a user can do with any figure.
class FigureMenu {
    Q_DECLARE_TR_FUNCTIONS(FigureMenu)

public:
    /// Puts the commands under the figure's right mouse button.
    /// A document keeps how it was last exported.
    static void attach(Figure& figure, Document* document = nullptr);

    /// Asks how it should look, and for a file.
    static void exportAs(Figure& figure, Document* document);
    static void copy(Figure& figure);
    static void resetZoom(Figure& figure);
};

}  // namespace lobewise
