#include "widgets/milling/revolution_figure.h"

#include "widgets/figures/style.h"
#include "widgets/wording.h"

namespace lobewise {

void RevolutionFigure::present(const Revolution& revolution) {
    // x, y, z, the resultant and the torque.
    std::array<std::vector<double>, 5> curves;
    Sheet numbers{{"angle_deg", "x_n", "y_n", "z_n", "resultant_n", "torque_n_m", "measured_x_n", "measured_y_n",
                   "measured_z_n"}};
    Interval spanN;
    for (std::size_t i = 0; i < revolution.forces.size(); ++i) {
        const CuttingForce& force = revolution.forces[i];
        std::vector<SheetCell>& row = numbers.emplace_back(1, revolution.anglesDeg[i]);
        for (std::size_t curve = 0;
             const double value : {force.along[0], force.along[1], force.along[2], force.resultant(), force.torque}) {
            row.emplace_back(curves.at(curve).emplace_back(value));
            if (++curve < curves.size()) spanN = spanN.hull({value, value});
        }
        for (const std::vector<double>& measured : revolution.measuredN) {
            row.push_back(measured.empty() ? SheetCell() : measured[i]);
            if (!measured.empty()) spanN = spanN.hull({measured[i], measured[i]});
        }
    }
    Chart::present(revolution.project,
                   tr("Forces on the tool at %1, without vibration").arg(Wording::of(revolution.point)), numbers,
                   [=, this] {
                       const QCPRange up = padded(spanN, 0.05);
                       QCPAxisRect& forces = addAxes({}, {0, 360}, tr("Force (N)"), {up.lower, up.upper}, 2);
                       const std::array inks{colours::blue, colours::vermilion, QColor(0, 140, 100), QColor(Qt::black)};
                       const QStringList names{tr("x (feed)"), "y", "z", tr("Resultant")};
                       for (int i = 0; i < names.size(); ++i) {
                           if (i < 3 && !revolution.measuredN.at(i).empty())
                               addLine(forces, revolution.anglesDeg, revolution.measuredN.at(i),
                                       QPen(faded(inks.at(i), 130), 1), tr("%1, measured").arg(names[i]));
                           addLine(forces, revolution.anglesDeg, curves.at(i),
                                   QPen(inks.at(i), 1.7, i == 3 ? Qt::DashLine : Qt::SolidLine), names[i]);
                       }
                       QCPAxisRect& torque = addAxes(tr("Angle of the first tooth (°)"), {0, 360}, {},
                                                     {0, 1.1 * std::ranges::max(curves.back())}, 0.9);
                       labelAxis(*torque.axis(QCPAxis::atLeft), tr("Torque"), Measure::Torque);
                       addLine(torque, revolution.anglesDeg, curves.back(), QPen(colours::grey, 1.7));
                   });
}

}  // namespace lobewise
