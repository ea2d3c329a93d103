#include "tests/support/shop_jobs.h"

#include <filesystem>

#include "engine/base/number_text.h"
#include "engine/io/table/cut_table.h"
#include "engine/io/table/material_table.h"
#include "engine/io/table/mode_table.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/physics/milling_solvers.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/service/job_change.h"
#include "engine/service/job_start.h"
#include "engine/turning/service/turning_job.h"
#include "tests/support/cases.h"

namespace lobewise::testing {
namespace {

struct TrueMaterial {
    const char* name;
    double ktc;  ///< As slot cuts give it, N/mm2.
    double kte;
    Interval processDamping;
    int teeth;
};

constexpr std::array<TrueMaterial, 8> trueMaterials{{{"7075", 800, 20, {2e4, 3e5}, 3},
                                                     {"4140", 2400, 45, {6e4, 5e5}, 4},
                                                     {"6061", 650, 15, {1e4, 2e5}, 2},
                                                     {"Austenitic", 2600, 50, {6e4, 5e5}, 4},
                                                     {"Mild", 2100, 35, {6e4, 5e5}, 4},
                                                     {"Ti-6Al-4V", 1850, 25, {6e4, 5e5}, 4},
                                                     {"7075", 900, 15, {2e4, 3e5}, 2},
                                                     {"Grey", 1400, 30, {4e4, 3e5}, 4}}};

/// A plain cantilever that starts some way inside the holder, and a spindle that has nothing to do with it.
std::vector<Mode> trueModes(RandomStream& random, double diameterMm, double stickOutMm) {
    const double length = (stickOutMm + random.uniform(0.6, 1.6) * diameterMm) * units::mm;
    const double bar = random.uniform(0.82, 0.95) * diameterMm * units::mm;
    const double stiffnessNUm =
        3 * 580e9 * std::numbers::pi / 64 * std::pow(bar, 4) / std::pow(length, 3) / units::nPerUm;
    const double hz = 3.516 / units::turn * bar / 4 * std::sqrt(580e9 / 14500) / (length * length);
    const double dampingRatio = random.uniform(0.015, 0.05);
    const double spindleHz = random.uniform(550, 1500);
    const double spindleNUm = logUniform(random, 15, 80);
    std::vector<Mode> modes;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        // One draw in each statement, since compilers differ in the order of arguments.
        const double ownNUm = stiffnessNUm * random.uniform(0.9, 1.1);
        modes.push_back(fixedMode(axis, hz * random.uniform(0.98, 1.02), ownNUm, dampingRatio));
        millingOf(modes.back()).pivotMm = 0.73 * length / units::mm;
        const double noseRatio = random.uniform(0.03, 0.06);
        const double noseNUm = spindleNUm * random.uniform(0.75, 1.3);
        modes.push_back(fixedMode(axis, spindleHz * random.uniform(0.92, 1.08), noseNUm, noseRatio));
    }
    return modes;
}

}  // namespace

JobAnswers shopAnswers(double diameterMm, int teeth, double stickOutMm, const std::string& material) {
    return {.tool = {diameterMm, teeth, 30},
            .job = {{.machine = {.powerKw = 15},
                     .material = materialNamed(parseMaterials(builtInMaterials()).value, material, {})},
                    {.stickOutMm = stickOutMm, .fluteLengthMm = std::min(2.5 * diameterMm, stickOutMm)}}};
}

Project jobWithLimit(double widthMm, double limitMm) {
    JobAnswers answers = shopAnswers(12, 4, 70, "4140");
    answers.widthMm = widthMm;
    Project project = newJob(answers).value;
    project.range.speedPoints = 3;
    for (const double speedRpm : project.range.speedsRpm())
        project.cuts.insert(project.cuts.end(), {makeCut({speedRpm, 0.8 * limitMm}, CutResult::Stable),
                                                 makeCut({speedRpm, 1.2 * limitMm}, CutResult::Unstable)});
    return project;
}

