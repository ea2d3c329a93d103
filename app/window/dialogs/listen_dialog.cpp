#include "app/window/dialogs/listen_dialog.h"

#include "engine/base/number_text.h"
#include "widgets/figures/measurement_charts.h"
#include "widgets/look/scale.h"
#include "widgets/wording.h"

namespace lobewise {

ListenDialog::ListenDialog(const Project& project, const Cut& cut, QWidget* parent)
    : RecordingDialog(project, cut, tr("Listen to a cut"), parent) {
    setHelpPage("listening.md");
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
    connect(m_results, &ResultButtons::pressed, this, [this](CutResult result) { attempt([&] { confirm(result); }); });
    refresh();
}

void ListenDialog::withdraw() {
    form().setRowVisible(m_threshold, static_cast<ListeningRule>(m_rule->currentIndex()) == ListeningRule::Metric);
    m_verdict->clear();
    m_results->setEnabled(false);
}

void ListenDialog::analyse(const Tracks& tracks, const Messages& warnings) {
    const ListeningOptions options{speedRpm(), project().process().edges(project()), seconds(),
                                   static_cast<ListeningRule>(m_rule->currentIndex()),
                                   ValueForm::numberIn(m_threshold)};
    start([this, tracks, warnings, options, chosen = channel()](const JobControl& control, const Worker::Post& post) {
        Listening heard = listen(chosen ? tracks->at(*chosen) : liveliest(*tracks), options, control);
        append(heard.warnings, warnings);
        post([this, heard] { showVerdict(heard); });
    });
}

void ListenDialog::showVerdict(const Listening& heard) {
    const QStringList verdicts{tr("It sounds stable."), tr("It sounds marginal."), tr("It sounds like chatter."),
                               tr("No cut was heard."), tr("It is not clear.")};
    QStringList facts{tr("Press the result that you agree with, to log the cut.")};
    if (heard.chatterHz) facts << tr("Chatter at %1 Hz.").arg(Wording::number(*heard.chatterHz, 4));
    if (heard.speedRpm) facts << tr("The spindle ran at %1 rpm.").arg(qRound(*heard.speedRpm));
    if (heard.metricUm) facts << tr("Metric: %1 µm.").arg(Wording::number(*heard.metricUm, 3));
    m_chatterHz = heard.chatterHz ? std::optional(roundToDigits(*heard.chatterHz, 5)) : std::nullopt;
    m_metricUm = heard.metricUm ? std::optional(roundToDigits(*heard.metricUm, 4)) : std::nullopt;
    m_verdict->setText(verdicts.at(static_cast<int>(heard.result)));
    m_results->setEnabled(true);
    MeasurementCharts::showListening(chart(), heard);
    tellOf(facts.join(" "), heard.warnings);
}

void ListenDialog::confirm(CutResult result) {
    Cut cut = typedCut();
    cut.result = result;
    if (result != CutResult::Stable) cut.chatterHz = m_chatterHz;
    if (project().process().takesVibration()) cut.metricUm = m_metricUm;
    log(cut);
}

}  // namespace lobewise
