#pragma once

#include "engine/base/message.h"
#include "engine/model/project.h"
#include "widgets/editors/value_form.h"

namespace lobewise {

/// The forms that a job is typed into.
struct JobFields {
    ValueForm& tool;
    ValueForm& holder;  ///< Beside the tool's, and saved with it.
    ValueForm& machine;
    ValueForm& cut;   ///< The two fields that stand beside the presets.
    ValueForm& more;  ///< What seldom needs an answer.
};

/// The fields of a job that only one process has.
class JobForm {
public:
    virtual ~JobForm() = default;

    // In the settings.
    [[nodiscard]] virtual const char* toolShelf() const = 0;
    [[nodiscard]] virtual const char* machineShelf() const = 0;

    /// Fills the fields from a project that has a job. What has no field is kept for answered().
    virtual void show(const Project& project) = 0;
    // These two throw an InputError that names the field.
    /// A project with the tool alone, for `basics` that suit any.
    [[nodiscard]] virtual Project toolAlone(const JobBasics& basics) const = 0;
    /// The answers in place of the project's.
    [[nodiscard]] virtual Parsed<Project> answered(const Project& project, const JobBasics& basics,
                                                   std::optional<double> deflectionUm) const = 0;
};

}  // namespace lobewise
