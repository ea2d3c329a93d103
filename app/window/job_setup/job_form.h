#pragma once

#include <array>
#include "engine/base/message.h"
#include "engine/model/machine_presets.h"
#include "engine/model/project.h"
#include "widgets/editors/value_form.h"

namespace lobewise {

/// The forms that a job is typed into.
struct JobFields {
    ValueForm& tool;
    ValueForm& holder;  ///< Beside the tool's, and saved with it.
    ValueForm& tip;     ///< Under the drawing of the tool, and saved with it.
    ValueForm& machine;
    ValueForm& drives;               ///< Beside the machine's, and saved with it.
    ValueForm& cut;                  ///< The fields that stand beside the presets.
    std::array<ValueForm*, 4> part;  ///< One field each, in a row under the presets.
    ValueForm& more;                 ///< What seldom needs an answer.
};

/// What the user must be told of a tool that was put into the fields from a CAM library.
struct ImportedTool {
    QString name;
    QString remarks;
    QLineEdit* doubtful = nullptr;  ///< The field of its stick-out, if that was filled in.
};

/// The fields of a job that only one process has.
class JobForm {
public:
    virtual ~JobForm() = default;

    // The names of their files among the shop's presets.
    [[nodiscard]] virtual const char* toolShelf() const = 0;
    [[nodiscard]] virtual const char* machineShelf() const = 0;

    /// Their names, in the order of MachineKind.
    [[nodiscard]] virtual QStringList machineKinds() const = 0;
    [[nodiscard]] virtual std::vector<MachinePreset> machinePresets() const = 0;
    /// In the fields that it has added to the machine's.
    virtual void showMachine(const MachinePreset& /*preset*/) {}

    [[nodiscard]] virtual bool importsTools() const { return false; }
    /// Has the user choose a tool. If there is one, it calls `clear` and then fills the fields.
    virtual std::optional<ImportedTool> importTool(QWidget& /*window*/, bool /*touch*/,
                                                   const std::function<void()>& /*clear*/) {
        return std::nullopt;
    }

    /// Fills the fields from a project that has a job. What has no field is kept for answered().
    virtual void show(const Project& project) = 0;
    /// Puts what stands in for an answer into the fields that are empty: those of the tool, and if the project is
    /// `whole` also the rest.
    virtual void showDefaults(const Project& project, bool whole) = 0;

    // These throw an InputError that names the field.
    /// For a tool that is about to be saved.
    virtual void requireWholeTool() const {}
    /// A project with the tool alone, for `basics` that suit any.
    [[nodiscard]] virtual Project toolAlone(const JobBasics& basics) const = 0;
    /// The answers in place of the project's.
    [[nodiscard]] virtual Parsed<Project> answered(const Project& project, const JobBasics& basics,
                                                   std::optional<double> deflectionUm) const = 0;
};

}  // namespace lobewise
