#include "engine/io/table/force_table.h"

#include <cmath>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/identification/force_record.h"
#include "engine/io/table/cut_table.h"
#include "engine/io/table/records.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

Column forceColumn(const char* key, std::initializer_list<std::string> names) {
    Column column{key,
                  {},
                  {{"n", 1},
                   {"newton", 1},
                   {"newtons", 1},
                   {"dan", 10},
                   {"kn", 1e3},
                   {"kgf", units::gravity},
                   {"lbf", units::poundForce},
                   {"lb", units::poundForce},
                   {"lbs", units::poundForce}},
                  {-9999, 9999},
                  true};
    for (const std::string& name : names) {
        column.names.push_back(name);
        for (const char* mean : {"mean", "average", "avg", "ave", "av", "m", "mittel", "mittelwert", "media", "平均"})
            column.names.insert(column.names.end(), {name + mean, mean + name});
    }
    return column;
}

Column axisColumn(const char* key, const std::string& axis) {
    return forceColumn(key, {"f" + axis, "force" + axis, axis + "force", "forcein" + axis, axis + "axisforce",
                             "cuttingforce" + axis, "kraft" + axis, "fuerza" + axis, axis});
}

const Column& columnOfCuts(const char* key) {
    return *std::ranges::find(cutColumns(), key, &Column::key);
}

std::vector<Column> allForceColumns() {
    Column depth = columnOfCuts("depth_mm");
    depth.names.emplace_back("a");
    depth.lowerCaseNames = {"a", "b"};
    Column speed = columnOfCuts("speed_rpm");
    speed.spare = true;
    Column z = axisColumn("force_z_n", "z");
    z.spare = true;
    Column y = axisColumn("force_y_n", "y");
    std::ranges::copy(forceColumn("", {"normalforce", "crossfeedforce", "feednormalforce", "ffn"}).names,
                      std::back_inserter(y.names));
    Column cutting = forceColumn("force_cutting_n", {"fc", "cuttingforce", "tangentialforce", "maincuttingforce",
                                                     "mainforce", "ft", "schnittkraft", "主切削力"});
    std::vector<ColumnUnit> perTooth = lengthUnits();
    perTooth.insert(perTooth.begin() + 1, {{"mmpertooth", 1}, {"mmflute", 1}, {"mmzahn", 1}, {"mmt", 1}, {"mmth", 1}});
    perTooth.insert(perTooth.end(), {{"inpertooth", 25.4}, {"inchtooth", 25.4}, {"umtooth", 1e-3}});
    std::vector<ColumnUnit> perTurn = lengthUnits();
    perTurn.insert(perTurn.begin() + 1, {{"mmrev", 1}, {"mmperrev", 1}, {"mmu", 1}, {"mmr", 1}});
    perTurn.insert(perTurn.end(), {{"inrev", 25.4}, {"ipr", 25.4}});
    std::vector<std::string> chipNames{"feedpertooth", "feedtooth", "chipload",     "fpt",
                                       "ft",           "fz",        "zahnvorschub", "每齿进给"};
    std::vector<std::string> turnNames{"feedperrev", "feedperrevolution", "feedperturn", "feedrev", "fpr"};
    for (std::vector<std::string>* names : {&chipNames, &turnNames})
        names->insert(names->end(), {"feed", "feedrate", "f", "fn", "vorschub", "avance", "进给量"});
    // A header goes to the first column that has both its name and its unit.
    return {
        columnOfCuts("feed_mm_min"),
        z,
        forceColumn("force_feed_n", {"ff", "feedforce", "fa", "axialforce", "thrustforce", "vorschubkraft", "进给力"}),
        {"feed_per_tooth_mm", chipNames, perTooth, {0.0005, 2}, true, false, false, {"fz", "f", "fn"}},
        {"feed_per_rev_mm", turnNames, perTurn, {0.0005, 5}, true, false, false, {"f", "fn"}},
        axisColumn("force_x_n", "x"),
        y,
        cutting,
        depth,
        speed,
        columnOfCuts("radial_depth_mm"),
        columnOfCuts("direction"),
        {"time_s",
         {"time", "t", "zeit", "tiempo", "时间"},
         {{"s", 1}, {"sec", 1}, {"seconds", 1}, {"ms", 1e-3}},
         {0, 999},
         false,
         false,
         true},
    };
}

class ForceReader {
public:
    ForceReader(Records records, const ForceTableContext& context) : m_records(std::move(records)), m_context(context) {
        if (!context.depthMm) m_records.requireColumn("depth_mm");
        chooseForces();
        m_records.setDiameter(context.diameterMm);
    }

