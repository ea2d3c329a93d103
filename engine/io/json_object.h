#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/io/json_text.h"
#include "engine/io/moments.h"
#include "engine/model/names.h"

namespace lobewise {

struct UnknownKey {
    std::string path;
    std::string likelyMeant;  ///< A known key of the same object that is spelt much alike, or empty.
};

/// Takes typed values out of a JSON object, and names the key when one is missing or of the wrong type.
/// What is left in the object afterwards is what this version does not know. A null counts as absent.
class JsonObject {
public:
    using Reader = std::function<void(JsonObject&)>;

    /// Lets `reader` take from `json`, and notes the keys that it leaves. Returns what rest() packs, or null.
    static Json read(Json& json, const std::string& path, std::vector<UnknownKey>& unknown, const Reader& reader);

    [[nodiscard]] std::string pathOf(const std::string& key) const { return m_path.empty() ? key : m_path + "." + key; }
    [[nodiscard]] bool has(const std::string& key);
    [[nodiscard]] bool holdsObject(const std::string& key) { return has(key) && m_json[key].is_object(); }
    /// Whether anything stands at a path such as "/job/tool". Asking does not make the key a known one.
    [[nodiscard]] bool holds(const std::string& pointer) const { return m_json.contains(Json::json_pointer(pointer)); }
    /// Takes a date in ISO 8601. Anything else stays, since it may be a script's own.
    std::optional<Moment> moment(const std::string& key);
    /// What has not been taken, here and in the objects that were, for restoreKeys(); empty if that is nothing.
    [[nodiscard]] std::string rest() const { return left().is_null() ? std::string() : left().dump(); }

    double number(const std::string& key);
    int integer(const std::string& key);
    bool flag(const std::string& key);
    std::string text(const std::string& key);
    std::vector<double> numbers(const std::string& key);
    /// One text stands for a list of itself.
    std::vector<std::string> texts(const std::string& key);
    /// A list of texts, joined by commas, or "none" for an empty one. One text stands for itself.
    std::string words(const std::string& key);
    std::optional<double> optionalNumber(const std::string& key);
    void object(const std::string& key, const Reader& reader);
    /// Refuses a list of more than `most` before it reads any.
    void eachObject(const std::string& key, std::size_t most, const Reader& reader);

    /// The index of one of `words`.
    std::size_t choiceOf(const std::string& key, std::span<const char* const> words);
    template <class Enum>
    Enum choice(const std::string& key) {
        return static_cast<Enum>(choiceOf(key, Names<Enum>::words));
    }

private:
    JsonObject(Json& json, std::string path, std::vector<UnknownKey>& unknown)
        : m_json(json), m_path(std::move(path)), m_unknown(unknown) {}

    [[nodiscard]] Json left() const;
    Json& required(const std::string& key);
    Json take(const std::string& key);
    [[nodiscard]] std::string spareKeyLike(const std::string& key) const;

    Json& m_json;
    std::string m_path;
    std::vector<UnknownKey>& m_unknown;
    std::vector<std::string> m_known;
    Json m_leftInside;  ///< By the key of each object that was taken.
};

/// Puts the keys of JsonObject::rest() back. Those of an inner object are dropped if that object is gone.
void restoreKeys(Json& json, const std::string& rest);

}  // namespace lobewise
