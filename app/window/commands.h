#pragma once

#include <QMenu>
#include <functional>
#include <map>

namespace lobewise {

/// The actions of the window's menus. Those of a submenu of choices share one.
enum class Command {
    StartPage,
    NewJob,
    New,
    Open,
    Recent,
    Book,
    CheckProgram,
    Examples,
    Save,
    SaveAs,
    ExportCuts,
    ExportPlot,
    ExportFrf,
    Report,
    Card,
    PrintReport,
    PrintCard,
    Gcode,
    CamPresets,
    CopyPlot,
    ChangeJob,
    SwitchModel,
    ShopView,
    ShowAll,
    Units,
    Language,
    Theme,
    ImportCuts,
    ImportModes,
    ImportForces,
    PasteTable,
    ImportTapTest,
    RefitTapTest,
    Listen,
    FindPole,
    Materials,
    EstimateTool,
    EstimateFlexure,
    CalibrateDamping,
    ChooseCutter,
    Goal,
    Risk,
    Vary,
    Learner,
    Sampler,
    Solver,
    Likelihood,
    BuildLibrary,
    OpenLibrary,
    CloseLibrary,
    Memory,
    Carry,
    Rehearse,

    Undo,
    Redo,
    Help,
    View,
};

/// Makes the actions of one window, and knows each by its id.
class Commands {
public:
    /// `run` is called for as long as `owner` lives. Several with one id are its choices, from 0.
    QAction& add(QMenu& menu, Command id, const QString& text, const QObject& owner, const std::function<void()>& run,
                 const QKeySequence& shortcut = {});
    QMenu& addMenu(QMenu& menu, Command id, const QString& title);
    /// A submenu in which one of `words` is ticked.
    void addChoices(QMenu& menu, Command id, const QString& title, const QStringList& words, int chosen,
                    const std::function<void(int)>& choose);

    [[nodiscard]] QAction& action(Command id, int choice = 0) const { return *m_actions.at(id).at(choice); }

    [[nodiscard]] QList<QAction*> choices(Command id) const {
        return {m_actions.at(id).begin(), m_actions.at(id).end()};
    }
    /// For one that is made elsewhere.
    void adopt(Command id, QAction& action) { m_actions[id].push_back(&action); }

private:
    std::map<Command, std::vector<QAction*>> m_actions;
};

}  // namespace lobewise
