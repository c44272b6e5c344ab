#include "ui/export/problem_sheet.h"

#include "core/io/report/problem_text.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/problem/plate/shape_geometry.h"
#include "ui/export/export_job.h"
#include "ui/views/painters/plate_text.h"
#include "ui/views/view.h"

#include <QRegularExpression>

namespace aitken {
namespace {

constexpr int mostWrittenEquations = 24;
constexpr int mostListedPoints = 12;
constexpr int mostListedValues = 24;
constexpr int givenDigits = 15; ///< so that a number reads as it was typed

WrittenTerm termOf(const Problem& problem, Cell cell, double value) {
    WrittenTerm term{value < 0 ? "−" : "+", displayNumber(std::abs(value), givenDigits)};
    static const QRegularExpression fraction(R"(^\s*[-+−]?\s*([0-9.]+)\s*/\s*([0-9.]+)\s*$)");
    if (const auto typed = problem.typed.find(cell); typed != problem.typed.end()) {
        if (const QRegularExpressionMatch match = fraction.match(fromUtf8(typed->second)); match.hasMatch()) {
            term.number = match.captured(1);
            term.denominator = match.captured(2);
        }
    }
    if (cell.column == problem.system()->size())
        return term;
    static const QRegularExpression numbered(R"(^(\p{L}+)_?([0-9]+)$)");
    term.name = fromUtf8(problem.system()->nameOf(cell.column));
    if (const QRegularExpressionMatch match = numbered.match(term.name); match.hasMatch()) {
        term.name = match.captured(1);
        term.subscript = match.captured(2);
    }
    if (term.number == u"1" && term.denominator.isEmpty())
        term.number.clear();
    return term;
}

QString lengthText(double length) {
    return displayNumber(length, 5);
}

QString pointText(Point point) {
    return QStringLiteral("(%1,\u00a0%2)").arg(lengthText(point.x), lengthText(point.y));
}

QString placeOfShape(const Shape& shape) {
    const Box box = bounds(shape);
    const QString size = lengthText(box.x.length()) + "\u00a0×\u00a0" + lengthText(box.y.length());
    const QString from = pointText({box.x.lower, box.y.lower});
    const QString to = pointText({box.x.upper, box.y.upper});
    const QString centre = pointText({(box.x.lower + box.x.upper) / 2, (box.y.lower + box.y.upper) / 2});
    QStringList points;
    for (const Point& point : shape.points)
        points += pointText(point);
    const bool isListed = points.size() <= mostListedPoints;
    const QString width = lengthText(2 * shape.radius);
    switch (shape.figure) {
    case Figure::Rectangle:
        return ExportText::tr("%1, from %2 to %3", "a rectangle's size and corners").arg(size, from, to);
    case Figure::Ellipse:
        return ExportText::tr("%1, centred on %2").arg(size, centre);
    case Figure::Polygon:
        return isListed ? ExportText::tr("corners at %1").arg(points.join(", "))
                        : ExportText::tr("%1 corners, between %2 and %3")
                              .arg(displayCount(points.size()), from, to);
    case Figure::Stroke:
        break;
    }
    return isListed ? ExportText::tr("%1 wide, through %2").arg(width, points.join(", "))
                    : ExportText::tr("%1 wide, drawn freehand between %2 and %3").arg(width, from, to);
}

QString boundaryText(const Boundary& boundary, Quantity quantity) {
    if (boundary.kind != BoundaryKind::Convective)
        return PlateText::of(boundary, quantity);
    const QuantityInfo& info = infoOf(quantity);
    return ExportText::tr("%1, with a coefficient of %2 and surroundings at %3")
        .arg(PlateText::name(boundary.kind, quantity),
             PlateText::withUnit(displayNumber(boundary.transfer, givenDigits), info.transfer.unit),
             PlateText::withUnit(displayNumber(boundary.ambient, givenDigits), info.value.unit));
}

QString paintText(const Paint& paint, Quantity quantity) {
    if (const auto* cutOut = std::get_if<CutOutPaint>(&paint))
        return ExportText::tr("Cut out, with this rim: %1").arg(boundaryText(cutOut->rim, quantity));
    if (const auto* material = std::get_if<MaterialPaint>(&paint)) {
        const QString value = "k = " + PlateText::withUnit(displayNumber(material->conductivity),
                                                           infoOf(quantity).conductivity.unit);
        const QString name = PlateText::material(material->conductivity, quantity);
        return name == value ? value : name + ", " + value;
    }
    return std::holds_alternative<ErasePaint>(paint) ? ExportText::tr("The bare plate again")
                                                     : PlateText::of(paint, quantity);
}

/// Lines with tabs between their cells.
Table gridOf(const QStringList& lines) {
    Table table;
    for (const QString& line : lines) {
        const QStringList cells = line.split(u'\t');
        table.rows.emplace_back(cells.begin(), cells.end());
    }
    return table;
}

void addMeasures(const Study& study, ProblemSheet& sheet) {
    QStringList probes;
    for (const Point& probe : study.probes)
        probes += ExportText::tr("P%1 at %2").arg(QString::number(probes.size() + 1), pointText(probe));
    if (!probes.isEmpty())
        sheet.remarks +=
            ExportText::tr("Each probe reads the node that is nearest to it: %1.").arg(probes.join(", "));
    if (study.profile)
        sheet.remarks += ExportText::tr("The profile runs from A at %1 to B at %2.")
                             .arg(pointText(study.profile->from), pointText(study.profile->to));
}

ProblemSheet plateSheet(const Study& study, const Plate& plate, int unknowns) {
    const QuantityInfo& info = infoOf(plate.quantity);
    ProblemSheet sheet{
        ExportText::tr(
            "A plate of %1 × %2 has the conductivity k = %3. On %4 × %5 nodes with the %6 stencil, it has %7 "
            "unknowns.")
            .arg(lengthText(plate.width), PlateText::withUnit(lengthText(plate.height), info.lengthUnit),
                 PlateText::withUnit(displayNumber(plate.conductivity, givenDigits), info.conductivity.unit),
                 QString::number(plate.columns), QString::number(plate.rows()), labelOf(plate.stencil),
                 displayCount(unknowns))};
    if (!plate.source.isBlank())
        sheet.remarks += ExportText::tr("All over the plate there is a source of %1.")
                             .arg(PlateText::withUnit(fromUtf8(plate.source.text), info.source.unit));
    if (!plate.exact.isBlank())
        sheet.remarks += ExportText::tr("The exact solution is given as %1.").arg(fromUtf8(plate.exact.text));

    Table& edges = sheet.tables.emplace_back(Table{{ExportText::tr("Edge"), ExportText::tr("Condition")}});
    for (const auto& side : choices<Side>())
        edges.rows.push_back({labelOf(side.value), boundaryText(plate.edge(side.value), plate.quantity)});
    if (plate.table) {
        sheet.remarks +=
            ExportText::tr("Some nodes are given one by one, and these take precedence over the edges.");
        if (const QStringList nodes = writtenOut(study.problem).lines; !nodes.isEmpty()) {
            sheet.tables.push_back(gridOf(nodes));
            sheet.remarks += ExportText::tr(
                "In the grid of nodes, a number is held, ? is unknown, and x is off the plate.");
        }
    }
    if (!plate.shapes.empty()) {
        Table& shapes = sheet.tables.emplace_back(
            Table{{ExportText::tr("No."), ExportText::tr("Shape"),
                   PlateText::titled(ExportText::tr("Size and place"), info.lengthUnit),
                   ExportText::tr("What it is")}});
        for (const Shape& shape : plate.shapes)
            shapes.rows.push_back({QString::number(shapes.rows.size() + 1), labelOf(shape.figure),
                                   placeOfShape(shape), paintText(shape.paint, plate.quantity)});
    }
    if (!plate.shapes.empty() || !study.probes.empty() || study.profile)
        sheet.remarks += ExportText::tr("Places are given as (x, y), from the bottom left corner.");
    if (plate.shapes.size() > 1)
        sheet.remarks += ExportText::tr("Each shape is painted over those before it.");
    addMeasures(study, sheet);
    return sheet;
}

QString startText(const Run& run) {
    const Start& start = run.setup.start;
    if (start.kind == StartKind::Constant)
        return ExportText::tr("Every unknown starts from %1.").arg(displayNumber(start.value, givenDigits));
    if (start.kind == StartKind::Noise)
        return ExportText::tr("The start is noise between −%1 and %1, with the seed %2.")
            .arg(displayNumber(std::abs(start.value)), QString::number(start.seed));
    QStringList values;
    for (int index = 0; index < std::min(sizeOf(start.values), mostListedValues); ++index)
        values += displayNumber(start.values[index], givenDigits);
    if (sizeOf(start.values) > mostListedValues)
        values += "…";
    return ExportText::tr("The start is (%1).").arg(values.join(", "));
}

QString stopText(const Run& run) {
    const Settings& settings = run.settings;
    if (settings.exactSweeps)
        return ExportText::tr("The run stops after %1.")
            .arg(Sentences::sweeps(settings, *settings.exactSweeps));
    const QString tolerance = displayNumber(settings.tolerance);
    const QString kind = subscriptOf(settings.vectorNorm);
    switch (settings.stopRule) {
    case StopRule::Residual:
        return (run.setup.source.sequence()
                    ? ExportText::tr("The run stops when the change is at most %1.")
                    : ExportText::tr("The run stops when the residual is at most %1."))
            .arg(residualLimitText(run));
    case StopRule::Change:
        return ExportText::tr("The run stops when the change ‖Δx‖%1 is at most %2.").arg(kind, tolerance);
    case StopRule::RelativeChange:
        return ExportText::tr("The run stops when ‖Δx‖%1 / ‖x‖%1 is at most %2.").arg(kind, tolerance);
    case StopRule::Percent:
        break;
    }
    return ExportText::tr("The run stops when no unknown changes by more than %1 percent.").arg(tolerance);
}

} // namespace

std::vector<WrittenEquation> equationsOf(const Problem& problem) {
    const LinearSystem& system = *problem.system();
    std::vector<WrittenEquation> equations(system.size(), WrittenEquation(system.size() + 1));
    for (int row = 0; row < system.size(); ++row) {
        WrittenEquation& terms = equations[row];
        for (int column = 0; column < system.size(); ++column)
            if (const double entry = system.a.at(row, column); entry != 0)
                terms[column] = termOf(problem, {row, column}, entry);
        if (std::ranges::all_of(terms, &WrittenTerm::isEmpty))
            terms[system.size() - 1].number = "0";
        terms.back() = termOf(problem, {row, system.size()}, system.b[row]);
        for (WrittenTerm* leading : {&*std::ranges::find_if_not(terms, &WrittenTerm::isEmpty), &terms.back()})
            leading->sign.remove(u'+');
    }
    return equations;
}

ProblemSheet problemSheetOf(const Scene& scene) {
    const Problem& problem = scene.study.problem;
    const int size = scene.run->iteration().size();
    if (const Plate* plate = problem.plate())
        return plateSheet(scene.study, *plate, size);
    if (problem.system() != nullptr && size > mostWrittenEquations)
        return {ExportText::tr("The system has %1 equations, which are too many to write out.")
                    .arg(displayCount(size))};
    if (problem.system() != nullptr)
        return {ExportText::tr("The system A x = b is:"), equationsOf(problem)};
    Problem withoutStart = problem; // which the settings give
    withoutStart.start = {};
    const ProblemText text = writtenOut(withoutStart);
    ProblemSheet sheet{
        problem.iteration() ? ExportText::tr("Each line gives the next value of an unknown, or a constant:")
        : problem.sequence()
            ? ExportText::tr("The sequence is:")
            : ExportText::tr("The eigenproblem A x = λ x has a matrix of %1 × %1.").arg(displayCount(size))};
    QStringList rows;
    for (const QString& line : text.lines)
        (line.contains(u'\t') ? rows : sheet.formulas) += line;
    if (!rows.isEmpty())
        sheet.tables.push_back(gridOf(rows));
    return sheet;
}

QString titleOf(const Scene& scene) {
    if (QString given = fromUtf8(scene.study.title).trimmed(); !given.isEmpty())
        return given;
    const QString method = Sentences::name(*scene.run);
    if (const Plate* plate = scene.study.problem.plate())
        return ExportText::tr("%1 on a plate of %2 × %3 nodes")
            .arg(method, QString::number(plate->columns), QString::number(plate->rows()));
    const LinearSystem* system = scene.study.problem.system();
    return system
               ? fromUtf8(
                     Message::tr("%1 on %n equation(s)", nullptr, system->size()).arg(method.toStdString()))
               : method;
}

QString settingsText(const Run& run) {
    Settings named = run.settings; // but for what the other sentences tell
    named.stopRule = Settings().stopRule;
    named.tolerance = Settings().tolerance;
    named.exactSweeps.reset();
    QStringList sentences{
        ExportText::tr("The method is %1.").arg(Sentences::fullName(named, run.setup.source))};
    if (!run.setup.source.sequence())
        sentences += startText(run);
    return (sentences << stopText(run)).join(u' ');
}

QString residualLimitText(const Run& run) {
    const double limit = run.settings.tolerance * run.residualScale;
    if (run.residualScale == 1)
        return displayNumber(limit);
    const bool isOfB = run.iteration().linear() != nullptr &&
                       std::ranges::any_of(run.model().system->b, [](double value) { return value != 0; });
    return QStringLiteral("%1 × %2 = %3")
        .arg(displayNumber(run.settings.tolerance),
             isOfB ? "‖b‖" + subscriptOf(run.settings.vectorNorm) : displayNumber(run.residualScale, 3),
             displayNumber(limit, 3))
        .replace(u' ', u'\u00a0');
}

} // namespace aitken
