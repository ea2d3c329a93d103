#pragma once

#include "engine/base/input_error.h"
#include "engine/base/statistics.h"
#include "engine/model/parameter_space.h"
#include "engine/results/options.h"
#include "widgets/shown_units.h"

#include <QCoreApplication>
#include <QStringList>

namespace lobewise {

struct ParameterBelief;

/// The engine's values and messages in the user's language.
class Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    /// For the whole program. Any thread may read it.
    static void setStyle(const NumberStyle& style);
    static NumberStyle style();
    /// Has the engine name its options as flags, which are also the names of their fields in the window.
    static void nameOptions();

    static QString of(const Message& message);
    /// A paragraph for each.
    static QString of(const Messages& messages);
    /// A line for each of the first few, and the number of the others.
    static QString briefly(const Messages& messages);
    static QString of(const InputError& error);
    /// Without the place. The engine's limits are metric, which this says if `measure` is shown otherwise.
    static QString causeOf(const InputError& error, Measure measure);
    static QString of(CutResult result);
    static QString of(SolverKind solver);
    static QString of(LearnerKind learner);
    static QString of(SamplerKind sampler);
    static QString of(LikelihoodKind likelihood);
    static QString of(Goal goal);
    static QString of(Channel channel);
    static QString of(MillingDirection direction);
    /// "4500 rpm, 6 mm".
    static QString of(const CutPoint& point);
    /// As it is typed.
    static QString of(const Quantity& quantity);
    /// The mean and the standard deviation.
    static QString of(const Summary& summary);
    /// With the digits that its spread leaves meaningful, and without its kind unless `whole`.
    static QString brief(const Quantity& quantity, bool whole = true);
    /// Its mean and standard deviation after the cuts, or that they have not changed it.
    static QString posteriorOf(const ParameterBelief& belief);
    /// With its unit.
    static QString of(Field field);
    /// As short as it can be, for an axis.
    static QString of(const ParameterId& id, const Project& project);
    static QString meaningOf(Field field);

    /// With its unit; empty if the project cannot know it.
    static QString removalRate(const Project& project, double cm3Min);
    /// A user's text on one line, without the control characters that have no glyph and make an SVG file invalid.
    static QString line(const std::string& text);
    static QString number(double value, int digits = 12);
    /// Never 0 or 100 %: no sample of machines is that sure.
    static QString chance(double probability);
};

}  // namespace lobewise
