#pragma once

#include <optional>
#include "engine/model/moment.h"

namespace lobewise {

/// Nothing unless it is in ISO 8601. Without a zone it is local time.
[[nodiscard]] std::optional<Moment> parseMoment(const std::string& text);
/// In local time, with its zone.
[[nodiscard]] Moment momentAt(std::int64_t seconds);
[[nodiscard]] Moment momentNow();

}  // namespace lobewise
