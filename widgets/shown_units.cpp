#include "widgets/shown_units.h"

#include "engine/base/number_text.h"
#include "engine/base/typed_number.h"
#include "engine/model/units.h"
#include "widgets/wording.h"

#include <QRegularExpression>

namespace lobewise {

namespace {

constexpr double mmPerInch = units::inch / units::mm;

double readFraction(const QString& text) {
    static const QRegularExpression fraction(R"(^\s*(?:(\d+)[ -]+)?(\d+)\s*/\s*([1-9]\d*)\s*$)");
    const QRegularExpressionMatch parts = fraction.match(text);
    if (!parts.hasMatch()) return ShownUnits::read(text);
    return parts.captured(1).toDouble() + parts.captured(2).toDouble() / parts.captured(3).toDouble();
}

}  // namespace

double ShownUnits::factor(Measure measure) {
    static constexpr std::array imperial{1.0, 1 / mmPerInch, 1 / mmPerInch, 1 / (12 * units::inch),
                                         1000 / (mmPerInch * mmPerInch * mmPerInch)};
    return Wording::style().inches ? imperial.at(static_cast<std::size_t>(measure)) : 1;
}

QString ShownUnits::unit(Measure measure) {
    const QStringList names = Wording::style().inches ? QStringList{"", "in", "in/min", "ft/min", "in³/min"}
                                                      : QStringList{"", "mm", "mm/min", "m/min", "cm³/min"};
    return names.at(static_cast<int>(measure));
}

QString ShownUnits::label(const QString& name, Measure measure) {
    return measure == Measure::Plain ? name : QString("%1 (%2)").arg(name, unit(measure));
}

QString ShownUnits::number(double value, Measure measure, int digits) {
    const double scale = factor(measure);
    return Wording::number(scale * value, scale == 1 ? digits : std::min(digits, 5));
}

QString ShownUnits::amount(double value, Measure measure, int digits) {
    return number(value, measure, digits) + " " + unit(measure);
}

double ShownUnits::read(const QString& text, Measure measure) {
    if (measure == Measure::Plain) return readTypedNumber(text.toStdString(), Wording::style().decimalMark);
    if (measure != Measure::Length) return roundToDigits(read(text) / factor(measure), 12);
    static const QRegularExpression withUnit("^(.*?)\\s*(mm|in|inch|\")\\s*$",
                                             QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch parts = withUnit.match(text);
    const bool inches = parts.hasMatch() ? parts.captured(2).toLower() != "mm" : Wording::style().inches;
    const QString digits = parts.hasMatch() ? parts.captured(1) : text;
    // Nobody means 3/8 of a millimetre.
    return inches ? roundToDigits(mmPerInch * readFraction(digits), 12) : read(digits);
}

}  // namespace lobewise
