#pragma once

#include <QLabel>

namespace lobewise {

/// A coloured box of plain text, hidden while it has none.
class Notice : public QLabel {
    Q_OBJECT

public:
    enum class Tone { Error, Warning, Good };

    explicit Notice(QWidget* parent = nullptr);

    void say(const QString& text, Tone tone = Tone::Error);
    /// As declarations of a style sheet.
    [[nodiscard]] static QString coloursOf(Tone tone);
};

/// A label that wraps, and shows markup as typed.
[[nodiscard]] QLabel* plainLabel(const QString& text = {});

}  // namespace lobewise
