#include "app/window/job_setup/job_setup_dialog.h"

#include <QButtonGroup>
#include <QSettings>

#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/frf_dialog.h"
#include "app/window/dialogs/measurement_choices.h"
#include "app/window/shop/shop_place.h"
#include "engine/io/moments.h"
#include "engine/model/validation.h"
#include "engine/service/job_start.h"
#include "engine/service/recall.h"
#include "widgets/look/scale.h"
#include "widgets/process_view.h"
#include "widgets/shop/key_grid.h"
#include "widgets/wording.h"

namespace lobewise {

namespace {

int lastProcess() {
    return std::clamp(QSettings().value("last/process").toInt(), 0, static_cast<int>(Processes::all().size()) - 1);
}

/// Buttons side by side, of which one is down.
void addSwitch(QWidget& holder, const QString& name, const QStringList& words, int chosen,
               const std::function<void(int)>& choose) {
    auto* row = new QHBoxLayout(&holder);
    row->setContentsMargins({});
    row->setSpacing(0);
    auto* group = new QButtonGroup(&holder);
    for (int i = 0; i < words.size(); ++i) {
        auto* button = new QPushButton(words[i]);
        button->setObjectName(name + " " + QString::number(i));
        button->setCheckable(true);
        button->setChecked(i == chosen);
        button->setAutoDefault(false);
        group->addButton(button, i);
        row->addWidget(button);
    }
    QObject::connect(group, &QButtonGroup::idToggled, &holder, [choose](int index, bool down) {
        if (down) choose(index);
    });
}

}  // namespace

JobSetupDialog::JobSetupDialog(QWidget& window, bool touch, const std::optional<Project>& changed)
    : TaskDialog(changed ? tr("Change the job") : tr("New job"), {}, &window), m_changed(changed), m_touch(touch) {
    setHelpPage("start.md#a-new-job");
    auto* body = new QWidget;
    body->setLayout(m_column);
    m_column->setContentsMargins({});
    m_column->addLayout(makeTop());
    putNoticeBesideButtons();
    if (touch) m_column->addWidget(new KeyGrid(KeyGrid::Shape::Row));
    addView(body);

    m_next = addButton({}, "next", [this] { goOn(); });
    m_next->setDefault(true);
    makePrimary(*m_next);
    closeButton().setText(tr("Cancel"));
    showProcess(changed ? changed->process() : *Processes::all()[lastProcess()]);
    resize(touch ? window.size() : QSize(960, 540).boundedTo(window.size()));
}

void JobSetupDialog::reject() {
    if (m_pages->page() == JobPages::Page::Presets)
        TaskDialog::reject();
    else
        attempt([this] { m_pages->cancelPage(); });
}

QLayout* JobSetupDialog::makeTop() {
    QStringList titles;
    for (const Process* process : Processes::all()) titles << viewOf(*process).title();
    addSwitch(*m_processes, "process", titles, lastProcess(), [this](int index) {
        QSettings().setValue("last/process", index);
        attempt([&] { showProcess(*Processes::all()[index]); });
    });
    auto* units = new QWidget;
    addSwitch(*units, "units", {tr("mm"), tr("inch")}, Wording::style().inches ? 1 : 0, [this](int index) {
        m_pages->changeUnits([index] { Wording::setStyle({Wording::style().decimalMark, index == 1}); });
    });
    m_tapped->setObjectName("tapped");
    m_tapped->setToolTip(
        tr("A tap test is a file from striking the tool with a measuring hammer. You need none: without it, a few more "
           "test cuts find the same."));

    auto* row = new QHBoxLayout;
    QLabel* title = typedLabel(Type::Title, windowTitle());
    title->setWordWrap(false);
    row->addWidget(title, 1);
    for (QWidget* part : QWidgetList{m_tapped, m_processes, units}) {
        row->addSpacing(space::usual);
        row->addWidget(part);
    }
    return row;
}

void JobSetupDialog::showProcess(const Process& process) {
    delete std::exchange(m_pages, new JobPages(process, m_changed));
    m_column->insertWidget(1, m_pages, 1);
    connect(m_pages, &QStackedWidget::currentChanged, this, &JobSetupDialog::showButtons);
    connect(m_pages, &JobPages::importRequested, this,
            [this] { notice().say(m_pages->importTool(m_touch), Notice::Tone::Warning); });
    showButtons();
}

void JobSetupDialog::showButtons() {
    const bool presets = m_pages->page() == JobPages::Page::Presets;
    m_next->setText(!presets ? tr("Save") : m_changed ? tr("Use these answers") : tr("Find the first cut"));
    for (QWidget* part : QWidgetList{m_tapped, m_processes}) part->setVisible(presets && !m_changed);
    notice().say({});
}

void JobSetupDialog::goOn() {
    if (m_pages->page() != JobPages::Page::Presets) {
        m_pages->savePage();
        return;
    }
    if (m_pages->askForMissing()) return;
    const Parsed<Project> given = m_pages->answered();
    if (const QString warnings = Wording::of(given.warnings);
        !warnings.isEmpty() && std::exchange(m_warned, warnings) != warnings) {
        notice().say(warnings + " " + tr("Press again to go on."), Notice::Tone::Warning);
        return;
    }
    m_pages->rememberChoices();
    if (m_changed) {
        validate(given.value);
        m_project = given.value;
        accept();
        return;
    }
    start([this, answered = given.value, folder = usersShop()](const TaskControl& control, const Worker::Post& post) {
        const Shop shop = folder.read(control.part(0, 0.5)).value;
        post([this, made = recall(completeJob(answered, control.part(0.5, 1)), shop, momentNow(), control.quiet())] {
            m_project = made;
            m_project.plan.inches = Wording::style().inches;
            m_project.name = nameOfJob(made, Wording::style().inches);
            if (m_tapped->isChecked())
                attempt([this] { takeTapTest(); });
            else
                accept();
        });
    });
}

void JobSetupDialog::takeTapTest() {
    const QStringList paths = askForFiles(this, tr("Import a tap test"), frfFilter());
    if (paths.empty()) return;
    FrfDialog dialog(m_project, paths, this);
    if (dialog.exec() != QDialog::Accepted) return;
    m_project = dialog.outcome();
    accept();
}

}  // namespace lobewise
