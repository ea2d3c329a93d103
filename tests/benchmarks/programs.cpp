#include "engine/base/number_text.h"
#include "engine/io/files.h"
#include "engine/milling/io/program/program_file.h"
#include "engine/milling/io/program/program_rewriting.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/service/program/mend_program.h"
#include "engine/milling/service/simulated_cuts.h"
#include "engine/model/parameter_space.h"
#include "engine/service/learn.h"
#include "tests/benchmarks/bench.h"
#include "tests/support/part_programs.h"
#include "tests/support/shop_trials.h"

#include <QTemporaryDir>

namespace lobewise::testing {
namespace {

struct PocketTally {
    double sure = 0;
    double chattering = 0;
    double beyondLimits = 0;
    double pockets = 0;
    double stepped = 0;
    double mended = 0;
    double mendedSeconds = 0;
    double slowedSeconds = 0;
};

/// Each move as a steady cut of its heaviest stretch, however brief it is.
void tallyMoves(const ProgramCheck& check, const Project& truth, bool mended, PocketTally& tally) {
    std::map<std::tuple<Engagement, double, bool>, bool> stable;
    for (std::size_t i = 0; i < check.moves.size(); ++i) {
        const MoveCheck& move = check.moves[i];
        const ProgramMove& given = check.program.moves[i];
        if (!move.mills() || !move.pStable) continue;
        Engagement at = move.engagement;
        at.radialDepthMm = std::min(roundToDigits(at.radialDepthMm, 2), millingOf(truth).tool.diameterMm);
        const bool alongY = std::abs(given.to[1] - given.from[1]) > std::abs(given.to[0] - given.from[0]);
        Project machine = withEngagement(truth, at);
        for (Mode& mode : machine.modes)
            millingOf(mode).axis = alongY ? acrossFrom(millingOf(mode).axis) : millingOf(mode).axis;
        const Cut cut = makeCut({given.speedRpm, roundToDigits(move.depthMm.value(), 3)}, CutResult::Stable);
        if (mended && !Loads(machine, ParameterSpace(machine).nominalSample()).exceededBy(cut).empty())
            ++tally.beyondLimits;
        if (move.pStable < 0.95) continue;
        const auto [entry, added] = stable.try_emplace({at, cut.depthMm, alongY});
        if (added) entry->second = simulateCut(machine, cut).run.stable;
        ++tally.sure;
        tally.chattering += entry->second ? 0 : 1;
    }
}

void tallyPocket(const Project& job, const Project& truth, const CutConditions& cut, PocketTally& tally) {
    const ProgramSetup setup = setupWith(job, pocketStock(job));
    Program program = parseProgram(pocketProgram(job, cut, 2));
    const ProgramCheck check = checkProgram(program, setup);
    tallyMoves(check, truth, false, tally);
    std::vector<OperationMend> mends = mendProgram(check);
    ++tally.pockets;
    if (const std::optional<double> stepDownMm = mends[0].stepDownMm) {
        const double levels = std::ceil(2 * cut.depthMm / *stepDownMm);
        ++tally.stepped;
        program = parseProgram(
            pocketProgram(job, {{cut.speedRpm, 2 * cut.depthMm / levels}, cut.engagement}, static_cast<int>(levels)));
        mends = mendProgram(checkProgram(program, setup));
    }
    const ProgramCheck after = checkProgram(parseProgram(rewritten(program, mends).text), setup);
    if (!mends[0].speedRpm && after.operations[0].grade != ProgramGrade::Stable) return;
    ++tally.mended;
    tallyMoves(after, truth, true, tally);
    // The whole pocket at the speed and the stepdown of a slot's starting cut.
    const Project slot = withEngagement(
        withoutCuts(job), {cut.engagement.direction, millingOf(job).tool.diameterMm, cut.engagement.feedPerToothMm});
    const std::optional<Production> start = learn(slot, {}).plan.startingCut;
    if (!start) return;
    tally.mendedSeconds += secondsOf(after);
    tally.slowedSeconds += secondsOf(check) * cut.speedRpm / start->speedRpm *
                           std::ceil(2 * cut.depthMm / std::min(start->depthMm, cut.depthMm) - 1e-9) / 2;
}

}  // namespace

void benchPrograms(Bench& bench) {
    PocketTally tally;
    for (std::size_t index = 0; index < 12; ++index) {
        const SimulatedShop shop = SimulatedShop::makeAtWidth(31, index, 0.4);
        const ShopTrial trial = tryShop(shop, 0.6, true, 6);
        if (!trial.production) continue;
        Project job = shop.job;
        job.cuts = trial.cuts;
        for (const double share : {0.25, 0.5, 1.0}) {
            CutConditions cut = *trial.production;
            cut.depthMm *= share;
            cut.speedRpm = std::round(share < 1 ? 0.85 * cut.speedRpm : cut.speedRpm);
            tallyPocket(job, shop.truth, cut, tally);
        }
    }
    Bench::show("moves rated 95 % or more", tally.sure);
    bench.atMost("of those, % that chatter", 100 * tally.chattering / tally.sure, 5);
    Bench::show("pockets", tally.pockets);
    Bench::show("of those, in need of another stepdown", tally.stepped);
    Bench::show("of all, mended", tally.mended);
    bench.atMost("mended moves beyond a limit", tally.beyondLimits, 0);
    Bench::show("cycle time, mended over slowed to the starting cut", tally.mendedSeconds / tally.slowedSeconds);
}

void benchProgramSize(Bench& bench) {
    const QTemporaryDir folder;
    const auto usageOf = [&](int moves) {
        writeFileAtomically(folder.filePath("loops.nc").toStdString(), loopingProgram(moves));
        return timeCli("check " + folder.filePath("loops.nc") +
                       QString(" --material 6061 --json --stock 0:%1,0:240,-20:0").arg(moves / 150));
    };
    const Usage usual = usageOf(100000);
    const Usage large = usageOf(1000000);
    bench.atMost("100,000 moves with five tools, plain maps", bench.plainMaps(usual.processorSeconds), 2, 0.5);
    bench.atMost("their memory, MB", usual.peakMb, 500);
    bench.atMost("ten times the moves: time", large.processorSeconds / usual.processorSeconds, 10);
    bench.atMost("ten times the moves: memory", large.peakMb / usual.peakMb, 10);
}

}  // namespace lobewise::testing
