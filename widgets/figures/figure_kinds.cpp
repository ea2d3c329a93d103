#include "widgets/figures/figure_kinds.h"

#include "widgets/figures/belief_figure.h"
#include "widgets/figures/map_figure.h"
#include "widgets/figures/receptance_figure.h"
#include "widgets/process_view.h"

namespace lobewise {

std::vector<FigureKind> figureKinds() {
    std::vector<FigureKind> kinds{
        {"probability", Figure::tr("Stability"),
         Figure::tr("The chance that each speed and depth runs without chatter."), 10,
         [] { return new MapFigure(MapFigure::Kind::Probability); }},
        {"gain", Figure::tr("Expected gain"),
         Figure::tr("What a test would add to the best removal rate, times its chance of being stable."), 20,
         [] { return new MapFigure(MapFigure::Kind::Gain); }},
        {"information", Figure::tr("Information"), Figure::tr("How much a test would teach."), 50,
         [] { return new MapFigure(MapFigure::Kind::Information); }},
        {"parameters", Figure::tr("Parameters"),
         Figure::tr("Each uncertain value before the cuts (prior) and after them (posterior)."), 60,
         [] { return new BeliefFigure(BeliefFigure::Kind::Marginals); }},
        {"corner", Figure::tr("Correlations"), Figure::tr("Which values the cuts cannot tell apart."), 70,
         [] { return new BeliefFigure(BeliefFigure::Kind::Corner); }},
        {"frf", Figure::tr("FRF"),
         Figure::tr("The real and imaginary parts of the receptance, with samples and what was measured."), 27,
         [] { return new ReceptanceFigure; }}};
    for (const Process* process : Processes::all()) {
        for (const FigureKind& kind : viewOf(*process).figures()) kinds.emplace_back(kind).process = process;
    }
    return kinds;
}

}  // namespace lobewise
