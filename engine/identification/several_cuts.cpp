#include "engine/identification/several_cuts.h"

#include "engine/base/parallel.h"
#include "engine/identification/cut_detector.h"

namespace lobewise {
namespace {

HeardCut cutOf(Listening heard, Interval part) {
    heard.amplitudes.clear();
    heard.decibels = {};
    const std::vector<Interval>& own = heard.cutSeconds;
    return {own.empty() ? part : Interval{part.low + own.front().low, part.low + own.back().high}, heard};
}

/// A cut that is unsure without any line that may be chatter, such as a short one, says nothing against the others.
int alarmOf(const Listening& heard) {
    if (heard.result == Heard::Unsure) return heard.suspectHz ? 1 : 0;
    return heard.result == Heard::Unstable ? 3 : heard.result == Heard::Marginal ? 2 : 0;
}

}  // namespace

HeardRecording listenToEach(const Track& track, const ListeningOptions& options, const TaskControl& control) {
    HeardRecording heard{listen(track, options, control.part(0, 0.5)), {}};
    const bool whole = options.seconds.low == 0 && options.seconds.high >= track.seconds();
    const std::vector<Interval> parts = whole ? partsWithCuts(track) : std::vector<Interval>();
    if (parts.size() > 1) {
        heard.cuts.resize(parts.size());
        parallelFor(parts.size(), control.part(0.5, 1), [&](std::size_t i) {
            heard.cuts[i] = cutOf(listen(track.excerpt(parts[i]), options, control.quiet()), parts[i]);
        });
        std::erase_if(heard.cuts, [](const HeardCut& cut) { return cut.heard.result == Heard::NotCutting; });
    }
    if (heard.cuts.size() < 2) {
        heard.cuts.clear();
        if (heard.whole.result != Heard::NotCutting) heard.cuts.push_back(cutOf(heard.whole, {0, track.seconds()}));
    }
    for (const HeardCut& cut : heard.cuts) {
        if (alarmOf(cut.heard) <= alarmOf(heard.whole)) continue;
        heard.whole.result = cut.heard.result;
        heard.whole.suspectHz = cut.heard.suspectHz;
        heard.whole.chatterHz = cut.heard.chatterHz;
    }
    return heard;
}

}  // namespace lobewise
