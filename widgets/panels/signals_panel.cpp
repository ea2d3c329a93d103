#include "widgets/panels/signals_panel.h"

#include "engine/io/sound_file.h"
#include "widgets/panels/dialogs.h"
#include "widgets/panels/figure_menu.h"
#include "widgets/scrolling.h"
#include "widgets/wording.h"

namespace lobewise {

SignalsPanel::SignalsPanel(QWidget* parent) : QWidget(parent) {
    m_quantity->addItems({tr("Displacement"), tr("Velocity"), tr("Force")});
    for (const Channel channel : allChannels) m_channel->addItem(Wording::of(channel));
    m_quantity->setAccessibleName(tr("Quantity"));
    m_channel->setAccessibleName(tr("Signal"));
    auto* bar = new QToolBar;
    for (QComboBox* box : {m_quantity, m_channel}) {
        bar->addWidget(box);
        connect(box, &QComboBox::currentIndexChanged, this, &SignalsPanel::choose);
    }
    m_soundActions << bar->addAction(tr("Hear the cut"), this,
                                     [this] { Q_EMIT playRequested(soundOf(m_figure->cut()->run)); });
    m_soundActions << bar->addAction(tr("Save sound…"), this, [this] {
        const Recording sound = soundOf(m_figure->cut()->run);
        const QString path =
            askWhereToSave(window(), tr("Save the simulated sound"), tr("simulated cut"), {tr("WAV sound (*.wav)")});
        if (!path.isEmpty())
            tryOrTell(window(), tr("The sound was not saved."), [&] { writeWav(sound, path.toStdString()); });
    });
    m_soundActions[0]->setObjectName("hear");
    m_soundActions[1]->setObjectName("save sound");
    for (QAction* action : m_soundActions) action->setEnabled(false);
    bar->addSeparator();
    bar->addWidget(new QLabel(tr("Click a map to simulate that cut.")));
    FigureMenu::attach(*m_figure);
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
    for (QAction* action : m_soundActions) action->setEnabled(true);
}

void SignalsPanel::choose() {
    m_figure->choose(static_cast<SignalsFigure::Quantity>(m_quantity->currentIndex()),
                     static_cast<Channel>(m_channel->currentIndex()));
}

}  // namespace lobewise
