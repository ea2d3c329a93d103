#include "engine/io/moments.h"

#include <QDateTime>

namespace lobewise {

std::optional<Moment> parseMoment(const std::string& text) {
    const QDateTime time = QDateTime::fromString(QString::fromStdString(text), Qt::ISODate);
    return time.isValid() ? std::optional(Moment{time.toSecsSinceEpoch(), text}) : std::nullopt;
}

Moment momentAt(std::int64_t seconds) {
    const QDateTime local = QDateTime::fromSecsSinceEpoch(seconds);
    return {seconds, local.toOffsetFromUtc(local.offsetFromUtc()).toString(Qt::ISODate).toStdString()};
}

Moment momentNow() {
    return momentAt(QDateTime::currentSecsSinceEpoch());
}

}  // namespace lobewise
