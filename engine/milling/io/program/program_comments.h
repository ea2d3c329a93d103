// Tools and operations, as the comments of CAM programs name them.
#pragma once

#include "engine/milling/results/program/program.h"

#include <map>

namespace lobewise {

/// Hears the comments, tool changes and moves of a program in the order in which they run, and keeps its tools and
/// operations.
class ProgramOutline {
public:
    /// The program must outlive it.
    explicit ProgramOutline(Program& program) : m_program(program) {}

    /// One that has a line to itself.
    void hear(std::string_view comment, int line);
    /// One beside a tool change, which may describe the tool and names no operation.
    void hearBesideChange(std::string_view comment);
    void changeTool(int number, int line);
    /// Gives the move its tool and its operation, and adds it. `unitMm` is the program's unit of length there.
    void add(ProgramMove move, double unitMm);
    void finish();

private:
    /// What comments say of a tool. A size that names no unit has the program's.
    struct Description {
        ProgramTool tool;
        bool inProgramUnits = false;
        bool ball = false;
    };
    /// Where the next operation would begin.
    struct Opening {
        int line;
        std::size_t move;
    };

    [[nodiscard]] static std::optional<Description> descriptionIn(const std::string& comment);
    void open(int line);
    void beginOperation(const ProgramMove& cut, double unitMm);
    [[nodiscard]] int indexOfTool();

    Program& m_program;
    std::map<int, Description> m_listed;
    std::map<std::string, std::optional<Description>, std::less<>> m_known;  ///< Loops repeat their comments.
    int m_number = 0;
    int m_tool = -1;  ///< Its index, once it has moved.
    // These are since the last cut.
    std::optional<Description> m_described;
    std::optional<double> m_pathDiameterMm;
    std::string m_name;
    bool m_nameIsSure = false;
    std::optional<Opening> m_opening;
    std::optional<Opening> m_firstRapid;
    double m_speedRpm = 0;
};

/// The tool of a change that FreeCAD has put into a comment, for a control that has no changer.
[[nodiscard]] std::optional<int> toolChangeInComment(std::string_view comment);

}  // namespace lobewise
