#include "engine/milling/service/program/mend_program.h"

#include "engine/base/number_text.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/service/program/check_program.h"
#include "engine/model/units.h"
#include "engine/planning/gate.h"

#include <ranges>
#include <set>

namespace lobewise {
namespace {

using Stretch = CutJudge::Trial;

/// With two digits, or round in inches.
double roundedDownMm(double mm, bool inches) {
    const double stepMm = roundStepMm(mm / 10, inches);
    return roundToDigits(stepMm * std::floor(mm / stepMm), 6);
}

class OperationMender {
public:
    /// `trials` are those of the operation, as programmed.
    OperationMender(const ProgramCheck& check, int operation, CutJudge& judge, std::vector<Stretch> trials,
                    TaskControl control)
        : m_check(check),
          m_operation(operation),
          m_judge(judge),
          m_trials(std::move(trials)),
          m_control(std::move(control)) {}

    /// A stretch that fails at one speed rules out most others too, so few speeds are solved for all.
    OperationMend mend() {
        const std::vector<double> all = speedsRpm();
        if (all.empty()) return {.advice = translate("Engine", "Its job has no speed for it.")};
        std::vector<double> open = all;
        const Stretch first = m_trials[worstOf(ratings(m_trials))];
        for (Stretch witness = first;;) {
            const std::vector<Rating> bySpeed = ratings(witness, open);
            std::vector<double> passed;
            for (std::size_t i = 0; i < open.size(); ++i) {
                if (bySpeed[i].strain <= 1) passed.push_back(open[i]);
            }
            if (passed.empty()) return advise(first, all);
            const std::vector<Rating> ofAll = ratings(passed.back());
            witness = m_trials[worstOf(ofAll)];
            if (ofAll[worstOf(ofAll)].strain <= 1) return mendAt(passed.back(), ofAll);
            open.assign(passed.begin(), passed.end() - 1);
        }
    }

private:
    struct Rating {
        double strain;  ///< Its depth over what is stable and within the limits.
        double pStable;
        double feedMm;
    };

    static std::size_t worstOf(const std::vector<Rating>& ratings) {
        return std::ranges::max_element(ratings, {}, &Rating::strain) - ratings.begin();
    }

    [[nodiscard]] double highestFeedMmMin() const {
        return m_judge.project().machineLimits.feedMmMin.value_or(HUGE_VAL);
    }

    [[nodiscard]] int teeth() const { return millingOf(m_judge.project()).tool.teeth; }

    /// Ascending.
    [[nodiscard]] std::vector<double> speedsRpm() const {
        const Project& project = m_judge.project();
        std::vector<double> speeds =
            project.job() != nullptr ? project.job()->machine.fixedSpeedsRpm : std::vector<double>();
        if (speeds.empty())
            speeds = evenlySpaced(project.range.speedRpm, std::min(project.range.speedPoints.value_or(101), 101));
        speeds.push_back(m_trials.front().speedRpm);
        std::set<double> whole;
        for (const double speedRpm : speeds) {
            const Stretch slow{m_trials.front().contact, std::floor(speedRpm + 1e-6), 1e-3};
            if (slow.speedRpm >= 1 && std::isfinite(m_judge.burden(slow).share)) whole.insert(slow.speedRpm);
        }
        return {whole.begin(), whole.end()};
    }

    /// Each at the highest feed, down to half, that keeps within the job's chip and loads.
    std::vector<Rating> ratings(std::vector<Stretch> trials) {
        std::vector<Rating> all;
        for (Stretch& trial : trials) {
            const double fullMm = std::min(
                {trial.feedMm, m_judge.fullFeedMm(*trial.contact), highestFeedMmMin() / (trial.speedRpm * teeth())});
            double load = 0;
            for (const double share : {1.0, 0.8, 0.64, 0.5}) {
                trial.feedMm = share * fullMm;
                load = m_judge.burden(trial).share;
                if (load <= 1) break;
            }
            all.push_back({load, 0, trial.feedMm});
        }
        const std::vector<CutJudge::Verdict> verdicts = m_judge.verdicts(trials, m_control);
        for (std::size_t i = 0; i < all.size(); ++i)
            std::tie(all[i].strain, all[i].pStable) =
                std::pair(std::max(all[i].strain, verdicts[i].strain), verdicts[i].pStable);
        return all;
    }

