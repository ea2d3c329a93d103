#include "app/window/learn_menu.h"

#include <QSettings>

#include <span>
#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/library_dialog.h"
#include "app/window/file_names.h"
#include "engine/library/library_file.h"
#include "engine/service/learn.h"
#include "widgets/wording.h"

namespace lobewise {

namespace {

constexpr std::array<std::optional<double>, 6> offeredRisks{std::nullopt, 1, 0.75, 0.5, 0.25, 0.1};

}  // namespace

LearnMenu::LearnMenu(Document& document, LearnOptions& options, Commands& commands, QWidget& window)
    : QMenu(tr("&Learn"), &window), m_document(document), m_window(window), m_options(options), m_commands(commands) {
    addPlanChoices();
    addSeparator();
    addChoices<LearnerKind>(Command::Learner, tr("L&earner"), Names<LearnerKind>::words.size(), m_options.learner);
    addChoices<SamplerKind>(Command::Sampler, tr("S&ampler"), 2, m_options.sampler);
    addChoices<SolverKind>(Command::Solver, tr("&Solver"), 4, m_options.solver);
    addChoices<LikelihoodKind>(Command::Likelihood, tr("&Likelihood"), 3, m_options.likelihood.kind);
    addSeparator();
    addLibraryActions();
}

LearnOptions LearnMenu::options() const {
    LearnOptions options = fixedOptions();
    if (!m_document.project().plan.vary && varying().value_or(false)) options.plan.vary = variation();
    return options;
}

std::optional<bool> LearnMenu::varying() const {
    if (objectionToVarying(m_document.project(), fixedOptions())) return std::nullopt;
    return variation().any();
}

void LearnMenu::setVarying(bool on) {
    if (on != variation().any())
        editPlan(tr("Change what may vary"), [on](PlanSettings& plan) { plan.vary = {on, on, false}; });
}

void LearnMenu::setRisk(std::optional<double> maxRisk) {
    editPlan(tr("Change the risk"), [maxRisk](PlanSettings& plan) { plan.maxRisk = maxRisk; });
}

Variation LearnMenu::variation() const {
    const QSettings settings;
    Variation vary;
    for (const auto& [key, varies] : variationKeys)
        vary.*varies = settings.value("vary/on").toBool() && settings.value(QString("vary/") + key, true).toBool();
    return m_document.project().plan.vary.value_or(vary);
}

void LearnMenu::editPlan(const QString& action, const std::function<void(PlanSettings&)>& change) {
    Project project = m_document.project();
    change(project.plan);
    m_document.edit(project, action);
}

LearnOptions LearnMenu::fixedOptions() const {
    const std::optional<Paper>& paper = m_document.project().paper;
    LearnOptions options = m_asInPaper && paper ? asInPaper(m_options, *paper) : m_options;
    if (options.learner != LearnerKind::Auto && options.learner != LearnerKind::Physics)
        options.likelihood.kind = LikelihoodKind::Robust;
    if (!libraryObjection().isEmpty()) options.library.reset();
    if (options.library) {
        options.sampler = SamplerKind::Grid;
        options.solver = SolverKind::Auto;
    }
    return options;
}

QString LearnMenu::libraryObjection() const {
    try {
        if (m_options.library) m_options.library->plan().requireSetup(m_document.project());
        return {};
    } catch (const InputError& error) {
        return tr("The map library is not in use. %1").arg(Wording::of(error));
    }
}

template <class Enum, class Chosen>
void LearnMenu::addChoices(Command id, const QString& title, int count, Chosen& chosen) {
    QStringList words;

    for (int i = 0; i < count; ++i) words << Wording::of(static_cast<Enum>(i));
    m_commands.addChoices(*this, id, title, words, static_cast<int>(std::optional<Enum>(chosen).value_or(Enum())),
                          [this, &chosen](int index) {
                              chosen = static_cast<Enum>(index);
                              Q_EMIT optionsChanged();
                          });
}

void LearnMenu::addPlanChoices() {
    m_commands.addChoices(
        *this, Command::Goal, tr("&Goal of the next cut"),
        {Wording::of(Goal::RemovalRate), Wording::of(Goal::Map), Wording::of(Goal::Parameters)}, 0, [this](int index) {
            editPlan(tr("Change the goal"), [index](PlanSettings& plan) { plan.goal = static_cast<Goal>(index); });
        });
    QStringList risks{tr("As usual: 60 % in a job, 10 % with poles"), tr("Any")};
    for (const std::optional<double>& risk : std::span(offeredRisks).subspan(risks.size()))
        risks << tr("%1 %").arg(qRound(100 * risk.value_or(1)));
    m_commands.addChoices(*this, Command::Risk, tr("Highest &chance of chatter"), risks, 0,
                          [this](int index) { setRisk(offeredRisks.at(index)); });

    m_commands
        .add(*this, Command::Vary, tr("&Vary the width and the feed"), *this,
             [this] { setVarying(!variation().any()); })
        .setCheckable(true);
    QMenu* some = addMenu(tr("&What may vary"));
    const QStringList words{tr("&Width"), tr("&Feed"), tr("&Direction")};
    for (int i = 0; i < words.size(); ++i) {
        const auto toggle = [this, varies = variationKeys.at(i).second] {
            Variation vary = variation();
            vary.*varies = !(vary.*varies);
            editPlan(tr("Change what may vary"), [vary](PlanSettings& plan) { plan.vary = vary; });
        };
        m_commands.add(*some, Command::Vary, words[i], *this, toggle).setCheckable(true);
    }
    connect(this, &QMenu::aboutToShow, this, [this, some] { some->setEnabled(varying().has_value()); });
    connect(&m_document, &Document::changed, this, &LearnMenu::showPlan);
    showPlan();
}

void LearnMenu::showPlan() {
    const Project& project = m_document.project();
    const auto tick = [this](Command id, qsizetype chosen) {
        for (qsizetype i = 0; i < m_commands.choices(id).size(); ++i)
            m_commands.choices(id)[i]->setChecked(i == chosen);
    };
    tick(Command::Goal,
         static_cast<int>(project.plan.goal.value_or(project.hasModel() ? Goal::RemovalRate : Goal::Map)));
    tick(Command::Risk, std::ranges::find(offeredRisks, project.plan.maxRisk) - offeredRisks.begin());
    const Variation vary = variation();
    int choice = 0;
    m_commands.action(Command::Vary).setChecked(vary.any());
    for (const auto& [key, varies] : variationKeys) m_commands.action(Command::Vary, ++choice).setChecked(vary.*varies);
}

void LearnMenu::addLibraryActions() {
    m_commands.add(*this, Command::BuildLibrary, tr("&Build a map library…"), *this, [this] {
        LibraryDialog dialog(m_document.project(), &m_window);
        if (dialog.exec() == QDialog::Accepted) useLibrary(dialog.library());
    });
    m_commands.add(*this, Command::OpenLibrary, tr("&Open a map library…"), *this, [this] {
        const QString path = askWhatToOpen(&m_window, tr("Open a map library"), LibraryDialog::fileFilter());
        if (!path.isEmpty())
            tryOrTell(&m_window, tr("The library was not opened."),
                      [&] { useLibrary(readLibraryFor(m_document.project(), pathBytes(path))); });
    });
    m_closeLibrary = &m_commands.add(*this, Command::CloseLibrary, tr("&Close the map library"), *this,
                                     [this] { useLibrary(nullptr); });
    m_closeLibrary->setEnabled(m_options.library != nullptr);
    connect(&m_document, &Document::aboutToBeReplaced, this, [this] {
        m_options.library.reset();
        m_closeLibrary->setEnabled(false);
    });
}

void LearnMenu::useLibrary(const LibraryPtr& library) {
    m_options.library = library;
    m_closeLibrary->setEnabled(library != nullptr);
    Q_EMIT optionsChanged();
}

}  // namespace lobewise
