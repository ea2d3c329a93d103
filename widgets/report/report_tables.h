#pragma once

#include "engine/results/analysis.h"
#include "widgets/editors/text_table.h"

#include <QCoreApplication>

namespace lobewise {

/// The text of a report's tables.
class ReportTables {
    Q_DECLARE_TR_FUNCTIONS(ReportTables)

public:
    /// Two pairs of a name and a value in each row.
    static TextTable setup(const Project& project);
    static TextTable modes(const Project& project);
    /// One row for each kind of pass.
    static TextTable passes(const Analysis& analysis);
    static TextTable cuts(const Analysis& analysis, const std::vector<double>& forecasts);
    static TextTable parameters(const Analysis& analysis);
    /// Names and values, ending in the command that gives the same result.
    static TextTable method(const Analysis& analysis, const LearnOptions& options, const QStringList& source);
};

}  // namespace lobewise
