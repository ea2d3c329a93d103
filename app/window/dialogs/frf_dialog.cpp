#include "app/window/dialogs/frf_dialog.h"

#include <QFileInfo>
#include <QTabWidget>
#include <filesystem>
#include <set>
#include "app/window/dialogs/measurement_choices.h"
#include "app/window/file_names.h"
#include "app/window/process_window.h"
#include "engine/base/typed_number.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"
#include "engine/service/import_checks.h"
#include "engine/signal/curve_choice.h"
#include "widgets/editors/text_table.h"
#include "widgets/figures/channel_chart.h"
#include "widgets/figures/measurement_charts.h"
#include "widgets/wording.h"

namespace lobewise {

namespace {

QString clickHint() {
    return FrfDialog::tr("Click a peak to add a mode there, or a mode to take it away");
}

}  // namespace

FrfDialog::FrfDialog(const Project& project, const QStringList& paths, QWidget* parent)
    : EditDialog(project, paths.empty() ? tr("Fit the tap test again") : tr("Import a tap test"), {}, parent) {
    setHelpPage("importing.md");
    for (const QString& path : paths) m_paths.push_back(pathBytes(path));
    m_layout = form().addChoice(tr("Columns"), "--layout",
                                {tr("Automatic"), tr("Real, imaginary"), tr("Magnitude, phase"), tr("Force, response")},
                                0, tr("What plain columns hold after the frequency or the time."));
    m_unit = addFrfUnits(form());
    m_rate = addSampleRate(form());
    m_hammer = addChannels(form(), tr("Hammer"), "--force-channel", tr("The channel of the force."));
    m_response =
        addChannels(form(), tr("Response"), "--channel", tr("The channel of the sensor that points along the hit."));
    m_hammerSensitivity = addSensitivity(form(), tr("Sensitivity, hammer"), "--force-sensitivity", "2.25 mV/N");
    m_sensitivity = addSensitivity(form(), tr("Sensitivity"), "--sensitivity", "10 mV/g");
    m_curve =
        form().addChoice(tr("Curve"), "--curve", {}, 0, tr("The file holds several. Each has its own place and band."));
    m_placement = windowOf(project.process()).tapPlacement(form());
    m_low = form().addNumber(tr("From (Hz)"), "low", {}, Measure::Plain,
                             tr("The lowest frequency to look at. Empty for all."));
    m_high = form().addNumber(tr("To (Hz)"), "--band", {}, Measure::Plain,
                              tr("The highest frequency to look at. Empty for all."));
    m_peaks = form().addField(tr("Peaks (Hz)"), "--peaks", {},
                              tr("Where to fit modes, with semicolons between. A click on the plot adds one."));
    m_peaks->setPlaceholderText(tr("automatic"));
    m_modes->setObjectName("understood");
    m_modes->setAccessibleName(tr("Fitted modes"));
    m_modes->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    form().addRow(m_modes);

    auto* tabs = new QTabWidget;
    tabs->addTab(m_chart, tr("Fit"));
    tabs->addTab(m_lobes, tr("Lobes of curve and fit"));
    tabs->setTabVisible(1, m_placement->lobesJob(project) != nullptr);
    addView(tabs);
    addUseButton(tr("Use these modes"));
    showFiles({});
    if (paths.empty()) takeKeptCurves();
    connect(m_chart, &Chart::clicked, this, &FrfDialog::pickPeak);
    refresh();
}

MeasurementChoices FrfDialog::choices() const {
    return {chosenText(*m_unit),
            static_cast<ColumnLayout>(m_layout->currentIndex()),
            ValueForm::optionalIn(m_rate),
            chosenChannel(*m_response),
            chosenChannel(*m_hammer),
            {},
            sensitivitiesIn({m_hammerSensitivity, m_sensitivity})};
}

void FrfDialog::preview() {
    m_chart->setStale(true);
    m_lobes->setStale(true);
    showTextTable(*m_modes, {});
    if (!m_curves.empty()) takeChoices();
    if (choices() == m_readWith) {
        m_shown = m_curve->currentIndex();
        showChoices();
        fit();
        return;
    }
    start([this, paths = m_paths, chosen = choices()](const TaskControl& control, const Worker::Post& post) {
        const auto files = std::make_shared<std::vector<Measurement>>();
        for (const std::string& path : paths) files->push_back(readMeasurement(path, chosen, control.quiet()));
        post([this, files] { showFiles(*files); });
        const Parsed<std::vector<Frf>> curves = frfsOf(*files, chosen);
        post([this, chosen, curves, direct = directCurves(curves.value, {})] {
            m_readWith = chosen;
            takeCurves(curves, direct);
            fit();
        });
    });
}

void FrfDialog::showFiles(const std::vector<Measurement>& files) {
    std::span<const Track> tracks;
    bool volts = !m_sensitivity->text().isEmpty() || !m_hammerSensitivity->text().isEmpty();
    for (const Measurement& file : files) {
        if (tracks.empty() && file.curves.empty()) tracks = file.tracks;
        for (const Frf& curve : file.curves) volts = volts || voltsIn(curve.responseUnit) || voltsIn(curve.forceUnit);
    }
    for (const Track& track : tracks) volts = volts || voltsIn(track.unit) || track.unit.empty();
    for (QComboBox* box : {m_hammer, m_response}) {
        listChannels(*box, tracks);
        form().setRowVisible(box, !tracks.empty());
    }
    for (QLineEdit* field : {m_hammerSensitivity, m_sensitivity}) form().setRowVisible(field, volts);
    form().setRowVisible(m_curve, m_curves.size() > 1);
    if (!files.empty()) {
        form().setRowVisible(m_rate, !tracks.empty() || !m_rate->text().isEmpty());
        form().setRowVisible(m_layout, tracks.empty() || m_layout->currentIndex() > 0);
    }
    if (!tracks.empty()) showChannels(*m_chart, tracks);
}

void FrfDialog::takeCurves(const Parsed<std::vector<Frf>>& curves, const Parsed<std::vector<std::size_t>>& direct) {
    m_readWarnings = curves.warnings;
    append(m_readWarnings, direct.warnings);
    if (curves.value.size() != m_curves.size()) {
        m_curves.assign(curves.value.size(), {});
        m_placement->reset(curves.value, direct.value);
        m_shown = static_cast<int>(direct.value.front());
    }
    m_curve->clear();
    for (std::size_t i = 0; i < m_curves.size(); ++i) {
        m_curves[i].stored = curves.value[i];
        m_curve->addItem(QString("%1 %2").arg(i + 1).arg(Wording::line(curves.value[i].title())));
    }
    m_curve->setCurrentIndex(m_shown);
    form().setRowVisible(m_curve, m_curves.size() > 1);
    showChoices();
}

void FrfDialog::takeKeptCurves() {
    std::vector<std::vector<TapRecord>> alike;
    std::vector<Frf> curves;
    for (const TapRecord& tap : project().taps) {
        if (tap.body != Body::Tool || alike.empty() || alike.back().front().body != tap.body ||
            !alike.back().front().samePoints(tap)) {
            alike.emplace_back();
            curves.push_back(frfOf(tap));
        }
        alike.back().push_back(tap);
    }
    takeCurves({curves, {}}, {{0}, {}});
    m_placement->restore(alike);
    showChoices();
    m_readWith = choices();
    for (QWidget* field : QWidgetList{m_layout, m_unit, m_rate}) form().setRowVisible(field, false);
}

void FrfDialog::showChoices() {
    const TapCurve& curve = m_curves.at(m_shown);
    const Interval band = curve.fitting.bandHz;
    m_placement->show(m_shown);
    ValueForm::showNumber(m_low, band.low > 0 ? std::optional(band.low) : std::nullopt);
    ValueForm::showNumber(m_high, std::isfinite(band.high) ? std::optional(band.high) : std::nullopt);
    QStringList peaks;
    for (const double hz : curve.fitting.peaksHz) peaks << Wording::number(hz, 4);
    m_peaks->setText(peaks.join("; "));
}

void FrfDialog::takeChoices() {
    TapCurve& curve = m_curves.at(m_shown);
    const Interval band{ValueForm::optionalIn(m_low).value_or(0), ValueForm::optionalIn(m_high).value_or(INFINITY)};
    if (band.high <= band.low) throw InputError("--band", translate("Engine", "must be above %1").arg(band.low));
    m_placement->take(m_shown);
    curve.fitting = {band, readTypedList(m_peaks->text().toStdString())};
}

void FrfDialog::fit() {
    std::vector<bool> needed(m_curves.size());
    std::vector<bool> ofTool(m_curves.size());
    for (int i = 0; i < std::ssize(needed); ++i) {
        needed[i] = i == m_shown || m_placement->uses(i);
        ofTool[i] = m_placement->isOfTool(i);
    }
    start([this, needed, ofTool, job = project(), lobesOf = m_placement->lobesJob(project()), before = m_curves,
           shown = m_shown, read = m_readWarnings](const TaskControl& control, const Worker::Post& post) {
        std::vector<TapCurve> curves = before;
        Messages warnings = read;
        for (int i = 0; i < std::ssize(curves); ++i) {
            if (!needed[i]) continue;
            const Parsed<Frf> receptance = receptanceOf(curves[i].stored);
            curves[i].receptance = receptance.value;
            // At once, so that peaks can be picked where the fit finds none.
            if (i == shown)
                post([this, measured = receptance.value] {
                    MeasurementCharts::showFit(*m_chart, measured,
                                               {.bandHz = {soundFromHz(measured), measured.frequenciesHz.back()}},
                                               clickHint());
                });
            curves[i].fit = fitModes(receptance.value, curves[i].fitting, control.quiet());
            append(warnings, receptance.warnings);
            append(warnings, curves[i].fit.warnings);
            if (ofTool[i]) append(warnings, checkToolModes(job, curves[i].fit.modes, control.quiet()));
        }
        post([this, curves, warnings, lobes = lobesOf ? lobesOf(curves, control) : std::nullopt] {
            m_curves = curves;
            if (lobes) m_lobes->present(*lobes);
            showFit(warnings);
        });
    });
}

void FrfDialog::showFit(const Messages& warnings) {
    const TapCurve& curve = m_curves.at(m_shown);
    MeasurementCharts::showFit(*m_chart, curve.receptance, curve.fit, clickHint());
    TextTable table{{"Hz", "N/µm", tr("Damping ratio")}};
    for (const FittedMode& mode : curve.fit.modes)
        table << QStringList{Wording::number(mode.frequencyHz, 5), Wording::number(mode.stiffness / units::nPerUm, 3),
                             Wording::number(mode.dampingRatio, 3)};
    showTextTable(*m_modes, table);
    const auto ratio = [](double value) {
        return QString::number(value, 'f', 2).replace('.', Wording::style().decimalMark);
    };
    offer(
        [this](Project& copy) {
            m_placement->applyTo(copy, m_curves, m_shown,
                                 m_paths.empty() ? m_curves.at(m_shown).stored.name
                                                 : std::filesystem::path(m_paths.front()).filename().string());
        },
        tr("The fit misses the curve by %1 %. Its limits are usually %2 times those of the curve, and at 19 speeds in "
           "20 under %3 times.")
                .arg(Wording::number(100 * curve.fit.misfit, 2), ratio(curve.fit.usualLobe),
                     ratio(curve.fit.deepLobe)) +
            " " + tr("The modes become priors, widened because a turning spindle differs from a standing one."),
        warnings);
}

void FrfDialog::pickPeak(double hz) {
    if (m_curves.empty() || hz < 10) return;  // A click on the channels gives seconds.
    std::vector<double>& peaks = m_curves.at(m_shown).fitting.peaksHz;
    if (peaks.empty()) {
        for (const FittedMode& mode : m_curves.at(m_shown).fit.modes) peaks.push_back(mode.frequencyHz);
    }
    if (std::erase_if(peaks, [hz](double peak) { return std::abs(peak / hz - 1) < 0.03; }) == 0) peaks.push_back(hz);
    std::ranges::sort(peaks);
    showChoices();
    refresh();
}

}  // namespace lobewise
