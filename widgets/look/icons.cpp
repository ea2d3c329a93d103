#include "widgets/look/icons.h"

#include <QApplication>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>

namespace lobewise {

namespace {

constexpr const char* iconFamily = "Material Icons";

class GlyphEngine : public QIconEngine {
public:
    explicit GlyphEngine(Glyph glyph) : m_glyph(glyph) {}

    [[nodiscard]] QIconEngine* clone() const override { return new GlyphEngine(m_glyph); }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State /*state*/) override {
        QFont font(iconFamily);
        font.setPixelSize(std::max(std::min(area.width(), area.height()), 1));
        font.setHintingPreference(QFont::PreferNoHinting);
        font.setStyleStrategy(QFont::NoSubpixelAntialias);
        painter->save();
        painter->setFont(font);
        painter->setPen(QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                                      QPalette::ButtonText));
        painter->drawText(area, Qt::AlignCenter, QString(QChar(static_cast<char16_t>(m_glyph))));
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

private:
    Glyph m_glyph;
};

}  // namespace

QIcon iconOf(Glyph glyph) {
    static const bool present = QFontDatabase::hasFamily(iconFamily);
    return present ? QIcon(new GlyphEngine(glyph)) : QIcon();
}

}  // namespace lobewise
