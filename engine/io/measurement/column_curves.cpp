#include <array>

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/io/measurement/columns.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

enum class CurvePart { Real, Imaginary, Magnitude, Phase, Coherence, Unnamed };

CurvePart partNamedIn(const std::string& title) {
    using enum CurvePart;
    return mentions(title, {"coher", "coh", "kohär", "相干"})                                  ? Coherence
           : mentions(title, {"imag", "im", "img", "虚部"})                                    ? Imaginary
           : mentions(title, {"real", "re", "reell", "实部"})                                  ? Real
           : mentions(title, {"phase", "fase", "angle", "ang", "arg", "winkel", "相位"})       ? Phase
           : mentions(title, {"mag", "magn", "amp", "ampl", "abs", "modul", "betrag", "幅值"}) ? Magnitude
                                                                                               : Unnamed;
}

/// The name counts first: "Magnitude (dB re 1 m/N)" is no real part.
CurvePart partOfCurve(const std::string& title) {
    const CurvePart named = partNamedIn(nameAndUnit(title).first);
    return named != CurvePart::Unnamed ? named : partNamedIn(title);
}

/// The words of remarks such as "Y axis unit  g/N". Those about a sensor are not about the numbers.
std::vector<std::string> wordsOfRemarks(const std::vector<std::string>& remarks) {
    std::vector<std::string> words;
    for (std::string line : remarks) {
        if (mentions(line, {"sensitivity", "spindle"})) continue;
        std::ranges::replace_if(
            line, [](char letter) { return std::string_view("\t;,|\":=").find(letter) != std::string_view::npos; },
            ' ');
        std::ranges::move(split(line, ' '), std::back_inserter(words));
    }
    return words;
}

/// From a line such as "Reference DOF id  tip:3:-Y".
SensorPlace placeInRemarks(const std::vector<std::string>& remarks, std::string_view key) {
    for (const std::string& line : remarks) {
        if (!lowerAscii(line).starts_with(key)) continue;
        const std::string dof = line.substr(key.size());
        const std::size_t colon = dof.rfind(':');
        if (colon == std::string::npos) continue;
        SensorPlace place = placeInName(trimmed(dof.substr(colon)));
        place.point = trimmed(dof.substr(0, colon));
        return place;
    }
    return {};
}

class CurveReader {
public:
    CurveReader(const ColumnSet& set, ColumnLayout layout, std::vector<double> frequenciesHz)
        : m_set(set), m_layout(layout), m_frequenciesHz(std::move(frequenciesHz)) {
        for (const NumberColumn& column : set.columns) {
            const auto [low, high] = std::ranges::minmax(column.values);
            const bool coherence = &column == &set.columns.back() && column.title.empty() &&
                                   set.columns.size() % 2 == 1 && low >= 0 && high <= 1.001 && high > 0.5;
            columnsOf(coherence ? CurvePart::Coherence : partOfCurve(column.title)).push_back(&column);
        }
    }

    Measurement read() {
        using enum CurvePart;
        std::vector<const NumberColumn*>& unnamed = columnsOf(Unnamed);
        if (!columnsOf(Imaginary).empty())
            readPairs(columnsOf(Real).empty() ? unnamed : columnsOf(Real), columnsOf(Imaginary), false);
        else if (!columnsOf(Phase).empty())
            readPairs(columnsOf(Magnitude).empty() ? unnamed : columnsOf(Magnitude), columnsOf(Phase), true);
        else if (!columnsOf(Real).empty() || !columnsOf(Magnitude).empty())
            readPairs(columnsOf(columnsOf(Real).empty() ? Magnitude : Real), unnamed, columnsOf(Real).empty());
        else
            for (std::size_t i = 1; i < unnamed.size(); i += 2) readUnnamed(*unnamed[i - 1], *unnamed[i]);
        const std::vector<const NumberColumn*>& coherences = columnsOf(Coherence);
        if (coherences.size() == m_result.curves.size())
            for (std::size_t i = 0; i < coherences.size(); ++i) m_result.curves[i].coherence = coherences[i]->values;
        m_result.others.push_back(
            coherences.size() == m_set.columns.size()
                ? translate("Engine", "is a coherence, not an FRF or a recording")
                : translate("Engine", "has one value at each frequency, and an FRF needs its real and imaginary part"));
        return std::move(m_result);
    }

private:
    std::vector<const NumberColumn*>& columnsOf(CurvePart part) { return m_parts.at(static_cast<std::size_t>(part)); }

