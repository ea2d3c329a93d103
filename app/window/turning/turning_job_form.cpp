#include "app/window/turning/turning_job_form.h"

namespace lobewise {

TurningJobForm::TurningJobForm(const JobFields& fields)
    : m_kind(fields.tool.addChoice(tr("Kind"), "kind", {tr("Square shank"), tr("Boring bar")},
                                   static_cast<int>(Bar().kind),
                                   tr("A square shank turns outside, and a round bar bores."))),
      m_diameter(fields.tool.addNumber(tr("Diameter"), "job.tool.diameter_mm", {}, Measure::Length,
                                       tr("Of the bar, or the side of a square shank."))),
      m_overhang(fields.tool.addNumber(tr("Overhang"), "job.tool.overhang_mm", {}, Measure::Length,
                                       tr("From the clamp to the tip. It matters most: measure it."))),
      m_material(fields.tool.addChoice(tr("Made of"), "--tool-material",
                                       {tr("Steel"), tr("Carbide"), tr("Steel, damped")}, 0,
                                       tr("The bar or shank, not the insert. A damped bar has a tuned mass inside."))),
      m_edge(fields.holder.addNumber(tr("Deepest cut"), "job.tool.edge_length_mm", {}, Measure::Length,
                                     tr("What the insert takes. No deeper cut is proposed."))),
      m_part(fields.cut.addNumber(tr("Part or bore diameter"), "cut.workpiece_diameter_mm", {}, Measure::Length,
                                  tr("Where the tool cuts. It gives the surface speed."))),
      m_feed(fields.cut.addNumber(tr("Feed per turn"), "cut.feed_per_rev_mm", {}, Measure::Length,
                                  tr("The one that you will run."))) {
    fields.tool.setDiameterField(m_diameter);
    m_overhang->setPlaceholderText(tr("measure it"));
    for (QLineEdit* field : {m_edge, m_feed}) field->setPlaceholderText(tr("as usual"));
}

void TurningJobForm::show(const Project& project) {
    const TurningAnswers answers = TurningAnswers::of(project);
    m_kind->setCurrentIndex(static_cast<int>(answers.job.bar.kind));
    ValueForm::showNumber(m_diameter, answers.job.bar.diameterMm);
    ValueForm::showNumber(m_overhang, answers.job.bar.overhangMm);
    m_material->setCurrentIndex(static_cast<int>(answers.job.bar.material));
    ValueForm::showNumber(m_edge, answers.job.edgeMm);
    ValueForm::showNumber(m_part, answers.partDiameterMm);
    ValueForm::showNumber(m_feed, answers.feedMm);
}

Project TurningJobForm::toolAlone(const JobBasics& basics) const {
    constexpr double anyBoreMm = 1000;
    return withAnswers({}, TurningAnswers{readTool(basics), anyBoreMm}).value;
}

Parsed<Project> TurningJobForm::answered(const Project& project, const JobBasics& basics,
                                         std::optional<double> deflectionUm) const {
    return withAnswers(project, TurningAnswers{readTool(basics), ValueForm::numberIn(m_part),
                                               ValueForm::optionalIn(m_feed), deflectionUm});
}

TurningJob TurningJobForm::readTool(const JobBasics& basics) const {
    const double diameterMm = ValueForm::numberIn(m_diameter);
    return {basics,
            {static_cast<BarKind>(m_kind->currentIndex()), diameterMm, ValueForm::numberIn(m_overhang, diameterMm),
             static_cast<BarMaterial>(m_material->currentIndex())},
            ValueForm::optionalIn(m_edge)};
}

}  // namespace lobewise
