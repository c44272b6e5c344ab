// OpenDocument: all sheets are in one part, in which equal rows and cells are written once, with a count.

#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/workbook/workbook.h"

#include <set>

namespace aitken {
namespace {

struct OdsCell {
    Worksheet::Content kind = Worksheet::Content::Text;
    QString text;
    int column = 0;
    int repeats = 1;
    int rowsSpanned = 1;
    int columnsSpanned = 1;
};

int repeatsOf(const QXmlStreamReader& xml, QStringView attribute) {
    return std::clamp(attributeOf(xml, attribute).toInt(), 1, maxSheetRows);
}

/// What the cell shows, without its comment or a drawing. Reads to its end.
QString takeShownText(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        const QStringView name = xml.name();
        if (xml.isCharacters() && depth > 1)
            text += xml.text();
        else if (xml.isStartElement() &&
                 (name == u"p" || name == u"s" || name == u"tab" || name == u"line-break"))
            text += u' ';
        if (xml.isStartElement() && depth == 1 && xml.name() != u"p")
            xml.skipCurrentElement();
        else
            depth += (xml.isStartElement() ? 1 : 0) - (xml.isEndElement() ? 1 : 0);
    }
    return text.trimmed();
}

bool isHidden(const QXmlStreamReader& xml) {
    const QString visibility = attributeOf(xml, u"visibility");
    return visibility == u"collapse" || visibility == u"filter";
}

OdsCell takeCell(QXmlStreamReader& xml, int column) {
    OdsCell cell{.column = column,
                 .repeats = repeatsOf(xml, u"number-columns-repeated"),
                 .rowsSpanned = repeatsOf(xml, u"number-rows-spanned"),
                 .columnsSpanned = repeatsOf(xml, u"number-columns-spanned")};
    const QString value = attributeOf(xml, u"value");
    const QString date = attributeOf(xml, u"date-value");
    const bool isFormula = !attributeOf(xml, u"formula").isEmpty();
    // LibreOffice stores an error as the number 0, and says so in a second attribute of the same name.
    bool isError = false;
    for (const QXmlStreamAttribute& attribute : xml.attributes())
        isError |= attribute.name() == u"value-type" && attribute.value() == u"error";
    const bool hasType = !attributeOf(xml, u"value-type").isEmpty();
    const bool isBare = isFormula && !hasType;
    cell.text = takeShownText(xml);
    if (!value.isEmpty() && !isError && !cell.text.startsWith("#") && !cell.text.startsWith("Err:")) {
        cell.kind = Worksheet::Content::Number;
        cell.text = value;
    } else if (!date.isEmpty()) {
        cell.text = date.left(10);
    } else if (isBare && cell.text.isEmpty()) {
        cell.kind = Worksheet::Content::Uncomputed;
    }
    return cell;
}

/// The cells of the row that hold anything.
std::vector<OdsCell> takeCells(QXmlStreamReader& xml) {
    std::vector<OdsCell> cells;
    for (int column = 0; xml.readNextStartElement();) {
        const bool isCovered = xml.name() != u"table-cell"; // by a merged cell
        OdsCell cell = takeCell(xml, column);
        column = std::min(column + cell.repeats, maxSheetColumns);
        if (!isCovered && (!cell.text.isEmpty() || cell.kind == Worksheet::Content::Uncomputed))
            cells.push_back(std::move(cell));
    }
    return cells;
}

void addRow(Worksheet& sheet, int row, const std::vector<OdsCell>& cells) {
    for (const OdsCell& cell : cells) {
        if (cell.rowsSpanned > 1 || cell.columnsSpanned > 1)
            sheet.merge({row, row + cell.rowsSpanned}, {cell.column, cell.column + cell.columnsSpanned});
        // An uncomputed cell takes no memory, so no limit would stop its repeats.
        for (int k = 0; k < (cell.text.isEmpty() ? 1 : cell.repeats); ++k)
            sheet.add(row, cell.column + k, cell.text, cell.kind);
    }
}

} // namespace

std::vector<Worksheet> readOds(Archive& archive, const ReadProgress& onProgress) {
    std::vector<Worksheet> sheets;
    std::set<QString> hiddenStyles;
    QString style;
    long long earlierBytes = 0;
    int row = 0;
    int column = 0;
    forEachElement(
        archive.part("content.xml"),
        [&](QXmlStreamReader& xml) {
            if (xml.name() == u"style") {
                style = attributeOf(xml, u"name");
            } else if (xml.name() == u"table-properties" && attributeOf(xml, u"display") == u"false") {
                hiddenStyles.insert(style);
            } else if (xml.name() == u"shapes" || xml.name() == u"dde-links") {
                xml.skipCurrentElement();
            } else if (xml.name() == u"table") {
                earlierBytes += sheets.empty() ? 0 : sheets.back().bytes();
                sheets.emplace_back(attributeOf(xml, u"name"),
                                    hiddenStyles.contains(attributeOf(xml, u"style-name")));
                row = column = 0;
            } else if (xml.name() == u"table-column" && !sheets.empty()) {
                const int end =
                    std::min(column + repeatsOf(xml, u"number-columns-repeated"), maxSheetColumns);
                if (isHidden(xml))
                    sheets.back().hideColumns({column, end});
                column = end;
            } else if (xml.name() == u"table-row" && !sheets.empty()) {
                const int end = std::min(row + repeatsOf(xml, u"number-rows-repeated"), maxSheetRows);
                if (isHidden(xml))
                    sheets.back().hideRows({row, end});
                const std::vector<OdsCell> cells = takeCells(xml);
                for (; !cells.empty() && row < end; ++row)
                    addRow(sheets.back(), row, cells);
                row = end;
                if (earlierBytes + sheets.back().bytes() > maxUnpackedBytes)
                    failPastUnpackedLimit();
            }
        },
        onProgress);
    return sheets;
}

} // namespace aitken
