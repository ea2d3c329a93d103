#pragma once

#include "app/window/job_setup/job_form.h"

namespace lobewise {

/// The fields of a job that every process has.
class BasicFields {
    Q_DECLARE_TR_FUNCTIONS(BasicFields)

public:
    explicit BasicFields(const JobFields& fields);

    void show(const Project& project);
    // These throw an InputError that names the field.
    void readCondition(JobBasics& job) const {
        job.condition = static_cast<ToolCondition>(m_condition->currentIndex());
    }
    void readMachine(JobBasics& job) const;
    void readSpeeds(JobBasics& job) const;
    [[nodiscard]] std::optional<double> deflectionUm() const { return ValueForm::optionalIn(m_deflection); }

private:
    QComboBox* m_condition;
    QLineEdit* m_speed;
    QLineEdit* m_power;
    QLineEdit* m_torque;
    QLineEdit* m_surfaceSpeed;
    QLineEdit* m_slowest;
    QLineEdit* m_fastest;
    QLineEdit* m_deflection;
};

}  // namespace lobewise
