#include "widgets/figures/ticks.h"

#include <algorithm>
#include <cmath>

namespace lobewise {

namespace {

class ScaledTicker : public QCPAxisTicker {
public:
    explicit ScaledTicker(double factor) : m_factor(factor) {}

    void fitTo(const QCPAxis& axis, int pixels) {
        m_pixels = pixels;
        m_across = axis.orientation() == Qt::Horizontal;
        m_font = axis.tickLabelFont();
    }

protected:
    double getTickStep(const QCPRange& range) override {
        const QCPRange shown = range * m_factor;
        // The library may round a step up so far that two ticks are left.
        const double fewest = std::clamp(tickCount() - 1, 2, 4);
        double step = QCPAxisTicker::getTickStep(shown);
        for (int i = 0; i < 4 && std::floor(shown.upper / step) - std::ceil(shown.lower / step) + 1 < fewest; ++i) {
            double decade = 0;
            const double digits = getMantissa(0.99 * step, &decade);
            step = decade * (digits > 5 ? 5 : digits > 2.5 ? 2.5 : digits > 2 ? 2 : 1);
        }
        const QFontMetrics metrics(m_font);
        const auto crowded = [&] {
            const QString label = QString::number(step * std::floor(shown.upper / step), 'g', 7);
            return m_pixels * step / shown.size() <
                   (m_across ? metrics.horizontalAdvance(label) + 8 : metrics.height());
        };
        while (m_pixels > 0 && step < shown.size() / 2 && crowded()) {
            double decade = 0;
            const double digits = getMantissa(1.01 * step, &decade);
            step = decade * (digits > 5 ? 10 : digits > 2 ? 5 : 2);
        }
        return step / m_factor;
    }
    int getSubTickCount(double step) override { return QCPAxisTicker::getSubTickCount(step * m_factor); }
    QString getTickLabel(double tick, const QLocale& locale, QChar format, int precision) override {
        return QCPAxisTicker::getTickLabel(tick * m_factor, locale, format, precision);
    }

private:
    double m_factor;
    int m_pixels = 0;
    bool m_across = true;
    QFont m_font;
};

}  // namespace

void useRoundTicks(QCPAxis& axis, double factor) {
    axis.setTicker(QSharedPointer<ScaledTicker>::create(factor));
}

void fitTicks(QCPAxis& axis, int pixels) {
    if (auto* ticker = dynamic_cast<ScaledTicker*>(axis.ticker().data())) ticker->fitTo(axis, pixels);
}

}  // namespace lobewise
