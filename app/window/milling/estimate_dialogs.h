#pragma once

#include <QTableWidget>
#include "app/window/dialogs/edit_dialog.h"
#include "engine/milling/service/tool_assembly.h"
#include "widgets/figures/chart.h"
#include "widgets/milling/assembly_fields.h"

namespace lobewise {

/// Estimates modes from dimensions, for those who have no tap test.
class EstimateDialog : public EditDialog {
    Q_OBJECT
protected:
    EstimateDialog(const Project& project, const QString& title, const QString& introduction, QWidget* parent);
    struct Estimate {
        Parsed<ModalPrior> prior;
        std::optional<ToolAssembly> assembly;  ///< For the project's job, if the modes are its tool's.
    };

    void estimate(const std::function<Estimate(const TaskControl&)>& work);

private:
    void showEstimate(const Estimate& estimate);

    Chart* m_chart = new Chart("estimated modes");
    QTableWidget* m_modes = new QTableWidget;
};

class ToolDialog : public EstimateDialog {
    Q_OBJECT
public:
    ToolDialog(const Project& project, QWidget* parent);

private:
    void preview() override;

    AssemblyFields m_fields;
    QComboBox* m_taper;
    QComboBox* m_spindleUnit;
    std::string m_spindlePath;
    Parsed<std::vector<FittedMode>> m_spindle;
    std::optional<std::string> m_spindleReadIn;  ///< The unit, once the file has been fitted.
};

class FlexureDialog : public EstimateDialog {
    Q_OBJECT
public:
    FlexureDialog(const Project& project, QWidget* parent);

private:
    void preview() override;

    std::array<QLineEdit*, 6> m_fields{};
    QComboBox* m_axis;
};

}  // namespace lobewise
