#include "ui/export/pdf_pages.h"

#include "core/io/writing/numerals.h"
#include "ui/views/painters/math_box.h"

#include <QTextLayout>

#include <numeric>

namespace aitken {
namespace {

constexpr double pageWidth = 1000; ///< so that two figures stand side by side at their usual size
constexpr double footerHeight = 30;
constexpr int bodySize = 18;
constexpr int smallSize = 15;
constexpr int leastTableSize = 7;
constexpr double equationSize = 22;
constexpr double leastEquationSize = 14;
constexpr double equationIndent = 30;
constexpr double cellPadding = 10;
constexpr double blockGap = 12;
constexpr double tableRowHeight = 24;

/// Broken between words, and within a word that is longer than a line.
QStringList linesOf(const QString& text, const QFont& font, double width) {
    QStringList lines;
    for (const QString& part : text.split(u'\n')) {
        QTextLayout layout(part, font);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines += part.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

double lineHeightOf(const QFont& font) {
    return 1.32 * font.pixelSize();
}

MathBox boxOf(const WrittenTerm& term) {
    const MathBox number =
        term.denominator.isEmpty() ? MathBox(term.number) : MathBox::fraction(term.number, term.denominator);
    return number + MathBox::space(term.number.isEmpty() || term.name.isEmpty() ? 0 : 0.08) +
           MathBox(term.name, MathBox::Face::Italic).withScripts(term.subscript, {});
}

/// The sign before each term, and the term. The first column and the right-hand side carry their own signs.
std::vector<MathBox> boxesOf(const WrittenEquation& equation) {
    std::vector<MathBox> boxes;
    for (const WrittenTerm& term : equation) {
        const bool isRight = &term == &equation.back();
        const bool carriesSign = isRight || &term == &equation.front();
        boxes.push_back(isRight                              ? MathBox::sign(u'=')
                        : carriesSign || term.sign.isEmpty() ? MathBox()
                                                             : MathBox::sign(term.sign[0]));
        boxes.push_back(carriesSign ? MathBox(term.sign) + boxOf(term) : boxOf(term));
    }
    return boxes;
}

Vector naturalWidths(const std::vector<QStringList>& rows, const QFont& font) {
    const QFontMetricsF metrics(font);
    Vector widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(sizeOf(widths), sizeOf(row)));
        for (int column = 0; column < row.size(); ++column)
            for (const QString& line : row[column].split(u'\n'))
                widths[column] =
                    std::max(widths[column], metrics.horizontalAdvance(line) + 2 * cellPadding + 3);
    }
    return widths;
}

double totalOf(const Vector& widths) {
    return std::accumulate(widths.begin(), widths.end(), 0.0);
}

} // namespace

PdfPages::PdfPages(const QString& title, Numbering numbering) : numbering_(numbering) {
    buffer_.open(QIODevice::WriteOnly);
    writer_.setTitle(title);
    writer_.setPageSize(QPageSize(QPageSize::A4));
    writer_.setPageMargins({17, 17, 17, 12}, QPageLayout::Millimeter);
    painter_.begin(&writer_);
    painter_.scale(writer_.width() / pageWidth, writer_.width() / pageWidth);
    height_ = pageWidth * writer_.height() / writer_.width() - footerHeight;
}

void PdfPages::title(const QString& text) {
    write(text, fontOf(28, QFont::Bold));
}

void PdfPages::heading(const QString& text, int rows) {
    y_ += y_ > 0 ? blockGap : 0;
    y_ = take(40 + rows * tableRowHeight);
    write(text, fontOf(21, QFont::Bold));
}

void PdfPages::paragraph(const QString& text) {
    for (const QString& part : text.split(u'\n', Qt::SkipEmptyParts))
        write(part, fontOf(bodySize));
}

void PdfPages::caption(const QString& text) {
    write(text, fontOf(smallSize));
}

void PdfPages::formulas(const QStringList& lines) {
    QFont font = MathBox::fontOf(MathBox::Face::Upright);
    font.setPixelSize(bodySize + 2);
    for (const QString& line : lines)
        write(line, font, equationIndent);
}

void PdfPages::equations(const std::vector<WrittenEquation>& equations) {
    std::vector<std::vector<MathBox>> rows;
    Vector widths;
    for (const WrittenEquation& equation : equations) {
        const std::vector<MathBox>& row = rows.emplace_back(boxesOf(equation));
        widths.resize(row.size());
        for (std::size_t column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].width());
    }
    const double em = std::min(equationSize, (pageWidth - equationIndent) / totalOf(widths));
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (em < leastEquationSize) {
            flowEquation(equations[row]);
            continue;
        }
        const double ascent = std::ranges::max(rows[row], {}, &MathBox::ascent).ascent();
        const double descent = std::ranges::max(rows[row], {}, &MathBox::descent).descent();
        QPointF end(equationIndent, take((ascent + descent + 0.4) * em) + (ascent + 0.2) * em);
        for (std::size_t column = 0; column < widths.size(); ++column) {
            end.rx() += widths[column] * em;
            rows[row][column].paint(painter_, end - QPointF(rows[row][column].width() * em, 0), em,
                                    theme_.ink);
        }
    }
    y_ += rows.empty() ? 0 : blockGap;
}

