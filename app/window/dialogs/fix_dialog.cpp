#include "app/window/dialogs/fix_dialog.h"

#include <QPushButton>

#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/measurement_choices.h"
#include "app/window/file_names.h"
#include "engine/base/input_error.h"
#include "engine/identification/job_listening.h"
#include "engine/identification/several_cuts.h"
#include "engine/model/validation.h"
#include "engine/service/fix.h"
#include "widgets/look/scale.h"
#include "widgets/shop/key_grid.h"
#include "widgets/wording.h"

namespace lobewise {

FixDialog::FixDialog(std::optional<Project> job, std::vector<Cut> tries, LearnOptions options, QWidget& window,
                     bool touch)
    : TaskDialog(tr("It chatters now"), {}, &window),
      m_job(std::move(job)),
      m_tries(std::move(tries)),
      m_options(std::move(options)) {
    setHelpPage("fix.md");
    addFields();
    addView(makeAnswers(touch));
    if (!m_job)
        addButton(tr("Describe the tool…"), "describe", [this] {
            done(wantsJob);
        })->setToolTip(tr("With a job, each speed gets its chance, and the tries are saved."));
    m_hearing << addButton(tr("Recording…"), "open recording", [this] {
        const QString path = askWhatToOpen(this, tr("Open a recording"), recordingFilter());
        if (path.isEmpty()) return;
        hear([file = pathBytes(path)] {
            Parsed<std::vector<Track>> tracks = readTracks(file);
            const Track& track = trackToJudge(tracks.value, tracks.warnings);
            return Parsed<Track>{track, tracks.warnings};
        });
    });
    m_hearing << addButton(tr("Listen"), "record", [this] { record(); });
    m_find = addButton(tr("Find speeds"), "find speeds", [this] { tryAgain(); });
    makePrimary(*m_find);
    m_find->setDefault(true);
    connect(&m_microphone, &Microphone::heard, this, [this](double seconds) {
        constexpr double enoughSeconds = 3;
        if (seconds < enoughSeconds) return;
        // Not from within the microphone's own signal.
        QMetaObject::invokeMethod(
            this,
            [this] {
                if (m_microphone.recording())
                    attempt([this] { hear([track = m_microphone.stop()] { return Parsed<Track>{track}; }); });
            },
            Qt::QueuedConnection);
    });
    connect(&m_microphone, &Microphone::ended, this, [this] {
        static_cast<void>(m_microphone.stop());
        notice().say(tr("The microphone has stopped. Check its plug, or type the frequency."));
    });
    notice().say(tr("Press Listen while it chatters, or type the chatter's frequency and press Find speeds."),
                 Notice::Tone::Good);
    m_speed->setFocus();
    setProperty("keeps focus", true);
    resize(touch ? window.size() : QSize(900, 480).boundedTo(window.size()));
}

void FixDialog::addFields() {
    const Cut first = m_tries.empty() ? Cut() : m_tries.front();
    form().setRowWrapPolicy(QFormLayout::WrapAllRows);
    m_speed = form().addPositive(tr("Speed"), "--speed", first.speedRpm, Measure::Speed, tr("As it was programmed."));
    if (m_job)
        m_depth = form().addPositive(tr("Depth"), "cut.depth_mm", first.depthMm, Measure::Length,
                                     tr("The depth of cut; in milling, along the tool."));
    else
        m_teeth = form().addNumber(tr("Flutes"), "--teeth", {}, Measure::Plain, tr("Or inserts."));
    m_chatterHz = form().addNumber(tr("Chatter frequency (Hz)"), "--chatter-hz", first.chatterHz, Measure::Plain,
                                   tr("Of the cut that is running now. Listening finds it."));
    if (m_job) return;
    m_feed = form().addNumber(tr("Feed"), "--feed-rate", {}, Measure::FeedRate,
                              tr("As it was programmed. It may be left empty."));
    m_process = form().addChoice(tr("Process"), "process", {tr("Milling"), tr("Turning")}, 0,
                                 tr("A lathe's feed follows its spindle."));
    connect(m_process, &QComboBox::currentIndexChanged, this, [this] {
        for (QLineEdit* field : {m_teeth, m_feed}) form().setRowVisible(field, !turning());
    });
}

QWidget* FixDialog::makeAnswers(bool touch) {
    auto* answers = new QWidget;
    auto* column = new QVBoxLayout(answers);
    column->setContentsMargins({});
    column->setSpacing(space::tight);
    for (int i = 0; i < 3; ++i) {
        auto* button = new QPushButton;
        button->setObjectName(QString("speed %1").arg(i + 1));
        button->setCheckable(true);
        setType(*button, Type::Heading);
        button->setAutoDefault(false);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        m_speeds.addButton(button, i);
        column->addWidget(button, 3);
        button->hide();
    }
    m_quiet = new QPushButton(tr("It runs quietly now"));
    m_quiet->setObjectName("quiet");
    m_quiet->setAutoDefault(false);
    connect(m_quiet, &QPushButton::clicked, this, [this] { attempt([this] { endQuietly(); }); });
    column->addWidget(m_quiet);
    m_quiet->hide();
    column->addStretch(1);
    if (touch) column->addWidget(new KeyGrid(KeyGrid::Shape::Row));
    return answers;
}

bool FixDialog::turning() const {
    return m_job ? !m_job->hasWidth() : m_process->currentIndex() == 1;
}

int FixDialog::teeth() const {
    if (m_job) return m_job->process().edges(*m_job);
    const int count = turning() ? 1 : ValueForm::wholeNumberIn(m_teeth);
    requireWithin(count, limits::teeth, "--teeth");
    return count;
}

Cut FixDialog::runningCut() const {
    const Cut first = m_tries.empty() ? Cut() : m_tries.front();
    Cut cut{.result = CutResult::Unstable,
            .direction = first.direction,
            .radialDepthMm = first.radialDepthMm,
            .feedPerToothMm = first.feedPerToothMm};
    cut.speedRpm = m_fix.speeds.empty() ? ValueForm::numberIn(m_speed) : m_fix.speeds.at(m_speeds.checkedId()).speedRpm;
    requireWithin(cut.speedRpm, limits::speedRpm, "--speed");
    if (m_job) cut.depthMm = ValueForm::numberIn(m_depth);
    return cut;
}

void FixDialog::record() {
    static_cast<void>(runningCut());
    static_cast<void>(teeth());
    m_microphone.start();
    notice().say(tr("Listening for three seconds. Keep the tool cutting."), Notice::Tone::Good);
}

void FixDialog::hear(const std::function<Parsed<Track>()>& sound) {
    const ListeningOptions stated{.speedRpm = runningCut().speedRpm, .teeth = teeth()};
    start([this, sound, options = m_job ? withModesOf(*m_job, stated) : stated](const TaskControl& control,
                                                                                const Worker::Post& post) {
        const Parsed<Track> track = sound();
        post([this, warnings = track.warnings, hz = chatterHzOf(listenToEach(track.value, options, control).whole)] {
            ValueForm::showNumber(m_chatterHz, std::round(10 * hz) / 10);
            attempt([&] { tryAgain(warnings); });
        });
    });
}

void FixDialog::tryAgain(const Messages& warnings) {
    static_cast<void>(m_microphone.stop());
    Cut cut = runningCut();
    cut.chatterHz = m_job || m_started ? ValueForm::optionalIn(m_chatterHz) : ValueForm::numberIn(m_chatterHz);
    requireWithin(cut.chatterHz.value_or(100), heardRangeHz, "--chatter-hz");
    static_cast<void>(m_feed != nullptr && ValueForm::optionalIn(m_feed));
    const int edges = teeth();
    std::vector<Cut> tries = m_tries;
    if (m_started || tries.empty())
        tries.push_back(cut);
    else
        tries.front() = cut;
    if (m_job) {
        Project job = *m_job;
        for (Cut& each : std::span(tries).subspan(m_started ? tries.size() - 1 : 0)) {
            each.depthMm = cut.depthMm;
            job = withChatter(job, each);
        }
        m_job = job;
        Q_EMIT logged(job);
    }
    m_tries = tries;
    m_started = true;
    for (QWidget* field : QWidgetList{m_speed, m_depth, m_teeth, m_feed, m_process}) {
        if (field != nullptr) field->setEnabled(false);
    }
    m_chatterHz->clear();
    showSpeeds({});
    start([this, edges, tries, warnings, job = m_job, options = m_options](const TaskControl& control,
                                                                           const Worker::Post& post) {
        ChatterFix fix = job ? fixChatter(*job, tries.front().speedRpm, std::nullopt, options, control)
                             : fixChatter(edges, tries, std::nullopt, control);
        append(fix.warnings, warnings);
        post([this, fix] { showSpeeds(fix); });
    });
}

void FixDialog::showSpeeds(const ChatterFix& fix) {
    m_fix = fix;
    for (QAbstractButton* button : m_speeds.buttons()) button->setVisible(m_speeds.id(button) < std::ssize(fix.speeds));
    for (int i = 0; i < std::ssize(fix.speeds); ++i) {
        const SpeedTry& each = fix.speeds[i];
        const Cut& first = m_tries.front();
        const std::optional<double> feed =
            each.feedMmMin(first.speedRpm, m_job ? m_job->feedRateMmMin(first.speedRpm, m_job->engagementOf(first))
                                                 : ValueForm::optionalIn(m_feed));
        QStringList facts{ShownUnits::amount(each.speedRpm, Measure::Speed, 6)};
        if (feed && !turning()) facts << ShownUnits::amount(*feed, Measure::FeedRate);
        if (each.pStable) facts << tr("chance %1").arg(Wording::chance(*each.pStable));
        m_speeds.button(i)->setText(
            facts.join("  ·  ") + "\n" +
            tr("Overrides: spindle %1 %, feed %2 %")
                .arg(Wording::number(each.overridePercent), Wording::number(each.feedOverridePercent(turning()))));
    }
    m_speeds.button(0)->setChecked(true);
    m_quiet->setVisible(!fix.speeds.empty());
    m_find->setText(tr("It still chatters"));
    for (QPushButton* button : m_hearing + QList{m_find}) button->setEnabled(!fix.speeds.empty());
    QStringList words;
    for (const Message& warning : fix.warnings) words << Wording::of(warning);
    if (!fix.speeds.empty())
        words << tr(
            "Run the marked speed at the same depth and width, and say how it went. If it chatters, Listen gives a "
            "better next try.");
    notice().say(words.join(' '), fix.warnings.empty() ? Notice::Tone::Good : Notice::Tone::Warning);
}

void FixDialog::endQuietly() {
    Cut cut = runningCut();
    cut.result = CutResult::Stable;
    if (m_job) {
        m_job->cuts.push_back(cut);
        Q_EMIT logged(*m_job);
    }
    accept();
}

}  // namespace lobewise
