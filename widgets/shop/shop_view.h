#pragma once

#include "widgets/notice.h"
#include "widgets/panels/result_buttons.h"
#include "widgets/shop/strip_view.h"

#include <QComboBox>
#include <QElapsedTimer>
#include <QLayout>

namespace lobewise {

/// All that a machinist needs, for a touch screen or a keyboard, and in no statistical words.
class ShopView : public QWidget {
    Q_OBJECT

public:
    explicit ShopView(QWidget* parent = nullptr);

    /// `analysis` is null until it is final, so that no proposal changes between the cut and the press.
    /// `halt` says why none is coming.
    void present(const Project& project, const AnalysisPtr& analysis, const QString& halt);
    /// Under the buttons: what became of the last press.
    void say(const QString& text, Notice::Tone tone);
    void setUndoable(bool undoable) { m_undo->setEnabled(undoable); }
    void followProposal();
    /// The largest chance of chatter that the machinist will take in a test.
    [[nodiscard]] double maxRisk() const { return m_risk->currentData().toDouble(); }
    /// Empty if the cut keeps to all limits.
    [[nodiscard]] QString objectionTo(const Cut& cut) const;
    /// The one whose result can be pressed.
    [[nodiscard]] std::optional<Cut> readyCut() const;

Q_SIGNALS:
    void readyChanged();
    void cutEntered(const lobewise::Cut& cut);
    /// With a speed of 0 if no cut is shown.
    void listenRequested(const lobewise::Cut& cut);
    void undoRequested();
    void leaveRequested();
    void riskChosen();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    enum class Stage { Waiting, Testing, Own, Done };

    QPushButton* addCommand(QLayout& row, const QString& text, const char* name, const QKeySequence& key,
                            const std::function<void()>& run);
    QLayout* makeTiles();
    QLayout* makeFoot();
    [[nodiscard]] Stage stage() const;
    [[nodiscard]] std::optional<Cut> shownCut() const;
    [[nodiscard]] QString heading() const;
    [[nodiscard]] QString outlook(const Cut& cut) const;
    void refresh();
    void showTiles(const std::optional<Cut>& cut);
    void enter(CutResult result);
    void askForOwnCut();

    Project m_project;
    AnalysisPtr m_analysis;
    Loads m_loads;  ///< Of the last analysis.
    QString m_halt;
    std::optional<Cut> m_own;
    bool m_goingOn = false;  ///< Although the plan says stop.
    QElapsedTimer m_sinceEntry;
    int m_fontPixels = 0;

    QLabel* m_heading = plainLabel();
    QList<std::array<QLabel*, 2>> m_tiles;
    QLabel* m_remarks = plainLabel();
    StripView* m_strip = new StripView;
    QLabel* m_gain = plainLabel();
    Notice* m_departure = new Notice;
    QComboBox* m_risk = new QComboBox;
    ResultButtons* m_results = new ResultButtons(84);
    Notice* m_notice = new Notice;
    QPushButton* m_back;
    QPushButton* m_undo;
};

}  // namespace lobewise
