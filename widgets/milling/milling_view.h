#pragma once

#include <QCoreApplication>

#include "widgets/process_view.h"

namespace lobewise {

class MillingView : public ProcessView {
    Q_DECLARE_TR_FUNCTIONS(MillingView)

public:
    [[nodiscard]] QString title() const override { return tr("Milling"); }
    [[nodiscard]] QString depthLabel() const override { return tr("Axial depth"); }
    [[nodiscard]] QString yLabel() const override { return "y"; }
    [[nodiscard]] QList<JobFact> toolFacts(const Project& project) const override;
    [[nodiscard]] ToolOutline outlineOf(const Project& project) const override;
    [[nodiscard]] Properties toolProperties() const override;
    [[nodiscard]] Properties engagementProperties() const override;
    [[nodiscard]] Properties modeProperties() const override;
    [[nodiscard]] Properties whatIfProperties(const Project& project) const override;
    [[nodiscard]] Properties cutProperties() const override;
};

}  // namespace lobewise
