#pragma once

#include <QComboBox>
#include <QFormLayout>

#include "widgets/editors/field_edit.h"
#include "widgets/editors/project_editor.h"
#include "widgets/editors/property.h"
#include "widgets/notice.h"

namespace lobewise {

/// The fields of tool, cut, force model and range. Refused text stays in its field, with the reason under it.
class SetupForm : public ProjectEditor {
    Q_OBJECT

public:
    explicit SetupForm(QWidget* parent = nullptr);

    void setProject(const Project& project) override;
    void dropPending() override;

private:
    struct Entry {
        Property property;
        const Process* process = nullptr;  ///< If only one has it.
        FieldEdit* edit = nullptr;         ///< One of this and the next is set.
        QComboBox* box = nullptr;
        Notice* error = nullptr;
        QWidget* row = nullptr;
    };

    void addGroup(const QString& title, const Properties& properties, const Process* process = nullptr);
    void addGroups(const QString& title, const std::function<Properties(const Process&)>& propertiesOf);
    [[nodiscard]] bool isShown(const Process* process) const {
        return process == nullptr || process == &m_project.process();
    }
    QWidget* makeChoice(std::size_t index);
    QWidget* makeField(std::size_t index);
    void commit(const Entry& entry, const QString& text);
    void editPrior(const Entry& entry);
    void refresh(const Entry& entry);
    void setError(const Entry& entry, const QString& text);

    Project m_project;
    QFormLayout* m_form;
    std::vector<Entry> m_entries;
    QLabel* m_job = plainLabel();
    std::vector<std::pair<QLabel*, const Process*>> m_headings;
};

}  // namespace lobewise
