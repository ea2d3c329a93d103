#pragma once

#include "app/window/job_setup/job_form.h"
#include "engine/milling/service/new_job.h"
#include "widgets/milling/assembly_fields.h"

namespace lobewise {

class MillingJobForm : public JobForm {
    Q_DECLARE_TR_FUNCTIONS(MillingJobForm)

public:
    explicit MillingJobForm(const JobFields& fields);

    [[nodiscard]] const char* toolShelf() const override { return "tools"; }
    [[nodiscard]] const char* machineShelf() const override { return "machines"; }
    [[nodiscard]] QStringList machineKinds() const override;
    [[nodiscard]] std::vector<MachinePreset> machinePresets() const override { return millPresets(); }
    void showMachine(const MachinePreset& preset) override;
    [[nodiscard]] bool importsTools() const override { return true; }
    std::optional<ImportedTool> importTool(QWidget& window, bool touch, const std::function<void()>& clear) override;
    void show(const Project& project) override;
    void showDefaults(const Project& project, bool whole) override;
    void requireWholeTool() const override;
    [[nodiscard]] Project toolAlone(const JobBasics& basics) const override;
    [[nodiscard]] Parsed<Project> answered(const Project& project, const JobBasics& basics,
                                           std::optional<double> deflectionUm) const override;

private:
    enum class Fixed { Nothing, Width, Depth, Finish };

    void showRows();
    void showShape(const Tool& tool);
    [[nodiscard]] JobAnswers readTool(const JobBasics& basics) const;

    JobFields m_fields;
    JobAnswers m_shown;
    QLineEdit* m_diameter;
    QLineEdit* m_teeth;
    AssemblyFields m_assembly;
    QLineEdit* m_corner;
    QLineEdit* m_lead;
    QLineEdit* m_helix;
    QComboBox* m_pitch;
    QComboBox* m_taper;
    QComboBox* m_part;
    std::array<QLineEdit*, 3> m_wall;  ///< Thickness, height and length.
    QComboBox* m_fixed;
    QLineEdit* m_depth;
    QLineEdit* m_width;
    QComboBox* m_direction;
    QLineEdit* m_feed;
    QLineEdit* m_tolerance;
    QLineEdit* m_roughness;
};

}  // namespace lobewise
