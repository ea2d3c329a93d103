#include <QTemporaryDir>

#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/io/files.h"
#include "engine/io/speed_list.h"
#include "engine/library/library_build.h"
#include "engine/library/library_file.h"
#include "engine/library/library_merge.h"
#include "engine/service/learn.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/scratch_files.h"
#include "tests/support/shop_jobs.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

LibraryPlan smallPlan(int grid = 7) {
    return planLibrary(loadCase("steel-prior"), SolverKind::TimeDomain, grid, {1000, 7750, 17750});
}

std::string bytesOf(const std::string& path) {
    return readFile(path, mostTextBytes);
}

Project steel() {
    Project project = loadCaseWithCuts("steel-prior", "steel-cuts-simulated");
    project.range = {{17750, 20000}, project.range.depthMm, 2};
    return project;
}

LearnOptions asPublished() {
    return {.solver = SolverKind::Floquet, .likelihood = {LikelihoodKind::DropOff, 0.1}};
}

void verifyLibraryPosterior(const Analysis& analysis, const std::vector<std::array<double, 2>>& expected) {
    for (std::size_t i = 0; i < expected.size(); ++i) {
        VERIFY_NEAR(analysis.parameters[i].posteriorSummary.mean, expected[i][0], 0.3 * expected[i][1]);
        VERIFY_CLOSE(analysis.parameters[i].posteriorSummary.sd, expected[i][1], 0.3);
    }
}

}  // namespace

class LibraryTest : public QObject {
    Q_OBJECT

    [[nodiscard]] std::string path(const std::string& name) const {
        return m_folder.filePath(name.c_str()).toStdString();
    }

    std::vector<std::string> buildShards(const LibraryPlan& plan, std::size_t count, const std::string& name) {
        std::vector<std::string> paths;
        for (std::size_t i = 0; i < count; ++i)
            buildLibrary(plan, {i, count}, paths.emplace_back(path(name + std::to_string(i))));
        return paths;
    }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void initTestCase() { buildLibrary(smallPlan(), {}, path("whole")); }

    void mergedShardsEqualOneBuild() {
        for (const std::size_t count : {2, 5}) {
            std::vector<std::string> paths;
            withThreads(1, [&] { paths = buildShards(smallPlan(), count, "shard"); });
            std::ranges::reverse(paths);
            writeLibrary(mergeShards(paths), path("merged"));
            QVERIFY(bytesOf(path("merged")) == bytesOf(path("whole")));
        }
        QCOMPARE(mergeShards(buildShards(smallPlan(1), 3, "sparse")).endSample(), 1);
    }

    void aMergeNamesWhatIsWrong() {
        const std::vector<std::string> ours = buildShards(smallPlan(3), 4, "ours");
        const std::vector<std::string> theirs = buildShards(smallPlan(2), 4, "theirs");
        const QString message =
            errorOf([&] { static_cast<void>(mergeShards({theirs[1], ours[0], ours[2], ours[2], path("absent")})); });
        for (const std::string& part : {"foreign: " + theirs[1], std::string("repeated: shard 2/4"),
                                        std::string("missing: shard 1/4, 3/4"), path("absent") + ": cannot be read"})
            VERIFY_HOLDS(message, part.c_str());
    }

    void aBuildResumesAfterAnInterruption() {
        std::stop_source stop;
        const TaskControl control(stop.get_token(), [&](double share) {
            if (share > 0.8) stop.request_stop();
        });
        withThreads(
            1, [&] { QVERIFY_THROWS_EXCEPTION(Cancelled, buildLibrary(smallPlan(), {}, path("resumed"), control)); });
        VERIFY_HOLDS(errorOf([&] { static_cast<void>(readLibrary(path("resumed.part"))); }), "is not finished");
        writeFileAtomically(path("resumed.part"), bytesOf(path("resumed.part")) + std::string(40, '\0') + "torn");
        QCOMPARE(buildLibrary(smallPlan(), {}, path("resumed")), 256);
        QVERIFY(bytesOf(path("resumed")) == bytesOf(path("whole")) && !QFile::exists(path("resumed.part").c_str()));
        QCOMPARE(buildLibrary(smallPlan(), {}, path("resumed")), 343);
    }

