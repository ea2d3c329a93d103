#include "widgets/shop/keypad.h"

#include "engine/base/number_text.h"
#include "engine/model/validation.h"
#include "widgets/wording.h"

#include <QApplication>
#include <QPushButton>

namespace lobewise {

Keypad::Keypad(const Project& project, const std::optional<Cut>& cut, QWidget* parent)
    : QDialog(parent), m_project(project), m_cut(cut.value_or(Cut())) {
    setWindowTitle(tr("What did you run?"));
    setStyleSheet("QWidget { font-size: 22px; } QLineEdit, QPushButton { min-height: 50px; min-width: 64px; }");
    auto* form = new ValueForm;
    form->setLabelAlignment(Qt::AlignVCenter);
    m_current = m_speed =
        form->addNumber(tr("Speed (rpm)"), "speed_rpm", cut ? std::optional(cut->speedRpm) : std::nullopt);
    m_depth =
        form->addNumber(tr("Depth"), "depth_mm", cut ? std::optional(cut->depthMm) : std::nullopt, Measure::Length);
    if (project.hasWidth()) {
        m_width =
            form->addNumber(tr("Width"), "radial_depth_mm", project.engagementOf(m_cut).radialDepthMm, Measure::Length);
        m_feed = form->addNumber(tr("Feed"), "feed_per_tooth_mm", std::nullopt, Measure::FeedRate);
        m_feed->setAccessibleName(tr("Feed per tooth"));
        connect(m_speed, &QLineEdit::textChanged, this, &Keypad::followSpeed);
        followSpeed();
    }
    form->addRow(m_error);
    auto* cancel = new QPushButton(tr("Cancel"));
    auto* done = new QPushButton(tr("OK"));
    done->setObjectName("ok");
    done->setDefault(true);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(done, &QPushButton::clicked, this, &Keypad::accept);

    auto* layout = new QGridLayout(this);
    layout->addLayout(form, 0, 0);
    layout->addLayout(makeKeys(), 0, 1);
    layout->addWidget(cancel, 1, 0);
    layout->addWidget(done, 1, 1);
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*before*/, QWidget* now) {
        auto* field = qobject_cast<QLineEdit*>(now);
        if (field == nullptr || !isAncestorOf(field)) return;
        m_current = field;
        QMetaObject::invokeMethod(field, &QLineEdit::selectAll,
                                  Qt::QueuedConnection);  // After the touch has set the cursor.
    });
    m_speed->setFocus();
    m_speed->selectAll();
    resize(760, 400);
}

void Keypad::accept() {
    try {
        Cut cut = makeCut({ValueForm::numberIn(m_speed), ValueForm::numberIn(m_depth)}, CutResult::Stable);
        validateCut(cut, m_project, {});
        if (m_project.hasWidth()) {
            const auto unlessUsual = [](double value, double usual) {
                return std::abs(value / usual - 1) < 1e-3 ? std::nullopt : std::optional(value);
            };
            cut.radialDepthMm = unlessUsual(ValueForm::numberIn(m_width), m_project.engagement().radialDepthMm);
            cut.feedPerToothMm = unlessUsual(
                roundToDigits(ValueForm::numberIn(m_feed) / (cut.speedRpm * m_project.process().edges(m_project)), 5),
                m_project.engagement().feedPerToothMm);
            validateCut(cut, m_project, {});
        }
        m_cut = cut;
        QDialog::accept();
    } catch (const InputError& error) {
        m_error->say(ValueForm::withLabels(Wording::of(error), *this));
    }
}

QLayout* Keypad::makeKeys() {
    auto* grid = new QGridLayout;
    const QStringList keys{"7", "8", "9", "4", "5", "6", "1", "2", "3", QChar(Wording::style().decimalMark), "0", "⌫"};
    for (int i = 0; i < keys.size(); ++i) {
        auto* button = new QPushButton(keys[i]);
        button->setObjectName("key " + keys[i]);
        button->setFocusPolicy(Qt::NoFocus);
        button->setAutoDefault(false);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        connect(button, &QPushButton::clicked, this, [this, key = keys[i]] { type(key); });
        grid->addWidget(button, i / 3, i % 3);
    }
    return grid;
}

void Keypad::type(const QString& key) {
    if (key == "⌫")
        m_current->backspace();
    else
        m_current->insert(key);
}

void Keypad::followSpeed() {
    if (m_feed->text() != m_feed->property("shown").toString()) return;
    try {
        ValueForm::showNumber(m_feed,
                              m_project.feedRateMmMin(ValueForm::numberIn(m_speed), m_project.engagementOf(m_cut)));
    } catch (const InputError&) {
        ValueForm::showNumber(m_feed, std::nullopt);
    }
}

}  // namespace lobewise
