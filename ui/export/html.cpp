#include "ui/export/html.h"

#include "core/io/writing/numerals.h"

namespace aitken {
namespace {

QString cellHtml(const QString& tag, const QString& text, const QString& attributes = {}) {
    return QStringLiteral("<%1%2>%3</%1>").arg(tag, attributes, text.toHtmlEscaped());
}

QString headerHtml(const QStringList& header) {
    QString html;
    for (const QString& heading : header)
        html += cellHtml("th", heading);
    return header.isEmpty() ? html : "<tr>" + html + "</tr>";
}

QString termHtml(const WrittenTerm& term) {
    const QString number = term.denominator.isEmpty()
                               ? term.number.toHtmlEscaped()
                               : "<span class=\"fraction\">" + element("span", term.number) +
                                     element("span", term.denominator) + "</span>";
    return number + element("i", term.name) + element("sub", term.subscript);
}

QString equationHtml(const WrittenEquation& equation) {
    QString html = "<td>" + equation.front().sign + termHtml(equation.front()) + "</td>";
    for (std::size_t index = 1; index + 1 < equation.size(); ++index)
        html += cellHtml("td", equation[index].sign) + "<td>" + termHtml(equation[index]) + "</td>";
    return "<tr>" + html + "<td>=</td><td>" + equation.back().sign + termHtml(equation.back()) + "</td></tr>";
}

} // namespace

QString element(const QString& tag, const QString& text, const QString& style) {
    return text.isEmpty() ? QString()
                          : cellHtml(tag, text, style.isEmpty() ? style : " class=\"" + style + u'"');
}

QString problemHtml(const ProblemSheet& sheet) {
    QString html = element("p", sheet.summary);
    QString equations;
    for (const WrittenEquation& equation : sheet.equations)
        equations += equationHtml(equation);
    if (!equations.isEmpty())
        html += R"(<div class="wide"><table class="equations">)" + equations + "</table></div>";
    html += element("p", sheet.formulas.join(u'\n'), "formula");
    for (const Table& table : sheet.tables) {
        html += "<div class=\"wide\"><table>" + headerHtml(table.header);
        for (const std::vector<TableCell>& row : table.rows) {
            html += "<tr>";
            for (const TableCell& cell : row)
                html += cellHtml("td", displayCell(cell, 8));
            html += "</tr>";
        }
        html += "</table></div>";
    }
    return html + element("p", sheet.remarks.join(u' '));
}

QString downloadLink(const QString& text, const QString& fileName, const QByteArray& bytes) {
    return QStringLiteral(R"(<p class="download"><a download="%1" href="%2">%3</a></p>)")
        .arg(fileName.toHtmlEscaped(), dataUrl("application/octet-stream", bytes), text.toHtmlEscaped());
}

QString dataUrl(const char* type, const QByteArray& bytes) {
    return QStringLiteral("data:%1;base64,").arg(type) + QString::fromLatin1(bytes.toBase64());
}

} // namespace aitken
