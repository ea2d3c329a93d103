#pragma once

#include <QComboBox>

#include "app/window/dialogs/tap_placement.h"
#include "widgets/editors/value_form.h"

namespace lobewise {

/// Each curve is of the tool or the workpiece, in x, y or z.
class MillingTap : public TapPlacement {
    Q_DECLARE_TR_FUNCTIONS(MillingTap)

public:
    enum class Use { ToolBoth, ToolX, ToolY, ToolZ, WorkpieceX, WorkpieceY, WorkpieceZ, None };

    explicit MillingTap(ValueForm& form);

    void reset(const std::vector<Frf>& curves, const std::vector<std::size_t>& direct) override;
    void restore(const std::vector<std::vector<TapRecord>>& records) override;
    void show(std::size_t curve) override { m_choice->setCurrentIndex(static_cast<int>(m_uses.at(curve))); }
    void take(std::size_t curve) override { m_uses.at(curve) = static_cast<Use>(m_choice->currentIndex()); }
    [[nodiscard]] bool uses(std::size_t curve) const override { return m_uses.at(curve) != Use::None; }
    [[nodiscard]] bool isOfTool(std::size_t curve) const override { return m_uses.at(curve) <= Use::ToolZ; }
    [[nodiscard]] LobesJob lobesJob(const Project& project) const override;
    void applyTo(Project& project, const std::vector<TapCurve>& curves, std::size_t shown,
                 const std::string& name) const override;

private:
    QComboBox* m_choice;
    std::vector<Use> m_uses;
};

}  // namespace lobewise
