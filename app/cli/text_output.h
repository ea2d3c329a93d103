#pragma once

#include "engine/results/analysis.h"
#include "engine/results/lobes.h"
#include "engine/results/options.h"
#include "widgets/editors/text_table.h"

namespace lobewise {

using TextRows = std::vector<std::vector<std::string>>;

/// In columns. The first row has them all.
[[nodiscard]] std::string aligned(const TextRows& rows);
[[nodiscard]] std::string aligned(const TextTable& table);
[[nodiscard]] std::string pointText(const CutPoint& point);

/// A row for each, of two cells.
[[nodiscard]] TextRows relatedRows(const Project& project, const std::vector<UsedJob>& related);
[[nodiscard]] std::string lobesText(const Lobes& lobes);
[[nodiscard]] std::string analysisText(const Analysis& analysis, const LearnOptions& options);

}  // namespace lobewise
