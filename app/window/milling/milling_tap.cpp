#include "app/window/milling/milling_tap.h"

#include <set>

#include "engine/base/input_error.h"
#include "engine/milling/service/measured_lobes.h"
#include "engine/service/job_change.h"
#include "engine/signal/curve_choice.h"

namespace lobewise {

namespace {

using Use = MillingTap::Use;

Body tappedBody(Use use) {
    return use > Use::ToolZ ? Body::Workpiece : Body::Tool;
}

std::vector<Axis> axesOf(Use use) {
    if (use == Use::None) return {};
    if (use == Use::ToolBoth) return {Axis::X, Axis::Y};
    return {static_cast<Axis>((static_cast<int>(use) - 1) % 3)};
}

}  // namespace

MillingTap::MillingTap(ValueForm& form)
    : m_choice(form.addChoice(tr("Measured on"), "measured on",
                              {tr("Tool, x and y alike"), tr("Tool x"), tr("Tool y"), tr("Tool z"), tr("Workpiece x"),
                               tr("Workpiece y"), tr("Workpiece z"), tr("Not used")},
                              0, tr("x is the direction of the feed."))) {}

void MillingTap::reset(const std::vector<Frf>& curves, const std::vector<std::size_t>& direct) {
    m_uses.assign(curves.size(), Use::None);
    for (const auto& [axis, index] : curvesAcross(curves, direct)) {
        if (!curves[index].isTransfer())
            m_uses[index] = m_uses[index] != Use::None ? Use::ToolBoth : axis == Axis::X ? Use::ToolX : Use::ToolY;
    }
}

void MillingTap::restore(const std::vector<std::vector<TapRecord>>& records) {
    std::ranges::transform(records, m_uses.begin(), [](const std::vector<TapRecord>& taps) {
        const TapRecord& tap = taps.front();
        if (tap.body == Body::Tool && taps.size() > 1) return Use::ToolBoth;
        return static_cast<Use>(1 + 3 * static_cast<int>(tap.body) + static_cast<int>(tap.axis.value_or(Axis::X)));
    });
}

TapPlacement::LobesJob MillingTap::lobesJob(const Project& project) const {
    if (!project.hasModel()) return {};
    return [project, uses = m_uses](const std::vector<TapCurve>& curves,
                                    const TaskControl& control) -> std::optional<Lobes> {
        std::array<std::optional<Frf>, 2> measured;
        std::array<std::vector<FittedMode>, 2> fits;
        for (std::size_t i = 0; i < curves.size(); ++i) {
            if (uses[i] > Use::ToolY) continue;
            for (const Axis axis : axesOf(uses[i])) {
                measured.at(static_cast<std::size_t>(axis)) = curves[i].receptance;
                fits.at(static_cast<std::size_t>(axis)) = curves[i].fit.modes;
            }
        }
        if (!measured[0] && !measured[1]) return std::nullopt;
        return findMeasuredLobes(project, measured, fits, speedsForDrawing(project.range), control);
    };
}

void MillingTap::applyTo(Project& project, const std::vector<TapCurve>& curves, std::size_t /*shown*/,
                         const std::string& name) const {
    std::set<std::pair<Body, Axis>> taken;
    for (std::size_t i = 0; i < curves.size(); ++i) {
        for (const Axis axis : axesOf(m_uses[i])) {
            if (!taken.emplace(tappedBody(m_uses[i]), axis).second)
                throw InputError(
                    {},
                    translate("Engine", "Two curves are given for the same body and direction. Set one to not used."));
            takeTapTest(
                project,
                priorOfFit(curves[i].fit.modes, tappedBody(m_uses[i]), MillingMode{tappedBody(m_uses[i]), axis}), name);
            keepTap(project, {name, tappedBody(m_uses[i]), axis, {}, pointsOf(curves[i].receptance)});
        }
    }
    if (taken.empty())
        throw InputError({},
                         translate("Engine", "No curve is used yet. Say where the one that you want was measured."));
}

}  // namespace lobewise