    Parsed<std::vector<MeanForce>> read() {
        constexpr std::size_t shortestRecord = 200;
        std::vector<MeanForce> rows;
        const bool record = m_records.size() >= shortestRecord;
        for (std::size_t row = 0; row < m_records.size(); ++row) {
            const MeanForce& cut = rows.emplace_back(MeanForce{feedIn(row, record), depthIn(row, record),
                                                               m_records.number(row, m_x), m_records.number(row, m_y)});
            requireWithin(std::hypot(cut.xN, cut.yN), {0, 1e6}, m_records.placeOf(row) + m_x);
            if (cut.feedPerToothMm != 0 || (!record && m_context.feedsMm.empty()))
                requireWithin(cut.feedPerToothMm, limits::feedPerToothMm, m_records.placeOf(row) + "feed_per_tooth_mm");
            if (cut.depthMm != 0 || !record)
                requireWithin(cut.depthMm, limits::depthMm, m_records.placeOf(row) + "depth_mm");
        }
        Parsed<std::vector<MeanForce>> cuts{record ? cutsOfRecord(rows) : rows, m_records.warnings()};
        requireAtMost(cuts.value.size(), limits::cuts, "cuts");
        takeGivenFeeds(cuts.value);
        if (m_context.diameterMm) takeArcs(cuts.value);
        if (m_largerIsCutting) makeLargerTheCuttingForce(cuts.value);
        append(cuts.warnings, m_warnings);
        return cuts;
    }

private:
    /// On a lathe, makers differ in which of x, y and z is the feed. Of just two forces, the larger is along the speed.
    void chooseForces() {
        const auto either = [&](const char* usual, const char* other) {
            return m_records.has(usual) || !m_records.has(other) ? usual : other;
        };
        std::vector<std::string> axes{"force_x_n", "force_y_n", "force_z_n"};
        std::erase_if(axes, [&](const std::string& key) { return !m_records.has(key); });
        const bool named = m_records.has("force_cutting_n") || m_records.has("force_feed_n");
        m_largerIsCutting = m_context.axes == ForceAxes::AlongSpeed && !named && axes.size() == 2;
        if (m_context.axes == ForceAxes::AlongSpeed && !named && axes.size() == 3)
            throw InputError(optionName("column"),
                             translate("Engine",
                                       "say which forces lie along the cutting speed and the feed, such as "
                                       "2=force_cutting_n and 3=force_feed_n"));
        const bool across = m_context.axes == ForceAxes::AcrossFeed;
        m_x = m_largerIsCutting ? axes[0] : across ? either("force_x_n", "force_feed_n") : "force_feed_n";
        m_y = m_largerIsCutting ? axes[1] : across ? "force_y_n" : "force_cutting_n";
        m_records.requireColumn(m_x);
        m_records.requireColumn(m_y);
    }

    void makeLargerTheCuttingForce(std::vector<MeanForce>& cuts) {
        double excess = 0;
        for (const MeanForce& cut : cuts) excess += std::abs(cut.xN) - std::abs(cut.yN);
        if (excess > 0) {
            std::swap(m_x, m_y);
            for (MeanForce& cut : cuts) std::swap(cut.xN, cut.yN);
        }
        m_warnings.push_back(
            translate(
                "Engine",
                "The larger force, %1, is taken for that along the cutting speed, and %2 for that along the feed.")
                .arg(m_y)
                .arg(m_x));
    }

    /// In a record, a cell may be empty where the tool is in the air.
    [[nodiscard]] double valueIn(std::size_t row, const std::string& key, bool record) {
        return record ? m_records.optionalNumber(row, key).value_or(0) : m_records.number(row, key);
    }

    [[nodiscard]] double depthIn(std::size_t row, bool record) {
        return m_records.has("depth_mm") ? valueIn(row, "depth_mm", record) : m_context.depthMm.value_or(0);
    }

    [[nodiscard]] double feedIn(std::size_t row, bool record) {
        if (!m_context.feedsMm.empty()) return 0;
        if (m_records.has("feed_per_tooth_mm")) return valueIn(row, "feed_per_tooth_mm", record);
        if (m_records.has("feed_per_rev_mm")) return valueIn(row, "feed_per_rev_mm", record) / m_context.edges;
        if (m_records.has("feed_mm_min") && m_records.has("speed_rpm"))
            return roundToDigits(valueIn(row, "feed_mm_min", record) /
                                     (m_context.edges * std::max(valueIn(row, "speed_rpm", record), 1.0)),
                                 4);
        if (record)
            throw InputError(
                optionName("feeds"),
                translate("Engine", "the record has no column of feeds, so give the feed of each of its cuts"));
        m_records.requireColumn("feed_per_tooth_mm");
        return 0;
    }

