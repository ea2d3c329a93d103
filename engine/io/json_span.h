#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/base/task_control.h"

namespace lobewise {

/// One value of a JSON text, by its place there. It is for files too large to build in memory, and for changes that
/// must leave every other byte alone. It is empty where there is no such value.
class JsonSpan {
public:
    JsonSpan() = default;
    /// The whole of a text, which must outlive it. Throws an InputError as parseJson() does.
    [[nodiscard]] static JsonSpan checked(const std::string& text, const TaskControl& control = {});

    [[nodiscard]] std::string_view source() const { return m_source; }
    [[nodiscard]] bool isObject() const { return m_source.starts_with('{'); }
    [[nodiscard]] bool isList() const { return m_source.starts_with('['); }
    /// A string without its escapes, and any other value as it is written. Null gives nothing.
    [[nodiscard]] std::string text() const;

    /// Visits the items of a list.
    void eachItem(const std::function<void(const JsonSpan&)>& visit) const;

private:
    friend class JsonMembers;

    explicit JsonSpan(std::string_view source) : m_source(source) {}
    /// The value that `rest` starts with after any separators, which then leaves `rest`.
    static JsonSpan takeFrom(std::string_view& rest);

    std::string_view m_source;
};

/// The members of an object. Any other value has none.
class JsonMembers {
public:
    explicit JsonMembers(const JsonSpan& object);

    /// Whatever the case of the key.
    [[nodiscard]] JsonSpan operator[](std::string_view key) const;

private:
    std::vector<std::pair<std::string, JsonSpan>> m_members;
};

}  // namespace lobewise
