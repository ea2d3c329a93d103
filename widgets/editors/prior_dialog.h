#pragma once

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>

#include "engine/model/parameter_space.h"
#include "widgets/figures/prior_plot.h"
#include "widgets/notice.h"

namespace lobewise {

/// Edits all there is to one parameter: its distribution, its limits, and a measured value to compare with. It
/// stands at the left of the window, so that the map can be seen to follow.
class PriorDialog : public QDialog {
    Q_OBJECT

public:
    PriorDialog(const Project& project, const ParameterId& id, QWidget* parent);

    /// With the last valid edit. The dialog is accepted only with valid values.
    [[nodiscard]] const Project& project() const { return m_project; }

    /// Null keeps the one that is shown.
    void showPosterior(const AnalysisPtr& analysis);
    void accept() override;

Q_SIGNALS:
    void changed();

private:
    [[nodiscard]] QString origin() const;
    /// Takes the fields into the project and the plot, or says why not.
    void take();
    void dragTo(Interval ends);
    void showNumbers(const Quantity& given);
    QLineEdit* addNumber(const QString& label, const char* key, const QString& tip);
    [[nodiscard]] Distribution distribution() const;
    [[nodiscard]] std::optional<double> numberIn(const QLineEdit* edit, bool required) const;
    [[nodiscard]] Quantity quantity() const;
    void showRowsOfDistribution();
    void showSummary();

    Project m_before;
    Project m_project;
    ParameterId m_id;
    QFormLayout* m_form;
    PriorPlot* m_plot;
    QLabel* m_summary;
    QString m_learned;
    QComboBox* m_distribution;
    QLineEdit* m_mean;
    QLineEdit* m_sd;
    QLineEdit* m_min;
    QLineEdit* m_max;
    QLineEdit* m_reference;
    Notice* m_error;
};

}  // namespace lobewise