void PdfPages::flowEquation(const WrittenEquation& equation) {
    constexpr double em = 17;
    const std::vector<MathBox> boxes = boxesOf(equation);
    std::vector<MathBox> lines(1);
    for (std::size_t index = 0; index < boxes.size(); index += 2) {
        const MathBox term = boxes[index] + boxes[index + 1];
        if ((lines.back().width() + term.width()) * em > pageWidth - equationIndent)
            lines.push_back(MathBox::space(2));
        lines.back() += term;
    }
    for (const MathBox& line : lines)
        line.paint(painter_,
                   {equationIndent, take((line.ascent() + line.descent() + 0.3) * em) + line.ascent() * em},
                   em, theme_.ink);
    y_ += 0.3 * em;
}

void PdfPages::table(const Table& table) {
    std::vector<bool> isNumeric(table.header.size());
    for (const std::vector<TableCell>& cells : table.rows) {
        isNumeric.resize(std::max(isNumeric.size(), cells.size()), table.header.isEmpty());
        for (std::size_t column = 0; column < cells.size(); ++column)
            isNumeric[column] = isNumeric[column] || numberIn(cells[column]);
    }
    // A number must not be wrapped, so a table of them loses digits, and then is set smaller.
    const int leastSize = std::ranges::count(isNumeric, true) > 0 ? leastTableSize : smallSize;
    std::vector<QStringList> rows;
    Vector widths;
    QFont font;
    QFont bold;
    for (int digits = 8, size = smallSize;
         size >= leastSize && (widths.empty() || totalOf(widths) > pageWidth);
         digits > 5 ? --digits : --size) {
        font = fontOf(size);
        bold = fontOf(size, QFont::Bold);
        rows.clear();
        for (const std::vector<TableCell>& cells : table.rows)
            std::ranges::transform(cells, std::back_inserter(rows.emplace_back()),
                                   [&](const TableCell& cell) { return displayCell(cell, digits); });
        widths = naturalWidths(rows, font);
        widths.resize(isNumeric.size());
        std::ranges::transform(naturalWidths({table.header}, bold), widths, widths.begin(), std::ranges::max);
    }
    // What is still too wide is wrapped, the widest columns first.
    for (double most = pageWidth; totalOf(widths) > pageWidth; most *= 0.98)
        for (double& width : widths)
            width = std::min(width, most);

    const auto rule = [&] {
        painter_.setPen(QPen(theme_.ink, 0.8));
        painter_.drawLine(QLineF(0, y_, totalOf(widths), y_));
    };
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const int page = page_;
        y_ = take((row == 0 ? 5 : 3) * tableRowHeight);
        if ((row == 0 || page != page_) && !table.header.isEmpty()) {
            rule();
            tableRow(table.header, widths, isNumeric, bold);
        }
        if (row == 0 || page != page_)
            rule();
        tableRow(rows[row], widths, isNumeric, font);
    }
    rule();
    y_ += 1.5 * blockGap;
}

