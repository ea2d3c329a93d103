#pragma once

#include <QToolButton>

namespace lobewise {

/// A heading that folds what is under it away. It is as the user left it the next time.
class FoldGroup : public QWidget {
    Q_OBJECT

public:
    /// `key` names it in the settings.
    FoldGroup(const QString& title, const QString& key, bool open);

    [[nodiscard]] QWidget& body() const { return *m_body; }
    void unfold() { m_heading->setChecked(true); }

private:
    QToolButton* m_heading = new QToolButton;
    QWidget* m_body = new QWidget;
};

}  // namespace lobewise
