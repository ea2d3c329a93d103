#include "engine/io/json_text.h"

#include <cmath>
#include <set>

#include "engine/base/input_error.h"
#include "engine/base/text.h"

namespace lobewise {
namespace {

/// Reads the text once without building it, to refuse what the library would take silently or slowly.
class Checker : public nlohmann::json_sax<Json> {
public:
    Checker(const std::string& text, std::size_t mostValues, TaskControl control)
        : m_text(text), m_mostValues(mostValues), m_control(std::move(control)) {}

    bool null() override { return item(); }
    bool boolean(bool /*value*/) override { return item(); }
    bool number_integer(number_integer_t /*value*/) override { return item(); }
    bool number_unsigned(number_unsigned_t /*value*/) override { return item(); }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return item(); }
    bool string(string_t& /*value*/) override { return item(); }
    bool binary(binary_t& /*value*/) override { return item(); }
    bool start_object(std::size_t /*size*/) override { return open(false); }
    bool start_array(std::size_t /*size*/) override { return open(true); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        constexpr std::size_t mostKeys = 1000;
        Level& level = m_levels.back();
        level.place = name;
        if (!level.keys.insert(name).second)
            throw InputError(path(), translate("Engine", "stands twice, so it is not clear which value is meant"));
        if (level.keys.size() > mostKeys)
            throw InputError(path(), translate("Engine", "more than %1 keys in one object").arg(mostKeys));
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/, const Json::exception& error) override {
        const std::string_view read = std::string_view(m_text).substr(0, position > 0 ? position - 1 : 0);
        const std::size_t lineStart = read.rfind('\n') + 1;
        const std::string place = "line " + std::to_string(std::ranges::count(read, '\n') + 1) + ", column " +
                                  std::to_string(read.size() - lineStart + 1);
        std::string cause = error.what();
        const std::size_t dash = cause.find(" - ");
        cause.erase(0, dash == std::string::npos ? cause.find("] ") + 2 : dash + 3);
        cause = cause.substr(0, std::min<std::size_t>(cause.find("; last read"), 200));
        throw InputError(place, translate("Engine", "not valid JSON: %1").arg(cause));
    }

private:
    struct Level {
        bool list = false;
        int items = 0;
        std::string place;
        std::set<std::string> keys;
    };

    bool item() {
        if (!m_levels.empty() && m_levels.back().list) m_levels.back().place = std::to_string(m_levels.back().items++);
        if (++m_values > m_mostValues)
            throw InputError(path(), translate("Engine", "is past the limit of %1 values in one file")
                                         .arg(static_cast<double>(m_mostValues)));
        if (m_values % 4096 == 0) m_control.throwIfCancelled();
        return true;
    }

    bool open(bool list) {
        constexpr std::size_t mostLevels = 32;
        item();
        if (m_levels.size() == mostLevels)
            throw InputError(path(), translate("Engine", "is nested more than %1 deep").arg(mostLevels));
        m_levels.emplace_back().list = list;
        return true;
    }

    bool close() {
        m_levels.pop_back();
        return true;
    }

    [[nodiscard]] std::string path() const {
        std::vector<std::string> places;
        places.reserve(m_levels.size());
        for (const Level& level : m_levels) places.push_back(level.place);
        return join(places, ".");
    }

    const std::string& m_text;
    std::size_t m_mostValues;
    TaskControl m_control;
    std::vector<Level> m_levels;
    std::size_t m_values = 0;
};

/// `openLevels` levels get a line for each item, if they hold objects; the rest stays on one line.
std::string format(const Json& value, int openLevels, const std::string& indent) {
    if (value.is_number_float()) {
        const double number = value;
        if (number == std::round(number) && std::abs(number) < 1e15) return std::to_string(std::llround(number));
    }
    if (!value.is_structured() || value.empty()) return value.dump(-1, ' ', false, Json::error_handler_t::replace);

    const bool open = openLevels > 0 && (indent.empty() || std::ranges::any_of(value, &Json::is_object));
    const std::string inner = indent + "  ";
    std::vector<std::string> items;
    for (const auto& item : value.items())
        items.push_back((value.is_object() ? format(item.key(), 0, {}) + ": " : "") +
                        format(item.value(), openLevels - 1, inner));
    const std::string body = open ? "\n" + inner + join(items, ",\n" + inner) + "\n" + indent : join(items, ", ");
    return value.is_object() ? "{" + body + "}" : "[" + body + "]";
}

}  // namespace

void requireJson(const std::string& text, std::size_t mostValues, const TaskControl& control) {
    Checker checker(text, mostValues, control);
    Json::sax_parse(text, &checker);
}

Json parseJson(const std::string& text) {
    requireJson(text, 2000000, {});
    return Json::parse(text);
}

std::string formatJson(const Json& object) {
    return format(object, 2, {}) + "\n";
}

}  // namespace lobewise
