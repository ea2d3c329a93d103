#pragma once

#include "engine/milling/results/program/program_check.h"
#include "widgets/editors/text_table.h"
#include "widgets/report/printout.h"

#include <QColor>
#include <QCoreApplication>

namespace lobewise {

/// The check of a program in the words of the shop.
class ProgramText {
    Q_DECLARE_TR_FUNCTIONS(ProgramText)

public:
    static QString of(ProgramGrade grade);
    static QColor colourOf(ProgramGrade grade);
    static QString of(const ProgramTool& tool);
    /// What it is judged by.
    static QString of(const ToolCheck& tool);
    static QString of(const StockShape& stock);
    static QString duration(double seconds);
    /// The first column has the grade, and the last the reason and any advice. `mends` may be empty.
    static TextTable operations(const ProgramCheck& check, std::span<const OperationMend> mends);
    /// Its line, and what was found.
    static QString ofMove(const ProgramCheck& check, std::size_t index);
    static QString times(const ProgramCheck& check, std::span<const OperationMend> mends);
    static Printout printout(const QString& name, const ProgramCheckPtr& check,
                             const std::vector<OperationMend>& mends);
};

}  // namespace lobewise
