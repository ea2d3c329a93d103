#include "app/cli/shop_commands.h"

#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/milling/cam_commands.h"
#include "app/cli/option_makers.h"
#include "app/cli/plot_file.h"
#include "app/cli/text_output.h"
#include "engine/io/book_sheet.h"
#include "engine/io/files.h"
#include "engine/io/moments.h"
#include "engine/io/project_file.h"
#include "engine/milling/io/cam/fusion_presets.h"
#include "engine/service/learn.h"
#include "engine/service/recall.h"
#include "engine/service/related_jobs.h"
#include "widgets/book/book_text.h"

namespace lobewise {
namespace {

std::string runRecall(const Request& request) {
    requireOutput(request, request.output);
    const Parsed<Project> recalled = solve(request, [&](Project project, const TaskControl& control) {
        for (const std::string& file : request.book.leftOut) {
            const auto job = std::ranges::find(project.memory.jobs, file, &RememberedJob::file);
            if (job == project.memory.jobs.end())
                throw InputError("--leave-out",
                                 translate("Engine", "%1 is none of the jobs that it learns from").arg(excerpt(file)));
            job->enabled = false;
        }
        return Parsed<Project>{withRememberedPriors(project, control), {}};
    });
    writeProject(recalled.value, request.output);
    const std::vector<UsedJob> related = usedJobsOf(recalled.value);
    if (request.json)
        return formatJson({{"file", request.output},
                           {"related", relatedJson(recalled.value, related)},
                           {"warnings", textsOf(recalled.warnings)}});
    return writtenOutput(request, {}) +
           (related.empty() ? "No job there is related.\n" : aligned(relatedRows(recalled.value, related)));
}

/// Throws an InputError at `option` if the shop has no job on it.
std::function<bool(const ShopJob&)> onMachine(const Shop& shop, const std::string& name, const char* option) {
    auto isOnIt = [key = machineKey(name)](const ShopJob& job) {
        return job.project.job() != nullptr && machineKey(job.project) == key;
    };
    if (std::ranges::none_of(shop.jobs, isOnIt))
        throw InputError(option, translate("Engine", "no job is on the machine %1").arg(excerpt(name)));
    return isOnIt;
}

void writeBook(const Request& request, const Shop& shop, Messages& warnings) {
    if (!request.cam.library.empty()) {
        const Parsed<std::string> copy =
            libraryWithPresets(readToolLibrary(request.cam.library).value, shop, request.output);
        writeFileAtomically(request.output, copy.value);
        append(warnings, copy.warnings);
    } else if (lowerAscii(request.output).ends_with(".pdf")) {
        writePrintout(request.figure, request.output, [&] { return BookText::cards(shop); });
    } else {
        writeFileAtomically(request.output, bookFile(shop, request.output));
    }
}

Json bookJson(const Shop& shop) {
    const Sheet sheet = bookSheet(shop);
    Json rows = Json::array();
    for (const std::vector<SheetCell>& cells : std::span(sheet).subspan(1)) {
        Json& row = rows.emplace_back(Json::object());
        for (std::size_t i = 0; i < cells.size(); ++i)
            row[std::get<std::string>(sheet.front()[i])] =
                cells[i] == SheetCell() ? Json() : std::visit([](const auto& value) { return Json(value); }, cells[i]);
    }
    return rows;
}

std::string bookText(const Shop& shop) {
    TextTable rows{BookText::header()};
    for (const ShopJob& job : shop.jobs) rows << BookText::cells(shop, job);
    return aligned(rows);
}

std::string runBook(const Request& request) {
    const std::string ending = lowerAscii(std::filesystem::path(request.output).extension().string());
    if (!request.cam.library.empty() && request.output.empty())
        throw InputError("--tool", translate("Engine", "needs %1").arg("-o"));
    if (!request.output.empty()) {
        if (request.cam.library.empty() && ending != ".xlsx" && ending != ".csv" && ending != ".pdf")
            throw InputError({}, translate("Engine", "must end in .xlsx, .csv or .pdf"), request.output);
        Request reading = request;
        reading.inputs = {request.cam.library};
        requireOutput(reading, request.output);
    }
    const ShopFolder folder = shopAt(request.input());
    for (const std::string& file : request.book.forgotten) folder.setForgotten(file, true);
    auto [shop, warnings] = folder.readWithCards();
    for (const std::string& name : request.book.rebuilt) {
        static_cast<void>(onMachine(shop, name, "--rebuilt"));
        folder.setRebuilt(machineKey(name), shop.rebuilt[machineKey(name)] = momentNow());
    }
    if (!request.book.machine.empty()) shop = shop.where(onMachine(shop, request.book.machine, "--machine"));
    if (!request.cam.search.empty())
        shop = shop.where([words = QString::fromStdString(request.cam.search)](const ShopJob& job) {
            return BookText::matches(job, words);
        });
    append(warnings, folder.completeCards(shop, cardOf, ProgressLine().control()));
    if (!request.output.empty()) writeBook(request, shop, warnings);
    warn(warnings);
    if (!request.output.empty()) return writtenOutput(request, warnings);
    return request.json ? formatJson({{"jobs", bookJson(shop)}, {"warnings", textsOf(warnings)}}) : bookText(shop);
}

}  // namespace

std::vector<CommandSpec> shopCommands() {
    const auto listed = [](std::vector<std::string> ShopRequest::* list) {
        return [list](Request& r) -> auto& { return (r.book.*list).emplace_back(); };
    };
    return {
        {{},
         "recall",
         "PROJECT",
         "Write a job with what it takes from the shop's other jobs",
         runRecall,
         {required(shopOption()),
          text("--leave-out", "FILE", "A job of the shop, as `related` names it; repeatable",
               listed(&ShopRequest::leftOut)),
          required(outputOption("The project with its memory"))}},
        {{},
         "book",
         "FOLDER",
         "List the shop's jobs with their production cuts",
         runBook,
         {text("--search", "WORDS", "Only those that have all of these",
               [](Request& r) -> auto& { return r.cam.search; }),
          text("--machine", "NAME", "Only those on this machine", [](Request& r) -> auto& { return r.book.machine; }),
          text("--forget", "FILE", "Mark this job of the folder, so that none learns from it; repeatable",
               listed(&ShopRequest::forgotten)),
          text("--rebuilt", "NAME", "Note that this machine has just been rebuilt; repeatable",
               listed(&ShopRequest::rebuilt)),
          toolLibraryOption("A Fusion library, whose copy gets all production cuts as presets"),
          outputOption("A spreadsheet (.xlsx, .csv), the cards (.pdf), or that copy")}}};
}

}  // namespace lobewise
