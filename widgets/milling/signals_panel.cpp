#include "widgets/milling/signals_panel.h"

#include <QLabel>
#include <QToolBar>
#include <QVBoxLayout>

#include "widgets/scrolling.h"
#include "widgets/wording.h"

namespace lobewise {

SignalsPanel::SignalsPanel(QWidget* parent) : QWidget(parent) {
    m_quantity->addItems({tr("Displacement"), tr("Velocity"), tr("Force")});
    for (const Channel channel : allChannels) m_channel->addItem(Wording::of(channel));
    m_quantity->setAccessibleName(tr("Quantity"));
    m_channel->setAccessibleName(tr("Signal"));
    m_quantity->setToolTip(tr("What is plotted over time."));
    m_channel->setToolTip(tr("Whose motion is shown. x is the direction of the feed."));
    auto* bar = new QToolBar;
    for (QComboBox* box : {m_quantity, m_channel}) {
        bar->addWidget(box);
        connect(box, &QComboBox::currentIndexChanged, this, &SignalsPanel::choose);
    }
    m_hear = bar->addAction(tr("Hear the cut"), this, [this] { Q_EMIT playRequested(soundOf(m_figure->cut()->run)); });
    m_save = bar->addAction(tr("Save sound…"), this, [this] { Q_EMIT saveRequested(soundOf(m_figure->cut()->run)); });
    for (QAction* action : {m_hear, m_save}) action->setEnabled(false);
    bar->addSeparator();
    bar->addWidget(new QLabel(tr("Click a map to simulate that cut.")));
    choose();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 0, 2, 2);
    layout->setSpacing(0);
    layout->addWidget(bar);
    m_figure->setMinimumSize(600, 190);
    layout->addWidget(scrolling(m_figure), 1);
}

void SignalsPanel::present(const std::shared_ptr<const SimulatedCut>& cut) {
    m_channel->setCurrentIndex(
        static_cast<int>(cut->run.movingChannel(static_cast<Channel>(m_channel->currentIndex()))));
    m_figure->present(cut);
    for (QAction* action : {m_hear, m_save}) action->setEnabled(true);
}

void SignalsPanel::choose() {
    m_figure->choose(static_cast<SignalsFigure::Quantity>(m_quantity->currentIndex()),
                     static_cast<Channel>(m_channel->currentIndex()));
}

}  // namespace lobewise
