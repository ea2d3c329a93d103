#include "engine/milling/io/gcode.h"

#include <QString>
#include <cmath>
#include <utility>

#include "engine/base/input_error.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

/// Letters, digits and a few signs that mean nothing to any control. Brackets would end a comment, % a program and ; a
/// block. A colon starts a program on a Fanuc, a comma makes a message in LinuxCNC, and Grbl obeys ! ? ~ and all bytes
/// beyond ASCII wherever they stand.
QString harmlessInComment(const QString& text) {
    QString kept;
    for (const QChar letter : text.left(400).normalized(QString::NormalizationForm_D).toUpper()) {
        if (letter.isMark()) continue;
        const bool plain = letter.unicode() < 0x80 && (letter.isLetterOrNumber() || QString(".+-/").contains(letter));
        kept += plain ? letter : letter == ',' && !kept.isEmpty() && kept.back().isDigit() ? u'.' : u' ';
    }
    return kept.simplified().left(68).trimmed();
}

/// Always with a point, without which Fanuc and Haas count in their smallest steps.
QString withDecimalPoint(double value, int decimals) {
    QString text = QString::number(value, 'f', decimals);
    while (text.endsWith('0') && !text.endsWith(".0")) text.chop(1);
    return text == "-0.0" ? "0.0" : text;
}

Messages checkGcodeOptions(const GcodeOptions& options) {
    const bool haas = options.dialect == GcodeDialect::Haas;
    if (options.changesTools()) requireWithin(options.toolNumber, {1, haas ? 200.0 : 999.0}, optionName("tool_number"));
    requireWithin(options.workOffset, {54, 59}, optionName("work_offset"));
    requireWithin(options.clearanceMm, {1, 500}, optionName("clearance"));
    requireWithin(options.dwellSeconds.value_or(1), {0.5, 120}, optionName("dwell"));
    if (options.numbersPrograms())
        requireWithin(options.programNumber, {1, haas ? 99999.0 : 7999.0}, optionName("program_number"));
    if (haas && options.programNumber / 1000 == 9)
        throw InputError(optionName("program_number"),
                         translate("Engine", "9000 to 9999 are for the machine's own macros"));
    if (options.coolant != Coolant::Mist || options.dialect == GcodeDialect::LinuxCnc) return {};
    if (haas)
        throw InputError(optionName("coolant"),
                         translate("Engine", "a Haas has no code for mist; choose flood or off"));
    return {translate("Engine", "Mist is M7, which not every machine has. Check yours.")};
}

/// Its $30 and its $110. The first scales the spindle's signal, so it is the spindle's highest speed if that is known.
std::pair<double, double> grblNeeds(const Project& project, const TestPass& pass) {
    const StraightPass clearing = pass.clearing.empty() ? pass.test : pass.clearing.front();
    return {
        project.job() != nullptr ? project.job()->machine.highestRpm : std::max(pass.test.speedRpm, clearing.speedRpm),
        std::ceil(std::max(pass.test.feedMmMin, clearing.feedMmMin))};
}

class GcodeWriter {
public:
    GcodeWriter(const Project& project, const TestPass& pass, const GcodeOptions& options)
        : m_project(project), m_pass(pass), m_options(options) {}

    std::string program() {
        const QString kind = m_pass.production ? "PRODUCTION CUT" : "TEST CUT";
        if (m_options.numbersPrograms()) {
            block("%");
            block(QString("O%1 (LOBEWISE " + kind + ")")
                      .arg(m_options.programNumber, is(GcodeDialect::Haas) ? 5 : 4, 10, QChar('0')));
        } else {
            comment("LOBEWISE " + kind);
        }
        describe();
        prepare();
        if (!m_pass.clearing.empty()) clearLedge();
        comment("THE " + kind);
        approach(m_pass.test);
        cut(m_pass.test);
        stop();
        if (m_options.numbersPrograms()) goUp();
        block(m_options.numbersPrograms() ? "M30\n%" : "M2");
        return m_text.toStdString();
    }

private:
    [[nodiscard]] bool is(GcodeDialect dialect) const { return m_options.dialect == dialect; }
    void block(const QString& words) { m_text += words + '\n'; }
    /// Users' text never comes first, where LinuxCNC looks for a command.
    void comment(const QString& text) { block('(' + harmlessInComment(text) + ')'); }
    /// As the manual of the control writes it: G0 or G00.
    [[nodiscard]] QString code(char letter, int number) const {
        return letter + QString("%1").arg(number, m_options.numbersPrograms() ? 2 : 1, 10, QChar('0'));
    }
    [[nodiscard]] double inUnit(double mm) const { return m_options.inches ? mm * units::mm / units::inch : mm; }
    [[nodiscard]] QString size(double mm) const { return withDecimalPoint(inUnit(mm), m_options.inches ? 4 : 3); }
    [[nodiscard]] QString sizeInWords(double mm) const { return size(mm) + (m_options.inches ? " IN" : " MM"); }
    [[nodiscard]] QString feed(const StraightPass& pass) const {
        const double rate = inUnit(pass.feedMmMin);
        return withDecimalPoint(std::max(rate, 0.001), rate >= 100                      ? 1
                                                       : rate >= 10                     ? 2
                                                       : rate >= 1 || !m_options.inches ? 3
                                                                                        : 4);
    }

