// A copy of a program with other speeds and feeds.
#pragma once

#include "engine/milling/results/program/program_check.h"

namespace lobewise {

struct RewrittenProgram {
    struct Change {
        int line = 0;
        std::string before;
        std::string after;
    };

    std::string text;
    std::vector<Change> changes;
};

/// Changes or adds S and F words, and nothing else. The copy is read again, and an operation that would not run as it
/// should, such as one that shares a subprogram with another, is left as it was: its entry in `mends` then says so.
/// `program` is as it was read.
[[nodiscard]] RewrittenProgram rewritten(const Program& program, std::vector<OperationMend>& mends);

}  // namespace lobewise
