#pragma once

#include "engine/base/task_control.h"
#include "engine/structure/modal_prior.h"

// What follows when somebody changes a project that has a job. `after` is `before` with that change alone.

namespace lobewise {

/// Whether the tool, its holder or spindle, the part or the material is another, so that earlier cuts need not hold.
[[nodiscard]] bool isAnotherJob(const Project& before, const Project& after);

/// Whether such a change would put cuts or a tap test in doubt, so that the user must say which of the next two is
/// meant.
[[nodiscard]] bool putsEvidenceInDoubt(const Project& before, const Project& after);

/// The same job, described better. All that still had the value that followed from the old answers follows from the
/// new ones. Edits, measurements and cuts stay.
[[nodiscard]] Project correctJob(const Project& before, Project after, const TaskControl& control = {});

/// Another job, without the cuts. The tool's modes carry over if tool, holder and spindle are the same, the
/// workpiece's if the part is, and the force model if the material is the same.
[[nodiscard]] Project beginAnotherJob(const Project& before, Project after, const TaskControl& control = {});

/// Gives a project another material, in place of any edits of its force. In a job, the force follows only
/// with correctJob() or beginAnotherJob().
void takeMaterial(Project& project, const Material& material);

/// Puts measured modes into any project. A job notes the name of the tap test, and its range follows.
void takeTapTest(Project& project, const ModalPrior& modes, const std::string& name);

/// The same for modes that are in the project already.
void noteTapTest(Project& project, const ModalPrior& modes, const std::string& name);

/// Once its modes are in the project. It stays for as long as they are not replaced.
void keepTap(Project& project, const TapRecord& tap);

}  // namespace lobewise
