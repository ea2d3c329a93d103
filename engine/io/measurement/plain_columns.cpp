#include <numeric>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/io/measurement/formats.h"
#include "engine/io/measurement/number_block.h"
#include "engine/io/table/column.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

bool mentions(const std::string& title, std::initializer_list<std::string_view> names) {
    const std::string word = bareWord(title);
    // A short name counts only as the whole first word.
    const std::string first = bareWord(title.substr(0, title.find_first_of(" ([_/")));
    return std::ranges::any_of(names, [&](std::string_view name) {
        return name.size() > 3 ? word.find(name) != std::string::npos : first == name;
    });
}

/// The name and the unit in "Accel X (m/s^2)", "real [m/N]" or "force_n".
std::pair<std::string, std::string> nameAndUnit(const std::string& title) {
    const std::size_t open = title.find_first_of("([");
    if (open != std::string::npos && (title.ends_with(')') || title.ends_with(']')))
        return {std::string(trimmed(title.substr(0, open))), title.substr(open + 1, title.size() - open - 2)};
    for (std::size_t gap = title.find_first_of("_ "); gap != std::string::npos;
         gap = title.find_first_of("_ ", gap + 1)) {
        const std::string unit = replaced(title.substr(gap + 1), "_", "/");
        if (frfUnitOf(unit).factor || motionUnitOf(unit).factor || newtonsIn(unit) || unit == "ms" ||
            lowerAscii(unit) == "khz")
            return {title.substr(0, gap), unit};
    }
    return {title, {}};
}

class ColumnReader {
public:
    ColumnReader(NumberBlock block, const MeasurementChoices& choices) : m_block(std::move(block)), m_choices(choices) {
        m_block.titles.resize(m_block.columns.size());
        // Spreadsheets and data frames number their rows.
        if (m_block.columns.size() > 2 && !isAxis(0) && isAxis(1) && rises()) {
            m_block.columns.erase(m_block.columns.begin());
            m_block.titles.erase(m_block.titles.begin());
        }
        // The axis need not come first.
        for (std::ptrdiff_t column = 1; column < std::ssize(m_block.columns) && !isAxis(0); ++column) {
            if (!isAxis(column) || !std::ranges::is_sorted(m_block.columns[column])) continue;
            std::rotate(m_block.columns.begin(), m_block.columns.begin() + column,
                        m_block.columns.begin() + column + 1);
            std::rotate(m_block.titles.begin(), m_block.titles.begin() + column, m_block.titles.begin() + column + 1);
        }
        m_result.warnings = m_block.warnings;
    }

    Measurement read() {
        if (isSpectrum())
            readCurves();
        else
            readSignals();
        return std::move(m_result);
    }

private:
    [[nodiscard]] bool isTime(std::size_t column) const {
        return mentions(m_block.titles[column], {"time", "t", "zeit", "tiempo", "时间", "seconds", "s"});
    }
    [[nodiscard]] bool isFrequency(std::size_t column) const {
        return mentions(m_block.titles[column], {"freq", "frec", "f", "hz", "fhz", "频率", "omega"});
    }
    [[nodiscard]] bool isAxis(std::size_t column) const { return isTime(column) || isFrequency(column); }
    [[nodiscard]] const std::vector<double>& axis() const { return m_block.columns.front(); }
    [[nodiscard]] double step() const {
        return (axis().back() - axis().front()) / static_cast<double>(axis().size() - 1);
    }
    [[nodiscard]] bool rises() const { return std::ranges::is_sorted(axis()) && step() > 0; }

    [[nodiscard]] bool isSpectrum() const {
        if (m_choices.layout != ColumnLayout::Auto) return m_choices.layout != ColumnLayout::TimeSignals;
        if (isAxis(0)) return !isTime(0);
        // No FRF has lines a hundredth of a hertz apart, and no record of a cut is sampled that slowly.
        return !m_choices.sampleRateHz && m_block.columns.size() > 1 && rises() && step() >= 0.01;
    }

    /// From a column's title, from the words after the first row, or from a line such as "Y axis unit  g/N".
    [[nodiscard]] FrfUnit unitOfCurve(std::size_t column) const {
        std::vector<std::string> texts{nameAndUnit(m_block.titles[column]).second};
        std::vector<std::string> lines{m_block.remark};
        std::ranges::copy_if(m_block.header, std::back_inserter(lines), [](const std::string& line) {
            return lowerAscii(line).find("sensitivity") == std::string::npos;
        });
        for (std::string& line : lines) {
            std::ranges::replace_if(
                line, [](char letter) { return std::string_view("\t;,|\":=").find(letter) != std::string_view::npos; },
                ' ');
            std::ranges::move(split(line, ' '), std::back_inserter(texts));
        }
        for (const std::string& text : texts) {
            if (const FrfUnit unit = frfUnitOf(text); unit.factor) return unit;
        }
        return {};
    }

