// How likely each stretch of a path is to be stable with one tool, and what it asks of tool and machine.
#pragma once

#include "engine/milling/results/program/program_check.h"

namespace lobewise {

/// A path has countless widths and feeds. Those that it uses most are solved as they are, and every other as the next
/// wider one of a ladder.
class CutJudge {
public:
    /// One stretch, at a speed and a feed.
    struct Trial {
        const StockContact* contact;
        double speedRpm;
        double feedMm;  ///< For each tooth.
    };
    struct Verdict {
        double pStable = 1;
        double strain = 0;  ///< Its depth over the one that is stable with `sureChance`.
        LimitQuery query;   ///< This and the next: what it was judged as.
        bool turned = false;
        bool brief = false;
    };
    struct Burden {
        double share =
            0;  ///< Its depth over the deepest that the limit allows. Infinite if that rules out its speed or feed.
        Limit limit = Limit::Range;
    };
    /// Of a speed that is proposed. It leaves a margin over `likelyStable`.
    static constexpr double sureChance = 0.9;

    /// `trials` are those of the program as it is.
    CutJudge(const ToolCheck& tool, std::span<const Trial> trials);

    [[nodiscard]] const Project& project() const { return m_known->project; }
    [[nodiscard]] std::vector<Verdict> verdicts(std::span<const Trial> trials, const TaskControl& control);
    /// The surface speed comes last, since it costs only tool life.
    [[nodiscard]] Burden burden(const Trial& trial);
    /// The feed per tooth that gives the job's own chip.
    [[nodiscard]] double fullFeedMm(const StockContact& contact);
    /// The widths that are solved, from a slot downwards.
    [[nodiscard]] std::vector<double> ladderMm() const;

private:
    struct Question {
        LimitQuery query;
        bool turned;

        auto operator<=>(const Question&) const = default;
    };

    [[nodiscard]] double widthOf(const StockContact& contact) const;
    [[nodiscard]] double solvedWidthOf(const StockContact& contact) const;
    /// Up to four, of which the worst counts.
    void addQuestions(const Trial& trial, std::vector<Question>& questions) const;
    void solve(std::span<const Trial> trials, const TaskControl& control);
    /// By what share a cut may pass its limit and still end before chatter has grown.
    [[nodiscard]] double allowanceOf(const Trial& trial) const;

    AnalysisPtr m_known;
    ForecastPtr m_turned;  ///< Null where x and y are alike.
    double m_diameterMm;
    int m_teeth;
    double m_decayRate = 0;
    std::map<double, double> m_usualFeedsMm;  ///< By the widths that are solved as they are.
    bool m_manySpeeds = false;
    std::map<Question, std::vector<float>> m_limitsMm;   ///< Ascending.
    std::map<Engagement, std::array<Loads, 2>> m_loads;  ///< At any surface speed, and within the job's.
    std::map<double, double> m_fullFeedsMm;
};

/// For a feed along Y. A wall lies across the feed whichever way that goes.
[[nodiscard]] ForecastPtr turnedForecastOf(const Analysis& known);

}  // namespace lobewise
