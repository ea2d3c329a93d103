// Which moves of a program will chatter.
#pragma once

#include "engine/milling/service/program/cut_judge.h"
#include "engine/milling/service/program/program_tools.h"
#include "engine/results/lobes.h"

namespace lobewise {

/// Throws an InputError for a set-up that does not fit the program, and Cancelled when asked to stop.
[[nodiscard]] ProgramCheck checkProgram(Program program, const ProgramSetup& setup, const TaskControl& control = {});

/// Of all stretches of one tool that can be judged, as they are programmed. The tool must have a job or an estimate.
[[nodiscard]] std::vector<CutJudge::Trial> trialsOf(const ProgramCheck& check, int tool);

/// The limit for the width, direction and feed of a move that has a chance of being stable.
[[nodiscard]] Lobes lobesOfMove(const ProgramCheck& check, std::size_t move, const TaskControl& control = {});

}  // namespace lobewise
