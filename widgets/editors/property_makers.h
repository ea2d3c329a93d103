#pragma once

#include "engine/base/text.h"
#include "engine/base/typed_number.h"
#include "widgets/editors/property.h"
#include "widgets/wording.h"

#include <QRegularExpression>

namespace lobewise {

// These make a Property of a member of the project.

inline QString typedText(double value) {
    return Wording::number(value);
}

inline QString typedText(const std::string& text) {
    return QString::fromStdString(text);
}

inline QString typedText(const std::vector<double>& values) {
    QStringList parts;
    for (const double value : values) parts << typedText(value);
    return parts.join("; ");
}

template <class T>
QString typedText(const std::optional<T>& value) {
    return value ? typedText(*value) : QString();
}

inline void readTyped(const std::string& text, double& value) {
    value = ShownUnits::read(typedText(text));
}

inline void readTyped(const std::string& text, int& value) {
    value = readTypedInteger(text);
}

inline void readTyped(const std::string& text, std::string& value) {
    value = text;
}

inline void readTyped(const std::string& text, std::vector<double>& values) {
    values = readTypedList(text);
}

template <class T>
void readTyped(const std::string& text, std::optional<T>& value) {
    if (trimmed(text).empty())
        value.reset();
    else
        readTyped(text, value.emplace());
}

/// `member` leads from a project, constant or not, and a row to the value.
template <class Member>
Property plainProperty(const QString& label, const QString& path, const QString& tip, Member member) {
    return {label, path, tip, [member](const Project& project, int row) { return typedText(member(project, row)); },
            [member](Project& project, int row, const std::string& text) { readTyped(text, member(project, row)); }};
}

/// As plainProperty(), for a number in the user's units, which may be optional. It is `scale` times the measure's
/// value.
template <class Member>
Property measuredProperty(const QString& name, Measure measure, const QString& path, const QString& tip, Member member,
                          double scale = 1) {
    const bool ofDiameter = measure == Measure::Speed || path.endsWith("radial_depth_mm");
    return {.label = ShownUnits::label(name, measure),
            .path = path,
            .tip = tip,
            .text =
                [=](const Project& project, int row) {
                    const std::optional<double> value = member(project, row);
                    return value ? ShownUnits::number(*value / scale, measure) : QString();
                },
            .set =
                [=](Project& project, int row, const std::string& text) {
                    auto& value = member(project, row);
                    if (!std::is_same_v<decltype(value), double&> && trimmed(text).empty())
                        value = {};
                    else
                        value = scale * ShownUnits::read(
                                            typedText(text), measure,
                                            ofDiameter ? project.process().cuttingDiameterMm(project) : std::nullopt);
                },
            .measure = measure};
}

template <class Member>
Property lengthProperty(const QString& name, const QString& path, const QString& tip, Member member) {
    return measuredProperty(name, Measure::Length, path, tip, member);
}

/// `words` are in the order of the enumeration. The words of the file are understood too.
template <class Enum>
Enum readChoice(const std::string& text, const QStringList& words) {
    const qsizetype index = words.indexOf(QRegularExpression(QRegularExpression::escape(typedText(text).trimmed()),
                                                             QRegularExpression::CaseInsensitiveOption));
    if (index >= 0) return static_cast<Enum>(index);
    if (const std::optional<Enum> value = fromName<Enum>(lowerAscii(trimmed(text)))) return *value;
    throw InputError(
        {}, translate("Engine", "must be one of %1, not %2").arg(words.join(", ").toStdString()).arg(excerpt(text)));
}

template <class Enum, class Member>
Property choiceProperty(const QString& label, const QString& path, const QString& tip, const QStringList& words,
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

/// Leads to a member of the cut in a row.
template <class Member>
auto ofCut(Member member) {
    return [member](auto& project, int row) -> auto& { return project.cuts[row].*member; };
}

}  // namespace lobewise
