#include "app/window/dialogs/rehearsal_dialog.h"

#include <QCheckBox>

#include "engine/service/rehearsal.h"
#include "widgets/wording.h"

namespace lobewise {

RehearsalDialog::RehearsalDialog(const Project& project, const LearnOptions& options, QWidget* parent)
    : TaskDialog(tr("Rehearse"),
                 tr("Runs the whole loop on simulated machines drawn from your priors, to show how many test cuts to "
                    "expect. Or practise it yourself on one of them."),
                 parent) {
    setHelpPage("learning.md");
    auto* figure = new RehearsalFigure;
    const QLineEdit* machines =
        form().addField(tr("Machines"), "machines", QString::number(RehearsalOptions().machines),
                        tr("How many machines to simulate. More give a surer answer."));
    auto* listening = new QCheckBox(tr("I will log the chatter frequency"));
    form().addRow(listening);
    addView(figure);
    addButton(tr("Rehearse"), "rehearse", [=, this] {
        const RehearsalOptions rehearsing{.machines = qRound(std::clamp(ValueForm::numberIn(machines), 0.0, 1e6)),
                                          .listening = listening->isChecked()};
        figure->setStale(true);
        start([=, this](const TaskControl& control, const Worker::Post& post) {
            post([=, this, result = rehearse(project, options, rehearsing, control)] {
                figure->present(project, result);
                const QString text = tr("Expect %1 cuts (%2 to %3), of which %4 % chatter, to reach %5 % of the best "
                                        "possible removal rate.")
                                         .arg(Wording::number(result.cuts.mean, 2))
                                         .arg(result.cuts.p05)
                                         .arg(result.cuts.p95)
                                         .arg(qRound(100 * result.chatterShare))
                                         .arg(qRound(100 * result.shareOfBest.mean));
                notice().say((text + "\n\n" + Wording::of(result.warnings)).trimmed(), Notice::Tone::Good);
            });
        });
    })->setDefault(true);
    addButton(tr("Practise"), "practise", [this] { accept(); });
}

}  // namespace lobewise
