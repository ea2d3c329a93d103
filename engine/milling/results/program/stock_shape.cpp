#include "engine/milling/results/program/stock_shape.h"

#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

constexpr Interval noSpan{HUGE_VAL, -HUGE_VAL};

void holdPlace(std::array<Interval, 3>& box, const Position& place, double radiusMm) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const double reach = axis < 2 ? radiusMm : 0;
        box.at(axis) = box.at(axis).hull({place[axis] - reach, place[axis] + reach});
    }
}

}  // namespace

StockShape StockShape::proposedFor(const Program& program) {
    const auto cuts = [](const ProgramMove& move) {
        return move.kind != MoveKind::Rapid && move.followed && isKnown(move.from) && isKnown(move.to);
    };
    const auto first = std::ranges::find_if(program.moves, cuts);
    if (first == program.moves.end()) return {{{{0, 1}, {0, 1}, {-1, 0}}}};
    double belowZeroMm = 0;
    double allMm = 0;
    for (const ProgramMove& move : program.moves) {
        allMm += cuts(move) ? move.lengthMm() : 0;
        belowZeroMm += cuts(move) && move.to[2] < 0 ? move.lengthMm() : 0;
    }
    const double topMm = belowZeroMm > 0.2 * allMm ? 0 : first->from[2];

    StockShape stock{{noSpan, noSpan, {topMm - 1, topMm}}};
    for (const ProgramMove& move : program.moves) {
        if (!cuts(move) || std::min(move.from[2], move.to[2]) >= topMm) continue;
        const ProgramTool& tool = program.tools[move.tool];
        // A face mill overhangs the stock.
        const double radiusMm = tool.kind == ToolKind::FaceMill ? 0.5 : tool.diameterMm.value_or(1) / 2;
        for (int i = 0, chords = move.chords(0.1); i <= chords; ++i)
            holdPlace(stock.boxMm, move.at(static_cast<double>(i) / chords), radiusMm);
    }
    if (stock.boxMm[0].width() < 0) holdPlace(stock.boxMm, first->to, 1);
    for (Interval& span : stock.boxMm) span = {std::floor(span.low), std::ceil(span.high)};
    stock.boxMm[2].high = std::round(1000 * topMm) / 1000;
    return stock;
}

Parsed<StockShape> StockShape::under(std::vector<std::array<Position, 3>> surface, const Program& program) {
    const auto shapeOf = [&] {
        StockShape stock{{noSpan, noSpan, noSpan}, surface};
        for (const std::array<Position, 3>& triangle : surface) {
            for (const Position& corner : triangle) holdPlace(stock.boxMm, corner, 0);
        }
        return stock;
    };
    const auto sizeOf = [](const StockShape& stock) {
        return std::hypot(stock.boxMm[0].width(), stock.boxMm[1].width());
    };
    StockShape stock = shapeOf();
    if (!program.inches || 5 * sizeOf(stock) > sizeOf(proposedFor(program))) return {stock, {}};
    for (std::array<Position, 3>& triangle : surface) {
        for (Position& corner : triangle) {
            for (double& value : corner) value *= units::inch / units::mm;
        }
    }
    return {shapeOf(), {translate("Engine", "The stock's model is taken to be in inches, as the program is.")}};
}

void StockShape::validate(const std::string& place) const {
    for (const Interval& span : boxMm) validateSpan(span, {-1e5, 1e5}, place);
}

}  // namespace lobewise
