#include "engine/milling/physics/stock/stock_contacts.h"

#include "engine/base/input_error.h"
#include "engine/milling/physics/stock/stock_model.h"
#include "engine/model/units.h"

#include <complex>

namespace lobewise {
namespace {

/// The front half of the tool is probed at the middle of each of so many sectors. So a skin of under 0.3 % of the
/// diameter is no cut.
constexpr int sectors = 15;
constexpr double halfTurn = units::turn / 2;
constexpr double sectorAngle = halfTurn / sectors;
/// Programs round their numbers, so less than this is not met.
constexpr double thinnestLayerMm = 0.003;
constexpr double thinnestSkinMm = 0.006;
constexpr double overshootMm = 0.01;

/// A tool at its work.
class ContactFinder {
public:
    ContactFinder(const ProgramTool& tool, double bottomMm)
        : m_radius(tool.mills() || tool.kind == ToolKind::Drill ? tool.diameterMm.value_or(0) / 2 : 0),
          m_corner(tool.mills() ? tool.cornerRadiusMm : 0),
          m_bottomMm(bottomMm) {
        const ToolSweep shape = sweep({}, {});
        m_rings.emplace_back(m_radius, m_corner);
        for (const double degrees : {60, 40, 25, 14, 6}) {
            const double distanceMm = m_radius - m_corner * (1 - std::sin(degrees * units::degree));
            if (m_corner > 0) m_rings.emplace_back(distanceMm, shape.riseAt(distanceMm));
        }
        for (int i = 0; i < sectors; ++i) m_turns.at(i) = turnAt((i + 0.5) * sectorAngle);
    }

    [[nodiscard]] double radiusMm() const { return m_radius; }
    [[nodiscard]] ToolSweep sweep(const Position& from, const Position& to) const {
        return {from, to, m_radius, m_corner};
    }

    /// Adds those of a straight way, before it is cut. If it is a chord, the feed turns by `bend` along it.
    void follow(const StockModel& stock, std::size_t move, const Position& from, const Position& to, double bend,
                std::vector<StockContact>& contacts) {
        m_bend = bend;
        m_stock = &stock;
        m_from = from;
        m_to = to;
        m_move = move;
        const std::complex way(to[0] - from[0], to[1] - from[1]);
        m_length = std::sqrt(std::norm(way));
        if (m_length <= 0.1 * std::abs(to[2] - from[2]) || m_radius == 0) {
            if (const double depthMm = to[2] < from[2] || m_radius == 0 ? depthUnder() : 0; depthMm > overshootMm)
                add({move, 0, static_cast<float>(depthMm), static_cast<float>(depthMm)}, contacts);
            return;
        }
        m_way = way / m_length;
        m_narrowing = 1 - std::min({thinnestSkinMm, m_length / 10, m_radius / 100}) / m_radius;
        // The front reaches a radius ahead, so such steps miss nothing.
        const int steps = static_cast<int>(std::ceil(m_length / std::max(m_radius, 0.05)));
        const double endMm = std::max(m_length - overshootMm, m_length / 2);
        double lastMm = 0;
        StockContact behind;
        for (int step = 1; step <= steps; ++step) {
            const double placeMm = endMm * step / steps;
            const StockContact ahead = contactAt(placeMm);
            if (step == 1 && placeMm < m_radius / 4)
                behind = ahead;
            else if (step == 1)
                behind = contactAt(placeMm / 8);
            addBetween({lastMm, placeMm}, behind, ahead, contacts);
            std::tie(lastMm, behind) = std::pair(placeMm, ahead);
        }
    }

private:
    /// From the feed to a tooth at this angle.
    static std::complex<double> turnAt(double angle) { return {std::sin(angle), std::cos(angle)}; }

    static bool alike(const StockContact& first, const StockContact& second) {
        return std::abs(first.arc - second.arc) < 0.02 && std::abs(first.entry - second.entry) < 0.03 &&
               std::abs(first.meanDepthMm - second.meanDepthMm) <= 0.02 * second.meanDepthMm;
    }

    static void add(const StockContact& contact, std::vector<StockContact>& contacts) {
        StockContact* last = contacts.empty() ? nullptr : &contacts.back();
        if (last == nullptr || last->move != contact.move || !alike(*last, contact) ||
            std::abs(last->heading - contact.heading) > 0.2) {
            contacts.push_back(contact);
            return;
        }
        const float lengthMm = last->lengthMm + contact.lengthMm;
        if (contact.size() > last->size()) *last = contact;
        last->lengthMm = lengthMm;
    }

    /// Stretches in the air are kept too, with no depth, since they part the others.
    void addBetween(Interval placesMm, const StockContact& first, StockContact last,
                    std::vector<StockContact>& contacts) {
        if (placesMm.width() > m_radius / 4 &&
            std::abs(first.size() - last.size()) > 0.15 * std::max(first.size(), last.size())) {
            const double middleMm = placesMm.low + placesMm.width() / 2;
            const StockContact middle = contactAt(middleMm);
            addBetween({placesMm.low, middleMm}, first, middle, contacts);
            addBetween({middleMm, placesMm.high}, middle, last, contacts);
            return;
        }
        last.lengthMm = static_cast<float>(placesMm.width());
        add(last, contacts);
    }

