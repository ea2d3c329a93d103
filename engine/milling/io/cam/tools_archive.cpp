#include "engine/milling/io/cam/tools_archive.h"

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <QBuffer>

#include "engine/base/input_error.h"
#include "engine/io/zip_writing.h"
#include "engine/milling/io/cam/tool_library.h"

namespace lobewise {
namespace {

InputError damagedArchive() {
    return {{}, translate("Engine", "the archive is damaged or cut short")};
}

class ToolsArchive {
public:
    explicit ToolsArchive(std::string_view bytes)
        : m_bytes(QByteArray::fromRawData(bytes.data(), std::ssize(bytes))), m_buffer(&m_bytes), m_zip(&m_buffer) {
        if (!m_zip.open(QuaZip::mdUnzip) || m_zip.getEntriesCount() > 1000) throw damagedArchive();
        m_names = m_zip.getFileNameList();
        // A copy would have such a name cut short.
        if (m_names.join(QString()).contains(QChar::Null)) throw damagedArchive();
    }

    [[nodiscard]] const QStringList& names() const { return m_names; }

    /// Fusion calls it tools.json. An archive that was packed again may have another name, and a Mac's side files.
    [[nodiscard]] QString libraryName() const {
        QStringList found;
        for (const QString& name : m_names) {
            if (name == "tools.json") return name;
            if (name.endsWith(".json", Qt::CaseInsensitive) && !name.section('/', -1).startsWith('.')) found << name;
        }
        if (found.size() != 1)
            throw InputError({}, translate("Engine", "is an archive, but not of one tool library of Fusion"));
        return found.front();
    }

    std::string unpacked(const QString& name, const TaskControl& control) {
        QuaZipFile file(&m_zip);
        if (!m_zip.setCurrentFile(name) || !file.open(QIODevice::ReadOnly)) throw damagedArchive();
        requireFewLibraryBytes(static_cast<std::size_t>(file.usize()));
        // That size may be a lie, so what comes out is counted.
        std::string bytes;
        for (QByteArray piece = file.read(1 << 18); !piece.isEmpty(); piece = file.read(1 << 18)) {
            control.throwIfCancelled();
            requireFewLibraryBytes(m_unpacked += piece.size());
            bytes.append(piece.constData(), piece.size());
        }
        const bool whole = std::ssize(bytes) == file.usize();
        file.close();
        if (!whole || file.getZipError() != UNZ_OK) throw damagedArchive();
        return bytes;
    }

private:
    QByteArray m_bytes;
    QBuffer m_buffer;
    QuaZip m_zip;
    QStringList m_names;
    std::size_t m_unpacked = 0;
};

}  // namespace

std::string unpackedLibrary(std::string_view archive, const TaskControl& control) {
    ToolsArchive source(archive);
    return source.unpacked(source.libraryName(), control);
}

std::string packedLibrary(std::string_view archive, const std::string& library) {
    if (archive.empty()) return zipped({{"tools.json", library}});
    ToolsArchive source(archive);
    const QString own = source.libraryName();
    std::vector<std::pair<std::string, std::string>> files;
    for (const QString& name : source.names())
        files.emplace_back(name.toStdString(), name == own ? library : source.unpacked(name, {}));
    return zipped(files);
}

}  // namespace lobewise
