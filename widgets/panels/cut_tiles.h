#pragma once

#include <array>

#include "engine/model/project.h"
#include "widgets/look/fitted_label.h"

namespace lobewise {

/// The numbers that are set at the machine, large, each under its name.
class CutTiles : public QWidget {
    Q_OBJECT

public:
    /// In one row they are cards of their own, and in two rows they are plain.
    explicit CutTiles(int rows);

    /// With no cut, they show dashes.
    void present(const Project& project, const std::optional<Cut>& cut);

private:
    QList<std::array<FittedLabel*, 2>> m_tiles;
};

}  // namespace lobewise
