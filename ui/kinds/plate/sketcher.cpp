#include "ui/kinds/plate/sketcher.h"

#include "core/base/input_error.h"
#include "core/io/document/document_format.h"
#include "core/problem/formula/number_spelling.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace aitken {
namespace {

constexpr int maxProbes = 8;
/// A document whose plate has the one shape.
constexpr const char* shapeType = "application/x-aitken-lab-shape";

/// The largest of 1, 2.5 or 5 times a power of ten that is at most this.
double roundLength(double most) {
    const double power = std::pow(10, std::floor(std::log10(most) + 1e-9));
    return power * (most >= 4.999 * power ? 5 : most >= 2.499 * power ? 2.5 : 1);
}

/// Without the dust of binary arithmetic, so that the document says 0.3.
double withoutDust(double length, double grain) {
    return std::abs(length) < 1e-9 * grain ? 0 : parseDecimal(roundedText(length, 12)).value_or(length);
}

} // namespace

Sketcher::Sketcher(Workbench& workbench, QObject* parent)
    : QObject(parent), workbench_(workbench), document_(workbench.document()) {
    const auto startAfresh = [this] {
        tool_ = Tool::Select; // so that a stray click paints nothing
        selected_.reset();
        corners_.clear();
        if (const Plate* opened = document_.study().problem.plate())
            pen_.width = std::max(opened->width, opened->height) / 20;
    };
    startAfresh();
    connect(&document_, &Document::replaced, this, startAfresh);
    connect(&document_, &Document::changed, this, &Sketcher::followDocument);
}

void Sketcher::followDocument() {
    const Plate* now = document_.study().problem.plate();
    if (selected_ && (!now || *selected_ >= sizeOf(now->shapes)))
        selected_.reset();
    if (!now)
        corners_.clear();
    if (!now || !document_.inGesture())
        grip_ = Grip::Nothing;
    emit changed();
}

const Plate& Sketcher::plate() const {
    return *document_.study().problem.plate();
}

void Sketcher::setTool(Tool tool) {
    release();
    finish();
    tool_ = tool;
    selected_.reset();
    workbench_.light(std::nullopt);
    emit changed();
}

const Shape* Sketcher::selected() const {
    return selected_ ? &plate().shapes[*selected_] : nullptr;
}

std::span<const Point> Sketcher::handles() const {
    const Shape* shape = selected();
    const bool hasHandles = shape != nullptr && tool_ == Tool::Select &&
                            (shape->figure != Figure::Stroke || shape->points.size() == 2);
    return hasHandles ? shape->points : std::span<const Point>();
}

Pen Sketcher::pen() const {
    const Shape* shape = selected();
    return shape ? Pen{shape->paint, shape->figure == Figure::Stroke ? 2 * shape->radius : pen_.width} : pen_;
}

void Sketcher::setPen(const Pen& pen) {
    if (!selected() || tool_ != Tool::Select)
        pen_ = pen;
    if (selected()) {
        Shape shape = *selected();
        shape.paint = pen.paint;
        shape.radius = shape.figure == Figure::Stroke ? pen.width / 2 : 0;
        putShape(tr("change of a shape"), *selected_, shape);
    }
    emit changed();
}

void Sketcher::setScale(double pixelsPerCm) {
    grain_ = roundLength(11 / pixelsPerCm);
}

Point Sketcher::snapped(Point point) const {
    return {withoutDust(std::round(point.x / grain_) * grain_, grain_),
            withoutDust(std::round(point.y / grain_) * grain_, grain_)};
}

Point Sketcher::nearestNode(Point point) const {
    const Point spacing = plate().spacing();
    return {std::round(point.x / spacing.x) * spacing.x, std::round(point.y / spacing.y) * spacing.y};
}

Shape Sketcher::newShape(Point point) const {
    if (tool_ == Tool::Brush || tool_ == Tool::Eraser)
        return {Figure::Stroke, {point}, pen_.width / 2, tool_ == Tool::Eraser ? ErasePaint() : pen_.paint};
    if (tool_ == Tool::Line)
        return {Figure::Stroke, {snapped(point), snapped(point)}, pen_.width / 2, pen_.paint};
    return {tool_ == Tool::Ellipse ? Figure::Ellipse : Figure::Rectangle,
            {snapped(point), snapped(point)},
            0,
            pen_.paint};
}

