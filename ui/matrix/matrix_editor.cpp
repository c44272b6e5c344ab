#include "ui/matrix/matrix_editor.h"

#include "core/base/input_error.h"
#include "core/io/report/typography.h"
#include "ui/charts/labels.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/matrix/constant_offer.h"
#include "ui/matrix/sheet_model.h"
#include "ui/matrix/sheet_paste.h"
#include "ui/views/painters/pattern.h"
#include "ui/views/view.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/grid_view.h"
#include "ui/widgets/rows.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLineEdit>
#include <QMouseEvent>
#include <QPainter>
#include <QShortcut>
#include <QSpinBox>
#include <QStackedWidget>
#include <QToolButton>

namespace aitken {
namespace {

class SheetView final : public GridView {
public:
    explicit SheetView(Workbench& workbench)
        : workbench_(workbench), model_(new SheetModel(workbench, *this)) {
        setObjectName("sheet");
        setAccessibleName(SheetModel::tr("The system, its right-hand side and its start"));
        setModel(model_);
        setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
        horizontalHeader()->setResizeContentsPrecision(30);
        connect(model_, &SheetModel::modelReset, this, &SheetView::fitColumns);
        connect(model_, &SheetModel::dataChanged, this, &SheetView::fitColumns);
        connect(&workbench, &Workbench::litChanged, this, &SheetView::showLitRow);
        connect(&workbench, &Workbench::sceneChanged, this, [this] {
            const Withheld withheld = workbench_.scene().options.withheld;
            const bool lacksRightSide = !kindOf(workbench_.document().study().problem).isLinear;
            for (int column = 0; column < model_->size() + 2; ++column)
                setColumnHidden(column, lacksRightSide && column == model_->size());
            setColumnHidden(model_->size() + 2, withheld == Withheld::Everything || lacksRightSide);
            setColumnHidden(model_->size() + 3, withheld != Withheld::Nothing);
        });
        connect(horizontalHeader(), &QHeaderView::sectionDoubleClicked, this, &SheetView::rename);
        connect(&workbench, &Workbench::sweepChanged, viewport(), qOverload<>(&QWidget::update));
    }

private:
    bool claims(const QKeyEvent& key) const override {
        return GridView::claims(key) || (key.matches(QKeySequence::Paste) && model_->isEditable());
    }

    bool event(QEvent* event) override {
        const bool isHandled = GridView::event(event);
        if (event->type() == QEvent::Show || event->type() == QEvent::FontChange) {
            fitColumns();
            showLitRow();
        }
        return isHandled;
    }

    void keyPressEvent(QKeyEvent* event) override {
        const int key = event->key();
        if (!model_->isEditable() || state() == EditingState)
            return GridView::keyPressEvent(event);
        if (event->matches(QKeySequence::Paste))
            paste();
        else if (key == Qt::Key_F2 && event->modifiers().testFlag(Qt::ShiftModifier))
            rename(currentIndex().column());
        else if (key == Qt::Key_Delete || key == Qt::Key_Backspace)
            clearCells();
        else if (key == Qt::Key_Return || key == Qt::Key_Enter)
            edit(currentIndex(), AllEditTriggers, nullptr);
        else
            GridView::keyPressEvent(event);
    }

    /// As in a spreadsheet, Enter goes down, and Tab goes on to the next row after b.
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override {
        const QModelIndex at = currentIndex();
        const int size = model_->size();
        const int lastOfRow = isColumnHidden(size) ? size - 1 : size;
        const bool endsRow = hint == QAbstractItemDelegate::EditNextItem && at.column() >= lastOfRow;
        GridView::closeEditor(editor, endsRow ? QAbstractItemDelegate::NoHint : hint);
        if ((endsRow || hint == QAbstractItemDelegate::SubmitModelCache) && at.row() + 1 < size)
            setCurrentIndex(
                model_->index(at.row() + 1, endsRow && at.column() == lastOfRow ? 0 : at.column()));
    }

    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override {
        GridView::currentChanged(current, previous);
        if (!model_->isEditable() && current.isValid())
            workbench_.light(current.row());
    }

    void showLitRow() {
        if (const auto lit = workbench_.litUnknown(); lit && *lit != currentIndex().row())
            scrollTo(model_->index(*lit, *lit), PositionAtCenter);
        viewport()->update();
    }

    void fitColumns() {
        const int size = model_->size();
        if (!isVisible() || size == 0)
            return;
        const int digit = fontMetrics().horizontalAdvance(u'0');
        for (int column = 0; column < size + 4; ++column) {
            const int wanted = column == size + 3             ? 12 * digit
                               : size <= 30 || column >= size ? sizeHintForColumn(column) + digit
                                                              : 11 * digit;
            setColumnWidth(column, std::clamp(std::max(wanted, horizontalHeader()->sectionSizeHint(column)),
                                              6 * digit, 30 * digit));
        }
    }

