#pragma once

#include <array>
#include <cmath>

#include "engine/milling/model/cutting_edge.h"
#include "engine/model/parameter_sample.h"

namespace lobewise {

/// A 2 x 2 matrix by rows: xx, xy, yx, yy.
using Matrix2 = std::array<double, 4>;

/// Products of the sine and cosine of the tooth angle, or weighted sums of them: all that the linear force model
/// needs to know of where the teeth are.
struct Directions {
    double sinSin = 0;
    double sinCos = 0;
    double cosCos = 0;
    /// Where the chip runs out, at 0 and at pi, vibration moves the end of the contact by its share of the feed, and so
    /// switches the edge force. This is the weight of those places, over the feed.
    double chipEnds = 0;

    static Directions at(double angle) {
        const double sine = std::sin(angle);
        const double cosine = std::cos(angle);
        return {sine * sine, sine * cosine, cosine * cosine};
    }

    static Directions integral(double from, double to) {
        const double half = (to - from) / 2;
        const double swing = (std::sin(2 * to) - std::sin(2 * from)) / 4;
        return {half - swing, (std::cos(2 * from) - std::cos(2 * to)) / 4, half + swing};
    }

    Directions operator*(double factor) const {
        return {sinSin * factor, sinCos * factor, cosCos * factor, chipEnds * factor};
    }
    Directions operator+(const Directions& other) const {
        return {sinSin + other.sinSin, sinCos + other.sinCos, cosCos + other.cosCos, chipEnds + other.chipEnds};
    }

    /// The force on the tool is minus this times the displacement since the tooth before.
    [[nodiscard]] Matrix2 cuttingStiffness(const ParameterSample& machine) const {
        return {machine.ktc * sinCos + machine.knc * sinSin,
                machine.ktc * cosCos + machine.knc * sinCos + machine.kte * chipEnds,
                machine.knc * sinCos - machine.ktc * sinSin,
                machine.knc * cosCos - machine.ktc * sinCos + machine.kne * chipEnds};
    }

    /// The force on the tool is minus this times its velocity. `rubbing` is process damping over cutting speed.
    [[nodiscard]] Matrix2 cuttingDamping(double rubbing) const {
        return {rubbing * sinSin, rubbing * sinCos, rubbing * sinCos, rubbing * cosCos};
    }
};

/// A 3 x 3 matrix by rows.
using Matrix3 = std::array<double, 9>;

/// The same for an edge of any shape. With K as in EdgeMoments, its normal is (sin K sin p, sin K cos p, -cos K) and
/// its tangent is (cos p, -sin p, 0). These are the sums of their products along the edge.
struct EdgeDirections {
    /// The first four are those of Directions, for the tangential force. The next three are the same for the normal
    /// force. The rest couple z.
    enum Part : std::size_t {
        SinSin,
        SinCos,
        CosCos,
        ChipEnds,
        NormalSinSin,
        NormalSinCos,
        NormalCosCos,
        Sine,
        Cosine,
        NormalSine,
        NormalCosine,
        Axial,
        Parts
    };

    std::array<double, Parts> parts{};

    /// Of a piece of edge that lies at the angles of `whole`. `half` has the same sums for half of each angle, which
    /// give its sine and cosine.
    static EdgeDirections of(const Directions& whole, const Directions& half, const EdgeMoments& piece) {
        const double sine = 2 * half.sinCos;
        const double cosine = half.cosCos - half.sinSin;
        return {{whole.sinSin * piece.height, whole.sinCos * piece.height, whole.cosCos * piece.height,
                 whole.chipEnds * piece.height, whole.sinSin * piece.sinSin, whole.sinCos * piece.sinSin,
                 whole.cosCos * piece.sinSin, sine * piece.width, -cosine * piece.width, -sine * piece.sinCos,
                 -cosine * piece.sinCos, (whole.sinSin + whole.cosCos) * piece.cosCos()}};
    }

    EdgeDirections operator+(EdgeDirections other) const {
        for (std::size_t i = 0; i < Parts; ++i) other.parts[i] += parts[i];
        return other;
    }

    /// By rows, the parts that make the product of the normal with itself.
    static constexpr std::array normalParts{NormalSinSin, NormalSinCos, NormalSine,   NormalSinCos, NormalCosCos,
                                            NormalCosine, NormalSine,   NormalCosine, Axial};
    /// Likewise for the tangent with the normal, each with its sign.
    static constexpr std::array<std::pair<Part, int>, 9> tangentialParts{{{SinCos, 1},
                                                                          {CosCos, 1},
                                                                          {Cosine, 1},
                                                                          {SinSin, -1},
                                                                          {SinCos, -1},
                                                                          {Sine, 1},
                                                                          {Axial, 0},
                                                                          {Axial, 0},
                                                                          {Axial, 0}}};

    // These two are as in Directions.
    [[nodiscard]] Matrix3 cuttingStiffness(const ParameterSample& machine) const {
        Matrix3 matrix = cuttingDamping(machine.knc);
        for (std::size_t i = 0; i < matrix.size(); ++i)
            matrix[i] += machine.ktc * tangentialParts[i].second * parts[tangentialParts[i].first];
        matrix[1] += machine.kte * parts[ChipEnds];
        matrix[4] += machine.kne * parts[ChipEnds];
        return matrix;
    }

    [[nodiscard]] Matrix3 cuttingDamping(double rubbing) const {
        Matrix3 matrix{};
        for (std::size_t i = 0; i < matrix.size(); ++i) matrix[i] = rubbing * parts[normalParts[i]];
        return matrix;
    }
};

/// Those along which a machine moves, and this edge pushes it or feels it.
[[nodiscard]] inline std::vector<Axis> coupledAxes(const ParameterSample& machine, const CuttingEdge& edge) {
    std::vector<Axis> axes(allAxes.begin(), allAxes.end());
    std::erase_if(axes, [&](Axis axis) { return !machine.flexible(axis) || (axis == Axis::Z && edge.flat()); });
    return axes;
}

}  // namespace lobewise
