#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace lobewise {

/// How numbers are put into a message.
struct NumberStyle {
    char decimalMark = '.';
    bool inches = false;
};

/// Text for people. The pattern stays apart from its arguments so that a front end can translate it.
class Message {
public:
    // These are compiled once, and not in every unit that has a message.
    Message();
    explicit Message(const char* pattern);
    Message(const Message& other);
    Message(Message&& other) noexcept;
    Message& operator=(const Message& other);
    Message& operator=(Message&& other) noexcept;
    ~Message();

    /// Each call fills the next of %1 to %9.
    [[nodiscard]] Message arg(std::string text) const;
    [[nodiscard]] Message arg(double number) const;
    /// With its unit, which is the reader's.
    [[nodiscard]] Message length(double mm) const;

    /// Words that are translated too.
    [[nodiscard]] Message inner(const Message& words) const;
    /// Marks a warning as one for the machinist too: as it is, or with the same arguments in the words of `plain`.
    [[nodiscard]] Message forShop() const { return forShop(*this); }
    [[nodiscard]] Message forShop(const Message& plain) const;
    /// Nothing for a warning that only an engineer can act on.
    [[nodiscard]] std::optional<Message> inShopWords() const;

    [[nodiscard]] const char* pattern() const { return m_pattern; }
    [[nodiscard]] std::string text() const { return fill(m_pattern); }
    /// Puts the arguments into a translation of the pattern. Arguments are never searched for further marks.
    [[nodiscard]] std::string fill(const std::string& pattern, const NumberStyle& style = {},
                                   std::string (*translated)(const char*) = nullptr) const;

private:
    struct Length {
        double mm;
    };

    const char* m_pattern = "";
    const char* m_shopPattern = nullptr;
    std::vector<std::variant<std::string, double, Length, std::shared_ptr<const Message>>> m_arguments;
};

using Messages = std::vector<Message>;

[[nodiscard]] std::vector<std::string> textsOf(const Messages& messages);
void append(Messages& messages, const Messages& more);

/// What a reader understood, and what the user should know about the rest.
template <class T>
struct Parsed {
    T value;
    Messages warnings;
};

/// Marks a literal for lupdate, which knows this name and signature. The context is always "Engine".
inline Message translate(const char* /*context*/, const char* pattern) {
    return Message(pattern);
}

}  // namespace lobewise
