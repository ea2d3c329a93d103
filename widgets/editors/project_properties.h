#pragma once

#include <QCoreApplication>

#include "widgets/editors/property.h"

namespace lobewise {

/// Every value of a project that the window edits, in the order in which it shows them.
class ProjectProperties {
    Q_DECLARE_TR_FUNCTIONS(ProjectProperties)

public:
    static Properties general();
    static Properties tool();
    static Properties engagement();
    static Properties force();
    static Properties range();
    static Properties machineLimits();
    static Properties mode();
    static Properties cut();
};

}  // namespace lobewise
