#include "core/io/report/problem_text.h"
#include "ui/views/view.h"

#include <QPainter>

// A problem that is typed, it stands.

namespace aitken {
namespace {

QStringList linesOf(const Problem& problem) {
    return problem.rule ? QString::fromStdString(definitionsOf(problem)).split(u'\n')
                        : writtenOut(problem).lines;
}

ViewTable formulasTable(const Scene& scene) {
    Table table{{ViewText::tr("line")}};
    for (const QString& line : linesOf(scene.study.problem))
        table.rows.push_back({line});
    return ViewTable::of(std::move(table));
}

void paintFormulas(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) {
    const QString text = linesOf(scene.study.problem).join(u'\n');
    const QSizeF size = QFontMetricsF(theme.font).size(0, text) + QSizeF(24, 24) * theme.scale();
    const double fit = std::min({bounds.width() / size.width(), bounds.height() / size.height(), 2.0});
    painter.save();
    painter.translate(bounds.center());
    painter.scale(fit, fit);
    painter.setFont(theme.font);
    painter.setPen(theme.ink);
    painter.drawText(QRectF(QPointF(12 * theme.scale() - size.width() / 2, -size.height() / 2), size),
                     Qt::AlignVCenter | Qt::TextDontClip, text);
    painter.restore();
}

} // namespace

extern const View formulasView{
    .name = "formulas",
    .label = QT_TRANSLATE_NOOP("Views", "Formulas"),
    .pane = Pane::Problem,
    .prerequisite = {[](const Study& study) { return typedTextOf(study.problem) != nullptr; },
                     Label::tr(
                         "The view “%1” needs a problem that is typed, such as an iteration or a rule.")},
    .leads = [](const Study& study) { return study.problem.rule != nullptr; },
    .table = formulasTable,
    .paint = paintFormulas};

} // namespace aitken
