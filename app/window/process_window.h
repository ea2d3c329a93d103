#pragma once

#include "app/window/commands.h"
#include "app/window/dialogs/recording_dialog.h"
#include "app/window/dialogs/tap_placement.h"
#include "app/window/job_setup/job_form.h"
#include "app/window/tasks/live_task.h"
#include "app/window/tasks/result_store.h"
#include "engine/results/analysis.h"

namespace lobewise {

class FullView;
class Importers;

/// An entry of the Measure menu that only one process has.
struct MeasureCommand {
    enum class Group { Tables, Recordings, Estimates };

    Command id;
    Group group;
    QString text;
    std::function<void(Importers&)> run;
};

/// An entry of the File menu that only one process has, and that hands on a final analysis.
struct OutputCommand {
    Command id;
    QString text;
    /// `shown` is the cut whose result the buttons would log. It may throw an InputError.
    std::function<void(const AnalysisPtr&, const std::optional<Cut>& shown, QWidget& window, bool touch)> run;
};

/// The parts of the full view that only one process has, and their jobs.
class ProcessPanels {
public:
    virtual ~ProcessPanels() = default;

    /// The project may be of any process. The options have no bound on the risk.
    virtual void follow(const Project& project, const LearnOptions& options) = 0;
    /// As in SideViews.
    virtual void followAnalysis(const AnalysisPtr& analysis, bool learned) = 0;
    /// The cut that the user looks at.
    virtual void followPoint(const CutPoint& point) = 0;
    [[nodiscard]] virtual QList<LiveTask*> jobs() = 0;
};

/// What one process adds to the window. It has no state.
class ProcessWindow {
public:
    virtual ~ProcessWindow() = default;

    [[nodiscard]] virtual QString newProjectText() const = 0;
    /// The resource that a new project starts from.
    [[nodiscard]] virtual QString blankProject() const = 0;
    /// Adds its fields to the forms.
    [[nodiscard]] virtual std::unique_ptr<JobForm> jobForm(const JobFields& fields) const = 0;
    [[nodiscard]] virtual std::vector<MeasureCommand> measureCommands() const = 0;
    [[nodiscard]] virtual std::vector<OutputCommand> outputCommands() const { return {}; }
    /// For a recording that is dropped on the window.
    [[nodiscard]] virtual std::unique_ptr<RecordingDialog> recordingDialog(const Project& project, const Cut& cut,
                                                                           QWidget* parent) const = 0;
    /// Adds its fields to the form.
    [[nodiscard]] virtual std::unique_ptr<TapPlacement> tapPlacement(ValueForm& form) const = 0;
    /// Null if it has none.
    [[nodiscard]] virtual std::unique_ptr<ProcessPanels> addPanels(FullView& /*view*/, ResultStore& /*store*/) const {
        return nullptr;
    }
};

[[nodiscard]] const ProcessWindow& windowOf(const Process& process);

}  // namespace lobewise
