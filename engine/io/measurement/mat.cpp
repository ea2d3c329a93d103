#include <map>

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/io/files.h"
#include "engine/io/measurement/columns.h"
#include "engine/io/measurement/formats.h"
#include "engine/io/measurement/mat_variables.h"
#include "engine/io/table/column.h"
#include "engine/signal/time_base.h"

namespace lobewise {
namespace {

using MatNames = std::initializer_list<std::string_view>;

/// A struct or the file, within those around it. What it does not say of its arrays, they may.
struct MatScope {
    const MatVariable& variable;
    const MatScope* outer = nullptr;
    std::string name;

    /// A member with one of these names, or one that has the array's name before or behind that, as in "force_unit".
    template <class Fits>
    [[nodiscard]] const MatVariable* find(MatNames names, const std::string& array, const Fits& fits) const {
        for (const bool own : {true, false}) {
            for (const MatVariable& member : variable.members) {
                const std::string word = bareWord(member.name);
                const std::string part = own ? bareWord(array) : "";
                if (fits(member) && std::ranges::any_of(names, [&](std::string_view each) {
                        return word == part + std::string(each) || word == std::string(each) + part;
                    }))
                    return &member;
            }
        }
        return outer != nullptr ? outer->find(names, array, fits) : nullptr;
    }

    [[nodiscard]] std::optional<double> number(MatNames names, const std::string& array) const {
        const MatVariable* found = find(names, array, [](const MatVariable& member) { return member.length() == 1; });
        return found != nullptr ? std::optional(found->real[0][0]) : std::nullopt;
    }

    [[nodiscard]] std::vector<std::string> texts(MatNames names, const std::string& array) const {
        const MatVariable* found = find(names, array, [](const MatVariable& member) { return !member.texts.empty(); });
        return found != nullptr ? found->texts : std::vector<std::string>();
    }
};

/// A list that is one short has none for the column of times.
std::string entryFor(const std::vector<std::string>& list, std::size_t column, std::size_t columns) {
    if (list.size() == columns) return list[column];
    return list.size() + 1 == columns && column > 0 ? list[column - 1] : "";
}

/// Sorts the arrays of a file into sets that share their times or frequencies.
class MatReader {
public:
    explicit MatReader(const MeasurementChoices& choices) : m_choices(choices) {}

    void collect(const MatScope& scope) {
        constexpr std::size_t shortest = 8;
        for (std::size_t i = 0; i < scope.variable.members.size(); ++i) {
            const MatVariable& member = scope.variable.members[i];
            const std::string name = member.name.empty() ? scope.name + " " + std::to_string(i + 1) : member.name;
            if (!member.members.empty()) collect({member, &scope, name});
            if (member.length() >= shortest) takeArray(member, name, scope);
        }
    }

    Measurement read() {
        Measurement result;
        for (const ComplexColumn& column : m_spectra) addCurve(column, result);
        std::optional<InputError> refusal;
        for (auto& [key, set] : m_sets) {
            if (!m_spectra.empty()) break;
            // A file may hold more than its measurement.
            try {
                result.take(readColumns(std::move(set), m_choices));
            } catch (const InputError& error) {
                if (key == m_sets.rbegin()->first) refusal = error;
            }
        }
        if (refusal) throw InputError(*refusal);
        return result;
    }

private:
    struct ComplexColumn {
        Frf curve;
        std::optional<double> stepHz;
        double startHz = 0;
    };

