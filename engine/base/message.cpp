#include "engine/base/message.h"

#include "engine/base/number_text.h"
#include "engine/base/text.h"

namespace lobewise {

Message::Message() = default;
Message::Message(const char* pattern) : m_pattern(pattern) {}
Message::Message(const Message& other) = default;
Message::Message(Message&& other) noexcept = default;
Message& Message::operator=(const Message& other) = default;
Message& Message::operator=(Message&& other) noexcept = default;
Message::~Message() = default;

Message Message::arg(std::string text) const {
    Message longer = *this;
    longer.m_arguments.emplace_back(std::move(text));
    return longer;
}

Message Message::arg(double number) const {
    Message longer = *this;
    longer.m_arguments.emplace_back(number);
    return longer;
}

Message Message::length(double mm) const {
    Message longer = *this;
    longer.m_arguments.emplace_back(Length{mm});
    return longer;
}

Message Message::inner(const Message& words) const {
    Message longer = *this;
    longer.m_arguments.emplace_back(std::make_shared<const Message>(words));
    return longer;
}

Message Message::forShop(const Message& plain) const {
    Message marked = *this;
    marked.m_shopPattern = plain.m_pattern;
    return marked;
}

std::optional<Message> Message::inShopWords() const {
    if (m_shopPattern == nullptr) return std::nullopt;
    Message plain = *this;
    plain.m_pattern = m_shopPattern;
    return plain;
}

std::string Message::fill(const std::string& pattern, const NumberStyle& style,
                          std::string (*translated)(const char*)) const {
    const auto number = [&](double value, int digits) {
        return replaced(formatNumber(value, digits), ".", {&style.decimalMark, 1});
    };
    const auto textOf = [&](const auto& argument) {
        if (const auto* text = std::get_if<std::string>(&argument)) return *text;
        if (const auto* value = std::get_if<double>(&argument)) return number(*value, 8);
        if (const auto* words = std::get_if<std::shared_ptr<const Message>>(&argument))
            return (*words)->fill(translated != nullptr ? translated((*words)->m_pattern) : (*words)->m_pattern, style,
                                  translated);
        const double mm = std::get<Length>(argument).mm;
        return style.inches ? number(mm / 25.4, 4) + " in" : number(mm, 8) + " mm";
    };
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const int index = pattern[i] == '%' && i + 1 < pattern.size() ? pattern[i + 1] - '1' : -1;
        if (index >= 0 && index < std::ssize(m_arguments)) {
            result += textOf(m_arguments[index]);
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

std::vector<std::string> textsOf(const Messages& messages) {
    std::vector<std::string> texts;
    texts.reserve(messages.size());
    for (const Message& message : messages) texts.push_back(message.text());
    return texts;
}

void append(Messages& messages, const Messages& more) {
    messages.insert(messages.end(), more.begin(), more.end());
}

}  // namespace lobewise