    /// Of a plunge.
    [[nodiscard]] double depthUnder() const {
        double topMm = m_stock->heightAt(m_to[0], m_to[1]);
        const ToolSweep shape = sweep({}, {});
        for (const double distanceMm : {m_radius / 2, 0.99 * m_radius - overshootMm}) {
            for (int i = 0; i < 2 * sectors && distanceMm > 0; ++i) {
                const std::complex offset = (i < sectors ? distanceMm : -distanceMm) * m_turns.at(i % sectors);
                topMm = std::max(topMm, m_stock->heightAt(m_to[0] + offset.real(), m_to[1] + offset.imag()) -
                                            shape.riseAt(distanceMm));
            }
        }
        return topMm - std::max(m_to[2], m_bottomMm);
    }

    /// From the tip to the top of the stock that a tooth meets; 0 if it meets none.
    [[nodiscard]] double depthAt(const Position& tip, std::complex<double> turn) const {
        const std::complex outward = m_heading * std::complex(turn.real(), m_narrowing * turn.imag());
        const double floorMm = std::max(tip[2], m_bottomMm);
        double outerMm = m_bottomMm;
        for (const auto& [distanceMm, riseMm] : m_rings) {
            const double heightMm =
                m_stock->heightAt(tip[0] + distanceMm * outward.real(), tip[1] + distanceMm * outward.imag());
            // Within its corner, the tool has itself just cut most of what stood there. The top is that of the ring
            // outside.
            if (heightMm > std::max(tip[2] + riseMm, m_bottomMm) + thinnestLayerMm)
                return std::max(heightMm, outerMm) - floorMm;
            outerMm = heightMm;
        }
        return 0;
    }

    /// Between an angle at which a tooth cuts and one at which it may not.
    [[nodiscard]] double edgeBetween(const Position& tip, double cutting, double idle, bool atRim) const {
        const auto cuts = [&](double angle) { return depthAt(tip, turnAt(angle)) > 0; };
        if (atRim && cuts(std::lerp(cutting, idle, 0.75))) return idle;
        for (int round = 0; round < 5; ++round) {
            const double middle = (cutting + idle) / 2;
            (cuts(middle) ? cutting : idle) = middle;
        }
        return (cutting + idle) / 2;
    }

    [[nodiscard]] StockContact contactAt(double placeMm) {
        m_heading = m_bend == 0 ? m_way : m_way * std::polar(1.0, m_bend * (placeMm / m_length - 0.5));
        Position tip{};
        for (std::size_t axis = 0; axis < 3; ++axis)
            tip[axis] = m_from[axis] + (m_to[axis] - m_from[axis]) * placeMm / m_length;
        std::array<double, sectors> depthsMm{};
        std::ranges::transform(m_turns, depthsMm.begin(),
                               [&](std::complex<double> turn) { return depthAt(tip, turn); });
        StockContact contact{m_move};
        double entry = 0;
        int count = 0;
        for (int i = 0; i < sectors; ++i) {
            if (depthsMm[i] == 0) continue;
            const double angle = (i + 0.5) * sectorAngle;
            if (i == 0 || depthsMm[i - 1] == 0)
                entry = edgeBetween(tip, angle, std::max(angle - sectorAngle, 0.0), i == 0);
            if (count++ == 0) contact.entry = static_cast<float>(entry);
            contact.depthMm = std::max(contact.depthMm, static_cast<float>(depthsMm[i]));
            contact.meanDepthMm += (static_cast<float>(depthsMm[i]) - contact.meanDepthMm) / static_cast<float>(count);
            if (i + 1 < sectors && depthsMm[i + 1] > 0) continue;
            contact.exit =
                static_cast<float>(edgeBetween(tip, angle, std::min(angle + sectorAngle, halfTurn), i + 1 == sectors));
            contact.arc += contact.exit - static_cast<float>(entry);
        }
        if (count > 0) contact.heading = static_cast<float>(std::arg(m_way));
        return contact;
    }

