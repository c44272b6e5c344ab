#include "core/kinds/plate/plate_json.h"
#include "core/base/number_text.h"
#include "core/io/reading/text/text.h"
#include "core/problem/formula/number_spelling.h"

namespace aitken {
namespace {

/// A plain number needs no quotes.
std::string formulaToJson(const FormulaText& formula) {
    const auto number = parsePlainNumber(formula.text);
    return number && exactText(*number) == formula.text ? json::number(*number) : json::text(formula.text);
}

void readFormula(JsonReader& reader, const char* key, FormulaText& formula) {
    if (const auto value = reader.optional(key))
        formula = value->raw().isDouble() ? exactText(value->number()) : value->text();
}

std::string boundaryToJson(const Boundary& boundary) {
    // A field that the kind does not use is kept if it was changed, so that switching back finds it.
    const Boundary usual;
    json::Object object;
    const auto add = [&](BoundaryKind user, const char* key, const std::string& value,
                         const std::string& usualValue) {
        object.addUnless(boundary.kind == user ? "" : usualValue, key, value);
    };
    object.add("kind", json::choice(boundary.kind));
    add(BoundaryKind::Held, "temperature", json::text(boundary.temperature.text),
        json::text(usual.temperature.text));
    add(BoundaryKind::Flux, "flux", formulaToJson(boundary.flux), formulaToJson(usual.flux));
    add(BoundaryKind::Convective, "transfer", json::number(boundary.transfer), json::number(usual.transfer));
    add(BoundaryKind::Convective, "ambient", json::number(boundary.ambient), json::number(usual.ambient));
    return object.onOneLine();
}

Boundary boundaryFromJson(const JsonValue& value) {
    JsonReader reader(value);
    Boundary boundary{.kind = reader.required("kind").choice<BoundaryKind>()};
    readFormula(reader, "temperature", boundary.temperature);
    readFormula(reader, "flux", boundary.flux);
    reader.read("transfer", boundary.transfer);
    reader.read("ambient", boundary.ambient);
    reader.finish();
    return boundary;
}

struct PaintWriter {
    json::Object& shape;

