#pragma once

#include <vector>

#include "app/window/document.h"

namespace lobewise {

/// What was done to the cuts in the shop view, so that it can be taken back whatever else has been edited since.
class ShopSteps {
public:
    /// The last edit of the document has changed the cut at `index` from `before`, or added it.
    void note(Document& document, std::size_t index, const std::optional<Cut>& before);
    void clear() { m_steps.clear(); }

    /// Forgets steps whose cut has since been changed or removed elsewhere.
    [[nodiscard]] bool canTakeBack(const Project& project);
    /// Only if it can. Returns the cut as the step had left it.
    Cut takeBack(Document& document, const QString& action);

private:
    struct Step {
        std::size_t index;
        std::optional<Cut> before;
        Project after;
        int historyIndex;
    };

    std::vector<Step> m_steps;
};

}  // namespace lobewise
