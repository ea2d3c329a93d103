#pragma once

#include <QCoreApplication>
#include "engine/base/message.h"
#include "engine/model/material.h"

namespace lobewise {

/// The user's own table of materials. Until it is first changed, it is the one that comes with the program.
class MaterialStore {
    Q_DECLARE_TR_FUNCTIONS(MaterialStore)
public:
    [[nodiscard]] static QString path();
    /// These two throw an InputError.
    [[nodiscard]] static std::vector<Material> load();
    static void save(const std::string& csv);
    /// The user's, and then the built-in ones that are not among those.
    [[nodiscard]] static std::vector<Material> offered();
    /// With their names in the user's language.
    [[nodiscard]] static std::vector<Material> builtIn();
};

}  // namespace lobewise
