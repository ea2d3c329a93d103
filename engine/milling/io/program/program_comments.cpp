#include "engine/milling/io/program/program_comments.h"

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/io/files.h"
#include "engine/model/units.h"

#include <QRegularExpression>
#include <algorithm>
#include <utility>

namespace lobewise {
namespace {

QRegularExpression commentPattern(const QString& pattern) {
    return QRegularExpression(QString(pattern).replace("NUMBER", R"((\d+\.?\d*|\.\d+))"),
                              QRegularExpression::CaseInsensitiveOption);
}

std::optional<ToolKind> kindInComment(const QString& text) {
    static const std::array<std::pair<QRegularExpression, ToolKind>, 6> kinds{
        {{commentPattern(R"(\btap\b|thread)"), ToolKind::Threading},
         // An end mill whose corners are chamfered is an end mill.
         {commentPattern(R"((\bE\.M\.|end ?mill) +with)"), ToolKind::EndMill},
         {commentPattern(
              R"(chamfer|spot|cent(er|re) ?drill|countersink|csink|engrav|v.?bit|\bV\d\d|rounding|radius mill|probe|saw\b|slot mill|dovetail|lollipop|tapered|form mill|boring)"),
          ToolKind::Other},
         {commentPattern(R"(drill|ream|counterbore)"), ToolKind::Drill},
         {commentPattern(R"(face ?mill|shell ?mill|fly ?cut)"), ToolKind::FaceMill},
         {commentPattern(R"(end.?mill|\bE\.?M\b|flat|ball|bull|flute|rougher)"), ToolKind::EndMill}}};
    for (const auto& [pattern, kind] : kinds) {
        if (text.contains(pattern)) return kind;
    }
    return std::nullopt;
}

/// What posts write around the name of an operation.
bool isBoilerplate(const std::string& comment) {
    static const std::array starts{
        "begin ", "finish operation", "end ",  "path:", "block-", "compensated tool", "lobewise was", "m6",
        "msg,",   "debug,",           "print,"};
    const std::string text = lowerAscii(comment);
    return std::ranges::any_of(starts, [&](const char* start) { return text.starts_with(start); }) ||
           std::ranges::none_of(text, [](char sign) { return sign < 0 || (sign >= 'a' && sign <= 'z'); });
}

std::string tidyComment(std::string_view comment) {
    return QString::fromStdString(decodeText(comment.substr(0, 300)).value).simplified().toStdString();
}

}  // namespace

std::optional<ProgramOutline::Description> ProgramOutline::descriptionIn(const std::string& comment) {
    static const QRegularExpression numbered =
        commentPattern(R"(^T(\d{1,6})\b[ |:=-]*|\bTOOL *(?:-|#|NO\.?)? *(\d{1,6})\b(?![./])[ |:=-]*|^TC: *)");
    static const QRegularExpression stated =
        commentPattern(R"((?:\bD *=|\bDIA(?:METER|\.)? *[-=:]+) *NUMBER *(mm|in|")?)");
    static const QRegularExpression size = commentPattern(
        R"((?:^|(?<=[ _Ø])(?=[\d./]+ *(?:mm|")))(?:(?:(\d+)[ -])?(\d+)/([1-9]\d*)|NUMBER(?![\d.]| *(?:-?fl(?:\b|ute)|deg))) *(mm|in|")?)");
    static const QRegularExpression corner =
        commentPattern(R"(\bCR *= *NUMBER|\b(?:R|CORNER RAD\.? *-) *NUMBER|NUMBER *RAD)");
    static const QRegularExpression flutes =
        commentPattern(R"((?<![\d./])([1-9]\d?)[ -]?(?:flutes?|fl|teeth)\b|\b(?:flutes|teeth|NOF) *[=:] *([1-9]\d?))");

    const QString text = QString::fromStdString(comment);
    const QRegularExpressionMatch number = numbered.match(text);
    const QString rest = number.capturedStart() == 0 ? text.mid(number.capturedEnd()) : text;
    const std::optional<ToolKind> kind = kindInComment(rest);
    const QRegularExpressionMatch given = stated.match(rest);
    const QRegularExpressionMatch named = size.match(rest);
    // "Finish with the 1/2 in end mill" names an operation.
    if (number.hasMatch() ? !kind && !given.hasMatch() && !text.startsWith("TC:") && named.captured(5).isEmpty()
                          : !kind || (named.capturedStart() != 0 && !rest.startsWith('#')))
        return std::nullopt;

    const auto lastOf = [](const QRegularExpressionMatch& match) { return match.captured(match.lastCapturedIndex()); };
    Description found{{number.lastCapturedIndex() > 0 ? lastOf(number).toInt() : 0,
                       rest.section('|', 0, 0).trimmed().toStdString(), kind.value_or(ToolKind::EndMill)}};
    ProgramTool& tool = found.tool;
    const bool fraction = !given.hasMatch() && named.hasCaptured(3);
    const QString unit = (given.hasMatch() ? given.captured(2) : named.captured(5)).toLower();
    const double value =
        given.hasMatch() ? given.captured(1).toDouble()
        : fraction       ? named.captured(1).toDouble() + named.captured(2).toDouble() / named.captured(3).toDouble()
                         : named.captured(4).toDouble();
    const double unitMm = unit != "mm" && (fraction || !unit.isEmpty()) ? units::inch / units::mm : 1;
    found.inProgramUnits = unit.isEmpty() && !fraction;
    if (value > 0 && value * unitMm < 1000) tool.diameterMm = value * unitMm;
    if (const QRegularExpressionMatch match = corner.match(rest); match.hasMatch())
        tool.cornerRadiusMm = lastOf(match).toDouble() * unitMm;
    if (const QRegularExpressionMatch match = flutes.match(rest); match.hasMatch()) tool.teeth = lastOf(match).toInt();
    found.ball = rest.contains("ball", Qt::CaseInsensitive);
    tool.wearOffset = rest.contains("wear", Qt::CaseInsensitive);
    return found;
}

