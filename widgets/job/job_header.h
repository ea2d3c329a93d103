#pragma once

#include "engine/model/project.h"
#include "widgets/look/fitted_label.h"

namespace lobewise {

/// Names the job at the top of a view.
class JobHeader : public QWidget {
    Q_OBJECT

public:
    /// The facts get this many lines.
    explicit JobHeader(int lines);

    void present(const Project& project);

private:
    FittedLabel* m_name = new FittedLabel;
    FittedLabel* m_facts;
};

}  // namespace lobewise
