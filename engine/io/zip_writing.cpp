#include "engine/io/zip_writing.h"

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>
#include <QBuffer>
#include "engine/base/input_error.h"

namespace lobewise {

std::string zipped(const std::vector<std::pair<std::string, std::string>>& files) {
    QBuffer target;
    QuaZip zip(&target);
    zip.open(QuaZip::mdCreate);
    for (const auto& [name, bytes] : files) {
        QuaZipNewInfo info(QString::fromStdString(name));
        info.dateTime = QDateTime(QDate(1980, 1, 1), QTime(12, 0));
        QuaZipFile file(&zip);
        if (!file.open(QIODevice::WriteOnly, info) || file.write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes))
            throw InputError({}, translate("Engine", "the archive is damaged or cut short"));
    }
    zip.close();
    return target.data().toStdString();
}

}  // namespace lobewise
