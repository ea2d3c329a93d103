#pragma once

#include "engine/results/analysis.h"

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
    /// Its speed and depth; its width if the cuts have several; and its direction if that is not the project's.
    static QString name(const Project& project, const Cut& cut);
    /// Its width and its direction.
    static QString arc(const Engagement& engagement);
    static QString name(PassKind kind);
    /// What is set at the machine: speed, feed rate, depth and width, as far as the project knows them.
    static QList<CutFact> settings(const Project& project, const Cut& cut);
    /// What follows from those, and the direction. Each is a short phrase.
    static QStringList remarks(const Project& project, const Cut& cut);
    /// Power and torque, as far as they are known. Each is a short phrase.
    static QStringList load(const Load& load);
    /// Likewise the tool's deflection and stress.
    static QStringList bending(const Load& load);
    /// A sentence on what keeps it from going deeper.
    static QString limitOf(const Production& cut);
    /// A sentence, or nothing if the cut keeps to all limits.
    static QString beyondLimits(const Loads& loads, const Cut& cut);
    /// Two lines on a point of the map: its chance and gain, and its load or the limits that it passes.
    static QString readOut(const Analysis& analysis, const CutPoint& point);
    /// The best stable cut against the first one.
    static QString gain(const Project& project, const std::optional<BestCut>& best);
    /// A sentence on how much more testing is expected to find; nothing before a stable one.
    static QString left(const Analysis& analysis);
    /// Those that a machinist can act on, the gravest first.
    static QStringList shopWarnings(const Analysis& analysis);

    static QString nameOfLimit(Limit limit);
    /// A sentence on the speeds at which it holds.
    static QString window(const Production& cut);
};

}  // namespace lobewise
