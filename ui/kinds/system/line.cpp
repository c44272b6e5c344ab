#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/scene/picture.h"
#include "ui/kinds/kind_view.h"
#include "ui/views/view.h"

namespace aitken {
namespace {

// A system whose unknowns stand in a row: against their index, and as sine waves.

constexpr int mostStems = 130;

constexpr Prerequisite needsSystem{[](const Study& study) { return study.problem.system() != nullptr; },
                                   Label::tr("The view “%1” needs a system of equations.")};

/// Whether each unknown is tied only to its near neighbours.
bool isAlongLine(const Study& study) {
    constexpr int fewestUnknowns = 8;
    constexpr int farthest = 2;
    const LinearSystem* system = study.problem.system();
    if (system == nullptr || (!study.problem.rule && system->size() < fewestUnknowns))
        return false;
    for (int index = 0; index < system->a.stripeCount(); ++index)
        if (std::ranges::any_of(system->a.stripe(index).offsets,
                                [](int offset) { return std::abs(offset) > farthest; }))
            return false;
    return true;
}

/// Null until it has arrived.
const LinePicture* lineIn(const Scene& scene) {
    return scene.run && scene.picture && scene.picture->line.ends ? &scene.picture->line : nullptr;
}

Curve curveOf(const QString& name, Look look, Stroke stroke, const Vector& values) {
    Curve curve{name, look, stroke};
    curve.points.reserve(values.size());
    for (const double value : values)
        curve.points.emplace_back(sizeOf(curve.points) + 1, value);
    return curve;
}

/// Holds zero and the values, with a margin.
Interval rangeOf(std::initializer_list<const Vector*> lists) {
    Interval range;
    for (const Vector* values : lists)
        for (const double value : *values)
            range = {std::fmin(range.lower, value), std::fmax(range.upper, value)};
    const double margin = range.length() > 0 ? 0.08 * range.length() : 1;
    return {range.lower - margin, range.upper + margin};
}

Axis indexAxis(const QString& title, int count, const Picture& picture) {
    return {title, Scale::Whole, Interval{0, count + 1.0},
            ViewText::tr("at sweep %1").arg(displayCount(*picture.sweep))};
}

Plot linePlot(const Scene& scene) {
    const LinePicture* line = lineIn(scene);
    if (line == nullptr)
        return Plot::saying(absenceOfRun(scene));
    const auto& [start, solution, waves] = *line->ends;
    Vector firstError(solution.size());
    std::transform(solution.begin(), solution.end(), start.begin(), firstError.begin(),
                   [](double exact, double value) { return value - exact; });
    const Stroke stroke = start.size() <= 20 ? Stroke::Line : Stroke::Bare;
    Plot plot{.title = Sentences::name(*scene.run),
              .x = indexAxis(ViewText::tr("Unknown"), sizeOf(start), *scene.picture),
              .y = {ViewText::tr("Value"), Scale::Linear,
                    rangeOf({&start, &solution, &firstError, solution.empty() ? &line->iterate : &start})}};
    if (!solution.empty())
        plot.curves = {curveOf(ViewText::tr("solution"), {8}, Stroke::Thin, solution),
                       curveOf(ViewText::tr("error"), {2}, stroke, line->error)};
    plot.curves.push_back(curveOf(ViewText::tr("iterate"), {1}, stroke, line->iterate));
    return plot;
}

/// Rows are counted from 1 in the first column. A list that is empty leaves its column so.
ViewTable tableOf(QStringList header, std::shared_ptr<const Picture> picture,
                  std::vector<const Vector*> lists) {
    const int columns = sizeOf(header);
    const int rows = sizeOf(*lists.front());
    return {
        std::move(header), rows, columns,
        [picture = std::move(picture), lists = std::move(lists)](int row, int column) -> TableCell {
            return column == 0 ? row + 1 : lists[column - 1]->empty() ? noValue : (*lists[column - 1])[row];
        }};
}

ViewTable lineTable(const Scene& scene) {
    const LinePicture* line = lineIn(scene);
    return line ? tableOf({ViewText::tr("index"), ViewText::tr("iterate"), ViewText::tr("solution"),
                           ViewText::tr("error")},
                          scene.picture, {&line->iterate, &line->ends->solution, &line->error})
                : ViewTable();
}

Plot wavesPlot(const Scene& scene) {
    const LinePicture* line = lineIn(scene);
    if (line != nullptr && line->error.empty())
        return Plot::saying(fromUtf8(absenceOfLinearSolution.text()));
    if (line == nullptr || line->waves.empty())
        return Plot::saying(absenceOfRun(scene));
    const auto sizesOf = [](Vector values) {
        std::ranges::transform(values, values.begin(), [](double value) { return std::abs(value); });
        return values;
    };
    const Vector start = sizesOf(line->ends->startWaves);
    const int count = sizeOf(start);
    Plot plot{.title = Sentences::name(*scene.run),
              .x = indexAxis(ViewText::tr("Wavenumber k"), count, *scene.picture),
              .y = {ViewText::tr("Size in the error"), Scale::Linear, rangeOf({&start})},
              .curves = {curveOf(ViewText::tr("start"), {8},
                                 count <= mostStems ? Stroke::Markers : Stroke::Thin, start),
                         curveOf(ViewText::tr("now"), {2}, Stroke::Bare, sizesOf(line->waves))},
              .guides = {{Qt::Vertical, (count + 1) / 2.0, ViewText::tr("short waves begin")}}};
    if (count <= mostStems) {
        std::vector<QPointF> stems;
        for (const QPointF& top : plot.curves[1].points)
            stems.insert(stems.end(), {{top.x(), 0}, top, {top.x(), 0}});
        plot.curves[1].points = std::move(stems);
        std::erase_if(plot.curves[0].points,
                      [&](const QPointF& top) { return top.y() < 1e-9 * plot.y.range->upper; });
    }
    return plot;
}

ViewTable wavesTable(const Scene& scene) {
    const LinePicture* line = lineIn(scene);
    return line ? tableOf({ViewText::tr("wavenumber"), ViewText::tr("start"), ViewText::tr("now")},
                          scene.picture, {&line->ends->startWaves, &line->waves})
                : ViewTable();
}

} // namespace

extern const View lineView{
    .name = "line",
    .label = QT_TRANSLATE_NOOP("Views", "Line"),
    .pane = Pane::Progress,
    .needs = {Need::Line},
    .prerequisite = needsSystem,
    .hasTab = isAlongLine,
    .leads = [](const Study& study) { return study.problem.rule && isAlongLine(study); },
    .table = lineTable,
    .plot = linePlot};

extern const View wavesView{.name = "waves",
                            .label = QT_TRANSLATE_NOOP("Views", "Waves"),
                            .pane = Pane::Explanation,
                            .needs = {Need::Line, Need::Waves},
                            .prerequisite = needsSystem,
                            .hasTab = isAlongLine,
                            .table = wavesTable,
                            .plot = wavesPlot};

} // namespace aitken
