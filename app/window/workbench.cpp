#include "app/window/workbench.h"

#include <QApplication>
#include "app/window/shop/shop_place.h"

namespace lobewise {

Workbench::Workbench(const QString& path) {
    makeWindow();
    movePresetsIntoShop();
    m_window->open(path);
    m_recovery.offer(*m_window);
    if (m_document.isOpen()) m_session.view = View::Full;
    m_window->appear();
}

void Workbench::makeWindow() {
    Preferences::load().apply();
    m_window = std::make_unique<MainWindow>(m_document, m_recovery, m_session, m_store);
    connect(
        m_window.get(), &MainWindow::preferencesChosen, this,
        [this](const Preferences& preferences) {
            preferences.save();
            const bool quitting = QApplication::quitOnLastWindowClosed();
            QApplication::setQuitOnLastWindowClosed(false);
            m_window->rememberLayout();
            m_window.reset();  // First, since no job may run while the wording changes.
            makeWindow();
            m_window->showProject();
            m_window->appear();
            QApplication::setQuitOnLastWindowClosed(quitting);
        },
        Qt::QueuedConnection);
}

}  // namespace lobewise