    /// Opens a box over the unknown's heading.
    void rename(int column) {
        if (!model_->isEditable() || column < 0 || column >= model_->size())
            return;
        auto* box =
            withName(new QLineEdit(model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString(),
                                   horizontalHeader()),
                     SheetModel::tr("Name of the unknown"));
        const auto dismiss = [this, box] {
            box->disconnect(this);
            if (box->hasFocus())
                setFocus();
            box->hide();
            box->deleteLater();
        };
        connect(box, &QLineEdit::editingFinished, this, [this, box, column, dismiss] {
            dismiss();
            model_->setHeaderData(column, Qt::Horizontal, box->text(), Qt::EditRole);
        });
        new QShortcut(QKeySequence::Cancel, box, box, dismiss, Qt::WidgetShortcut);
        connect(model_, &SheetModel::modelReset, box, dismiss);
        box->setGeometry(columnViewportPosition(column), 0,
                         std::max(columnWidth(column), box->sizeHint().width() / 2),
                         horizontalHeader()->height());
        box->selectAll();
        box->show();
        box->setFocus();
        // Qt says nothing when the focus leaves a box in which nothing was typed.
        connect(qApp, &QApplication::focusChanged, box, [box] {
            if (!box->hasFocus())
                emit box->editingFinished();
        });
    }

    void clearCells() {
        std::vector<CellEdit> edits;
        for (const QModelIndex& index : selectedIndexes())
            edits.push_back({{index.row(), index.column()}});
        Document& document = workbench_.document();
        if (!edits.empty())
            document.editProblem(SheetModel::tr("clearing"), withCells(document.study().problem, edits));
    }

    void paste() {
        Document& document = workbench_.document();
        const QItemSelection selection = selectionModel()->selection();
        const Cell corner =
            selection.isEmpty() ? Cell() : Cell{selection.first().top(), selection.first().left()};
        const QString text = QGuiApplication::clipboard()->text();
        try {
            const Reading pasted = pasteInto(document.study().problem, corner, text);
            Study study = document.study();
            study.problem = pasted.study.problem;
            study.settings = settingsFor(pasted, study.settings);
            document.edit(SheetModel::tr("paste"), std::move(study));
            emit workbench_.noticed({});
            emit workbench_.pasted(pasted);
        } catch (const InputError& error) {
            emit workbench_.pasteRefused(QString::fromUtf8(error.what()), text);
        }
    }

    Workbench& workbench_;
    SheetModel* model_;
};

class PatternView final : public Canvas {
public:
    explicit PatternView(Workbench& workbench) : workbench_(workbench), scene_(workbench.scene()) {
        setObjectName("pattern");
        setAccessibleName(SheetModel::tr("Where the matrix is not zero"));
        connect(&workbench, &Workbench::sceneChanged, this, [this] {
            if (!scene_.setup.iteration || painted_.lock() != scene_.setup.iteration)
                invalidate();
        });
        connect(&workbench, &Workbench::litChanged, this, qOverload<>(&QWidget::update));
    }

private:
    /// Null while there is none.
    const SparseMatrix* matrix() const {
        if (const LinearSystem* sheet = scene_.setup.source.sheet())
            return &sheet->a;
        return scene_.setup.iteration && scene_.setup.iteration->linear()
                   ? &scene_.setup.analysis().system().a
                   : nullptr;
    }

    void paintPicture(QPainter& painter, const Theme& theme) override {
        painted_ = scene_.setup.iteration;
        if (const SparseMatrix* a = matrix())
            square_ = paintPattern(painter, rect(), *a, theme);
        else
            paintMessage(painter, rect(), absenceOfRun(scene_), theme);
    }

    void paintOverlay(QPainter& painter, const Theme& theme) override {
        if (!matrix())
            return;
        const Iteration& iteration = *scene_.setup.iteration;
        if (const auto lit = workbench_.litUnknown()) {
            const double height = std::max(square_.height() / iteration.size(), 3.0);
            const double middle = square_.top() + (*lit + 0.5) * square_.height() / iteration.size();
            painter.fillRect(QRectF(square_.left() - 6, middle - height / 2, square_.width() + 12, height),
                             withAlpha(Look{5}.colour(theme), 0.7));
        }
        if (const auto row = pointer() ? rowAt(*pointer()) : std::nullopt) {
            const Stripe stripe = matrix()->stripeOf(*row);
            paintReadout(painter, rect(), *pointer(),
                         SheetModel::tr("Row %1: %2\ndiagonal %3, and %4 more")
                             .arg(displayCount(*row + 1), QString::fromStdString(iteration.nameOf(*row)),
                                  displayNumber(stripe.diagonal), displayCount(sizeOf(stripe.offsets))),
                         theme);
        }
    }