std::optional<Shape> Sketcher::preview(Point point) const {
    if (tool_ == Tool::Select || tool_ == Tool::Probe || tool_ == Tool::Profile)
        return std::nullopt;
    if (tool_ == Tool::Polygon) {
        Shape polygon{Figure::Polygon, corners_, 0, pen_.paint};
        polygon.points.push_back(snapped(point));
        return polygon;
    }
    return isDragging() ? shape_ : newShape(point);
}

const Shape* Sketcher::dragged() const {
    return grip_ == Grip::NewShape                              ? &shape_
           : grip_ == Grip::Handle || grip_ == Grip::WholeShape ? selected()
                                                                : nullptr;
}

bool Sketcher::isDragging() const {
    return grip_ != Grip::Nothing;
}

void Sketcher::grab(Grip grip, int index) {
    document_.beginGesture();
    grip_ = grip;
    gripped_ = index;
}

void Sketcher::press(Point point, double reach) {
    pressed_ = point;
    if (tool_ != Tool::Select)
        selected_.reset();
    if (tool_ == Tool::Select) {
        pressToSelect(point, reach);
    } else if (tool_ == Tool::Polygon) {
        addCorner(point, reach);
    } else if (tool_ == Tool::Probe) {
        toggleProbe(point, reach);
    } else {
        shape_ = newShape(point);
        grab(tool_ == Tool::Profile ? Grip::Profile : Grip::NewShape, sizeOf(plate().shapes));
        drag(point);
    }
    emit changed();
}

std::optional<int> Sketcher::probeNear(Point point, double reach) const {
    const std::vector<Point>& probes = document_.study().probes;
    for (int index = 0; index < sizeOf(probes); ++index)
        if (separation(nearestNode(probes[index]), point) <= reach ||
            nearestNode(probes[index]) == nearestNode(point))
            return index;
    return std::nullopt;
}

void Sketcher::pressToSelect(Point point, double reach) {
    if (const auto& grid = workbench_.scene().grid) {
        const int unknown = grid->unknownAt[grid->nearestNode(point)];
        workbench_.light(unknown >= 0 && workbench_.scene().setup.iteration ? std::optional(unknown)
                                                                            : std::nullopt);
    }
    for (int index = 0; index < sizeOf(handles()); ++index) {
        if (separation(handles()[index], point) <= reach) {
            shape_ = *selected();
            return grab(Grip::Handle, index);
        }
    }
    selected_.reset();
    if (const auto probe = probeNear(point, reach))
        return grab(Grip::Probe, *probe);
    for (int index = sizeOf(plate().shapes) - 1; index >= 0; --index) {
        if (contains(plate().shapes[index], point, reach / 2)) {
            selected_ = index;
            shape_ = *selected();
            return grab(Grip::WholeShape);
        }
    }
}

void Sketcher::toggleProbe(Point point, double reach) {
    Study study = document_.study();
    if (const auto probe = probeNear(point, reach))
        study.probes.erase(study.probes.begin() + *probe);
    else if (sizeOf(study.probes) >= maxProbes)
        emit workbench_.noticed(tr("A plate can have %1 probes. Click one to remove it.").arg(maxProbes));
    else
        study.probes.push_back(nearestNode(point));
    document_.edit(tr("probe"), std::move(study));
}

void Sketcher::addCorner(Point point, double reach) {
    if (corners_.size() >= 3 &&
        (separation(corners_.front(), point) <= reach || corners_.front() == snapped(point)))
        finish();
    else if (corners_.empty() || corners_.back() != snapped(point))
        corners_.push_back(snapped(point));
}

void Sketcher::drag(Point point) {
    if (!isDragging())
        return;
    if (grip_ == Grip::NewShape) {
        if (tool_ != Tool::Brush && tool_ != Tool::Eraser)
            shape_.points.back() = snapped(point);
        else if (separation(shape_.points.back(), point) > std::min(shape_.radius, plate().spacing().x) / 2)
            shape_.points.push_back(point);
        putShape(tr("drawing"), gripped_, shape_);
    } else if (grip_ == Grip::Handle) {
        shape_.points[gripped_] = snapped(point);
        putShape(tr("reshaping"), *selected_, shape_);
    } else if (grip_ == Grip::WholeShape) {
        putShape(tr("move"), *selected_,
                 moved(shape_, snapped({point.x - pressed_.x, point.y - pressed_.y})));
    } else {
        const auto onPlate = [&](Point at) {
            return nearestNode({std::clamp(at.x, 0.0, plate().width), std::clamp(at.y, 0.0, plate().height)});
        };
        Study study = document_.study();
        if (grip_ == Grip::Probe)
            study.probes[gripped_] = onPlate(point);
        else
            study.profile = onPlate(pressed_) == onPlate(point)
                                ? std::nullopt
                                : std::optional(Segment{onPlate(pressed_), onPlate(point)});
        document_.edit(grip_ == Grip::Probe ? tr("probe") : tr("profile"), std::move(study));
    }
}

