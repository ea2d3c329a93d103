#pragma once

#include "engine/identification/modal_fit.h"
#include "engine/results/lobes.h"

namespace lobewise {

struct TapCurve {
    Frf stored;
    ModalFitOptions fitting;
    Frf receptance;
    ModalFit fit;
};

/// Where the curves of a tap test were measured, as the user says in fields that depend on the process.
class TapPlacement {
public:
    /// Runs on another thread. It gives nothing if no curve is of use for it.
    using LobesJob = std::function<std::optional<Lobes>(const std::vector<TapCurve>&, const TaskControl&)>;

    virtual ~TapPlacement() = default;

    /// Starts over with these curves, of which some are direct.
    virtual void reset(const std::vector<Frf>& /*curves*/, const std::vector<std::size_t>& /*direct*/) {}
    /// Puts each curve where these records of it were measured.
    virtual void restore(const std::vector<std::vector<TapRecord>>& records) = 0;
    // These two go between the fields and the curve that is shown.
    virtual void show(std::size_t /*curve*/) {}
    virtual void take(std::size_t /*curve*/) {}
    /// Whether the curve is needed even while it is not shown.
    [[nodiscard]] virtual bool uses(std::size_t /*curve*/) const { return false; }
    [[nodiscard]] virtual bool isOfTool(std::size_t /*curve*/) const { return true; }
    /// Empty if the project can have no lobes straight from the curves.
    [[nodiscard]] virtual LobesJob lobesJob(const Project& /*project*/) const { return {}; }
    /// `name` is that of the tap test.
    virtual void applyTo(Project& project, const std::vector<TapCurve>& curves, std::size_t shown,
                         const std::string& name) const = 0;
};

}  // namespace lobewise
