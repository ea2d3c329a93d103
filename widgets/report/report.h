#pragma once

#include "engine/results/analysis.h"

#include <QCoreApplication>
#include <QPageSize>
#include <QPagedPaintDevice>
#include "widgets/report/printout.h"

namespace lobewise {

/// A final analysis on paper.
class Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    enum class Kind {
        Full,
        Card,  ///< One page to hang on the machine.
    };

    /// `source` is the project's file and the options that went before learning, as on the command line.
    /// `forecasts` has for each cut its chance before it was made, or is empty.
    Report(AnalysisPtr analysis, LearnOptions options, QStringList source, std::vector<double> forecasts = {})
        : m_analysis(std::move(analysis)),
          m_options(std::move(options)),
          m_source(std::move(source)),
          m_forecasts(std::move(forecasts)) {}

    [[nodiscard]] Printout printout(Kind kind) const;

private:
    void addRecommendation(PageFlow& pages, int pixels) const;
    void addPasses(PageFlow& pages) const;
    /// With the map of the production cut's width and direction.
    [[nodiscard]] AnalysisPtr atProduction() const;
    void addStrip(PageFlow& pages) const;

    void addFull(PageFlow& pages) const;
    void addCard(PageFlow& pages) const;

    AnalysisPtr m_analysis;
    LearnOptions m_options;
    QStringList m_source;
    std::vector<double> m_forecasts;
};

}  // namespace lobewise
