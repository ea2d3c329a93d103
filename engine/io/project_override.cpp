#include "engine/io/project_override.h"

#include <cmath>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"

namespace lobewise {
namespace {

Json valueFrom(const std::string& text, const std::string& key) {
    const bool wantsText = key == "name" || key == "note";
    if (wantsText && !(text.starts_with('"') && Json::accept(text))) return text;
    if (const std::optional<double> number = parseNumber(trimmed(text))) return *number;
    if (Json::accept(text) || text.starts_with('{') || text.starts_with('[')) return parseJson(text);
    if (!text.empty() && Json::accept("[" + text + "]")) return parseJson("[" + text + "]");
    return text;
}

Json& child(Json& parent, const std::string& key, const std::string& place) {
    if (parent.is_object() || parent.is_null()) return parent[key];
    if (!parent.is_array())
        throw InputError(place, translate("Engine", "%1 is under a single value, which has no keys").arg(excerpt(key)));
    const double index = parseNumber(key).value_or(-1);
    if (index < 0 || index != std::round(index) || index >= static_cast<double>(parent.size()))
        throw InputError(place, translate("Engine", "%1 is no entry of a list of %2, counted from 0")
                                    .arg(excerpt(key))
                                    .arg(std::to_string(parent.size())));
    return parent[static_cast<std::size_t>(index)];
}

}  // namespace

std::string applyOverride(Json& project, const std::string& assignment) {
    const std::size_t equals = assignment.find('=');
    std::string path(trimmed(std::string_view(assignment).substr(0, equals)));
    const std::vector<std::string> keys = split(path, '.');
    constexpr std::size_t deepestKey = 4;
    if (equals == std::string::npos || keys.size() > deepestKey || std::ranges::any_of(keys, &std::string::empty))
        throw InputError(
            optionName("set"),
            translate("Engine", "must be PATH=VALUE, such as tool.teeth=3, not %1").arg(excerpt(assignment)));

    Json* target = &project;
    for (const std::string& key : keys) target = &child(*target, key, optionName("set") + " " + path);
    try {
        *target = valueFrom(assignment.substr(equals + 1), keys.back());
    } catch (const InputError& error) {
        throw InputError(optionName("set") + " " + path, error.cause());
    }
    return path;
}

}  // namespace lobewise
