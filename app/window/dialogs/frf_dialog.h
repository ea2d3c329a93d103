#pragma once

#include <QTableWidget>
#include "app/window/dialogs/edit_dialog.h"
#include "app/window/dialogs/tap_placement.h"
#include "engine/io/measurement/measurement.h"
#include "widgets/figures/chart.h"
#include "widgets/figures/lobes_figure.h"

namespace lobewise {

/// Imports FRFs or hammer records, and fits their modes: by itself, or at the peaks that the user clicks.
class FrfDialog : public EditDialog {
    Q_OBJECT
public:
    FrfDialog(const Project& project, const QStringList& paths, QWidget* parent);
    /// For the tap tests that the project keeps.
    FrfDialog(const Project& project, QWidget* parent) : FrfDialog(project, {}, parent) {}

private:
    void preview() override;
    [[nodiscard]] MeasurementChoices choices() const;
    /// Offers the fields that the files need. Their channels show until there is a curve.
    void showFiles(const std::vector<Measurement>& files);
    void takeCurves(const Parsed<std::vector<Frf>>& curves, const Parsed<std::vector<std::size_t>>& direct);
    void takeKeptCurves();
    /// These two go between the form and the curve that is shown.
    void showChoices();
    void takeChoices();
    void fit();
    void showFit(const Messages& warnings);
    void pickPeak(double hz);

    std::vector<std::string> m_paths;
    std::optional<MeasurementChoices> m_readWith;
    Messages m_readWarnings;
    std::vector<TapCurve> m_curves;
    int m_shown = 0;
    QComboBox* m_layout;
    QComboBox* m_unit;
    QLineEdit* m_rate;
    QComboBox* m_hammer;
    QComboBox* m_response;
    QLineEdit* m_hammerSensitivity;
    QLineEdit* m_sensitivity;
    QComboBox* m_curve;
    std::unique_ptr<TapPlacement> m_placement;
    QLineEdit* m_low;
    QLineEdit* m_high;
    QLineEdit* m_peaks;
    QTableWidget* m_modes = new QTableWidget;
    Chart* m_chart = new Chart("modal fit");
    LobesFigure* m_lobes = new LobesFigure;
};

}  // namespace lobewise
