#include "engine/io/measurement/mat_variables.h"

#include <matio.h>

#include <QFile>
#include <map>
#include <memory>
#include <utility>

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/io/measurement/hdf5_check.h"
#include "engine/io/measurement/measurement.h"
#include "engine/io/open_file.h"

namespace lobewise {
namespace {

template <class T>
double elementOf(const void* data, std::size_t index) {
    return static_cast<double>(static_cast<const T*>(data)[index]);
}

std::vector<std::vector<double>> columnsOfMatrix(const matvar_t& variable, const void* data) {
    static const std::map<matio_classes, double (*)(const void*, std::size_t)> readers{
        {MAT_C_DOUBLE, elementOf<double>},      {MAT_C_SINGLE, elementOf<float>},
        {MAT_C_INT8, elementOf<std::int8_t>},   {MAT_C_UINT8, elementOf<std::uint8_t>},
        {MAT_C_INT16, elementOf<std::int16_t>}, {MAT_C_UINT16, elementOf<std::uint16_t>},
        {MAT_C_INT32, elementOf<std::int32_t>}, {MAT_C_UINT32, elementOf<std::uint32_t>},
        {MAT_C_INT64, elementOf<std::int64_t>}, {MAT_C_UINT64, elementOf<std::uint64_t>}};
    const auto [width, length] = std::minmax(variable.dims[0], variable.dims[1]);
    if (!readers.contains(variable.class_type) || width > 64 || data == nullptr) return {};
    const auto read = readers.at(variable.class_type);
    std::vector<std::vector<double>> columns(width, std::vector<double>(length));
    for (std::size_t i = 0; i < width * length; ++i)
        (variable.dims[0] == length ? columns[i / length][i % length] : columns[i % width][i / width]) = read(data, i);
    return columns;
}

std::vector<std::string> rowsOfText(const matvar_t& variable) {
    const std::size_t rows = variable.dims[0];
    if (variable.nbytes > 10000 || rows == 0 || rows > 64) return {};
    const bool wide = variable.data_type == MAT_T_UINT16 || variable.data_type == MAT_T_UTF16;
    const QString all =
        wide ? QString::fromUtf16(static_cast<const char16_t*>(variable.data),
                                  static_cast<qsizetype>(variable.nbytes / 2))
             : QString::fromUtf8(static_cast<const char*>(variable.data), static_cast<qsizetype>(variable.nbytes));
    std::vector<QString> letters(rows);
    for (qsizetype i = 0; i < all.size(); ++i) letters[i % rows] += all[i].isNull() ? ' ' : all[i];
    std::vector<std::string> texts(rows);
    std::ranges::transform(letters, texts.begin(), [](const QString& text) { return text.trimmed().toStdString(); });
    return texts;
}

MatVariable variableOf(matvar_t& variable, int depth) {
    constexpr std::size_t mostElements = 256;
    MatVariable result{variable.name != nullptr ? variable.name : ""};
    if (variable.rank != 2 || variable.data == nullptr || variable.nbytes == 0 || depth > 8) return result;
    const std::size_t elements = std::min(variable.dims[0] * variable.dims[1], mostElements);
    if (variable.class_type == MAT_C_STRUCT) {
        for (std::size_t element = 0; element < elements; ++element) {
            MatVariable& owner = elements > 1 ? result.members.emplace_back() : result;
            for (std::size_t i = 0; i < Mat_VarGetNumberOfFields(&variable); ++i) {
                if (matvar_t* field = Mat_VarGetStructFieldByIndex(&variable, i, element))
                    owner.members.push_back(variableOf(*field, depth + 1));
            }
        }
    } else if (variable.class_type == MAT_C_CELL) {
        for (std::size_t element = 0; element < elements; ++element) {
            matvar_t* cell = Mat_VarGetCell(&variable, static_cast<int>(element));
            MatVariable inner = cell != nullptr ? variableOf(*cell, depth + 1) : MatVariable();
            inner.name.clear();
            if (cell != nullptr && cell->class_type == MAT_C_CHAR)
                result.texts.push_back(inner.texts.empty() ? "" : inner.texts.front());
            else
                result.members.push_back(std::move(inner));
        }
    } else if (variable.class_type == MAT_C_CHAR) {
        result.texts = rowsOfText(variable);
    } else if (variable.isComplex != 0) {
        const auto* parts = static_cast<const mat_complex_split_t*>(variable.data);
        result.imaginary = columnsOfMatrix(variable, parts->Im);
        result.real = columnsOfMatrix(variable, parts->Re);
        result.imaginary.resize(result.real.size(), std::vector<double>(result.length()));
    } else {
        result.real = columnsOfMatrix(variable, variable.data);
    }
    return result;
}

/// The library ends at a damaged variable as at the end of the file, so the sizes of version 5 are added up here.
bool isCutShort(const std::string& path) {
    QFile file;
    if (!openFile(file, path, QIODevice::ReadOnly) || file.read(128).right(4) != QByteArray("\0\1IM", 4)) return false;
    for (qint64 place = 128; place != file.size();) {
        std::array<std::uint32_t, 2> tag{};
        if (!file.seek(place) ||
            std::cmp_not_equal(file.read(reinterpret_cast<char*>(tag.data()), sizeof tag), sizeof tag))
            return true;
        place += 8 + static_cast<qint64>(tag[1]);
    }
    return false;
}

}  // namespace

MatVariable readMatVariables(const std::string& path) {
    // Whether the text is constant depends on the version of the library.
    Mat_LogInitFunc("lobewise", [](int /*level*/, auto* /*text*/) {});
    requireSelfContained(path);
    const std::unique_ptr<mat_t, decltype(&Mat_Close)> file(
        isCutShort(path) ? nullptr : Mat_Open(path.c_str(), MAT_ACC_RDONLY), Mat_Close);
    if (!file) throw InputError({}, translate("Engine", "is a MAT file that is damaged or cut short"));
    using Variable = std::unique_ptr<matvar_t, decltype(&Mat_VarFree)>;
    MatVariable all;
    double bytes = 0;
    while (const Variable variable{Mat_VarReadNextInfo(file.get()), Mat_VarFree}) {
        double count = 1;
        for (int i = 0; i < variable->rank; ++i) count *= static_cast<double>(variable->dims[i]);
        bytes += std::max(8 * count, static_cast<double>(Mat_VarGetSize(variable.get())));
        if (bytes > limits::measurementBytes)
            throw InputError(
                {}, translate("Engine", "unpacks to more than the limit of %1 MB").arg(limits::measurementBytes >> 20));
        if (Mat_VarReadDataAll(file.get(), variable.get()) == 0) all.members.push_back(variableOf(*variable, 0));
    }
    return all;
}

}  // namespace lobewise
