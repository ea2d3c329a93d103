#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/base/message.h"
#include "engine/milling/model/job.h"
#include "engine/milling/model/tool.h"

namespace lobewise {

struct CamHolder {
    std::string name;
    Profile segments;
    double lengthMm = 0;

    /// Nothing for segments that make no sense: such a holder is left out, and not held against its tool.
    [[nodiscard]] static std::optional<CamHolder> of(const std::string& name, const Profile& segments,
                                                     std::optional<double> gaugeMm);
    /// Of the plain cylinder that is as stiff under a tool with this stick-out.
    [[nodiscard]] double diameterMm(double stickOutMm) const;
};

/// A tool as a CAM library has it. What the library does not give is empty.
struct CamTool {
    static constexpr const char* flat = "flat end mill";
    static constexpr const char* bullNose = "bull nose end mill";
    static constexpr const char* ball = "ball end mill";
    static constexpr const char* faceMill = "face mill";

    std::size_t entry = 0;  ///< Its place in the library's own list, from 0.
    std::string name;
    std::string shape;  ///< In Fusion's words, where it has some.
    std::string vendor;
    std::string productId;
    std::optional<int> number;  ///< In the machine.
    std::optional<double> diameterMm;
    std::optional<int> teeth;
    std::optional<double> fluteLengthMm;
    std::optional<double> stickOutMm;
    std::optional<double> overallMm;
    std::optional<double> shankMm;
    std::optional<double> shoulderMm;  ///< From the tip to where the body ends and the shaft begins.
    std::optional<double> shoulderDiameterMm;
    Profile shaft;
    std::optional<double> cornerRadiusMm;
    std::optional<ToolMaterial> material;
    std::optional<CamHolder> holder;
    std::optional<double> taperDeg;  ///< Of its flank against its axis.
    bool leftHanded = false;
    std::optional<Message> objection;  ///< Why no job can be made with it.
    std::string words;                 ///< All that a search looks through.

    [[nodiscard]] bool usable() const { return !objection; }
    /// For a reader, once it has filled in what it found: the objection, the words, and a name if there is none.
    void complete();
    /// `assembly` with all that is known of this tool.
    [[nodiscard]] ToolAssembly fitted(ToolAssembly assembly) const;
    /// `tool` with its corner and its lead angle.
    [[nodiscard]] Tool shaped(Tool tool) const;
    /// Asks for the library's stick-out to be measured, and says so if it looks like a default. It must have one.
    [[nodiscard]] Message stickOutDoubt() const;
};

/// The indices of the tools that have all words of the query, whatever their case. A short number must stand whole.
[[nodiscard]] std::vector<std::size_t> searchTools(const std::vector<CamTool>& tools, const std::string& query);

/// The one tool that has this name, product number, place ("#3"), or else these words. With no name, a library's only
/// tool. Throws an InputError at `place` if there is none, if there are several, or if it is not usable.
[[nodiscard]] const CamTool& toolNamed(const std::vector<CamTool>& tools, const std::string& name,
                                       const std::string& place);

}  // namespace lobewise
