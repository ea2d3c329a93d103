#pragma once

#include <QPageSize>
#include <QPagedPaintDevice>
#include <functional>
#include <string>

namespace lobewise {

class PageFlow;

/// What goes on paper.
struct Printout {
    QString title;  ///< For the foot of each page.
    std::function<void(PageFlow&)> fill;

    /// Letter for those who work in inches, and else A4.
    [[nodiscard]] static QPageSize paper();
    /// Sets the margins, and keeps the size of the paper.
    void print(QPagedPaintDevice& device) const;
    /// The bytes of a file, on that paper.
    [[nodiscard]] std::string pdf() const;
};

}  // namespace lobewise
