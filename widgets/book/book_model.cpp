#include "widgets/book/book_model.h"

#include <QColor>
#include "widgets/book/book_text.h"
#include "widgets/wording.h"

namespace lobewise {

void BookModel::present(Shop shop) {
    m_shop = std::move(shop);
    m_cells.assign(m_shop.jobs.size(), {});
    search(m_words);
}

void BookModel::search(const QString& words) {
    beginResetModel();
    m_words = words;
    m_rows.clear();
    for (std::size_t i = 0; i < m_shop.jobs.size(); ++i) {
        if (BookText::matches(m_shop.jobs[i], words)) m_rows.push_back(i);
    }
    endResetModel();
}

void BookModel::update(const std::string& file, const std::optional<JobCard>& card) {
    const auto job = std::ranges::find(m_shop.jobs, file, &ShopJob::file);
    if (job == m_shop.jobs.end()) return;
    job->card = card;
    m_cells[job - m_shop.jobs.begin()].clear();
    if (const int row = rowOf(file); row >= 0) Q_EMIT dataChanged(index(row, 0), index(row, columnCount({}) - 1));
}

int BookModel::rowOf(const std::string& file) const {
    const auto found = std::ranges::find(m_rows, file, [this](std::size_t job) { return m_shop.jobs[job].file; });
    return found == m_rows.end() ? -1 : static_cast<int>(found - m_rows.begin());
}

int BookModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(BookText::header().size());
}

QVariant BookModel::data(const QModelIndex& index, int role) const {
    const ShopJob& job = jobAt(index.row());
    if (role == Qt::ToolTipRole)
        return "<p>" + Wording::line(job.project.name).toHtmlEscaped() + "<br>" +
               Wording::line(job.file).toHtmlEscaped() + "</p>";
    if (role == Qt::ForegroundRole && m_shop.stateOf(job) >= JobState::Rebuilt) return QColor(Qt::gray);
    if (role != Qt::DisplayRole) return {};
    QStringList& cells = m_cells[m_rows[index.row()]];
    if (cells.empty()) cells = BookText::cells(m_shop, job);
    return cells[index.column()];
}

QVariant BookModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return role == Qt::DisplayRole && orientation == Qt::Horizontal ? BookText::header().value(section) : QVariant();
}

}  // namespace lobewise
