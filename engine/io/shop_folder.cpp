#include "engine/io/shop_folder.h"

#include <sys/stat.h>
#include <filesystem>
#include "engine/base/parallel.h"
#include "engine/io/fields_json.h"
#include "engine/io/files.h"
#include "engine/io/project_file.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

namespace fs = std::filesystem;

constexpr const char* rebuiltRecord = "rebuilt.json";

Message passedOver(const InputError& error) {
    return translate("Engine", "Passed over: %1").arg(error.what());
}

void makeFolderOf(const std::string& path) {
    std::error_code toldByWriting;
    fs::create_directories(fs::path(path).parent_path(), toldByWriting);
}

CardCut readCardCut(JsonObject& json) {
    return {{{json.number("speed_rpm"), json.number("depth_mm")},
             {json.choice<MillingDirection>("direction"), json.number("radial_depth_mm"),
              json.number("feed_per_tooth_mm")}},
            json.has("kind") ? std::optional(json.choice<PassKind>("kind")) : std::nullopt,
            json.number("p_stable"),
            readInterval(json, "speed_window_rpm")};
}

Json cardCutJson(const CardCut& cut) {
    return {{"speed_rpm", cut.speedRpm},
            {"depth_mm", cut.depthMm},
            {"direction", nameOf(cut.engagement.direction)},
            {"radial_depth_mm", cut.engagement.radialDepthMm},
            {"feed_per_tooth_mm", cut.engagement.feedPerToothMm},
            {"kind", cut.kind ? Json(nameOf(*cut.kind)) : Json()},
            {"p_stable", cut.pStable},
            {"speed_window_rpm", {cut.speedWindowRpm.low, cut.speedWindowRpm.high}}};
}

/// Runs `read` on the object that a text holds.
void readObject(const std::string& text, const JsonObject::Reader& read) {
    Json json = parseJson(text);
    std::vector<UnknownKey> unknown;
    JsonObject::read(json, {}, unknown, read);
}

}  // namespace

std::string ShopFolder::fileAt(const std::string& path) const {
    std::error_code missing;
    const fs::path file = fs::relative(path, m_path, missing);
    return path.empty() || file.empty() || *file.begin() == ".." ? std::string() : file.string();
}

std::vector<std::string> ShopFolder::projectFiles(Messages& warnings) const {
    std::vector<std::string> files;
    std::error_code error;
    fs::recursive_directory_iterator entry(m_path, fs::directory_options::skip_permission_denied, error);
    if (error == std::errc::no_such_file_or_directory) return files;
    for (; !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
        const std::string name = entry->path().filename();
        if (name.starts_with('.'))
            entry.disable_recursion_pending();
        else if (std::error_code gone; lowerAscii(name).ends_with(".lobewise") && !entry->is_directory(gone))
            files.push_back(entry->path().lexically_relative(m_path));
        if (files.size() > Shop::mostJobs)
            throw InputError({}, translate("Engine", "holds more than %1 projects").arg(std::to_string(Shop::mostJobs)),
                             m_path);
    }
    if (error)
        warnings.push_back(passedOver({{}, translate("Engine", "cannot be read: %1").arg(error.message()), m_path}));
    std::ranges::sort(files);
    return files;
}

Parsed<Shop> ShopFolder::read(const TaskControl& control) const {
    Parsed<Shop> shop;
    const std::vector<std::string> files = projectFiles(shop.warnings);
    std::vector<std::optional<ShopJob>> jobs(files.size());
    std::vector<std::optional<Message>> faults(files.size());
    parallelFor(files.size(), control, [&](std::size_t i) {
        const std::string path = pathOf(files[i]);
        try {
            struct stat status{};
            if (::stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode))
                throw InputError({}, translate("Engine", "is no ordinary file"));
            const std::string bytes = readFile(path, mostTextBytes);
            jobs[i] = {files[i], momentAt(status.st_mtime), parseOutline(textOfFile(bytes).value), digestOf(bytes)};
            if ((status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0)
                faults[i] = translate("Engine", "%1 is read-only: it teaches other jobs, and nothing is written to it.")
                                .arg(path);
        } catch (const InputError& error) {
            faults[i] = passedOver(error.inFile(path));
        }
    });
    for (std::size_t i = 0; i < files.size(); ++i) {
        if (jobs[i]) shop.value.jobs.push_back(std::move(*jobs[i]));
        if (faults[i]) shop.warnings.push_back(*faults[i]);
    }
    shop.value.sort();
    try {
        const Json rebuilt = record(rebuiltRecord);
        for (const auto& [machine, text] : rebuilt.items()) {
            const std::optional<Moment> date = text.is_string() ? parseMoment(text) : std::nullopt;
            if (!date)
                throw InputError(machine, translate("Engine", "must be a date such as 2026-03-31"),
                                 recordPath(rebuiltRecord));
            shop.value.rebuilt[machineKey(machine)] = *date;
        }
    } catch (const InputError& error) {
        shop.warnings.push_back(passedOver(error));
    }
    return shop;
}

