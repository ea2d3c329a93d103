#pragma once

#include <QStackedWidget>
#include "app/window/dialogs/job_dialog.h"
#include "engine/milling/service/new_job.h"
#include "widgets/milling/assembly_fields.h"

namespace lobewise {

/// Makes a project from what a machinist knows, in four pages. Tools and machines are kept under their names.
class GuidedStart : public JobDialog {
    Q_OBJECT
public:
    /// With a project, it asks for the answers of that one's job anew, and changes nothing else in it.
    explicit GuidedStart(QWidget* parent, const std::optional<Project>& changed = {});
    /// Once it is accepted.
    [[nodiscard]] const Project& project() const { return m_project; }

private:
    /// With `shelf`, the page starts with a list of those that were saved there.
    ValueForm& addPage(const QString& heading, const char* shelf = nullptr);
    void addToolPage();
    void addCutPage();
    void addMachinePage();
    void addTapPage();
    /// Throws an InputError for a field on the pages up to the one that is shown.
    [[nodiscard]] Parsed<JobAnswers> answers() const;
    void readCutPage(Parsed<JobAnswers>& answers) const;
    void goOn();
    void turnTo(int page);
    void finish();
    void takeTapTest();
    void shelve() const;

    std::optional<Project> m_changed;
    JobAnswers m_start;
    QStackedWidget* m_pages = new QStackedWidget;
    std::vector<std::pair<QComboBox*, ValueForm*>> m_shelves;
    std::vector<Material> m_materials;
    std::optional<AssemblyFields> m_assembly;
    QLineEdit* m_diameter = nullptr;
    QLineEdit* m_teeth = nullptr;
    QLineEdit* m_helix = nullptr;
    QComboBox* m_pitch = nullptr;
    QComboBox* m_condition = nullptr;
    QComboBox* m_material = nullptr;
    QLineEdit* m_width = nullptr;
    QLineEdit* m_feed = nullptr;
    QComboBox* m_direction = nullptr;
    QLineEdit* m_speed = nullptr;
    QComboBox* m_taper = nullptr;
    QLineEdit* m_power = nullptr;
    QLineEdit* m_torque = nullptr;
    QLineEdit* m_surfaceSpeed = nullptr;
    QLineEdit* m_deflection = nullptr;
    QLineEdit* m_slowest = nullptr;
    QLineEdit* m_fastest = nullptr;
    QAbstractButton* m_tapped = nullptr;
    QPushButton* m_back;
    QPushButton* m_next;
    Project m_project;
};

}  // namespace lobewise
