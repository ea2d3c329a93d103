#pragma once

#include <QFormLayout>
#include <QLineEdit>

#include "widgets/shown_units.h"

namespace lobewise {

/// Asks, in a row under a field, which of two numbers its text means. It goes once the text changes.
class NumberQuestion : public QWidget {
    Q_OBJECT

public:
    /// False if the text is not ambiguous. An answer is typed into the field and entered. `row` is the field, or
    /// what holds it in the form.
    static bool ask(QFormLayout& form, QWidget& row, QLineEdit& field, Measure measure);

private:
    NumberQuestion(QLineEdit& field, const QStringList& readings);
};

}  // namespace lobewise
