#include "engine/signal/curve_choice.h"

#include <algorithm>
#include <numeric>

#include "engine/base/input_error.h"
#include "engine/base/text.h"

namespace lobewise {
namespace {

std::string listOfCurves(std::span<const Frf> curves, const std::vector<std::size_t>& indices) {
    std::vector<std::string> titles;
    for (const std::size_t i : std::span(indices).first(std::min<std::size_t>(indices.size(), 9)))
        titles.push_back(std::to_string(i + 1) + " " + excerpt(curves[i].title()));
    return join(titles, ", ") + (indices.size() > titles.size() ? ", ..." : "");
}

/// Takes out those that are unwanted, unless all are, and returns them.
template <class Unwanted>
std::vector<std::size_t> takeOut(std::vector<std::size_t>& indices, const Unwanted& unwanted) {
    std::vector<std::size_t> taken;
    std::ranges::copy_if(indices, std::back_inserter(taken), unwanted);
    if (taken.size() == indices.size()) return {};
    std::erase_if(indices, unwanted);
    return taken;
}

}  // namespace

Parsed<std::vector<std::size_t>> directCurves(std::span<const Frf> curves, std::optional<Axis> direction) {
    Parsed<std::vector<std::size_t>> chosen{std::vector<std::size_t>(curves.size()), {}};
    std::vector<std::size_t>& indices = chosen.value;
    std::iota(indices.begin(), indices.end(), 0);
    std::vector<std::size_t> indirect = takeOut(indices, [&](std::size_t i) { return curves[i].isCross(); });
    if (curves[indices.front()].isCross())
        throw InputError({},
                         translate("Engine",
                                   "holds only cross FRFs, whose response is in another direction than the hit: %1. "
                                   "They give no stiffness, so measure both in one direction")
                             .arg(listOfCurves(curves, indices)));
    std::ranges::copy(takeOut(indices, [&](std::size_t i) { return curves[i].isTransfer(); }),
                      std::back_inserter(indirect));
    if (!indirect.empty())
        chosen.warnings.push_back(translate("Engine", "These are cross or transfer FRFs, and are left out: %1.")
                                      .arg(listOfCurves(curves, indirect)));
    if (!direction) return chosen;
    const char wanted = *nameOf(*direction);
    takeOut(indices, [&](std::size_t i) { return curves[i].axis() != wanted; });
    if (std::ranges::any_of(indices,
                            [&](std::size_t i) { return curves[i].axis() == wanted || curves[i].axis() == 0; }))
        return chosen;
    if (curves.size() > 1)
        throw InputError(optionName("curve"),
                         translate("Engine", "no direct FRF has the direction %1; choose one of %2")
                             .arg(nameOf(*direction))
                             .arg(listOfCurves(curves, indices)));
    chosen.warnings.push_back(translate("Engine", "The curve %1 names another direction, and is taken for %2.")
                                  .arg(excerpt(curves.front().title()))
                                  .arg(nameOf(*direction)));
    return chosen;
}

std::map<Axis, std::size_t> curvesAcross(std::span<const Frf> curves, std::vector<std::size_t> direct) {
    // Along the spindle, a tool is far stiffer.
    takeOut(direct, [&](std::size_t i) { return curves[i].axis() == 'z'; });
    if (direct.empty() || direct.size() > 2) return {};
    const char first = curves[direct.front()].axis();
    const char second = curves[direct.back()].axis();
    if (direct.size() == 2 && first != 0 && first == second) return {};
    if (first == 'y' || second == 'x') std::ranges::reverse(direct);
    return {{Axis::X, direct.front()}, {Axis::Y, direct.back()}};
}

}  // namespace lobewise
