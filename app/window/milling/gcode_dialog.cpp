#include "app/window/milling/gcode_dialog.h"

#include <QFontDatabase>
#include <QScroller>
#include <QSettings>
#include <cmath>

#include "app/window/dialogs/dialogs.h"
#include "app/window/file_names.h"
#include "engine/io/files.h"
#include "engine/milling/model/milling_project.h"
#include "widgets/cut_facts.h"
#include "widgets/look/scale.h"
#include "widgets/shop/key_grid.h"
#include "widgets/wording.h"

namespace lobewise {

GcodeDialog::GcodeDialog(AnalysisPtr analysis, const std::optional<Cut>& shown, QWidget& window, bool touch)
    : TaskDialog(tr("The cut as G-code"), {}, &window), m_analysis(std::move(analysis)) {
    setHelpPage("gcode.md");
    addFields(listCuts(shown));
    addView(makeBody(touch));

    m_sameBlock = addButton(tr("Same block as last time"), "same block", [this] { stepOver(); });
    m_sameBlock->setToolTip(tr("Steps over from the pass that you saved last. Use it only if that pass has run."));
    QPushButton* text = addButton(tr("Show the program"), "show program", [] {});
    text->setCheckable(true);
    connect(text, &QPushButton::toggled, m_views, &QStackedWidget::setCurrentIndex);
    m_save = addButton(tr("Save…"), "save program", [this] { save(); });
    makePrimary(*m_save);

    recall();
    for (const QLineEdit* field : findChildren<QLineEdit*>())
        connect(field, &QLineEdit::textChanged, this, &GcodeDialog::refresh);
    for (const QComboBox* box : findChildren<QComboBox*>())
        connect(box, &QComboBox::currentIndexChanged, this, &GcodeDialog::refresh);
    refresh();
    (m_length->text().isEmpty() || !m_tool->text().isEmpty() ? m_length : m_tool)->setFocus();
    setProperty("keeps focus", true);  // On the first box, a digit would choose another cut.
    resize(touch ? window.size() : QSize(960, 500).boundedTo(window.size()));
}

QStringList GcodeDialog::listCuts(const std::optional<Cut>& shown) {
    const Plan& plan = m_analysis->plan;
    QStringList names;
    const auto offer = [&](const QString& name, const Proposal& cut) {
        names << name;
        m_cuts.push_back(cut);
    };
    // The result that is pressed next is logged for the cut on show, so the program must be of that one.
    if (shown && (!plan.next || plan.next->cutIn(m_analysis->asked) != *shown)) {
        Proposal own{{*shown, m_analysis->asked.engagementOf(*shown)}, m_analysis->chanceOf(*shown)};
        offer(tr("Your own cut"), own);
    }
    if (plan.next) offer(tr("Next test"), *plan.next);
    for (const Proposal& cut : plan.alternatives) offer(Wording::of(cut), cut);
    m_tests = m_cuts.size();
    // Once testing has stopped, the cut on show is that for production.
    if (plan.stop && plan.production && !shown) m_shown = static_cast<int>(m_tests);
    if (plan.production) offer(tr("Production"), *plan.production);
    for (const Pass& pass : plan.passes) {
        if (pass.cut && pass.cut->engagement != plan.production->engagement)
            offer(CutFacts::name(pass.kind), *pass.cut);
    }
    if (m_cuts.empty()) throw InputError({}, translate("Engine", "no cut is left to try"));
    return names;
}

void GcodeDialog::addFields(const QStringList& cutNames) {
    auto& [cut, machine] = m_forms;
    const GcodeOptions usual;
    m_cut = cut->addChoice(tr("Cut"), "cut", cutNames, m_shown,
                           tr("The next test, one of its alternatives, or the production cut."));
    m_length = cut->addNumber(tr("Stock length"), "--stock-length", {}, Measure::Length,
                              tr("Along X. Measure it: the tool lifts just past its end."));
    m_tool = cut->addNumber(tr("Tool number"), "--tool-number", {}, Measure::Plain,
                            tr("Of the tool in the machine, and of its length offset."));
    m_clearance = cut->addNumber(tr("Clearance"), "--clearance", {}, Measure::Length,
                                 tr("The height of rapid moves above the stock. It must clear the clamps."));
    m_stepOver = cut->addNumber(tr("Cut back"), "--step-over", {}, Measure::Length,
                                tr("How far earlier passes have moved the edge from Y 0."));
    m_stepDepth = cut->addNumber(tr("To a depth of"), "--step-depth", {}, Measure::Length,
                                 tr("How deep the shallowest of those passes was."));
    m_dialect = machine->addChoice(tr("Control"), "--dialect", {"LinuxCNC", "Fanuc", "Haas", "Grbl"}, 0,
                                   tr("The dialect of G-code that the machine reads."));
    m_units = machine->addChoice(tr("Program in"), "--inches", {tr("mm"), tr("inch")}, Wording::style().inches ? 1 : 0,
                                 tr("As the control is set."));
    m_offset = machine->addChoice(tr("Work offset"), "--work-offset", {"G54", "G55", "G56", "G57", "G58", "G59"}, 0,
                                  tr("The one that you set on the marked corner."));
    m_coolant = machine->addChoice(tr("Coolant"), "--coolant", {tr("Off"), tr("Flood"), tr("Mist")},
                                   static_cast<int>(usual.coolant), tr("As in production."));
    m_number = machine->addNumber(tr("Program number"), "--program-number", {}, Measure::Plain,
                                  tr("For Fanuc and Haas. Take one that the control does not have yet."));
    m_dwell = machine->addNumber(tr("Spin-up (s)"), "--dwell", {}, Measure::Plain,
                                 tr("How long the program waits for the spindle to reach its speed."));
    m_stepOver->setPlaceholderText(tr("fresh edge"));
}

QWidget* GcodeDialog::makeBody(bool touch) {
    m_summary = typedLabel(Type::Heading);
    m_summary->setObjectName("summary");
    m_program->setObjectName("program");
    m_program->setAccessibleName(tr("The program"));
    m_program->setReadOnly(true);
    m_program->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_program->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    QScroller::grabGesture(m_program->viewport(), QScroller::TouchGesture);
    m_views->addWidget(m_drawing);
    m_views->addWidget(m_program);
    auto* shown = new QVBoxLayout;
    shown->setSpacing(space::tight);
    shown->addWidget(m_summary);
    shown->addWidget(m_views, 1);
    shown->addWidget(m_remarks);

    auto* row = new QHBoxLayout;
    for (ValueForm* fields : m_forms) {
        fields->setRowWrapPolicy(QFormLayout::WrapAllRows);
        fields->setVerticalSpacing(touch ? 2 : space::usual);
        row->addLayout(fields, 2);
    }
    row->addLayout(shown, 7);
    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins({});
    column->addLayout(row, 1);
    if (touch) column->addWidget(new KeyGrid(KeyGrid::Shape::Row));
    for (QComboBox* box : body->findChildren<QComboBox*>()) box->setMinimumContentsLength(8);
    // So that the rows of both forms are level.
    for (QLineEdit* field : body->findChildren<QLineEdit*>()) field->setMinimumHeight(m_cut->sizeHint().height());
    for (QLabel* label : body->findChildren<QLabel*>()) label->setProperty("beside", false);
    return body;
}

void GcodeDialog::recall() {
    const QVariantMap kept = QSettings().value("gcode/answers").toMap();
    const GcodeOptions usual;
    QVariantMap values{{"--clearance", Wording::style().inches ? 25.4 : usual.clearanceMm},
                       {"--program-number", usual.programNumber}};
    values.insert(kept);
    // The control still has the last program. Numbers from 8000 on are often protected.
    if (const int last = kept.value("--program-number").toInt(); last > 0)
        values["--program-number"] = last == 7999 ? usual.programNumber : last + 1;
    // With a new block or another tool, these would wreck the cut. So they are never there unasked.
    for (const char* name : {"cut", "--step-over", "--step-depth"}) values.remove(name);
    if (kept.value("tool") != toolMark()) values.remove("--tool-number");
    for (ValueForm* fields : m_forms) fields->setValues(values);
}

void GcodeDialog::remember() const {
    QVariantMap values{{"tool", toolMark()}};
    for (const ValueForm* fields : m_forms) values.insert(fields->values());
    const TestPass& pass = m_drawing->pass().value();
    const Stock left = pass.stockLeft();
    QSettings settings;
    settings.setValue("gcode/answers", values);
    settings.setValue(
        "gcode/block",
        QVariantMap{
            {"side", pass.side}, {"length", left.lengthMm}, {"over", left.stepOverMm}, {"depth", left.stepDepthMm}});
}

QString GcodeDialog::toolMark() const {
    const Project& project = m_analysis->project;
    const Job job = millingOf(project).job.value_or(Job());
    return QString("%1 %2 %3 %4")
        .arg(millingOf(project).tool.diameterMm)
        .arg(millingOf(project).tool.teeth)
        .arg(job.assembly.stickOutMm)
        .arg(QString::fromStdString(job.toolName + " " + job.machine.name));
}

GcodeOptions GcodeDialog::options() const {
    GcodeOptions given{static_cast<GcodeDialect>(m_dialect->currentIndex()), m_units->currentIndex() == 1};
    if (given.changesTools()) given.toolNumber = ValueForm::wholeNumberIn(m_tool);
    if (given.numbersPrograms()) given.programNumber = ValueForm::wholeNumberIn(m_number);
    given.workOffset += m_offset->currentIndex();
    given.coolant = static_cast<Coolant>(m_coolant->currentIndex());
    given.clearanceMm = ValueForm::numberIn(m_clearance);
    given.dwellSeconds = ValueForm::optionalIn(m_dwell);
    return given;
}

void GcodeDialog::stepOver() {
    const QVariantMap block = QSettings().value("gcode/block").toMap();
    ValueForm::showNumber(m_length, block["length"].toDouble());
    ValueForm::showNumber(m_stepOver, block["over"].toDouble());
    ValueForm::showNumber(m_stepDepth, block["depth"].toDouble());
    refresh();
}

void GcodeDialog::refresh() {
    const Project& project = m_analysis->project;
    const Proposal& cut = m_cuts.at(m_cut->currentIndex());
    const Engagement& engagement = cut.engagement;
    const GcodeOptions control{static_cast<GcodeDialect>(m_dialect->currentIndex())};
    ValueForm::showDefault(m_dwell, spinUpSeconds(project, cut.speedRpm));
    m_tool->setEnabled(control.changesTools());
    m_number->setEnabled(control.numbersPrograms());
    // The other direction cuts the other edge.
    if (const int side = sideOfStock(engagement.direction); std::exchange(m_side, side) != side) {
        m_stepOver->clear();
        m_stepDepth->clear();
    }
    m_sameBlock->setEnabled(QSettings().value("gcode/block").toMap().value("side") == m_side);
    m_summary->setText(
        QStringList{ShownUnits::amount(std::round(cut.speedRpm), Measure::Speed, 6),
                    ShownUnits::amount(project.feedRateMmMin(std::round(cut.speedRpm), engagement), Measure::FeedRate),
                    Wording::of(engagement.direction)}
            .join(" · "));
    m_program->clear();
    m_drawing->present({}, 0);
    try {
        auto [pass, warnings] =
            layOutTest(project, cut, engagement,
                       {ValueForm::numberIn(m_length), ValueForm::optionalIn(m_stepOver).value_or(0),
                        ValueForm::optionalIn(m_stepDepth).value_or(0)});
        pass.pStable = cut.pStable;
        pass.production = std::cmp_greater_equal(m_cut->currentIndex(), m_tests);
        m_drawing->present(pass, ValueForm::numberIn(m_clearance));
        if (const QString beyond = CutFacts::beyondLimits(m_analysis->loads, cut.cutIn(project)); !beyond.isEmpty()) {
            m_remarks->say(beyond);
            m_save->setEnabled(false);
            return;
        }
        const Parsed<std::string> program = formatGcode(project, pass, options());
        m_program->setPlainText(QString::fromStdString(program.value));
        append(warnings, program.warnings);
        QStringList remarks{tr("Not proved on your machine: run it first above the stock, in single block.")};
        for (const Message& warning : warnings) remarks << Wording::of(warning);
        m_remarks->say(remarks.join(" "), Notice::Tone::Warning);
    } catch (const InputError& error) {
        m_remarks->say(ValueForm::withLabels(Wording::of(error), *this));
    }
    m_save->setEnabled(!m_program->document()->isEmpty());
}

void GcodeDialog::save() {
    const GcodeOptions given = options();
    const QString name =
        given.numbersPrograms()
            ? QString("O%1").arg(given.programNumber, given.dialect == GcodeDialect::Haas ? 5 : 4, 10, QChar('0'))
        : std::cmp_less(m_cut->currentIndex(), m_tests) ? QString("test-%1").arg(m_analysis->asked.cuts.size() + 1)
                                                        : "production";
    QStringList filters{tr("G-code") + " (*.nc)", tr("G-code") + " (*.ngc)", tr("G-code") + " (*.gcode)",
                        tr("G-code") + " (*.txt)"};
    if (given.dialect == GcodeDialect::LinuxCnc) filters.swapItemsAt(0, 1);
    const QString path = askWhereToSave(this, windowTitle(), name, filters);
    if (path.isEmpty()) return;
    writeFileAtomically(pathBytes(path), m_program->toPlainText().toStdString());
    remember();
    accept();
}

}  // namespace lobewise
