#pragma once

#include "app/window/main_window.h"

namespace lobewise {

/// Holds what outlives a window. A change of language, units or theme makes the window anew.
class Workbench : public QObject {
    Q_OBJECT
public:
    /// Shows the window. It opens `path`, or the start page if there is none or it cannot be opened.
    explicit Workbench(const QString& path = {});
    [[nodiscard]] MainWindow& window() const { return *m_window; }
    [[nodiscard]] const ResultStore& store() const { return m_store; }

private:
    void makeWindow();

    Document m_document;
    Recovery m_recovery{m_document};
    Session m_session;
    ResultStore m_store;
    std::unique_ptr<MainWindow> m_window;
};

}  // namespace lobewise
