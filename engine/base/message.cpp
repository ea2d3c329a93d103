#include "engine/base/message.h"

#include "engine/base/number_text.h"

namespace lobewise {

Message Message::arg(std::string text) const {
    Message longer = *this;
    longer.m_arguments.push_back(std::move(text));
    return longer;
}

Message Message::arg(double number) const {
    return arg(formatNumber(number, 8));
}

std::string Message::fill(const std::string& pattern) const {
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const int index = pattern[i] == '%' && i + 1 < pattern.size() ? pattern[i + 1] - '1' : -1;
        if (index >= 0 && index < static_cast<int>(m_arguments.size())) {
            result += m_arguments[index];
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