    std::vector<MeanForce> cutsOfRecord(const std::vector<MeanForce>& rows) {
        std::optional<double> rateHz;
        if (m_records.has("time_s")) {
            constexpr std::size_t stretch = 100;
            const double seconds = m_records.number(stretch, "time_s") - m_records.number(0, "time_s");
            if (seconds > 0) rateHz = stretch / seconds;
        }
        std::size_t changes = 0;
        for (std::size_t i = 1; i < rows.size(); ++i)
            changes +=
                rows[i].feedPerToothMm != rows[i - 1].feedPerToothMm || rows[i].depthMm != rows[i - 1].depthMm ? 1 : 0;
        // A long table of means has another cut in most rows.
        if (!rateHz && m_context.feedsMm.empty() && 50 * changes > rows.size()) return rows;
        Parsed<std::vector<MeanForce>> cuts =
            meansOfRecord(rows, rateHz, std::max<std::size_t>(m_context.feedsMm.size(), 1));
        if (m_context.feedsMm.empty())
            std::erase_if(cuts.value, [](const MeanForce& cut) { return cut.feedPerToothMm == 0; });
        std::erase_if(cuts.value, [](const MeanForce& cut) { return cut.depthMm == 0; });
        m_warnings.push_back(
            translate("Engine", "Cuts in the record: %1. Each mean is over the steady part, less the force in the air.")
                .arg(static_cast<double>(cuts.value.size())));
        append(m_warnings, cuts.warnings);
        return cuts.value;
    }

    /// The cuts of a record are not its rows, and all have the width and the direction of those.
    void takeArcs(std::vector<MeanForce>& cuts) {
        const bool byRow = cuts.size() == m_records.size();
        MeanForce shared;
        const auto share = [&](auto& known, const auto& value, const std::string& place) {
            if (!byRow && known && value && known != value)
                throw InputError(
                    place,
                    translate("Engine", "changes within the record. Give each width and direction a file of its own"));
            if (byRow || value) known = value;
        };
        for (std::size_t row = 0; row < m_records.size(); ++row) {
            MeanForce& cut = byRow ? cuts[row] : shared;
            std::optional<double> widthMm = m_records.optionalNumber(row, "radial_depth_mm");
            if (!byRow && widthMm == 0.0) widthMm.reset();
            if (!widthMm && !m_records.filled(row, "direction")) continue;
            const std::string place = m_records.placeOf(row);
            if (widthMm) validateRadialDepth(*widthMm, m_context.diameterMm.value(), place + "radial_depth_mm");
            share(cut.radialDepthMm, widthMm, place + "radial_depth_mm");
            share(cut.direction, directionIn(m_records, row), place + "direction");
        }
        if (m_context.radialDepthMm)
            validateRadialDepth(*m_context.radialDepthMm, m_context.diameterMm.value(), optionName("width"));
        for (MeanForce& cut : cuts) {
            if (!cut.radialDepthMm)
                cut.radialDepthMm = shared.radialDepthMm ? shared.radialDepthMm : m_context.radialDepthMm;
            if (!cut.direction) cut.direction = shared.direction ? shared.direction : m_context.direction;
        }
    }

    void takeGivenFeeds(std::vector<MeanForce>& cuts) const {
        const std::vector<double>& feedsMm = m_context.feedsMm;
        if (feedsMm.empty()) return;
        if (feedsMm.size() != cuts.size() && feedsMm.size() != 1)
            throw InputError(optionName("feeds"), translate("Engine", "has %1 feeds, for %2 cuts")
                                                      .arg(static_cast<double>(feedsMm.size()))
                                                      .arg(static_cast<double>(cuts.size())));
        for (std::size_t i = 0; i < cuts.size(); ++i) {
            cuts[i].feedPerToothMm = feedsMm[i % feedsMm.size()];
            requireWithin(cuts[i].feedPerToothMm, limits::feedPerToothMm, optionName("feeds"));
        }
    }

    Records m_records;
    const ForceTableContext& m_context;
    std::string m_x;
    std::string m_y;
    bool m_largerIsCutting = false;
    Messages m_warnings;
};

}  // namespace

const std::vector<Column>& forceColumns() {
    static const std::vector<Column> columns = allForceColumns();
    return columns;
}

bool isForceTable(const TableSheet& sheet) {
    const TableLayout layout = layoutOf(sheet, forceColumns());
    const auto names = [&](std::string_view start) {
        return std::ranges::any_of(layout.header.cells, [&](const std::string& cell) {
            const Column* column = matchHeader(cell, forceColumns()).column;
            return column != nullptr && column->key.starts_with(start);
        });
    };
    return layout.known >= 3 && names("force_") && names("feed_");
}

Parsed<std::vector<MeanForce>> meanForcesOf(const Table& table, const ForceTableContext& context,
                                            const TableChoices& choices) {
    const char* needed = context.axes == ForceAxes::AcrossFeed
                             ? "feed_per_tooth_mm, force_x_n, force_y_n, depth_mm"
                             : "feed_per_rev_mm, force_cutting_n, force_feed_n, depth_mm";
    return ForceReader(Records::first(table, forceColumns(), choices, needed), context).read();
}

}  // namespace lobewise
