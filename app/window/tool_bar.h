#pragma once

#include <QToolBar>

#include "app/window/commands.h"

namespace lobewise {

/// The commands that are used most, with icons. Their words go where the bar has no room for them.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    explicit ToolBar(const Commands& commands);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    int m_widthWithWords = 0;
};

}  // namespace lobewise
