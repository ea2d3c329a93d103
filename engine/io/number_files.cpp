#include "engine/io/number_files.h"

#include <matio.h>
#include <QTemporaryFile>
#include <cmath>
#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/io/files.h"
#include "engine/io/json_text.h"

namespace lobewise {
namespace {

struct Variable {
    std::string name;
    std::vector<SheetCell> cells;  ///< By columns.
    std::size_t rows = 0;

    [[nodiscard]] bool numeric() const {
        return std::ranges::all_of(
            cells, [](const SheetCell& cell) { return std::holds_alternative<double>(cell) || cell == SheetCell(); });
    }
};

std::vector<Variable> variablesOf(const Sheet& sheet) {
    std::vector<Variable> variables;
    for (std::size_t column = 0; column < sheet.front().size(); ++column) {
        Variable& variable = variables.emplace_back(
            Variable{replaced(std::get<std::string>(sheet.front()[column]), ".", "_"), {}, sheet.size() - 1});
        for (const std::vector<SheetCell>& row : std::span(sheet).subspan(1)) variable.cells.push_back(row.at(column));
    }
    if (sheet.size() < 2 || variables.size() < 3 || variables[0].name != "speed_rpm" || variables[1].name != "depth_mm")
        return variables;
    const std::vector<SheetCell> speeds = variables[0].cells;
    const auto depths = static_cast<std::size_t>(std::ranges::count(speeds, speeds.front()));
    if (depths < 2 || speeds.size() % depths != 0) return variables;
    for (std::size_t column = 2; column < sheet.front().size(); ++column)
        variables.push_back({variables[column].name + "_map", variables[column].cells, depths});
    variables.push_back({"depths_mm", variables[1].cells, depths});
    variables.back().cells.resize(depths);
    Variable& across = variables.emplace_back(Variable{"speeds_rpm", {}, speeds.size() / depths});
    for (std::size_t i = 0; i < speeds.size(); i += depths) across.cells.push_back(speeds[i]);
    return variables;
}

std::string jsonFile(const std::vector<Variable>& variables) {
    Json json = Json::object();
    for (const Variable& variable : variables) {
        const bool numeric = variable.numeric();
        Json& list = json[variable.name] = Json::array();
        for (std::size_t i = 0; i < variable.cells.size(); ++i) {
            const SheetCell& cell = variable.cells[i];
            (variable.rows < variable.cells.size() ? list[i % variable.rows] : list)
                .push_back(numeric && cell == SheetCell()
                               ? Json()
                               : std::visit([](const auto& value) { return Json(value); }, cell));
        }
    }
    return formatJson(json);
}

matvar_t* matVariable(const Variable& variable) {
    std::array size{variable.rows, variable.cells.size() / std::max<std::size_t>(variable.rows, 1)};
    if (variable.numeric()) {
        std::vector<double> values;
        values.reserve(variable.cells.size());
        for (const SheetCell& cell : variable.cells)
            values.push_back(cell == SheetCell() ? std::nan("") : std::get<double>(cell));
        return Mat_VarCreate(variable.name.c_str(), MAT_C_DOUBLE, MAT_T_DOUBLE, 2, size.data(), values.data(), 0);
    }
    matvar_t* texts = Mat_VarCreate(variable.name.c_str(), MAT_C_CELL, MAT_T_CELL, 2, size.data(), nullptr, 0);
    for (int i = 0; i < std::ssize(variable.cells); ++i) {
        const SheetCell& cell = variable.cells[i];
        std::u16string text =
            (std::holds_alternative<double>(cell) ? QString::number(std::get<double>(cell))
                                                  : QString::fromStdString(std::get<std::string>(cell)))
                .toStdU16String();
        std::array length{std::size_t{1}, text.size()};
        Mat_VarSetCell(texts, i, Mat_VarCreate(nullptr, MAT_C_CHAR, MAT_T_UTF16, 2, length.data(), text.data(), 0));
    }
    return texts;
}

/// The library writes only to a file of its own.
std::string matFile(const std::vector<Variable>& variables) {
    QTemporaryFile scratch;
    mat_t* file = scratch.open() ? Mat_CreateVer(QFile::encodeName(scratch.fileName()),
                                                 "MATLAB 5.0 MAT-file, from Lobewise", MAT_FT_MAT5)
                                 : nullptr;
    int failures = file == nullptr ? 1 : 0;
    for (std::size_t i = 0; failures == 0 && i < variables.size(); ++i) {
        matvar_t* variable = matVariable(variables[i]);
        failures += Mat_VarWrite(file, variable, MAT_COMPRESSION_NONE) != 0 ? 1 : 0;
        Mat_VarFree(variable);
    }
    if (file != nullptr && Mat_Close(file) != 0) ++failures;
    if (failures > 0) throw InputError({}, translate("Engine", "No temporary file can be written."));
    return readFile(QFile::encodeName(scratch.fileName()).toStdString(), INT32_MAX);
}

}  // namespace

bool isNumbersFile(const std::string& path) {
    return lowerAscii(path).ends_with(".json") || lowerAscii(path).ends_with(".mat");
}

std::string numbersFile(const Sheet& sheet, const std::string& path) {
    return (lowerAscii(path).ends_with(".json") ? jsonFile : matFile)(variablesOf(sheet));
}

}  // namespace lobewise
