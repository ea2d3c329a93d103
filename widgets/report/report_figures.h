#pragma once

#include "engine/results/analysis.h"
#include "widgets/report/page_flow.h"

namespace lobewise {

/// The figures of a full report, with their captions.
class ReportFigures {
    Q_DECLARE_TR_FUNCTIONS(ReportFigures)

public:
    /// `atProduction` shows the map of the production cut. `forecasts` are as in Report.
    static void queue(PageFlow& pages, const AnalysisPtr& analysis, const AnalysisPtr& atProduction,
                      const std::vector<double>& forecasts);

private:
    static void queueMaps(PageFlow& pages, const AnalysisPtr& analysis, const AnalysisPtr& atProduction);
    static void queueForecasts(PageFlow& pages, const Project& project, const std::vector<double>& forecasts);
    static void queueMeasurements(PageFlow& pages, const Project& project);
};

}  // namespace lobewise
