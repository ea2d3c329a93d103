#pragma once

#include "engine/results/analysis.h"
#include "widgets/editors/field_edit.h"
#include "widgets/look/card.h"
#include "widgets/look/fitted_label.h"
#include "widgets/look/scale.h"
#include "widgets/notice.h"
#include "widgets/panels/result_buttons.h"

#include <QElapsedTimer>
#include <QLayout>
#include <QPushButton>

namespace lobewise {

/// The cut to try next, proposed or the user's own, and the buttons that log its result.
/// A proposal can be logged only once it is final, so that it cannot change between the cut and the press.
class NextCutCard : public Card {
    Q_OBJECT

public:
    enum class State {
        Waiting,  ///< The analysis is a draft, or out of date.
        History,  ///< It leaves out the later cuts.
        Final,
    };

    NextCutCard();

    /// `analysis` may be null.
    void present(const Project& project, const AnalysisPtr& analysis, State state);
    /// With the width, feed and direction of the map.
    void pick(const CutPoint& point);
    /// With those that it has in the project.
    void pickCut(const Cut& cut);
    void followProposal();
    /// That of the user's own cut, where it need not be the project's.
    [[nodiscard]] const std::optional<Engagement>& ownEngagement() const { return m_engagement; }

Q_SIGNALS:
    void cutEntered(const lobewise::Cut& cut);
    /// With a speed of 0 if the card is empty.
    void listenRequested(const lobewise::Cut& cut);
    /// Nothing while the card follows the proposal.
    void ownPointChanged(const std::optional<lobewise::CutPoint>& point);
    /// The cut on the card, own or proposed.
    void pointShown(lobewise::CutPoint point);
    /// That cut, while its result can be logged.
    void readyChanged(const std::optional<lobewise::Cut>& cut);

private:
    QLayout* makePointFields();

    [[nodiscard]] std::optional<Proposal> proposal() const;
    [[nodiscard]] Engagement engagement() const;
    /// Keeps the engagement that is on the card.
    void becomeOwn();
    void showOwn(const CutPoint& point);
    /// Throws an InputError unless the fields hold a valid cut.
    [[nodiscard]] CutPoint typedPoint() const;
    [[nodiscard]] std::optional<CutPoint> shownPoint() const;
    void enter(CutResult result);
    void refresh();
    [[nodiscard]] QString heading() const;
    [[nodiscard]] QString chanceAt(const CutPoint& point) const;

    Project m_project;
    AnalysisPtr m_analysis;
    State m_state = State::Waiting;
    bool m_own = false;
    std::optional<Engagement> m_engagement;
    QElapsedTimer m_sinceEntry;

    QLabel* m_heading = new FittedLabel;
    FieldEdit* m_speed = new FieldEdit;
    FieldEdit* m_depth = new FieldEdit;
    QLabel* m_feed = new FittedLabel;
    QLabel* m_remarks = new FittedLabel(4);
    QLabel* m_chance = new FittedLabel;
    QLabel* m_why = new FittedLabel(2);
    Notice* m_error = new Notice;
    Notice* m_beyond = new Notice;
    ResultButtons* m_buttons = new ResultButtons(44);
    QPushButton* m_follow = new QPushButton;
};

}  // namespace lobewise
