#include "tests/driver/window_driver.h"

#include <QListView>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QTest>
#include <ranges>

#include "engine/io/project_file.h"
#include "widgets/look/fold_group.h"
#include "widgets/wording.h"

namespace lobewise::testing {

WindowDriver::WindowDriver(const std::optional<Project>& project) {
    settleIn();
    if (project) writeProject(*project, path("start.lobewise").toStdString());
    restart(project ? path("start.lobewise") : QString());
}

WindowDriver::WindowDriver(QString folder, int answer) : m_home(std::move(folder)) {
    m_folder.remove();
    settleIn();
    for (int i = 0; i < 3; ++i) expectMessage(answer);
    restart(path("start.lobewise"));
}

void WindowDriver::settleIn() {
    QCoreApplication::setOrganizationName("lobewise");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, m_home);
    for (const char* variable : {"HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME"}) qputenv(variable, m_home.toUtf8());
    if (!QSettings().contains("language")) Preferences{"en", false, Theme::System}.save();
    QSettings().setValue("shop view", false);
    QObject::connect(&m_dialogWatch, &QTimer::timeout, [this] { answerDialog(); });
    m_dialogWatch.start(20);
}

void WindowDriver::restart(const QString& path) {
    m_workbench.reset();
    m_workbench = std::make_unique<Workbench>(path);
    window().setWindowState(Qt::WindowNoState);
    window().resize(1400, 860);
    activate();
    QCoreApplication::processEvents();
}

void WindowDriver::activate() const {
    window().activateWindow();
    if (!QTest::qWaitForWindowActive(&window())) qFatal("the window did not show");
}

void WindowDriver::awaitNewWindow(const std::function<void()>& cause) const {
    const QPointer<MainWindow> old = &window();
    cause();
    if (waitUntil([&] { return old.isNull(); })) activate();
}

bool WindowDriver::waitUntil(const std::function<bool()>& condition) {
    const QDeadlineTimer deadline(std::chrono::minutes(5));
    // Within a queued call, the rest of its batch would otherwise wait for some new event.
    QCoreApplication::sendPostedEvents();
    while (!condition() && !deadline.hasExpired()) QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    return condition();
}

bool WindowDriver::waitForResult() const {
    return waitUntil([this] { return std::ranges::none_of(window().jobs(), &LiveTask::busy); }) &&
           std::ranges::all_of(window().jobs(), &LiveTask::complete);
}

bool WindowDriver::waitForRest() const {
    return waitForResult() && waitUntil([this] { return window().ahead().complete(); });
}

void WindowDriver::type(QLineEdit& field, const QString& text, bool enter) {
    reveal(field);
    field.setFocus();
    field.selectAll();
    QTest::keyClick(&field, Qt::Key_Delete);
    QTest::keyClicks(&field, text);
    if (enter) QTest::keyClick(&field, Qt::Key_Return);
    waitForDialog();
}

void WindowDriver::waitForDialog() {
    const QPointer dialog = qobject_cast<TaskDialog*>(QApplication::activeModalWidget());
    if (!dialog.isNull() && !waitUntil([&] { return dialog.isNull() || !dialog->busy(); }))
        qFatal("the dialog stays busy");
}

void WindowDriver::press(const QString& button) const {
    waitForDialog();
    QTest::mouseClick(&find<QAbstractButton>(button), Qt::LeftButton);
}

void WindowDriver::choose(const QString& box, const QString& text) const {
    waitForDialog();
    auto& choices = find<QComboBox>(box);
    if (choices.findText(text) < 0) qFatal("%s has no %s", qPrintable(box), qPrintable(text));
    choices.setCurrentIndex(choices.findText(text));
    Q_EMIT choices.activated(choices.currentIndex());
    Q_EMIT choices.textActivated(text);
    waitForDialog();
}

void WindowDriver::pick(const QString& list, const QString& text) const {
    auto& view = find<QAbstractItemView>(list);
    const QModelIndexList rows = view.model()->match(view.model()->index(0, 0), Qt::DisplayRole, text);
    if (rows.empty()) qFatal("%s has no %s", qPrintable(list), qPrintable(text));
    view.scrollTo(rows.front());
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(rows.front()).center());
}