    void readPairs(const std::vector<const NumberColumn*>& firsts, const std::vector<const NumberColumn*>& seconds,
                   bool polar) {
        for (std::size_t i = 0; i < std::min(firsts.size(), seconds.size()); ++i)
            readCurve(*firsts[i], *seconds[i], polar);
    }

    void readUnnamed(const NumberColumn& first, const NumberColumn& second) {
        const double widest = std::max(std::ranges::max(second.values), -std::ranges::min(second.values));
        const bool angles = mentions(nameAndUnit(second.title).second, {"deg", "degrees", "rad", "radians", "°"});
        if (m_layout == ColumnLayout::Auto && !angles && std::ranges::min(first.values) >= 0 && widest > 1.5 &&
            widest <= 360 && widest > 5 * std::ranges::max(first.values))
            throw InputError(optionName("layout"), translate("Engine",
                                                             "the columns look like magnitude and phase, but have no "
                                                             "header; say which they are"));
        readCurve(first, second, angles);
    }

    /// From the column's title, or else from the remarks.
    void findUnit(Frf& curve, const std::string& title) const {
        const std::string written = nameAndUnit(title).second;
        takeWrittenUnit(curve, written);
        if (curve.unit.factor || voltsIn(curve.responseUnit) || voltsIn(curve.forceUnit)) return;
        // A unit that is only partly known must not be taken for that part.
        if (!curve.forceUnit.empty() && !mentions(written, {"db", "d"}) && placeInName(curve.forceUnit).axis == 0)
            return;
        takeWrittenUnit(curve, {});
        const std::vector<std::string> words = wordsOfRemarks(m_set.remarks);
        for (std::size_t i = 0; i < words.size() && !curve.unit.factor; ++i) {
            curve.unit = frfUnitOf((i > 0 ? words[i - 1] : "") + words[i]);
            if (!curve.unit.factor) curve.unit = frfUnitOf(words[i]);
            if (const std::vector<std::string> parts = split(words[i], '/');
                parts.size() == 2 && voltsIn(parts[0]) && voltsIn(parts[1]))
                takeWrittenUnit(curve, words[i]);
        }
    }

    void readCurve(const NumberColumn& first, const NumberColumn& second, bool namedPolar) {
        const bool polar = m_layout == ColumnLayout::Auto ? namedPolar : m_layout == ColumnLayout::MagnitudePhase;
        const double widest = std::max(std::ranges::max(second.values), -std::ranges::min(second.values));
        const bool degrees = mentions(second.title, {"deg", "degrees", "grad", "°"});
        const bool radians = !degrees && (mentions(second.title, {"rad", "radians"}) || widest < 6.3);
        const bool decibels = first.title.find("dB") != std::string::npos || mentions(first.title, {"db"});
        Frf& curve = m_result.curves.emplace_back(Frf{m_set.columns.size() > 3 ? first.title : "", m_frequenciesHz});
        findUnit(curve, first.title);
        const auto [name, unit] = nameAndUnit(first.title);
        // "Re(Hxy)" has the name where others have the unit.
        std::tie(curve.response, curve.hit) =
            placesInName(curve.unit.factor || unit.find('/') != std::string::npos ? name : first.title);
        if (curve.axis() == 0) {
            curve.response = placeInRemarks(m_set.remarks, "dof id");
            curve.hit = placeInRemarks(m_set.remarks, "reference dof id");
        }
        for (std::size_t i = 0; i < m_frequenciesHz.size(); ++i) {
            const double a = first.values[i];
            const double b = second.values[i];
            curve.values.push_back(polar ? (decibels ? std::pow(10, a / 20) : a) *
                                               std::polar(1.0, b * (radians ? 1 : units::degree))
                                         : std::complex(a, b));
        }
    }

