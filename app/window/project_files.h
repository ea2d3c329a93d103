#pragma once

#include <QMenu>

#include "app/window/document.h"

namespace lobewise {

/// The commands that move projects and cuts between the document and files. None of them drops unsaved work unasked.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    ProjectFiles(Document& document, QWidget& window);

    void addTo(QMenu& menu);
    /// Says why if it cannot, and then leaves the document as it is. An example opens without a path.
    bool open(const QString& path);
    /// Offers to save; false if the user would rather stay.
    [[nodiscard]] bool mayDiscard();

    [[nodiscard]] static QString firstExample();

private:
    bool save(bool askForPath);
    void importCuts();
    void exportCuts();
    void listRecent(QMenu& menu);
    void addOpener(QMenu& menu, QString text, const QString& path);
    void finishTyping();

    Document& m_document;
    QWidget& m_window;
};

}  // namespace lobewise
