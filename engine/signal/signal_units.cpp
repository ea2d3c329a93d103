#include "engine/signal/signal_units.h"

#include <cmath>
#include <map>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/base/typed_number.h"
#include "engine/model/units.h"
#include "engine/signal/sensor_place.h"

namespace lobewise {
namespace {

/// One spelling for each unit.
std::string bareUnit(std::string_view text) {
    static const std::vector<std::pair<const char*, const char*>> spellings{
        {"Â", ""},        {"²", "2"},         {"⁻", "-"},        {"¹", "1"},        {"·", ""},       {"’", ""},
        {"\u00A0", " "},  {"µ", "u"},         {"μ", "u"},        {" per ", "/"},    {"/per/", "/"},  {"milli", "m"},
        {"micron", "um"}, {"ums", "um"},      {"micro", "u"},    {"kilo", "k"},     {"nano", "n"},   {"seconds", "s"},
        {"second", "s"},  {"secs", "s"},      {"sec", "s"},      {"newtons", "n"},  {"newton", "n"}, {"inches", "in"},
        {"inch", "in"},   {"mils", "mil"},    {"metres", "m"},   {"meters", "m"},   {"metre", "m"},  {"meter", "m"},
        {"pounds", "lb"}, {"pound", "lb"},    {"lbs", "lb"},     {"-force", "f"},   {"force", "f"},  {"volts", "v"},
        {"volt", "v"},    {"radians", "rad"}, {"radian", "rad"}, {"rads/", "rad/"}, {"hertz", "hz"}, {"squared", "2"},
        {"/s/s", "/s2"},  {"/ss", "/s2"},     {"mps", "m/s"},    {"ips", "in/s"},   {"-pk", ""},     {"peak", ""},
        {"pk", ""}};
    std::string unit = lowerAscii(text.substr(0, 100));
    for (const auto& [from, to] : spellings) unit = replaced(unit, from, to);
    std::erase_if(unit,
                  [](char letter) { return std::string_view(" ()[]{}^*'.").find(letter) != std::string_view::npos; });
    for (const auto& [from, to] : {std::pair("s-2", "/s2"), {"s-1", "/s"}, {"n-1", "/n"}, {"/sqs", "/s2"}})
        unit = replaced(unit, from, to);
    return unit;
}

std::optional<double> factorAmong(const std::map<std::string, double>& factors, std::string_view unit) {
    const auto found = factors.find(bareUnit(unit));
    return found != factors.end() ? std::optional(found->second) : std::nullopt;
}

/// Takes the power of ten off "1e-6 m/N" or "x10^-6 m/N".
double takeScale(std::string& unit) {
    for (const std::string_view start : {"1e", "x1e", "×1e", "e", "10", "x10", "×10"}) {
        if (!unit.starts_with(start)) continue;
        const std::size_t end = std::min(unit.find_first_not_of("+-0123456789", start.size()), unit.size());
        const std::optional<double> power = parseNumber(unit.substr(start.size(), end - start.size()));
        if (!power || *power >= 0 || *power < -15) continue;
        unit.erase(0, end);
        return std::pow(10, *power);
    }
    return 1;
}

bool isSignalUnit(const std::string& unit) {
    return frfUnitOf(unit).factor || motionUnitOf(unit).factor || newtonsIn(unit) || unit == "Pa";
}

bool isAnyUnit(const std::string& unit) {
    return isSignalUnit(unit) || voltsIn(unit) || secondsIn(unit) || hertzIn(unit);
}

}  // namespace

FrfUnit motionUnitOf(std::string_view text) {
    static const std::map<std::string, double> lengths{
        {"m", 1},           {"mm", units::mm},   {"um", units::um},           {"nm", 1e-9},
        {"cm", 0.01},       {"in", units::inch}, {"mil", units::inch / 1000}, {"uin", units::inch / 1e6},
        {"ft", units::foot}};
    const std::string unit = bareUnit(text);
    if (unit == "g" || unit == "gs" || unit == "gn") return {FrfKind::Accelerance, units::gravity};
    if (unit == "mg") return {FrfKind::Accelerance, units::gravity / 1000};
    for (const auto& [ending, kind] : {std::pair(std::string("/s2"), FrfKind::Accelerance),
                                       {"s2", FrfKind::Accelerance},
                                       {"/s", FrfKind::Mobility},
                                       {"", FrfKind::Receptance}}) {
        if (!unit.ends_with(ending)) continue;
        const auto length = lengths.find(unit.substr(0, unit.size() - ending.size()));
        if (length != lengths.end()) return {kind, length->second};
    }
    return {};
}

std::optional<double> metresIn(std::string_view unit) {
    const FrfUnit motion = motionUnitOf(unit);
    return motion.kind == FrfKind::Receptance ? motion.factor : std::nullopt;
}

std::optional<double> newtonsIn(std::string_view unit) {
    static const std::map<std::string, double> forces{{"n", 1},
                                                      {"dan", 10},
                                                      {"kn", 1e3},
                                                      {"lbf", units::poundForce},
                                                      {"lb-f", units::poundForce},
                                                      {"lb_f", units::poundForce},
                                                      {"lb", units::poundForce},
                                                      {"kip", 1e3 * units::poundForce},
                                                      {"kgf", units::gravity},
                                                      {"kp", units::gravity}};
    return factorAmong(forces, unit);
}

std::optional<double> voltsIn(std::string_view unit) {
    static const std::map<std::string, double> voltages{{"v", 1}, {"vdc", 1}, {"vage", 1}, {"mv", 1e-3}, {"uv", 1e-6}};
    return factorAmong(voltages, unit);
}

std::optional<double> secondsIn(std::string_view unit) {
    static const std::map<std::string, double> times{
        {"s", 1}, {"ms", 1e-3}, {"us", 1e-6}, {"ns", 1e-9}, {"min", units::minute}};
    return factorAmong(times, unit);
}

std::optional<double> hertzIn(std::string_view unit) {
    static const std::map<std::string, double> rates{{"hz", 1},
                                                     {"1/s", 1},
                                                     {"cps", 1},
                                                     {"cycles/s", 1},
                                                     {"khz", 1e3},
                                                     {"rad/s", 1 / units::turn},
                                                     {"rads", 1 / units::turn},
                                                     {"radps", 1 / units::turn},
                                                     {"rpm", 1 / units::minute},
                                                     {"cpm", 1 / units::minute},
                                                     {"1/min", 1 / units::minute}};
    return factorAmong(rates, unit);
}

FrfUnit frfUnitOf(std::string_view text) {
    std::string unit = bareUnit(text);
    const double scale = takeScale(unit);
    if (unit == "1/kg") return {FrfKind::Accelerance, scale};
    if (unit.starts_with("1/n")) unit = unit.substr(3) + "/n";
    for (const std::string time : {"s2", "s"}) {
        if (unit.ends_with("/n" + time) || unit.ends_with("/" + time + "n"))
            unit = unit.substr(0, unit.rfind('/')).append("/").append(time).append("/n");
    }
    const std::size_t slash = unit.rfind('/');
    if (slash == std::string::npos) return {};
    const FrfUnit motion = motionUnitOf(unit.substr(0, slash));
    const std::optional<double> force = newtonsIn(unit.substr(slash + 1));
    return motion.factor && force ? FrfUnit{motion.kind, scale * *motion.factor / *force} : FrfUnit();
}

FrfKind motionInName(std::string_view name) {
    if (mentions(name, {"acc", "acce", "beschl", "acel", "inertance"})) return FrfKind::Accelerance;
    if (mentions(name, {"vel", "velo", "geschw", "mobility"})) return FrfKind::Mobility;
    return mentions(name, {"disp", "weg", "despl", "receptance", "compliance"}) ? FrfKind::Receptance
                                                                                : FrfKind::Unknown;
}

std::pair<std::string, std::string> nameAndUnit(const std::string& title) {
    if (title.size() > 200) return {title, {}};
    // A lone M or V is more often a name.
    if (isSignalUnit(title) && (title.size() > 1 || title == "N" || title == "g")) return {{}, title};
    const std::size_t open = title.find_first_of("([");
    const auto splitAt = [&](std::size_t at, const std::string& unit) {
        return std::pair(std::string(trimmed(title.substr(0, at))), unit);
    };
    if (open != std::string::npos && (title.ends_with(')') || title.ends_with(']'))) {
        const auto within = [&](std::size_t at) { return title.substr(at + 1, title.size() - at - 2); };
        const std::size_t last = title.find_last_of("([");
        if (!isAnyUnit(within(open)) && isAnyUnit(within(last))) return splitAt(last, within(last));
        const bool axis = within(open).size() <= 2 && placeInName(within(open)).axis != 0;
        return axis ? std::pair(title, std::string()) : splitAt(open, within(open));
    }
    for (std::size_t gap = title.find_first_of("_ /,"); gap != std::string::npos;
         gap = title.find_first_of("_ /,", gap + 1)) {
        const std::string unit = replaced(title.substr(gap + 1), "_", "/");
        // "Accel V" is more likely vertical than in volts.
        if (!isAnyUnit(unit) || (unit.size() == 1 && voltsIn(unit) && title[gap] == ' ')) continue;
        return splitAt(title.substr(0, gap).ends_with(" in") ? gap - 3 : gap, unit);
    }
    return {title, {}};
}

SensorGain readSensitivity(std::string_view text) {
    const TypedNumber number(text);
    const double value = number.withPoint.value_or(number.withComma.value_or(0));
    const std::string& unit = number.unit;
    const std::size_t first = std::min(unit.find('/'), unit.size());
    const std::size_t last = std::min(unit.rfind('/'), unit.size());
    SensorGain sensitivity;
    if (const std::optional<double> volts = voltsIn(unit.substr(0, first)); volts && first < unit.size())
        sensitivity = {1 / (value * *volts), std::string(trimmed(unit.substr(first + 1)))};
    if (const std::optional<double> volts = last < unit.size() ? voltsIn(unit.substr(last + 1)) : std::nullopt)
        sensitivity = {value / *volts, std::string(trimmed(unit.substr(0, last)))};
    if (!(value > 1e-9 && value < 1e9) || !isSignalUnit(sensitivity.unit) || frfUnitOf(sensitivity.unit).factor)
        throw InputError(optionName("sensitivity"),
                         translate("Engine", "must be like %1, not %2").arg("10.2mV/g, 2.25mV/N").arg(excerpt(text)));
    if (number.withComma.value_or(value) != value && text.find(',') != std::string_view::npos)
        throw InputError(optionName("sensitivity"), translate("Engine", "%1 can mean %2 or %3; write one of these")
                                                        .arg(excerpt(text))
                                                        .arg(value)
                                                        .arg(*number.withComma));
    return sensitivity;
}

}  // namespace lobewise