    const ColumnSet& m_set;
    ColumnLayout m_layout;
    std::vector<double> m_frequenciesHz;
    std::array<std::vector<const NumberColumn*>, 6> m_parts;
    Measurement m_result;
};

}  // namespace

bool namesPartOfCurve(const std::string& title) {
    // "Amplitude" also heads time records, and "Angle" those of a spindle.
    const CurvePart part = partOfCurve(title);
    return part == CurvePart::Imaginary || part == CurvePart::Coherence || mentions(title, {"phase", "fase", "相位"});
}

void takeWrittenUnit(Frf& curve, const std::string& unit) {
    const std::size_t slash = unit.rfind('/');
    curve.unit = frfUnitOf(unit);
    const bool parts = !curve.unit.factor && slash != std::string::npos;
    curve.responseUnit = parts ? unit.substr(0, slash) : "";
    curve.forceUnit = parts ? unit.substr(slash + 1) : "";
}

Parsed<std::vector<double>> frequenciesHzOf(const NumberColumn& column, const std::vector<std::string>& remarks) {
    Parsed<std::vector<double>> result{column.values, {}};
    const std::string unit = nameAndUnit(column.title).second;
    std::optional<double> factor = hertzIn(unit.empty() ? column.title : unit);
    const bool angular = mentions(column.title, {"omega", "w", "ω", "angular", "circular", "kreisfreq", "rad", "rads"});
    if (angular && (!factor || !mentions(column.title, {"hz", "khz"}))) factor = 1 / units::turn;
    if (angular && !mentions(column.title, {"hz", "khz", "rad", "rads", "radians"}))
        result.warnings.push_back(translate("Engine", "The column %1 is read as rad/s.").arg(excerpt(column.title)));
    if (!factor && !unit.empty() && !mentions(unit, {"hz"}))
        throw InputError(
            column.title,
            translate("Engine", "the unit of %1 is not one of %2").arg(excerpt(unit)).arg("Hz, kHz, rad/s, cpm"));
    if (!factor && (mentions(column.title, {"hz", "fhz", "freqhz"}) || column.title.find("kHz") != std::string::npos))
        factor = column.title.find("kHz") != std::string::npos ? 1e3 : 1;
    // A remark may give any value in kHz, but only the axis is in rad/s.
    for (const std::string& word : factor ? std::vector<std::string>() : wordsOfRemarks(remarks)) {
        const std::optional<double> named = hertzIn(word);
        if (named == 1 / units::turn || (named == 1.0 && !factor)) factor = named;
    }
    if (!factor && !namesFrequency(column.title))
        result.warnings.push_back(translate("Engine", "A column that rises is taken for the frequencies, in Hz."));
    for (double& hz : result.value) hz *= factor.value_or(1);
    if (const auto fall = std::ranges::adjacent_find(result.value, std::greater_equal()); fall != result.value.end())
        throw InputError(
            {}, translate("Engine", "the frequencies must rise, but %1 Hz follows %2 Hz").arg(fall[1]).arg(*fall));
    return result;
}

Measurement curvesOfColumns(const NumberColumn& frequencies, const ColumnSet& set, ColumnLayout layout) {
    Parsed<std::vector<double>> frequenciesHz = frequenciesHzOf(frequencies, set.remarks);
    Measurement result = CurveReader(set, layout, std::move(frequenciesHz.value)).read();
    result.warnings = frequenciesHz.warnings;
    return result;
}

}  // namespace lobewise
