#include "app/window/shop/memory_dialog.h"

#include <QHBoxLayout>
#include "app/window/file_names.h"
#include "app/window/shop/shop_place.h"
#include "engine/io/files.h"
#include "engine/io/moments.h"
#include "engine/service/recall.h"
#include "widgets/book/book_text.h"
#include "widgets/look/scale.h"
#include "widgets/row_table.h"
#include "widgets/wording.h"

namespace lobewise {

MemoryDialog::MemoryDialog(Document& document, QWidget& window, bool touch)
    : TaskDialog(tr("What the shop remembers"),
                 tr("This job learns from these. Clear a box to leave one out. If they are wrong, its own cuts will "
                    "soon outvote them."),
                 &window),
      m_document(document),
      m_folder(usersShop()) {
    setHelpPage("memory.md");
    m_table->setObjectName("remembered");
    m_table->setAccessibleName(windowTitle());
    m_table->setHorizontalHeaderLabels({tr("Job"), tr("In common"), tr("Cuts"), tr("Date")});
    showAsRows(*m_table, 0, touch ? fingerPixels(touchPixels(window.size())) : 0);
    m_done->setObjectName("done before");
    addView(m_done, 0);
    addView(m_table);

    m_newer = addViewButton(tr("Take in newer evidence"), "take newer", [this] { look(m_newer->text()); });
    m_forget = addViewButton(tr("Forget this job"), "forget", [this] {
        Project project = m_document.project();
        const auto job = project.memory.jobs.begin() + chosenRow(*m_table);
        if (!fileStart(m_folder.pathOf(job->file)).empty()) m_folder.setForgotten(job->file, true);
        project.memory.jobs.erase(job);
        m_document.edit(withRememberedPriors(project), m_forget->text());
        look();
    });
    m_forget->setToolTip(tr("No job will learn from the one that is chosen. The shop's book takes that back."));
    addViewButton(tr("This machine was rebuilt"), "rebuilt", [this] {
        m_folder.setRebuilt(machineKey(m_document.project()), momentNow());
        look(tr("Forget the machine's past"));
    })->setToolTip(tr("No job will learn from what was cut on it until now. The shop's book takes that back."));
    m_card = addButton(tr("Open its card"), "open card", [this] {
        m_chosenPath = m_finishedPath;
        accept();
    });
    closeButton().hide();
    QPushButton* onward = addButton(tr("Go on"), "go on", [this] { accept(); });
    onward->setDefault(true);
    makePrimary(*onward);

    connect(m_table, &QTableWidget::itemChanged, this,
            [this](const QTableWidgetItem* item) { switchJob(item->row(), item->checkState() == Qt::Checked); });
    connect(m_table, &QTableWidget::itemSelectionChanged, this,
            [this] { m_forget->setEnabled(chosenRow(*m_table) >= 0); });
    resize(touch ? window.size() : QSize(860, 420).boundedTo(window.size()));
    look();
}

void MemoryDialog::look(const QString& action) {
    list();
    m_newer->setEnabled(false);
    m_card->setVisible(!m_finishedPath.isEmpty());
    start([this, action, project = m_document.project(), path = m_document.path()](const TaskControl& control,
                                                                                   const Worker::Post& post) {
        const auto shop = std::make_shared<Parsed<Shop>>(shopWithout(m_folder, path, control));
        post([this, action, shop, newest = recall(project, shop->value, momentNow(), control.quiet())] {
            if (!action.isEmpty()) m_document.edit(newest, action);
            list();
            m_newer->setEnabled(newest.memory != m_document.project().memory);
            offerCard(shop->value);
            const bool none = m_document.project().memory.jobs.empty() && !m_newer->isEnabled();
            const QString text =
                none ? tr("No tested job in %1 has this machine or this material.").arg(pathText(m_folder.path()))
                     : QString();
            notice().say((text + "\n" + Wording::briefly(shop->warnings)).trimmed(), Notice::Tone::Warning);
        });
    });
}

void MemoryDialog::list() {
    const QSignalBlocker blocker(m_table);
    const Project& project = m_document.project();
    m_table->setRowCount(0);
    for (const RememberedJob& job : project.memory.jobs) {
        const QString name = Wording::line(job.project->name.empty() ? job.file : job.project->name);
        const QStringList cells{job.carried ? tr("%1 (in the priors)").arg(name) : name,
                                BookText::of(sharesOf(project, job)), QString::number(job.project->cuts.size()),
                                BookText::of(job.date)};
        const int row = m_table->rowCount();
        m_table->insertRow(row);
        for (int column = 0; column < cells.size(); ++column)
            m_table->setItem(row, column, new QTableWidgetItem(cells[column]));
        m_table->item(row, 0)->setCheckState(job.enabled ? Qt::Checked : Qt::Unchecked);
        m_table->item(row, 0)->setToolTip("<p>" + Wording::line(job.file).toHtmlEscaped() + "</p>");
    }
    m_forget->setEnabled(false);
}

void MemoryDialog::switchJob(int row, bool on) {
    Project project = m_document.project();
    project.memory.jobs.at(row).enabled = on;
    attempt(
        [&] { m_document.edit(withRememberedPriors(project), on ? tr("Learn from a job") : tr("Leave a job out")); });
    QMetaObject::invokeMethod(this, [this] { look(); }, Qt::QueuedConnection);
}

void MemoryDialog::offerCard(const Shop& shop) {
    const Project& project = m_document.project();
    const ShopJob* latest = nullptr;
    for (const RememberedJob& job : project.memory.jobs) {
        const auto found = std::ranges::find(shop.jobs, job.file, &ShopJob::file);
        if (found == shop.jobs.end() || !job.enabled || !sharesOf(project, job).whole || !bestCut(found->project))
            continue;
        if (latest == nullptr || found->date() > latest->date()) latest = &*found;
    }
    m_finishedPath = latest != nullptr ? pathText(m_folder.pathOf(latest->file)) : QString();
    m_card->setVisible(latest != nullptr);
    QString text;
    if (latest != nullptr) {
        const std::vector<CardCut> cuts = m_folder.cachedCard(latest->digest).value_or(JobCard()).cuts;
        text = tr("This job was done on %1.").arg(BookText::of(latest->date())) + " ";
        if (!cuts.empty()) text += tr("Its card says %1.").arg(BookText::cutOf(latest->project, cuts.front())) + " ";
        text += tr("Go on, and one test confirms it for the tool as it is clamped now.");
    }
    m_done->say(text, Notice::Tone::Good);
}

}  // namespace lobewise
