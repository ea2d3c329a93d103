#include "app/window/shop/book_dialog.h"

#include <QFileDialog>
#include <QGridLayout>
#include "app/window/dialogs/card_dialog.h"
#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/searched_table.h"
#include "app/window/file_names.h"
#include "app/window/shop/shop_place.h"
#include "engine/io/book_sheet.h"
#include "engine/io/files.h"
#include "engine/io/moments.h"
#include "engine/milling/io/cam/fusion_presets.h"
#include "engine/service/learn.h"
#include "widgets/book/book_text.h"
#include "widgets/look/scale.h"
#include "widgets/row_table.h"
#include "widgets/wording.h"

namespace lobewise {

BookDialog::BookDialog(Document& document, QWidget& window, bool touch)
    : TaskDialog(tr("The shop's book"), {}, &window), m_document(document), m_folder(usersShop()) {
    setHelpPage("memory.md#the-shops-book");
    m_search->setAccessibleName(tr("Search"));
    m_search->setPlaceholderText(tr("Search, as in: mill 2 4140"));
    m_search->setToolTip(tr("Words of the machine, the tool, the material or the name."));
    setType(*m_source, Type::Small);
    m_table->setObjectName("jobs");
    m_table->setAccessibleName(tr("Jobs"));
    m_table->setModel(m_model);
    m_table->setAlternatingRowColors(true);
    showAsRows(*m_table, 1, touch ? fingerPixels(touchPixels(window.size())) : 0);
    if (touch) setType(*m_table, Type::Small);

    addView(searchedTable(*m_search, *m_source, *m_table).parentWidget());
    addButtons();

    connect(m_search, &QLineEdit::textChanged, m_model, &BookModel::search);
    connect(m_model, &BookModel::modelReset, this, &BookDialog::showChosen);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &BookDialog::showChosen);
    connect(m_table, &QTableView::doubleClicked, m_open, &QPushButton::click);
    resize(touch ? window.size() : QSize(1200, 680).boundedTo(window.size()));
    m_search->setFocus();
    showChosen();
    load();
}

void BookDialog::addButtons() {
    m_print = addViewButton(tr("Print its machine's cards…"), "print cards", [this] { printCards(); });
    m_forget = addViewButton({}, "forget", [this] { switchForgotten(); });
    m_forget->setToolTip(tr("No job learns from one that is forgotten. Its file stays."));
    m_rebuilt = addViewButton({}, "rebuilt", [this] {
        m_folder.setRebuilt(machineKey(chosen()->project),
                            chosenIsOutdated() ? std::nullopt : std::optional(momentNow()));
        load();
    });
    m_rebuilt->setToolTip(tr("No job learns from what was cut on a machine before it was rebuilt."));
    addButton(tr("Folder…"), "folder", [this] {
        const QString path =
            QFileDialog::getExistingDirectory(this, tr("The shop's folder"), pathText(m_folder.path()));
        if (path.isEmpty()) return;
        chooseShop(path);
        m_folder = usersShop();
        load();
    })->setToolTip(tr("It holds the jobs and the presets, and may be a share that several machines use."));
    addButton(tr("Spreadsheet…"), "export", [this] { exportBook(); });
    addButton(tr("Fusion presets…"), "presets", [this] { writePresets(); });
    m_open = addButton(tr("Open"), "open job", [this] { accept(); });
    m_open->setDefault(true);
    makePrimary(*m_open);
}

QString BookDialog::chosenPath() const {
    return pathText(m_folder.pathOf(chosen()->file));
}

const ShopJob* BookDialog::chosen() const {
    const int row = chosenRow(*m_table);
    return row < 0 ? nullptr : &m_model->jobAt(row);
}

bool BookDialog::chosenIsOutdated() const {
    return chosen() != nullptr && m_model->shop().isOutdated(chosen()->project, chosen()->date());
}

void BookDialog::load() {
    m_cards.cancel();
    start([this, folder = m_folder, file = chosen() != nullptr ? chosen()->file : std::string()](
              const TaskControl& control, const Worker::Post& post) {
        post([this, folder, file, shop = std::make_shared<Parsed<Shop>>(folder.readWithCards(control))] {
            const Shop lacking = shop->value.where([&](const ShopJob& job) { return shop->value.lacksCard(job); });
            m_model->present(std::move(shop->value));
            m_table->selectRow(m_model->rowOf(file));
            notice().say(Wording::briefly(shop->warnings), Notice::Tone::Warning);
            m_cards.start(
                [this, folder, lacking, known = shop->warnings](const TaskControl& later, const Worker::Post& tell) {
                    Shop due = lacking;
                    Messages warnings = folder.completeCards(due, cardOf, later, [&](const ShopJob& job) {
                        tell([this, job] { m_model->update(job.file, job.card); });
                    });
                    if (warnings.empty()) return;
                    append(warnings, known);
                    tell([this, warnings] { notice().say(Wording::briefly(warnings), Notice::Tone::Warning); });
                });
        });
    });
}