std::vector<RealTable> RealTable::all() {
    const auto with = [](JobAnswers answers, double flutesMm, double widthMm, double feedMm, Interval speedsRpm) {
        answers.job.assembly.fluteLengthMm = flutesMm;
        answers.widthMm = widthMm;
        answers.feedMm = feedMm;
        answers.job.speedsRpm = speedsRpm;
        return answers;
    };
    JobAnswers robot = with(shopAnswers(8, 3, 35, "7075"), 20, 8, 0.025, {3000, 10000});
    robot.job.assembly.taper = Taper::Small;
    robot.job.machine.highestRpm = 10000;
    robot.job.machine.powerKw = 7;
    JobAnswers steel = with(shopAnswers(12.7, 5, 45, "Low-alloy"), 32, 0.635, 0.08, {3000, 9000});
    steel.job.condition = ToolCondition::Worn;
    JobAnswers shorter = with(shopAnswers(12.7, 5, 36, "4140"), 32, 0.635, 0.08, {3000, 9000});
    shorter.job.condition = ToolCondition::New;
    JobAnswers mild = with(shopAnswers(12.7, 5, 45, "1018"), 32, 0.635, 0.08, {3000, 12000});
    mild.job.condition = ToolCondition::Worn;
    JobAnswers slender = with(shopAnswers(8, 1, 96, "7075"), 20, 4, 0.1, {10000, 34000});
    slender.tool.helixDeg = 45;
    slender.direction = MillingDirection::Up;
    slender.job.assembly.taper = Taper::Small;
    slender.job.machine.highestRpm = 40000;
    slender.job.machine.powerKw.reset();
    return {
        {"robot slots", "robot_slot_80cuts.csv", robot},
        {"4140", "vmc_4140_half_inch.csv", steel},
        {"6061", "vmc_6061_quarter_inch.csv", with(shopAnswers(6.35, 2, 32, "6061"), 19, 0.635, 0.06, {8000, 12000})},
        {"4140, short", "vmc_4140_short_new.csv", shorter},
        {"1018", "vmc_1018_worn.csv", mild},
        {"slender", "slender_8mm.csv", slender},
        {"slender, tapped", "slender_8mm.csv", slender, "slender_8mm.modes.csv"}};
}

std::string RealTable::path() const {
    return dataPath("../../../shared/public/cuts/" + file);
}

bool RealTable::present() const {
    return std::filesystem::exists(path());
}

Project RealTable::project() const {
    Project project = newJob(answers).value;
    if (!modesFile.empty()) {
        const auto read = [&](const Table& table) { return modesOf(table, project.process(), {}); };
        takeTapTest(
            project,
            priorOfTable(
                parseTableFile(dataPath("../../../shared/public/cuts/" + modesFile), modeColumns(), {}, read).value),
            modesFile);
    }
    project.cuts = readCutTable(path(), CutTableContext::of(project)).value;
    return project;
}

std::optional<Project> realLathe(bool longBar) {
    const RealTable table{.file = longBar ? "lathe_long_bar.csv" : "lathe_short_bar.csv"};
    if (!table.present()) return std::nullopt;
    const TurningAnswers answers{{{.machine = {.highestRpm = 2000},
                                   .material = materialNamed(parseMaterials(builtInMaterials()).value, "6061", {}),
                                   .speedsRpm = Interval{300, 1100}},
                                  {BarKind::Boring, 15.875, longBar ? 101.6 : 38.1}},
                                 75,
                                 0.05};
    Project project = completeJob(withAnswers({}, answers).value);
    project.cuts = readCutTable(table.path(), CutTableContext::of(project)).value;
    return project;
}

SimulatedShop SimulatedShop::makeShaped(std::uint64_t seed, std::size_t index, bool ball) {
    const SimulatedShop flat = make(seed, index);
    JobAnswers answers = JobAnswers::of(flat.job);
    answers.tool.cornerRadiusMm = ball ? answers.tool.diameterMm / 2 : 0;
    answers.tool.leadAngleDeg = ball ? 90 : 45;
    SimulatedShop shop{newJob(answers).value};
    shop.truth = shop.job;
    shop.truth.correlations.clear();
    shop.truth.force = flat.truth.force;
    shop.truth.modes = flat.truth.modes;
    RandomStream random(seed, 81, index);
    const double hz = random.uniform(400, 1200);
    shop.truth.modes.push_back(fixedMode(Axis::Z, hz, logUniform(random, 60, 300), 0.05));
    return shop;
}

