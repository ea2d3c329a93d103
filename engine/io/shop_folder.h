#pragma once

#include "engine/io/json_text.h"
#include "engine/results/shop.h"

namespace lobewise {

/// A folder of project files, which several programs may use at once. It need not exist before something is written.
/// Each change replaces one file whole, under a lock. Failures are InputErrors that name the file.
class ShopFolder {
public:
    explicit ShopFolder(std::string path) : m_path(std::move(path)) {}

    [[nodiscard]] const std::string& path() const { return m_path; }
    [[nodiscard]] std::string pathOf(const std::string& file) const { return m_path + "/" + file; }
    /// The reverse. Empty for a file that lies elsewhere.
    [[nodiscard]] std::string fileAt(const std::string& path) const;

    /// All projects in it and in its subfolders, but for hidden ones. A file that cannot be used is named in a warning.
    [[nodiscard]] Parsed<Shop> read(const TaskControl& control = {}) const;
    /// The same with the cards that the cache has.
    [[nodiscard]] Parsed<Shop> readWithCards(const TaskControl& control = {}) const;

    // The cache has a file for each card, by the digest of its project. What is wrong with it is no error.
    [[nodiscard]] std::optional<JobCard> cachedCard(const std::string& digest) const;
    void cacheCard(const std::string& digest, const JobCard& card) const;

    /// Gives each job that lacks a card the one that `work` finds for its whole project, and caches it. A job for which
    /// that fails is named in a warning.
    [[nodiscard]] Messages completeCards(Shop& shop,
                                         const std::function<JobCard(const Project&, const TaskControl&)>& work,
                                         const TaskControl& control,
                                         const std::function<void(const ShopJob&)>& done = {}) const;

    void setForgotten(const std::string& file, bool forgotten) const;
    /// With no date, it takes that back.
    void setRebuilt(const std::string& machineKey, const std::optional<Moment>& date) const;

    // What the shop keeps beside its projects, such as "tools.json".
    [[nodiscard]] std::string recordPath(const std::string& name) const { return pathOf("Presets/" + name); }
    /// An empty object if there is none.
    [[nodiscard]] Json record(const std::string& name) const;
    void changeRecord(const std::string& name, const std::function<void(Json&)>& change) const;
    /// For one that is no JSON: `contents` may read the old file, and gives the new one.
    void rewriteRecord(const std::string& name, const std::function<std::string()>& contents) const;

private:
    [[nodiscard]] std::vector<std::string> projectFiles(Messages& warnings) const;
    [[nodiscard]] std::string cachePath(const std::string& digest) const {
        return pathOf(".cache/" LOBEWISE_VERSION "-" + digest + ".json");
    }

    std::string m_path;
};

}  // namespace lobewise
