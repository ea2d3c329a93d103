// The job that each tool of a program is judged by.
#pragma once

#include "engine/milling/results/program/program_check.h"
#include "engine/results/shop.h"

namespace lobewise {

/// What is known beside the program itself.
struct ProgramSetup {
    struct Job {
        std::string file;
        Project project;
    };

    std::optional<StockShape> stock;  ///< If not given, the one that is proposed.
    std::map<int, Job> jobs;          ///< By the tool's number.
    Shop shop;
    std::function<Project(const std::string& file)> load;  ///< A whole project of the shop.
    Moment now;
    /// If not given, that of a chosen job.
    std::optional<Material> material;
    Material anyMaterial;            ///< For estimates, if nothing tells.
    std::optional<double> speedRpm;  ///< For a program that has none.
    bool wearOffsets = false;        ///< Compensation adds no radius.
    LearnOptions options;
};

/// By tool: the job that is chosen, or else the one of the shop that fits. A tool takes the size that it lacks from its
/// job. Throws an InputError for a chosen job that cannot be the tool's.
[[nodiscard]] std::vector<std::optional<ProgramSetup::Job>> jobsOfTools(Program& program, const ProgramSetup& setup,
                                                                        Messages& warnings);

/// Whether a project is of milling, has a model, and has this tool's size and teeth as far as those are known.
[[nodiscard]] bool isToolOf(const ProgramTool& tool, const Project& project);
/// Those of the shop that do, and that still hold.
[[nodiscard]] std::vector<const ShopJob*> jobsLike(const ProgramTool& tool, const Shop& shop);

/// What a tool is used for.
struct ToolUse {
    Interval speedsRpm{HUGE_VAL, 0};
    double deepestMm = 0;
    double reachMm = 0;  ///< Below the top of the stock.
};

/// A job from the tool's size alone, on the machine and in the material of `other` if there is one. Throws an
/// InputError if no such tool can be.
[[nodiscard]] Project estimatedJob(const ProgramTool& tool, const ToolUse& use, const ProgramSetup& setup,
                                   const Project* other, const TaskControl& control);

}  // namespace lobewise