    void takeArray(const MatVariable& array, const std::string& name, const MatScope& scope) {
        const bool plain =
            std::ranges::count(MatNames{"data", "values", "value", "samples", "signal", "y", "ydata", "yvalues"},
                               bareWord(name)) > 0 &&
            !scope.name.empty();
        const bool axis = array.real.size() == 1 && array.imaginary.empty() &&
                          (namesTime(name) || namesFrequency(name) || risesEvenly(array.real[0])) &&
                          mostlyRises(array.real[0]);
        const std::size_t width = array.real.size();
        const std::vector<std::string> names =
            axis ? std::vector<std::string>()
                 : scope.texts({"name", "names", "label", "labels", "channel", "channels", "channelname",
                                "channelnames", "columns", "header"},
                               name);
        std::vector<std::string> units = scope.texts({"unit", "units", "eu"}, name);
        if (units.empty() && plain) units = scope.texts({"yunit", "yunits"}, {});
        // One unit for a struct is that of its values.
        if (axis && !(units.size() == 1 && (secondsIn(units[0]) || hertzIn(units[0]))))
            units = scope.texts({"xunit", "xunits", "timeunit", "tunit", "frequnit"}, {});
        const std::optional<double> step = scope.number({"dt", "deltat", "interval", "tinterval", "increment"}, name);
        std::optional<double> rateHz =
            scope.number({"fs", "sr", "rate", "samplerate", "samplingrate", "samplingfrequency", "samplefrequency",
                          "samplingfreq", "fsample", "fshz"},
                         name);
        if (!rateHz && step > 0.0) rateHz = 1 / *step;
        if (!(rateHz > 0.0)) rateHz.reset();
        ColumnSet& set = m_sets[{array.length(), rateHz.value_or(0)}];
        set.sampleRateHz = rateHz;
        for (std::size_t i = 0; i < width; ++i) {
            std::string title = names.size() == 1 && !plain ? "" : entryFor(names, i, width);
            if (title.empty()) title = (plain ? scope.name : name) + (width > 1 ? " " + std::to_string(i + 1) : "");
            const bool rises = width > 1 && risesEvenly(array.real[i]);
            const std::string unit = units.size() == 1 && !rises ? units[0] : entryFor(units, i, width);
            if (!unit.empty()) title += " (" + unit + ")";
            if (array.imaginary.empty() ||
                std::ranges::all_of(array.imaginary[i], [](double value) { return value == 0; }))
                set.columns.push_back({title, array.real[i]});
            else
                takeSpectrum(title, array.real[i], array.imaginary[i], scope);
        }
    }

    void takeSpectrum(const std::string& title, const std::vector<double>& real, const std::vector<double>& imaginary,
                      const MatScope& scope) {
        const auto [name, unit] = nameAndUnit(title);
        ComplexColumn& column =
            m_spectra.emplace_back(ComplexColumn{{name},
                                                 scope.number({"df", "deltaf", "fstep"}, {}),
                                                 scope.number({"fstart", "f0", "fmin"}, {}).value_or(0)});
        takeWrittenUnit(column.curve, unit);
        std::tie(column.curve.response, column.curve.hit) = placesInName(name);
        for (std::size_t i = 0; i < real.size(); ++i) column.curve.values.emplace_back(real[i], imaginary[i]);
    }

    void addCurve(const ComplexColumn& column, Measurement& result) const {
        Frf& curve = result.curves.emplace_back(column.curve);
        const NumberColumn* axis = nullptr;
        for (const auto& [key, set] : m_sets) {
            for (const NumberColumn& other : set.columns) {
                if (key.first != curve.values.size() || namesTime(other.title)) continue;
                if (m_spectra.size() == 1 && mentions(other.title, {"coh", "coher"})) curve.coherence = other.values;
                const bool named = namesFrequency(other.title) && (axis == nullptr || !namesFrequency(axis->title));
                if (named || (axis == nullptr && !column.stepHz && risesEvenly(other.values))) axis = &other;
            }
        }
        if (axis != nullptr) {
            const Parsed<std::vector<double>> frequenciesHz = frequenciesHzOf(*axis);
            curve.frequenciesHz = frequenciesHz.value;
            append(result.warnings, frequenciesHz.warnings);
        } else if (!column.stepHz) {
            throw InputError(
                {}, translate("Engine", "has a complex column, but neither its frequencies (f) nor their step (df)"));
        }
        while (curve.frequenciesHz.size() < curve.values.size())
            curve.frequenciesHz.push_back(column.startHz +
                                          *column.stepHz * static_cast<double>(curve.frequenciesHz.size()));
    }

    const MeasurementChoices& m_choices;
    std::map<std::pair<std::size_t, double>, ColumnSet> m_sets;  ///< By length and stated rate.
    std::vector<ComplexColumn> m_spectra;
};

}  // namespace

bool isMat(std::string_view start, const std::string& path) {
    // Version 4 has no mark of its own.
    return (start.starts_with("MATLAB ") && start.find("MAT-file") < 20) ||
           (lowerAscii(path).ends_with(".mat") && start.find('\0') < 4);
}

Measurement readMat(const std::string& path, const MeasurementChoices& choices, const TaskControl& /*control*/) {
    const MatVariable all = readMatVariables(path);
    MatReader reader(choices);
    reader.collect({all});
    return reader.read();
}

}  // namespace lobewise
