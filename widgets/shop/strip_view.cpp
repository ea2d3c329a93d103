#include "widgets/shop/strip_view.h"

#include "engine/base/number_text.h"
#include "widgets/figures/speed_strip.h"
#include "widgets/wording.h"

#include <QHBoxLayout>

namespace lobewise {

StripView::StripView(QWidget* parent) : QWidget(parent) {
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    m_label->setObjectName("strip depth");
    m_label->setAlignment(Qt::AlignCenter);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (const int direction : {-1, 1}) {
        auto* button = new QPushButton(direction < 0 ? "−" : "+");
        button->setObjectName(direction < 0 ? "shallower" : "deeper");
        button->setAccessibleName(direction < 0 ? tr("Show a shallower cut") : tr("Show a deeper cut"));
        button->setToolTip(button->accessibleName());
        button->setShortcut(direction < 0 ? Qt::Key_Minus : Qt::Key_Plus);
        button->setFixedWidth(58);
        button->setAutoRepeat(true);
        connect(button, &QPushButton::clicked, this, [this, direction] { step(direction); });
        layout->addWidget(button);
        if (direction < 0) layout->addWidget(m_label);
    }
    layout->addStretch();
}

void StripView::present(const AnalysisPtr& analysis, const std::optional<CutPoint>& cut) {
    if (cut && cut != m_cut) m_depthMm = cut->depthMm;
    m_analysis = analysis;
    m_cut = cut;
    refresh();
}

void StripView::paintEvent(QPaintEvent* /*event*/) {
    const QRect area = rect().adjusted(layout()->itemAt(2)->geometry().right() + 16, 0, 0, 0);
    if (height() < 3 * fontMetrics().height()) return;  // A long notice has taken its room.
    QPainter painter(this);
    QFont small = font();
    small.setPixelSize(QFontInfo(font()).pixelSize() * 4 / 5);
    painter.setFont(small);
    if (m_analysis)
        SpeedStrip::paint(painter, area, *m_analysis, m_depthMm, m_cut ? std::optional(m_cut->speedRpm) : std::nullopt);
}

void StripView::step(int direction) {
    if (!m_analysis) return;
    // In steps that are round in the user's unit.
    const double factor = ShownUnits::factor(Measure::Length);
    const double size = roundToDigits(factor * m_analysis->project.range.depthMm.width() / 20, 1) / factor;
    const double steps = m_depthMm / size;
    m_depthMm = size * std::max(direction > 0 ? std::floor(steps + 1.001) : std::ceil(steps - 1.001), 1.0);
    refresh();
}

void StripView::refresh() {
    setEnabled(m_analysis != nullptr);
    if (m_analysis) {
        const Interval depths = m_analysis->project.range.depthMm;
        m_depthMm = m_depthMm > 0 ? std::clamp(m_depthMm, depths.low, depths.high) : (depths.low + depths.high) / 2;
    }
    m_label->setMinimumWidth(fontMetrics().horizontalAdvance("00.0000 mm"));
    m_label->setText(tr("Speeds at\n%1").arg(m_depthMm > 0 ? ShownUnits::amount(m_depthMm, Measure::Length) : "…"));
    update();
}

}  // namespace lobewise
