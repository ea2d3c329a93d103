#include "app/window/dialogs/library_dialog.h"

#include "app/window/dialogs/dialogs.h"
#include "engine/io/speed_list.h"
#include "engine/library/library_build.h"
#include "engine/library/library_file.h"
#include "engine/model/parameter_grid.h"
#include "engine/model/validation.h"
#include "widgets/wording.h"

namespace lobewise {

LibraryDialog::LibraryDialog(const Project& project, QWidget* parent)
    : TaskDialog(tr("Build a map library"),
                 tr("A library holds the stability map of every combination of a few values of each uncertain "
                    "parameter. After that, learning takes no solver. If you close this dialog, building the same file "
                    "again goes on where it stopped."),
                 parent),
      m_project(project) {
    setHelpPage("libraries.md");
    for (const SolverKind kind : {SolverKind::TimeDomain, SolverKind::Floquet, SolverKind::ZeroOrder})
        m_solver->addItem(Wording::of(kind), static_cast<int>(kind));
    form().addRow(tr("Solver"), m_solver);
    m_solver->setToolTip(tr("The first sees most, and the last is fastest."));
    m_solver->setAccessibleName(tr("Solver"));
    const int values =
        static_cast<int>(std::clamp(std::pow(8001, 1.0 / std::max(ParameterSpace(project).dimension(), 1)), 2.0, 40.0));
    m_grid =
        form().addField(tr("Values of each parameter"), "grid", QString::number(values),
                        tr("More are finer, and the time grows with their number to the power of the parameters."));
    m_speeds = form().addField(tr("Speeds (rpm)"), "speeds", {},
                               tr("The speeds to work maps out at: numbers, or first:last:step."));
    m_speeds->setPlaceholderText(tr("those of the map, or such as 200:1200:50,1500:20000:250"));
    addButton(tr("Build…"), "build", [this] { build(); });
    connect(m_solver, &QComboBox::currentIndexChanged, this, &LibraryDialog::estimate);
    for (QLineEdit* field : {m_grid, m_speeds}) connect(field, &QLineEdit::textChanged, this, &LibraryDialog::estimate);
    estimate();
    resize(600, 300);
}

LibraryPlan LibraryDialog::plan() const {
    const double values = ValueForm::numberIn(m_grid);
    requireWithin(values, {1, ParameterGrid::mostSamples}, m_grid->accessibleName().toStdString());
    const std::string speeds = m_speeds->text().trimmed().toStdString();
    return planLibrary(
        m_project, static_cast<SolverKind>(m_solver->currentData().toInt()), qRound(values),
        speeds.empty() ? std::vector<double>() : readSpeedList(speeds, m_speeds->accessibleName().toStdString()));
}

void LibraryDialog::estimate() {
    try {
        const LibraryEstimate size = estimateLibrary(plan());
        const QString time =
            QString::fromStdString(formatDuration(size.processorSeconds / QThread::idealThreadCount()));
        notice().say(tr("%1 maps: roughly %2 MB, and %3 on this computer.")
                         .arg(QString::number(size.samples), Wording::number(size.bytes / 1e6, 2), time),
                     Notice::Tone::Good);
    } catch (const InputError& error) {
        notice().say(Wording::of(error));
    }
}

void LibraryDialog::build() {
    const LibraryPlan planned = plan();
    estimate();
    const std::string path = askWhereToSave(this, tr("Build a map library"), tr("maps"), {fileFilter()}).toStdString();
    if (path.empty()) return;
    start([this, planned, path](const TaskControl& control, const Worker::Post& post) {
        buildLibrary(planned, {}, path, control);
        post([this, library = readLibraryFor(planned.setup, path)] {
            m_library = library;
            accept();
        });
    });
}

}  // namespace lobewise