    void everyDamagedByteIsNoticed() {
        buildLibrary(smallPlan(2), {}, path("tiny"));
        const std::string bytes = bytesOf(path("tiny"));
        for (std::size_t i = 0; i < bytes.size(); i += i < 32 || i + 100 > bytes.size() ? 1 : 37) {
            std::string flipped = bytes;
            flipped[i] = static_cast<char>(flipped[i] ^ 4);
            for (const std::string& damaged : {flipped, bytes.substr(0, i)}) {
                writeFileAtomically(path("damaged"), damaged);
                VERIFY_HOLDS(errorOf([&] { static_cast<void>(readLibrary(path("damaged"))); }), "damaged: ");
            }
        }
    }

    void aLibraryIsRefusedForAnotherSetUp() {
        const auto refusal = [&](const std::string& change) {
            return errorOf(
                [&] { static_cast<void>(readLibraryFor(loadCase("steel-prior", {change}), path("whole"))); });
        };
        VERIFY_HOLDS(refusal("modes.1.frequency_hz=1400"), "whole: modes.1.frequency_hz: differs");
        VERIFY_HOLDS(refusal("force.beta_deg.sd=4"), "force.beta_deg: differs");
        VERIFY_HOLDS(refusal("cut.direction=down"), "cut: differs");
        QCOMPARE(refusal("name=another name"), "no error");
    }

    void aLibraryOfFormat1Opens() {
        const LibraryPtr library = readLibraryFor(loadCase("steel-prior"), dataPath("format-1.lobelib"));
        QCOMPARE(library->plan().samples, 27);
        // The middle sample has Ks 2500, beta 65 and 285,000 N/m, which is near the measured machine.
        VERIFY_CLOSE(limitMm(library->profile(13, 1)), 1.277, 0.1);
    }

    void theSteelPosteriorFromATimeDomainLibrary() {
        buildLibrary(planLibrary(steel(), SolverKind::TimeDomain, 20, readSpeedList("600:1200:100,17750,20000", {})),
                     {}, path("steel"));
        LearnOptions options{.likelihood = asPublished().likelihood,
                             .at = {{{7750, 1}}},
                             .sampler = SamplerKind::Grid,
                             .library = readLibraryFor(steel(), path("steel"))};
        const Analysis analysis = learn(steel(), options);
        verifyLibraryPosterior(analysis, {{2515, 138}, {64.2, 4.5}, {295500, 27000}});
        QCOMPARE(analysis.atProbability[0], 1);
    }

    void withALibraryNobodyIsToldToLetTheWidthVary() {
        Project project = jobWithLimit(12, 0.15);
        project = fixedAt(project, ParameterSpace(project).nominalPoint());
        project.force.quantities[Field::Ktc] = Quantity::aboutMedian(2400, 0.2);
        buildLibrary(planLibrary(project, SolverKind::Floquet, 3, {}), {}, path("job"));
        const auto advises = [&](const LearnOptions& options) {
            return textOf(learn(project, options).warnings).contains("Let the width vary");
        };
        QVERIFY(advises({.sampler = SamplerKind::Grid, .grid = 3}));
        QVERIFY(!advises({.sampler = SamplerKind::Grid, .library = readLibraryFor(project, path("job"))}));
    }

    void theSteelPosteriorSeparated() {
        LearnOptions options = asPublished();
        options.separateAtRpm = 5000;
        for (const int grid : {0, 40}) {
            options.grid = grid;
            options.sampler = grid > 0 ? SamplerKind::Grid : SamplerKind::Smc;
            const Analysis analysis = learn(steel(), options);
            verifyLibraryPosterior(analysis, {{2537, 155}, {64.3, 4.5}, {293000, 11700}});
            QCOMPARE(analysis.parameters[0].heldAt, 2500);
            QCOMPARE(analysis.parameters[1].heldAt, 65);
        }
    }

    void aPosteriorAtTheEdgeOfTheGridIsWarnedOf() {
        Project project = steel();
        project.force.quantities[Field::ProcessDamping].mean = 20000;
        LearnOptions options{.solver = SolverKind::ZeroOrder,
                             .likelihood = asPublished().likelihood,
                             .sampler = SamplerKind::Grid,
                             .grid = 8};
        VERIFY_HOLDS(join(textsOf(learn(project, options).warnings), "\n").c_str(),
                     "force.process_damping_n_m piles up at the edge");
    }

    void speedListsReadBack() {
        for (const std::vector<double>& speeds :
             {readSpeedList("200:1200:50,1500:20000:250,20001", {}), evenlySpaced({1000, 2000}, 31)})
            QCOMPARE(readSpeedList(formatSpeedList(speeds), {}), speeds);
    }
};

QTEST_GUILESS_MAIN(LibraryTest)
#include "library_test.moc"
