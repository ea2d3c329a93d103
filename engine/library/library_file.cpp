#include "engine/library/library_file.h"

#include <zlib.h>

#include "engine/io/files.h"
#include "engine/io/json_object.h"
#include "engine/io/project_file.h"
#include "engine/model/parameter_grid.h"
#include "engine/model/validation.h"
#include "engine/physics/physics_choice.h"

namespace lobewise {
namespace {

constexpr std::string_view magic = "LOBEWISE LIBRARY";
constexpr std::size_t wordBytes = 4;

std::string word(std::size_t value) {
    std::string bytes;
    for (std::size_t i = 0; i < wordBytes; ++i) bytes += static_cast<char>(value >> (8 * i));
    return bytes;
}

std::size_t wordAt(std::string_view bytes) {
    std::size_t value = 0;
    for (std::size_t i = 0; i < wordBytes; ++i)
        value |= static_cast<std::size_t>(static_cast<unsigned char>(bytes[i])) << (8 * i);
    return value;
}

std::size_t checksumOf(std::string_view bytes) {
    return static_cast<std::uint32_t>(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

/// Takes a sound chunk off the front, and returns what it holds.
std::optional<std::string_view> takeChunk(std::string_view& bytes) {
    if (bytes.size() < 2 * wordBytes || wordAt(bytes) > bytes.size() - 2 * wordBytes) return std::nullopt;
    const std::string_view body = bytes.substr(2 * wordBytes, wordAt(bytes));
    if (checksumOf(body) != wordAt(bytes.substr(wordBytes))) return std::nullopt;
    bytes.remove_prefix(2 * wordBytes + body.size());
    return body;
}

MapLibrary parseHeader(const std::string& text) {
    Json json = parseJson(text);
    LibraryPlan plan{.setup = parseProject(json.is_object() ? json.value("setup", Json()).dump() : "").value};
    Shard shard;
    std::vector<UnknownKey> unknown;
    JsonObject::read(json, {}, unknown, [&](JsonObject& header) {
        const auto count = [&](const std::string& key, Interval allowed) {
            const int value = header.integer(key);
            requireWithin(value, allowed, key);
            return value;
        };
        plan.solver = header.choice<SolverKind>("solver");
        plan.zeroOrderBelowRpm = header.number("zero_order_below_rpm");
        plan.grid = count("grid", {1, ParameterGrid::mostSamples});
        plan.speedsRpm = header.numbers("speeds_rpm");
        plan.blockSize = count("block_size", {1, ParameterGrid::mostSamples});
        shard.count = count("shards", {1, ParameterGrid::mostSamples});
        shard.index = count("shard", {0, static_cast<double>(shard.count - 1)});
    });
    for (const double speedRpm : plan.speedsRpm) requireWithin(speedRpm, limits::speedRpm, "speeds_rpm");
    if (plan.speedsRpm.empty() ||
        std::ranges::adjacent_find(plan.speedsRpm, std::greater_equal()) != plan.speedsRpm.end())
        throw InputError("speeds_rpm", translate("Engine", "must ascend"));
    validateModel(plan.setup);
    if (!physicsOf(plan.setup).chooses(plan.solver))
        throw InputError("solver", translate("Engine", "does not go with the process"));
    plan.samples = ParameterGrid(ParameterSpace(plan.setup), plan.grid).size();
    return {plan, shard};
}

MapLibrary parseLibrary(std::string_view bytes) {
    if (!bytes.starts_with(magic) || bytes.size() < magic.size() + wordBytes)
        throw InputError({}, translate("Engine", "is not a Lobewise map library"));
    const std::size_t size = bytes.size();
    const std::size_t format = wordAt(bytes.substr(magic.size()));
    if (format != libraryFormat)
        throw InputError(
            {}, translate("Engine", "has library format %1, from a newer Lobewise or damaged; this one reads format %2")
                    .arg(std::to_string(format))
                    .arg(libraryFormat));
    bytes.remove_prefix(magic.size() + wordBytes);
    const std::optional<std::string_view> header = takeChunk(bytes);
    if (!header) throw InputError({}, translate("Engine", "is damaged: its header fails its checksum"));
    MapLibrary library = parseHeader(std::string(*header));
    bytes.remove_prefix(appendChunks(bytes, library));
    if (!bytes.empty())
        throw InputError("byte " + std::to_string(size - bytes.size()),
                         translate("Engine", "is damaged or cut short: the maps from sample %1 on fail their checksum")
                             .arg(std::to_string(library.endSample())));
    if (!library.complete())
        throw InputError({}, translate("Engine", "is not finished: it ends before sample %1. Run the build again")
                                 .arg(std::to_string(library.endSample())));
    return library;
}

}  // namespace

std::string libraryHeader(const LibraryPlan& plan, const Shard& shard) {
    const Json header{{"setup", parseJson(formatProject(plan.setup))},
                      {"solver", nameOf(plan.solver)},
                      {"zero_order_below_rpm", plan.zeroOrderBelowRpm},
                      {"grid", plan.grid},
                      {"speeds_rpm", plan.speedsRpm},
                      {"block_size", plan.blockSize},
                      {"shard", shard.index},
                      {"shards", shard.count}};
    return std::string(magic) + word(libraryFormat) + libraryChunk(header.dump());
}

std::string libraryChunk(std::string_view packed) {
    return (word(packed.size()) + word(checksumOf(packed))).append(packed);
}

MapLibrary readLibrary(const std::string& path) {
    try {
        return parseLibrary(readFile(path, std::int64_t{1} << 30));
    } catch (const InputError& error) {
        throw error.inFile(path);
    }
}

LibraryPtr readLibraryFor(const Project& project, const std::string& path) {
    auto library = std::make_shared<const MapLibrary>(readLibrary(path));
    try {
        if (library->shard().count > 1)
            throw InputError({}, translate("Engine", "is only one of %1 shards; merge them first")
                                     .arg(std::to_string(library->shard().count)));
        library->plan().requireSetup(project);
    } catch (const InputError& error) {
        throw error.inFile(path);
    }
    return library;
}

std::size_t appendChunks(std::string_view bytes, MapLibrary& library) {
    std::size_t good = 0;
    const std::size_t size = bytes.size();
    // A file that was being written when the machine stopped can end in zeros, which pass for empty chunks.
    for (std::optional<std::string_view> body; (body = takeChunk(bytes)) && !body->empty() && library.append(*body);)
        good = size - bytes.size();
    return good;
}

void writeLibrary(const MapLibrary& library, const std::string& path) {
    std::string bytes = libraryHeader(library.plan(), library.shard());
    const std::size_t block = library.plan().blockSize;
    for (std::size_t first = library.firstSample(); first < library.endSample(); first = (first / block + 1) * block)
        bytes += libraryChunk(library.packed(first, std::min((first / block + 1) * block, library.endSample())));
    writeFileAtomically(path, bytes);
}

}  // namespace lobewise
