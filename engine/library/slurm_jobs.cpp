#include "engine/library/slurm_jobs.h"

#include <QProcess>
#include <QStandardPaths>
#include <filesystem>

#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/io/files.h"
#include "engine/io/project_file.h"
#include "engine/io/speed_list.h"
#include "engine/library/library_build.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

/// One word for the shell, whatever is in it.
std::string shellWord(const std::string& text) {
    return "'" + replaced(text, "'", R"('\'')") + "'";
}

std::string script(const std::string& folder, const std::vector<std::string>& directives, const std::string& body) {
    std::string text = "#!/bin/sh\n";
    for (const std::string& directive : directives) text += "#SBATCH " + directive + "\n";
    return text + "set -eu\ncd " + shellWord(folder) + "\n" + body;
}

std::string submitBody(const SlurmOptions& options, std::size_t shards) {
    std::string sbatch = "sbatch --parsable";
    for (const std::string& option : options.sbatchOptions) sbatch += " " + shellWord(option);
    std::string body = "# Safe to run again: finished shards are kept, and unfinished ones go on.\nafter=afterany\n";
    for (std::size_t first = 0; first < shards; first += options.largestArray) {
        body += "job=$(" + sbatch + " --array=0-" + std::to_string(std::min(options.largestArray, shards - first) - 1) +
                " build.sh " + std::to_string(first) + ")\n";
        body += "echo \"${job%%;*}\"\nafter=$after:${job%%;*}\n";
    }
    body += "# Also after a failure, so that its log names the missing shards.\n";
    return body + "job=$(" + sbatch + " --dependency=\"$after\" merge.sh)\necho \"${job%%;*}\"\n";
}

}  // namespace

SlurmJobs writeSlurmJobs(const Project& project, const LibraryPlan& plan, SolverKind askedSolver,
                         const SlurmOptions& options) {
    const std::string output = std::filesystem::absolute(options.output).lexically_normal();
    SlurmJobs jobs{output + ".slurm", std::min(options.shards, plan.samples), output + ".slurm/submit.sh"};
    // The merge job names all arrays in one argument, which has room for some ten thousand.
    constexpr double mostArrays = 5000;
    requireWithin(static_cast<double>(options.largestArray),
                  {std::ceil(static_cast<double>(jobs.shards) / mostArrays), 4e6}, "--max-array");
    std::error_code ignored;  // Writing into the folder says what is wrong.
    std::filesystem::create_directory(jobs.folder, ignored);
    writeProject(project, jobs.folder + "/project.lobewise");
    // Lists go through files, since a command takes only so many bytes of arguments.
    writeFileAtomically(jobs.folder + "/speeds.txt", "--speeds\n" + formatSpeedList(plan.speedsRpm) + "\n");

    const std::string count = std::to_string(jobs.shards);
    const std::string cpus = std::to_string(options.cpusPerShard);
    // Generous, since the estimate is rough and nodes differ; a shard that runs out of time goes on in the next run.
    const double minutes =
        10 + 5 * estimateLibrary(plan, {0, jobs.shards}).processorSeconds / options.cpusPerShard / 60;
    writeFileAtomically(jobs.folder + "/build.sh",
                        script(jobs.folder,
                               {"--job-name=lobewise-build", "--output=build-%A_%a.log", "--cpus-per-task=" + cpus,
                                "--time=" + formatNumber(std::ceil(minutes))},
                               "shard=$(($1 + SLURM_ARRAY_TASK_ID))\nexec " + shellWord(options.program) +
                                   " library build project.lobewise --solver " + nameOf(askedSolver) + " --grid " +
                                   std::to_string(plan.grid) +
                                   " --arguments speeds.txt --threads \"${SLURM_CPUS_PER_TASK:-1}\" --shard \"$shard/" +
                                   count + "\" -o \"shard-$shard-of-" + count + ".lobelib\"\n"));
    writeFileAtomically(
        jobs.folder + "/merge.sh",
        script(jobs.folder, {"--job-name=lobewise-merge", "--output=merge-%j.log", "--time=20"},
               "printf '%s\\n' shard-*-of-" + count + ".lobelib >shards.txt\nexec " + shellWord(options.program) +
                   " library merge --arguments shards.txt -o " + shellWord(output) + "\n"));
    writeFileAtomically(jobs.submitScript, script(jobs.folder, {}, submitBody(options, jobs.shards)));
    return jobs;
}

std::vector<std::string> submitSlurmJobs(const SlurmJobs& jobs) {
    if (QStandardPaths::findExecutable("sbatch").isEmpty())
        throw std::runtime_error("sbatch was not found. The jobs are written: where Slurm is, run sh " +
                                 shellWord(jobs.submitScript));
    QProcess shell;
    // Not as an argument, which would have to be UTF-8.
    shell.start("sh", QStringList());
    shell.write(QByteArray::fromStdString("exec sh " + shellWord(jobs.submitScript) + "\n"));
    shell.closeWriteChannel();
    const bool done = shell.waitForFinished(-1) && shell.exitStatus() == QProcess::NormalExit && shell.exitCode() == 0;
    const std::string ids = shell.readAllStandardOutput().trimmed().toStdString();
    if (!done)
        throw std::runtime_error("sbatch failed: " + shell.readAllStandardError().trimmed().toStdString() +
                                 (ids.empty() ? "" : "\nSubmitted before that: " + replaced(ids, "\n", ", ")));
    return split(ids, '\n');
}

}  // namespace lobewise
