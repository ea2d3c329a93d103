#pragma once

#include "engine/model/project.h"
#include "widgets/editors/value_form.h"
#include "widgets/notice.h"

#include <QDialog>

namespace lobewise {

/// Takes the numbers of a cut that was not the proposed one, by touch or by keyboard.
class Keypad : public QDialog {
    Q_OBJECT

public:
    /// `cut` fills the fields; they are empty without one.
    Keypad(const Project& project, const std::optional<Cut>& cut, QWidget* parent);

    /// Valid once the dialog is accepted. It has no result yet.
    [[nodiscard]] const Cut& cut() const { return m_cut; }
    void accept() override;

private:
    QLayout* makeKeys();
    void type(const QString& key);
    /// The feed per tooth stays while the user types no feed.
    void followSpeed();

    Project m_project;
    Cut m_cut;
    QLineEdit* m_speed;
    QLineEdit* m_depth;
    QLineEdit* m_width = nullptr;
    QLineEdit* m_feed = nullptr;
    QLineEdit* m_current;
    Notice* m_error = new Notice;
};

}  // namespace lobewise
