#include "app/window/dialogs/carry_dialog.h"

#include <QComboBox>

#include "app/window/dialogs/dialogs.h"
#include "app/window/file_names.h"
#include "engine/io/project_file.h"
#include "engine/service/carry_over.h"
#include "engine/service/learn.h"

namespace lobewise {

CarryDialog::CarryDialog(const Project& project, QWidget* parent)
    : TaskDialog(tr("Take priors from another project"),
                 tr("What the other project's cuts have taught, with its correlations, replaces the values here."),
                 parent) {
    setHelpPage("learning.md");
    auto* what = new QComboBox;
    what->addItems({tr("Everything: the same tool and material, at another width"),
                    tr("Force coefficients: the same material on another machine"),
                    tr("Modes: the same tool in another material")});
    form().addRow(tr("Take"), what);
    what->setToolTip(tr("Take only what the two jobs have in common."));
    what->setAccessibleName(tr("Take"));
    addButton(tr("Choose the project…"), "choose", [=, this] {
        const QString path = askWhatToOpen(this, windowTitle(), projectFilter());
        if (path.isEmpty()) return;
        start([=, this, source = readProject(pathBytes(path)).value, part = static_cast<Carried>(what->currentIndex())](
                  const TaskControl& control, const Worker::Post& post) {
            post([this, carried = carryOver(learn(source, {}, control), project, part)] {
                m_carried = carried;
                accept();
            });
        });
    });
}

}  // namespace lobewise
