#include "app/window/turning/pole_dialog.h"

#include <QPushButton>
#include "widgets/figures/measurement_charts.h"
#include "widgets/wording.h"

namespace lobewise {

PoleDialog::PoleDialog(const Project& project, const Cut& cut, QWidget* parent)
    : RecordingDialog(project, cut, tr("Find the pole of a stable cut"), parent) {
    setHelpPage("turning.md");
    m_low = form().addNumber(tr("From (Hz)"), "low", {}, Measure::Plain,
                             tr("One end of the band to look in. Fill both ends, or neither."));
    m_high = form().addNumber(tr("To (Hz)"), "--band", {}, Measure::Plain,
                              tr("One end of the band to look in. Fill both ends, or neither."));
    m_near = form().addNumber(tr("Near (Hz)"), "--near", {}, Measure::Plain,
                              tr("Take the pole nearest to this, and not the least damped one."));
    for (QLineEdit* field : {m_low, m_high, m_near}) field->setPlaceholderText(tr("automatic"));
    m_log = addButton(tr("Log the cut with this pole"), "use", [this] {
        Cut stable = typedCut();
        stable.result = CutResult::Stable;
        stable.pole = m_pole;
        log(stable);
    });
    connect(&chart(), &Chart::clicked, this, [this](double hz) {
        ValueForm::showNumber(m_near, std::round(hz));
        refresh();
    });
    refresh();
}

void PoleDialog::analyse(const Tracks& tracks, const Messages& warnings) {
    PoleOptions options{.speedRpm = speedRpm(), .seconds = seconds(), .nearHz = ValueForm::optionalIn(m_near)};
    const bool banded = ValueForm::optionalIn(m_low).has_value();
    if (banded != ValueForm::optionalIn(m_high).has_value())
        throw InputError((banded ? m_high : m_low)->accessibleName().toStdString(),
                         translate("Engine", "is empty, and a band needs both ends. Fill it, or clear the other"));
    if (banded) options.bandHz = {ValueForm::numberIn(m_low), ValueForm::numberIn(m_high)};
    start([this, tracks, warnings, options](const TaskControl& control, const Worker::Post& post) {
        PoleIdentification found = identifyPole(*tracks, options, control);
        append(found.warnings, warnings);
        post([this, found] { showPole(found); });
    });
}

void PoleDialog::showPole(const PoleIdentification& found) {
    m_pole = found.pole;
    m_log->setEnabled(true);
    MeasurementCharts::showStabilisation(chart(), found);
    QString text = tr("Pole at %1 Hz, with %2 % damping.")
                       .arg(Wording::number(m_pole.frequencyHz, 6), Wording::number(100 * m_pole.dampingRatio, 3));
    if (m_pole.repeats)
        text += " " + tr("Scatter over %1 segments: %2 Hz and %3 points.")
                          .arg(*m_pole.repeats)
                          .arg(Wording::number(m_pole.frequencySdHz.value_or(0), 2),
                               Wording::number(100 * m_pole.dampingSd.value_or(0), 2));
    tellOf(text, found.warnings);
}

}  // namespace lobewise
