#include "engine/io/files.h"

#include <QFile>
#include <QStringDecoder>
#include <filesystem>

#include <QCryptographicHash>
#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/io/open_file.h"

namespace lobewise {

std::string readFile(const std::string& path, std::int64_t mostBytes) {
    QFile file;
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored))
        throw InputError({}, translate("Engine", "is a folder, not a file"), path);
    const auto unreadable = [&](const QString& reason) {
        return InputError({}, translate("Engine", "cannot be read: %1").arg(reason.toStdString()), path);
    };
    if (!openFile(file, path, QIODevice::ReadOnly)) throw unreadable(qt_error_string());
    std::string bytes;
    bytes.reserve(std::min<qint64>(file.size(), mostBytes));
    // In pieces, because a pipe has no size.
    for (QByteArray piece = file.read(1 << 16); !piece.isEmpty(); piece = file.read(1 << 16)) {
        bytes.append(piece.constData(), piece.size());
        if (std::max<std::int64_t>(std::ssize(bytes), file.size()) > mostBytes)
            throw InputError(
                {}, translate("Engine", "is larger than the limit of %1 MB").arg(std::to_string(mostBytes >> 20)),
                path);
    }
    if (file.error() != QFileDevice::NoError) throw unreadable(file.errorString());
    return bytes;
}

std::string fileStart(const std::string& path) {
    QFile file;
    // A pipe can be read only once.
    return !isPipeOrDevice(path) && openFile(file, path, QIODevice::ReadOnly) ? file.read(4096).toStdString()
                                                                              : std::string();
}

Parsed<std::string> readTextFile(const std::string& path, const std::string& encoding) {
    return inFile(path, [&] { return textOfFile(readFile(path, mostTextBytes), encoding); });
}

Parsed<std::string> textOfFile(std::string_view bytes, const std::string& encoding) {
    if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw InputError({}, translate("Engine", "is a workbook or an archive, not text; save it as CSV"));
    Parsed<std::string> decoded = decodeText(bytes, encoding);
    std::string& text = decoded.value;
    text.erase(text.find_last_not_of('\x1A') + 1);  // The end-of-file mark of DOS programs.
    if (text.find('\0') != std::string::npos)
        throw InputError({},
                         translate("Engine", "is not a text file, or is UTF-16 without its mark; save it as UTF-8"));
    if (text.find_first_not_of(" \t\r\n") == std::string::npos) throw InputError({}, translate("Engine", "is empty"));
    return decoded;
}

Parsed<std::string> decodeText(std::string_view bytes, const std::string& named) {
    const QByteArrayView data(bytes.data(), std::ssize(bytes));
    const std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(data);
    if (!marked && data.isValidUtf8()) return {std::string(bytes), {}};
    QStringDecoder decoder(marked          ? QStringConverter::nameForEncoding(*marked)
                           : named.empty() ? "windows-1252"
                                           : named.c_str());
    if (!decoder.isValid())
        throw InputError(
            optionName("encoding"),
            translate("Engine", "%1 is not known; try windows-1251, Shift_JIS or GB18030").arg(excerpt(named)));
    Parsed<std::string> text{QString(decoder(data)).toStdString(), {}};
    if (!marked && named.empty())
        text.warnings.push_back(translate(
            "Engine",
            "The file is not Unicode, so it is read as Windows-1252. If letters look wrong, save it as UTF-8."));
    return text;
}

bool sameFile(const std::string& first, const std::string& second) {
    std::error_code eitherMissing;
    return std::filesystem::equivalent(first, second, eitherMissing);
}

bool isPipeOrDevice(const std::string& path) {
    std::error_code missing;
    return std::filesystem::is_other(path, missing);
}

std::string digestOf(std::string_view bytes) {
    return QCryptographicHash::hash(QByteArrayView(bytes.data(), std::ssize(bytes)), QCryptographicHash::Sha256)
        .toHex()
        .toStdString();
}

}  // namespace lobewise