    std::optional<int> rowAt(const QPointF& pixel) const {
        if (!scene_.setup.iteration || !square_.contains(pixel))
            return std::nullopt;
        const int size = scene_.setup.iteration->size();
        return std::min(static_cast<int>((pixel.y() - square_.top()) / square_.height() * size), size - 1);
    }

    void mousePressEvent(QMouseEvent* event) override { workbench_.light(rowAt(event->position())); }

    void keyPressEvent(QKeyEvent* event) override {
        if (const int step = arrowStep(*event).y(); step != 0 && scene_.setup.iteration)
            workbench_.light(std::clamp(workbench_.litUnknown().value_or(-1) + step, 0,
                                        scene_.setup.iteration->size() - 1));
        else
            Canvas::keyPressEvent(event);
    }

    Workbench& workbench_;
    const Scene& scene_;
    std::weak_ptr<const Iteration> painted_;
    QRectF square_;
};

void turnIntoSystem(Workbench& workbench) {
    const Model& model = workbench.scene().setup.analysis().model();
    LinearSystem system = *model.system;
    system.names.clear();
    for (int unknown = 0; unknown < model.size(); ++unknown)
        system.names.push_back(model.nameOf(unknown));
    Study study = workbench.document().study();
    study.problem.subject = Problem::of(std::move(system)).subject;
    study.probes.clear();
    study.profile.reset();
    workbench.document().edit(SheetModel::tr("turning the plate into a system"), std::move(study));
}

} // namespace

QWidget* makeMatrixEditor(Workbench& workbench) {
    auto* stack = new QStackedWidget;
    auto* sheet = new SheetView(workbench);
    stack->addWidget(new PatternView(workbench));
    stack->addWidget(sheet);
    const auto choose = [stack, sheet] {
        stack->setCurrentIndex(sheet->model()->rowCount() > 0 ? 1 : 0);
        stack->setFocusProxy(stack->currentWidget());
    };
    QObject::connect(sheet->model(), &QAbstractItemModel::modelReset, stack, choose);
    choose();
    return stack;
}

QWidget* makeMatrixControls(Workbench& workbench) {
    Document& document = workbench.document();
    auto* size = withName(new QSpinBox, SheetModel::tr("Unknowns"));
    size->setRange(minSheetSize, maxSheetSize);
    size->setSuffix(SheetModel::tr(" unknowns"));
    size->setKeyboardTracking(false);
    QObject::connect(size, &QSpinBox::valueChanged, size, [&](int count) {
        document.editProblem(SheetModel::tr("change of size"), resized(document.study().problem, count));
    });
    QToolButton* convert = flatButton(SheetModel::tr("Edit as a system"));
    convert->setToolTip(
        SheetModel::tr("Leave the plate, and keep its equations. For up to %1 unknowns.").arg(maxSheetSize));
    QObject::connect(convert, &QToolButton::clicked, convert, [&] { turnIntoSystem(workbench); });

    QToolButton* flatten = flatButton(SheetModel::tr("Turn into numbers"));
    flatten->setToolTip(SheetModel::tr("Leave the rule, and keep the numbers that it gives now."));
    QObject::connect(flatten, &QToolButton::clicked, flatten, [&document] {
        Problem problem = document.study().problem;
        problem.rule.reset();
        document.editProblem(SheetModel::tr("turning the rule into numbers"), std::move(problem));
    });

    QWidget* row = rowOf({makeConstantOffer(document, true), size, convert, flatten});
    const auto refresh = [size, convert, flatten, &workbench] {
        const bool isRuled = workbench.document().study().problem.rule != nullptr;
        flatten->setVisible(isRuled);
        const LinearSystem* system = workbench.document().study().problem.sheet();
        const auto& analysis = workbench.scene().setup.iteration;
        const QSignalBlocker blocker(size);
        size->setVisible(system != nullptr && !isRuled && system->size() <= maxSheetSize);
        if (system && size->value() != system->size())
            size->setValue(system->size());
        convert->setVisible(system == nullptr);
        convert->setEnabled(workbench.isCurrent() && analysis && analysis->size() <= maxSheetSize);
    };
    QObject::connect(&document, &Document::changed, row, refresh);
    QObject::connect(&workbench, &Workbench::sceneChanged, row, refresh);
    return row;
}

} // namespace aitken
