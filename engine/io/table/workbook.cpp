#include "engine/io/table/workbook.h"

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <QBuffer>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include "engine/base/number_text.h"
#include "engine/base/text.h"

namespace lobewise {
namespace {

class Workbook {
public:
    explicit Workbook(std::string_view bytes)
        : m_bytes(QByteArray::fromRawData(bytes.data(), std::ssize(bytes))), m_buffer(&m_bytes), m_zip(&m_buffer) {
        if (!m_zip.open(QuaZip::mdUnzip)) throw damaged({});
    }

    Table sheets() {
        if (!m_zip.setCurrentFile("xl/workbook.xml"))
            throw InputError({}, translate("Engine", "is an archive but no xlsx workbook; save it as xlsx or CSV"));
        std::map<QString, QString> targets;
        eachElement("xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) {
            const QString target = xml.attributes().value("Target").toString();
            const bool strings = xml.attributes().value("Type").endsWith(u"/sharedStrings");
            targets[strings ? "strings" : xml.attributes().value("Id").toString()] =
                target.startsWith('/') ? target.mid(1) : "xl/" + target;
        });
        if (targets.contains("strings"))
            eachElement(targets["strings"], [&](QXmlStreamReader& xml) {
                if (xml.name() == u"si") m_strings.push_back(textWithin(xml));
            });
        if (m_zip.setCurrentFile("xl/styles.xml")) readStyles();
        std::vector<std::pair<std::string, QString>> parts;
        eachElement("xl/workbook.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() != u"sheet" || xml.attributes().value("state").contains(u"idden")) return;
            for (const QXmlStreamAttribute& attribute : xml.attributes()) {
                if (attribute.name() == u"id")
                    parts.emplace_back(xml.attributes().value("name").toString().toStdString(),
                                       targets[attribute.value().toString()]);
            }
        });
        Table table;
        for (const auto& [name, part] : parts) table.push_back({name, rowsOf(part)});
        if (table.empty()) throw damaged("xl/workbook.xml");
        return table;
    }

private:
    static InputError damaged(const QString& part) {
        return {part.toStdString(), translate("Engine", "the workbook is damaged or cut short")};
    }

    void eachElement(const QString& part, const std::function<void(QXmlStreamReader&)>& take) {
        QuaZipFile file(&m_zip);
        if (!m_zip.setCurrentFile(part) || !file.open(QIODevice::ReadOnly)) throw damaged(part);
        // The size in the archive's own list may be a lie, so what comes out is counted.
        QByteArray text;
        for (QByteArray piece = file.read(1 << 16); !piece.isEmpty(); piece = file.read(1 << 16)) {
            text += piece;
            m_unpacked += piece.size();
            if (std::max(m_unpacked, static_cast<std::int64_t>(file.usize())) > mostUnpackedBytes)
                throw InputError(
                    part.toStdString(),
                    translate("Engine", "unpacks to more than the limit of %1 MB").arg(mostUnpackedBytes >> 20));
        }
        file.close();
        QXmlStreamReader xml(text);
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::DTD) throw damaged(part);
            if (xml.isStartElement()) take(xml);
        }
        if (xml.hasError() || file.getZipError() != UNZ_OK) throw damaged(part);
    }

    /// Of the values and runs of text inside an element, without formulas and phonetic guides.
    std::string textWithin(QXmlStreamReader& xml) {
        QString text;
        for (int depth = 1; depth > 0 && !xml.atEnd();) {
            if (xml.readNext() == QXmlStreamReader::EndElement) --depth;
            if (!xml.isStartElement()) continue;
            if (xml.name() == u"t" || xml.name() == u"v")
                text += xml.readElementText();
            else if (xml.name() == u"rPh")
                xml.skipCurrentElement();
            else
                ++depth;
        }
        count(1);
        return text.replace("_x000D_", "").toStdString();
    }

    void count(double cells) {
        m_cells += cells;
        if (m_cells > mostTableCells)
            throw InputError({}, translate("Engine", "has more than %1 cells").arg(mostTableCells));
    }

    /// A cell shown as 3 % holds 0.03, which under a header in per cent would be a hundred times too small.
    void readStyles() {
        std::map<int, bool> percent{{9, true}, {10, true}};
        bool ofCells = false;
        eachElement("xl/styles.xml", [&](QXmlStreamReader& xml) {
            const int format = xml.attributes().value("numFmtId").toInt();
            if (xml.name() == u"numFmt") percent[format] = xml.attributes().value("formatCode").endsWith(u"0%");
            if (xml.name().endsWith(u"Xfs")) ofCells = xml.name() == u"cellXfs";
            if (xml.name() == u"xf" && ofCells) m_percentStyles.push_back(percent[format]);
        });
    }

    std::string cellText(QXmlStreamReader& xml) {
        const QString type = xml.attributes().value("t").toString();
        const std::size_t style = xml.attributes().value("s").toUInt();
        std::string text = textWithin(xml);
        const std::optional<double> number = parseNumber(text);
        if (type == "s" && number >= 0.0 && number < static_cast<double>(m_strings.size()))
            text = m_strings[static_cast<std::size_t>(*number)];
        count(static_cast<double>(text.size()) / 64);
        if (type == "b") return text == "1" ? "true" : "false";
        if (!number || (!type.isEmpty() && type != "n")) return std::string(trimmed(text));
        const bool percent = style < m_percentStyles.size() && m_percentStyles[style];
        text = formatNumber(*number * (percent ? 100 : 1), 14);
        // With a fourth decimal, the point cannot be taken for one that groups thousands.
        static const QRegularExpression grouped(R"(^-?[1-9]\d{0,2}\.\d{3}$)");
        return text + (grouped.match(QString::fromStdString(text)).hasMatch() ? "0" : "") + (percent ? "%" : "");
    }

    std::vector<TextRow> rowsOf(const QString& part) {
        std::vector<TextRow> rows;
        int line = 0;
        std::size_t column = 0;
        eachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                line = std::clamp(xml.attributes().value("r").toInt(), std::min(line + 1, 1 << 30), 1 << 30);
                column = 0;
            }
            if (xml.name() != u"c") return;
            std::size_t named = 0;
            for (const QChar letter : xml.attributes().value("r").toString().left(3))
                named = letter >= 'A' && letter <= 'Z' ? 26 * named + letter.unicode() - 'A' + 1 : named;
            column = std::max(column + 1, named);
            const std::string text = cellText(xml);
            if (text.empty()) return;
            if (rows.empty() || rows.back().line != line) rows.push_back({line, {}});
            count(static_cast<double>(column - std::min(column, rows.back().cells.size() + 1)));
            rows.back().cells.resize(column);
            rows.back().cells.back() = text;
        });
        return rows;
    }

    QByteArray m_bytes;
    QBuffer m_buffer;
    QuaZip m_zip;
    std::vector<std::string> m_strings;
    std::vector<bool> m_percentStyles;
    std::int64_t m_unpacked = 0;
    double m_cells = 0;
};

}  // namespace

Table parseWorkbook(std::string_view bytes) {
    return Workbook(bytes).sheets();
}

}  // namespace lobewise
