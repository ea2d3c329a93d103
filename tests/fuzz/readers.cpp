// The entry points of libFuzzer. LOBEWISE_READER chooses the reader. Anything but a result or an InputError is a
// finding.
#include <quazip/quazip.h>
#include <quazip/quazipfile.h>
#include <sys/mman.h>
#include <unistd.h>

#include <QBuffer>
#include <cstdlib>
#include <utility>

#include <QtEndian>
#include "engine/io/measurement/measurement.h"

#include "engine/io/project_file.h"
#include "engine/io/table/cut_table.h"
#include "engine/io/table/force_table.h"
#include "engine/io/table/material_table.h"
#include "engine/io/table/mode_table.h"
#include "engine/library/library_file.h"
#include "engine/milling/io/cam/fusion_presets.h"
#include "engine/milling/io/program/program_file.h"
#include "engine/milling/io/program/program_rewriting.h"
#include "engine/milling/model/milling_project.h"
#include "engine/signal/curve_choice.h"

namespace lobewise {
namespace {

const std::string& reader() {
    static const std::string name = qEnvironmentVariable("LOBEWISE_READER").toStdString();
    return name;
}

/// The path of a file in memory that holds the bytes.
std::string asFile(std::string_view bytes) {
    static const int file = memfd_create("input", 0);
    if (ftruncate(file, 0) != 0 || pwrite(file, bytes.data(), bytes.size(), 0) != std::ssize(bytes)) std::abort();
    return "/proc/self/fd/" + std::to_string(file);
}

template <class Read>
void tryReading(const Read& read) {
    try {
        static_cast<void>(read());
    } catch (const InputError&) {
        return;
    }
}

void readAsProject(const std::string& path) {
    const Project project = readProject(path).value;
    Project again;
    tryReading([&] { return again = parseProject(formatProject(project)).value; });
    if (formatProject(again) != formatProject(project)) std::abort();
}

void readAsTable(const std::string& path) {
    tryReading([&] { return readCutTable(path); });
    for (const ForceAxes axes : {ForceAxes::AcrossFeed, ForceAxes::AlongSpeed})
        tryReading(
            [&] { return meanForcesOf(readTable(path, forceColumns()).value, {.depthMm = 1, .axes = axes}, {}); });
    tryReading([&] { return parseFile(path, parseMaterials); });
    for (const Process* process : Processes::all())
        tryReading([&] { return modesOf(readTable(path, modeColumns()).value, *process, {}); });
}

void readAsLibrary(const std::string& path) {
    const MapLibrary library = readLibrary(path);
    for (std::size_t sample = library.firstSample(); sample < library.endSample(); ++sample)
        static_cast<void>(library.profile(sample, library.plan().speedsRpm.size() - 1));
}

void readAsTools(const std::string& path) {
    const ToolLibrary library = readToolLibrary(path).value;
    static_cast<void>(searchTools(library.tools, "6 mm flat"));
    const auto tool = std::ranges::find_if(library.tools, &CamTool::usable);
    if (tool == library.tools.end()) return;
    Project project;
    millingOf(project).tool = {tool->diameterMm.value(), tool->teeth.value_or(2)};
    const std::string copy = libraryWithPresets(library, *tool, project, {{"Slot", {5000, 2}, {}, 0.9}}, {});
    std::size_t again = 0;
    tryReading([&] { return again = parseToolLibrary(copy).value.tools.size(); });
    if (again != library.tools.size()) std::abort();
}

void readAsMeasurement(const std::string& path) {
    const Measurement file = readMeasurement(path, {});
    tryReading([&] { return tracksOf(file, {}); });
    const std::vector<Frf> curves = frfsOf({&file, 1}, {}).value;
    static_cast<void>(receptanceOf(curves.at(directCurves(curves, {}).value.front())));
}

void readAsProgram(const std::string& path) {
    const Program program = readProgram(path);
    static_cast<void>(StockShape::proposedFor(compensated(program)));
    std::vector<OperationMend> mends(program.operations.size());
    mends.front().speedRpm = 1234;
    static_cast<void>(rewritten(program, mends));
}

void readAsChosen(const std::string& path) {
    if (reader() == "project")
        readAsProject(path);
    else if (reader() == "table" || reader() == "xlsx")
        readAsTable(path);
    else if (reader() == "program")
        readAsProgram(path);
    else if (reader() == "library")
        readAsLibrary(path);
    else if (reader().starts_with("tools"))
        readAsTools(path);

    else
        readAsMeasurement(path);
}

using Mutate = std::function<void(QByteArray&)>;

// A change of the packed bytes would only fail a checksum, so these two change one part and pack it again.

QByteArray withPartChanged(QByteArray archive, unsigned seed, const Mutate& mutate) {
    QBuffer source(&archive);
    QBuffer target;
    QuaZip from(&source);
    QuaZip to(&target);
    if (!from.open(QuaZip::mdUnzip) || !to.open(QuaZip::mdCreate)) return {};
    const QStringList names = from.getFileNameList();
    for (const QString& name : names) {
        QuaZipFile in(&from);
        QuaZipFile out(&to);
        if (!from.setCurrentFile(name) || !in.open(QIODevice::ReadOnly) ||
            !out.open(QIODevice::WriteOnly, QuaZipNewInfo(name)))
            return {};
        QByteArray text = in.read(20000);
        if (name == names[seed % names.size()]) mutate(text);
        out.write(text);
    }
    to.close();
    return target.data();
}

QByteArray withChunkChanged(const QByteArray& library, unsigned seed, const Mutate& mutate) {
    constexpr qsizetype start = 20;
    QByteArray changed = library.left(start);
    for (qsizetype at = start, index = 0; at + 8 <= library.size(); ++index) {
        QByteArray body = library.mid(at + 8, qFromLittleEndian<quint32>(library.constData() + at));
        at += 8 + body.size();
        if (std::cmp_equal(index, seed % 2)) mutate(body);
        changed += libraryChunk(body.toStdString());
    }
    return changed;
}

}  // namespace
}  // namespace lobewise

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace lobewise;
    tryReading([&] { readAsChosen(asFile({reinterpret_cast<const char*>(data), size})); });
    return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t most, unsigned seed) {
    using namespace lobewise;
    const Mutate mutate = [](QByteArray& part) {
        const qsizetype before = part.size();
        part.append(64, ' ');
        part.resize(static_cast<qsizetype>(
            LLVMFuzzerMutate(reinterpret_cast<std::uint8_t*>(part.data()), before, part.size())));
    };
    const QByteArray whole(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    const bool packed = (reader() == "xlsx" || reader() == "tools-zip" || reader() == "library") && seed % 7 != 0;
    const QByteArray changed = !packed ? QByteArray()
                                       : (reader() != "library" ? withPartChanged(whole, seed / 7, mutate)
                                                                : withChunkChanged(whole, seed / 7, mutate));
    if (changed.isEmpty() || std::cmp_greater(changed.size(), most)) return LLVMFuzzerMutate(data, size, most);
    std::ranges::copy(changed, data);
    return changed.size();
}
