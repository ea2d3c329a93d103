#pragma once

#include <QComboBox>

#include "app/window/dialogs/task_dialog.h"
#include "engine/results/map_library.h"

namespace lobewise {

/// Builds a map library for the project. It is accepted once the library is finished.
class LibraryDialog : public TaskDialog {
    Q_OBJECT

public:
    LibraryDialog(const Project& project, QWidget* parent);

    [[nodiscard]] const LibraryPtr& library() const { return m_library; }
    [[nodiscard]] static QString fileFilter() { return tr("Map libraries (*.lobelib)"); }

private:
    /// Throws an InputError for fields that are not valid.
    [[nodiscard]] LibraryPlan plan() const;
    void estimate();
    void build();

    Project m_project;
    QComboBox* m_solver = new QComboBox;
    QLineEdit* m_grid;
    QLineEdit* m_speeds;
    LibraryPtr m_library;
};

}  // namespace lobewise
