#pragma once

#include <fcntl.h>
#include <QFile>
#include <string>

namespace lobewise {

/// In place of QFile::open(), since a QString cannot hold a name that is not UTF-8. ReadWrite creates the file.
/// If it fails, errno says why.
[[nodiscard]] inline bool openFile(QFile& file, const std::string& path, QIODevice::OpenMode mode) {
    if (path.starts_with(":/")) {
        file.setFileName(QString::fromStdString(path));
        errno = ENOENT;
        return file.open(mode);
    }
    const int handle =
        ::open(path.c_str(), O_CLOEXEC | (mode == QIODevice::ReadOnly ? O_RDONLY : O_RDWR | O_CREAT), 0666);
    return handle >= 0 && file.open(handle, mode, QFileDevice::AutoCloseHandle);
}

}  // namespace lobewise
