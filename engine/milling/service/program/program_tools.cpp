#include "engine/milling/service/program/program_tools.h"

#include "engine/base/number_text.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/service/new_job.h"
#include "engine/model/validation.h"
#include "engine/service/recall.h"

namespace lobewise {
namespace {

/// Catalogues and comments round sizes.
bool sameDiameter(double firstMm, double secondMm) {
    return std::abs(firstMm - secondMm) <= 0.02 * secondMm;
}

/// A comment that names no size says nothing of the shape, and none gives a lead angle.
bool hasCornerOf(const ProgramTool& tool, const Tool& own) {
    Tool named = own;
    named.cornerRadiusMm = tool.cornerRadiusMm;
    return !tool.diameterMm || hasShapeOf(named, own);
}

void takeChosenJob(ProgramTool& tool, const ProgramSetup::Job& job, Messages& warnings) {
    try {
        validateProcess(job.project, Milling::process());
    } catch (const InputError& error) {
        throw error.inFile(job.file);
    }
    const Tool& own = millingOf(job.project).tool;
    if (tool.diameterMm && !sameDiameter(*tool.diameterMm, own.diameterMm))
        throw InputError({},
                         translate("Engine", "is for a tool of %1, and T%2 of the program has %3")
                             .length(own.diameterMm)
                             .arg(tool.number)
                             .length(roundToDigits(*tool.diameterMm, 5)),
                         job.file);
    if (!hasCornerOf(tool, own))
        warnings.push_back(
            translate("Engine", "T%1 has a corner radius of %2 by the program, and %3 in its job, which counts.")
                .arg(tool.number)
                .length(tool.cornerRadiusMm)
                .length(own.cornerRadiusMm));
    if (!tool.diameterMm || !hasCornerOf(tool, own))
        tool.cornerRadiusMm = std::min(own.cornerRadiusMm, tool.diameterMm.value_or(own.diameterMm) / 2);
    if (tool.teeth.value_or(own.teeth) != own.teeth)
        warnings.push_back(translate("Engine", "T%1 has %2 teeth by the program, and %3 in its job, which counts.")
                               .arg(tool.number)
                               .arg(tool.teeth.value_or(0))
                               .arg(own.teeth));
    tool.diameterMm = tool.diameterMm.value_or(own.diameterMm);
}

std::optional<ProgramSetup::Job> jobInShop(const ProgramTool& tool, const ProgramSetup& setup, Messages& warnings) {
    const Project* chosen = setup.jobs.empty() || jobOf(setup.jobs.begin()->second.project) == nullptr
                                ? nullptr
                                : &setup.jobs.begin()->second.project;
    const std::string material = setup.material      ? setup.material->name
                                 : chosen != nullptr ? chosen->job()->material.name
                                                     : "";
    std::vector<const ShopJob*> jobs = jobsLike(tool, setup.shop);
    std::erase_if(jobs, [&](const ShopJob* job) {
        return (!material.empty() && job->project.job()->material.name != material) ||
               (chosen != nullptr && machineKey(job->project) != machineKey(*chosen));
    });
    if (jobs.empty()) return std::nullopt;
    const auto kindOf = [](const ShopJob* job) {
        return std::tuple(machineKey(job->project), job->project.job()->material.name,
                          millingOf(job->project).tool.teeth);
    };
    if (std::ranges::any_of(jobs, [&](const ShopJob* job) { return kindOf(job) != kindOf(jobs.front()); })) {
        warnings.push_back(
            translate("Engine",
                      "Jobs on several machines, in several materials or with other teeth fit T%1. Choose its job.")
                .arg(tool.number));
        return std::nullopt;
    }
    // No program tells the stick-out, and the longest is the safe one.
    const ShopJob& job = *std::ranges::max(jobs, {}, [](const ShopJob* each) {
        return std::pair(jobOf(each->project)->assembly.stickOutMm, each->date());
    });
    warnings.push_back(translate("Engine", "T%1 is taken for the tool of %2, in %3 and sticking out %4.")
                           .arg(tool.number)
                           .arg(job.file)
                           .arg(job.project.job()->material.name)
                           .length(jobOf(job.project)->assembly.stickOutMm));
    return ProgramSetup::Job{job.file, setup.load(job.file)};
}

}  // namespace

std::vector<std::optional<ProgramSetup::Job>> jobsOfTools(Program& program, const ProgramSetup& setup,
                                                          Messages& warnings) {
    std::map<int, ProgramSetup::Job> chosen = setup.jobs;
    // A program that changes no tool runs with whichever is there.
    if (program.tools.size() == 1 && program.tools[0].number == 0 && chosen.size() == 1)
        program.tools[0].number = chosen.begin()->first;
    std::vector<std::optional<ProgramSetup::Job>> jobs;
    for (ProgramTool& tool : program.tools) {
        std::optional<ProgramSetup::Job>& job = jobs.emplace_back();
        if (auto entry = chosen.extract(tool.number)) {
            job = std::move(entry.mapped());
            takeChosenJob(tool, *job, warnings);
        } else if (tool.mills() && tool.diameterMm) {
            job = jobInShop(tool, setup, warnings);
        }
    }
    if (!chosen.empty())
        throw InputError(optionName("job"),
                         translate("Engine", "the program has no tool %1").arg(chosen.begin()->first));
    return jobs;
}

bool isToolOf(const ProgramTool& tool, const Project& project) {
    if (&project.process() != &Milling::process() || !project.hasModel()) return false;
    const Tool& own = millingOf(project).tool;
    return sameDiameter(tool.diameterMm.value_or(own.diameterMm), own.diameterMm) &&
           tool.teeth.value_or(own.teeth) == own.teeth && hasCornerOf(tool, own);
}

std::vector<const ShopJob*> jobsLike(const ProgramTool& tool, const Shop& shop) {
    std::vector<const ShopJob*> jobs;
    for (const ShopJob& job : shop.jobs) {
        if (jobOf(job.project) != nullptr && isToolOf(tool, job.project) && !job.project.forgotten &&
            !shop.isOutdated(job.project, job.date()))
            jobs.push_back(&job);
    }
    return jobs;
}

Project estimatedJob(const ProgramTool& tool, const ToolUse& use, const ProgramSetup& setup, const Project* other,
                     const TaskControl& control) {
    const double diameterMm = roundToDigits(tool.diameterMm.value(), 5);
    const bool inserts = tool.kind == ToolKind::FaceMill || diameterMm > 32;
    JobAnswers answers{{diameterMm, tool.teeth.value_or(inserts ? std::max(static_cast<int>(diameterMm / 13), 2)
                                                        : diameterMm < 5 ? 2
                                                                         : 4)}};
    Job& job = answers.job;
    ToolAssembly& assembly = job.assembly;
    job.material = setup.material.value_or(other != nullptr ? other->job()->material : setup.anyMaterial);
    job.machine = {.highestRpm = std::max(use.speedsRpm.high, 100.0)};
    if (other != nullptr && other->job()->machine.highestRpm >= use.speedsRpm.high) {
        job.machine = other->job()->machine;
        assembly.taper = jobOf(*other)->assembly.taper;
        assembly.spindleModes = jobOf(*other)->assembly.spindleModes;
    }
    job.speedsRpm = {std::floor(0.7 * use.speedsRpm.low),
                     std::min(std::ceil(1.2 * use.speedsRpm.high), job.machine.highestRpm)};
    assembly.material = inserts ? ToolMaterial::Inserts : ToolMaterial::Carbide;
    answers.tool.helixDeg = usualHelixDeg(assembly.material);
    answers.tool.cornerRadiusMm = std::min(tool.cornerRadiusMm, diameterMm / 2);
    if (diameterMm < 3) assembly.shankDiameterMm = 3.175;
    const double usualMm =
        inserts ? std::clamp(3 * diameterMm, 45.0, diameterMm < 40 ? 100.0 : 45.0) : 4 * assembly.shankMm(diameterMm);
    assembly.stickOutMm = std::ceil(std::max(usualMm, use.reachMm + std::min(diameterMm, 10.0)));
    assembly.fluteLengthMm =
        std::min(std::ceil(std::max(use.deepestMm, inserts ? 6 : 2 * diameterMm)), assembly.stickOutMm);
    const Project project = newJob(answers, control).value;
    return setup.shop.jobs.empty() ? project : recall(project, setup.shop, setup.now, control);
}

}  // namespace lobewise
