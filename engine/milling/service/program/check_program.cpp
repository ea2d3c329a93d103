#include "engine/milling/service/program/check_program.h"

#include "engine/base/number_text.h"
#include "engine/base/parallel.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/physics/stock/stock_contacts.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"
#include "engine/service/learn.h"

namespace lobewise {
namespace {

bool isJudged(const ProgramMove& move, const StockContact& contact) {
    return move.kind == MoveKind::Feed && contact.arc > 0 && limits::speedRpm.contains(move.speedRpm) &&
           move.feedMmMin > 0;
}

void grade(MoveCheck& move, ProgramGrade grade, MoveFinding finding) {
    if (grade > move.grade) std::tie(move.grade, move.finding) = std::pair(grade, finding);
}

/// All that needs no job.
void describeMoves(ProgramCheck& check) {
    const Program& program = check.program;
    check.moves.resize(program.moves.size());
    for (std::size_t i = 0; i < program.moves.size(); ++i) {
        const ProgramMove& move = program.moves[i];
        const ProgramTool& tool = program.tools[move.tool];
        MoveCheck& own = check.moves[i];
        const bool inStock =
            move.kind != MoveKind::Rapid && !(std::min(move.from[2], move.to[2]) >= check.stock.boxMm[2].high);
        if (!move.followed)
            grade(own, ProgramGrade::NotChecked, MoveFinding::NotFollowed);
        else if (inStock && (!tool.mills() || move.kind == MoveKind::Threading))
            grade(own, ProgramGrade::NotChecked, MoveFinding::NoMill);
        else if (inStock && !tool.diameterMm)
            grade(own, ProgramGrade::NotChecked, MoveFinding::NoSize);
        else
            std::tie(own.depthMm, own.pStable) = std::pair(0.0, 1.0);
    }
    std::vector<float> sizes(program.moves.size(), -1);
    for (const StockContact& contact : check.contacts) {
        const ProgramMove& move = program.moves[contact.move];
        MoveCheck& own = check.moves[contact.move];
        own.pStable.reset();
        if (move.kind == MoveKind::Rapid)
            grade(own, ProgramGrade::Bad, MoveFinding::RapidInStock);
        else if (!limits::speedRpm.contains(move.speedRpm) && (program.givesSpeed || contact.arc > 0))
            grade(own, program.givesSpeed ? ProgramGrade::Doubtful : ProgramGrade::NotChecked, MoveFinding::NoSpeed);
        else if (move.feedMmMin == 0)
            grade(own, ProgramGrade::NotChecked, MoveFinding::NoFeed);
        if (contact.size() < sizes[contact.move]) continue;
        sizes[contact.move] = contact.size();
        own.depthMm = contact.depthMm;
        own.entryDeg = contact.entry / units::degree;
        own.exitDeg = contact.exit / units::degree;
        own.engagement.direction = own.entryDeg + own.exitDeg < 179 ? MillingDirection::Up : MillingDirection::Down;
        own.engagement.radialDepthMm =
            program.tools[move.tool].diameterMm.value_or(0) / 2 * (std::cos(contact.entry) - std::cos(contact.exit));
    }
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        if (sizes[i] == 0) grade(check.moves[i], ProgramGrade::NotChecked, MoveFinding::Plunge);
    }
}

ToolUse useOf(const ProgramCheck& check, int tool) {
    ToolUse use;
    for (const StockContact& contact : check.contacts) {
        const ProgramMove& move = check.program.moves[contact.move];
        if (move.tool != tool || !isJudged(move, contact)) continue;
        use.speedsRpm = use.speedsRpm.hull({move.speedRpm, move.speedRpm});
        use.deepestMm = std::max<double>(use.deepestMm, contact.depthMm);
        use.reachMm = std::max(use.reachMm, check.stock.boxMm[2].high - move.to[2]);
    }
    return use;
}

ToolCheck knowledgeOfTool(const ProgramCheck& check, int index,
                          const std::vector<std::optional<ProgramSetup::Job>>& jobs, const ProgramSetup& setup,
                          const TaskControl& control) {
    const ProgramTool& tool = check.program.tools[index];
    const ToolUse use = useOf(check, index);
    const std::optional<ProgramSetup::Job>& job = jobs[index];
    if (!tool.mills() || (!job && use.deepestMm == 0)) return {};
    if (job) return {job->file, false, std::make_shared<Analysis>(knowledgeOf(job->project, setup.options, control))};
    const auto other =
        std::ranges::find_if(jobs, [](const auto& each) { return each && jobOf(each->project) != nullptr; });
    try {
        const Project project =
            estimatedJob(tool, use, setup, other != jobs.end() ? &other->value().project : nullptr, control);
        return {{}, true, std::make_shared<Analysis>(knowledgeOf(project, draftOf(setup.options), control))};
    } catch (const InputError&) {
        return {};
    }
}

/// A stable test settles the stretches at its speed that are no nearer to their limit. Each counts by what it removes.
std::optional<CutConditions> settlingTest(std::span<const CutJudge::Trial> trials,
                                          std::span<const CutJudge::Verdict> verdicts, std::vector<std::size_t> open) {
    std::ranges::sort(open, {}, [&](std::size_t i) { return std::pair(trials[i].speedRpm, verdicts[i].strain); });
    std::optional<CutConditions> best;
    double most = 0;
    double settled = 0;
    double speedRpm = 0;
    for (const std::size_t i : open) {
        if (std::exchange(speedRpm, trials[i].speedRpm) != trials[i].speedRpm) settled = 0;
        settled += trials[i].contact->lengthMm * trials[i].contact->size();
        if (verdicts[i].pStable * settled <= 1.02 * most) continue;
        most = verdicts[i].pStable * settled;
        const Engagement& at = verdicts[i].query.engagement;
        best = {{speedRpm, roundToDigits(trials[i].contact->meanDepthMm, 3)},
                {at.direction, roundToDigits(0.999 * at.radialDepthMm, 3), roundToDigits(trials[i].feedMm, 2)}};
    }
    return best;
}

void judgeMoves(ProgramCheck& check, int index, const TaskControl& control) {
    ToolCheck& tool = check.tools[index];
    const std::vector<CutJudge::Trial> trials = trialsOf(check, index);
    CutJudge judge(tool, trials);
    const std::vector<CutJudge::Verdict> verdicts = judge.verdicts(trials, control);
    std::vector<std::size_t> unsettled;
    for (std::size_t i = 0; i < trials.size(); ++i) {
        const auto& [contact, speedRpm, feedMm] = trials[i];
        const double chance = verdicts[i].pStable;
        MoveCheck& move = check.moves[contact->move];
        move.engagement.feedPerToothMm = feedMm;
        move.chipMm = std::max(move.chipMm,
                               feedMm * std::sin(std::clamp<double>(units::turn / 4, contact->entry, contact->exit)));
        if (chance <= move.pStable.value_or(1))
            std::tie(move.pStable, move.turned, move.brief) = std::tuple(chance, verdicts[i].turned, verdicts[i].brief);
        // An estimate knows no limits of the tool or the machine.
        const auto [share, limit] = tool.estimated ? CutJudge::Burden() : judge.burden(trials[i]);
        const bool wears = limit == Limit::SurfaceSpeed;
        if (share > move.load && (!wears || move.load <= 1))
            std::tie(move.load, move.limit) = std::pair(wears ? 1 : share, limit);
        if (chance < likelyStable)
            grade(move, chance < likelyChatter ? ProgramGrade::Bad : ProgramGrade::Doubtful, MoveFinding::Chatter);
        if (share > 1.001) grade(move, wears ? ProgramGrade::Doubtful : ProgramGrade::Bad, MoveFinding::Limit);
        if (tool.estimated)
            grade(move, ProgramGrade::Doubtful, MoveFinding::Estimate);
        else if (feedMm > 1.25 * judge.fullFeedMm(*contact))
            grade(move, ProgramGrade::Doubtful, MoveFinding::ChipLoad);
        grade(move, ProgramGrade::Stable, MoveFinding::None);
        if ((tool.estimated || chance < likelyStable) && (share <= 1 || wears)) unsettled.push_back(i);
    }
    tool.test = settlingTest(trials, verdicts, unsettled);
}

void sumUpOperations(ProgramCheck& check) {
    check.operations.resize(check.program.operations.size());
    std::vector<bool> unknown(check.operations.size());
    // Where a tool goes down into the stock says little of an operation that also mills.
    const auto rank = [](const MoveCheck& move) {
        const int level = move.finding == MoveFinding::Plunge ? 1 : 2 * static_cast<int>(move.grade);
        return std::tuple(level, move.finding == MoveFinding::RapidInStock, -move.pStable.value_or(1), move.load,
                          move.depthMm.value_or(0) * move.engagement.radialDepthMm);
    };
    for (std::size_t i = 0; i < check.moves.size(); ++i) {
        const ProgramMove& move = check.program.moves[i];
        const MoveCheck& own = check.moves[i];
        OperationCheck& operation = check.operations[move.operation];
        operation.seconds += secondsOf(move, move.feedMmMin);
        if (move.kind != MoveKind::Rapid) {
            operation.feedLengthMm += move.lengthMm();
            operation.speedRpm = std::abs(move.speedRpm);
        }
        if (own.grade == ProgramGrade::Air) continue;
        if (own.pStable) operation.pStable = std::min(operation.pStable.value_or(1), *own.pStable);
        if (!own.pStable && own.finding != MoveFinding::Plunge && own.finding != MoveFinding::RapidInStock)
            unknown[move.operation] = true;
        if (!operation.worstMove || rank(own) > rank(check.moves[*operation.worstMove])) operation.worstMove = i;
    }
    for (std::size_t i = 0; i < check.operations.size(); ++i) {
        OperationCheck& operation = check.operations[i];
        if (unknown[i] && operation.pStable >= likelyChatter) operation.pStable.reset();
        operation.grade = operation.worstMove ? check.moves[*operation.worstMove].grade : ProgramGrade::Doubtful;
        operation.reason = operation.worstMove
                               ? check.moves[*operation.worstMove].reason()
                               : translate("Engine", "It cuts nothing. Check the stock, and any cutter compensation.");
    }
}

}  // namespace

