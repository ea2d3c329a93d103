#include "app/window/dialogs/recording_dialog.h"

#include <QMimeDatabase>
#include <QPushButton>
#include <QScopeGuard>
#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/measurement_choices.h"
#include "app/window/file_names.h"
#include "engine/model/validation.h"
#include "widgets/editors/property.h"
#include "widgets/wording.h"

namespace lobewise {

RecordingDialog::RecordingDialog(const Project& project, const Cut& cut, const QString& title, QWidget* parent)
    : EditDialog(project, title, {}, parent), m_cut(cut) {
    m_speed = form().addPositive(tr("Speed"), "--speed", cut.speedRpm, Measure::Speed,
                                 tr("As it was programmed. The true speed is found from the recording."));
    m_depth = form().addPositive(tr("Depth"), "cut.depth_mm", cut.speedRpm > 0 ? cut.depthMm : 0, Measure::Length,
                                 tr("Of the cut that was recorded."));
    m_from = form().addNumber(tr("From (s)"), "--from", {}, Measure::Plain,
                              tr("Where in the recording to start. Empty for its start."));
    m_to = form().addNumber(tr("To (s)"), "--to", {}, Measure::Plain, tr("Where to end. Empty for its end."));
    m_channel = addChannels(form(), tr("Channel"), "--channel", tr("The microphone or sensor to judge by."));
    m_unit = addMotionUnits(form());
    m_sensitivity = addSensitivity(form(), tr("Sensitivity"), "--sensitivity", "10 mV/g");
    form().setRowVisible(m_sensitivity, false);
    m_rate = addSampleRate(form());
    addView(m_chart);
    m_details = addButton(tr("More settings"), "more settings", [this] { refresh(); });
    m_details->setCheckable(true);
    m_record = addButton(tr("Record"), "record", [this] { toggleRecording(); });
    addButton(tr("Open a recording…"), "open recording", [this] {
        const QString path = askWhatToOpen(this, tr("Open a recording"), recordingFilter());
        if (path.isEmpty())
            refresh();
        else
            load(path);
    });
    connect(&m_microphone, &Microphone::heard, this, [this](double seconds, double peak) {
        const QString text = tr("Recording: %1 s. Run the cut, then press Stop.").arg(qRound(seconds));
        if (peak > 0.99)
            notice().say(text + " " + tr("Too loud: move the microphone away."), Notice::Tone::Warning);
        else
            notice().say(text + "  " + QString(qRound(30 * std::sqrt(peak)), QChar(0x2588)), Notice::Tone::Good);
    });
    connect(&m_microphone, &Microphone::ended, this, [this](bool gone) {
        if (m_microphone.recording()) endRecording(gone);
    });
}

void RecordingDialog::load(const QString& path) {
    static_cast<void>(m_microphone.stop());
    m_record->setText(tr("Record"));
    m_path = pathBytes(path);
    m_tracks.reset();
    m_readWith.reset();
    m_unread = false;
    listChannels(*m_channel, {});
    refresh();
}

Interval RecordingDialog::seconds() const {
    return {ValueForm::optionalIn(m_from).value_or(0), ValueForm::optionalIn(m_to).value_or(INFINITY)};
}

Cut RecordingDialog::cutAtDepth(double depthMm) const {
    Cut cut = m_cut;
    cut.speedRpm = speedRpm();
    cut.depthMm = depthMm;
    return cut;
}

Cut RecordingDialog::typedCut() const {
    const Cut cut = cutAtDepth(ValueForm::numberIn(m_depth));
    validateCut(cut, project(), "cut.");
    return cut;
}

MeasurementChoices RecordingDialog::choices() const {
    return {.units = chosenText(*m_unit),
            .sampleRateHz = ValueForm::optionalIn(m_rate),
            .channel = chosenChannel(*m_channel),
            .sensitivities = sensitivitiesIn({m_sensitivity})};
}

void RecordingDialog::log(const Cut& cut) {
    setOutcome(edited(project(), [&](Project& copy) { copy.cuts.push_back(cut); }));
    accept();
}

void RecordingDialog::showOpenFields() {
    const bool all = detailed() || m_unread;
    const bool table = !m_path.empty() && QMimeDatabase().mimeTypeForFile(pathText(m_path)).inherits("text/plain");
    const bool unitless =
        table && m_tracks && std::ranges::any_of(*m_tracks, [](const Track& track) { return track.unit.empty(); });
    form().setRowVisible(m_channel, all || m_channel->count() > 2);
    form().setRowVisible(m_unit, all || unitless || !chosenText(*m_unit).empty());
    form().setRowVisible(m_rate, all || !m_rate->text().isEmpty());
}

void RecordingDialog::preview() {
    withdraw();
    showOpenFields();
    m_chart->setStale(true);
    if (!m_path.empty() && choices() != m_readWith) {
        start([this, path = m_path, chosen = choices()](const TaskControl& control, const Worker::Post& post) {
            auto onFailure = qScopeGuard([&] {
                post([this] {
                    m_unread = true;
                    showOpenFields();
                });
            });
            Measurement file = readMeasurement(path, chosen, control);
            std::vector<Track> channels(file.tracks.size());
            std::ranges::transform(file.tracks, channels.begin(),
                                   [](const Track& track) { return Track{track.name, track.unit}; });
            post([this, channels] {
                listChannels(*m_channel, channels);
                form().setRowVisible(m_sensitivity, !m_sensitivity->text().isEmpty() ||
                                                        std::ranges::any_of(channels, [](const Track& track) {
                                                            return voltsIn(track.unit).has_value();
                                                        }));
            });
            post([this, chosen,
                  tracks = std::make_shared<Parsed<std::vector<Track>>>(tracksOf(std::move(file), chosen))] {
                m_readWith = chosen;
                take(std::move(*tracks));
            });
            onFailure.dismiss();
        });
    } else if (m_microphone.recording()) {
        return;
    } else if (!m_tracks) {
        if (Microphone::present())
            notice().say(tr("Press Record and run the cut, or open a recording."), Notice::Tone::Good);
        else
            notice().say(Wording::of(translate("Engine", "No microphone was found. Plug one in, or open a recording.")),
                         Notice::Tone::Warning);
    } else if (m_speed->text().trimmed().isEmpty()) {
        notice().say((Wording::of(m_readWarnings) + "\n\n" + tr("Type the speed and the depth of the cut.")).trimmed(),
                     Notice::Tone::Warning);
    } else {
        analyse(m_tracks, m_readWarnings);
    }
}

void RecordingDialog::endRecording(bool gone) {
    m_record->setText(tr("Record"));
    Parsed<std::vector<Track>> tracks;
    const Track& track = tracks.value.emplace_back(m_microphone.stop());
    if (gone)
        tracks.warnings.push_back(
            translate("Engine",
                      "The microphone stopped after %1 s, so the rest of the cut was not heard. Check its plug.")
                .arg(std::round(10 * track.seconds()) / 10));
    take(std::move(tracks));
}

void RecordingDialog::toggleRecording() {
    if (m_microphone.recording()) {
        endRecording(false);
        return;
    }
    m_microphone.start();
    m_record->setText(tr("Stop"));
    m_path.clear();
    listChannels(*m_channel, {});
    m_tracks.reset();
    refresh();
}

void RecordingDialog::take(Parsed<std::vector<Track>> tracks) {
    m_readWarnings = tracks.warnings;
    m_tracks = std::make_shared<const std::vector<Track>>(std::move(tracks.value));
    refresh();
}

}  // namespace lobewise
