#include "engine/io/project_file.h"
#include "engine/model/validation.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

class ProcessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aProjectRefusesThePartsOfAnotherProcess() {
        const Project milling = loadCase("flexure-prior");
        const Project turning = loadCase("turning-prior");
        const auto refusal = [](Project project, const std::function<void(Project&)>& change) {
            project.cuts = {makeCut({5000, 1}, CutResult::Stable)};
            validate(project);
            change(project);
            return errorOf([&] { validate(project); });
        };
        QCOMPARE(refusal(milling, [&](Project& project) { project.modes[0] = turning.modes[0]; }),
                 "modes.0: this is for turning only");
        QCOMPARE(refusal(turning, [&](Project& project) { project.modes[0] = milling.modes[0]; }),
                 "modes.0: this is for milling only");
        VERIFY_HOLDS(refusal(milling, [](Project& project) { project.cuts[0].pole = {500, 0.01}; }),
                     "cuts.0.pole: is no part");
        VERIFY_HOLDS(refusal(turning, [](Project& project) { project.cuts[0].radialDepthMm = 1; }),
                     "cuts.0.radial_depth_mm: is no part");
    }

    void everyProcessIsSavedAndOpenedAsItself() {
        for (const Process* process : Processes::all()) {
            Project project;
            project.setup = process->blank();
            QCOMPARE(&project.process(), process);
            QVERIFY(parseProject(formatProject(project)).value == project);
        }
    }
};

QTEST_GUILESS_MAIN(ProcessTest)
#include "process_test.moc"