    void describe() {
        if (!m_pass.production) comment("THIS IS A TEST AND MAY CHATTER. BE READY TO STOP");
        if (m_pass.pStable)
            comment(QString("%1 PERCENT LIKELY STABLE").arg(std::clamp(qRound(100 * *m_pass.pStable), 1, 99)));
        comment("NOT PROVED ON YOUR MACHINE. RUN IT FIRST ABOVE THE STOCK");
        comment("IN SINGLE BLOCK. THEN CUT WITH BOTH OVERRIDES AT 100");
        const Job* job = jobOf(m_project);
        const auto name = [this](const QString& label, const std::string& text) {
            const QString shown = harmlessInComment(QString::fromStdString(text));
            if (!shown.isEmpty()) comment(label + shown);
        };
        name("JOB ", m_project.name);
        if (job != nullptr) name("TOOL ", job->toolName);
        comment(
            QString("DIAMETER %1 - %2 TEETH").arg(sizeInWords(m_pass.diameterMm)).arg(millingOf(m_project).tool.teeth) +
            (job != nullptr ? " - STICK-OUT " + sizeInWords(job->assembly.stickOutMm) : ""));
        if (const Tool& tool = millingOf(m_project).tool; !tool.isFlat())
            comment(QString("CORNER RADIUS %1 - LEAD ANGLE %2 - Z ZERO AT THE TIP")
                        .arg(sizeInWords(tool.cornerRadiusMm))
                        .arg(tool.leadAngleDeg));
        comment(QString("%1 RPM - %2 DEEP - %3 WIDE - %4")
                    .arg(QString::number(m_pass.test.speedRpm), sizeInWords(m_pass.depthMm()),
                         sizeInWords(m_pass.engagement.radialDepthMm),
                         m_pass.engagement.direction == MillingDirection::Down ? "CLIMB" : "CONVENTIONAL"));
        comment("ORIGIN ON TOP OF THE STOCK AT THE START OF THE EDGE TO CUT");
        comment(QString("THE STOCK RUNS %1 ALONG +X AND LIES TO %2")
                    .arg(sizeInWords(m_pass.stock.lengthMm), m_pass.sideName()));
        if (m_pass.stock.stepOverMm > 0)
            comment(QString("ITS EDGE MUST BE CUT BACK %1 TO A DEPTH OF %2")
                        .arg(sizeInWords(m_pass.stock.stepOverMm), sizeInWords(m_pass.stock.stepDepthMm)));
        if (job != nullptr && !job->machine.fixedSpeedsRpm.empty())
            comment(QString("SET THE SPINDLE TO %1 RPM BEFORE YOU START").arg(m_pass.test.speedRpm));
        if (!is(GcodeDialect::Grbl)) return;
        comment("LOAD THE TOOL AND SET Z ZERO WITH IT BEFORE YOU START");
        const auto [speedRpm, feedMmMin] = grblNeeds(m_project, m_pass);
        comment("GRBL SLOWS DOWN TO ITS LIMITS WITHOUT A WORD. CHECK THEM");
        block(QString("(NEEDS $30 OF %1 RPM AND $110 OF %2 MM/MIN OR MORE)")
                  .arg(speedRpm, 0, 'f', 0)
                  .arg(feedMmMin, 0, 'f', 0));
    }

