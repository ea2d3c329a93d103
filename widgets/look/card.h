#pragma once

#include <QFrame>

namespace lobewise {

/// A rounded sheet that sets its content off from the window.
class Card : public QFrame {
public:
    using QFrame::QFrame;

protected:
    void paintEvent(QPaintEvent* event) override;
};

}  // namespace lobewise
