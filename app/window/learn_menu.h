#pragma once

#include <QMenu>

#include "app/window/commands.h"
#include "app/window/document.h"
#include "engine/results/options.h"

namespace lobewise {

/// The menu that chooses how to learn, and that edits the project's plan.
class LearnMenu : public QMenu {
    Q_OBJECT

public:
    /// It edits `options`.
    LearnMenu(Document& document, LearnOptions& options, Commands& commands, QWidget& window);

    /// The choices of the project's paper then stand for the defaults.
    void followPaper(bool on) { m_asInPaper = on; }

    /// A library takes part only while the set-up is the one that it was built for.
    [[nodiscard]] LearnOptions options() const;
    /// Why an open library takes no part; empty if it does, or if there is none.
    [[nodiscard]] QString libraryObjection() const;
    /// Whether width, feed and direction vary; nothing if they cannot with this project and these options.
    [[nodiscard]] std::optional<bool> varying() const;
    void setVarying(bool on);
    void setRisk(std::optional<double> maxRisk);

Q_SIGNALS:
    void optionsChanged();

private:
    /// The first `count` values of the enumeration.
    template <class Enum, class Chosen>
    void addChoices(Command id, const QString& title, int count, Chosen& chosen);
    /// But for what varies.
    [[nodiscard]] LearnOptions fixedOptions() const;
    /// The project's, or for one that stores none, what releases up to 0.3 kept in the settings.
    [[nodiscard]] Variation variation() const;
    void editPlan(const QString& action, const std::function<void(PlanSettings&)>& change);
    void addPlanChoices();
    void showPlan();
    void addLibraryActions();
    void useLibrary(const LibraryPtr& library);

    Document& m_document;
    QWidget& m_window;
    LearnOptions& m_options;
    Commands& m_commands;
    bool m_asInPaper = false;
    QAction* m_closeLibrary = nullptr;
};

}  // namespace lobewise