    double m_radius;  ///< 0 where only the tip is known.
    double m_corner;
    double m_bottomMm;
    std::vector<std::pair<double, double>>
        m_rings;  ///< From the outside inwards: the distance from the axis, and the height above the tip.
    std::array<std::complex<double>, sectors> m_turns;
    // These are of the present way.
    const StockModel* m_stock = nullptr;
    Position m_from{};
    Position m_to{};
    std::size_t m_move = 0;
    std::complex<double> m_way;
    double m_bend = 0;
    double m_narrowing = 1;  ///< Of the probes across the feed, which so pass a skin on a wall.
    std::complex<double> m_heading;
    double m_length = 0;
};

/// A third of the radius of the tool that makes most moves, within the memory that all stocks may take.
double cellSizeMm(const Program& program, const StockShape& shape, const std::vector<ContactFinder>& finders) {
    std::vector<std::size_t> counts(finders.size());
    int fixtures = 1;
    double smallestMm = HUGE_VAL;
    for (const ProgramMove& move : program.moves) {
        if (move.kind != MoveKind::Feed || finders[move.tool].radiusMm() == 0) continue;
        ++counts[move.tool];
        fixtures = std::max(fixtures, move.fixture + 1);
        smallestMm = std::min(smallestMm, finders[move.tool].radiusMm());
    }
    const double usualMm = finders[std::ranges::max_element(counts) - counts.begin()].radiusMm();
    const auto [shortMm, longMm] = std::minmax({shape.boxMm[0].width(), shape.boxMm[1].width()});
    return std::max({std::clamp(smallestMm, usualMm / 12, usualMm / 3), std::sqrt(fixtures * shortMm * longMm / 4e6),
                     fixtures * longMm / 1e6, 0.02});
}

/// So that no program takes hours.
void requireShortPath(const Program& program, const std::vector<ContactFinder>& finders) {
    constexpr double mostSteps = 3e7;
    double steps = 0;
    for (const ProgramMove& move : program.moves) {
        const double radiusMm = finders[move.tool].radiusMm();
        if (radiusMm > 0) steps += move.lengthMm() / std::max(radiusMm, 0.05) + move.chords(0.004 * radiusMm);
        if (steps > mostSteps)
            throw InputError("line " + std::to_string(move.line),
                             translate("Engine", "the path is past the limit of %1 times the tool's radius")
                                 .arg(std::to_string(std::lround(mostSteps))));
    }
}

/// Sets for how long each stays nearly as heavy, and drops those in the air.
void measureStretches(std::vector<StockContact>& contacts) {
    constexpr std::ptrdiff_t mostNeighbours = 48;
    for (std::ptrdiff_t i = 0; i < std::ssize(contacts); ++i) {
        StockContact& own = contacts[i];
        own.lastsMm = own.lengthMm;
        for (const std::ptrdiff_t step : {-1, 1}) {
            for (std::ptrdiff_t other = i + step;
                 own.arc > 0 && other >= 0 && other < std::ssize(contacts) && std::isfinite(own.lastsMm);
                 other += step) {
                const bool heavy = contacts[other].size() >= 0.7 * own.size();
                own.lastsMm += std::abs(other - i) > mostNeighbours ? INFINITY : heavy ? contacts[other].lengthMm : 0;
                if (!heavy) break;
            }
        }
    }
    std::erase_if(contacts, [](const StockContact& contact) { return contact.depthMm == 0; });
}

}  // namespace

std::vector<StockContact> followStock(const Program& program, const StockShape& shape, const TaskControl& control) {
    std::vector<ContactFinder> finders;
    finders.reserve(program.tools.size());
    for (const ProgramTool& tool : program.tools) finders.emplace_back(tool, shape.boxMm[2].low);
    requireShortPath(program, finders);
    const double cellMm = cellSizeMm(program, shape, finders);
    std::map<int, StockModel> stocks;
    std::vector<StockContact> contacts;
    for (std::size_t index = 0; index < program.moves.size(); ++index) {
        control.throwIfCancelled();
        if (index % 1024 == 0) control.report(static_cast<double>(index) / static_cast<double>(program.moves.size()));
        const ProgramMove& move = program.moves[index];
        ContactFinder& finder = finders[move.tool];
        if (!move.followed || !isKnown(move.to)) continue;
        // Without its size nothing tells a hole that the tool has made from the stock.
        if (finder.radiusMm() == 0 &&
            (move.kind != MoveKind::Rapid || (move.from[0] == move.to[0] && move.from[1] == move.to[1])))
            continue;
        // From where it is not known, a rapid move comes down from above.
        Position from = isKnown(move.from)
                            ? move.from
                            : Position{move.to[0], move.to[1], std::max(move.to[2], shape.boxMm[2].high)};
        for (int step = 1, chords = move.chords(0.004 * finder.radiusMm()); step <= chords; ++step) {
            const Position to = move.at(static_cast<double>(step) / chords);
            const ToolSweep sweep = finder.sweep(from, to);
            if (sweep.lowestMm() < shape.boxMm[2].high) {
                StockModel& stock = stocks.try_emplace(move.fixture, shape, cellMm).first->second;
                if (!stock.isClearOf(sweep)) {
                    finder.follow(stock, index, from, to,
                                  move.arc && move.arc->normal == 2 ? move.arc->sweep / chords : 0, contacts);
                    if (move.kind != MoveKind::Rapid) stock.cut(sweep);
                }
            }
            from = to;
        }
    }
    measureStretches(contacts);
    return contacts;
}

}  // namespace lobewise
