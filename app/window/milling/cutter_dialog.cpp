#include "app/window/milling/cutter_dialog.h"

#include "engine/milling/service/cutter_choice.h"
#include "engine/service/learn.h"
#include "widgets/milling/cutter_text.h"
#include "widgets/row_table.h"

namespace lobewise {

CutterDialog::CutterDialog(const Project& project, QWidget* parent)
    : EditDialog(project, tr("Choose a cutter"),
                 tr("Other numbers of teeth and uneven pitches, with the modes, the width and the feed per tooth of "
                    "this job."),
                 parent),
      m_lowest(form().addNumber(tr("Lowest speed"), "lowest", project.range.speedRpm.low, Measure::Speed,
                                tr("Of those to choose from."))),
      m_highest(form().addNumber(tr("Highest speed"), "--speed-range", project.range.speedRpm.high, Measure::Speed,
                                 tr("Of those to choose from."))) {
    setHelpPage("finishing.md#choosing-a-cutter");
    m_table->setObjectName("cutters");
    m_table->setAccessibleName(windowTitle());
    addView(m_figure, 2);
    addView(m_table);
    addUseButton(tr("Pin the best"));
    refresh();
}

void CutterDialog::preview() {
    m_figure->setStale(true);
    start([this, own = project(), speedsRpm = Interval{ValueForm::numberIn(m_lowest), ValueForm::numberIn(m_highest)}](
              const TaskControl& control, const Worker::Post& post) {
        post([this, speedsRpm,
              ranked = rankCutters(knowledgeOf(own, {}, control.part(0, 0.1)), speedsRpm, control.part(0.1, 1))] {
            showTextTable(*m_table, CutterText::table(ranked));
            showAsRows(*m_table, 0, 0);
            Project shown = project();
            shown.pinned.clear();
            shown.range.speedRpm = speedsRpm;
            m_figure->present(CutterText::withBestPinned(shown, ranked),
                              std::ranges::find_if(ranked, &RankedCutter::present)->limit);
            offer([&](Project& copy) { copy = CutterText::withBestPinned(copy, ranked); },
                  tr("More teeth leave less room for chips, which is not reckoned with."));
        });
    });
}

}  // namespace lobewise