SimulatedShop SimulatedShop::makeFinishing(std::uint64_t seed, std::size_t index, bool wall) {
    SimulatedShop shop = makeAtWidth(seed, index, 0.1);
    std::erase_if(shop.truth.modes, [](const Mode& mode) { return millingOf(mode).body == Body::Workpiece; });
    if (!wall) return shop;
    RandomStream random(seed, 80, index);
    const double thicknessMm = std::round(random.uniform(2, 7));
    const double heightMm = std::round(thicknessMm * random.uniform(7, 18));
    const double lengthMm = std::round(heightMm * random.uniform(0.8, 3));
    JobAnswers answers = JobAnswers::of(shop.job);
    answers.job.part = {PartKind::Wall, {thicknessMm, heightMm, lengthMm}};
    shop.job = newJob(answers).value;
    Project truth = shop.job;
    truth.force = shop.truth.force;
    truth.modes = shop.truth.modes;
    truth.correlations.clear();

    // A strip that is clamped some way below its foot, and that twists as a bar does. It is cut anywhere along its top.
    const Material& material = answers.job.material;
    const double thickness = thicknessMm * units::mm * random.uniform(0.95, 1.08);
    const double height = (heightMm + random.uniform(0, 1) * thicknessMm) * units::mm;
    const double length = lengthMm * units::mm;
    const double mass = material.density() * thickness * height * length;
    const double bending =
        3.516 * thickness * std::sqrt(material.modulus() / 11 / material.density()) / (height * height);
    const double twisting = std::hypot(bending, std::numbers::pi * thickness / (height * length) *
                                                    std::sqrt(material.modulus() / 2.6 / material.density()));
    const double place = random.uniform(0.05, 1);
    const double ratio = logUniform(random, 0.002, 0.025);
    for (const auto& [omega, share] : {std::pair(bending, 4.0), {twisting, 12 * place * place}}) {
        truth.modes.push_back(
            fixedMode(Axis::Y, omega / units::turn, mass / share * omega * omega / units::nPerUm, ratio));
        truth.modes.back().place = MillingMode{Body::Workpiece, Axis::Y, 0.73 * height / units::mm};
    }
    return {shop.job, truth};
}

SimulatedShop SimulatedShop::make(std::uint64_t seed, std::size_t index) {
    return makeAtWidth(seed, index, std::array{0.5, 0.25, 1.0, 0.5, 0.15}.at(index % 5));
}

SimulatedShop SimulatedShop::makeAtWidth(std::uint64_t seed, std::size_t index, double share) {
    RandomStream random(seed, 77, index);
    const TrueMaterial& material = trueMaterials.at(index % trueMaterials.size());
    const double diameterMm = std::array{12.7, 10.0, 16.0, 8.0, 20.0, 12.0, 6.0}.at(index % 7);
    const double stickOutMm = std::round(diameterMm * random.uniform(2, 6));
    JobAnswers answers = shopAnswers(diameterMm, material.teeth, stickOutMm, material.name);
    answers.job.assembly.fluteLengthMm = std::min(2.5 * diameterMm, std::round(0.8 * stickOutMm));
    answers.widthMm = diameterMm * share;
    SimulatedShop shop{newJob(answers).value};
    Project& truth = shop.truth = shop.job;
    truth.correlations.clear();
    truth.modes = trueModes(random, diameterMm, stickOutMm);
    if (index % 3 == 2) {
        const double ratio = random.uniform(0.015, 0.04);
        const double partNUm = logUniform(random, 2, 10);
        truth.modes.push_back(fixedMode(index % 2 == 0 ? Axis::Y : Axis::X, random.uniform(250, 900), partNUm, ratio));
        millingOf(truth.modes.back()).body = Body::Workpiece;
    }
    const double ktc = material.ktc * logUniform(random, 0.8, 1.25);
    truth.force.quantities = {{Field::Ktc, Quantity::fixed(ktc)},
                              {Field::Knc, Quantity::fixed(ktc * random.uniform(0.25, 0.6))},
                              {Field::Kte, Quantity::fixed(material.kte)},
                              {Field::Kne, Quantity::fixed(material.kte)},
                              {Field::ProcessDamping, Quantity::fixed(logUniform(random, material.processDamping.low,
                                                                                 material.processDamping.high))}};
    return shop;
}

