#include "engine/milling/service/milling_forces.h"

#include "engine/milling/model/milling_geometry.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/physics/directions.h"
#include "engine/model/units.h"

namespace lobewise {

ForceDesign millingForceDesign(const Project& project, const std::vector<MeanForce>& cuts) {
    ForceDesign design{{Field::Ktc, Field::Knc, Field::Kte, Field::Kne}};
    for (const MeanForce& cut : cuts) {
        const MillingGeometry geometry(millingOf(project).tool,
                                       {cut.direction.value(), cut.radialDepthMm.value(), cut.feedPerToothMm});
        const Directions chip = Directions::integral(geometry.entryAngle, geometry.exitAngle);
        const double edge = geometry.teeth() * cut.depthMm / units::turn;
        const double area = edge * cut.feedPerToothMm;
        const double sine = edge * (std::cos(geometry.entryAngle) - std::cos(geometry.exitAngle));
        const double cosine = edge * (std::sin(geometry.exitAngle) - std::sin(geometry.entryAngle));
        const EdgeMoments piece = geometry.edge.upTo(cut.depthMm * units::mm);
        const double normalArea = area * piece.sinSin / piece.height;
        const double longer = piece.length / piece.height;
        design.rows.push_back({-area * chip.sinCos, -normalArea * chip.sinSin, -longer * cosine, -sine});
        design.rows.push_back({area * chip.sinSin, -normalArea * chip.sinCos, longer * sine, -cosine});
    }
    return design;
}

}  // namespace lobewise
