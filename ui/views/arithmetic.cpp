#include "ui/views/arithmetic.h"

#include "core/analysis/krylov.h"
#include "core/run/setting_rules.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/views/painters/working.h"
#include "ui/views/view.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/rows.h"

#include <QComboBox>
#include <QKeyEvent>
#include <QToolButton>

// The update or the extrapolation of one unknown in the shown sweep, as a formula and then in numbers.

namespace aitken {
namespace {

bool hasArithmetic(const Study& study) {
    return canBeWorked(study.settings);
}

bool hasSweeps(const Scene& scene) {
    return scene.run && canBeWorked(scene.run->settings);
}

/// At the start there are no numbers yet, only the formula of what is to come.
Working workingAt(const WorkedSweep& worked, int sweep, const Scene& scene, const Theme& theme) {
    ArithmeticOptions options = scene.options.arithmetic;
    options.numbers = options.numbers && sweep > 0;
    return workingOf(worked, options, scene.study.numbers, theme);
}

void paintArithmeticView(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) {
    paintWorking(painter, bounds,
                 hasSweeps(scene) ? workingAt({*scene.run, scene.sweep}, scene.sweep, scene, theme)
                                  : Working{.message = absenceOfRun(scene)},
                 theme);
}

ViewTable descentTable(const WorkedSweep& worked) {
    Table table{{ViewText::tr("step"), ViewText::tr("unknown"), ViewText::tr("previous"), "alpha",
                 ViewText::tr("direction"), ViewText::tr("result"), "beta"}};
    const Vector direction = worked.direction();
    const Descent descent = worked.descent().value_or(Descent());
    for (int i = 0; i < sizeOf(direction); ++i)
        table.rows.push_back({1.0 * worked.number(), i + 1.0, worked.valueAfter(i, i).value, descent.alpha,
                              direction[i], worked.valueAfter(i + 1, i).value, descent.beta});
    return ViewTable::of(std::move(table));
}

ViewTable arithmeticTable(const Scene& scene) {
    if (!hasSweeps(scene))
        return {};
    const auto worked = std::make_shared<const WorkedSweep>(*scene.run, scene.sweep);
    if (descends(scene.run->settings))
        return descentTable(*worked);
    if (!scene.run->iteration().linear())
        return {{ViewText::tr("sweep"), ViewText::tr("unknown"), ViewText::tr("previous"),
                 ViewText::tr("result")},
                sizeOf(worked->visits()),
                4,
                [worked](int row, int column) -> TableCell {
                    const int unknown = worked->visits()[row].unknown;
                    return column == 0   ? worked->number()
                           : column == 1 ? unknown + 1
                                         : worked->valueAfter(row + column - 2, unknown).value;
                }};
    const QStringList header{ViewText::tr("sweep"),     ViewText::tr("unknown"),
                             ViewText::tr("previous"),  "omega",
                             ViewText::tr("constant"),  ViewText::tr("old terms"),
                             ViewText::tr("new terms"), ViewText::tr("diagonal"),
                             ViewText::tr("result")};
    // Cells are asked for a row at a time.
    return {header, sizeOf(worked->visits()), sizeOf(header),
            [worked, last = -1, cells = Vector()](int row, int column) mutable -> TableCell {
                if (std::exchange(last, row) != row) {
                    const Update update = worked->update(row);
                    cells = {static_cast<double>(worked->number()),
                             worked->visits()[row].unknown + 1.0,
                             update.previous.value,
                             update.omega,
                             update.constant + sumOf(update, Age::Held),
                             sumOf(update, Age::Old),
                             sumOf(update, Age::New) + sumOf(update, Age::Halfway),
                             update.diagonal,
                             update.result.value};
                }
                return cells[column];
            }};
}

class ArithmeticWidget final : public Canvas {
public:
    explicit ArithmeticWidget(Workbench& workbench) : workbench_(workbench) {
        connect(&workbench, &Workbench::sceneChanged, this, &ArithmeticWidget::follow);
        connect(&workbench, &Workbench::sweepChanged, this, &ArithmeticWidget::follow);
        connect(&workbench.document(), &Document::replaced, this, [this] { lit_.reset(); });
        connect(&workbench, &Workbench::litChanged, this, [this] {
            if (const auto lit = workbench_.litUnknown(); lit && lit != lit_)
                workbench_.editOptions([&](ViewOptions& options) { options.arithmetic.visit = {*lit}; });
        });
    }

private:
    void follow() {
        const Scene& scene = workbench_.scene();
        if (!isVisible() || !hasSweeps(scene)) {
            queue_.cancel();
            requested_ = {};
            failure_.reset();
            worked_.reset();
        } else if (requested_.first.lock() != scene.run || requested_.second != scene.sweep) {
            requested_ = {scene.run, scene.sweep};
            failure_.reset();
            queue_.submit(
                [this, run = scene.run, sweep = scene.sweep](const JobContext& context) {
                    context.deliver(
                        [this, sweep,
                         worked = std::make_shared<const WorkedSweep>(*run, sweep, context.cancellation)] {
                            worked_ = worked;
                            workedSweep_ = sweep;
                            refresh();
                        });
                },
                [this](const std::string& cause) {
                    worked_.reset();
                    failure_ = cause;
                    refresh();
                });
        }
        refresh();
    }

