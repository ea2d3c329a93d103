#include "engine/io/shop_folder.h"
#include "engine/base/text.h"
#include "engine/io/book_sheet.h"
#include "engine/io/project_file.h"
#include "engine/io/table/cut_table.h"
#include "engine/io/table/table.h"
#include "tests/support/checks.h"
#include "tests/support/scratch_files.h"
#include "tests/support/shop_jobs.h"

#include <sys/wait.h>
#include <unistd.h>
#include <csignal>
#include <filesystem>

using namespace lobewise;
using namespace lobewise::testing;

namespace {

/// Adds the keys "NAME 0", "NAME 1" and so on, in a process of its own.
pid_t startWriter(const ShopFolder& folder, const std::string& name, int count, bool dies = false) {
    const pid_t child = fork();
    if (child != 0) return child;
    for (int i = 0; i <= count; ++i) {
        folder.changeRecord("tools.json", [&](Json& json) {
            if (i < count)
                json[name + " " + std::to_string(i)] = i;
            else if (dies)
                static_cast<void>(raise(SIGKILL));
        });
    }
    _exit(0);
}

}  // namespace

/// The shop's folder, as several programs use it.
class ShopFolderTest : public QObject {
    Q_OBJECT

    ScratchFiles m_files;

private Q_SLOTS:
    void twoWritersLoseNothingEvenIfOneIsKilled() {
        const ShopFolder folder(m_files.fresh());
        const pid_t killed = startWriter(folder, "a", 5, true);
        const pid_t other = startWriter(folder, "b", 12);
        int status = 0;
        QVERIFY(waitpid(killed, &status, 0) == killed && WIFSIGNALED(status));
        QVERIFY(waitpid(other, &status, 0) == other && status == 0);
        folder.changeRecord("tools.json", [](Json& json) { json["c"] = 1; });
        QCOMPARE(folder.record("tools.json").size(), 18U);
    }

    void filesThatCannotBeUsedAreNamedAndPassedOver() {
        const ShopFolder folder(m_files.fresh());
        std::filesystem::create_directories(folder.pathOf("2026"));
        const std::string good = formatProject(jobWithLimit(6, 3));
        const std::map<std::string, std::string> bad{
            {"half.lobewise", good.substr(0, good.size() / 2)},
            {"empty.lobewise", ""},
            {"newer.lobewise", replaced(good, "\"format\": 1", "\"format\": 2")},
            {"noise.lobewise", std::string(99, '\0')}};
        for (const auto& [file, bytes] : bad) writeFileAtomically(folder.pathOf(file), bytes);
        for (const char* file : {"2026/good.LOBEWISE", "locked.lobewise", "notes.txt"})
            writeFileAtomically(folder.pathOf(file), good);
        std::filesystem::permissions(folder.pathOf("locked.lobewise"), std::filesystem::perms::owner_read);

        const auto [shop, warnings] = folder.read();
        QCOMPARE(shop.jobs.size(), 2U);
        QCOMPARE(warnings.size(), 5U);
        for (const auto& [file, bytes] : bad)
            VERIFY_HOLDS(textOf(warnings), QString::fromStdString("Passed over: " + folder.pathOf(file)));
        VERIFY_HOLDS(textOf(warnings), "locked.lobewise is read-only");
    }

    void theCacheMayBeDamagedOrDeleted() {
        const ShopFolder folder(m_files.fresh());
        std::filesystem::create_directories(folder.path());
        writeProject(jobWithLimit(6, 3), folder.pathOf("a.lobewise"));
        int worked = 0;
        const auto depthMm = [&] {
            Shop shop = folder.readWithCards().value;
            static_cast<void>(folder.completeCards(
                shop,
                [&](const Project& job, const TaskControl&) {
                    ++worked;
                    return JobCard{{{{job.cuts.front(), job.engagement()}, {}, 0.9, {1, 2}}}, true};
                },
                {}));
            return shop.productionOf(shop.jobs.at(0)).at(0).depthMm;
        };
        const double first = depthMm();
        QVERIFY(depthMm() == first && worked == 1);
        writeFileAtomically(std::filesystem::directory_iterator(folder.pathOf(".cache"))->path(), "{\"cuts\": 3");
        QVERIFY(depthMm() == first && worked == 2);
        std::filesystem::remove_all(folder.pathOf(".cache"));
        QVERIFY(depthMm() == first && worked == 3);
    }

    void namesStayTextInTheSpreadsheet() {
        Project job = jobWithLimit(6, 3);
        job.job()->machine.name = "=1+2";
        job.job()->toolName = "<b>&T1";
        const Shop shop{{{"a.lobewise", {}, job}}};
        VERIFY_HOLDS(QString::fromStdString(bookFile(shop, "book.csv")), "'=1+2");
        const Table table = readTable(m_files.written(bookFile(shop, "book.xlsx"), ".xlsx"), cutColumns()).value;
        const std::vector<std::string>& cells = table.at(0).rows.at(1).cells;
        QVERIFY(cells.at(0) == "=1+2" && cells.at(1) == "<b>&T1" && cells.at(2) == "12");
    }
};

QTEST_GUILESS_MAIN(ShopFolderTest)
#include "shop_folder_test.moc"
