#include "widgets/editors/property.h"

#include "engine/model/field_pairs.h"
#include "engine/model/validation.h"
#include "widgets/wording.h"

namespace lobewise {

QString Property::pathAt(int row) const {
    return QString(path).replace("%1", QString::number(row));
}

QString Property::shown(const Project& project, int row, bool whole) const {
    const QString typed = text(project, row);
    const bool plain = field && !typed.isEmpty() && (!implied || fieldsOf(project, row).has(*field));
    return plain ? Wording::brief(quantityOf(fieldsOf(project, row), *field), whole) : typed;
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
    if (follows) return follows(project, row);
    return field && isDerived(fieldsOf(project, row), *field);
}

QString Property::explain(const InputError& error, int row) const {
    const QString place = QString::fromStdString(error.place());
    if (!place.startsWith(pathAt(row))) return Wording::of(error);
    return QString("%1: %2 (%3)").arg(label, Wording::causeOf(error, measure), place);
}

Project edited(Project project, const std::function<void(Project&)>& edit) {
    edit(project);
    validate(project);
    return project;
}

Properties operator+(Properties first, const Properties& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

}  // namespace lobewise
