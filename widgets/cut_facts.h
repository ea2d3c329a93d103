#pragma once

#include "engine/model/project.h"

#include <QCoreApplication>
#include <QList>

namespace lobewise {

/// One number that a machinist sets or reads.
struct CutFact {
    QString name;
    QString number;
    QString unit;

    [[nodiscard]] QString amount() const { return number + " " + unit; }
};

/// A cut in the words of the shop.
class CutFacts {
    Q_DECLARE_TR_FUNCTIONS(CutFacts)

public:
    /// What is set at the machine: speed, feed rate, depth and width, as far as the project knows them.
    static QList<CutFact> settings(const Project& project, const Cut& cut);
    /// What follows from those, and the direction. Each is a short phrase.
    static QStringList remarks(const Project& project, const Cut& cut);
    /// The best stable cut against the first one.
    static QString gain(const Project& project);
};

}  // namespace lobewise
