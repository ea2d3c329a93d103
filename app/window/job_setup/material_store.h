#pragma once

#include <QCoreApplication>
#include "engine/base/message.h"
#include "engine/model/material.h"

namespace lobewise {

/// The shop's own table of materials. Until it is first changed, it is the one that comes with the program.
class MaterialStore {
    Q_DECLARE_TR_FUNCTIONS(MaterialStore)
public:
    static constexpr const char* fileName = "materials.csv";
    /// These two throw an InputError.
    [[nodiscard]] static std::vector<Material> load();
    /// Makes the changes that lead from the one list to the other, and keeps those that others have made meanwhile.
    static void change(const std::vector<Material>& before, const std::vector<Material>& after);
    /// The user's, and then the built-in ones that are not among those.
    [[nodiscard]] static std::vector<Material> offered();
    /// With their names in the user's language.
    [[nodiscard]] static std::vector<Material> builtIn();
};

}  // namespace lobewise
