#include "app/window/file_names.h"

#include <QStringList>

#include "engine/base/text.h"

namespace lobewise {

QString pathText(const std::string& bytes) {
    QStringList names;
    for (const std::string& name : split(bytes, '/')) {
        QString& text = names.emplace_back(QString::fromStdString(name));
        if (text.toStdString() == name) continue;
        text.clear();
        for (const unsigned char byte : name) text += QChar(byte < 0x80 ? byte : 0xDC00 + byte);
    }
    return names.join('/');
}

std::string pathBytes(const QString& path) {
    std::vector<std::string> names;
    for (const QString& text : path.split('/')) {
        std::string& name = names.emplace_back(text.toStdString());
        if (text.isValidUtf16()) continue;
        name.clear();
        for (const QChar letter : text)
            name += letter.isLowSurrogate() ? std::string(1, static_cast<char>(letter.cell()))
                                            : QString(letter).toStdString();
    }
    return join(names, "/");
}

QString pathOfUrl(const QUrl& url) {
    const QString path =
        pathText(QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1()).toStdString());
    return path.isValidUtf16() ? url.toLocalFile() : path;
}

QString storedPath(const QString& path) {
    return path.isValidUtf16() ? path : "file://" + QByteArray::fromStdString(pathBytes(path)).toPercentEncoding("/");
}

QString pathOfStored(const QString& stored) {
    return stored.startsWith("file://") ? pathOfUrl(QUrl(stored)) : stored;
}

}  // namespace lobewise