SimulatedShop SimulatedShop::makeLathe(std::uint64_t seed, std::size_t index) {
    RandomStream random(seed, 79, index);
    const TrueMaterial& material = trueMaterials.at(index % trueMaterials.size());
    const bool boring = index % 3 != 2;
    const double barMm = boring ? std::array{25.0, 16.0, 32.0, 12.0, 20.0}.at(index % 5) : 25;
    const Bar bar{boring ? BarKind::Boring : BarKind::Outside, barMm,
                  std::round(barMm * (boring ? random.uniform(3, 6.5) : 1.4))};
    const TurningAnswers answers{
        {{.machine = {.highestRpm = 4000, .powerKw = 15},
          .material = materialNamed(parseMaterials(builtInMaterials()).value, material.name, {})},
         bar},
        std::round(barMm * random.uniform(1.4, 3))};
    SimulatedShop shop{completeJob(withAnswers({}, answers).value)};

    // A steel cantilever that starts some way inside its clamp: the bar, or else the part.
    const double diameter = (boring ? barMm * random.uniform(0.9, 1) : answers.partDiameterMm) * units::mm;
    const double length =
        boring ? (bar.overhangMm + random.uniform(0.3, 1.5) * barMm) * units::mm : diameter * random.uniform(2.5, 6);
    const double stiffnessNUm =
        1 / (1 / logUniform(random, 40, 200) +
             std::pow(length, 3) / (3 * 205e9 * std::numbers::pi / 64 * std::pow(diameter, 4)) * units::nPerUm);
    const double hz = 3.516 / units::turn * diameter / 4 * std::sqrt(205e9 / 7850) / (length * length);
    const double angleDeg = random.uniform(-20, 60);
    const double share = random.uniform(0.3, 0.9);
    Project& truth = shop.truth = shop.job;
    truth.correlations.clear();
    truth.modes.clear();
    for (const double turnDeg : {0, 90}) {
        const double ratio = random.uniform(0.012, 0.05);
        Mode& mode = truth.modes.emplace_back(fixedMode(Axis::X, hz * random.uniform(0.95, 1.05), stiffnessNUm, ratio));
        mode.place = TurningMode();
        mode.quantities[Field::Angle] = Quantity::fixed(angleDeg + turnDeg);
        mode.quantities[Field::ShapeScale] = Quantity::fixed(share);
    }
    const double ktc = material.ktc * logUniform(random, 0.7, 1.1);
    truth.force.quantities = {{Field::Ktc, Quantity::fixed(ktc)},
                              {Field::Kfc, Quantity::fixed(ktc * random.uniform(0.25, 0.6))},
                              {Field::Kte, Quantity::fixed(material.kte)}};
    truth.force.quantities[Field::ProcessDamping] =
        Quantity::fixed(logUniform(random, material.processDamping.low, material.processDamping.high));
    return shop;
}

std::vector<TimedJob> TimedJob::all() {
    JobAnswers large = shopAnswers(50, 6, 100, "4140");
    large.job.assembly.fluteLengthMm = 40;
    large.job.assembly.material = ToolMaterial::Steel;
    return {{"aluminium", shopAnswers(12.7, 3, 50, "7075")},     {"4140", shopAnswers(12.7, 4, 50, "4140")},
            {"stainless", shopAnswers(12, 4, 48, "Austenitic")}, {"titanium", shopAnswers(12, 4, 55, "Ti-6Al-4V")},
            {"Inconel", shopAnswers(10, 4, 45, "Inconel")},      {"50 mm cutter", large}};
}

SimulatedShop TimedJob::shop(std::uint64_t seed) const {
    RandomStream random(seed, 78);
    SimulatedShop shop{newJob(answers).value};
    Project& truth = shop.truth = shop.job;
    truth.correlations.clear();
    truth.modes = trueModes(random, answers.tool.diameterMm, answers.job.assembly.stickOutMm);
    truth = fixedAt(truth, ParameterSpace(truth).nominalPoint());
    const ParameterSample machine = ParameterSpace(truth).nominalSample();
    const SolverPtr solver = makeMillingSolver({}, Accuracy::Draft);
    const Range& range = truth.range;
    const std::vector<double> speedsRpm = range.speedsRpm();
    for (const double share : {1.0, 0.85, 0.55, 0.7, 0.95, 0.3}) {
        const double speedRpm = speedsRpm[std::lround(share * static_cast<double>(speedsRpm.size() - 1))];
        const DepthProfile profile =
            solver->solve(makeQuery(truth, speedRpm, {0, range.depthMm.high}), {&machine, 1}, {}).front();
        const double limitMm =
            profile.transitions.empty() ? range.depthMm.high : profile.transitions.front().depth / units::mm;
        const double factor = shop.job.cuts.size() % 2 == 0 ? random.uniform(0.5, 0.9) : random.uniform(1.1, 1.6);
        const double depthMm = roundToDigits(std::min(factor * limitMm, 0.9 * range.depthMm.high), 2);
        shop.job.cuts.push_back(makeCut(
            {speedRpm, depthMm}, profile.stableAt(depthMm * units::mm) ? CutResult::Stable : CutResult::Unstable));
    }
    return shop;
}

}  // namespace lobewise::testing
