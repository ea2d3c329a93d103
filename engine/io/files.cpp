#include "engine/io/files.h"

#include <QFile>
#include <QStringDecoder>
#include <filesystem>

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/io/open_file.h"

namespace lobewise {
namespace {

/// Digits and Latin letters in UTF-16 have a zero in every other byte.
std::optional<QStringConverter::Encoding> unmarkedUtf16(std::string_view bytes) {
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < bytes.size(); ++i) zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
    if (zeros[1] > bytes.size() / 4 && zeros[0] < zeros[1] / 8) return QStringConverter::Utf16LE;
    if (zeros[0] > bytes.size() / 4 && zeros[1] < zeros[0] / 8) return QStringConverter::Utf16BE;
    return std::nullopt;
}

}  // namespace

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
    const std::string& text = decoded.value;
    if (text.find('\0') != std::string::npos) throw InputError({}, translate("Engine", "is not a text file"));
    if (text.find_first_not_of(" \t\r\n") == std::string::npos) throw InputError({}, translate("Engine", "is empty"));
    return decoded;
}

Parsed<std::string> decodeText(std::string_view bytes, const std::string& named) {
    if (std::ranges::all_of(bytes, [](unsigned char byte) { return byte < 0x80 && byte != 0 && byte != 0x1A; }))
        return {std::string(bytes), {}};
    const QByteArrayView data(bytes.data(), std::ssize(bytes));
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(data);
    if (!encoding) encoding = unmarkedUtf16(bytes);
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(data);
    Messages warnings;
    const qsizetype broken = text.count(QChar::ReplacementCharacter);
    const qsizetype accented =
        std::ranges::count_if(text, [](QChar letter) { return letter.unicode() >= 0x80; }) - broken;
    if (decoder.hasError() && (encoding || accented > 2 * broken)) {
        warnings.push_back(
            translate("Engine", "Some bytes of the file are not text, and are shown as a replacement mark."));
    } else if (decoder.hasError() && !named.empty()) {
        QStringDecoder chosen(named.c_str());
        if (!chosen.isValid())
            throw InputError(
                optionName("encoding"),
                translate("Engine", "%1 is not known; try windows-1251, Shift_JIS or GB18030").arg(excerpt(named)));
        text = chosen(data);
    } else if (decoder.hasError()) {
        warnings.push_back(translate(
            "Engine",
            "The file is not Unicode, so it is read as Windows-1252. If letters look wrong, save it as UTF-8."));
        QStringDecoder windows("windows-1252");
        text = windows.isValid() ? QString(windows(data)) : QString::fromLatin1(data);
    }
    while (text.startsWith(QChar::ByteOrderMark)) text.remove(0, 1);
    while (text.endsWith(QChar(0x1A))) text.chop(1);  // The end-of-file mark of DOS programs.
    return {text.toStdString(), warnings};
}

bool sameFile(const std::string& first, const std::string& second) {
    std::error_code eitherMissing;
    return std::filesystem::equivalent(first, second, eitherMissing);
}

bool isPipeOrDevice(const std::string& path) {
    std::error_code missing;
    return std::filesystem::is_other(path, missing);
}

}  // namespace lobewise
