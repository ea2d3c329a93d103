#pragma once

#include <QCoreApplication>

#include "widgets/process_view.h"

namespace lobewise {

class TurningView : public ProcessView {
    Q_DECLARE_TR_FUNCTIONS(TurningView)

public:
    [[nodiscard]] QString title() const override { return tr("Turning"); }
    [[nodiscard]] QString depthLabel() const override { return tr("Depth of cut"); }
    [[nodiscard]] QString yLabel() const override { return tr("y (cutting)"); }
    [[nodiscard]] QList<JobFact> toolFacts(const Project& project) const override;
    [[nodiscard]] ToolOutline outlineOf(const Project& project) const override;
    [[nodiscard]] Properties engagementProperties() const override;
    [[nodiscard]] Properties modeProperties() const override;
    [[nodiscard]] Properties whatIfProperties(const Project& project) const override;
    [[nodiscard]] Properties cutProperties() const override;
    [[nodiscard]] std::vector<FigureKind> figures() const override;
};

}  // namespace lobewise
