#include "app/window/learn_menu.h"

#include <QActionGroup>

#include "app/window/library_dialog.h"
#include "engine/library/library_file.h"
#include "widgets/panels/dialogs.h"
#include "widgets/wording.h"

namespace lobewise {

LearnMenu::LearnMenu(Document& document, QWidget& window)
    : QMenu(tr("&Learn"), &window), m_document(document), m_window(window) {
    addChoices(tr("&Goal of the next cut"), {tr("The highest removal rate"), tr("The whole map"), tr("The parameters")},
               m_goal);
    addRiskChoices();
    addSeparator();
    addChoices(tr("L&earner"),
               {tr("Automatic"), tr("Physics alone"), tr("Physics with a learned correction"), tr("Model-free")},
               m_options.learner);
    addChoices(tr("S&ampler"), {tr("Sequential Monte Carlo"), tr("Adaptive Metropolis")}, m_options.sampler);
    using enum SolverKind;
    addChoices(tr("&Solver"),
               {Wording::of(Auto), Wording::of(ZeroOrder), Wording::of(Floquet), Wording::of(TimeDomain)},
               m_options.solver);
    addChoices(tr("&Likelihood"), {tr("Robust: a result may be wrong"), tr("Drop-off: every result is right")},
               m_options.likelihood.kind);
    addSeparator();
    addLibraryActions();
}

LearnOptions LearnMenu::options() const {
    LearnOptions options = m_options;
    if (m_goalChosen) options.plan.goal = m_goal;
    if (options.learner == LearnerKind::Hybrid || options.learner == LearnerKind::ModelFree)
        options.likelihood.kind = LikelihoodKind::Robust;
    if (m_library && libraryObjection().isEmpty()) {
        options.library = m_library;
        options.sampler = SamplerKind::Grid;
        options.solver = SolverKind::Auto;
    }
    return options;
}

QString LearnMenu::libraryObjection() const {
    try {
        if (m_library) m_library->plan().requireSetup(m_document.project());
        return {};
    } catch (const InputError& error) {
        return tr("The map library is not in use. %1").arg(Wording::of(error));
    }
}

template <class Enum>
void LearnMenu::addChoices(const QString& title, const QStringList& words, Enum& chosen) {
    QMenu* menu = addMenu(title);
    auto* group = new QActionGroup(menu);
    for (int i = 0; i < words.size(); ++i) {
        QAction* action = group->addAction(menu->addAction(words[i], this, [this, &chosen, i] {
            chosen = static_cast<Enum>(i);
            m_goalChosen = m_goalChosen || std::is_same_v<Enum, Goal>;
            Q_EMIT optionsChanged();
        }));
        action->setObjectName(nameOf(static_cast<Enum>(i)));
        action->setCheckable(true);
        action->setChecked(i == 0);
    }
}

void LearnMenu::addRiskChoices() {
    QMenu* menu = addMenu(tr("Highest &chance of chatter"));
    auto* group = new QActionGroup(menu);
    for (const int percent : {100, 70, 50, 30, 20, 10}) {
        QAction* action = group->addAction(
            menu->addAction(percent == 100 ? tr("Any") : tr("%1 %").arg(percent), this, [this, percent] {
                m_options.plan.maxRisk = percent / 100.0;
                Q_EMIT optionsChanged();
            }));
        action->setCheckable(true);
        action->setChecked(percent == 100);
    }
}

void LearnMenu::addLibraryActions() {
    addAction(tr("&Build a map library…"), this, [this] {
        LibraryDialog dialog(m_document.project(), &m_window);
        if (dialog.exec() == QDialog::Accepted) useLibrary(dialog.library());
    })->setObjectName("build library");
    addAction(tr("&Open a map library…"), this, [this] {
        const QString path = askWhatToOpen(&m_window, tr("Open a map library"), LibraryDialog::fileFilter());
        if (!path.isEmpty())
            tryOrTell(&m_window, tr("The library was not opened."),
                      [&] { useLibrary(readLibraryFor(m_document.project(), path.toStdString())); });
    })->setObjectName("open library");
    m_closeLibrary = addAction(tr("&Close the map library"), this, [this] { useLibrary(nullptr); });
    m_closeLibrary->setEnabled(false);
    connect(&m_document, &Document::aboutToBeReplaced, this, [this] {
        m_library.reset();
        m_closeLibrary->setEnabled(false);
    });
}

void LearnMenu::useLibrary(const LibraryPtr& library) {
    m_library = library;
    m_closeLibrary->setEnabled(library != nullptr);
    Q_EMIT optionsChanged();
}

}  // namespace lobewise
