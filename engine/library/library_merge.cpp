#include "engine/library/library_merge.h"

#include <algorithm>
#include <map>

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/library/library_file.h"

namespace lobewise {
namespace {

struct Piece {
    std::string path;
    MapLibrary library;

    [[nodiscard]] bool belongsWith(const Piece& other) const {
        return library.plan() == other.library.plan() && library.shard().count == other.library.shard().count;
    }
};

/// The first piece of the library that most of them belong to.
const Piece& majorityOf(const std::vector<Piece>& pieces) {
    std::vector<std::pair<const Piece*, int>> votes;
    for (const Piece& piece : pieces) {
        const auto found =
            std::ranges::find_if(votes, [&](const auto& vote) { return vote.first->belongsWith(piece); });
        ++(found == votes.end() ? votes.emplace_back(&piece, 0) : *found).second;
    }
    return *std::ranges::max(votes, {}, &std::pair<const Piece*, int>::second).first;
}

Message missingFrom(const std::map<std::size_t, const Piece*>& present, std::size_t count) {
    constexpr std::size_t mostNamed = 100;
    std::vector<std::string> names;
    for (std::size_t index = 0; index < count && names.size() <= mostNamed; ++index) {
        if (!present.contains(index))
            names.push_back(names.size() < mostNamed ? std::to_string(index) + "/" + std::to_string(count) : "...");
    }
    return translate("Engine", "missing: shard %1").arg(join(names, ", "));
}

}  // namespace

MapLibrary mergeShards(const std::vector<std::string>& paths) {
    std::vector<std::string> faults;
    std::vector<Piece> pieces;
    for (const std::string& path : paths) {
        try {
            pieces.push_back({path, readLibrary(path)});
        } catch (const InputError& error) {
            faults.emplace_back(error.what());
        }
    }
    const auto refusal = [&] {
        return InputError({},
                          translate("Engine", "the shards do not make one library:\n  %1").arg(join(faults, "\n  ")));
    };
    if (pieces.empty()) throw refusal();

    const Piece& model = majorityOf(pieces);
    const std::size_t count = model.library.shard().count;
    std::map<std::size_t, const Piece*> present;
    for (const Piece& piece : pieces) {
        const std::size_t index = piece.library.shard().index;
        if (!piece.belongsWith(model))
            faults.push_back(
                translate("Engine", "foreign: %1 differs from %2 in set-up, grid, speeds, solver or number of shards")
                    .arg(piece.path)
                    .arg(model.path)
                    .text());
        else if (const auto [earlier, added] = present.try_emplace(index, &piece); !added)
            faults.push_back(translate("Engine", "repeated: shard %1/%2 is in both %3 and %4")
                                 .arg(std::to_string(index))
                                 .arg(std::to_string(count))
                                 .arg(earlier->second->path)
                                 .arg(piece.path)
                                 .text());
    }
    if (present.size() < count) faults.push_back(missingFrom(present, count).text());
    if (!faults.empty()) throw refusal();

    MapLibrary merged(model.library.plan(), {});
    for (const auto& [index, piece] : present) {
        if (!merged.append(piece->library.packed(piece->library.firstSample(), piece->library.endSample())))
            throw std::logic_error("a shard does not fit its library");
    }
    return merged;
}

}  // namespace lobewise
