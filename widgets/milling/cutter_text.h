#pragma once

#include "engine/milling/results/ranked_cutter.h"
#include "widgets/editors/text_table.h"

#include <QCoreApplication>

namespace lobewise {

/// A ranking of cutters, for reading.
class CutterText {
    Q_DECLARE_TR_FUNCTIONS(CutterText)

public:
    static QString nameOf(const Tool& tool);
    static TextTable table(std::span<const RankedCutter> ranked);
    /// With the limits of the best three but its own pinned, as far as it has room for them.
    static Project withBestPinned(Project project, std::span<const RankedCutter> ranked);
};

}  // namespace lobewise
