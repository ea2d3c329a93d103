#include "widgets/tab_order.h"

#include <QEvent>
#include <QLayout>
#include <QScrollArea>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>

namespace lobewise {

namespace {

void collectStops(QWidget& widget, QWidgetList& stops);

void collectStops(const QLayout& layout, QWidgetList& stops) {
    for (int i = 0; i < layout.count(); ++i) {
        if (QWidget* widget = layout.itemAt(i)->widget())
            collectStops(*widget, stops);
        else if (const QLayout* inner = layout.itemAt(i)->layout())
            collectStops(*inner, stops);
    }
}

void collectStops(QWidget& widget, QWidgetList& stops) {
    if (const auto* tabs = qobject_cast<QTabWidget*>(&widget)) {
        stops << tabs->tabBar();
        for (int i = 0; i < tabs->count(); ++i) collectStops(*tabs->widget(i), stops);
    } else if (const auto* splitter = qobject_cast<QSplitter*>(&widget)) {
        for (int i = 0; i < splitter->count(); ++i) collectStops(*splitter->widget(i), stops);
    } else if (const auto* area = qobject_cast<QScrollArea*>(&widget)) {
        collectStops(*area->widget(), stops);
    } else if ((widget.focusPolicy() & Qt::TabFocus) != 0 && !widget.isWindow()) {
        stops << &widget;
    } else if (widget.layout() != nullptr) {
        collectStops(*widget.layout(), stops);
    }
}

class TabOrderKeeper : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::Show) return false;
        auto& window = *static_cast<QWidget*>(watched);
        QWidgetList stops;
        collectStops(window, stops);
        for (int i = 1; i < stops.size(); ++i) QWidget::setTabOrder(stops[i - 1], stops[i]);
        const auto first = std::ranges::find_if(
            stops, [&](const QWidget* stop) { return stop->isEnabled() && stop->isVisibleTo(&window); });
        if (!window.property("keeps focus").toBool() && first != stops.end()) (*first)->setFocus();
        window.setProperty("keeps focus", true);
        return false;
    }
};

}  // namespace

void tabInLayoutOrder(QWidget& window) {
    window.installEventFilter(new TabOrderKeeper(&window));
}

}  // namespace lobewise
