#pragma once

#include "engine/base/text.h"
#include "engine/io/typed_number.h"
#include "widgets/editors/property.h"
#include "widgets/wording.h"

#include <QRegularExpression>

namespace lobewise {

// These make a Property of a member of the project.
namespace makers {

inline QString textOf(double value) {
    return Wording::number(value);
}

inline QString textOf(const std::string& text) {
    return QString::fromStdString(text);
}

inline QString textOf(const std::vector<double>& values) {
    QStringList parts;
    for (const double value : values) parts << textOf(value);
    return parts.join("; ");
}

template <class T>
QString textOf(const std::optional<T>& value) {
    return value ? textOf(*value) : QString();
}

inline void read(const std::string& text, double& value) {
    value = ShownUnits::read(textOf(text));
}

inline void read(const std::string& text, int& value) {
    value = readTypedInteger(text);
}

inline void read(const std::string& text, std::string& value) {
    value = text;
}

inline void read(const std::string& text, std::vector<double>& values) {
    values = readTypedList(text);
}

template <class T>
void read(const std::string& text, std::optional<T>& value) {
    if (trimmed(text).empty())
        value.reset();
    else
        read(text, value.emplace());
}

/// `member` leads from a project, constant or not, and a row to the value.
template <class Member>
Property plain(const QString& label, const QString& path, const QString& tip, Member member) {
    return {label, path, tip, [member](const Project& project, int row) { return textOf(member(project, row)); },
            [member](Project& project, int row, const std::string& text) { read(text, member(project, row)); }};
}

/// As plain(), for a number in millimetres or inches, which may be optional.
template <class Member>
Property measured(const QString& name, Measure measure, const QString& path, const QString& tip, Member member) {
    return {.label = ShownUnits::label(name, measure),
            .path = path,
            .tip = tip,
            .text =
                [=](const Project& project, int row) {
                    const std::optional<double> value = member(project, row);
                    return value ? ShownUnits::number(*value, measure) : QString();
                },
            .set =
                [=](Project& project, int row, const std::string& text) {
                    auto& value = member(project, row);
                    if (!std::is_same_v<decltype(value), double&> && trimmed(text).empty())
                        value = {};
                    else
                        value = ShownUnits::read(textOf(text), measure);
                },
            .measure = measure};
}

template <class Member>
Property length(const QString& name, const QString& path, const QString& tip, Member member) {
    return measured(name, Measure::Length, path, tip, member);
}

inline Properties onlyIn(Process process, Properties properties) {
    for (Property& property : properties) property.only = process;
    return properties;
}

/// `words` are in the order of the enumeration. The words of the file are understood too.
template <class Enum>
Enum readChoice(const std::string& text, const QStringList& words) {
    const qsizetype index = words.indexOf(QRegularExpression(QRegularExpression::escape(textOf(text).trimmed()),
                                                             QRegularExpression::CaseInsensitiveOption));
    if (index >= 0) return static_cast<Enum>(index);
    if (const std::optional<Enum> value = fromName<Enum>(lowerAscii(trimmed(text)))) return *value;
    throw InputError(
        {}, translate("Engine", "must be one of %1, not %2").arg(words.join(", ").toStdString()).arg(excerpt(text)));
}

template <class Enum, class Member>
Property choice(const QString& label, const QString& path, const QString& tip, const QStringList& words,
                Member member) {
    return {label,
            path,
            tip,
            [=](const Project& project, int row) { return words.at(static_cast<int>(member(project, row))); },
            [=](Project& project, int row, const std::string& text) {
                member(project, row) = readChoice<Enum>(text, words);
            },
            words};
}

}  // namespace makers

}  // namespace lobewise
