#pragma once

#include <QMenu>

#include "app/window/job_edits.h"
#include "app/window/learn_menu.h"
#include "app/window/practice.h"
#include "app/window/project_files.h"

namespace lobewise {

/// The commands that work something out in a dialog, and then change the project in one step.
class ProjectTools : public QObject {
    Q_OBJECT

public:
    ProjectTools(Document& document, ProjectFiles& files, JobEdits& edits, Practice& practice, QWidget& window)
        : m_document(document), m_files(files), m_edits(edits), m_practice(practice), m_window(window) {}

    void addTo(QMenu& edit, LearnMenu& learn, Commands& commands);
    // These two return false if the document is as it was. `touch` is for the shop view.
    bool newJob(bool touch);
    bool changeJob(bool touch);
    /// As newJob(), with the answers of an estimate to start from.
    bool newJobFrom(const Project& estimate, bool touch);
    void suit(const Project& project);

private:
    void switchModel();
    void carry();
    void rehearse(const LearnOptions& options);

    Document& m_document;
    ProjectFiles& m_files;
    JobEdits& m_edits;
    Practice& m_practice;
    QWidget& m_window;
    QAction* m_model = nullptr;
};

}  // namespace lobewise