    void name(const char* paint) const { shape.add("paint", json::text(paint)); }
    void operator()(const HeldPaint& paint) const {
        name("held");
        shape.add("temperature", formulaToJson(paint.temperature));
    }
    void operator()(const CutOutPaint& paint) const {
        name("cut-out");
        shape.add("rim", boundaryToJson(paint.rim));
    }
    void operator()(const MaterialPaint& paint) const {
        name("material");
        shape.add("conductivity", json::number(paint.conductivity));
    }
    void operator()(const SourcePaint& paint) const {
        name("source");
        shape.add("power", formulaToJson(paint.power));
    }
    void operator()(const ErasePaint&) const { name("erase"); }
};

template <class Kind>
Kind paintWith(JsonReader& shape, const char* key, FormulaText Kind::*field) {
    Kind paint;
    readFormula(shape, key, paint.*field);
    return paint;
}

Paint paintFromJson(JsonReader& shape) {
    const JsonValue value = shape.required("paint");
    const std::string name = value.text();
    if (name == "held")
        return paintWith(shape, "temperature", &HeldPaint::temperature);
    if (name == "material") {
        MaterialPaint material;
        shape.read("conductivity", material.conductivity);
        return material;
    }
    if (name == "source")
        return paintWith(shape, "power", &SourcePaint::power);
    if (name == "cut-out") {
        const auto rim = shape.optional("rim");
        return CutOutPaint{rim ? boundaryFromJson(*rim) : Boundary{}};
    }
    if (name != "erase")
        value.expectedOneOf("held, cut-out, material, source, erase");
    return ErasePaint{};
}

std::string shapeToJson(const Shape& shape) {
    json::Object object;
    object.add("figure", json::choice(shape.figure));
    std::visit(PaintWriter{object}, shape.paint);
    object.addUnless("0", "radius", json::number(shape.radius));
    return object.add("points", pointsToJson(shape.points)).onOneLine();
}

Shape shapeFromJson(const JsonValue& value) {
    JsonReader reader(value);
    Shape shape{.figure = reader.required("figure").choice<Figure>(), .paint = paintFromJson(reader)};
    reader.read("radius", shape.radius);
    for (const JsonValue& point : reader.required("points").items())
        shape.points.push_back(pointFromJson(point));
    reader.finish();
    return shape;
}

/// One string a row, top row first, spelt as in a plate grid.
std::string nodesToJson(const NodeTable& table) {
    json::Items rows;
    for (int row = table.rows - 1; row >= 0; --row) {
        std::string line;
        for (int node = row * table.columns; node < (row + 1) * table.columns; ++node) {
            line += line.empty() ? "" : " ";
            if (table.kinds[node] == NodeKind::Held)
                line += exactText(table.temperatures[node]);
            else
                line += table.kinds[node] == NodeKind::Unknown ? '?' : 'x';
        }
        rows.push_back(json::text(line));
    }
    return json::listOnLines(rows);
}

/// Returns the number of nodes in the row.
int appendNodeRow(NodeTable& table, const JsonValue& row) {
    const std::string line = row.text();
    std::string_view rest = line;
    int count = 0;
    for (std::string_view word = takeWord(rest); !word.empty(); word = takeWord(rest)) {
        const auto held = parsePlainNumber(word);
        if (!held && word != "?" && word != "x")
            row.fail(Message::tr("In the document, %1 holds %2, but a node is a temperature, ? or x."),
                     cited(word));
        if (++count > maxPlateNodes)
            row.fail(Message::tr("In the document, %1 has more than the limit of %n node(s).", nullptr,
                                 maxPlateNodes));
        const NodeKind unheld = word == "?" ? NodeKind::Unknown : NodeKind::Outside;
        table.kinds.push_back(held ? NodeKind::Held : unheld);
        table.temperatures.push_back(held.value_or(0));
    }
    return count;
}

NodeTable nodesFromJson(const JsonValue& value) {
    const qsizetype rows = value.array().size();
    if (rows < 2 || rows > maxPlateNodes)
        value.expected(Message::tr("It must be a list of 2 to %n row(s).", nullptr, maxPlateNodes));
    NodeTable table{.rows = static_cast<int>(rows)};
    for (qsizetype row = rows - 1; row >= 0; --row) {
        const int count = appendNodeRow(table, value.item(row));
        if (count < 2 || (table.columns > 0 && count != table.columns))
            value.item(row).fail(
                Message::tr("In the document, %1 has %n node(s), but all rows need the same, 2 or more.",
                            nullptr, count));
        table.columns = count;
    }
    return table;
}

} // namespace

std::string plateToJson(const Plate& plate) {
    json::Object edges;
    for (const auto& side : choices<Side>())
        edges.add(side.name.data(), boundaryToJson(plate.edge(side.value)));
    json::Items shapes;
    for (const Shape& shape : plate.shapes)
        shapes.push_back(shapeToJson(shape));

    json::Object object;
    object.addUnless(json::choice(Quantity::Heat), "quantity", json::choice(plate.quantity))
        .add("width", json::number(plate.width))
        .add("height", json::number(plate.height))
        .add("columns", std::to_string(plate.columns))
        .addUnless("0", "rows", std::to_string(plate.givenRows.value_or(0)))
        .add("stencil", json::choice(plate.stencil))
        .add("conductivity", json::number(plate.conductivity))
        .addUnless(json::text(""), "source", formulaToJson(plate.source))
        .addUnless(json::text(""), "exact", formulaToJson(plate.exact))
        .addUnless(json::text(""), "constants", json::text(plate.constants))
        .add("edges", edges.onLines());
    if (plate.table)
        object.add("nodes", nodesToJson(*plate.table));
    return object.addUnless("[]", "shapes", json::listOnLines(shapes)).onLines();
}

Plate plateFromJson(const JsonValue& value) {
    JsonReader reader(value);
    Plate plate;
    reader.read("width", plate.width);
    reader.read("height", plate.height);
    reader.read("columns", plate.columns, 2, maxPlateNodes);
    if (const auto rows = reader.optional("rows"))
        plate.givenRows = static_cast<int>(rows->integer(2, maxPlateNodes));
    reader.readChoice("quantity", plate.quantity);
    readFormula(reader, "source", plate.source);
    readFormula(reader, "exact", plate.exact);
    reader.read("constants", plate.constants);
    reader.readChoice("stencil", plate.stencil);
    reader.read("conductivity", plate.conductivity);
    if (const auto given = reader.optional("edges")) {
        JsonReader edges(*given);
        for (const auto& side : choices<Side>())
            if (const auto edge = edges.optional(side.name.data()))
                plate.edge(side.value) = boundaryFromJson(*edge);
        edges.finish();
    }
    if (const auto nodes = reader.optional("nodes"))
        plate.table = std::make_shared<const NodeTable>(nodesFromJson(*nodes));
    for (const JsonValue& shape : reader.list("shapes"))
        plate.shapes.push_back(shapeFromJson(shape));
    reader.finish();
    validate(plate);
    return plate;
}

} // namespace aitken
