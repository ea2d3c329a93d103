#pragma once

#include <QMenu>
#include "app/window/commands.h"
#include "app/window/document.h"
#include "app/window/tasks/live_analysis.h"
#include "widgets/report/report.h"

namespace lobewise {

/// Writes and prints the report, the card and what a process adds to them, from the final analysis only.
class ReportCommands : public QObject {
    Q_OBJECT
public:
    ReportCommands(const Document& document, const LiveAnalysis& results, QWidget& window)
        : m_document(document), m_results(results), m_window(window) {}
    void addTo(QMenu& menu, Commands& commands);
    /// Those of the processes. `touch` says whether their dialogs are worked by touch.
    void addOutputsTo(QMenu& menu, Commands& commands, const std::function<bool()>& touch,
                      const std::function<std::optional<Cut>()>& shownCut);

    /// For the shop view. The project must have a file. Returns what was done, or nothing.
    QString printCardByTouch();

private:
    /// Of the result on show now. Making it takes a moment, and may throw an InputError.
    [[nodiscard]] std::function<Report()> reportMaker(Report::Kind kind) const;
    void write(Report::Kind kind);
    void print(Report::Kind kind);

    const Document& m_document;
    const LiveAnalysis& m_results;
    QWidget& m_window;
};

}  // namespace lobewise
