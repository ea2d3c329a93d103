#pragma once

#include "engine/results/analysis.h"
#include "widgets/editors/property_model.h"

namespace lobewise {

/// The cuts, each with a box that switches it off, and with what the map says about it.
class CutModel : public PropertyModel {
    Q_OBJECT

public:
    CutModel();

    /// Cuts that the analysis did not use are greyed. It is null while there is none of the present cuts.
    void setAnalysis(const AnalysisPtr& analysis);

    [[nodiscard]] int rowsOf(const Project& project) const override { return static_cast<int>(project.cuts.size()); }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    [[nodiscard]] bool analysed(std::size_t row) const;

    AnalysisPtr m_analysis;
};

}  // namespace lobewise
