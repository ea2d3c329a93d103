#include "tests/driver/job_typing.h"
#include <QJsonDocument>
#include "app/window/shop/shop_place.h"

namespace lobewise::testing {

QVariantMap presetsOn(const std::string& shelf) {
    return QJsonDocument::fromJson(usersShop().record(shelf + ".json").dump().c_str()).toVariant().toMap();
}

void fill(const WindowDriver& driver, const Typed& texts) {
    for (const auto& [name, text] : texts) {
        if (auto* field = qobject_cast<QLineEdit*>(&driver.find<QWidget>(name)))
            WindowDriver::type(*field, text, false);
        else
            driver.choose(name, text);
    }
}

void fillPage(const WindowDriver& driver, const QString& button, const Typed& texts) {
    driver.press(button);
    fill(driver, texts);
    driver.press("next");
}

}  // namespace lobewise::testing
