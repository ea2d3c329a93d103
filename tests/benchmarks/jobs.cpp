#include "tests/benchmarks/jobs.h"

#include <QMessageBox>
#include <QTest>
#include <fstream>

#include <QLabel>
#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/field_pairs.h"
#include "tests/benchmarks/bench.h"
#include "tests/driver/job_typing.h"
#include "tests/driver/window_driver.h"
#include "tests/support/shop_trials.h"
#include "tests/support/simulated_signals.h"

namespace lobewise::testing {
namespace {

struct NamedJob {
    QString name;
    Project project;
    std::optional<JobAnswers> answers;
};

std::vector<NamedJob> timedJobs() {
    constexpr std::uint64_t seed = 3;  // Settings were chosen on seeds 1 and 2.
    std::vector<NamedJob> jobs;
    for (const TimedJob& job : TimedJob::all())
        jobs.push_back({QString::fromStdString(job.name), job.shop(seed).job, job.answers});
    jobs.push_back({"platform", readProject(":/examples/platform.lobewise").value, {}});
    return jobs;
}

void require(bool done) {
    if (!done) throw std::runtime_error("the window gave no result");
}

/// Of this program, since the last call.
double peakMbOfWindow() {
    double kb = 0;
    std::ifstream status("/proc/self/status");
    for (std::string word; status >> word && word != "VmHWM:";) {
    }
    status >> kb;
    std::ofstream("/proc/self/clear_refs") << 5;
    return kb / 1000;
}

/// Uses the window on one job. Times are wall seconds until the result is on the screen.
class Sitting {
public:
    explicit Sitting(const Project& project) : m_driver(project) { require(m_driver.waitForResult()); }

    void vary() {
        m_driver.trigger(Command::Vary);
        require(m_driver.waitForResult() && m_driver.window().results().analysis()->varies());
    }

    double press() {
        const QDeadlineTimer cutEnds(30000);
        require(WindowDriver::waitUntil([&] { return m_driver.window().ahead().complete() || cutEnds.hasExpired(); }));
        QTest::qWait(QApplication::doubleClickInterval());
        const std::size_t cuts = m_driver.project().cuts.size();
        m_clock.start();
        m_driver.press(cuts % 2 == 0 ? "unstable" : "stable");
        const double seconds = untilFinal();
        require(m_driver.project().cuts.size() == cuts + 1);
        m_driver.window().document().history().undo();
        require(m_driver.waitForResult());
        return seconds;
    }

    /// From the verdict on a recording of chatter to the next cut: with the press at once, or once the window is at
    /// rest.
    double pressAfterListening(bool atOnce) {
        const Project& project = m_driver.project();
        const Proposal next = m_driver.window().results().analysis()->plan.next.value();
        const double hz = quantityOf(project.modes.back(), Field::Frequency).nominal();
        const double passingHz = project.passingHz(next.speedRpm);
        const QString path = m_driver.path("cut.wav");
        writeTrack(SimulatedSound{.speedRpm = next.speedRpm,
                                  .teeth = millingOf(project).tool.teeth,
                                  .chatter = 2,
                                  .chatterHz = passingHz * (std::floor(hz / passingHz) + (atOnce ? 0.57 : 0.61)),
                                  .sampleRateHz = 48000}
                       .track(),
                   path.toStdString());
        m_driver.drop(path, [&](QDialog&) {
            require(
                WindowDriver::waitUntil([&] { return m_driver.find<QLabel>("verdict").text().contains("chatter"); }));
            require(atOnce || WindowDriver::waitUntil([&] { return m_driver.window().ahead().complete(); }));
            m_clock.start();
            m_driver.press("unstable");
        });
        const double seconds = untilFinal();
        require(m_driver.project().cuts.back().chatterHz.has_value());
        m_driver.window().document().history().undo();
        require(m_driver.waitForResult());
        return seconds;
    }

    double pressInShop() {
        m_driver.window().showShop(true);
        if (const QPushButton& more = m_driver.find<QPushButton>("back"); more.isVisible()) m_driver.press("back");
        const double seconds = press();
        m_driver.window().showShop(false);
        return seconds;
    }

    /// To the first map and to the final one. For a job it is the stick-out, on which its modes depend.
    std::array<double, 2> edit(const std::optional<JobAnswers>& answers) {
        if (answers) {
            m_driver.expectDialog([&](QDialog&) {
                fillPage(m_driver, "edit tools",
                         {{"--stick-out", QString::number(answers->job.assembly.stickOutMm + 2)}});
                m_driver.press("next");
            });
            m_driver.expectDialog([&](QDialog& box) {
                m_clock.start();
                box.findChild<QPushButton*>("correct job")->click();
            });
            m_driver.trigger(Command::ChangeJob);
        } else {
            m_clock.start();
            WindowDriver::type(m_driver.find<QLineEdit>("cut.radial_depth_mm"), "6");
        }
        require(m_driver.window().results().stale() &&
                WindowDriver::waitUntil([&] { return !m_driver.window().results().stale(); }));
        const double first = painted();
        return {first, untilFinal()};
    }

    /// The slowest, by its title.
    std::pair<double, QString> openTabs() {
        std::pair<double, QString> slowest;
        m_driver.forEachPage([&](const QString& title, const std::function<void()>& open) {
            m_clock.start();
            open();
            slowest = std::max(slowest, std::pair(untilFinal(), title));
            if (qEnvironmentVariableIsSet("TABS")) Bench::show(title, painted());
        });
        return slowest;
    }

