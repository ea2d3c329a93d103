#pragma once

#include <QMenu>

#include "app/window/document.h"
#include "engine/service/options.h"

namespace lobewise {

/// The menu that chooses how to learn.
class LearnMenu : public QMenu {
    Q_OBJECT

public:
    LearnMenu(Document& document, QWidget& window);

    /// A library takes part only while the set-up is the one that it was built for.
    [[nodiscard]] LearnOptions options() const;
    /// Why an open library takes no part; empty if it does, or if there is none.
    [[nodiscard]] QString libraryObjection() const;

Q_SIGNALS:
    void optionsChanged();

private:
    /// The words are in the order of the enumeration, and the first is chosen.
    template <class Enum>
    void addChoices(const QString& title, const QStringList& words, Enum& chosen);
    void addRiskChoices();
    void addLibraryActions();
    void useLibrary(const LibraryPtr& library);

    Document& m_document;
    QWidget& m_window;
    LearnOptions m_options;
    Goal m_goal = Goal::RemovalRate;
    bool m_goalChosen = false;  ///< Until then, each learner has its own.
    LibraryPtr m_library;
    QAction* m_closeLibrary = nullptr;
};

}  // namespace lobewise
