#pragma once

#include "app/cli/figure_request.h"
#include "app/cli/measurement_request.h"
#include "app/cli/milling/cam_request.h"
#include "engine/identification/pole_identification.h"
#include "engine/library/slurm_jobs.h"
#include "engine/milling/service/new_job.h"
#include "engine/service/carry_over.h"
#include "engine/service/rehearsal.h"
#include "engine/turning/service/pole_study.h"
#include "engine/turning/service/turning_job.h"

#include <optional>
#include <string>
#include <vector>

namespace lobewise {

/// The options of `book` and `recall`.
struct ShopRequest {
    std::string machine;
    std::vector<std::string> leftOut;
    std::vector<std::string> forgotten;
    std::vector<std::string> rebuilt;
};

/// What the command line asks for.
struct Request {
    /// The command. It returns what goes to standard output.
    std::string (*run)(const Request&) = nullptr;
    std::vector<std::string> inputs;  ///< One, but for `library merge`.
    std::vector<std::string> overrides;
    std::string output;
    bool json = false;
    int threads = 0;

    std::vector<std::string> cutTables;
    std::string library;
    std::string shop;
    ShopRequest book;
    LearnOptions learn;
    bool samplerGiven = false;
    bool sigmaGiven = false;
    bool asInPaper = false;
    bool learned = false;           ///< Of the lobes.
    std::vector<double> speedsRpm;  ///< Empty for those of the range.
    FigureRequest figure;
    MeasurementRequest measurement;
    CamRequest cam;
    JobBasics job{.machine = {.highestRpm = 0}};
    bool kindGiven = false;                      ///< Of the machine.
    MachineKind kindOfTaper = MachineKind::Cnc;  ///< What the name of its taper suggests.
    std::string width;                           ///< As typed, since it may be a share of a library's tool.
    std::optional<double> deflectionUm;
    std::optional<double> helixDeg;
    std::string cornerRadius;  ///< As typed, like the width.
    std::optional<double> leadAngleDeg;
    JobAnswers answers;
    TurningAnswers turningAnswers;

    std::optional<double> speedRpm;
    std::optional<double> depthMm;
    std::optional<double> velocityMmS;
    std::string recording;
    Channel channel = Channel::WorkpieceX;
    std::string saveAs;

    PoleOptions poles;
    int steps = PoleStudy::paperSteps;

    RehearsalOptions rehearsal;
    std::string target;
    Carried carried = Carried::All;

    Shard shard;
    std::optional<std::size_t> sample;
    SlurmOptions slurm;
    bool dryRun = false;

    [[nodiscard]] const std::string& input() const { return inputs.front(); }
};

}  // namespace lobewise
