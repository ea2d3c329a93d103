#pragma once

#include "app/window/importers.h"
#include "app/window/project_files.h"
#include "app/window/recovery.h"
#include "widgets/shop/shop_view.h"

namespace lobewise {

/// Wires the shop view to the document: every press there is saved at once, with no question asked.
class ShopDesk : public QObject {
    Q_OBJECT
public:
    ShopDesk(Document& document, Recovery& recovery, ProjectFiles& files, Importers& importers, ShopView& view);
    /// Undo reaches no further back than this moment: the machinist cannot see what was edited before.
    void begin();

private:
    void enter(const Cut& cut);
    void undo();
    void saveLastCut();
    void save(const QString& what, const QString& objection = {});

    Document& m_document;
    ProjectFiles& m_files;
    ShopView& m_view;
    int m_firstStep = 0;
};

}  // namespace lobewise