    void prepare() {
        block(m_options.inches ? "G20" : "G21");  // Fanuc wants it alone.
        // A sender may have put the tool's length into Grbl, and G49 would take it out.
        block(m_options.changesTools() ? "G17 G40 G49 G80 G90 G94" : "G17 G40 G80 G90 G94");
        // LinuxCNC may else take S for a surface speed, and round the corner from the plunge into the stock.
        if (is(GcodeDialect::LinuxCnc)) block("G61 G97");
        if (m_options.numbersPrograms()) goUp();
        if (m_options.changesTools()) block(QString("T%1 %2").arg(m_options.toolNumber).arg(code('M', 6)));
        // After the change, whose macro may have left other modes.
        block(QString(m_options.changesTools() ? "G90 G94 G%1" : "G%1").arg(m_options.workOffset));
        const QString rise = code('G', 0) + " Z" + size(m_options.clearanceMm);
        if (m_options.numbersPrograms()) {
            moveOver(m_pass.clearing.empty() ? m_pass.test : m_pass.clearing.front());
            block(QString("%1 G43 %2 Z%3")
                      .arg(code('G', 0), code('H', m_options.toolNumber), size(m_options.clearanceMm)));
            return;
        }
        // Machine zero need not be the top here, and Grbl may not be homed.
        if (is(GcodeDialect::LinuxCnc)) block("G43 " + code('H', m_options.toolNumber));
        block(rise);
    }

    void goUp() {
        block("G91 G28 Z0.0");
        block("G90");
    }

    void moveOver(const StraightPass& pass) {
        const QString move = QString("%1 X%2 Y%3").arg(code('G', 0), size(m_pass.startXMm), size(pass.yMm));
        if (std::exchange(m_lastOver, move) != move) block(move);
    }

    /// Starts the spindle too.
    void approach(const StraightPass& pass) {
        moveOver(pass);
        block(QString("S%1 %2").arg(std::lround(pass.speedRpm)).arg(code('M', 3)));
        block(code('M', std::array{9, 8, 7}.at(static_cast<std::size_t>(m_options.coolant))));
        const double seconds = m_options.dwellSeconds.value_or(spinUpSeconds(m_project, pass.speedRpm));
        block(code('G', 4) + " P" +
              (is(GcodeDialect::Fanuc) ? QString::number(std::lround(1000 * seconds)) : withDecimalPoint(seconds, 3)));
    }

    void cut(const StraightPass& pass) {
        moveOver(pass);
        // At the feed from the clearance down, so that there is time to stop over a clamp.
        block(QString("%1 Z%2 F%3").arg(code('G', 1), size(pass.zMm), feed(pass)));
        block(QString("%1 X%2 F%3").arg(code('G', 1), size(m_pass.endXMm), feed(pass)));
        block(code('G', 0) + " Z" + size(m_options.clearanceMm));
        m_lastOver.clear();
    }

    void stop() {
        block(code('M', 9));
        block(code('M', 5));
    }

    void clearLedge() {
        comment("CLEAR THE LEDGE UNDER THE EARLIER PASSES");
        approach(m_pass.clearing.front());
        for (const StraightPass& pass : m_pass.clearing) cut(pass);
        stop();
        comment(m_pass.production ? "CYCLE START RUNS THE CUT" : "CYCLE START RUNS THE TEST CUT");
        block(code('M', 0));
    }

    const Project& m_project;
    const TestPass& m_pass;
    const GcodeOptions& m_options;
    QString m_text;
    QString m_lastOver;  ///< The move to the start of a pass, while the tool is still there.
};

}  // namespace

double spinUpSeconds(const Project& project, double speedRpm) {
    return (project.job() != nullptr ? project.job()->machine : MachineTool()).secondsToReach(speedRpm);
}

Parsed<std::string> formatGcode(const Project& project, const TestPass& pass, const GcodeOptions& options) {
    Messages warnings = checkGcodeOptions(options);
    if (const auto [speedRpm, feedMmMin] = grblNeeds(project, pass); options.dialect == GcodeDialect::Grbl)
        warnings.push_back(translate("Engine",
                                     "Grbl slows down to its limits without a word. It needs a $30 of %1 rpm and a "
                                     "$110 of %2 mm/min or more.")
                               .arg(speedRpm)
                               .arg(feedMmMin));
    return {GcodeWriter(project, pass, options).program(), warnings};
}

}  // namespace lobewise
