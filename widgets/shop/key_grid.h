#pragma once

#include <QLineEdit>
#include <QPointer>

namespace lobewise {

/// Keys for a touch screen. They type into the field of their window that had the focus last.
class KeyGrid : public QWidget {
    Q_OBJECT

public:
    /// A block has digits alone. A row has the signs of fractions and per cents too.
    enum class Shape { Block, Row };

    explicit KeyGrid(Shape shape);

private:
    QPointer<QLineEdit> m_field;
};

}  // namespace lobewise
