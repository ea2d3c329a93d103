#pragma once

#include "engine/model/presentation.h"
#include "widgets/plotting.h"

namespace lobewise {

class Figure;

/// How a figure in a file differs from that on the screen.
struct FigureLook {
    std::optional<QString> title;  ///< In place of the project's name; empty for none.
    QStringList hidden;            ///< Of its layers.
    bool grey = false;
    bool caption = true;
    double markerScale = 1;  ///< On top of that for the figure's size.
    bool cutNumbers = false;
    QString font;  ///< Empty for that of the screen.
    LegendPlace legend = LegendPlace::Below;
    // These three are for the horizontal and the vertical axis. Limits are metric.
    std::array<std::optional<QString>, 2> labels;
    std::array<std::optional<double>, 2> from;
    std::array<std::optional<double>, 2> to;
};

/// Gives a built figure a look, but for its heading. It puts back all that building the figure again does not.
class AppliedLook {
public:
    AppliedLook(Figure& figure, QSize size, const FigureLook& look);
    ~AppliedLook();
    Q_DISABLE_COPY_MOVE(AppliedLook)

private:
    void setAxes(const FigureLook& look);
    void setFont(const QString& family);
    void placeLegend(LegendPlace place);

    Figure& m_figure;
    std::vector<std::function<void()>> m_undo;
};

}  // namespace lobewise
