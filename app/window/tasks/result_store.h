#pragma once

#include <atomic>
#include <list>
#include <mutex>

#include "engine/results/analysis.h"

namespace lobewise {

/// What has been worked out lately, by all that it follows from. It outlives a window, and any thread may use it.
class ResultStore {
public:
    /// Leaves out what changes no result: the remarks and the bound on the risk.
    struct Question {
        Question(Project asked, LearnOptions how, std::vector<double> more = {});

        Project project;
        LearnOptions options;
        std::vector<double> numbers;

        bool operator==(const Question&) const = default;
    };

    /// Null if it is not there.
    template <class Result>
    [[nodiscard]] std::shared_ptr<const Result> find(const Question& question) {
        return std::static_pointer_cast<const Result>(find(typeid(Result), question));
    }

    /// Calls `work` only if it is not there.
    template <class Work, class Result = std::invoke_result_t<Work>>
    std::shared_ptr<const Result> obtain(const Question& question, const Work& work) {
        if (std::shared_ptr<const Result> known = find<Result>(question)) return known;
        ++m_worked;
        auto result = std::make_shared<const Result>(work());
        keep({&typeid(Result), question, result, bytesOf(*result)});
        return result;
    }

    /// learn(), with the remarks and the bound of the one who asks.
    [[nodiscard]] Analysis analysis(const Project& project, const LearnOptions& options, const TaskControl& control);

    /// Whether there is room for this one and for those that may follow it.
    [[nodiscard]] static bool holdsSeveral(const Analysis& analysis) { return 8 * bytesOf(analysis) < mostBytes; }

    /// How often work has begun.
    [[nodiscard]] int worked() const { return m_worked; }

private:
    static constexpr std::size_t mostBytes = 96 << 20;

    struct Entry {
        const std::type_info* type;
        Question question;
        std::shared_ptr<const void> result;
        std::size_t bytes;
    };

    [[nodiscard]] static std::size_t bytesOf(const Analysis& analysis);
    /// No other grows with the options.
    [[nodiscard]] static std::size_t bytesOf(const auto& /*result*/) { return 0; }
    [[nodiscard]] std::shared_ptr<const void> find(const std::type_info& type, const Question& question);
    void keep(Entry entry);

    std::mutex m_mutex;
    std::list<Entry> m_entries;  ///< The one used last comes first.
    std::atomic<int> m_worked = 0;
};

/// As it would be for `project` and `options`, which ask the same question as those that it was found with.
[[nodiscard]] Analysis suited(Analysis analysis, const Project& project, const LearnOptions& options);

}  // namespace lobewise
