#include "ui/classroom/plane_widget.h"

#include "ui/charts/labels.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/views/plane.h"
#include "ui/views/plot_widget.h"

#include <QMouseEvent>
#include <QPainter>

namespace aitken {
namespace {

constexpr double reach = 9;    ///< pixels, at the usual size of type
constexpr double keyStep = 10; ///< pixels

/// Something that can be taken hold of.
struct Grip {
    enum class Kind { Start, Turn, Slide };
    Kind kind = Kind::Start;
    int row = 0;
    QPointF pixel;
    QLineF line; ///< the part on show
    Point pivot;

    double distanceTo(const QPointF& point) const {
        if (kind != Kind::Slide)
            return QLineF(pixel, point).length();
        const QPointF offset = point - line.p1();
        return std::abs(offset.x() * line.dy() - offset.y() * line.dx()) / line.length();
    }
};

class PlaneWidget final : public PlotWidget {
public:
    PlaneWidget(const View& view, Workbench& workbench)
        : PlotWidget(view, workbench), document_(workbench.document()) {
        connect(&workbench, &Workbench::sweepChanged, this, &PlaneWidget::invalidate);
        setAccessibleDescription(
            ViewText::tr("Enter chooses the start or a line, the arrow keys move it, and Escape lets go."));
    }

private:
    /// The unknowns whose start can be dragged. A cobweb has its one unknown along both axes.
    std::optional<UnknownPair> movedPair() const {
        const Scene& scene = workbench().scene();
        const Problem& problem = document_.study().problem;
        const int size =
            problem.sheet() || kindOf(problem).isNonlinear ? kindOf(problem).roughSize(problem) : 0;
        if (!scene.run || scene.run->iteration().size() != size || size > maxSheetSize ||
            scene.study.problem.kind() != problem.kind())
            return std::nullopt;
        const auto pair = shownPair(scene);
        return hasOneFormula(problem)             ? UnknownPair{0, 0}
               : pair && pair->across != pair->up ? pair
                                                  : std::nullopt;
    }

    /// Those that stand on the x axis, of a method that has its own.
    Vector startsOnAxis() const {
        const Scene& scene = workbench().scene();
        return scene.setup.iteration && scene.study.problem.kind() == document_.study().problem.kind()
                   ? scene.setup.iteration->startsOf(scene.study.settings)
                   : Vector();
    }

    /// Newton's method leaves a second start as it is.
    void moveStartOnAxis(Vector starts, double x) {
        Problem problem = document_.study().problem;
        if (problem.start.values.size() > starts.size())
            starts = problem.start.values;
        starts[std::min(held_->row, sizeOf(starts) - 1)] = x;
        problem.start = {.kind = StartKind::List, .values = std::move(starts)};
        held_->pixel = plotLayout()->pixelOf({x, 0});
        document_.editProblem(ViewText::tr("move of the start"), std::move(problem));
        update();
    }

    /// Points come before lines, which would otherwise hide them.
    std::vector<Grip> grips() const {
        const Scene& scene = workbench().scene();
        const LinearSystem* system = scene.study.problem.system();
        const auto pair = movedPair();
        const PlotLayout* layout = plotLayout();
        const auto pixelOf = [&](Point point) { return layout->pixelOf({point.x, point.y}); };
        std::vector<Grip> all;
        for (const double start : layout ? startsOnAxis() : Vector())
            all.push_back({Grip::Kind::Start, sizeOf(all), pixelOf({start, 0})});
        if (!layout || !pair || !all.empty())
            return all;
        all.push_back({Grip::Kind::Start, 0, pixelOf(PlanePath(*scene.run, *pair).at(0))});
        const Segment box{{layout->x.lower, layout->y.lower}, {layout->x.upper, layout->y.upper}};
        for (int row = 0; system && system->size() == 2 && row < 2; ++row) {
            const auto ends = lineWithin(*system, row, box);
            if (!ends || ends->from == ends->to)
                continue;
            const QLineF line(pixelOf(ends->from), pixelOf(ends->to));
            const auto crossing = crossingOf(*system);
            const Point pivot =
                crossing && layout->shows(pixelOf(*crossing)) ? *crossing : valueAt(line.center());
            const QLineF arm =
                std::max(QLineF(pixelOf(pivot), line.p1()), QLineF(pixelOf(pivot), line.p2()),
                         [](const QLineF& a, const QLineF& b) { return a.length() < b.length(); });
            all.push_back({Grip::Kind::Turn, row, arm.pointAt(0.85), line, pivot});
            all.push_back({Grip::Kind::Slide, row, arm.pointAt(0.45), line});
        }
        std::ranges::stable_sort(all, {}, &Grip::kind);
        return all;
    }

    std::optional<Grip> gripAt(const QPointF& pixel) const {
        for (const Grip& grip : grips())
            if (plotLayout()->shows(pixel) && grip.distanceTo(pixel) <= reach * theme().scale())
                return grip;
        return std::nullopt;
    }

    Point valueAt(const QPointF& pixel) const {
        const QPointF value = plotLayout()->valueAt(pixel);
        return {value.x(), value.y()};
    }

    void take(const Grip& grip) {
        held_ = grip;
        const PlotLayout& layout = *plotLayout();
        holdFrame(Segment{{layout.x.lower, layout.y.lower}, {layout.x.upper, layout.y.upper}});
        document_.beginGesture();
    }

