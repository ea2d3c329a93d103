#include "app/window/milling/program_fields.h"

#include "app/window/job_setup/material_store.h"
#include "app/window/shop/shop_place.h"
#include "engine/io/moments.h"
#include "engine/io/project_file.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/validation.h"
#include "widgets/milling/program/program_text.h"
#include "widgets/wording.h"

#include <QComboBox>
#include <QLineEdit>

namespace lobewise {

ProgramFields::ProgramFields(ValueForm& form, const Program& program, Shop shop, std::optional<Project> open)
    : m_folder(usersShop()), m_shop(std::move(shop)), m_open(std::move(open)), m_materials(MaterialStore::offered()) {
    for (const QChar axis : QString("XYZ")) {
        for (const bool high : {false, true})
            m_ends << form.addNumber((high ? tr("Stock: %1 to") : tr("Stock: %1 from")).arg(axis),
                                     qPrintable(QString("stock %1%2").arg(axis).arg(high ? 1 : 0)), {}, Measure::Length,
                                     tr("In the program's coordinates. All depths and widths follow from the stock."));
    }
    for (const QLineEdit* end : m_ends) QObject::connect(end, &QLineEdit::textEdited, end, [this] { m_model.reset(); });
    showStock(StockShape::proposedFor(compensated(program)));
    QStringList names{tr("That of the jobs")};
    for (const Material& material : m_materials) names << Wording::line(material.name);
    m_material = form.addChoice(tr("Material"), "material", names, 0,
                                tr("Jobs are matched by it, and tools without one are estimated in it."));
    if (!program.givesSpeed)
        m_speed = form.addNumber(tr("Speed"), "--speed", {}, Measure::Speed, tr("The program sets none."));
    if (std::ranges::any_of(program.moves, [](const ProgramMove& move) { return move.side != 0; }))
        m_compensation = form.addChoice(tr("G41 and G42 add"), "--wear", {tr("The radius"), tr("Only wear")}, 0,
                                        tr("With wear compensation, the path is that of the tool's centre already."));
    for (const ProgramTool& tool : program.tools) {
        if (tool.mills()) addTool(form, tool);
    }
    for (QComboBox* box : form.parentWidget()->findChildren<QComboBox*>()) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(12);
    }
}

void ProgramFields::addTool(ValueForm& form, const ProgramTool& tool) {
    QComboBox* box = m_jobs[tool.number] =
        form.addChoice(ProgramText::of(tool), qPrintable(QString("job %1").arg(tool.number)), {tr("Match or estimate")},
                       0, tr("The job that this tool's moves are judged by."));
    if (m_open && isToolOf(tool, *m_open)) box->addItem(tr("The open job"), QByteArray());
    if (box->count() > 1 && tool.diameterMm) box->setCurrentIndex(1);
    for (const ShopJob* job : jobsLike(tool, m_shop))
        box->addItem(Wording::line(job->file), QByteArray::fromStdString(job->file));
}

void ProgramFields::takeModel(const StockShape& stock) {
    m_model = stock;
    showStock(stock);
}

void ProgramFields::showStock(const StockShape& stock) {
    for (int i = 0; i < m_ends.size(); ++i) {
        const Interval span = stock.boxMm.at(i / 2);
        m_ends[i]->setText(ShownUnits::number(i % 2 == 0 ? span.low : span.high, Measure::Length, 6));
    }
}

ProgramSetup ProgramFields::setup() const {
    ProgramSetup setup{
        .stock = m_model, .shop = m_shop, .now = momentNow(), .anyMaterial = MaterialStore::builtIn().back()};
    setup.load = [folder = m_folder](const std::string& file) { return readProject(folder.pathOf(file)).value; };
    if (!m_model) {
        std::array<Interval, 3>& box = setup.stock.emplace().boxMm;
        for (int i = 0; i < m_ends.size(); i += 2) {
            box.at(i / 2) = {ValueForm::numberIn(m_ends[i]), ValueForm::numberIn(m_ends[i + 1])};
            validateSpan(box.at(i / 2), {-1e5, 1e5}, m_ends[i + 1]->objectName().toStdString());
        }
    }
    if (m_material->currentIndex() > 0) setup.material = m_materials.at(m_material->currentIndex() - 1);
    if (m_speed != nullptr) setup.speedRpm = ValueForm::optionalIn(m_speed);
    setup.wearOffsets = m_compensation != nullptr && m_compensation->currentIndex() == 1;
    for (const auto& [number, box] : m_jobs) {
        if (box->currentIndex() == 0) continue;
        const std::string file = box->currentData().toByteArray().toStdString();
        setup.jobs[number] = file.empty() ? ProgramSetup::Job{m_open.value().name, m_open.value()}
                                          : ProgramSetup::Job{file, setup.load(file)};
    }
    return setup;
}

}  // namespace lobewise
