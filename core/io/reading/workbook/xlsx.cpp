// Office Open XML: a list of sheets, and a part for each, which refer to shared strings and styles.

#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/workbook/workbook.h"

#include <QDate>
#include <QDir>
#include <QRegularExpression>

#include <map>

namespace aitken {
namespace {

/// The runs of a string, without their phonetic guides. Reads to the end of the current element.
QString takeString(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isStartElement() && xml.name() == u"t")
            text += xml.readElementText(QXmlStreamReader::SkipChildElements);
        else if (xml.isStartElement() && xml.name() == u"rPh")
            xml.skipCurrentElement();
        else
            depth += (xml.isStartElement() ? 1 : 0) - (xml.isEndElement() ? 1 : 0);
    }
    return text;
}

bool isSet(const QXmlStreamReader& xml, QStringView flag) {
    const QString value = attributeOf(xml, flag);
    return value == u"1" || value == u"true";
}

/// Those from 27 on are the dates of East Asian languages, but for 37 to 49.
bool isBuiltInDate(int format) {
    return (format >= 14 && format <= 17) || format == 22 || (format >= 27 && format <= 36) ||
           (format >= 50 && format <= 58);
}

/// For each style, whether it shows a number as a date.
std::vector<bool> dateStylesIn(const QByteArray& part) {
    std::map<int, bool> custom;
    std::vector<bool> isDate;
    bool isInCellStyles = false;
    forEachElement(part, [&](QXmlStreamReader& xml) {
        const int format = attributeOf(xml, u"numFmtId").toInt();
        if (xml.name() == u"numFmt") {
            static const QRegularExpression literal(R"("[^"]*"|\[[^\]]*\]|[\\_*].)");
            static const QRegularExpression dayOrYear("[dyDY]|mmm");
            custom[format] = attributeOf(xml, u"formatCode").left(255).remove(literal).contains(dayOrYear);
        } else if (xml.name() == u"cellXfs" || xml.name() == u"cellStyleXfs") {
            isInCellStyles = xml.name() == u"cellXfs";
        } else if (xml.name() == u"xf" && isInCellStyles) {
            isDate.push_back(custom.contains(format) ? custom[format] : isBuiltInDate(format));
        }
    });
    return isDate;
}

/// The column of "AB12", from 0.
int columnOf(const QString& address) {
    int column = 0;
    for (const QChar letter : address.left(4))
        if (letter >= u'A' && letter <= u'Z')
            column = 26 * column + letter.unicode() - u'A' + 1;
    return column - 1;
}

/// Of "B2:D3".
void addMerged(const QString& range, Worksheet& sheet) {
    static const QRegularExpression corners(R"(^([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})$)");
    if (const QRegularExpressionMatch match = corners.match(range); match.hasMatch())
        sheet.merge({match.captured(2).toInt() - 1, match.captured(4).toInt()},
                    {columnOf(match.captured(1)), columnOf(match.captured(3)) + 1});
}

/// Calls `visit` with the identifier, the type and the path of each part that this one refers to. The package
/// itself has an empty path.
template <class Visit>
void forEachRelationship(Archive& archive, const QString& path, Visit visit) {
    const QString folder = path.left(path.lastIndexOf(u'/') + 1);
    forEachElement(archive.part(folder + "_rels/" + path.mid(folder.size()) + ".rels"),
                   [&](QXmlStreamReader& xml) {
                       const QString target = attributeOf(xml, u"Target");
                       visit(attributeOf(xml, u"Id"), attributeOf(xml, u"Type").section(u'/', -1),
                             QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target));
                   });
}

struct SharedParts {
    QStringList strings;
    std::vector<bool> dateStyles;
    bool awaitsCalculation = false; ///< a program wrote it, and stored 0 for its formulas
};

