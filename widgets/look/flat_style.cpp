#include "widgets/look/flat_style.h"

#include <QPainter>
#include <QStyleOption>
#include <algorithm>
#include <array>

#include "widgets/look/scale.h"

namespace lobewise {

namespace {

/// Fusion's own is lost on a dark ground.
void paintOutline(const QStyleOption& option, QPainter& painter) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(option.palette.color(
        QPalette::Active, option.state.testFlag(QStyle::State_HasFocus) ? QPalette::Link : QPalette::Mid));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
    painter.restore();
}

void paintButton(const QStyleOption& option, QPainter& painter) {
    const QPalette& palette = option.palette;
    const auto is = [&](QStyle::State flags) { return option.state.testAnyFlags(flags); };
    const bool down = is(QStyle::State_Sunken | QStyle::State_On);
    QColor tint = palette.color(QPalette::Active, QPalette::Highlight);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(is(QStyle::State_Enabled) && (down || is(QStyle::State_MouseOver)) ? tint
                                                                                      : palette.color(QPalette::Mid));
    tint.setAlpha(70);
    painter.setBrush(down ? tint : palette.color(is(QStyle::State_Enabled) ? QPalette::Button : QPalette::Window));
    painter.drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), space::tight, space::tight);
    painter.restore();
}

}  // namespace

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    if (element == PE_PanelButtonCommand)
        paintButton(*option, *painter);
    else if (element == PE_FrameLineEdit)
        paintOutline(*option, *painter);
    else if (element != PE_FrameTabWidget && element != PE_FrameTabBarBase && element != PE_FrameStatusBarItem)
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    if (element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck) paintOutline(*option, *painter);
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    const QRect& area = option->rect;
    const QPalette& palette = option->palette;
    if (element == CE_TabBarTabShape) {
        if (option->state.testAnyFlags(State_Selected | State_MouseOver)) painter->fillRect(area, palette.base());
        if (option->state.testFlag(State_Selected))
            painter->fillRect(area.adjusted(0, area.height() - 3, 0, 0), palette.highlight());
    } else if (element == CE_HeaderSection || element == CE_HeaderEmptyArea) {
        painter->fillRect(area, palette.alternateBase());
        painter->fillRect(area.adjusted(0, area.height() - 1, 0, 0), palette.mid());
    } else if (element != CE_ToolBar && element != CE_Splitter) {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                  const QWidget* widget) const {
    return QProxyStyle::sizeFromContents(type, option, type == CT_PushButton ? size + QSize(space::usual, 0) : size,
                                         widget);
}

QRect FlatStyle::subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const {
    const QRect area = QProxyStyle::subElementRect(element, option, widget);
    return element == SE_LineEditContents ? area.adjusted(2, 0, -2, 0) : area;
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    static constexpr std::array gaps{PM_LayoutLeftMargin,   PM_LayoutTopMargin,         PM_LayoutRightMargin,
                                     PM_LayoutBottomMargin, PM_LayoutHorizontalSpacing, PM_LayoutVerticalSpacing,
                                     PM_SplitterWidth};
    if (std::ranges::count(gaps, metric) > 0) return space::usual;
    if (metric == PM_ButtonMargin) return space::usual;
    return QProxyStyle::pixelMetric(metric, option, widget);
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* data) const {
    // A choice drops a list, whose rows can be made large enough for a finger.
    if (hint == SH_ComboBox_Popup || hint == SH_DialogButtonBox_ButtonsHaveIcons) return 0;
    if (hint == SH_Table_GridLineColor && option != nullptr)
        return static_cast<int>(option->palette.color(QPalette::Window).rgb());
    return QProxyStyle::styleHint(hint, option, widget, data);
}

}  // namespace lobewise
