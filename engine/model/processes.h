#pragma once

#include <span>
#include <variant>

#include "engine/milling/model/milling.h"
#include "engine/turning/model/turning.h"

namespace lobewise {

template <class... Setups>
struct ProcessList {
    using Setup = std::variant<Setups...>;
    using ModePlace = std::variant<typename Setups::ModePlace...>;
    using Geometry = std::variant<typename Setups::Geometry...>;
    using Findings = std::variant<typename Setups::Findings...>;

    /// In the order of the list.
    [[nodiscard]] static std::span<const Process* const> all() {
        static const std::array processes{&Setups::process()...};
        return processes;
    }
};

/// Every process. A project is of the first until it is told otherwise.
using Processes = ProcessList<Milling, Turning>;

/// What a project holds that only its process has.
using Setup = Processes::Setup;
/// Likewise for a mode: where it acts.
using ModePlace = Processes::ModePlace;
/// What a solver needs to know of a cut, beside its speed and the machine.
using Geometry = Processes::Geometry;
/// What an analysis holds that only its process has.
using Findings = Processes::Findings;

}  // namespace lobewise
