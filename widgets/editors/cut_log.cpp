#include "widgets/editors/cut_log.h"

namespace lobewise {

CutLog::CutLog(QWidget* parent) : CutLog(new CutModel, parent) {}

CutLog::CutLog(CutModel* cuts, QWidget* parent)
    : TableEditor(cuts, parent), m_cuts(cuts), m_step(new QSlider(Qt::Horizontal)), m_stepText(new QLabel) {
    m_step->setObjectName("step");
    m_step->setAccessibleName(tr("Cuts that the map knows"));
    view().setAccessibleName(tr("Cuts"));
    m_step->setRange(0, 0);
    m_step->setPageStep(1);
    m_step->setToolTip(tr("Show the map as it was after each cut"));
    m_stepText->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Map after cut %1 of %2").arg(888).arg(888)));
    m_stepText->setAlignment(Qt::AlignCenter);
    toolBar().addSeparator();
    toolBar().addWidget(m_stepText);
    m_back = toolBar().addAction("◀", this, [this] { m_step->triggerAction(QSlider::SliderSingleStepSub); });
    m_back->setToolTip(tr("One cut back"));
    toolBar().addWidget(m_step);
    m_forward = toolBar().addAction("▶", this, [this] { m_step->triggerAction(QSlider::SliderSingleStepAdd); });
    m_forward->setToolTip(tr("One cut forward"));
    connect(m_step, &QSlider::valueChanged, this, [this](int step) {
        showStep();
        view().scrollTo(model().index(std::max(step - 1, 0), std::max(view().columnAt(0), 0)));
        Q_EMIT stepped();
    });
    showStep();
}

void CutLog::setProject(const Project& project) {
    TableEditor::setProject(project);
    const int cuts = model().rowsOf(project);
    if (cuts == m_step->maximum()) return;
    const QSignalBlocker blocker(m_step);
    m_step->setMaximum(cuts);
    m_step->setValue(cuts);
    showStep();
}

void CutLog::dropPending() {
    TableEditor::dropPending();
    const QSignalBlocker blocker(m_step);
    m_step->setValue(m_step->maximum());
    showStep();
}

void CutLog::setAnalysis(const AnalysisPtr& analysis) {
    m_cuts->setAnalysis(analysis);
    view().viewport()->update();
}

void CutLog::addRow(Project& /*project*/) const {
    // A new row would need a result, and none may be assumed.
    throw InputError(
        {},
        translate("Engine", "To add cuts, copy them with a header that names the speed, the depth and the result."));
}

void CutLog::removeRow(Project& project, int row) const {
    project.cuts.erase(project.cuts.begin() + row);
}

void CutLog::showStep() {
    const int step = m_step->value();
    m_stepText->setText(step == 0 ? tr("Map before any cut")
                                  : tr("Map after cut %1 of %2").arg(step).arg(m_step->maximum()));
    m_back->setEnabled(step > 0);
    m_forward->setEnabled(step < m_step->maximum());
}

}  // namespace lobewise
