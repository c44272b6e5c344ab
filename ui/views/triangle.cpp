#include "core/base/number_text.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/io/writing/numerals.h"
#include "ui/charts/labels.h"
#include "ui/views/run_tables.h"

#include <QPainter>

// The ladder as the books print it: each entry stands in the row of the last term that it needs.

namespace aitken {
namespace {

constexpr int mostTriangleDigits = 12;

/// How many leading characters of a number's text are also those of the limit's, up to the last such digit.
qsizetype rightCharacters(const QString& text, const QString& limit) {
    if (text.contains(u'×') || text.contains(u'/') || text.indexOf(u'.') != limit.indexOf(u'.'))
        return 0;
    qsizetype right = std::ranges::mismatch(text, limit).in1 - text.begin();
    while (right > 0 && !text[right - 1].isDigit())
        --right;
    return right;
}

QString entryText(const TableCell& cell, int digits) {
    const double value = *numberIn(cell);
    if (!std::holds_alternative<double>(cell) || !Interval{1e-3, 1e6}.contains(std::abs(value)))
        return displayCell(cell, digits - 4);
    const int whole = std::max(static_cast<int>(std::floor(std::log10(std::abs(value)))) + 1, 1);
    return fromUtf8(fixedText(value, std::max(digits - whole, 0))).replace(u'-', u'−');
}

double limitOf(const Run& run) {
    const Reference* reference = run.iteration().reference({});
    return reference && !reference->x.empty() ? reference->x[0] : noValue;
}

ViewTable triangleTable(const Scene& scene) {
    if (!scene.run || scene.run->iteration().size() != 1)
        return {};
    const Run& run = *scene.run;
    const bool isIndexed = run.kind().termsAreGiven;
    ViewTable table{.header = {isIndexed ? QStringLiteral("n") : ViewText::tr("sweep")},
                    .rowCount = run.sweeps() + 1,
                    .columnCount = run.history.orderCount() + 1};
    for (int order = 0; order < run.history.orderCount(); ++order)
        table.header += Sentences::orderName(run.settings, order);
    table.cell = [values = TabledValues(scene),
                  first = isIndexed ? run.iteration().firstIndex() : 0](int sweep, int column) -> TableCell {
        if (column == 0)
            return 1.0 * first + sweep;
        return values.run().history.isFresh(sweep, column - 1) ? values.at(sweep, column - 1, 0) : noValue;
    };
    table.knownAt = [](int sweep, int) { return sweep; };
    table.digits = mostTriangleDigits;
    table.rightDigits = [cell = table.cell, limit = limitOf(run)](int sweep, int column,
                                                                  int digits) -> std::array<QString, 2> {
        if (column == 0)
            return {{{}, displayCell(cell(sweep, 0), 10)}};
        const QString text = entryText(cell(sweep, column), digits);
        const qsizetype right =
            std::isnan(limit)
                ? 0
                : rightCharacters(text, limit == 0 ? "0." + QString(digits, u'0') : entryText(limit, digits));
        return {text.left(right), text.mid(right)};
    };
    return table;
}

void paintTriangle(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) {
    const ViewTable table = triangleTable(scene);
    if (table.rowCount == 0)
        return paintMessage(painter, bounds, absenceOfRun(scene), theme);
    const double limit = limitOf(*scene.run);
    const QFontMetricsF metrics(theme.boldFont());
    const double digit = metrics.horizontalAdvance(u'0');
    const double line = 1.3 * metrics.height();
    const int orders = table.columnCount - 1;
    // Digits are given up first, and then the size of the type.
    const int digits =
        std::clamp(static_cast<int>((bounds.width() / digit / 0.9 - 7) / orders) - 3, 8, mostTriangleDigits);
    double pitch = (digits + 3) * digit;
    for (int column = 1; column <= orders; ++column)
        pitch = std::max(
            pitch,
            metrics.horizontalAdvance(entryText(table.cell(table.rowCount - 1, column), digits)) + 2 * digit);
    const double width = 7 * digit + orders * pitch;
    const double fit =
        std::min(bounds.width() / width, std::clamp(bounds.height() / line / (table.rowCount + 3), 1.0, 1.5));
    const int room = std::max(static_cast<int>(bounds.height() / fit / line) - 3, 3);
    const int rows = std::min(scene.sweep + 1, room);

    painter.save();
    painter.translate(bounds.center().x() - fit * width / 2, bounds.top());
    painter.scale(fit, fit);
    const auto write = [&](double x, double row, const QString& text, const QColor& colour, bool isBold) {
        painter.setFont(isBold ? theme.boldFont() : theme.font);
        painter.setPen(colour);
        painter.drawText(QPointF(x, (row + 1) * line), text);
        return x + QFontMetricsF(painter.font()).horizontalAdvance(text);
    };
    for (int column = 0; column <= orders; ++column)
        write(column == 0 ? digit : 7 * digit + (column - 1) * pitch, 0, table.header[column],
              Look{std::max(column - 1, 0)}.colour(theme), true);
    painter.setPen(theme.grid);
    painter.drawLine(QLineF(0, 1.3 * line, width, 1.3 * line));
    for (int row = 0; row < rows; ++row) {
        // The first rows show the triangle's shape, and the last its best entries.
        const int fromEnd = rows - 1 - row;
        const int sweep = fromEnd < room / 3 ? scene.sweep - fromEnd : row;
        const bool isGap = scene.sweep >= rows && fromEnd == room / 3;
        write(digit, row + 1.1, isGap ? "⋮" : displayCell(table.cell(sweep, 0), 10), theme.muted, false);
        for (int column = 1; !isGap && column <= orders; ++column) {
            const auto [right, rest] = table.rightDigits(sweep, column, digits);
            const double x =
                write(7 * digit + (column - 1) * pitch, row + 1.1, right, Look{3}.colour(theme), true);
            write(x, row + 1.1, rest, std::isnan(limit) ? theme.ink : theme.muted, false);
        }
    }
    if (!std::isnan(limit))
        write(digit, std::min(table.rowCount, room) + 1.4,
              ViewText::tr("Bold digits are right, against %1.").arg(displayNumber(limit, digits)),
              Look{3}.colour(theme), false);
    painter.restore();
}

} // namespace

extern const View triangleView{
    .name = "triangle",
    .label = QT_TRANSLATE_NOOP("Views", "Triangle"),
    .prerequisite = {[](const Study& study) {
                         return kindOf(study.problem).termsAreGiven || hasOneFormula(study.problem);
                     },
                     Label::tr("The view “%1” needs a sequence, or an iteration of one unknown.")},
    .sharedTab = tableTab,
    .leads = [](const Study& study) -> bool { return kindOf(study.problem).termsAreGiven; },
    .table = triangleTable,
    .paint = paintTriangle,
    .makeControls = makeFormatBox};

} // namespace aitken
