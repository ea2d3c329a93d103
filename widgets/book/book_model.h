#pragma once

#include <QAbstractTableModel>
#include "engine/results/shop.h"

namespace lobewise {

/// The jobs of a shop that match a search. Text is made only for the rows that are seen.
class BookModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void present(Shop shop);
    void search(const QString& words);
    /// Gives the job of that file its card.
    void update(const std::string& file, const std::optional<JobCard>& card);

    [[nodiscard]] const Shop& shop() const { return m_shop; }
    [[nodiscard]] const ShopJob& jobAt(int row) const { return m_shop.jobs[m_rows.at(row)]; }
    /// -1 if it is not listed.
    [[nodiscard]] int rowOf(const std::string& file) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    Shop m_shop;
    QString m_words;
    std::vector<std::size_t> m_rows;
    mutable std::vector<QStringList> m_cells;  ///< By job.
};

}  // namespace lobewise
