#include "app/window/dialogs/listen_dialog.h"

#include <QFileInfo>
#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/heard_cuts_dialog.h"
#include "app/window/dialogs/measurement_choices.h"
#include "app/window/file_names.h"
#include "engine/base/input_error.h"
#include "engine/identification/job_listening.h"
#include "engine/io/reference_file.h"
#include "widgets/figures/measurement_charts.h"
#include "widgets/look/scale.h"
#include "widgets/wording.h"

namespace lobewise {

ListenDialog::ListenDialog(const Project& project, const Cut& cut, QWidget* parent)
    : RecordingDialog(project, cut, tr("Listen to a cut"), parent) {
    setHelpPage("listening.md");
    m_against = form().addChoice(
        tr("Reference"), "--reference", {tr("The job's stable cuts"), tr("None"), tr("A recording…")}, 0,
        tr("A stable cut with the same set-up, sensor and gain, to judge this one against. The job keeps the sound "
           "of each cut that is logged here."));
    m_referenceSpeed = form().addNumber(tr("Its speed"), "--reference-speed", {}, Measure::Speed,
                                        tr("Of the reference. Empty if it is the same."));
    connect(m_against, &QComboBox::activated, this, &ListenDialog::chooseReference);
    m_rule = form().addChoice(tr("Rule"), "--rule",
                              {tr("Automatic"), tr("Peak ratio above 0.5"), tr("Once-per-tooth metric")}, 0,
                              tr("The last two are the published rules. The metric needs a displacement."));
    m_threshold =
        form().addNumber(tr("Threshold (µm)"), "--threshold-um", ListeningOptions().thresholdUm, Measure::Plain,
                         tr("A cut whose motion changes by more than this from tooth to tooth counts as chatter."));
    m_verdict->setObjectName("verdict");
    setType(*m_verdict, Type::Title);
    addView(m_verdict, 0);
    addView(m_results, 0);
    m_list = addButton({}, "list cuts", [this] { listCuts(); });
    makePrimary(*m_list);
    connect(m_results, &ResultButtons::pressed, this,
            [this](CutResult result) { attempt([&] { log(heardCut(result)); }); });
    refresh();
}

void ListenDialog::listCuts() {
    HeardCutsDialog list(project(), cutAtDepth(typedDepthMm().value_or(0)), {pathText(path())}, choices(), this);
    if (list.exec() != Accepted) {
        refresh();
        return;
    }
    setOutcome(list.outcome());
    accept();
}

void ListenDialog::withdraw() {
    m_list->hide();
    form().setRowVisible(m_rule, detailed() || m_rule->currentIndex() != 0);
    form().setRowVisible(m_threshold, static_cast<ListeningRule>(m_rule->currentIndex()) == ListeningRule::Metric);
    form().setRowVisible(m_referenceSpeed, !m_referencePath.empty());
    m_verdict->clear();
    m_results->setEnabled(false);
}

void ListenDialog::chooseReference() {
    constexpr int recording = static_cast<int>(Against::Recording);
    QString path;
    if (m_against->currentIndex() == recording) {
        path = askWhatToOpen(this, tr("Open a recording of a stable cut"), recordingFilter());
        if (path.isEmpty()) path = pathText(m_referencePath);
        if (path.isEmpty()) m_against->setCurrentIndex(static_cast<int>(Against::StableCuts));
    }
    m_referencePath = pathBytes(path);
    m_against->setItemText(recording, path.isEmpty() ? tr("A recording…") : QFileInfo(path).fileName());
    refresh();
}

std::optional<double> ListenDialog::typedDepthMm() const {
    try {
        return typedCut().depthMm;
    } catch (const InputError&) {
        // It is asked for when the cut is logged, and a verdict can do without it.
        return std::nullopt;
    }
}

void ListenDialog::analyse(const Tracks& tracks, const Messages& warnings) {
    const ListeningOptions typed{
        .speedRpm = speedRpm(),
        .teeth = project().process().edges(project()),
        .seconds = seconds(),
        .rule = static_cast<ListeningRule>(m_rule->currentIndex()),
        .thresholdUm = ValueForm::numberIn(m_threshold),
        .referenceRpm = m_referencePath.empty() ? std::nullopt : ValueForm::optionalIn(m_referenceSpeed)};
    const bool byCuts = static_cast<Against>(m_against->currentIndex()) == Against::StableCuts;
    start([this, tracks, warnings, typed, byCuts, job = project(), path = m_referencePath, depthMm = typedDepthMm(),
           chosen = choices()](const TaskControl& control, const Worker::Post& post) {
        Messages notes = warnings;
        const Track& track = trackToJudge(*tracks, notes);
        ListeningOptions options = withModesOf(job, typed);
        const std::optional<std::size_t> cut = byCuts ? referenceCut(job, track, depthMm) : std::nullopt;
        if (cut) options.reference = job.cuts[*cut].sound;
        if (!path.empty()) {
            const Parsed<std::optional<CutSound>> reference = readReference(path, chosen, track, options, control);
            options.reference = reference.value;
            append(notes, reference.warnings);
        }
        HeardRecording heard = listenToEach(track, options, control);
        append(heard.whole.warnings, notes);
        post([this, heard, cut] {
            m_list->setText(tr("List its %1 cuts…").arg(heard.cuts.size()));
            m_list->setVisible(heard.cuts.size() > 1 && !this->path().empty());
            showVerdict(heard.whole, cut);
        });
    });
}

void ListenDialog::showVerdict(const Listening& heard, std::optional<std::size_t> referenceCut) {
    const QStringList verdicts{tr("It sounds stable."), tr("It sounds marginal."), tr("It sounds like chatter."),
                               tr("No cut was heard."), tr("It is not clear.")};
    QStringList facts{tr("Press the result that you agree with, to log the cut.")};
    if (heard.chatterHz) facts << tr("Chatter at %1 Hz.").arg(Wording::number(*heard.chatterHz, 4));
    if (heard.speedRpm) facts << tr("The spindle ran at %1 rpm.").arg(qRound(*heard.speedRpm));
    if (heard.otherSpeed && heard.speedRpm && (heard.stableAtOtherSpeed || heard.chatterHz))
        facts << tr("%1 logs the cut at that speed.")
                     .arg(Wording::of(resultOf(heard.result).value_or(CutResult::Stable)));
    if (heard.metricUm) facts << tr("Metric: %1 µm.").arg(Wording::number(*heard.metricUm, 3));
    if (heard.riseDb) {
        const QString rise = QString::asprintf("%+d", qRound(*heard.riseDb));
        facts << (referenceCut ? tr("Level against cut %1, which was stable: %2 dB.").arg(*referenceCut + 1).arg(rise)
                               : tr("Level against the reference: %1 dB.").arg(rise));
    }
    m_heard = heard;
    m_verdict->setText(verdicts.at(static_cast<int>(heard.result)));
    m_results->setEnabled(true);
    MeasurementCharts::showListening(chart(), heard);
    tellOf(facts.join(" "), heard.warnings);
    if (static_cast<int>(heard.result) > static_cast<int>(CutResult::Unstable) || !typedDepthMm()) return;
    Project likely = project();
    likely.cuts.push_back(heardCut(static_cast<CutResult>(heard.result)));
    Q_EMIT outcomeLikely(likely);
}

Cut ListenDialog::heardCut(CutResult result) const {
    Cut cut = typedCut();
    cut.result = result;
    return withHeard(cut, m_heard, project());
}

}  // namespace lobewise
