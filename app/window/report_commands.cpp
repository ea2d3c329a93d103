#include "app/window/report_commands.h"

#include <QFileInfo>
#include <QPrintDialog>
#include <QPrinter>
#include "app/window/dialogs/card_dialog.h"
#include "app/window/dialogs/dialogs.h"
#include "app/window/file_names.h"
#include "app/window/process_window.h"
#include "engine/io/files.h"
#include "engine/service/learn.h"

namespace lobewise {

void ReportCommands::addTo(QMenu& menu, Commands& commands) {
    using enum Report::Kind;
    const QList<QAction*> actions{
        &commands.add(menu, Command::Report, tr("Repor&t as PDF…"), *this, [this] { write(Full); }),
        &commands.add(menu, Command::Card, tr("Car&d for the machine as PDF…"), *this, [this] { write(Card); }),
        &commands.add(
            menu, Command::PrintReport, tr("&Print the report…"), *this, [this] { print(Full); }, QKeySequence::Print),
        &commands.add(menu, Command::PrintCard, tr("Print t&he card…"), *this, [this] { print(Card); })};
    connect(&m_results, &LiveTask::stateChanged, this, [this, actions] {
        for (QAction* action : actions) action->setEnabled(m_results.complete());
    });
}

void ReportCommands::addOutputsTo(QMenu& menu, Commands& commands, const std::function<bool()>& touch,
                                  const std::function<std::optional<Cut>()>& shownCut) {
    for (const Process* process : Processes::all()) {
        for (const OutputCommand& command : windowOf(*process).outputCommands()) {
            QAction* action =
                &commands.add(menu, command.id, command.text, *this, [this, touch, shownCut, run = command.run] {
                    const AnalysisPtr analysis = m_results.analysis();
                    tryOrTell(&m_window, tr("Nothing was written."),
                              [&] { run(analysis, shownCut(), m_window, touch()); });
                });
            const auto suit = [this, action, process] {
                const Project& project = m_document.project();
                action->setVisible(&project.process() == process);
                // Not while the user looks back at an earlier step, whose next cut may have chattered since.
                action->setEnabled(action->isVisible() && m_results.complete() &&
                                   m_results.analysis()->project.enabledCuts() == project.enabledCuts());
            };
            connect(&m_document, &Document::changed, action, suit);
            connect(&m_results, &LiveTask::stateChanged, action, suit);
            suit();
        }
    }
}

QString ReportCommands::printCardByTouch() {
    const QFileInfo file(m_document.path());
    CardDialog dialog(reportMaker(Report::Kind::Card)().printout(Report::Kind::Card),
                      file.path() + "/" + file.completeBaseName() + " " + tr("card") + ".pdf", m_window);
    dialog.exec();
    return dialog.outcome();
}

std::function<Report()> ReportCommands::reportMaker(Report::Kind kind) const {
    // Only a file that holds this very project can reproduce it.
    const bool filed =
        !m_document.path().isEmpty() && !m_document.modified() && m_results.analysis()->asked == m_document.project();
    return [kind, analysis = m_results.analysis(), options = m_results.options(),
            source = filed ? QFileInfo(m_document.path()).fileName() : "PROJECT"] {
        QGuiApplication::setOverrideCursor(Qt::WaitCursor);
        const auto restore = qScopeGuard(QGuiApplication::restoreOverrideCursor);
        return Report(analysis, options, {source},
                      kind == Report::Kind::Full ? forecastsOf(analysis->asked, options) : std::vector<double>());
    };
}

void ReportCommands::write(Report::Kind kind) {
    const std::function<Report()> made = reportMaker(kind);
    const QString path = askWhereToSave(&m_window, tr("Save as PDF"),
                                        kind == Report::Kind::Full ? tr("report") : tr("card"), {"PDF (*.pdf)"});
    if (!path.isEmpty())
        tryOrTell(&m_window, tr("The PDF was not written."),
                  [&] { writeFileAtomically(pathBytes(path), made().printout(kind).pdf()); });
}

void ReportCommands::print(Report::Kind kind) {
    const std::function<Report()> made = reportMaker(kind);
    QPrinter printer(QPrinter::HighResolution);
    QPrintDialog dialog(&printer, &m_window);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() == QDialog::Accepted)
        tryOrTell(&m_window, tr("Nothing was printed."), [&] { made().printout(kind).print(printer); });
}

}  // namespace lobewise
