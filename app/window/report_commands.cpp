#include "app/window/report_commands.h"

#include <QPrintDialog>
#include <QPrinter>
#include "widgets/panels/dialogs.h"

namespace lobewise {

void ReportCommands::addTo(QMenu& menu) {
    using enum Report::Kind;
    const QList<QAction*> actions{
        menu.addAction(tr("Repor&t as PDF…"), this, [this] { write(Full); }),
        menu.addAction(tr("Car&d for the machine as PDF…"), this, [this] { write(Card); }),
        menu.addAction(tr("&Print the report…"), QKeySequence::Print, this, [this] { print(Full); }),
        menu.addAction(tr("Print t&he card…"), this, [this] { print(Card); })};
    const QStringList names{"report", "card", "print report", "print card"};
    for (int i = 0; i < actions.size(); ++i) actions[i]->setObjectName(names[i]);
    connect(&m_results, &LiveJob::stateChanged, this, [this, actions] {
        for (QAction* action : actions) action->setEnabled(m_results.complete());
    });
}

Report ReportCommands::report() const {
    // Only a file that holds this very project can reproduce it.
    const bool filed =
        !m_document.path().isEmpty() && !m_document.modified() && m_results.analysis()->project == m_document.project();
    return {m_results.analysis(), m_results.options(), {filed ? QFileInfo(m_document.path()).fileName() : "PROJECT"}};
}

void ReportCommands::write(Report::Kind kind) {
    const Report made = report();
    const QString path = askWhereToSave(&m_window, tr("Save as PDF"),
                                        kind == Report::Kind::Full ? tr("report") : tr("card"), {"PDF (*.pdf)"});
    if (!path.isEmpty())
        tryOrTell(&m_window, tr("The PDF was not written."), [&] { made.writePdf(kind, path.toStdString()); });
}

void ReportCommands::print(Report::Kind kind) {
    const Report made = report();
    QPrinter printer(QPrinter::HighResolution);
    QPrintDialog dialog(&printer, &m_window);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() == QDialog::Accepted)
        tryOrTell(&m_window, tr("Nothing was printed."), [&] { made.print(kind, printer); });
}

}  // namespace lobewise
