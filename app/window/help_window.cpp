#include "app/window/help_window.h"

#include <QApplication>
#include <QDir>
#include <QFile>
#include <QGridLayout>
#include <QScroller>
#include <QTextBlock>
#include <QTextTable>

#include "widgets/look/scale.h"

namespace lobewise {

namespace {

QString manualPath(const QString& name) {
    return QDir::cleanPath(":/manual/docs/" + name);
}

/// Empty if there is no such page.
QString manualText(const QString& name) {
    QFile file(manualPath(name));
    return name.endsWith(".md") && file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QString anchorOf(const QString& heading) {
    return heading.toLower().remove(QRegularExpression("[^\\w -]")).replace(' ', '-');
}

/// Markdown comes with no room between its parts.
void setOff(QTextDocument& document) {
    QTextCursor all(&document);
    all.beginEditBlock();
    document.setDocumentMargin(space::wide);
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (QTextTable* table = cursor.currentTable()) {
            QTextTableFormat frame = table->format();
            frame.setCellPadding(space::tight);
            frame.setBorderCollapse(true);
            frame.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            frame.setBorderBrush(QApplication::palette().mid());
            table->setFormat(frame);
        } else if (!format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setTopMargin(format.headingLevel() > 1 ? space::wide : space::usual);
            format.setBottomMargin(space::usual);
            cursor.setBlockFormat(format);
        }
    }
    all.endEditBlock();
}

class ManualText : public QTextBrowser {
public:
    QVariant loadResource(int /*type*/, const QUrl& name) override {
        QImage picture(manualPath(name.path()));
        const double ratio = devicePixelRatioF();
        if (picture.isNull()) return {};
        picture = picture.scaledToWidth(
            qRound(ratio * std::clamp(viewport()->width() - 6 * space::wide, 200, std::max(picture.width(), 200))),
            Qt::SmoothTransformation);
        picture.setDevicePixelRatio(ratio);
        return picture;
    }
};

}  // namespace

void HelpWindow::open(QWidget& window, const QString& page) {
    auto* help = window.findChild<HelpWindow*>(QString(), Qt::FindDirectChildrenOnly);
    if (help == nullptr) help = new HelpWindow(window);
    help->show();
    help->turnTo(page);
    help->raise();
    help->activateWindow();
}

HelpWindow::HelpWindow(QWidget& window) : QDialog(&window), m_text(new ManualText) {
    setWindowTitle(tr("Manual"));
    m_contents->setObjectName("contents");
    m_contents->setAccessibleName(tr("Contents"));
    m_contents->setFrameShape(QFrame::NoFrame);
    m_contents->setWordWrap(true);
    m_contents->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_contents->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    // The README's table is the contents.
    for (const QRegularExpressionMatch& link :
         QRegularExpression(R"(\n\| \[([^\]]+)\]\(docs/([^)]+)\))").globalMatch(manualText("../README.md")))
        (new QListWidgetItem(link.captured(1), m_contents))->setData(Qt::UserRole, link.captured(2));
    connect(m_contents, &QListWidget::currentItemChanged, this,
            [this](const QListWidgetItem* item) { turnTo(item->data(Qt::UserRole).toString()); });

    m_text->setOpenLinks(false);
    m_text->setFrameShape(QFrame::NoFrame);
    QScroller::grabGesture(m_text->viewport(), QScroller::TouchGesture);
    connect(m_text, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.isRelative()) turnTo((link.path().isEmpty() ? m_text->documentTitle() : QString()) + link.toString());
    });
    auto* close = new QPushButton(tr("Close"));
    connect(close, &QPushButton::clicked, this, &QDialog::reject);

    auto* layout = new QGridLayout(this);
    layout->addWidget(m_contents, 0, 0);
    layout->addWidget(close, 1, 0);
    layout->addWidget(m_text, 0, 1, 2, 1);
    layout->setColumnStretch(0, 2);
    layout->setColumnStretch(1, 7);
    resize(QSize(1100, 800).boundedTo(window.screen()->availableSize()));
}

void HelpWindow::turnTo(const QString& page) {
    const QString file = page.section('#', 0, 0);
    const QString text = manualText(file);
    if (text.isEmpty()) return;
    m_text->setMarkdown(text);
    m_text->setDocumentTitle(file);
    setOff(*m_text->document());
    m_text->moveCursor(QTextCursor::Start);
    for (QTextBlock block = m_text->document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() == 0 || anchorOf(block.text()) != page.section('#', 1)) continue;
        // From below, so that the heading comes to stand at the top.
        m_text->moveCursor(QTextCursor::End);
        m_text->setTextCursor(QTextCursor(block));
    }
    const QSignalBlocker blocker(m_contents);
    for (int row = 0; row < m_contents->count(); ++row) {
        if (m_contents->item(row)->data(Qt::UserRole) == file) m_contents->setCurrentRow(row);
    }
}

}  // namespace lobewise
