#pragma once

#include "app/window/practice.h"
#include "app/window/shop_steps.h"
#include "engine/results/options.h"

namespace lobewise {

enum class View { Start, Full, Shop };

/// What the user is in the middle of, beside the document. It outlives a window.
struct Session {
    View view = View::Start;
    LearnOptions options;
    // These two are empty until they are chosen for the open project.
    std::optional<bool> showsLearned;
    std::optional<bool> asInPaper;
    PracticeRun practice;
    ShopSteps shopSteps;
};

}  // namespace lobewise
