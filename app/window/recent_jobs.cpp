#include "app/window/recent_jobs.h"

#include <QFileInfo>
#include <QSettings>
#include <filesystem>

#include "app/window/file_names.h"
#include "engine/io/project_file.h"
#include "widgets/cut_facts.h"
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

void RecentJobs::noteProduction(const Origin& file, const std::optional<Production>& cut) {
    QVariantList note{file.digest};
    if (cut) note << cut->speedRpm << cut->depthMm << cut->engagement.radialDepthMm;
    QVariantMap notes = QSettings().value("recent production").toMap();
    if (notes.value(storedPath(file.path)) == note) return;
    notes.removeIf([kept = storedPaths()](const QVariantMap::iterator& entry) { return !kept.contains(entry.key()); });
    notes[storedPath(file.path)] = note;
    QSettings().setValue("recent production", notes);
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
    const QVariantList note = QSettings().value("recent production").toMap().value(storedPath(path)).toList();
    const bool known = note.value(0).toByteArray() == Origin::of(path).digest;
    if (!bestCut(project) || (known && note.size() < 4)) return tr("none yet");
    if (!known) return tr("open to see");
    Cut cut = makeCut({note[1].toDouble(), note[2].toDouble()}, CutResult::Stable);
    if (project.hasWidth()) cut.radialDepthMm = note[3].toDouble();
    return CutFacts::name(project, cut);
}

}  // namespace lobewise
