#pragma once

#include "widgets/notice.h"
#include "widgets/panels/result_buttons.h"
#include "widgets/shop/strip_view.h"

#include <QElapsedTimer>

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

Q_SIGNALS:
    void cutEntered(const lobewise::Cut& cut);
    /// With a speed of 0 if no cut is shown.
    void listenRequested(const lobewise::Cut& cut);
    void undoRequested();
    void leaveRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    enum class Stage { Waiting, Testing, Own, Done };

    QPushButton* addCommand(QLayout& row, const QString& text, const char* name, const QKeySequence& key,
                            const std::function<void()>& run);
    QLayout* makeTiles();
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
    ResultButtons* m_results = new ResultButtons(84);
    Notice* m_notice = new Notice;
    QPushButton* m_back;
    QPushButton* m_undo;
};

}  // namespace lobewise