    std::vector<Rating> ratings(double speedRpm) {
        std::vector<Stretch> trials = m_trials;
        for (Stretch& trial : trials) trial.speedRpm = speedRpm;
        return ratings(std::move(trials));
    }

    std::vector<Rating> ratings(const Stretch& trial, const std::vector<double>& speedsRpm) {
        std::vector<Stretch> trials(speedsRpm.size());
        std::ranges::transform(speedsRpm, trials.begin(),
                               [&](double speedRpm) { return Stretch{trial.contact, speedRpm, trial.feedMm}; });
        return ratings(std::move(trials));
    }

    [[nodiscard]] OperationMend mendAt(double speedRpm, const std::vector<Rating>& ratings) const {
        OperationMend mend{.speedRpm = speedRpm, .pStable = std::ranges::min(ratings, {}, &Rating::pStable).pStable};
        const auto lower = [&](int line, double feedMmMin) {
            double& own = mend.feedsMmMin.try_emplace(line, feedMmMin).first->second;
            own = std::min(own, feedMmMin);
        };
        const auto isOwn = [this](const ProgramMove& move) { return move.operation == m_operation; };
        // Plunges keep their chip too, and so do moves in the air, in case there is more stock.
        for (const ProgramMove& move : m_check.program.moves | std::views::filter(isOwn)) {
            if (move.kind != MoveKind::Rapid)
                lower(move.line, std::min(move.feedMmMin * (move.speedRpm > 0 ? speedRpm / move.speedRpm : 1),
                                          highestFeedMmMin()));
        }
        for (std::size_t i = 0; i < m_trials.size(); ++i)
            lower(m_check.program.moves[m_trials[i].contact->move].line, ratings[i].feedMm * speedRpm * teeth());
        bool changes = false;
        for (const ProgramMove& move : m_check.program.moves | std::views::filter(isOwn)) {
            const double feedMmMin = move.kind == MoveKind::Rapid ? 0 : mend.feedsMmMin.at(move.line);
            mend.seconds += secondsOf(move, feedMmMin);
            changes = changes || (move.kind != MoveKind::Rapid &&
                                  (move.speedRpm != speedRpm || feedMmMin < 0.999 * move.feedMmMin));
        }
        if (!changes) return {.advice = translate("Engine", "It is best as it is.")};
        if (!m_check.program.givesSpeed)
            return {.advice = translate("Engine", "Set the spindle to %1 rpm, and check it again.").arg(speedRpm)};
        mend.advice = translate("Engine", "Run it at %1 rpm.").arg(speedRpm);
        return mend;
    }

    /// At the speed at which the worst stretch removes most.
    OperationMend advise(const Stretch& worst, const std::vector<double>& speedsRpm) {
        const std::vector<Rating> bySpeed = ratings(worst, speedsRpm);
        std::size_t best = 0;
        const auto rateAt = [&](std::size_t i) { return speedsRpm[i] * bySpeed[i].feedMm / bySpeed[i].strain; };
        for (std::size_t i = 0; i < speedsRpm.size(); ++i) best = rateAt(i) > rateAt(best) ? i : best;
        const double speedRpm = speedsRpm[best];
        const std::vector<Rating> ofAll = ratings(speedRpm);
        double deepestMm = HUGE_VAL;
        for (std::size_t i = 0; i < ofAll.size(); ++i) {
            if (ofAll[i].strain > 1)
                deepestMm = std::min(deepestMm, m_trials[i].contact->meanDepthMm / ofAll[i].strain);
        }
        if (std::isinf(deepestMm)) return mendAt(speedRpm, ofAll);
        if (deepestMm < 0.01)
            return {.advice = translate("Engine", "No speed will do. Take a shorter or thicker tool.")};
        OperationMend mend{.stepDownMm = roundedDownMm(deepestMm, m_check.program.inches),
                           .stepOverMm = stepOverAt(speedRpm, worst)};
        mend.advice =
            (mend.stepOverMm ? translate("Engine",
                                         "No speed will do. At %1 rpm, set a stepdown of %2 in CAM, or clear "
                                         "adaptively with a stepover of %3.")
                             : translate("Engine", "No speed will do. At %1 rpm, set a stepdown of %2 in CAM."))
                .arg(speedRpm)
                .length(mend.stepDownMm.value())
                .length(mend.stepOverMm.value_or(0));
        return mend;
    }

