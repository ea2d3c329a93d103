#include "widgets/editors/property.h"

#include "engine/model/field_pairs.h"
#include "engine/model/validation.h"
#include "widgets/wording.h"

namespace lobewise {

QString Property::pathAt(int row) const {
    return QString(path).replace("%1", QString::number(row));
}

void Property::assign(Project& project, int row, const QString& typed) const {
    if (typed == text(project, row)) return;
    try {
        set(project, row, typed.toStdString());
    } catch (const InputError& error) {
        throw InputError(pathAt(row).toStdString(), error.cause());
    }
}

bool Property::derived(const Project& project, int row) const {
    return field && isDerived(fieldsOf(project, row), *field);
}

QString Property::explain(const InputError& error, int row) const {
    const QString place = QString::fromStdString(error.place());
    if (!place.startsWith(pathAt(row))) return Wording::of(error);
    return Wording::tr("%1: %2 (%3)").arg(label, Wording::of(error.cause()), place);
}

Project edited(Project project, const std::function<void(Project&)>& edit) {
    edit(project);
    validate(project);
    return project;
}

}  // namespace lobewise