    /// `first` and the next are real and imaginary, or magnitude and phase.
    void readCurve(const std::vector<double>& frequenciesHz, std::size_t first) {
        const std::vector<std::string>& titles = m_block.titles;
        const bool swapped = mentions(titles[first], {"imag", "im", "phase", "fase"});
        const std::size_t second = swapped ? std::exchange(first, first + 1) : first + 1;
        const std::vector<double>& a = m_block.columns[first];
        const std::vector<double>& b = m_block.columns[second];
        const double widest = std::max(std::ranges::max(b), -std::ranges::min(b));
        const bool named = mentions(titles[second], {"phase", "fase", "angle", "相位"});
        const bool polar =
            m_choices.layout == ColumnLayout::Auto ? named : m_choices.layout == ColumnLayout::MagnitudePhase;
        if (m_choices.layout == ColumnLayout::Auto && !named && !mentions(titles[second], {"imag", "im"}) &&
            std::ranges::min(a) >= 0 && widest > 1.5 && widest <= 360 && widest > 5 * std::ranges::max(a))
            throw InputError(
                "--layout",
                translate("Engine",
                          "the columns look like magnitude and phase, but have no header; say which they are"));
        const bool radians = bareWord(titles[second]).ends_with("rad") ||
                             (widest < 6.3 && bareWord(titles[second]).find("deg") == std::string::npos);
        const bool decibels = titles[first].find("dB") != std::string::npos;
        Frf& curve = m_result.curves.emplace_back(
            Frf{m_block.columns.size() > 4 ? titles[first] : std::string(), frequenciesHz, {}, unitOfCurve(first)});
        for (std::size_t i = 0; i < a.size(); ++i)
            curve.values.push_back(polar ? (decibels ? std::pow(10, a[i] / 20) : a[i]) *
                                               std::polar(1.0, b[i] * (radians ? 1 : units::degree))
                                         : std::complex(a[i], b[i]));
    }

    void readCurves() {
        std::vector<double> frequenciesHz = axis();
        const std::string title = bareWord(m_block.titles[0]);
        for (double& hz : frequenciesHz)
            hz *= title.ends_with("khz") ? 1e3 : title.ends_with("rads") ? 1 / units::turn : 1;
        if (const auto fall = std::ranges::adjacent_find(frequenciesHz, std::greater_equal());
            fall != frequenciesHz.end())
            throw InputError(
                {}, translate("Engine", "the frequencies must rise, but %1 Hz follows %2 Hz").arg(fall[1]).arg(*fall));
        for (std::size_t column = 1; column < m_block.columns.size(); ++column) {
            const std::vector<double>& values = m_block.columns[column];
            const bool last = column + 1 == m_block.columns.size();
            const bool coherence = mentions(m_block.titles[column], {"coher", "coh"}) ||
                                   (last && m_block.titles[column].empty() && std::ranges::min(values) >= 0 &&
                                    std::ranges::max(values) <= 1.001 && std::ranges::max(values) > 0.5);
            if (coherence && !m_result.curves.empty())
                m_result.curves.back().coherence = values;
            else if (coherence || last)
                m_result.others.push_back(
                    coherence
                        ? translate("Engine", "is a coherence, not an FRF or a recording")
                        : translate("Engine",
                                    "has one value at each frequency, and an FRF needs its real and imaginary part"));
            else if (!isFrequency(column))
                readCurve(frequenciesHz, column++);
        }
    }

    /// The time column counts for more than anything that a header says.
    [[nodiscard]] double sampleRateHz() const {
        const std::string unit = bareWord(nameAndUnit(m_block.titles[0]).second);
        // Printed times are rounded, so they may be off by a step or two, or by their last digit.
        const double slack = std::max(3 * step(), 2e-6 * std::abs(axis().back()));
        for (std::size_t i = 0; i < axis().size(); ++i) {
            if (!(step() > 0) || std::abs(axis()[i] - axis().front() - step() * static_cast<double>(i)) > slack)
                throw InputError("time " + formatNumber(axis()[i], 7),
                                 translate("Engine", "the times must rise in even steps"));
        }
        return roundToDigits(1 / (step() * (unit == "ms" ? 1e-3 : unit == "us" ? 1e-6 : 1)), 7);
    }

    void readSignals() {
        const bool timed = m_block.columns.size() > 1 && (isTime(0) || rises());
        if (!timed && !m_choices.sampleRateHz)
            throw InputError(
                "--sample-rate",
                translate("Engine", "the file has no column of times or rising frequencies; give its sample rate"));
        const double rate = m_choices.sampleRateHz ? *m_choices.sampleRateHz : sampleRateHz();
        for (std::size_t column = timed ? 1 : 0; column < m_block.columns.size(); ++column) {
            const auto [name, unit] = nameAndUnit(m_block.titles[column]);
            Track& track = m_result.tracks.emplace_back(
                Track{name.empty() ? "#" + std::to_string(column + 1) : name, unit, rate, {}});
            for (const double value : m_block.columns[column])
                track.samples.push_back(static_cast<float>(std::clamp(value, -1e30, 1e30)));
            m_block.columns[column] = {};
        }
    }

    NumberBlock m_block;
    const MeasurementChoices& m_choices;
    Measurement m_result;
};

}  // namespace

Measurement parsePlainColumns(std::string_view text, const MeasurementChoices& choices) {
    return ColumnReader(parseNumberBlock(text), choices).read();
}

}  // namespace lobewise
