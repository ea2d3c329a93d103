#pragma once

#include <QString>
#include <QUrl>
#include <string>

namespace lobewise {

// Qt drops the bytes of a file's name that are not UTF-8. The window keeps each such byte in its QString as a lone
// surrogate, which no text has, so that it can open and save the file all the same.

[[nodiscard]] QString pathText(const std::string& bytes);
/// As the engine takes it.
[[nodiscard]] std::string pathBytes(const QString& path);

[[nodiscard]] QString pathOfUrl(const QUrl& url);
/// For settings, which keep only text: the path itself if it is text, and else its URL.
[[nodiscard]] QString storedPath(const QString& path);
[[nodiscard]] QString pathOfStored(const QString& stored);

}  // namespace lobewise