Parsed<Shop> ShopFolder::readWithCards(const TaskControl& control) const {
    Parsed<Shop> shop = read(control);
    std::vector<ShopJob>& jobs = shop.value.jobs;
    parallelForSmall(jobs.size(), [&](std::size_t i) { jobs[i].card = cachedCard(jobs[i].digest); });
    return shop;
}

std::optional<JobCard> ShopFolder::cachedCard(const std::string& digest) const {
    if (std::error_code missing; !fs::is_regular_file(cachePath(digest), missing)) return std::nullopt;
    try {
        JobCard card;
        readObject(readFile(cachePath(digest), 1 << 20), [&](JsonObject& json) {
            json.eachObject("cuts", 3, [&](JsonObject& cut) { card.cuts.push_back(readCardCut(cut)); });
            card.stopped = json.flag("stop");
            card.inches = json.flag("inches");
        });
        return card;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void ShopFolder::cacheCard(const std::string& digest, const JobCard& card) const {
    Json json{{"cuts", Json::array()}, {"stop", card.stopped}, {"inches", card.inches}};
    for (const CardCut& cut : card.cuts) json["cuts"].push_back(cardCutJson(cut));
    try {
        makeFolderOf(cachePath(digest));
        writeFileAtomically(cachePath(digest), formatJson(json));
    } catch (const InputError&) {
        return;  // It is then worked out again.
    }
}

Messages ShopFolder::completeCards(Shop& shop, const std::function<JobCard(const Project&, const TaskControl&)>& work,
                                   const TaskControl& control, const std::function<void(const ShopJob&)>& done) const {
    std::vector<ShopJob*> due;
    for (ShopJob& job : shop.jobs) {
        if (shop.lacksCard(job)) due.push_back(&job);
    }
    Messages warnings;
    for (std::size_t i = 0; i < due.size(); ++i) {
        ShopJob& job = *due[i];
        try {
            const std::string bytes = readFile(pathOf(job.file), mostTextBytes);
            const std::string digest = digestOf(bytes);
            // A copy, or another program, may have it by now.
            job.card = cachedCard(digest);
            if (!job.card)
                cacheCard(digest, job.card.emplace(work(parseProject(textOfFile(bytes).value).value, control.quiet())));
            if (done) done(job);
        } catch (const InputError& error) {
            warnings.push_back(passedOver(error.inFile(pathOf(job.file))));
        }
        control.report(static_cast<double>(i + 1) / static_cast<double>(due.size()));
    }
    return warnings;
}

void ShopFolder::setForgotten(const std::string& file, bool forgotten) const {
    whileLocked(pathOf(file), [&] {
        Project project = readProject(pathOf(file)).value;
        project.forgotten = forgotten;
        writeProject(project, pathOf(file));
    });
}

void ShopFolder::setRebuilt(const std::string& machineKey, const std::optional<Moment>& date) const {
    changeRecord(rebuiltRecord, [&](Json& json) {
        if (date)
            json[machineKey] = date->text;
        else
            json.erase(machineKey);
    });
}

Json ShopFolder::record(const std::string& name) const {
    const std::string path = recordPath(name);
    if (std::error_code missing; !fs::exists(path, missing)) return Json::object();
    return inFile(path, [&] {
        Json json = parseJson(readTextFile(path).value);
        if (!json.is_object())
            throw InputError({}, translate("Engine", "must be an object in { }, not %1").arg(json.type_name()));
        return json;
    });
}

void ShopFolder::changeRecord(const std::string& name, const std::function<void(Json&)>& change) const {
    rewriteRecord(name, [&] {
        Json json = record(name);
        change(json);
        return formatJson(json);
    });
}

void ShopFolder::rewriteRecord(const std::string& name, const std::function<std::string()>& contents) const {
    makeFolderOf(recordPath(name));
    whileLocked(recordPath(name), [&] { writeFileAtomically(recordPath(name), contents()); });
}

}  // namespace lobewise