    void letGo() {
        if (!std::exchange(held_, std::nullopt))
            return;
        document_.endGesture();
        holdFrame(std::nullopt);
    }

    void holdFrame(const std::optional<Segment>& frame) {
        workbench().editOptions([&](ViewOptions& options) { options.plane.frame = frame; });
    }

    void moveTo(const QPointF& pixel) {
        const PlotLayout* layout = plotLayout();
        const auto pair = movedPair();
        // An undo, or another document, ends the gesture.
        if (!document_.inGesture())
            return letGo();
        const Vector starts = startsOnAxis();
        if (!layout || (!pair && starts.empty()))
            return;
        const QRectF& area = layout->area;
        held_->pixel = {std::clamp(pixel.x(), area.left(), area.right()),
                        std::clamp(pixel.y(), area.top(), area.bottom())};
        const Point point = valueAt(held_->pixel);
        const Point grain{2 * layout->x.length() / area.width(), 2 * layout->y.length() / area.height()};
        if (!starts.empty())
            return moveStartOnAxis(starts, tidied(point.x, grain.x));
        if (pair->across == pair->up)
            held_->pixel = layout->pixelOf({point.x, point.x});
        const Problem& problem = document_.study().problem;
        if (held_->kind == Grip::Kind::Start)
            document_.editProblem(ViewText::tr("move of the start"),
                                  withStartAt(problem, *pair, point, grain));
        else if (held_->kind == Grip::Kind::Slide)
            document_.editProblem(ViewText::tr("move of a line"),
                                  withLineThrough(problem, held_->row, point, grain));
        else
            document_.editProblem(ViewText::tr("turn of a line"),
                                  withLineTurned(problem, held_->row, held_->pivot, point, grain));
        update();
    }

    static QString hintFor(const Grip& grip) {
        if (grip.kind == Grip::Kind::Start)
            return ViewText::tr("Move the start");
        return (grip.kind == Grip::Kind::Turn ? ViewText::tr("Turn line %1") : ViewText::tr("Slide line %1"))
            .arg(grip.row + 1);
    }

    void paintOverlay(QPainter& painter, const Theme& theme) override {
        const auto paintHandle = [&](const Grip& grip, bool isHeld) {
            const QColor colour =
                (grip.kind == Grip::Kind::Start ? Look() : lookOfLine(grip.row)).colour(theme);
            painter.setPen(QPen(colour, 2 * theme.scale()));
            painter.setBrush(isHeld ? colour : theme.paper);
            painter.drawEllipse(grip.pixel, 5 * theme.scale(), 5 * theme.scale());
        };
        for (const Grip& grip : grips())
            if (grip.kind != Grip::Kind::Slide && plotLayout()->shows(grip.pixel) && !held_)
                paintHandle(grip, false);
        if (held_) {
            paintHandle(*held_, true);
            paintReadout(painter, rect(), held_->pixel, hintFor(*held_), theme);
        } else if (const auto grip = pointer() ? gripAt(*pointer()) : std::nullopt) {
            paintReadout(painter, rect(), *pointer(), hintFor(*grip), theme);
        } else {
            PlotWidget::paintOverlay(painter, theme);
        }
    }

    void mousePressEvent(QMouseEvent* event) override {
        letGo();
        const bool isPlain = event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier;
        if (const auto grip = isPlain ? gripAt(event->position()) : std::nullopt)
            take(*grip);
        else
            PlotWidget::mousePressEvent(event);
    }

    void mouseMoveEvent(QMouseEvent* event) override {
        if (held_ && event->buttons().testFlag(Qt::LeftButton))
            return moveTo(event->position());
        PlotWidget::mouseMoveEvent(event);
        if (gripAt(event->position()))
            setCursor(Qt::OpenHandCursor);
    }

    void mouseReleaseEvent(QMouseEvent* event) override {
        letGo();
        PlotWidget::mouseReleaseEvent(event);
    }

    /// Lets go of the last grip, so that Enter goes all the way round.
    void takeNext() {
        const std::vector<Grip> all = grips();
        const auto next = std::ranges::find_if(all, [&](const Grip& grip) {
            return !held_ || std::pair(grip.kind, grip.row) > std::pair(held_->kind, held_->row);
        });
        if (next == all.end())
            letGo();
        else
            take(*next);
        update();
    }

    bool claims(const QKeyEvent& key) const {
        return key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter ||
               (held_ && (key.key() == Qt::Key_Escape || !arrowStep(key).isNull()));
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (!claims(*event))
            PlotWidget::keyPressEvent(event);
        else if (const QPoint step = arrowStep(*event); !step.isNull())
            moveTo(held_->pixel + QPointF(step) * keyStep);
        else if (event->key() == Qt::Key_Escape)
            letGo();
        else
            takeNext();
    }

    bool event(QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride && claims(*static_cast<QKeyEvent*>(event))) {
            event->accept();
            return true;
        }
        if (event->type() == QEvent::FocusOut)
            letGo();
        return PlotWidget::event(event);
    }

    Document& document_;
    std::optional<Grip> held_;
};

} // namespace

QWidget* makePlaneWidget(const View& view, Workbench& workbench) {
    return new PlaneWidget(view, workbench);
}

} // namespace aitken
