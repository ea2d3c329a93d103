#include "engine/io/measurement/columns.h"

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/statistics.h"
#include "engine/base/text.h"
#include "engine/signal/time_base.h"

namespace lobewise {
namespace {

/// Whether the first word of the title is one of these.
bool beginsWithWord(const std::string& title, std::initializer_list<std::string_view> names) {
    const std::vector<std::string> words = wordsOf(title);
    return !words.empty() && std::ranges::find(names, words.front()) != names.end();
}

bool hasUnitOfSignal(const std::string& title) {
    const std::string unit = nameAndUnit(title).second;
    return newtonsIn(unit) || motionUnitOf(unit).factor || voltsIn(unit) || unit == "Pa";
}

bool countsRows(const std::vector<double>& values) {
    const auto breaks = [](double before, double now) { return now != before + 1 && now != 0 && now != 1; };
    return values.front() == std::floor(values.front()) && values[1] == values[0] + 1 && mostlyRises(values) &&
           std::ranges::adjacent_find(values, breaks) == values.end();
}

double usualStep(const std::vector<double>& values) {
    const std::size_t stretch = values.size() / 40 + 1;
    std::vector<double> steps;
    for (std::size_t i = stretch; i < values.size(); i += stretch)
        steps.push_back((values[i] - values[i - stretch]) / static_cast<double>(stretch));
    return percentile(steps, 0.5);
}

class ColumnReader {
public:
    ColumnReader(ColumnSet set, const MeasurementChoices& choices) : m_set(std::move(set)), m_choices(choices) {
        m_titled = std::ranges::any_of(m_set.columns, [](const NumberColumn& column) { return !column.title.empty(); });
        const auto any = [&](const auto& holds) {
            return std::ranges::any_of(m_set.columns, holds, &NumberColumn::title);
        };
        m_namesCurves = any(namesPartOfCurve);
        m_namesSignals = !m_namesCurves && any([](const std::string& title) {
            return hasUnitOfSignal(title) || mentions(title, {"force", "hammer", "kraft", "mic", "microphone"});
        });
        m_axis = findAxis();
    }

    Measurement read() { return isSpectrum() ? readCurves() : readSignals(); }

private:
    [[nodiscard]] const NumberColumn& column(std::size_t index) const { return m_set.columns[index]; }

    /// Spreadsheets and data frames number their rows, often under no title.
    [[nodiscard]] bool isIndex(std::size_t index) const {
        const std::string& title = column(index).title;
        if (!countsRows(column(index).values)) return false;
        if (m_namesSignals || (m_titled && wordsOf(title).empty()) ||
            beginsWithWord(
                title, {"index", "idx",   "i",      "n",      "k",       "no",    "nr", "num", "number",  "row", "line",
                        "lines", "point", "points", "sample", "samples", "count", "id", "bin", "unnamed", "序号"}))
            return true;
        if (index + 1 == m_set.columns.size() || m_set.columns.size() < 3) return false;
        const std::vector<double>& next = column(index + 1).values;
        return risesEvenly(next) || (m_set.columns.size() > 3 && mostlyRises(next));
    }

    [[nodiscard]] std::optional<std::size_t> findAxis() const {
        for (std::size_t i = 0; i < m_set.columns.size(); ++i) {
            const std::string& title = column(i).title;
            if ((namesTime(title) || namesFrequency(title)) &&
                (mostlyRises(column(i).values) || (i == 0 && title.size() > 3 && m_set.columns.size() > 1)))
                return i;
        }
        for (std::size_t i = 0; i < m_set.columns.size() && m_set.columns.size() > 1; ++i) {
            const bool leading = i == 0 || (i == 1 && isIndex(0));
            if ((leading ? mostlyRises(column(i).values) : risesEvenly(column(i).values)) && !isIndex(i) &&
                !hasUnitOfSignal(column(i).title))
                return i;
        }
        return std::nullopt;
    }

    [[nodiscard]] bool isSpectrum() const {
        if (m_choices.layout != ColumnLayout::Auto) return m_choices.layout != ColumnLayout::TimeSignals;
        if (!m_axis) return m_namesCurves;
        const NumberColumn& axis = column(*m_axis);
        if (namesTime(axis.title) || namesFrequency(axis.title)) return !namesTime(axis.title);
        // No FRF has lines a hundredth of a hertz apart, and no record of a cut is sampled that slowly.
        return m_namesCurves ||
               (!m_choices.sampleRateHz && !secondsByRate(axis) && !m_namesSignals && usualStep(axis.values) >= 0.01);
    }

    /// The unit in which the column's steps are those of the stated sample rate.
    [[nodiscard]] std::optional<double> secondsByRate(const NumberColumn& times) const {
        for (const double factor : {1.0, 1e-3, 1e-6}) {
            if (std::abs(m_set.sampleRateHz.value_or(0) * usualStep(times.values) * factor - 1) < 0.05) return factor;
        }
        return std::nullopt;
    }

    Measurement readCurves() {
        if (!m_axis)
            throw InputError(
                {}, translate("Engine", "has no column of frequencies that rise; numbers of rows will not do"));
        const NumberColumn frequencies = column(*m_axis);
        m_set.columns.erase(m_set.columns.begin() + static_cast<std::ptrdiff_t>(*m_axis));
        std::erase_if(m_set.columns, [&](const NumberColumn& other) {
            return other.values == frequencies.values || countsRows(other.values) ||
                   (namesFrequency(other.title) && !namesPartOfCurve(other.title) && mostlyRises(other.values));
        });
        return curvesOfColumns(frequencies, m_set, m_choices.layout);
    }

