#pragma once

#include <QCoreApplication>
#include <QStringList>

#include "engine/base/input_error.h"
#include "engine/base/statistics.h"
#include "engine/model/parameter_space.h"
#include "engine/stability/solver_choice.h"
#include "engine/stability/time_domain/simulation.h"

namespace lobewise {

/// The engine's values and messages in the user's language.
class Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    static QString of(const Message& message);
    /// A paragraph for each.
    static QString of(const Messages& messages);
    static QString of(const InputError& error);
    static QString of(CutResult result);
    static QString of(SolverKind solver);
    static QString of(Channel channel);
    /// The mean and the standard deviation.
    static QString of(const Summary& summary);
    /// With its unit.
    static QString of(Field field);
    /// As short as it can be, for an axis.
    static QString of(const ParameterId& id, const Project& project);
    static QString meaningOf(Field field);

    static QString number(double value, int digits = 12);
    /// Never 0 or 100 %: no sample of machines is that sure.
    static QString chance(double probability);
};

}  // namespace lobewise
