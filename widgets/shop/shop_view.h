#pragma once

#include <QElapsedTimer>
#include <QLineEdit>
#include <QProgressBar>
#include <QToolButton>

#include "widgets/job/job_header.h"
#include "widgets/notice.h"
#include "widgets/panels/cut_tiles.h"
#include "widgets/panels/result_buttons.h"
#include "widgets/shop/shop_side.h"
#include "widgets/shop/strip_view.h"

namespace lobewise {

/// All that a machinist needs, for a touch screen or a keyboard, and in no statistical words.
class ShopView : public QWidget {
    Q_OBJECT

public:
    enum class Request { Fix, New, Open, Change, Memory, Print, Help, Leave, Undo, CancelOrResume };

    ShopView();

    /// `analysis` is null until it is final, so that no proposal changes between the cut and the press. Unless the
    /// work is `busy`, `halt` says why none is coming.
    void present(const Project& project, const AnalysisPtr& analysis, bool busy, const QString& halt);
    void showProgress(int percent) { m_progress->setValue(percent); }
    /// Under the buttons: what became of the last press.
    void say(const QString& text, Notice::Tone tone) { m_notice->say(text, tone); }
    void setUndoable(bool undoable) { m_undo->setEnabled(undoable); }
    void followProposal();
    /// Whether width, feed and direction vary; nothing if they cannot.
    void showVarying(std::optional<bool> on) { m_side->showVarying(on); }

    /// Empty if the cut keeps to all limits.
    [[nodiscard]] QString objectionTo(const Cut& cut) const;
    /// The one whose result can be pressed.
    [[nodiscard]] std::optional<Cut> readyCut() const;
    /// That, or the one for production.
    [[nodiscard]] std::optional<Cut> shownCut() const;
    [[nodiscard]] EarSwitch& ear() const { return m_side->ear(); }
    /// Marks the button of the result that was heard.
    void suggest(std::optional<CutResult> result);
    /// Its button for G-code runs this, and is offered whenever this is.
    void offerProgram(QAction& action);

Q_SIGNALS:
    void readyChanged();
    void ownCutTyped();
    void cutEntered(const lobewise::Cut& cut);
    void cutCorrected(std::size_t index, const lobewise::Cut& cut);
    /// With a speed of 0 if no cut is shown.
    void listenRequested(const lobewise::Cut& cut);
    void requested(lobewise::ShopView::Request request);
    void riskChosen(double risk);
    void varyingChosen(bool on);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    enum class Stage { Waiting, Testing, Own, Done };

    QPushButton* addCommand(QLayout& row, const QString& text, const char* name, const QKeySequence& key,
                            const std::function<void()>& run);
    void showMemoryButton();
    QLayout* makeBar();
    QLayout* makeMain();
    [[nodiscard]] Stage stage() const;

    [[nodiscard]] QString heading() const;
    /// `mapped` is null unless there is a map of the cut's width and direction.
    [[nodiscard]] QString outlook(const Cut& cut, const AnalysisPtr& mapped) const;
    void refresh();
    void showWarnings();
    void enter(CutResult result);
    void askForOwnCut();
    void correct(std::size_t index);

    Project m_project;
    AnalysisPtr m_analysis;
    Loads m_loads;  ///< Of the last analysis.
    bool m_busy = false;
    QString m_halt;
    std::optional<Cut> m_own;
    bool m_proving = false;  ///< That cut is the test of a kind of pass.
    bool m_goingOn = false;  ///< Although the plan says stop.
    QElapsedTimer m_sinceEntry;
    int m_fontPixels = 0;

    JobHeader* m_header = new JobHeader(2);
    FittedLabel* m_heading = new FittedLabel;
    QProgressBar* m_progress = new QProgressBar;
    CutTiles* m_tiles = new CutTiles(1);
    FittedLabel* m_remarks = new FittedLabel(3);
    ResultButtons* m_results = new ResultButtons(0);
    QLineEdit* m_chatterHz = new QLineEdit;
    QWidget* m_ending = new QWidget;  ///< In place of the results, once testing has stopped.
    FittedLabel* m_why = new FittedLabel(3);
    StripView* m_strip = new StripView;
    Notice* m_warning = new Notice;
    Notice* m_notice = new Notice;
    ShopSide* m_side = new ShopSide;
    QPushButton* m_cancel = nullptr;
    QPushButton* m_back = nullptr;
    QPushButton* m_fix = nullptr;
    QPushButton* m_printCard = nullptr;
    QPushButton* m_program = nullptr;
    QPushButton* m_undo = nullptr;
    QPushButton* m_moreWarnings = nullptr;
    QToolButton* m_print = nullptr;
    QToolButton* m_memory = nullptr;
};

}  // namespace lobewise
