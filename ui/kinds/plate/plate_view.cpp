#include "core/io/report/problem_text.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/problem/plate/shape_geometry.h"
#include "ui/export/export_job.h"
#include "ui/export/problem_sheet.h"
#include "ui/kinds/kind_view.h"
#include "ui/views/painters/plate_text.h"
#include "ui/views/painters/working.h"

namespace aitken {
namespace {

constexpr int mostListedPoints = 12;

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

ProblemSheet plateSheet(const Scene& scene) {
    const Study& study = scene.study;
    const Plate& plate = *study.problem.plate();
    const QuantityInfo& info = infoOf(plate.quantity);
    ProblemSheet sheet{
        ExportText::tr(
            "A plate of %1 × %2 has the conductivity k = %3. On %4 × %5 nodes with the %6 stencil, it has %7 "
            "unknowns.")
            .arg(lengthText(plate.width), PlateText::withUnit(lengthText(plate.height), info.lengthUnit),
                 PlateText::withUnit(displayNumber(plate.conductivity, givenDigits), info.conductivity.unit),
                 QString::number(plate.columns), QString::number(plate.rows()), labelOf(plate.stencil),
                 displayCount(scene.run->iteration().size()))};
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
        if (const QStringList nodes = writtenOut(study.problem).lines.filter("\t"); !nodes.isEmpty()) {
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

} // namespace

extern const KindView plateKindView{.topic = Label::tr("Plates"),
                                    .hint = Label(),
                                    .residualTitle = Label::tr("Residual ‖b − Ax‖"),
                                    .absenceOfError = absenceOfLinearSolution,
                                    .symbolOfRatio = nullptr,
                                    .addToPlane = nullptr,
                                    .working = workingOfUpdate,
                                    .sheet = plateSheet,
                                    .answerTitle = Label::tr("Answer")};

} // namespace aitken