void PdfPages::tableRow(const QStringList& texts, const Vector& widths, const std::vector<bool>& isNumeric,
                        const QFont& font) {
    std::vector<QStringList> cells;
    qsizetype lines = 1;
    for (int column = 0; column < texts.size(); ++column)
        lines = std::max(
            lines, cells.emplace_back(linesOf(texts[column], font, widths[column] - 2 * cellPadding)).size());
    const double line = lineHeightOf(font);
    painter_.setFont(font);
    painter_.setPen(theme_.ink);
    y_ += (tableRowHeight - line) / 2;
    for (int index = 0; index < lines; ++index) {
        QRectF box(0, take(line), 0, line);
        for (int column = 0; column < texts.size(); ++column) {
            box.setRect(box.right(), box.top(), widths[column], line);
            painter_.drawText(box.adjusted(cellPadding, 0, -cellPadding, 0),
                              (isNumeric[column] ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter |
                                  Qt::TextDontClip,
                              cells[column].value(index));
        }
    }
    y_ += (tableRowHeight - line) / 2;
}

void PdfPages::figures(const std::vector<CaptionedFigure>& row, double share, double height) {
    const double width = share * pageWidth;
    const double left = (pageWidth - sizeOf(row) * width) / 2;
    const QFont font = fontOf(smallSize);
    std::vector<QStringList> captions;
    qsizetype lines = 0;
    for (const CaptionedFigure& figure : row)
        lines = std::max(lines,
                         captions.emplace_back(linesOf(figure.caption, font, width - 2 * blockGap)).size());
    const double top = take(height + lines * lineHeightOf(font) + 2.5 * blockGap) + blockGap;
    for (int index = 0; index < sizeOf(row); ++index) {
        painter_.save();
        row[index].paint(painter_, {left + index * width, top, width, height});
        painter_.restore();
        painter_.setFont(font);
        painter_.setPen(theme_.ink);
        QPointF baseline(left + index * width + (index > 0 ? blockGap : 0), top + height);
        for (const QString& line : captions[index])
            painter_.drawText(baseline += {0, lineHeightOf(font)}, line);
    }
}

void PdfPages::turnPage() {
    numberPage();
    writer_.newPage();
    ++page_;
    y_ = 0;
}

QByteArray PdfPages::finish() {
    if (page_ > 1)
        numberPage();
    painter_.end();
    return buffer_.data();
}

double PdfPages::take(double height) {
    if (y_ + height > height_ && y_ > 0)
        turnPage();
    return std::exchange(y_, y_ + height);
}

QFont PdfPages::fontOf(int size, QFont::Weight weight) const {
    QFont font = theme_.font;
    font.setPixelSize(size);
    font.setWeight(weight);
    return font;
}

void PdfPages::write(const QString& text, const QFont& font, double indent) {
    painter_.setFont(font);
    painter_.setPen(theme_.ink);
    for (const QString& line : linesOf(text, font, pageWidth - indent))
        painter_.drawText(QPointF(indent, take(lineHeightOf(font)) + font.pixelSize()), line);
    y_ += 0.5 * font.pixelSize();
}

void PdfPages::numberPage() {
    if (numbering_ == Numbering::None)
        return;
    painter_.save();
    painter_.setFont(fontOf(smallSize));
    painter_.setPen(theme_.muted);
    painter_.drawText(QRectF(0, height_, pageWidth, footerHeight), Qt::AlignHCenter | Qt::AlignBottom,
                      QString::number(page_));
    painter_.restore();
}

} // namespace aitken
