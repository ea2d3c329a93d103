#pragma once

#include <QEvent>
#include <QLineEdit>

namespace lobewise {

/// A line edit that can show that its text was refused. It leaves Undo to the project unless text is being typed.
class FieldEdit : public QLineEdit {
    Q_OBJECT

public:
    using QLineEdit::QLineEdit;

    /// Shows a value from the project.
    void showValue(const QString& text);
    void setRefused(bool refused);
    [[nodiscard]] bool refused() const { return m_refused; }

Q_SIGNALS:
    void escaped();

protected:
    bool event(QEvent* event) override;

private:
    bool m_refused = false;
};

}  // namespace lobewise
