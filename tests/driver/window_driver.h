#pragma once

#include <QApplication>
#include <QTemporaryDir>
#include "app/window/workbench.h"

namespace lobewise::testing {

/// Uses the real window as a person would, with settings and files in a scratch folder.
class WindowDriver {
public:
    /// With no project it shows the start page. Jobs open in the full view until a test chooses otherwise.
    explicit WindowDriver(const std::optional<Project>& project = {});
    /// Opens start.lobewise in a folder that outlives it, and gives `answer` to any message on the way.
    WindowDriver(QString folder, int answer);

    /// Ends the program with no question asked, as a crash would, and starts it again.
    void restart(const QString& path);
    /// Chooses a language, units or a theme, and waits for the new window.
    template <class Choice>
    void prefer(Command id, Choice choice) const {
        awaitNewWindow([&] { trigger(id, choice); });
    }
    /// Shortcuts reach only the active window.
    void activate() const;

    [[nodiscard]] MainWindow& window() const { return m_workbench->window(); }
    [[nodiscard]] const ResultStore& store() const { return m_workbench->store(); }
    [[nodiscard]] const Project& project() const { return window().document().project(); }
    [[nodiscard]] QString path(const QString& name) const { return m_home + "/" + name; }

    template <class T>
    [[nodiscard]] T& find(const QString& name = {}) const {
        // Dialogs and both views have some of the same buttons.
        QList<T*> all = window().findChildren<T*>(name);
        if (const QWidget* dialog = QApplication::activeModalWidget()) all = dialog->findChildren<T*>(name) + all;
        T* found = all.value(0);
        if constexpr (std::is_base_of_v<QWidget, T>) {
            const auto seen = std::ranges::find_if(all, [](const T* widget) { return widget->isVisible(); });
            if (seen != all.end()) found = *seen;
        }

        if (found == nullptr) qFatal("the window has no %s", qPrintable(name));
        return *found;
    }

    /// Handles events until the condition holds, or a generous time has passed.
    [[nodiscard]] static bool waitUntil(const std::function<bool()>& condition);
    [[nodiscard]] bool waitForResult() const;
    /// Also for the work ahead of the next cut.
    [[nodiscard]] bool waitForRest() const;

    /// Replaces the text of a field. `enter` also presses Return.
    static void type(QLineEdit& field, const QString& text, bool enter = true);
    // These two first wait for the job of an open dialog.
    void press(const QString& button) const;
    void choose(const QString& box, const QString& text) const;
    /// Clicks the row of a list that starts with this text.
    void pick(const QString& list, const QString& text) const;
    /// Drops a file on the window, and returns once `answer` has dealt with its dialog.
    void drop(const QString& path, const std::function<void(QDialog&)>& answer);
    template <class Choice = int>
    void trigger(Command id, Choice choice = 0) const {
        window().commands().action(id, static_cast<int>(choice)).trigger();
    }
    void enterCut(const Cut& cut) const;
    /// Brings the page that holds the widget to the front, and unfolds its group. False if that page is not offered.
    static bool reveal(QWidget& widget);
    /// Calls `look` with each page of the plots and of the tables, and what brings that page to the front.
    void forEachPage(const std::function<void(const QString& title, const std::function<void()>& open)>& look) const;
    /// Every error and warning that can be seen.
    [[nodiscard]] QString notices() const;

    // These answer the dialogs to come, in the order of the calls.

    void expectDialog(const std::function<void(QDialog&)>& answer);
    void expectFileDialog(const QString& path);
    void expectMessage(int button, QString* text = nullptr);
    void forgetAnswers() { m_answers.clear(); }

private:
    void settleIn();
    void awaitNewWindow(const std::function<void()>& cause) const;

    static void waitForDialog();
    void answerDialog();

    QTemporaryDir m_folder;
    QString m_home = m_folder.path();
    QTimer m_dialogWatch;
    std::list<std::function<void(QDialog&)>> m_answers;
    std::unique_ptr<Workbench> m_workbench;
};

/// Whether it has that setting and result, the chance that was stated for it, its date, and nothing else.
[[nodiscard]] inline bool isLogged(Cut cut, const CutPoint& point, CutResult result) {
    return std::exchange(cut.statedChance, std::nullopt) && std::exchange(cut.date, std::nullopt) &&
           cut == makeCut(point, result);
}

inline constexpr const char* flexureExample = ":/examples/flexure.lobewise";
/// That example with a map that takes a moment.
[[nodiscard]] Project quickFlexure();

}  // namespace lobewise::testing
