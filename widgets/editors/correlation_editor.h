#pragma once

#include <QTableView>
#include "widgets/editors/project_editor.h"
#include "widgets/notice.h"

namespace lobewise {

/// The correlations between the priors, as a matrix.
class CorrelationEditor : public ProjectEditor {
    Q_OBJECT

public:
    explicit CorrelationEditor(QWidget* parent = nullptr);

    void setProject(const Project& project) override;
    void dropPending() override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    class Model;

    Project m_project;
    Model* m_model;
    QTableView* m_view = new QTableView;
    Notice* m_notice = new Notice;
};

}  // namespace lobewise
