#include "app/window/milling/calibration_dialog.h"

#include <QFileInfo>

#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/measurement_choices.h"
#include "app/window/file_names.h"
#include "engine/milling/io/velocity_record.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/service/calibration.h"
#include "widgets/wording.h"

namespace lobewise {

CalibrationDialog::CalibrationDialog(const Project& project, QWidget* parent)
    : TaskDialog(tr("Calibrate process damping"),
                 tr("Measure the velocity of the workpiece or the tool in one cut that chatters. The damping is the "
                    "value with which a simulation vibrates as fast."),
                 parent),
      m_project(project) {
    setHelpPage("simulation.md");
    m_channel = form().addChoice(tr("Measured signal"), "--signal", {}, 0,
                                 tr("Where the sensor sits, and in which direction. x is that of the feed."));
    for (const Channel each : allChannels) m_channel->addItem(Wording::of(each));
    const bool flexiblePart = std::ranges::any_of(project.modes, [](const Mode& mode) {
        return millingOf(mode).body == Body::Workpiece && millingOf(mode).axis == Axis::X;
    });
    m_channel->setCurrentIndex(static_cast<int>(flexiblePart ? Channel::WorkpieceX : Channel::ToolX));
    m_speed = form().addNumber(tr("Speed"), "speed", {}, Measure::Speed, tr("Of the cut that chatters."));
    m_depth = form().addNumber(tr("Depth"), "depth", {}, Measure::Length, tr("Of the cut that chatters."));
    m_velocity = form().addNumber(tr("Peak velocity (mm/s)"), "velocity", {}, Measure::Plain,
                                  tr("The highest that you measured, once the chatter was steady."));
    m_track = addChannels(form(), tr("Channel"), "--channel", tr("The velocity in the record."));
    m_unit = addMotionUnits(form());
    m_sensitivity = addSensitivity(form(), tr("Sensitivity"), "--sensitivity", "25 mm/s/V");
    m_rate = addSampleRate(form());
    showRecordFields(false);
    addButton(tr("Propose a cut"), "propose", [this] { propose(); });
    addButton(tr("Load a record…"), "record", [this] { loadRecord(); });
    addButton(tr("Calibrate"), "calibrate", [this] { run(); })->setDefault(true);
    m_use = addButton(tr("Use as prior"), "use", [this] { accept(); });
    m_use->setEnabled(false);
    addView(m_figure);
}

void CalibrationDialog::propose() {
    start([this, project = m_project, channel = channel()](const TaskControl& control, const Worker::Post& post) {
        post([this, cut = proposeCalibrationCut(project, channel, control)] {
            if (!cut) {
                notice().say(tr("No cut in the range chatters in a way that depends on the process damping. Try a "
                                "deeper range."),
                             Notice::Tone::Warning);
                return;
            }
            m_speed->setText(Wording::number(cut->speedRpm));
            ValueForm::showNumber(m_depth, cut->depthMm);
            notice().say(tr("This cut will chatter, at about %1 mm/s, and 1 % more damping lowers that by about %2 %.")
                             .arg(Wording::number(cut->peakMmS, 2), Wording::number(cut->sensitivity, 2)),
                         Notice::Tone::Good);
        });
    });
}

void CalibrationDialog::loadRecord() {
    const QString path = askWhatToOpen(this, tr("Load a velocity record"), recordingFilter());
    if (path.isEmpty()) return;
    m_recordPath = pathBytes(path);
    m_velocity->clear();
    m_velocity->setPlaceholderText(tr("from %1").arg(QFileInfo(path).fileName()));
    showRecordFields(true);
    listChannels(*m_track, {});
    start([this, path = m_recordPath, choices = choices()](const TaskControl& control, const Worker::Post& post) {
        try {
            post([this, tracks = readMeasurement(path, choices, control).tracks] { listChannels(*m_track, tracks); });
        } catch (const InputError&) {  // NOLINT(bugprone-empty-catch)
            // It may still be a table. If not, the next line says what is wrong.
        }
        post([this, warnings = readVelocityRecord(path, choices).warnings] {
            notice().say(Wording::of(warnings), Notice::Tone::Warning);
        });
    });
}

void CalibrationDialog::showRecordFields(bool shown) {
    for (QWidget* field : std::initializer_list<QWidget*>{m_track, m_unit, m_sensitivity, m_rate})
        form().setRowVisible(field, shown);
}

MeasurementChoices CalibrationDialog::choices() const {
    return {.units = chosenText(*m_unit),
            .sampleRateHz = ValueForm::optionalIn(m_rate),
            .channel = chosenChannel(*m_track),
            .direction = axisOf(channel()),
            .sensitivities = sensitivitiesIn({m_sensitivity})};
}

void CalibrationDialog::run() {
    const bool recorded = !m_recordPath.empty() && m_velocity->text().isEmpty();
    const VelocityTest typed{{ValueForm::numberIn(m_speed), ValueForm::numberIn(m_depth)},
                             channel(),
                             recorded ? 0 : ValueForm::numberIn(m_velocity)};
    m_use->setEnabled(false);
    m_figure->setStale(true);
    start([this, project = m_project, typed, path = recorded ? m_recordPath : "", choices = choices()](
              const TaskControl& control, const Worker::Post& post) {
        VelocityTest test = typed;
        const Parsed<Recording> record = path.empty() ? Parsed<Recording>() : readVelocityRecord(path, choices);
        if (!path.empty()) test.recordMmS = record.value;
        Calibration result = calibrate(project, test, control);
        append(result.warnings, record.warnings);
        post([this, result] { showResult(result); });
    });
}

void CalibrationDialog::showResult(const Calibration& result) {
    m_figure->present(result);
    m_prior = result.prior();
    m_use->setEnabled(result.processDamping.has_value());
    const Messages& warnings = result.warnings;
    QString text = Wording::of(warnings);
    if (result.processDamping) {
        const QString found = tr("%1 N/m. Values from %2 to %3 match within 20 %.")
                                  .arg(Wording::number(*result.processDamping), Wording::number(result.interval.low),
                                       Wording::number(result.interval.high));
        text = (found + "\n\n" + text).trimmed();
    }
    notice().say(text, warnings.empty() ? Notice::Tone::Good : Notice::Tone::Warning);
}

}  // namespace lobewise