    /// For a lasting climb cut as deep as the deepest, in any direction.
    std::optional<double> stepOverAt(double speedRpm, const Stretch& worst) {
        const float depthMm = std::ranges::max(m_trials, {}, [](const Stretch& trial) {
                                  return trial.contact->depthMm;
                              }).contact->depthMm;
        const double diameterMm = millingOf(m_judge.project()).tool.diameterMm;
        constexpr auto side = static_cast<float>(units::turn / 2);
        for (const double widthMm : m_judge.ladderMm()) {
            const auto arc = static_cast<float>(std::acos(1 - 1.98 * widthMm / diameterMm));
            const StockContact contact{0, 0, depthMm, depthMm, side - arc, side, arc, side / 4, HUGE_VALF};
            if (arc < worst.contact->arc && ratings({{&contact, speedRpm, worst.feedMm}}).front().strain <= 1)
                return roundedDownMm(widthMm, m_check.program.inches);
        }
        return std::nullopt;
    }

    const ProgramCheck& m_check;
    int m_operation;
    CutJudge& m_judge;
    std::vector<Stretch> m_trials;
    TaskControl m_control;
};

/// By operation: why it must stay as it is.
std::map<int, Message> objectionsToMending(const ProgramCheck& check) {
    std::map<int, Message> objections;
    for (std::size_t i = 0; i < check.moves.size(); ++i) {
        const ProgramMove& move = check.program.moves[i];
        if (move.kind == MoveKind::Threading || move.kind == MoveKind::Drilling ||
            !check.program.tools[move.tool].mills())
            objections.try_emplace(move.operation);
        else if (check.moves[i].finding == MoveFinding::NotFollowed ||
                 (move.kind == MoveKind::Feed && (move.feedWord == 0 || move.speedRpm < 0)))
            objections.try_emplace(
                move.operation,
                translate("Engine", "It stays as it is, since line %1 is not checked or has no feed per minute.")
                    .arg(std::to_string(move.line)));
        else if (check.tools[move.tool].estimated)
            objections.try_emplace(move.operation,
                                   translate("Engine", "No speed is changed by an estimate. Start this tool's job."));
    }
    return objections;
}

}  // namespace

std::vector<OperationMend> mendProgram(const ProgramCheck& check, const TaskControl& control) {
    std::vector<OperationMend> mends(check.operations.size());
    const std::map<int, Message> objections = objectionsToMending(check);
    for (const auto& [operation, objection] : objections) mends[operation].advice = objection;
    for (int tool = 0; tool < std::ssize(check.tools); ++tool) {
        control.report(static_cast<double>(tool) / static_cast<double>(check.tools.size()));
        if (!check.tools[tool].known) continue;
        const std::vector<Stretch> trials = trialsOf(check, tool);
        CutJudge judge(check.tools[tool], trials);
        std::map<int, std::vector<Stretch>> byOperation;
        for (const Stretch& trial : trials)
            byOperation[check.program.moves[trial.contact->move].operation].push_back(trial);
        for (auto& [operation, own] : byOperation) {
            control.throwIfCancelled();
            if (!objections.contains(operation))
                mends[operation] = OperationMender(check, operation, judge, std::move(own), control.quiet()).mend();
        }
    }
    return mends;
}

}  // namespace lobewise
