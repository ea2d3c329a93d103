#include "app/window/dialogs/heard_cuts_dialog.h"

#include <QFileInfo>
#include <QHeaderView>

#include "app/window/file_names.h"
#include "engine/base/input_error.h"
#include "engine/identification/job_listening.h"
#include "engine/model/validation.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

enum HeardColumn { WhereHeard, WhatHeard, SpeedHeard, DepthHeard, ResultHeard };

}  // namespace

HeardCutsDialog::HeardCutsDialog(const Project& project, const Cut& cut, QStringList paths, MeasurementChoices choices,
                                 QWidget* parent)
    : EditDialog(project, tr("Log the cuts that were heard"), {}, parent),
      m_cut(cut),
      m_paths(std::move(paths)),
      m_choices(std::move(choices)) {
    setHelpPage("listening.md");
    m_speed =
        form().addPositive(tr("Speed"), "--speed", cut.speedRpm, Measure::Speed,
                           tr("As it was programmed. A cut that is heard at another speed is listed with that one."));
    m_depth = form().addPositive(tr("Depth"), "cut.depth_mm", cut.depthMm, Measure::Length,
                                 tr("Of every cut that has none of its own in the list."));
    m_table->setObjectName("heard cuts");
    m_table->setAccessibleName(windowTitle());
    m_table->setHorizontalHeaderLabels({tr("Recording"), tr("Heard"), ShownUnits::label(tr("Speed"), Measure::Speed),
                                        ShownUnits::label(tr("Depth"), Measure::Length), tr("Log as")});
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->horizontalHeader()->setSectionResizeMode(WhereHeard, QHeaderView::Stretch);
    m_table->setTextElideMode(Qt::ElideLeft);
    m_table->setWordWrap(false);
    connect(m_table, &QTableWidget::itemChanged, this, &HeardCutsDialog::offerRows);
    addView(m_table);
    addUseButton(tr("Log these cuts"));
    refresh();
}

void HeardCutsDialog::preview() {
    const ListeningOptions stated{.speedRpm = ValueForm::numberIn(m_speed),
                                  .teeth = project().process().edges(project())};
    if (stated.speedRpm == m_judgedRpm) {
        offerRows();
        return;
    }
    start([this, job = project(), options = withModesOf(project(), stated), depthMm = ValueForm::optionalIn(m_depth),
           paths = m_paths, choices = m_choices](const TaskControl& control, const Worker::Post& post) {
        std::vector<Row> rows;
        Messages warnings;
        for (const QString& path : paths) {
            const Parsed<std::vector<Track>> tracks = readTracks(pathBytes(path), choices, control.quiet());
            append(warnings, tracks.warnings);
            const Track& track = trackToJudge(tracks.value, warnings);
            const std::vector<HeardCut> cuts =
                listenToEach(track, withReferenceOf(job, track, depthMm, options), control.quiet()).cuts;
            if (cuts.empty())
                warnings.push_back(
                    translate("Engine", "No cut is heard in %1.").arg(QFileInfo(path).fileName().toStdString()));
            for (const HeardCut& cut : cuts) rows.push_back({QFileInfo(path).fileName(), cut});
        }
        post([this, rows, warnings, speedRpm = options.speedRpm] {
            m_judgedRpm = speedRpm;
            list(rows, warnings);
        });
    });
}

void HeardCutsDialog::list(const std::vector<Row>& rows, const Messages& warnings) {
    m_rows = rows;
    m_warnings = warnings;
    const QSignalBlocker blocker(m_table);
    m_table->setRowCount(static_cast<int>(rows.size()));
    for (int row = 0; row < m_table->rowCount(); ++row) {
        const auto& [seconds, heard] = rows[row].cut;
        const std::optional<CutResult> result = resultOf(heard.result);
        QString verdict = result                     ? Wording::of(*result)
                          : heard.stableAtOtherSpeed ? tr("Stable, if it ran at this speed")
                                                     : tr("Not clear");
        if (heard.chatterHz) verdict += QString(", %1 Hz").arg(qRound(*heard.chatterHz));
        if (heard.speedRpm) verdict += ", " + ShownUnits::amount(*heard.speedRpm, Measure::Speed);
        const QStringList cells{
            QString("%1, %2–%3 s")
                .arg(rows[row].name, Wording::number(seconds.low, 3), Wording::number(seconds.high, 3)),
            verdict,
            ShownUnits::number(heard.otherSpeed ? heard.speedRpm.value_or(m_judgedRpm) : m_judgedRpm, Measure::Speed,
                               heard.otherSpeed ? 4 : 8),
            {}};
        for (int column = 0; column < cells.size(); ++column) {
            auto* item = new QTableWidgetItem(cells[column]);
            if (column < SpeedHeard) item->setFlags(Qt::ItemIsEnabled);
            m_table->setItem(row, column, item);
        }
        auto* choice = new QComboBox;
        choice->setAccessibleName(tr("Log as"));
        choice->addItems({Wording::of(CutResult::Stable), Wording::of(CutResult::Marginal),
                          Wording::of(CutResult::Unstable), tr("Leave out")});
        choice->setCurrentIndex(result ? static_cast<int>(*result) : choice->count() - 1);
        connect(choice, &QComboBox::currentIndexChanged, this, &HeardCutsDialog::offerRows);
        m_table->setCellWidget(row, ResultHeard, choice);
    }
    m_table->resizeRowsToContents();
    offerRows();
}

std::optional<Cut> HeardCutsDialog::cutIn(int row) const {
    const int result = qobject_cast<QComboBox*>(m_table->cellWidget(row, ResultHeard))->currentIndex();
    if (result > static_cast<int>(CutResult::Unstable)) return std::nullopt;
    Cut cut = m_cut;
    cut.result = static_cast<CutResult>(result);
    cut = withHeard(cut, m_rows[row].cut.heard, project());
    const QString depth = m_table->item(row, DepthHeard)->text().trimmed();
    cut.depthMm = depth.isEmpty() ? ValueForm::numberIn(m_depth) : 0;
    inFile(tr("Row %1").arg(row + 1).toStdString(), [&] {
        cut.speedRpm = ShownUnits::read(m_table->item(row, SpeedHeard)->text(), Measure::Speed);
        if (!depth.isEmpty()) cut.depthMm = ShownUnits::read(depth, Measure::Length);
        validateCut(cut, project(), {});
    });
    return cut;
}

void HeardCutsDialog::offerRows() {
    withdrawOffer();
    offer(
        [this](Project& copy) {
            for (int row = 0; row < m_table->rowCount(); ++row) {
                if (const std::optional<Cut> cut = cutIn(row)) copy.cuts.push_back(*cut);
            }
        },
        tr("Check each cut's speed and result, and type its depth where that differs."), m_warnings);
}

}  // namespace lobewise