    void refresh() {
        // Only a change is passed on, so that a light which the user has put out stays out.
        std::optional<int> unknown;
        if (worked_)
            unknown =
                worked_->visits()[worked_->placeOf(workbench_.scene().options.arithmetic.visit)].unknown;
        if (std::exchange(lit_, unknown) != unknown)
            workbench_.light(unknown);
        setAccessibleDescription(working(theme()).plainText());
        invalidate();
    }

    Working working(const Theme& theme) const {
        const Scene& scene = workbench_.scene();
        if (failure_)
            return {.message = ViewText::tr("This sweep could not be worked out. %1")
                                   .arg(QString::fromStdString(*failure_))};
        return worked_ ? workingAt(*worked_, workedSweep_, scene, theme)
                       : Working{.message = absenceOfRun(scene)};
    }

    void paintPicture(QPainter& painter, const Theme& theme) override {
        paintWorking(painter, rect(), working(theme), theme);
    }
    void showEvent(QShowEvent*) override { follow(); }
    void hideEvent(QHideEvent*) override { follow(); }

    void keyPressEvent(QKeyEvent* event) override {
        if (const int direction = arrowStep(*event).y())
            stepUnknown(workbench_, direction);
        else
            Canvas::keyPressEvent(event);
    }

    Workbench& workbench_;
    std::pair<std::weak_ptr<const Run>, int> requested_;
    std::shared_ptr<const WorkedSweep> worked_;
    int workedSweep_ = 0;
    std::optional<std::string> failure_;
    std::optional<int> lit_;
    JobQueue queue_{150};
};

QWidget* makeArithmeticControls(Workbench& workbench) {
    auto* order = withName(new QComboBox, ViewText::tr("Arithmetic of"));
    order->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QToolButton* previous = flatButton(ViewText::tr("Previous unknown"), "back");
    QToolButton* next = flatButton(ViewText::tr("Next unknown"), "forward");
    next->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QWidget* row = rowOf({order, previous, next});
    QObject::connect(previous, &QToolButton::clicked, row, [&] { stepUnknown(workbench, -1); });
    QObject::connect(next, &QToolButton::clicked, row, [&] { stepUnknown(workbench, 1); });
    QObject::connect(order, &QComboBox::activated, row, [&](int index) {
        workbench.editOptions([&](ViewOptions& options) { options.arithmetic.order = index; });
    });
    QObject::connect(
        &workbench, &Workbench::sceneChanged, row, [order, previous, next, &scene = workbench.scene()] {
            for (QToolButton* button : {previous, next})
                button->setVisible(scene.run && scene.run->iteration().size() > 1);
            const bool hasLadder = scene.run && acceleratorOf(scene.run->settings).usesRatio;
            if (const int count = hasLadder ? scene.run->history.orderCount() : 1; order->count() != count) {
                order->clear();
                for (int index = 0; index < count; ++index)
                    order->addItem(index == 0 ? ViewText::tr("Step") : ViewText::tr("Order %1").arg(index));
            }
            order->setCurrentIndex(std::min(scene.options.arithmetic.order, order->count() - 1));
            order->setVisible(hasLadder);
        });
    return row;
}

} // namespace

void stepUnknown(Workbench& workbench, int direction) {
    const Scene& scene = workbench.scene();
    if (!hasSweeps(scene))
        return;
    ArithmeticOptions options = scene.options.arithmetic;
    const std::vector<Visit> visits = visitsOf(scene.run->iteration(), scene.run->settings);
    const int count = sizeOf(visits);
    int place = static_cast<int>(std::ranges::find(visits, options.visit) - visits.begin()) % count;
    int sweep = scene.sweep;
    if (direction > 0 && (sweep == 0 || !options.numbers)) {
        sweep = std::max(sweep, 1);
    } else {
        place += direction;
        sweep += place < 0 ? -1 : place / count;
        if (sweep > scene.run->sweeps())
            return;
        place = sweep <= 0 ? 0 : (place + count) % count;
    }
    options.visit = visits[place];
    options.numbers = true;
    workbench.editOptions([&](ViewOptions& all) { all.arithmetic = options; });
    if (sweep != scene.sweep)
        workbench.showSweep(sweep);
}

extern const View arithmeticView{
    .name = "arithmetic",
    .label = QT_TRANSLATE_NOOP("Views", "Arithmetic"),
    .needs = {Need::Replay},
    .prerequisite =
        {hasArithmetic,
         Label::tr("The view “%1” needs plain sweeps of a method such as SOR, or their extrapolation.")},
    .table = arithmeticTable,
    .paint = paintArithmeticView,
    .makeWidget = [](const View&, Workbench& workbench) -> QWidget* {
        return new ArithmeticWidget(workbench);
    },
    .makeControls = makeArithmeticControls};

} // namespace aitken
