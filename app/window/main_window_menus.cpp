#include <QMenuBar>

#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/figure_menu.h"
#include "app/window/main_window.h"

namespace lobewise {

void MainWindow::addMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    m_commands.add(*file, Command::StartPage, tr("Start pa&ge"), *this, [this] {
        m_viewMenu->preferShop(false);
        showView(View::Start);
    });
    m_commands.add(*file, Command::NewJob, tr("&New job…"), *this, [this] { setUpJob(true); })
        .setShortcuts({QKeySequence::New, QKeySequence("Ctrl+G")});
    m_commands.add(*file, Command::Book, tr("Shop's &book…"), *this, [this] { showBook(); });
    m_commands.add(
        *file, Command::CheckProgram, tr("Chec&k a program…"), *this, [this] { checkProgram({}); },
        QKeySequence("Ctrl+K"));
    m_files.addTo(*file, m_commands);
    QAction& exporting = m_commands.add(*file, Command::ExportPlot, tr("&Export plot…"), *this,
                                        [this] { FigureMenu::exportAs(m_full->plots->current(), &m_document); });
    exporting.setShortcuts({QKeySequence("Ctrl+Shift+E"), QKeySequence("Ctrl+E")});  // A text field keeps the second.
    m_commands.add(*file, Command::ExportFrf, tr("Export &FRF…"), *this,
                   [this] { FigureMenu::exportAs(*m_full->plots->findChild<ReceptanceFigure*>(), &m_document); });
    file->addSeparator();
    m_reports.addTo(*file, m_commands);
    file->addSeparator();
    m_reports.addOutputsTo(*file, m_commands, [this] { return byTouch(); }, [this] { return readyCut(); });
    m_shop->offerProgram(m_commands.action(Command::Gcode));
    file->addSeparator();
    addAction(file->addAction(tr("&Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close));  // Also without the menus.

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = m_document.history().createUndoAction(this, tr("&Undo"));
    QAction* redo = m_document.history().createRedoAction(this, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    edit->addActions({undo, redo});
    m_commands.adopt(Command::Undo, *undo);
    m_commands.adopt(Command::Redo, *redo);
    edit->addSeparator();
    m_commands.add(
        *edit, Command::CopyPlot, tr("Copy &plot"), *this, [this] { FigureMenu::copy(m_full->plots->current()); },
        QKeySequence("Ctrl+Shift+C"));

    edit->addSeparator();
    m_commands.add(*edit, Command::ChangeJob, tr("Change the &job…"), *this, [this] { setUpJob(false); });

    menuBar()->addMenu(m_viewMenu);
    connect(m_viewMenu, &ViewMenu::shopRequested, this, [this] { showShop(true); });
    connect(m_viewMenu, &ViewMenu::preferencesChosen, this, [this](const Preferences& preferences) {
        m_files.finishTyping();
        Q_EMIT preferencesChosen(preferences);
    });

    QMenu* measure = menuBar()->addMenu(tr("&Measure"));
    m_importers.addTo(*measure, m_commands);
    m_tools.addTo(*edit, *m_learnMenu, m_commands);
    m_commands.add(*m_learnMenu, Command::Memory, tr("What the shop re&members…"), *this, [this] { showMemory(); });
    menuBar()->addMenu(m_learnMenu);
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    m_commands.add(*help, Command::Help, tr("&Manual"), *this, [this] { showHelp(); }, Qt::Key_F1);
    help->addAction(tr("&About Lobewise"), this, [this] {
        tell(this, QMessageBox::NoIcon,
             tr("Lobewise %1 finds chatter-free speeds and depths in a few test cuts.\n\nIt is free software under the "
                "GNU GPL, version 3 or later, and comes with no warranty. Its translations are model-translated.")
                 .arg(LOBEWISE_VERSION));
    });
}

}  // namespace lobewise