void Sketcher::release() {
    const Grip grip = std::exchange(grip_, Grip::Nothing);
    if (grip == Grip::NewShape && shape_.figure != Figure::Stroke &&
        shape_.points.front() == shape_.points.back())
        return document_.abandonGesture();
    if (grip == Grip::NewShape && tool_ != Tool::Eraser)
        selected_ = gripped_;
    if (grip != Grip::Nothing)
        document_.endGesture();
}

void Sketcher::finish() {
    if (const std::vector<Point> corners = std::exchange(corners_, {}); corners.size() >= 3) {
        putShape(tr("drawing"), sizeOf(plate().shapes), {Figure::Polygon, corners, 0, pen_.paint});
        selected_ = sizeOf(plate().shapes) - 1;
    }
    emit changed();
}

bool Sketcher::cancel() {
    const bool hadSomething = isDragging() || selected_ || !corners_.empty();
    if (isDragging())
        document_.abandonGesture();
    corners_.clear();
    selected_.reset();
    workbench_.light(std::nullopt);
    emit changed();
    return hadSomething;
}

void Sketcher::nudgeSelected(int across, int up) {
    const Point cell = plate().spacing();
    const double step = std::min(grain_, roundLength(std::min(cell.x, cell.y) / 2));
    if (selected())
        putShape(tr("move"), *selected_, moved(*selected(), {across * step, up * step}));
}

void Sketcher::frameSelected(const Box& frame) {
    if (selected())
        putShape(tr("reshaping"), *selected_, framedBy(*selected(), frame));
}

void Sketcher::duplicateSelected() {
    if (selected())
        addCopy(tr("duplication of a shape"), *selected());
}

void Sketcher::deleteSelected() {
    release();
    if (!selected())
        return;
    Plate changed = plate();
    changed.shapes.erase(changed.shapes.begin() + *std::exchange(selected_, std::nullopt));
    document_.editPlate(tr("deletion of a shape"), std::move(changed));
}

void Sketcher::copySelected() const {
    if (!selected())
        return;
    auto* data = new QMimeData;
    data->setData(shapeType, toDocument({.problem = Problem::of(Plate{.width = plate().width,
                                                                      .height = plate().height,
                                                                      .shapes = {*selected()}})}));
    QGuiApplication::clipboard()->setMimeData(data);
}

bool Sketcher::paste(const QMimeData& data) {
    if (!data.hasFormat(shapeType))
        return false;
    try {
        const Problem copied = fromDocument(data.data(shapeType)).problem;
        if (!document_.study().problem.plate() || !copied.plate() || copied.plate()->shapes.empty())
            throw InputError(
                tr("The clipboard holds a shape, which can be pasted only on a plate.").toStdString());

        addCopy(tr("pasting of a shape"), copied.plate()->shapes.front());
    } catch (const InputError& error) {
        emit workbench_.noticed(QString::fromUtf8(error.what()));
    }
    return true;
}

void Sketcher::addCopy(const QString& action, Shape shape) {
    // It must be seen to arrive: on the plate, and not just where its like is.
    if (const Box box = bounds(shape); box.x.lower >= plate().width || box.y.lower >= plate().height)
        shape = moved(shape, {-box.x.lower, -box.y.lower});
    const double aside = roundLength(std::max(plate().width, plate().height) / 20);
    for (int tries = 0; tries < sizeOf(plate().shapes) && std::ranges::count(plate().shapes, shape) > 0;
         ++tries)
        shape = moved(shape, {aside, -aside});
    setTool(Tool::Select);
    putShape(action, sizeOf(plate().shapes), shape);
    selected_ = sizeOf(plate().shapes) - 1;
    emit changed();
}

void Sketcher::putShape(const QString& action, int index, const Shape& shape) {
    Plate changed = plate();
    changed.shapes.resize(std::max(sizeOf(changed.shapes), index + 1));
    changed.shapes[index] = shape;
    for (Point& point : changed.shapes[index].points)
        point = {withoutDust(point.x, grain_), withoutDust(point.y, grain_)};
    document_.editPlate(action, std::move(changed));
}

} // namespace aitken
