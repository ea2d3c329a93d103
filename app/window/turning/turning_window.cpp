#include "app/window/turning/turning_window.h"

#include "app/window/importers.h"
#include "app/window/turning/pole_dialog.h"
#include "app/window/turning/turning_job_form.h"
#include "engine/service/job_change.h"
#include "engine/turning/service/turning_tap.h"
#include "widgets/wording.h"

namespace lobewise {

namespace {

/// A lathe takes one tap at a time, at its own angle.
class TurningTap : public TapPlacement {
public:
    explicit TurningTap(ValueForm& form)
        : m_angle(form.addNumber(Wording::of(Field::Angle), "--angle", 0, Measure::Plain,
                                 Wording::meaningOf(Field::Angle))) {}

    void restore(const std::vector<std::vector<TapRecord>>& records) override {
        m_kept.clear();
        for (const std::vector<TapRecord>& taps : records) m_kept.push_back(taps.front().angleDeg);
    }
    void show(std::size_t curve) override {
        if (curve < m_kept.size()) ValueForm::showNumber(m_angle, m_kept[curve]);
    }
    void take(std::size_t curve) override {
        if (curve < m_kept.size()) m_kept[curve] = ValueForm::numberIn(m_angle);
    }

    void applyTo(Project& project, const std::vector<TapCurve>& curves, std::size_t shown,
                 const std::string& name) const override {
        takeTurningTap(project, curves.at(shown).fit.modes, Body::Tool, ValueForm::numberIn(m_angle), name);
        keepTap(project, {name, Body::Tool, {}, ValueForm::numberIn(m_angle), pointsOf(curves.at(shown).receptance)});
    }

private:
    QLineEdit* m_angle;
    std::vector<std::optional<double>> m_kept;  ///< The angles of the project's own curves.
};

}  // namespace

std::unique_ptr<JobForm> TurningWindow::jobForm(const JobFields& fields) const {
    return std::make_unique<TurningJobForm>(fields);
}

std::vector<MeasureCommand> TurningWindow::measureCommands() const {
    return {{Command::ImportForces, MeasureCommand::Group::Tables, tr("Import mean &forces…"),
             [](Importers& importers) { importers.askForTable(FileKind::Forces); }},
            {Command::FindPole, MeasureCommand::Group::Recordings, tr("Find the p&ole of a stable cut…"),
             [](Importers& importers) { importers.importRecording({}); }}};
}

std::unique_ptr<RecordingDialog> TurningWindow::recordingDialog(const Project& project, const Cut& cut,
                                                                QWidget* parent) const {
    return std::make_unique<PoleDialog>(project, cut, parent);
}

std::unique_ptr<TapPlacement> TurningWindow::tapPlacement(ValueForm& form) const {
    return std::make_unique<TurningTap>(form);
}

const ProcessWindow& windowFor(const Turning& /*setup*/) {
    static const TurningWindow window;
    return window;
}

}  // namespace lobewise