    /// Of the column's unit. Where it has none, a stated rate may tell it.
    [[nodiscard]] double secondsOf(const NumberColumn& times, Messages& warnings) const {
        const std::string unit = nameAndUnit(times.title).second;
        if (const std::optional<double> factor = secondsIn(unit)) return *factor;
        for (const std::string& word : wordsOf(times.title)) {
            const std::size_t stem = word.starts_with("time") ? 4 : word.starts_with('t') ? 1 : 0;
            if (const std::optional<double> factor = word == "times" ? std::nullopt : secondsIn(word.substr(stem)))
                return *factor;
        }
        if (const std::optional<double> factor = secondsByRate(times)) return *factor;
        // Phones count from 1970, and the size of such a time tells its unit.
        for (const double factor : {1e-3, 1e-6, 1e-9}) {
            if (Interval{1e9, 4e9}.contains(times.values.front() * factor)) return factor;
        }
        const double step = usualStep(times.values);
        if (step >= 0.01)
            throw InputError(optionName("sample_rate"),
                             translate("Engine",
                                       "the times have no unit that is known, and in seconds they would be "
                                       "only %1 samples a second; give the sample rate")
                                 .arg(roundToDigits(1 / step, 4)));
        if (!namesTime(times.title))
            warnings.push_back(translate("Engine", "A column that rises evenly is taken for the times, in seconds."));
        return 1;
    }

    /// The column of times counts for more than anything that a header says.
    void time(std::span<Track> tracks, const NumberColumn* times, Messages& warnings) const {
        const std::optional<double> given = m_choices.sampleRateHz ? m_choices.sampleRateHz : m_set.sampleRateHz;
        if (tracks.empty()) return;
        if (m_choices.sampleRateHz || times == nullptr) {
            if (!given)
                throw InputError(optionName("sample_rate"),
                                 translate("Engine",
                                           "the file has no column of times or rising frequencies; give its "
                                           "sample rate"));
            for (Track& track : tracks) track.sampleRateHz = *given;
            return;
        }
        std::vector<double> timesS = times->values;
        const double factor = secondsOf(*times, warnings);
        const double origin = timesS.front() * factor > 1e9 ? timesS.front() : 0;
        for (double& value : timesS) value = (value - origin) * factor;
        append(warnings, putOnTimes(tracks, std::move(timesS)));
        if (given && std::abs(*given / tracks.front().sampleRateHz - 1) > 0.01)
            warnings.push_back(
                translate("Engine", "The file states %1 samples a second, but its times give %2. Those count.")
                    .arg(*given)
                    .arg(roundToDigits(tracks.front().sampleRateHz, 5)));
    }

    /// Each channel goes by the last column of times before it.
    Measurement readSignals() {
        Measurement result;
        const NumberColumn* times = m_axis ? &column(*m_axis) : nullptr;
        std::size_t untimed = 0;
        const auto timeThoseSoFar = [&] {
            time(std::span(result.tracks).subspan(untimed), times, result.warnings);
            untimed = result.tracks.size();
        };
        const bool alone = m_set.columns.size() == 1;
        if (alone && (m_axis || (!m_choices.sampleRateHz && !m_set.sampleRateHz && risesEvenly(column(0).values))))
            throw InputError(
                {}, translate("Engine", "holds only a rising column, such as the times, and no values of a signal"));
        for (std::size_t i = 0; i < m_set.columns.size(); ++i) {
            NumberColumn& each = m_set.columns[i];
            if (i == m_axis || (!alone && countsRows(each.values) && !namesTime(each.title))) continue;
            if (namesTime(each.title) && mostlyRises(each.values)) {
                if (times != nullptr && (result.tracks.size() == untimed || each.values == times->values)) continue;
                timeThoseSoFar();
                times = &each;
            } else if (alone || !risesEvenly(each.values)) {
                const auto [name, unit] = nameAndUnit(each.title);
                result.tracks.push_back(trackOf(name.empty() ? "#" + std::to_string(i + 1) : name, unit, each.values));
                each.values = {};
            }
        }
        timeThoseSoFar();
        return result;
    }

    ColumnSet m_set;
    const MeasurementChoices& m_choices;
    bool m_titled = false;
    bool m_namesCurves = false;
    bool m_namesSignals = false;
    std::optional<std::size_t> m_axis;
};

}  // namespace

bool namesTime(const std::string& title) {
    return !hasUnitOfSignal(title) && !namesFrequency(title) &&
           (mentions(title, {"time", "zeit", "tiempo", "temps", "时间", "seconds", "millis", "micros", "elapsed"}) ||
            beginsWithWord(title, {"t", "s", "ts", "tt", "sec", "secs", "ms", "tms"}) ||
            secondsIn(nameAndUnit(title).second));
}

bool namesFrequency(const std::string& title) {
    return !hasUnitOfSignal(title) &&
           (mentions(title, {"freq", "frec", "fréq", "频率", "omega", "kreisfreq", "hz", "khz", "fhz"}) ||
            beginsWithWord(title, {"f", "ff", "w", "ω"}) || lowerAscii(title).find("rad/s") != std::string::npos);
}

Track trackOf(const std::string& name, const std::string& unit, const std::vector<double>& values) {
    // A card that was not told of its sensor names its channels so.
    const bool volts = unit.empty() && mentions(name, {"voltage", "volts", "spannung"});
    Track track{.name = name, .unit = volts ? "V" : unit, .place = placeInName(name)};
    track.samples.reserve(values.size());
    for (const double value : values) track.samples.push_back(static_cast<float>(std::clamp(value, -1e30, 1e30)));
    return track;
}

Measurement readColumns(ColumnSet set, const MeasurementChoices& choices) {
    return ColumnReader(std::move(set), choices).read();
}

}  // namespace lobewise
