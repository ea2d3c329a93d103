#pragma once

#include <QCoreApplication>

namespace lobewise {

/// What is shown in millimetres or in inches, as the user prefers. Values are always in the first unit.
enum class Measure {
    Plain,
    Length,        ///< mm or in.
    FeedRate,      ///< mm/min or in/min.
    SurfaceSpeed,  ///< m/min or ft/min.
    RemovalRate,   ///< cm³/min or in³/min.
};

class ShownUnits {
    Q_DECLARE_TR_FUNCTIONS(ShownUnits)

public:
    /// From a value to the number that is shown.
    static double factor(Measure measure);
    static QString unit(Measure measure);
    /// "Depth (mm)".
    static QString label(const QString& name, Measure measure);
    static QString number(double value, Measure measure, int digits = 12);
    /// With its unit.
    static QString amount(double value, Measure measure, int digits = 4);
    /// A length may name its unit, and may be a fraction such as 3/8 or 1 1/4. Throws an InputError without a place.
    static double read(const QString& text, Measure measure = Measure::Plain);
};

}  // namespace lobewise
