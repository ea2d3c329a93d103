#pragma once

#include "engine/milling/service/new_job.h"

namespace lobewise::testing {

/// A carbide end mill with flutes of 2.5 diameters or less, on a 40-taper mill of 12,000 rpm and 15 kW.
[[nodiscard]] JobAnswers shopAnswers(double diameterMm, int teeth, double stickOutMm, const std::string& material);

/// A long 12 mm tool in 4140, with a stable cut a fifth below `limitMm` and chatter a fifth above, at each of 3 speeds.
[[nodiscard]] Project jobWithLimit(double widthMm, double limitMm);

/// Published cuts on a real machine. The tables are not part of the project, and may be absent.
struct RealTable {
    std::string name;
    std::string file;
    JobAnswers answers;
    std::string modesFile;  ///< Measured ones, if they are to be imported.

    /// The robot, 4140, 6061, two more in steel, and a slender tool without and with its modes.
    [[nodiscard]] static std::vector<RealTable> all();

    [[nodiscard]] std::string path() const;
    [[nodiscard]] bool present() const;
    /// The job with all cuts of the table.
    [[nodiscard]] Project project() const;
};

/// The real cuts of a boring bar at a long or a short overhang. Nothing if the table is absent.
[[nodiscard]] std::optional<Project> realLathe(bool longBar);

/// What a shop would answer, and a simulated machine that owes nothing to Lobewise's priors.
struct SimulatedShop {
    Project job;
    Project truth;

    /// Materials and sizes take turns, and every third has a flexible part.
    [[nodiscard]] static SimulatedShop make(std::uint64_t seed, std::size_t index);
    /// The same machine, in a job whose width is this share of the diameter.
    [[nodiscard]] static SimulatedShop makeAtWidth(std::uint64_t seed, std::size_t index, double share);
    /// The tools of make() on a rigid block, or with `wall` along a thin wall whose dimensions the job gives.
    [[nodiscard]] static SimulatedShop makeFinishing(std::uint64_t seed, std::size_t index, bool wall);
    /// The machine of make() with a ball, or else with inserts at 45 degrees, and with a mode in z that the job does
    /// not know.
    [[nodiscard]] static SimulatedShop makeShaped(std::uint64_t seed, std::size_t index, bool ball);
    /// Two of three bore, and the third turns a part that is more or less slender.
    [[nodiscard]] static SimulatedShop makeLathe(std::uint64_t seed, std::size_t index);
};

/// A job that speed is judged on, with six simulated cuts around the limits of a machine like SimulatedShop's.
struct TimedJob {
    std::string name;
    JobAnswers answers;

    /// From aluminium to Inconel, and a large cutter.
    [[nodiscard]] static std::vector<TimedJob> all();

    [[nodiscard]] SimulatedShop shop(std::uint64_t seed) const;
};

}  // namespace lobewise::testing
