#pragma once

#include <QWidget>
#include <functional>

namespace lobewise {

/// Makes the dialogs of a window, and theirs, as large as the buttons of the shop view.
class TouchDialogs : public QObject {
public:
    /// Only while `wanted`.
    TouchDialogs(QWidget& window, std::function<bool()> wanted);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget& m_window;
    std::function<bool()> m_wanted;
};

}  // namespace lobewise
