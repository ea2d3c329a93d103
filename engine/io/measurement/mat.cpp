#include <matio.h>

#include <QFile>
#include <map>
#include <memory>

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/io/measurement/formats.h"
#include "engine/io/measurement/hdf5_check.h"
#include "engine/io/open_file.h"
#include "engine/io/table/column.h"

namespace lobewise {
namespace {

struct MatArray {
    std::string name;
    std::vector<std::vector<std::complex<double>>> columns;  ///< Along the longer side.
    bool complex = false;
};

template <class T>
double elementOf(const void* data, std::size_t index) {
    return static_cast<double>(static_cast<const T*>(data)[index]);
}

void collectArrays(matvar_t& variable, std::vector<MatArray>& arrays) {
    static const std::map<matio_classes, double (*)(const void*, std::size_t)> readers{
        {MAT_C_DOUBLE, elementOf<double>},      {MAT_C_SINGLE, elementOf<float>},
        {MAT_C_INT8, elementOf<std::int8_t>},   {MAT_C_UINT8, elementOf<std::uint8_t>},
        {MAT_C_INT16, elementOf<std::int16_t>}, {MAT_C_UINT16, elementOf<std::uint16_t>},
        {MAT_C_INT32, elementOf<std::int32_t>}, {MAT_C_UINT32, elementOf<std::uint32_t>},
        {MAT_C_INT64, elementOf<std::int64_t>}};
    for (std::size_t i = 0;
         variable.class_type == MAT_C_STRUCT && variable.data != nullptr && i < Mat_VarGetNumberOfFields(&variable);
         ++i) {
        if (matvar_t* field = Mat_VarGetStructFieldByIndex(&variable, i, 0)) collectArrays(*field, arrays);
    }
    if (!readers.contains(variable.class_type) || variable.rank != 2 || variable.data == nullptr ||
        variable.nbytes == 0)
        return;
    const auto read = readers.at(variable.class_type);
    const auto [width, length] = std::minmax(variable.dims[0], variable.dims[1]);
    if (width > 64) return;
    MatArray& array = arrays.emplace_back(MatArray{variable.name != nullptr ? variable.name : "",
                                                   {width, std::vector<std::complex<double>>(length)},
                                                   variable.isComplex != 0});
    const auto* parts = static_cast<const mat_complex_split_t*>(variable.data);
    for (std::size_t i = 0; i < width * length; ++i) {
        std::complex<double>& value =
            variable.dims[0] == length ? array.columns[i / length][i % length] : array.columns[i % width][i / width];
        value = array.complex ? std::complex(read(parts->Re, i), read(parts->Im, i)) : read(variable.data, i);
    }
}

/// The library ends at a damaged variable as at the end of the file, so the sizes of version 5 are added up here.
bool isCutShort(const std::string& path) {
    QFile file;
    if (!openFile(file, path, QIODevice::ReadOnly) || file.read(128).right(4) != QByteArray("\0\1IM", 4)) return false;
    for (qint64 place = 128; place != file.size();) {
        std::array<std::uint32_t, 2> tag{};
        if (!file.seek(place) || file.read(reinterpret_cast<char*>(tag.data()), sizeof tag) != sizeof tag) return true;
        place += 8 + static_cast<qint64>(tag[1]);
    }
    return false;
}

std::vector<MatArray> arraysOf(const std::string& path) {
    // Whether the text is constant depends on the version of the library.
    Mat_LogInitFunc("lobewise", [](int /*level*/, auto* /*text*/) {});
    requireSelfContained(path);
    const std::unique_ptr<mat_t, decltype(&Mat_Close)> file(
        isCutShort(path) ? nullptr : Mat_Open(path.c_str(), MAT_ACC_RDONLY), Mat_Close);
    if (!file) throw InputError({}, translate("Engine", "is a MAT file that is damaged or cut short"));
    using Variable = std::unique_ptr<matvar_t, decltype(&Mat_VarFree)>;
    std::vector<MatArray> arrays;
    double bytes = 0;
    while (const Variable variable{Mat_VarReadNextInfo(file.get()), Mat_VarFree}) {
        double count = 1;
        for (int i = 0; i < variable->rank; ++i) count *= static_cast<double>(variable->dims[i]);
        bytes += std::max(8 * count, static_cast<double>(Mat_VarGetSize(variable.get())));
        if (bytes > limits::measurementBytes)
            throw InputError(
                {}, translate("Engine", "unpacks to more than the limit of %1 MB").arg(limits::measurementBytes >> 20));
        if (Mat_VarReadDataAll(file.get(), variable.get()) == 0) collectArrays(*variable, arrays);
    }
    return arrays;
}

/// The real parts of the array with one of these names and this length; empty if there is none.
std::vector<double> namedValues(const std::vector<MatArray>& arrays, std::initializer_list<std::string_view> names,
                                std::size_t length) {
    std::vector<double> values;
    for (const MatArray& array : arrays) {
        if (!values.empty() || array.columns.front().size() != length ||
            std::ranges::find(names, bareWord(array.name)) == names.end())
            continue;
        for (const std::complex<double>& value : array.columns.front()) values.push_back(value.real());
    }
    return values;
}

std::vector<double> frequenciesOf(const std::vector<MatArray>& arrays, std::size_t length) {
    std::vector<double> values = namedValues(
        arrays, {"f", "freq", "freqs", "frequency", "frequencies", "hz", "fhz", "freqhz", "frequencyhz"}, length);
    const std::vector<double> step = namedValues(arrays, {"df", "deltaf", "fstep"}, 1);
    const std::vector<double> start = namedValues(arrays, {"fstart", "f0", "fmin"}, 1);
    if (values.empty() && step.empty())
        throw InputError(
            {}, translate("Engine", "has a complex column, but neither its frequencies (f) nor their step (df)"));
    while (values.size() < length)
        values.push_back((start.empty() ? 0 : start[0]) + step[0] * static_cast<double>(values.size()));
    return values;
}

}  // namespace

bool isMat(std::string_view start, const std::string& path) {
    // Version 4 has no mark of its own.
    return (start.starts_with("MATLAB ") && start.find("MAT-file") < 20) ||
           (lowerAscii(path).ends_with(".mat") && start.find('\0') < 4);
}

Measurement readMat(const std::string& path, const MeasurementChoices& choices, const JobControl& /*control*/) {
    const std::vector<MatArray> arrays = arraysOf(path);
    const bool spectra = std::ranges::any_of(arrays, &MatArray::complex);
    Measurement result;
    for (const MatArray& array : arrays) {
        const std::size_t length = array.columns.front().size();
        const std::initializer_list<std::string_view> timeNames{"t", "time", "times", "ts"};
        const std::vector<double> times = namedValues(arrays, timeNames, length);
        if (length < 8 || array.complex != spectra ||
            std::ranges::find(timeNames, bareWord(array.name)) != timeNames.end())
            continue;
        for (const std::vector<std::complex<double>>& column : array.columns) {
            if (spectra) {
                result.curves.push_back({array.name, frequenciesOf(arrays, length), column, {}});
                continue;
            }
            std::vector<double> rate =
                namedValues(arrays, {"fs", "sr", "samplerate", "samplingrate", "samplingfrequency"}, 1);
            for (const double step : namedValues(arrays, {"dt"}, 1)) rate = {1 / step};
            if (!times.empty()) rate = {static_cast<double>(length - 1) / (times.back() - times.front())};
            if (rate.empty() && !choices.sampleRateHz)
                throw InputError(
                    "--sample-rate",
                    translate(
                        "Engine",
                        "%1 is a record of %2 samples with no times and no sample rate (fs); give its sample rate")
                        .arg(excerpt(array.name))
                        .arg(static_cast<double>(length)));
            Track& track = result.tracks.emplace_back(Track{array.name, {}, rate.empty() ? 0 : rate[0], {}});
            for (const std::complex<double>& value : column)
                track.samples.push_back(static_cast<float>(std::clamp(value.real(), -1e30, 1e30)));
        }
    }
    return result;
}

}  // namespace lobewise
