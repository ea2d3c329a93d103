#pragma once

#include "engine/io/shop_folder.h"
#include "engine/milling/service/program/program_tools.h"
#include "widgets/editors/value_form.h"

namespace lobewise {

/// What the user says of a program's set-up: its stock, and the job of each tool.
class ProgramFields {
    Q_DECLARE_TR_FUNCTIONS(ProgramFields)

public:
    /// The stock starts as it is proposed. `open` is the project of the window, if that is of milling.
    ProgramFields(ValueForm& form, const Program& program, Shop shop, std::optional<Project> open);

    /// Its box takes the place of the fields' values, until one of them is edited.
    void takeModel(const StockShape& stock);
    /// Throws an InputError that names the field.
    [[nodiscard]] ProgramSetup setup() const;

private:
    void showStock(const StockShape& stock);
    void addTool(ValueForm& form, const ProgramTool& tool);

    ShopFolder m_folder;
    Shop m_shop;
    std::optional<Project> m_open;
    std::vector<Material> m_materials;
    std::optional<StockShape> m_model;
    QList<QLineEdit*> m_ends;
    QComboBox* m_material;
    QLineEdit* m_speed = nullptr;
    QComboBox* m_compensation = nullptr;
    std::map<int, QComboBox*> m_jobs;
};

}  // namespace lobewise
