#pragma once

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>

#include "engine/model/parameter_space.h"
#include "widgets/notice.h"

namespace lobewise {

/// Edits all there is to one parameter: its distribution, its limits, and a measured value to compare with.
class PriorDialog : public QDialog {
    Q_OBJECT

public:
    PriorDialog(const Project& project, const ParameterId& id, QWidget* parent);

    /// With the edit once the dialog is accepted, which it is only with valid values.
    [[nodiscard]] const Project& project() const { return m_project; }

    void accept() override;

private:
    QLineEdit* addNumber(const QString& label, const char* key, const QString& tip, const std::optional<double>& value);
    [[nodiscard]] Distribution distribution() const;
    [[nodiscard]] std::optional<double> numberIn(const QLineEdit* edit, bool required) const;
    [[nodiscard]] Quantity quantity() const;
    void showRowsOfDistribution();

    Project m_project;
    ParameterId m_id;
    QFormLayout* m_form;
    QComboBox* m_distribution;
    QLineEdit* m_mean;
    QLineEdit* m_sd;
    QLineEdit* m_min;
    QLineEdit* m_max;
    QLineEdit* m_reference;
    Notice* m_error;
};

}  // namespace lobewise