void ProgramOutline::hear(std::string_view comment, int line) {
    const std::string text = tidyComment(comment);
    const std::string lower = lowerAscii(text);
    if (lower.starts_with("begin operation:")) {
        open(line);
        m_name = trimmed(text.substr(text.find(':') + 1));
        m_nameIsSure = true;
    } else if (lower.starts_with("compensated tool path. diameter:")) {
        m_pathDiameterMm = QString::fromStdString(text).section(':', 1).toDouble();
    } else if (lower.starts_with("compensation type") && lower.find("wear") != std::string::npos) {
        m_listed[m_number].tool.wearOffset = true;
    } else if (!isBoilerplate(text)) {
        hearBesideChange(comment);
        if (m_known.at(text)) return;
        open(line);
        if (!m_nameIsSure) m_name = text;
    }
}

void ProgramOutline::hearBesideChange(std::string_view comment) {
    const std::string text = tidyComment(comment);
    const auto [entry, added] = m_known.try_emplace(text);
    if (added) entry->second = descriptionIn(text);
    const std::optional<Description>& found = entry->second;
    if (!found) return;
    if (found->tool.number == 0) {
        if (!m_described || !m_described->tool.diameterMm) m_described = found;
    } else if (Description& listed = m_listed[found->tool.number]; !listed.tool.diameterMm) {
        listed = *found;
    }
}

void ProgramOutline::changeTool(int number, int line) {
    if (std::exchange(m_number, number) != number) m_tool = -1;
    open(line);
    m_firstRapid = m_firstRapid.value_or(*m_opening);
}

void ProgramOutline::add(ProgramMove move, double unitMm) {
    std::vector<ProgramMove>& moves = m_program.moves;
    std::vector<ProgramOperation>& operations = m_program.operations;
    if (moves.size() == Program::mostMoves)
        throw InputError(
            "line " + std::to_string(move.line),
            translate("Engine", "the program is past the limit of %1 moves").arg(std::to_string(Program::mostMoves)));
    move.tool = indexOfTool();
    if (move.kind == MoveKind::Rapid) {
        m_firstRapid = m_firstRapid.value_or(Opening{move.line, moves.size()});
    } else {
        // One begins only where the tool has left the cut.
        if (operations.empty() || operations.back().tool != move.tool ||
            (m_firstRapid && (!m_name.empty() || move.speedRpm != m_speedRpm)))
            beginOperation(move, unitMm);
        m_speedRpm = move.speedRpm;
        m_described.reset();
        m_pathDiameterMm.reset();
        m_name.clear();
        m_nameIsSure = false;
        m_opening = m_firstRapid = std::nullopt;
    }
    move.operation = std::max(static_cast<int>(operations.size()) - 1, 0);
    moves.push_back(move);
}

