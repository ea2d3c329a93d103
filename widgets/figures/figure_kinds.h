#pragma once

#include <QString>
#include <functional>

#include "engine/results/analysis.h"

namespace lobewise {

class AnalysisFigure;

/// A figure of an analysis, as the window, the report and the command line offer it.
struct FigureKind {
    const char* name;  ///< For `plot --kind`.
    QString title;
    QString tip;
    int tab = 0;  ///< Its rank among the window's tabs; 0 for none.
    std::function<AnalysisFigure*()> make;
    double reportHeight = 0;  ///< Among the maps of the report, in pixels; 0 if it is not added to those.
    std::function<bool(const Analysis&)> suits;  ///< Unless every analysis has it.
    Message refusal;                             ///< For one that it does not suit.
    const Process* process = nullptr;            ///< If only one has it.
};

/// Those of all processes.
[[nodiscard]] std::vector<FigureKind> figureKinds();

}  // namespace lobewise
