#pragma once

#include <QTableWidget>
#include "app/window/dialogs/task_dialog.h"
#include "app/window/document.h"
#include "engine/io/shop_folder.h"

namespace lobewise {

/// Says which jobs the open one learns from, and changes that. Each press is a step of the document's undo.
class MemoryDialog : public TaskDialog {
    Q_OBJECT

public:
    MemoryDialog(Document& document, QWidget& window, bool touch);

    /// Of the finished job that the user wants to open in its place, if any.
    [[nodiscard]] const QString& chosenPath() const { return m_chosenPath; }

private:
    /// Reads the shop again. With an `action`, the job takes what it finds.
    void look(const QString& action = {});
    void list();
    void switchJob(int row, bool on);
    void offerCard(const Shop& shop);

    Document& m_document;
    ShopFolder m_folder;
    QString m_finishedPath;
    QString m_chosenPath;
    QTableWidget* m_table = new QTableWidget(0, 4);
    Notice* m_done = new Notice;
    QPushButton* m_card;
    QPushButton* m_newer;
    QPushButton* m_forget;
};

}  // namespace lobewise
