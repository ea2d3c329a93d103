#pragma once

#include <stdexcept>
#include <string>

#include "engine/base/message.h"

namespace lobewise {

/// How messages name an option of an engine function, such as "max_risk". By default that is "options.max_risk".
[[nodiscard]] std::string optionName(std::string_view option);
/// A front end says at its start what its users know them as.
void setOptionNaming(std::string (*naming)(std::string_view option));

/// Bad input: the one error type that users cause and can mend.
class InputError : public std::runtime_error {
public:
    /// `place` is a key such as "modes.0.frequency_hz", an option, or a line and column. It may be empty.
    InputError(const std::string& place, const Message& cause, const std::string& file = {})
        : std::runtime_error(prefix(file) + prefix(place) + cause.text()),
          m_file(file),
          m_place(place),
          m_cause(cause) {}

    [[nodiscard]] const std::string& place() const { return m_place; }
    [[nodiscard]] const Message& cause() const { return m_cause; }
    /// "file: place: ", without the parts that are not known.
    [[nodiscard]] std::string location() const { return prefix(m_file) + prefix(m_place); }

    /// The same error, naming `file` unless it names one already.
    [[nodiscard]] InputError inFile(const std::string& file) const {
        return {m_place, m_cause, m_file.empty() ? file : m_file};
    }

private:
    static std::string prefix(const std::string& part) { return part.empty() ? part : part + ": "; }

    std::string m_file;
    std::string m_place;
    Message m_cause;
};

}  // namespace lobewise