    /// How many results are worked out for changes of theme, units, language, view and risk.
    int workForLooks() {
        require(m_driver.waitForRest());
        const int before = m_driver.store().worked();
        for (const auto& [command, choice] : {std::pair(Command::Theme, 2),
                                              {Command::Units, 1},
                                              {Command::Language, 2},
                                              {Command::Language, 1},
                                              {Command::Units, 0},
                                              {Command::Theme, 0}}) {
            m_driver.prefer(command, choice);
            require(m_driver.waitForResult());
        }
        m_driver.window().showShop(true);
        m_driver.window().showShop(false);
        m_driver.trigger(Command::Risk, 3);
        require(m_driver.waitForResult());
        return m_driver.store().worked() - before;
    }

    double startJob(const JobAnswers& answers) {
        m_driver.window().document().history().setClean();
        m_driver.expectDialog([&](QDialog&) {
            const ToolAssembly& assembly = answers.job.assembly;
            fillPage(m_driver, "add tools",
                     {{"tool.diameter_mm", QString::number(answers.tool.diameterMm)},
                      {"tool.teeth", QString::number(answers.tool.teeth)},
                      {"--stick-out", QString::number(assembly.stickOutMm)},
                      {"limits.flute_length_mm", QString::number(assembly.flutesMm(answers.tool.diameterMm))},
                      {"--tool-material", assembly.material == ToolMaterial::Steel ? "High-speed steel" : "Carbide"}});
            m_driver.pick("materials", QString::fromStdString(answers.job.material.name));
            fillPage(m_driver, "add machines", {{"range.speed_rpm", "12000"}});
            m_clock.start();
            m_driver.press("next");
        });
        m_driver.trigger(Command::NewJob);
        require(m_driver.project().cuts.empty());
        return untilFinal();
    }

private:
    double painted() {
        QCoreApplication::processEvents();
        m_driver.window().repaint();
        return static_cast<double>(m_clock.nsecsElapsed()) / 1e9;
    }

    double untilFinal() {
        require(m_driver.waitForResult());
        return painted();
    }

    WindowDriver m_driver;
    QElapsedTimer m_clock;
};

}  // namespace

void benchJobSpeed(Bench& bench) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("job.lobewise");
    for (const NamedJob& job : timedJobs()) {
        const auto wall = [&](const QString& what, double seconds, double reach, double aim) {
            bench.atMost("  " + what + ": wall time in plain maps", bench.plainMaps(seconds), reach, aim);
        };
        writeProject(job.project, path.toStdString());
        bench.atMost(job.name + ", learn from cold: processor time in plain maps",
                     bench.plainMaps(median([&] { return timeCli("learn \"" + path + '"').processorSeconds; })), 2,
                     0.5);
        static_cast<void>(peakMbOfWindow());
        Sitting sitting(job.project);
        wall("a result pressed in the shop view, to the next cut", sitting.pressInShop(), 0.1, 0.02);
        wall("the same in the full view", sitting.press(), 0.1, 0.02);
        if (job.answers) {
            wall("a press with a chatter frequency, once the verdict has been read", sitting.pressAfterListening(false),
                 0.1, 0.02);
            Bench::show("  the same in the instant of the verdict", bench.plainMaps(sitting.pressAfterListening(true)));
        }
        const auto [tabSeconds, tab] = sitting.openTabs();
        wall("the slowest tab, " + tab, tabSeconds, 1, 0.3);
        const auto [first, final] = sitting.edit(job.answers);
        wall("an edit, to the first map", first, 0.1, 0.02);
        wall("the same, to the final map", final, 1, 0.3);
        bench.atMost("  results worked out for theme, units, language, view and risk", sitting.workForLooks(), 0);
        if (job.answers) wall("the last answer of a new job, to its first cut", sitting.startJob(*job.answers), 1, 0.3);
        bench.atMost("  peak memory of the window in MB", peakMbOfWindow(), 400);
    }
}

void benchVariedJobs(Bench& bench) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("job.lobewise");
    const auto compare = [&](const QString& what, const Project& project) {
        writeProject(project, path.toStdString());
        const auto seconds = [&](const QString& options) {
            return median([&] { return timeCli("learn \"" + path + "\" " + options).processorSeconds; });
        };
        bench.atMost(what + ": processor time over that of the fixed job",
                     seconds("--vary width,feed,direction") / seconds({}), 3);
    };
    for (NamedJob& job : timedJobs()) {
        compare(job.name + ", learn --vary width,feed,direction", job.project);
        if (job.answers) {
            // The dearest case: there is nothing to learn from, and all other widths are slower to solve.
            job.answers->widthMm = 0.04 * job.answers->tool.diameterMm;
            compare("  from 4 % of the diameter, before any cut", newJob(*job.answers).value);
        }
        Sitting sitting(job.project);
        sitting.vary();
        bench.atMost("  a result pressed in the shop view: wall time in plain maps",
                     bench.plainMaps(sitting.pressInShop()), 0.1, 0.02);
        bench.atMost("  the same in the full view", bench.plainMaps(sitting.press()), 0.1, 0.02);
    }
}

void benchJobTruth(Bench& bench) {
    for (const NamedJob& job : timedJobs()) {
        // The finer solver takes 25 times as long in Inconel as in 4140.
        const Shortfall shortfall = Shortfall::of(job.project, job.name == "Inconel" ? 1024 : 2048);
        bench.atMost(job.name + ", against many samples and finer Floquet: mean error of the chances",
                     shortfall.meanError, 0.03);
        bench.atMost("  at the 99th percentile", shortfall.highError, 0.12);

        bench.atLeast("  % of the highest expected gain that the proposed cut has", 100 * shortfall.gainShare, 90);
    }
}

}  // namespace lobewise::testing
