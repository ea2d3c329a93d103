#pragma once

#include <QLabel>

namespace lobewise {

/// Plain text that is never clipped: where it has too little room, its type gets smaller. It asks for no width.
class FittedLabel : public QLabel {
    Q_OBJECT

public:
    /// It keeps room for this many lines whatever it says, and wraps if that is more than one.
    explicit FittedLabel(int lines = 1);

    [[nodiscard]] QSize sizeHint() const override { return {0, m_lines * fontMetrics().lineSpacing()}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }
    [[nodiscard]] int heightForWidth(int /*width*/) const override { return sizeHint().height(); }
    /// The one that it is painted in.
    [[nodiscard]] QFont fittedFont() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] int flags() const { return static_cast<int>(alignment()) | (m_lines > 1 ? Qt::TextWordWrap : 0); }

    int m_lines;
};

}  // namespace lobewise
