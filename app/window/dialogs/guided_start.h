#pragma once

#include <QStackedWidget>
#include "app/window/dialogs/job_dialog.h"
#include "engine/service/first_project.h"
#include "widgets/editors/assembly_fields.h"

namespace lobewise {

/// Makes a project from what a machinist knows, in four pages. Tools and machines are kept under their names.
class GuidedStart : public JobDialog {
    Q_OBJECT
public:
    explicit GuidedStart(QWidget* parent);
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
    [[nodiscard]] ShopSetup setup() const;
    void turnTo(int page);
    void finish();
    void takeTapTest();
    void shelve() const;

    QStackedWidget* m_pages = new QStackedWidget;
    std::vector<std::pair<QComboBox*, ValueForm*>> m_shelves;
    std::vector<Material> m_materials;
    std::optional<AssemblyFields> m_assembly;
    QLineEdit* m_diameter = nullptr;
    QLineEdit* m_teeth = nullptr;
    QComboBox* m_material = nullptr;
    QLineEdit* m_width = nullptr;
    QLineEdit* m_feed = nullptr;
    QComboBox* m_direction = nullptr;
    QLineEdit* m_speed = nullptr;
    QComboBox* m_taper = nullptr;
    QLineEdit* m_power = nullptr;
    QLineEdit* m_torque = nullptr;
    QLineEdit* m_surfaceSpeed = nullptr;
    QAbstractButton* m_tapped = nullptr;
    QPushButton* m_back;
    QPushButton* m_next;
    Project m_project;
};

}  // namespace lobewise
