#pragma once

#include <QCoreApplication>

#include "widgets/editors/property.h"

namespace lobewise {

/// Every value of a project that the window edits, in the order in which it shows them.
class ProjectProperties {
    Q_DECLARE_TR_FUNCTIONS(ProjectProperties)

public:
    static Properties general();
    static Properties force(const Process& process);
    static Properties range();
    static Properties machineLimits();
    static Properties mode(const Process& process);
    static Properties cut(const Process& process);

    // For the views of processes.
    static Property withPrior(Field field, const QString& prefix);
    static Property chatterFrequency();
};

}  // namespace lobewise
