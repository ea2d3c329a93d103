#include "app/window/milling/program_dialog.h"

#include "app/window/dialogs/card_dialog.h"
#include "app/window/dialogs/dialogs.h"
#include "app/window/file_names.h"
#include "app/window/shop/shop_place.h"
#include "engine/io/files.h"
#include "engine/milling/io/program/program_file.h"
#include "engine/milling/service/program/check_program.h"
#include "engine/milling/service/program/mend_program.h"
#include "widgets/look/result_colours.h"
#include "widgets/look/scale.h"
#include "widgets/milling/program/program_text.h"
#include "widgets/row_table.h"
#include "widgets/wording.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QSplitter>

namespace lobewise {

ProgramDialog::ProgramDialog(const QString& path, const std::optional<Project>& open, QWidget& window)
    : TaskDialog(tr("Check %1").arg(QFileInfo(path).fileName()), {}, &window), m_path(path) {
    setHelpPage("programs.md");
    form().addRow(typedLabel(Type::Heading, tr("Set-up")));
    addView(makeBody());
    addButtons();
    resize(QSize(1320, 820).boundedTo(window.size()));
    connect(&form(), &ValueForm::edited, this, [this] { attempt([this] { check(); }); });
    start([this, open, folder = usersShop()](const TaskControl& control, const Worker::Post& post) {
        const auto program = std::make_shared<const Program>(readProgram(pathBytes(m_path), control.part(0, 0.5)));
        post([this, open, program, shop = folder.read(control.part(0.5, 1)).value] {
            m_program = program;
            attempt([&] {
                m_fields.emplace(form(), *program, shop, open);
                check();
            });
        });
    });
}

QString ProgramDialog::filter() {
    return tr("Part programs") + " (*.nc *.NC *.ngc *.gcode *.tap *.cnc *.txt);;" + tr("All files") + " (*)";
}

const ToolCheck* ProgramDialog::chosenTool() const {
    const int row = chosenRow(*m_table);
    return m_check && row >= 0 ? &m_check->tools[m_check->program.operations.at(row).tool] : nullptr;
}

QWidget* ProgramDialog::makeBody() {
    m_table->setObjectName("operations");
    m_table->setAccessibleName(tr("Operations"));
    m_level->setObjectName("level");
    m_level->setAccessibleName(tr("Depth that is shown"));
    m_level->setToolTip(m_level->accessibleName());
    m_levelText->setAlignment(Qt::AlignCenter);
    m_levelText->setFixedWidth(fontMetrics().horizontalAdvance("Z -88.888"));
    m_move->setObjectName("move");
    m_changes->setObjectName("changes");
    m_changes->setAccessibleName(tr("Changes"));
    m_changes->setReadOnly(true);
    m_changes->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_changes->setPlaceholderText(tr("Press Mend to see them."));
    auto* plan = new QWidget;
    auto* grid = new QGridLayout(plan);
    grid->setContentsMargins({});
    grid->addWidget(m_plan, 0, 0, 2, 1);
    grid->addWidget(m_levelText, 0, 1);
    grid->addWidget(m_level, 1, 1, Qt::AlignHCenter);
    grid->setColumnStretch(0, 1);
    auto* move = new QWidget;
    auto* column = new QVBoxLayout(move);
    column->addWidget(m_move);
    column->addWidget(m_lobes, 1);
    m_tabs->addTab(move, tr("Move"));
    m_tabs->addTab(m_changes, tr("Changes"));
    const auto split = [](Qt::Orientation way, const QWidgetList& parts, const QList<int>& sizes) {
        auto* splitter = new QSplitter(way);
        for (QWidget* part : parts) splitter->addWidget(part);
        splitter->setSizes(sizes);
        return splitter;
    };
    connect(m_table, &QTableWidget::itemSelectionChanged, this, &ProgramDialog::showOperation);
    connect(m_level, &QSlider::valueChanged, this, &ProgramDialog::showLevel);
    connect(m_plan, &PlanFigure::moveClicked, this, [this](std::size_t index) {
        if (!m_check) return;
        const QSignalBlocker blocker(m_table);
        m_table->selectRow(m_check->program.moves[index].operation);
        showMove(index);
    });
    return split(Qt::Vertical, {m_table, split(Qt::Horizontal, {plan, m_tabs}, {1100, 900})}, {600, 1400});
}

void ProgramDialog::addButtons() {
    addButton(tr("Stock from STL…"), "stock model", [this] {
        const QString path =
            m_fields ? askWhatToOpen(this, tr("The stock, in the program's coordinates"), "STL (*.stl *.STL)")
                     : QString();
        if (path.isEmpty()) return;
        m_fields.value().takeModel(readStock(pathBytes(path), *m_program).value);
        check();
    });
    m_test = addButton(tr("Test this tool…"), "test tool", [this] { accept(); });
    m_test->setToolTip(
        tr("Opens or starts the job of the chosen operation's tool, with the test that settles most of this program."));
    m_needingCheck << addButton(tr("Print…"), "print check", [this] {
        const QFileInfo file(m_path);
        CardDialog dialog(ProgramText::printout(file.fileName(), m_check, m_mends),
                          file.path() + "/" + file.completeBaseName() + " " + tr("check") + ".pdf", *this);
        dialog.exec();
        notice().say(dialog.outcome(), Notice::Tone::Good);
    });
    m_needingCheck << addButton(tr("Mend"), "mend", [this] { mend(); });
    makePrimary(*m_needingCheck.back());
    m_save = addButton(tr("Save a mended copy…"), "save copy", [this] { saveCopy(); });
    showButtons();
}

void ProgramDialog::check() {
    m_check.reset();
    m_copy.reset();
    m_mends.clear();
    m_changes->clear();
    m_mapper.cancel();
    m_table->setEnabled(false);
    for (Figure* figure : findChildren<Figure*>()) figure->setStale(true);
    showButtons();
    start([this, program = m_program, setup = m_fields.value().setup()](const TaskControl& control,
                                                                        const Worker::Post& post) {
        post([this, result = std::make_shared<const ProgramCheck>(checkProgram(*program, setup, control))] {
            showCheck(result);
        });
    });
}

void ProgramDialog::showCheck(const ProgramCheckPtr& check) {
    m_check = check;
    m_plan->present(check);
    m_level->setRange(0, static_cast<int>(m_plan->levelsMm().size()));
    m_level->setValue(m_level->maximum());
    showLevel();
    showOperations();
    const auto worst = std::ranges::max_element(check->operations, {}, &OperationCheck::grade);
    m_table->selectRow(static_cast<int>(worst - check->operations.begin()));
    showOperation();
    const QString stock = tr("Confirm the stock on the left: all depths and widths follow from it.");
    notice().say((ProgramText::times(*check, {}) + " " + stock + "\n" + Wording::briefly(check->warnings)).trimmed(),
                 Notice::Tone::Warning);
}

void ProgramDialog::showOperations() {
    const QSignalBlocker blocker(m_table);
    const int chosen = chosenRow(*m_table);
    showTextTable(*m_table, ProgramText::operations(*m_check, m_mends));
    showAsRows(*m_table, m_table->columnCount() - 1, 0);
    m_table->setWordWrap(true);
    m_table->verticalHeader()->setSectionResizeMode(m_table->rowCount() < 200 ? QHeaderView::ResizeToContents
                                                                              : QHeaderView::Fixed);
    for (int row = 0; row < m_table->rowCount(); ++row) {
        const ProgramGrade grade = m_check->operations[row].grade;
        QPixmap mark(14, 14);
        mark.fill(ProgramText::colourOf(grade));
        QIcon icon(mark);
        icon.addPixmap(mark, QIcon::Selected);
        m_table->item(row, 0)->setIcon(icon);
    }
    m_table->setEnabled(true);
    m_table->selectRow(chosen);
}

void ProgramDialog::showOperation() {
    const int row = chosenRow(*m_table);
    if (!m_check || row < 0) return;
    if (const std::optional<std::size_t> worst = m_check->operations[row].worstMove)
        showMove(*worst);
    else
        m_move->setText(Wording::of(m_check->operations[row].reason));
    showButtons();
}

void ProgramDialog::showLevel() {
    const std::vector<double>& levels = m_plan->levelsMm();
    const auto index = static_cast<std::size_t>(m_level->value());
    const bool all = index >= levels.size();
    m_levelText->setText(all ? tr("All Z") : "Z " + ShownUnits::number(levels[index], Measure::Length, 4));
    Interval zMm{-HUGE_VAL, HUGE_VAL};
    if (!all)
        zMm = {index > 0 ? (levels[index - 1] + levels[index]) / 2 : zMm.low,
               index + 1 < levels.size() ? (levels[index] + levels[index + 1]) / 2 : zMm.high};
    m_plan->showLevels(zMm);
}

void ProgramDialog::showMove(std::size_t move) {
    const MoveCheck& own = m_check->moves[move];
    const bool judged = own.mills() && own.pStable;
    m_move->setText(
        ProgramText::ofMove(*m_check, move) +
        (judged ? "\n" + tr("Judged by: %1").arg(ProgramText::of(m_check->tools[m_check->program.moves[move].tool]))
                : QString()));
    m_plan->mark(move);
    m_tabs->setCurrentIndex(0);
    m_lobes->setVisible(judged);
    m_lobes->setStale(true);
    m_mapper.cancel();
    showButtons();
    if (!judged) return;
    m_mapper.start([this, check = m_check, move](const TaskControl& control, const Worker::Post& post) {
        post([this, lobes = lobesOfMove(*check, move, control),
              point = CutPoint{check->program.moves[move].speedRpm, check->moves[move].depthMm.value()}] {
            m_lobes->setPicked(point);
            m_lobes->present(lobes);
        });
    });
}

void ProgramDialog::showButtons() {
    for (QPushButton* button : m_needingCheck) button->setEnabled(m_check != nullptr);
    m_test->setEnabled(chosenTool() != nullptr && chosenTool()->test);
    m_save->setEnabled(m_copy && !m_copy->changes.empty());
}

void ProgramDialog::mend() {
    start([this, program = m_program, check = m_check](const TaskControl& control, const Worker::Post& post) {
        std::vector<OperationMend> mends = mendProgram(*check, control);
        const auto copy = std::make_shared<const RewrittenProgram>(rewritten(*program, mends));
        post([this, mends, copy] {
            m_mends = mends;
            m_copy = copy;
            constexpr std::size_t mostShown = 5000;
            QStringList lines{tr("Lines that change: %1").arg(copy->changes.size())};
            for (const auto& [line, before, after] :
                 std::span(copy->changes).first(std::min(copy->changes.size(), mostShown)))
                lines << QString("%1\t− %2\n\t+ %3")
                             .arg(QString::number(line), Wording::line(before), Wording::line(after));
            m_changes->setPlainText(lines.join('\n'));
            m_tabs->setCurrentWidget(m_changes);
            showOperations();
            showButtons();
            notice().say(ProgramText::times(*m_check, m_mends), Notice::Tone::Good);
        });
    });
}

void ProgramDialog::saveCopy() {
    const QFileInfo file(m_path);
    const QString path =
        askWhereToSave(this, tr("Save a mended copy"), file.path() + "/" + file.completeBaseName() + "-mended",
                       {tr("Part programs") + " (*." + (file.suffix().isEmpty() ? "nc" : file.suffix()) + ")"});
    if (path.isEmpty()) return;
    if (sameFile(pathBytes(path), pathBytes(m_path)))
        throw InputError({}, translate("Engine", "is also an input, and would be overwritten"), pathBytes(path));
    writeFileAtomically(pathBytes(path), m_copy->text);
    notice().say(tr("Saved in %1.").arg(path), Notice::Tone::Good);
}

}  // namespace lobewise
