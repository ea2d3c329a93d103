#pragma once

#include <QMenu>

#include "app/window/commands.h"
#include "app/window/document.h"
#include "widgets/start_page.h"

namespace lobewise {

/// The commands that move projects and cuts between the document and files. None of them drops unsaved work unasked.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    ProjectFiles(Document& document, QWidget& window);

    void addTo(QMenu& menu, Commands& commands);
    /// Says why if it cannot, and then leaves the document as it is. An example opens without a path, and
    /// with a name that says what it is.
    bool open(const QString& path);
    /// Offers to save; false if the user would rather stay.
    [[nodiscard]] bool mayDiscard();
    /// To the project's file; or to a new one in the shop's folder if it has none, or if that cannot be had. Returns
    /// why it could not. Throws an InputError if the new one fails too.
    QString saveUnasked();
    void finishTyping();

    [[nodiscard]] static QList<StartPage::Entry> examples();

Q_SIGNALS:
    /// In place of a project.
    void programOpened(const QString& path);

private:
    bool save(bool askForPath);

    void exportCuts();
    void listRecent(QMenu& menu);
    void addOpener(QMenu& menu, QString text, const QString& path);

    Document& m_document;
    QWidget& m_window;
};

}  // namespace lobewise
