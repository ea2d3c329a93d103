#pragma once

#include <QPainter>
#include <optional>

#include "widgets/job/tool_outline.h"
#include "widgets/look/card.h"

namespace lobewise {

/// A tool in its holder, to scale.
class ToolDrawing : public Card {
    Q_OBJECT

public:
    ToolDrawing();

    /// With nothing, the last one stays, faintly: the next key may well make it valid again.
    void present(const std::optional<ToolOutline>& outline);
    [[nodiscard]] const std::optional<ToolOutline>& outline() const { return m_outline; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<ToolOutline> m_outline;
    bool m_valid = false;
};

}  // namespace lobewise
