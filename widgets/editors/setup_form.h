#pragma once

#include <QComboBox>
#include <QFormLayout>

#include "widgets/editors/field_edit.h"
#include "widgets/editors/project_editor.h"
#include "widgets/editors/property.h"
#include "widgets/notice.h"

namespace lobewise {

/// The fields of tool, cut, force model and range, in groups that fold. Refused text stays in its field, with the
/// reason under it.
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
        QLabel* learned = nullptr;  ///< Under a value that can have a prior.
        QWidget* row = nullptr;
        QFormLayout* form = nullptr;
    };

    using PropertiesOf = std::function<Properties(const Process&)>;

    /// One for each process that has such properties.
    void addGroups(const QString& title, const char* key, bool open, const PropertiesOf& propertiesOf);
    void addGroup(const QString& title, const char* key, bool open, const Properties& properties,
                  const Process* process = nullptr);
    void addFields(QWidget& body, const Properties& properties, const Process* process);
    [[nodiscard]] bool isShown(const Process* process) const {
        return process == nullptr || process == &m_project.process();
    }
    QWidget* makeChoice(std::size_t index);
    QWidget* makeField(std::size_t index);
    void commit(const Entry& entry, const QString& text);
    void editPriorOf(const Entry& entry);
    void showLearned();
    void refresh(const Entry& entry);
    void setError(const Entry& entry, const QString& text);

    Project m_project;
    QVBoxLayout* m_column;
    std::vector<Entry> m_entries;
    std::vector<std::pair<QWidget*, const Process*>> m_groups;
};

}  // namespace lobewise
