#include "widgets/start_page.h"

#include <QAction>
#include <QHeaderView>
#include <QScroller>
#include <QShortcut>
#include <QStyledItemDelegate>

#include "widgets/look/card.h"
#include "widgets/look/icons.h"

namespace lobewise {

namespace {

void fillList(QTreeWidget& list, const QList<StartPage::Entry>& entries) {
    list.clear();
    for (const StartPage::Entry& entry : entries) {
        auto* item = new QTreeWidgetItem(&list, entry.cells);
        item->setData(0, Qt::UserRole, entry.path);
        if (!entry.path.startsWith(':')) item->setToolTip(0, "<p>" + entry.path.toHtmlEscaped() + "</p>");
    }
}

}  // namespace

StartPage::StartPage(const QList<Entry>& examples) {
    setMinimumSize(800, 480);
    auto* top = new QHBoxLayout;
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icon.svg").pixmap(QSize(56, 56), devicePixelRatioF()));
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(typedLabel(Type::Number, "Lobewise"));
    words->addWidget(typedLabel(Type::Small, tr("The fastest cut without chatter, in a few test cuts")));
    top->addWidget(logo);
    top->addLayout(words, 1);
    m_back = addButton(*top, Request::Back, "back", tr("Back to the job"), Qt::Key_Escape);
    m_back->setIcon(iconOf(Glyph::Back));
    addButton(*top, Request::Help, "help", tr("Help"), Qt::Key_F1)->setIcon(iconOf(Glyph::Help));

    auto* buttons = new QHBoxLayout;
    QPushButton* fresh = addButton(*buttons, Request::New, "new job", tr("New job"), QKeySequence::New);
    makePrimary(*fresh);
    setFocusProxy(fresh);
    addButton(*buttons, Request::Fix, "fix", tr("It chatters now"), Qt::Key_F4)->setIcon(iconOf(Glyph::Waves));
    addButton(*buttons, Request::Check, "check", tr("Check G-code"), QKeySequence("Ctrl+K"))
        ->setIcon(iconOf(Glyph::Code));
    addButton(*buttons, Request::Book, "book", tr("Shop's book"), QKeySequence("Ctrl+B"))->setIcon(iconOf(Glyph::Book));
    addButton(*buttons, Request::Open, "open", tr("Open a file…"), QKeySequence::Open)->setIcon(iconOf(Glyph::Open));

    auto* lists = new QHBoxLayout;
    m_recent = addList(*lists, "recent", tr("Recent jobs"), 3);
    m_recent->setHeaderLabels({tr("Job"), tr("Production cut"), tr("Date")});
    m_recent->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_recent->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_recent->header()->setStretchLastSection(false);
    m_none->setAlignment(Qt::AlignCenter);
    qobject_cast<QBoxLayout*>(m_recent->parentWidget()->layout())->addWidget(m_none, 1);
    QTreeWidget* offered = addList(*lists, "examples", tr("Examples"), 2);
    offered->setHeaderHidden(true);
    fillList(*offered, examples);

    m_foot->setVerticalSpacing(0);
    auto* column = new QVBoxLayout(this);
    column->setSpacing(space::wide);
    for (QLayout* row : std::initializer_list<QLayout*>{top, buttons, lists, m_foot}) {
        if (row != m_foot) row->setSpacing(space::usual);
        column->addLayout(row, row == lists ? 1 : 0);
    }
}

void StartPage::present(const QList<Entry>& recent, bool open) {
    fillList(*m_recent, recent);
    m_recent->setVisible(!recent.empty());
    m_none->setVisible(recent.empty());
    m_back->setVisible(open);
}

void StartPage::addChoice(const QString& title, const char* name, const QList<QAction*>& actions) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(title);
    box->setToolTip(tr("For all jobs, until you change it."));
    box->setItemDelegate(new QStyledItemDelegate(box));
    for (QAction* action : actions) {
        box->addItem(action->iconText());
        const auto follow = [box, action, index = box->count() - 1] {
            if (action->isChecked()) box->setCurrentIndex(index);
        };
        connect(action, &QAction::toggled, box, follow);
        follow();
    }
    connect(box, &QComboBox::activated, this, [actions](int index) { actions[index]->trigger(); });
    const int column = m_foot->count() / 2;
    m_foot->addWidget(typedLabel(Type::Small, title), 0, column);
    m_foot->addWidget(box, 1, column);
    m_foot->setColumnStretch(column, 1);
}

void StartPage::resizeEvent(QResizeEvent* /*event*/) {
    // A wide screen gets margins, and not longer lines.
    const int pixels = std::min(touchPixels(size()), 18);
    const int side = std::max((width() - 72 * pixels) / 2, space::wide);
    const int end = std::max((height() - 46 * pixels) / 2, space::wide);
    layout()->setContentsMargins(side, end, side, end);
    if (std::exchange(m_fontPixels, pixels) != pixels) setStyleSheet(touchSheet(pixels));
}

QPushButton* StartPage::addButton(QLayout& row, Request request, const char* name, const QString& text,
                                  const QKeySequence& key) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setShortcut(key);
    connect(button, &QPushButton::clicked, this, [this, request] { Q_EMIT requested(request); });
    row.addWidget(button);
    return button;
}

QTreeWidget* StartPage::addList(QBoxLayout& row, const char* name, const QString& title, int stretch) {
    auto* list = new QTreeWidget;
    list->setObjectName(name);
    list->setAccessibleName(title);
    list->setFrameShape(QFrame::NoFrame);
    list->setRootIsDecorated(false);
    list->setAlternatingRowColors(true);
    list->setWordWrap(true);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list->viewport()->setCursor(Qt::PointingHandCursor);
    QScroller::grabGesture(list->viewport(), QScroller::TouchGesture);
    const auto choose = [this, list] {
        if (list->currentItem() != nullptr && isVisible())
            Q_EMIT chosen(list->currentItem()->data(0, Qt::UserRole).toString());
    };
    connect(list, &QTreeWidget::itemClicked, this, choose);
    new QShortcut(Qt::Key_Return, list, this, choose, Qt::WidgetShortcut);

    auto* card = new Card;
    auto* column = new QVBoxLayout(card);
    column->addWidget(typedLabel(Type::Heading, title));
    column->addWidget(list, 1);
    row.addWidget(card, stretch);
    return list;
}

}  // namespace lobewise