void readCell(QXmlStreamReader& xml, int row, int column, const SharedParts& shared, Worksheet& sheet) {
    const QString type = attributeOf(xml, u"t");
    const std::size_t style = attributeOf(xml, u"s").toUInt();
    QString value;
    bool isFormula = false;
    while (xml.readNextStartElement()) {
        isFormula |= xml.name() == u"f";
        if (xml.name() == u"v")
            value = xml.readElementText(QXmlStreamReader::SkipChildElements);
        else if (xml.name() == u"is")
            value = takeString(xml);
        else
            xml.skipCurrentElement();
    }
    if (value.isEmpty() || (isFormula && shared.awaitsCalculation && value == u"0")) {
        if (isFormula && type != u"str")
            sheet.add(row, column, {}, Worksheet::Content::Uncomputed);
    } else if (type == u"s") {
        if (value.toULongLong() >= static_cast<qulonglong>(shared.strings.size()))
            failDamagedWorkbook();
        sheet.add(row, column, shared.strings[value.toInt()]);
    } else if (type == u"b") {
        sheet.add(row, column, value == u"0" ? "FALSE" : "TRUE");
    } else if (!type.isEmpty() && type != u"n") {
        sheet.add(row, column, value);
    } else if (const double days = value.toDouble();
               style < shared.dateStyles.size() && shared.dateStyles[style] && days >= 0 && days < 3e6) {
        sheet.add(row, column, QDate(1899, 12, 30).addDays(static_cast<qint64>(days)).toString(Qt::ISODate));
    } else {
        sheet.add(row, column, value, Worksheet::Content::Number);
    }
}

void readCells(const QByteArray& part, const SharedParts& shared, Worksheet& sheet,
               const ReadProgress& onProgress) {
    int row = -1;
    int column = -1;
    forEachElement(
        part,
        [&](QXmlStreamReader& xml) {
            // Without an address, a row or a cell follows the one before it.
            const QString address = attributeOf(xml, u"r");
            if (xml.name() == u"row") {
                row = address.isEmpty() ? row + 1 : std::clamp(address.toInt(), 0, maxSheetRows + 1) - 1;
                column = -1;
                if (isSet(xml, u"hidden"))
                    sheet.hideRows({row, row + 1});
            } else if (xml.name() == u"col" && isSet(xml, u"hidden")) {
                sheet.hideColumns(
                    {attributeOf(xml, u"min").toUShort() - 1, attributeOf(xml, u"max").toUShort()});
            } else if (xml.name() == u"mergeCell") {
                addMerged(attributeOf(xml, u"ref"), sheet);
            } else if (xml.name() == u"c") {
                column = address.isEmpty() ? column + 1 : columnOf(address);
                readCell(xml, row, column, shared, sheet);
            }
        },
        onProgress);
}

} // namespace

std::optional<std::vector<Worksheet>> readXlsx(Archive& archive, const ReadProgress& onProgress) {
    QString workbook;
    forEachRelationship(archive, {}, [&](const QString&, const QString& type, const QString& path) {
        if (type == u"officeDocument" && path.endsWith(".xml"))
            workbook = path;
    });
    std::map<QString, QString> paths; // of the sheets, by the identifier of a relationship
    SharedParts shared;
    forEachRelationship(archive, workbook, [&](const QString& id, const QString& type, const QString& path) {
        if (type == u"worksheet")
            paths[id] = path;
        else if (type == u"styles")
            shared.dateStyles = dateStylesIn(archive.part(path));
        else if (type == u"sharedStrings")
            forEachElement(archive.part(path), [&](QXmlStreamReader& strings) {
                if (strings.name() == u"si")
                    shared.strings += takeString(strings);
            });
    });
    if (paths.empty())
        return std::nullopt;
    const QByteArray list = archive.part(workbook);
    forEachElement(list,
                   [&](QXmlStreamReader& xml) { shared.awaitsCalculation |= isSet(xml, u"fullCalcOnLoad"); });
    std::vector<Worksheet> sheets;
    long long bytes = 0;
    forEachElement(list, [&](QXmlStreamReader& xml) {
        const auto path = paths.find(attributeOf(xml, u"id"));
        if (xml.name() != u"sheet" || path == paths.end())
            return;
        if (!archive.has(path->second))
            failDamagedWorkbook();
        Worksheet& sheet =
            sheets.emplace_back(attributeOf(xml, u"name"), attributeOf(xml, u"state").contains("idden"));
        readCells(archive.part(path->second), shared, sheet, onProgress);
        if ((bytes += sheet.bytes()) > maxUnpackedBytes)
            failPastUnpackedLimit();
    });
    return sheets;
}

} // namespace aitken