void BookDialog::showChosen() {
    const ShopJob* job = chosen();
    const bool hasJob = job != nullptr && job->project.job() != nullptr;
    m_source->setText(tr("%1 of %2 in %3")
                          .arg(m_model->rowCount({}))
                          .arg(m_model->shop().jobs.size())
                          .arg(pathText(m_folder.path())));
    m_open->setEnabled(job != nullptr);
    for (QPushButton* button : {m_print, m_forget, m_rebuilt}) button->setEnabled(hasJob);
    m_forget->setText(hasJob && job->project.forgotten ? tr("Remember it again") : tr("Forget this job"));
    m_rebuilt->setText(chosenIsOutdated() ? tr("It was not rebuilt") : tr("This machine was rebuilt"));
}

Shop BookDialog::listed() const {
    return m_model->shop().where(
        [words = m_search->text()](const ShopJob& job) { return BookText::matches(job, words); });
}

void BookDialog::withCards(Shop shop, const Use& use) {
    start([this, folder = m_folder, jobs = std::make_shared<Shop>(std::move(shop)), use](const TaskControl& control,
                                                                                         const Worker::Post& post) {
        static_cast<void>(folder.completeCards(*jobs, cardOf, control));
        // Later, since it may open a dialog, and this job must be over by then.
        post([this, then = use(*jobs, control.quiet())] {
            QMetaObject::invokeMethod(this, [this, then] { attempt(then); }, Qt::QueuedConnection);
        });
    });
}

void BookDialog::switchForgotten() {
    const bool forgotten = !chosen()->project.forgotten;
    if (sameFile(pathBytes(chosenPath()), pathBytes(m_document.path()))) {
        Project project = m_document.project();
        project.forgotten = forgotten;
        m_document.edit(project, m_forget->text());
        m_document.save();
    } else {
        m_folder.setForgotten(chosen()->file, forgotten);
    }
    load();
}

void BookDialog::printCards() {
    const Project& project = chosen()->project;
    const QString name = tr("Cards of %1").arg(BookText::machineOf(project)).replace('/', ' ').left(60);
    const auto onMachine = [key = machineKey(project)](const ShopJob& job) {
        return job.project.job() != nullptr && machineKey(job.project) == key;
    };
    withCards(m_model->shop().where(onMachine), [this, name](const Shop& shop, const TaskControl&) {
        return [this, name, shop] {
            CardDialog dialog(BookText::cards(shop), pathText(m_folder.path()) + "/" + name + ".pdf", *this);
            dialog.exec();
            notice().say(dialog.outcome(), Notice::Tone::Good);
        };
    });
}

void BookDialog::exportBook() {
    const QString path = askWhereToSave(this, windowTitle(), tr("book"), {tr("Workbook (*.xlsx)"), tr("CSV (*.csv)")});
    if (path.isEmpty()) return;
    withCards(listed(), [this, path](const Shop& shop, const TaskControl&) {
        writeFileAtomically(pathBytes(path), bookFile(shop, pathBytes(path)));
        return [this, path] { notice().say(tr("Saved in %1.").arg(path), Notice::Tone::Good); };
    });
}

void BookDialog::writePresets() {
    const QString library =
        askWhatToOpen(this, tr("The Fusion library that gets the presets"), "Fusion (*.tools *.json)");
    if (library.isEmpty()) return;
    const QString copy =
        askWhereToSave(this, tr("Save a copy with the presets"), QFileInfo(library).completeBaseName() + " Lobewise",
                       {"Fusion (*.tools)", "Fusion (*.json)"});
    if (copy.isEmpty()) return;
    if (sameFile(pathBytes(copy), pathBytes(library)))
        throw InputError({}, translate("Engine", "is also an input, and would be overwritten"), pathBytes(copy));
    withCards(listed(), [this, library, copy](const Shop& shop, const TaskControl& control) {
        const Parsed<std::string> bytes =
            libraryWithPresets(readToolLibrary(pathBytes(library), control).value, shop, pathBytes(copy));
        writeFileAtomically(pathBytes(copy), bytes.value);
        return [this, copy, warnings = bytes.warnings] {
            notice().say((tr("Saved in %1.").arg(copy) + "\n" + Wording::briefly(warnings)).trimmed(),
                         warnings.empty() ? Notice::Tone::Good : Notice::Tone::Warning);
        };
    });
}

}  // namespace lobewise
