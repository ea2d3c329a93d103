#include "engine/io/table/workbook_writer.h"

#include <QRegularExpression>
#include <QXmlStreamWriter>
#include "engine/base/number_text.h"
#include "engine/io/zip_writing.h"

namespace lobewise {
namespace {

constexpr const char* officeSchemas = "http://schemas.openxmlformats.org/";

QString columnLetters(std::size_t column) {
    return (column >= 26 ? columnLetters(column / 26 - 1) : QString()) + QChar(static_cast<int>('A' + column % 26));
}

std::string worksheetXml(const Sheet& sheet) {
    static const QRegularExpression notInXml(R"([\p{Cc}\x{FFFE}\x{FFFF}])");
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.writeStartDocument();
    xml.writeStartElement("worksheet");
    xml.writeDefaultNamespace(QString(officeSchemas) + "spreadsheetml/2006/main");
    xml.writeEmptyElement("sheetFormatPr");
    xml.writeAttribute("defaultColWidth", "20");
    xml.writeAttribute("defaultRowHeight", "15");
    xml.writeStartElement("sheetData");
    for (std::size_t row = 0; row < sheet.size(); ++row) {
        xml.writeStartElement("row");
        xml.writeAttribute("r", QString::number(row + 1));
        for (std::size_t column = 0; column < sheet[row].size(); ++column) {
            const SheetCell& cell = sheet[row][column];
            if (cell == SheetCell()) continue;
            xml.writeStartElement("c");
            xml.writeAttribute("r", columnLetters(column) + QString::number(row + 1));
            if (const double* number = std::get_if<double>(&cell)) {
                xml.writeTextElement("v", QString::fromStdString(formatNumber(*number)));
            } else {
                xml.writeAttribute("t", "inlineStr");
                xml.writeStartElement("is");
                xml.writeTextElement("t", QString::fromStdString(std::get<std::string>(cell)).replace(notInXml, " "));
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes.toStdString();
}

}  // namespace

std::string workbookOf(const Sheet& sheet) {
    const std::string schemas = officeSchemas;
    const std::string relations = schemas + "officeDocument/2006/relationships";
    const std::string type = "application/vnd.openxmlformats-";
    const auto linkTo = [&](const std::string& kind, const std::string& target) {
        return "<Relationships xmlns='" + schemas + "package/2006/relationships'><Relationship Id='rId1' Type='" +
               relations + "/" + kind + "' Target='" + target + "'/></Relationships>";
    };
    const auto part = [&](const std::string& name, const std::string& kind) {
        return "<Override PartName='/xl/" + name + "' ContentType='" + type + "officedocument.spreadsheetml." + kind +
               "+xml'/>";
    };
    return zipped(
        {{"[Content_Types].xml", "<Types xmlns='" + schemas +
                                     "package/2006/content-types'><Default Extension='rels' ContentType='" + type +
                                     "package.relationships+xml'/>" + part("workbook.xml", "sheet.main") +
                                     part("worksheets/sheet1.xml", "worksheet") + "</Types>"},
         {"_rels/.rels", linkTo("officeDocument", "xl/workbook.xml")},
         {"xl/workbook.xml", "<workbook xmlns='" + schemas + "spreadsheetml/2006/main' xmlns:r='" + relations +
                                 "'><sheets><sheet name='Lobewise' sheetId='1' r:id='rId1'/></sheets></workbook>"},
         {"xl/_rels/workbook.xml.rels", linkTo("worksheet", "worksheets/sheet1.xml")},
         {"xl/worksheets/sheet1.xml", worksheetXml(sheet)}});
}

}  // namespace lobewise
