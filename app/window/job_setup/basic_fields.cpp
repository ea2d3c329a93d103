#include "app/window/job_setup/basic_fields.h"

namespace lobewise {

BasicFields::BasicFields(const JobFields& fields) {
    m_condition = fields.holder.addChoice(tr("Condition"), "condition", {tr("New"), tr("Used"), tr("Worn")},
                                          static_cast<int>(JobBasics().condition),
                                          tr("A worn edge takes more force, and damps chatter at low speed."));

    const QString bound = tr("No cut that needs more is proposed.");
    m_speed = fields.machine.addNumber(tr("Highest speed"), "range.speed_rpm", {}, Measure::Speed,
                                       tr("The fastest that you will run the spindle."));
    m_power = fields.machine.addNumber(tr("Spindle power"), "limits.power_w", {}, Measure::Power, bound);
    m_torque = fields.machine.addNumber(tr("Spindle torque"), "limits.torque_n_m", {}, Measure::Torque, bound);
    m_power->setPlaceholderText(tr("no limit"));
    m_torque->setPlaceholderText(tr("as usual for that power"));
    ValueForm::setKey(m_speed, "job.machine.max_rpm");
    ValueForm::setKey(m_power, "job.machine.power_kw");
    ValueForm::setKey(m_torque, "job.machine.torque_n_m");

    m_surfaceSpeed =
        fields.more.addNumber(tr("Highest surface speed"), "job.surface_speed_m_min", {}, Measure::SurfaceSpeed,
                              tr("What the tool stands in this material. No faster cut is proposed."));
    const QString own = tr("Your own range of speeds, in place of any surface speed.");
    m_slowest = fields.more.addNumber(tr("Speed from"), "job.speed_rpm", {}, Measure::Speed, own);
    m_fastest = fields.more.addNumber(tr("Speed to"), "fastest", {}, Measure::Speed, own);
    for (QLineEdit* field : {m_surfaceSpeed, m_slowest, m_fastest})
        field->setPlaceholderText(tr("as usual for the material"));
    m_deflection = fields.more.addNumber(tr("Largest deflection"), "limits.deflection_um", {}, Measure::Deflection,
                                         tr("How far the tool may give. No cut that bends it more is proposed."));
    m_deflection->setPlaceholderText(tr("no limit"));
}

void BasicFields::show(const Project& project) {
    const JobBasics& job = *project.job();
    m_condition->setCurrentIndex(static_cast<int>(job.condition));
    ValueForm::showNumber(m_speed, job.highestRpm);
    ValueForm::showNumber(m_power, job.powerKw);
    ValueForm::showNumber(m_torque, job.torqueNm);
    ValueForm::showNumber(m_surfaceSpeed, job.surfaceSpeedMMin);
    ValueForm::showNumber(m_slowest, job.speedsRpm ? std::optional(job.speedsRpm->low) : std::nullopt);
    ValueForm::showNumber(m_fastest, job.speedsRpm ? std::optional(job.speedsRpm->high) : std::nullopt);
    ValueForm::showNumber(m_deflection, project.machineLimits.deflectionUm);
}

void BasicFields::readMachine(JobBasics& job) const {
    job.highestRpm = ValueForm::numberIn(m_speed);
    job.powerKw = ValueForm::optionalIn(m_power);
    job.torqueNm = ValueForm::optionalIn(m_torque);
}

void BasicFields::readSpeeds(JobBasics& job) const {
    job.surfaceSpeedMMin = ValueForm::optionalIn(m_surfaceSpeed);
    job.speedsRpm.reset();
    if (ValueForm::optionalIn(m_slowest) || ValueForm::optionalIn(m_fastest))
        job.speedsRpm = {ValueForm::numberIn(m_slowest), ValueForm::numberIn(m_fastest)};
}

}  // namespace lobewise
