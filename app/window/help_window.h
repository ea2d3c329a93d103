#pragma once

#include <QDialog>
#include <QListWidget>
#include <QTextBrowser>

namespace lobewise {

/// The manual, from inside the program.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    /// `page` is the name of a file in docs. A window has one at a time, which does not block it.
    static void open(QWidget& window, const QString& page);

private:
    explicit HelpWindow(QWidget& window);

    /// The page may end in the #anchor of a heading.
    void turnTo(const QString& page);

    QListWidget* m_contents = new QListWidget;
    QTextBrowser* m_text;
};

}  // namespace lobewise