ProgramCheck checkProgram(Program program, const ProgramSetup& setup, const TaskControl& control) {
    ProgramCheck check;
    for (const ProgramGap& gap : program.gaps) check.warnings.push_back(gap.message());
    const std::vector<std::optional<ProgramSetup::Job>> jobs = jobsOfTools(program, setup, check.warnings);
    if (setup.speedRpm) {
        requireWithin(*setup.speedRpm, limits::speedRpm, optionName("speed"));
        if (program.givesSpeed)
            throw InputError(optionName("speed"), translate("Engine", "is only for a program that sets no speed"));
        for (ProgramMove& move : program.moves) move.speedRpm = *setup.speedRpm;
    }
    for (ProgramTool& tool : program.tools) tool.wearOffset = tool.wearOffset || setup.wearOffsets;
    check.program = compensated(std::move(program));
    check.stock = setup.stock ? *setup.stock : StockShape::proposedFor(check.program);
    check.stock.validate(optionName("stock"));
    if (!setup.stock)
        check.warnings.push_back(translate("Engine",
                                           "The stock is only proposed from the path, with its top at Z %1. Confirm "
                                           "it, since all depths and widths follow from it.")
                                     .length(check.stock.boxMm[2].high));

    check.contacts = followStock(check.program, check.stock, control.part(0, 0.4));
    describeMoves(check);
    check.tools.resize(jobs.size());
    // No two tools share a move.
    parallelFor(jobs.size(), control.part(0.4, 1), [&](std::size_t tool) {
        check.tools[tool] = knowledgeOfTool(check, static_cast<int>(tool), jobs, setup, control.quiet());
        if (check.tools[tool].known) judgeMoves(check, static_cast<int>(tool), control.quiet());
    });
    for (const StockContact& contact : check.contacts) {
        if (contact.arc > 0 && !check.moves[contact.move].pStable)
            grade(check.moves[contact.move], ProgramGrade::NotChecked, MoveFinding::NoJob);
    }
    sumUpOperations(check);
    return check;
}

