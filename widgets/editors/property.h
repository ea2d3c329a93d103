#pragma once

#include "engine/base/input_error.h"
#include "engine/model/project.h"
#include "widgets/shown_units.h"

#include <QStringList>

#include <functional>
#include <optional>

namespace lobewise {

/// One value of a project as an editor sees it: a field of a form, or a column of a table.
/// `row` is the index of a mode or a cut, and ParameterId::force in a form.
struct Property {
    QString label;
    QString path;  ///< Its key in the file; %1 stands for the row.
    QString tip;
    std::function<QString(const Project&, int row)> text;
    /// Throws an InputError for text that it cannot read. Whether the result is valid is for validate() to say.
    std::function<void(Project&, int row, const std::string& text)> set;
    QStringList choices;         ///< If there are any, the text is one of them.
    std::optional<Field> field;  ///< If it can have a prior.
    Measure measure = Measure::Plain;
    std::function<bool(const Project&, int row)> follows;  ///< Where derived() is not that of its field.
    /// Whether it can show a value that the project lacks, and that must be set before it can have a prior.
    bool implied = false;

    [[nodiscard]] QString pathAt(int row) const;
    /// The text for reading only, in which a prior has sensible digits; and its kind, if `whole`.
    [[nodiscard]] QString shown(const Project& project, int row, bool whole = true) const;
    /// As `set`, with the key in any error. The text that it shows already changes nothing.
    void assign(Project& project, int row, const QString& typed) const;
    /// Whether it shows a value that follows from others.
    [[nodiscard]] bool derived(const Project& project, int row) const;
    /// An error in words for the user: under its own label if it is at fault, and always with the key.
    [[nodiscard]] QString explain(const InputError& error, int row) const;
};

using Properties = std::vector<Property>;

[[nodiscard]] Properties operator+(Properties first, const Properties& second);

/// Runs an edit on a copy of a project, and returns that if it is valid. Otherwise it throws an InputError.
[[nodiscard]] Project edited(Project project, const std::function<void(Project&)>& edit);

}  // namespace lobewise
