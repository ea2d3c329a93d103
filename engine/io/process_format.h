#pragma once

#include "engine/io/json_object.h"
#include "engine/io/table/records.h"
#include "engine/model/project.h"

namespace lobewise {

/// The keys and columns that only one process has. It has no state, and all that is passed is of its process.
class ProcessFormat {
public:
    virtual ~ProcessFormat() = default;

    /// From the top of a project file.
    [[nodiscard]] virtual Setup readSetup(JsonObject& json) const = 0;
    virtual void writeSetup(const Project& project, Json& json) const = 0;
    /// All but its numbers and priors.
    [[nodiscard]] virtual Mode readMode(JsonObject& json, const Project& project) const = 0;
    [[nodiscard]] virtual Json modeJson(const Mode& mode) const = 0;

    /// The column of a modal table that says where a mode acts.
    [[nodiscard]] virtual const char* placeColumn() const = 0;
    /// Throws an InputError for columns that a modal table lacks, or warns of them.
    [[nodiscard]] virtual Messages checkModeColumns(const Records& /*records*/) const { return {}; }
    [[nodiscard]] virtual Mode modeOf(Records& records, std::size_t row) const = 0;
};

[[nodiscard]] const ProcessFormat& formatOf(const Process& process);

}  // namespace lobewise
