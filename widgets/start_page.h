#pragma once

#include <QComboBox>
#include <QGridLayout>
#include <QTreeWidget>

#include "widgets/look/scale.h"

namespace lobewise {

/// What the program opens with: a new job, or one that is there. It suits a finger too.
class StartPage : public QWidget {
    Q_OBJECT

public:
    enum class Request { New, Fix, Check, Book, Open, Back, Help };

    struct Entry {
        QString path;
        QStringList cells;  ///< Its name; for a recent job also its production cut and its date.
    };

    explicit StartPage(const QList<Entry>& examples);

    /// `open` says that there is a project to go back to.
    void present(const QList<Entry>& recent, bool open);
    /// A box in the foot, for actions of which one is ticked.
    void addChoice(const QString& title, const char* name, const QList<QAction*>& actions);

Q_SIGNALS:
    void requested(lobewise::StartPage::Request request);
    void chosen(const QString& path);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QPushButton* addButton(QLayout& row, Request request, const char* name, const QString& text,
                           const QKeySequence& key);
    QTreeWidget* addList(QBoxLayout& row, const char* name, const QString& title, int stretch);

    QTreeWidget* m_recent;
    QLabel* m_none = typedLabel(Type::Small, tr("The jobs that you save will be listed here."));
    QPushButton* m_back;
    QGridLayout* m_foot = new QGridLayout;
    int m_fontPixels = 0;
};

}  // namespace lobewise
