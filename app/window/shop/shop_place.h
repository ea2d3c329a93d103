#pragma once

#include <QString>
#include "engine/io/shop_folder.h"

namespace lobewise {

// The shop's folder, as this user has chosen it.

/// In the user's documents.
[[nodiscard]] QString usualShopPath();
[[nodiscard]] ShopFolder usersShop();

/// The presets of the old folder are added to the new one's. Throws an InputError, and then the old one stays.
void chooseShop(const QString& path);

/// Releases up to 0.3 kept presets in the settings, and materials in the data folder. What cannot be moved stays
/// there for the next start.
void movePresetsIntoShop();

/// Its jobs but the one at `path`, which the caller knows better.
[[nodiscard]] Parsed<Shop> shopWithout(const ShopFolder& folder, const QString& path, const TaskControl& control = {});

}  // namespace lobewise
