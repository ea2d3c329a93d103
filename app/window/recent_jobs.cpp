#include "app/window/recent_jobs.h"

#include <QFileInfo>
#include <QSettings>
#include <filesystem>

#include "app/window/file_names.h"
#include "app/window/shop/shop_place.h"
#include "engine/io/project_file.h"
#include "widgets/book/book_text.h"
#include "widgets/wording.h"

namespace lobewise {

QStringList RecentJobs::storedPaths() {
    return QSettings().value("recent").toStringList();
}

void RecentJobs::remember(const QString& path) {
    constexpr int kept = 12;
    QStringList paths = storedPaths();
    paths.removeAll(storedPath(path));
    paths.prepend(storedPath(path));
    QSettings().setValue("recent", paths.mid(0, kept));
}

QList<StartPage::Entry> RecentJobs::entries() {
    QList<StartPage::Entry> all;
    for (const QString& stored : storedPaths()) {
        const QString path = pathOfStored(stored);
        std::error_code missing;
        if (!std::filesystem::is_regular_file(pathBytes(path), missing)) continue;
        QStringList cells{QFileInfo(path).completeBaseName(), tr("cannot be read"),
                          QLocale().toString(QFileInfo(path).lastModified().date(), QLocale::ShortFormat)};
        try {
            const Project project = readProject(pathBytes(path)).value;
            if (!project.name.empty()) cells[0] = Wording::line(project.name);
            cells[1] = productionOf(path, project);
        } catch (const InputError&) {
            cells[0] = QFileInfo(path).fileName();  // Opening it says why.
        }
        all << StartPage::Entry{path, cells};
    }
    return all;
}

QString RecentJobs::productionOf(const QString& path, const Project& project) {
    if (!bestCut(project)) return tr("none yet");
    const std::optional<JobCard> card = usersShop().cachedCard(Origin::of(path).digest.toStdString());
    if (!card) return tr("open to see");
    return card->cuts.empty() ? tr("none yet") : BookText::cutOf(project, card->cuts.front());
}

}  // namespace lobewise
