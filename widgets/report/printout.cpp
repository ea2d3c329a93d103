#include "widgets/report/printout.h"

#include <QBuffer>
#include <QDate>
#include <QPdfWriter>
#include "widgets/report/page_flow.h"
#include "widgets/wording.h"

namespace lobewise {

QPageSize Printout::paper() {
    return {Wording::style().inches ? QPageSize::Letter : QPageSize::A4};
}

void Printout::print(QPagedPaintDevice& device) const {
    device.setPageMargins({18, 16, 18, 12}, QPageLayout::Millimeter);
    QStringList footer{"Lobewise " LOBEWISE_VERSION, QDate::currentDate().toString(Qt::ISODate), title};
    footer.removeAll(QString());
    PageFlow pages(device, footer.join("  ·  "));
    fill(pages);
}

std::string Printout::pdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setCreator("Lobewise " LOBEWISE_VERSION);
        writer.setTitle(title);
        writer.setResolution(96);
        writer.setPageSize(paper());
        print(writer);
    }
    return buffer.data().toStdString();
}

}  // namespace lobewise