void WindowDriver::drop(const QString& path, const std::function<void(QDialog&)>& answer) {
    bool answered = false;
    expectDialog([&](QDialog& dialog) {
        waitForDialog();
        answer(dialog);
        answered = true;
    });
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent release({}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window(), &enter);
    QApplication::sendEvent(&window(), &release);
    if (!waitUntil([&] { return answered; })) qFatal("the drop opened no dialog");
}

void WindowDriver::enterCut(const Cut& cut) const {
    type(find<QLineEdit>("speed_rpm"), Wording::number(cut.speedRpm));
    type(find<QLineEdit>("depth_mm"), Wording::number(cut.depthMm));
    press(nameOf(cut.result));
}

bool WindowDriver::reveal(QWidget& widget) {
    for (QWidget* page = &widget; page->parentWidget() != nullptr; page = page->parentWidget()) {
        if (auto* group = qobject_cast<FoldGroup*>(page)) group->unfold();
        if (auto* plots = qobject_cast<PlotTabs*>(page->parentWidget()->parentWidget());
            plots != nullptr && page->parentWidget()->inherits("QStackedWidget")) {
            if (!plots->pages().contains(page)) return false;
            plots->showPage(page);
        }
        auto* tabs = qobject_cast<QTabWidget*>(page->parentWidget()->parentWidget());
        if (tabs == nullptr) continue;
        if (!tabs->isTabEnabled(tabs->indexOf(page))) return false;
        tabs->setCurrentWidget(page);
    }
    return true;
}

void WindowDriver::forEachPage(const std::function<void(const QString&, const std::function<void()>&)>& look) const {
    auto& plots = find<PlotTabs>();
    const QWidgetList pages = plots.pages();
    for (QWidget* page : pages | std::views::reverse) look(page->accessibleName(), [&] { plots.showPage(page); });
    auto& tables = *find<FullView>().findChild<QTabWidget*>();
    for (int tab = tables.count() - 1; tab >= 0; --tab) look(tables.tabText(tab), [&] { tables.setCurrentIndex(tab); });
}

QString WindowDriver::notices() const {
    QString text;
    for (const Notice* notice : window().findChildren<Notice*>()) {
        if (notice->isVisible()) text += notice->text() + "\n";
    }
    return text;
}

void WindowDriver::expectDialog(const std::function<void(QDialog&)>& answer) {
    m_answers.push_back(answer);
}

void WindowDriver::expectFileDialog(const QString& path) {
    expectDialog([path](QDialog& dialog) {
        dialog.findChild<QListView*>("listView")->clearSelection();
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

void WindowDriver::expectMessage(int button, QString* text) {
    expectDialog([button, text](QDialog& dialog) {
        const auto& box = dynamic_cast<QMessageBox&>(dialog);
        if (text != nullptr) *text = box.text();
        box.button(static_cast<QMessageBox::StandardButton>(button))->click();
    });
}

void WindowDriver::answerDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || dialog->property("answering").toBool()) return;
    if (m_answers.empty())
        qFatal("unexpected dialog: %s", qPrintable(dialog->windowTitle() + dialog->property("text").toString()));
    const std::function<void(QDialog&)> answer = m_answers.front();
    m_answers.pop_front();
    // Outside the timer's own call, so that it still sees a dialog that the answer opens.
    dialog->setProperty("answering", true);
    const auto run = [this, dialog, answer] {
        const QPointer alive = dialog;
        answer(*dialog);
        if (alive && QTest::currentTestFailed()) dialog->done(QDialog::Rejected);  // Or the test would never end.
        // One that runs a job closes by itself.
        if (alive && !dialog->inherits("lobewise::TaskDialog")) dialog->setProperty("answering", false);
        if (m_workbench) window().activateWindow();
    };
    QMetaObject::invokeMethod(dialog, run, Qt::QueuedConnection);
}

Project quickFlexure() {
    return readProject(flexureExample, {"range.depth_mm=0,10", "range.speed_points=21", "range.depth_points=21"}).value;
}

}  // namespace lobewise::testing