std::vector<CutJudge::Trial> trialsOf(const ProgramCheck& check, int tool) {
    std::vector<CutJudge::Trial> trials;
    const int teeth = millingOf(check.tools[tool].known->project).tool.teeth;
    for (const StockContact& contact : check.contacts) {
        const ProgramMove& move = check.program.moves[contact.move];
        if (move.tool == tool && isJudged(move, contact))
            trials.push_back({&contact, move.speedRpm,
                              std::clamp(move.feedMmMin / (move.speedRpm * teeth), limits::feedPerToothMm.low,
                                         limits::feedPerToothMm.high)});
    }
    return trials;
}

Lobes lobesOfMove(const ProgramCheck& check, std::size_t move, const TaskControl& control) {
    const MoveCheck& own = check.moves[move];
    const double speedRpm = check.program.moves[move].speedRpm;
    Analysis known = *check.tools[check.program.moves[move].tool].known;
    if (own.turned) known.forecast = turnedForecastOf(known);
    Engagement at = own.engagement;
    at.radialDepthMm = std::clamp(roundToDigits(at.radialDepthMm, 3), 1e-3, millingOf(known.project).tool.diameterMm);
    known.project = withEngagement(known.project, at);
    Range& range = known.project.range;
    range.speedRpm = range.speedRpm.hull({speedRpm, speedRpm});
    range.depthMm = {0, 3 * own.depthMm.value()};
    return learnedLobes(known, evenlySpaced(range.speedRpm, 61), control);
}

}  // namespace lobewise
