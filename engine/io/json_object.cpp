#include "engine/io/json_object.h"

#include "engine/model/validation.h"

#include <cmath>
#include <numeric>
#include "engine/base/text.h"

namespace lobewise {
namespace {

std::size_t editDistance(const std::string& a, const std::string& b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char c : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j)
            diagonal =
                std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (c == b[j - 1] ? 0 : 1)}));
    }
    return row.back();
}

/// A slip of a letter or two, or the key without its unit.
bool speltAlike(const std::string& typed, const std::string& known) {
    const std::string lower = lowerAscii(typed);
    return known.starts_with(lower + "_") || editDistance(lower, known) <= (known.size() > 8 ? 2 : 1);
}

[[noreturn]] void refuse(const std::string& path, const Message& expected, const Json& found) {
    throw InputError(path, expected.arg(found.is_string() ? excerpt(found.get<std::string>())
                                                          : found.dump(-1, ' ', true).substr(0, 60)));
}

double numberFrom(const Json& value, const std::string& path) {
    if (!value.is_number()) refuse(path, translate("Engine", "must be a number, not %1"), value);
    return value;
}

void restore(Json& json, const Json& left) {
    for (const auto& item : left["keys"].items()) json.emplace(item.key(), Json(item.value()));
    for (const auto& item : left["inside"].items()) {
        if (item.value()["foreign"]) json.emplace(item.key(), Json::object());
        if (json.contains(item.key()) && json[item.key()].is_object()) restore(json[item.key()], item.value());
    }
}

}  // namespace

Json JsonObject::read(Json& json, const std::string& path, std::vector<UnknownKey>& unknown, const Reader& reader) {
    if (!json.is_object()) refuse(path, translate("Engine", "must be an object in { }, not %1"), json);
    JsonObject object(json, path, unknown);
    reader(object);
    for (const auto& item : json.items()) {
        if (std::ranges::find(object.m_known, item.key()) != object.m_known.end()) continue;
        const auto alike = std::ranges::find_if(
            object.m_known, [&](const std::string& known) { return speltAlike(item.key(), known); });
        unknown.push_back({object.pathOf(item.key()), alike == object.m_known.end() ? "" : *alike});
    }
    return object.left();
}

Json JsonObject::left() const {
    return m_json.empty() && m_leftInside.empty() ? Json() : Json{{"keys", m_json}, {"inside", m_leftInside}};
}

bool JsonObject::has(const std::string& key) {
    m_known.push_back(key);
    if (m_json.contains(key) && m_json[key].is_null()) m_json.erase(key);
    return m_json.contains(key);
}

std::string JsonObject::spareKeyLike(const std::string& key) const {
    for (const auto& item : m_json.items()) {
        if (speltAlike(item.key(), key)) return item.key();
    }
    return {};
}

Json& JsonObject::required(const std::string& key) {
    if (has(key)) return m_json[key];
    const std::string spare = spareKeyLike(key);
    throw InputError(pathOf(key),
                     spare.empty() ? translate("Engine", "is missing")
                                   : translate("Engine", "is missing; is %1 a misspelling of it?").arg(excerpt(spare)));
}

Json JsonObject::take(const std::string& key) {
    Json value = std::move(required(key));
    m_json.erase(key);
    return value;
}

double JsonObject::number(const std::string& key) {
    return numberFrom(take(key), pathOf(key));
}

int JsonObject::integer(const std::string& key) {
    const double value = number(key);
    if (value != std::round(value) || std::abs(value) > 1e9)
        refuse(pathOf(key), translate("Engine", "must be a whole number below a billion, not %1"), value);
    return static_cast<int>(value);
}

bool JsonObject::flag(const std::string& key) {
    const Json value = take(key);
    if (!value.is_boolean()) refuse(pathOf(key), translate("Engine", "must be true or false, not %1"), value);
    return value;
}

std::string JsonObject::text(const std::string& key) {
    const Json value = take(key);
    if (!value.is_string()) refuse(pathOf(key), translate("Engine", "must be text in quotes, not %1"), value);
    return value;
}

std::vector<std::string> JsonObject::texts(const std::string& key) {
    const Json value = take(key);
    std::vector<std::string> all;
    for (const Json& item : value.is_array() ? value : Json::array({value})) {
        if (!item.is_string()) refuse(pathOf(key), translate("Engine", "must be text in quotes, not %1"), item);
        all.push_back(item);
    }
    return all;
}

std::string JsonObject::words(const std::string& key) {
    const std::vector<std::string> all = texts(key);
    return all.empty() ? "none" : join(all, ",");
}

std::vector<double> JsonObject::numbers(const std::string& key) {
    const Json list = take(key);
    if (!list.is_array()) refuse(pathOf(key), translate("Engine", "must be a list in [ ], not %1"), list);
    std::vector<double> values;
    for (const Json& item : list) values.push_back(numberFrom(item, pathOf(key + "." + std::to_string(values.size()))));
    return values;
}

std::optional<Moment> JsonObject::moment(const std::string& key) {
    std::optional<Moment> read = has(key) && m_json[key].is_string() ? parseMoment(m_json[key]) : std::nullopt;
    if (read) m_json.erase(key);
    return read;
}

std::optional<double> JsonObject::optionalNumber(const std::string& key) {
    return has(key) ? std::optional(number(key)) : std::nullopt;
}

void JsonObject::object(const std::string& key, const Reader& reader) {
    Json child = take(key);
    const std::size_t keys = child.size();
    Json inside = read(child, pathOf(key), m_unknown, reader);
    if (inside.is_null()) return;
    // With no known key in it, the writer will not make this object itself.
    inside["foreign"] = child.size() == keys;
    m_leftInside[key] = std::move(inside);
}

void JsonObject::eachObject(const std::string& key, std::size_t most, const Reader& reader) {
    Json list = take(key);
    if (!list.is_array()) refuse(pathOf(key), translate("Engine", "must be a list in [ ], not %1"), list);
    requireAtMost(list.size(), most, pathOf(key));
    for (std::size_t i = 0; i < list.size(); ++i)
        read(list[i], pathOf(key + "." + std::to_string(i)), m_unknown, reader);
}

void restoreKeys(Json& json, const std::string& rest) {
    if (!rest.empty()) restore(json, Json::parse(rest));
}

std::size_t JsonObject::choiceOf(const std::string& key, std::span<const char* const> words) {
    const std::string word = text(key);
    const auto found = std::ranges::find(words, lowerAscii(trimmed(word)));
    if (found != words.end()) return found - words.begin();
    throw InputError(pathOf(key), translate("Engine", "must be one of %1, not %2")
                                      .arg(join({words.begin(), words.end()}, ", "))
                                      .arg(excerpt(word)));
}

}  // namespace lobewise