void ProgramOutline::finish() {
    if (m_program.operations.empty())
        throw InputError({}, translate("Engine", "has no move at a feed, so it is no milling program in G-code"));
    // The rapid moves before the first change are no tool's.
    const bool idle = m_program.tools.front().number == 0 &&
                      std::ranges::count(m_program.operations, 0, &ProgramOperation::tool) == 0;
    if (idle) m_program.tools.erase(m_program.tools.begin());
    for (ProgramOperation& operation : m_program.operations) operation.tool -= idle ? 1 : 0;
    for (ProgramMove& move : m_program.moves) {
        if (idle) move.tool = std::max(move.tool - 1, 0);
        ProgramOperation& operation = m_program.operations[move.operation];
        operation.firstLine = std::min(operation.firstLine, move.line);
        operation.lastLine = std::max(operation.lastLine, move.line);
    }
}

void ProgramOutline::open(int line) {
    m_opening = m_opening.value_or(Opening{line, m_program.moves.size()});
}

void ProgramOutline::beginOperation(const ProgramMove& cut, double unitMm) {
    ProgramTool& tool = m_program.tools[cut.tool];
    if (m_program.operations.empty()) m_program.inches = unitMm > 1;
    const Description listed = m_listed.contains(m_number)             ? m_listed.at(m_number)
                               : m_number == 0 && m_listed.size() == 1 ? m_listed.begin()->second
                                                                       : Description();
    if (tool.description.empty() && !tool.diameterMm) {
        const Description known = listed.tool.diameterMm ? listed : m_described.value_or(listed);
        const double factor = known.inProgramUnits ? unitMm : 1;
        tool = known.tool;
        tool.number = m_number != 0 ? m_number : known.tool.number;
        if (tool.diameterMm) *tool.diameterMm *= factor;
        // FreeCAD states that, whereas a name may be any.
        if (m_pathDiameterMm > 0.0 && m_pathDiameterMm < 1000.0) tool.diameterMm = m_pathDiameterMm;
        tool.cornerRadiusMm =
            std::min(known.ball ? HUGE_VAL : tool.cornerRadiusMm * factor, tool.diameterMm.value_or(0) / 2);
    }
    if (!tool.diameterMm && m_pathDiameterMm > 0.0 && m_pathDiameterMm < 1000.0) tool.diameterMm = m_pathDiameterMm;
    tool.wearOffset = tool.wearOffset || listed.tool.wearOffset;

    const Opening opening = m_opening.value_or(m_firstRapid.value_or(Opening{cut.line, m_program.moves.size()}));
    for (std::size_t i = opening.move; i < m_program.moves.size(); ++i)
        m_program.moves[i].operation = static_cast<int>(m_program.operations.size());
    m_program.operations.push_back({m_name, cut.tool, opening.line, opening.line});
}

int ProgramOutline::indexOfTool() {
    std::vector<ProgramTool>& tools = m_program.tools;
    if (m_tool >= 0) return m_tool;
    m_tool = static_cast<int>(std::ranges::find(tools, m_number, &ProgramTool::number) - tools.begin());
    if (m_tool == std::ssize(tools)) tools.push_back({m_number});
    if (tools.size() > Program::mostTools)
        throw InputError({}, translate("Engine", "the program is past the limit of %1 tools").arg(Program::mostTools));
    return m_tool;
}

std::optional<int> toolChangeInComment(std::string_view comment) {
    static const QRegularExpression change = commentPattern(R"(^ *(?:M0?6 *T(\d{1,6})(?:\.0*)?|T(\d{1,6}) *M0?6) *$)");
    if (comment.size() > 24) return std::nullopt;
    const QRegularExpressionMatch match = change.match(QString::fromLatin1(comment.data(), std::ssize(comment)));
    return match.hasMatch() ? std::optional(match.captured(match.lastCapturedIndex()).toInt()) : std::nullopt;
}

}  // namespace lobewise
