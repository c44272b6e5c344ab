#include "ui/views/view_widgets.h"

#include "core/base/number_text.h"
#include "core/io/report/typography.h"
#include "ui/document/workbench.h"
#include "ui/views/plot_widget.h"
#include "ui/widgets/grid_view.h"
#include "ui/widgets/rows.h"

#include <QHeaderView>
#include <QScrollBar>

namespace aitken {
namespace {

class PictureWidget final : public Canvas {
public:
    PictureWidget(const View& view, Workbench& workbench) : view_(view), scene_(workbench.scene()) {
        for (const auto signal :
             {&Workbench::sceneChanged, &Workbench::sweepChanged, &Workbench::pictureChanged})
            connect(&workbench, signal, this, &PictureWidget::invalidate);
    }

private:
    void paintPicture(QPainter& painter, const Theme& theme) override {
        view_.paintPicture(painter, rect(), scene_, theme);
    }

    const View& view_;
    const Scene& scene_;
};

/// In a table along the run, the sweep heads each row, and what is not yet known is faint.
class TableModel final : public QAbstractTableModel {
public:
    explicit TableModel(QWidget& owner) : QAbstractTableModel(&owner), owner_(owner) {}

    bool isAlongRun() const { return static_cast<bool>(table_.knownAt); }
    int digits() const { return table_.digits; }

    /// True if the columns are new.
    bool setTable(ViewTable table) {
        if (table.header != table_.header || table.columnCount != table_.columnCount) {
            beginResetModel();
            table_ = std::move(table);
            endResetModel();
            return true;
        }
        const int before = table_.rowCount;
        const int after = table.rowCount;
        if (after > before)
            beginInsertRows({}, before, after - 1);
        else if (after < before)
            beginRemoveRows({}, after, before - 1);
        table_ = std::move(table);
        if (after > before)
            endInsertRows();
        else if (after < before)
            endRemoveRows();
        return false;
    }
    void setSweep(int sweep) { sweep_ = sweep; }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : table_.rowCount; }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : table_.columnCount - firstColumn();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole)
            return {};
        return orientation == Qt::Vertical ? QString::number(section)
                                           : table_.header.value(section + firstColumn());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid())
            return {};
        const int column = index.column() + firstColumn();
        if (role == Qt::ForegroundRole && isAlongRun() && table_.knownAt(index.row(), column) > sweep_)
            return owner_.palette().color(QPalette::PlaceholderText);
        if (role == Qt::BackgroundRole && isAlongRun() && table_.knownAt(index.row(), column) == sweep_)
            return withAlpha(owner_.palette().color(QPalette::Highlight), 0.15);
        if (role != Qt::DisplayRole && role != exactTextRole && role != Qt::ToolTipRole &&
            role != Qt::TextAlignmentRole)
            return {};
        const TableCell cell = table_.cell(index.row(), column);
        const double* number = std::get_if<double>(&cell);
        if (role == Qt::TextAlignmentRole)
            return static_cast<int>(Qt::AlignVCenter | (number ? Qt::AlignRight : Qt::AlignLeft));
        if (!number)
            return role == Qt::ToolTipRole ? plainTip(std::get<QString>(cell)) : std::get<QString>(cell);
        if (role != Qt::DisplayRole)
            return std::isnan(*number) ? QString() : QString::fromStdString(exactText(*number));
        const bool isCount = *number == std::round(*number) && std::abs(*number) < 1e8;
        return displayNumber(*number, isCount ? 8 : table_.digits);
    }

private:
    int firstColumn() const { return isAlongRun() ? 1 : 0; }

    QWidget& owner_;
    ViewTable table_;
    int sweep_ = 0;
};

class TableWidget final : public GridView {
public:
    TableWidget(const View& view, Workbench& workbench)
        : view_(view), scene_(workbench.scene()), model_(new TableModel(*this)) {
        setModel(model_);
        setEditTriggers(NoEditTriggers);
        verticalHeader()->setResizeContentsPrecision(0);
        connect(&workbench, &Workbench::sceneChanged, this, &TableWidget::refresh);
        if (view.needs.contains(Need::Picture))
            connect(&workbench, &Workbench::pictureChanged, this, &TableWidget::refresh);
        connect(&workbench, &Workbench::sweepChanged, this, &TableWidget::followSweep);
        connect(this, &QTableView::activated, this, [this, &workbench](const QModelIndex& index) {
            if (model_->isAlongRun())
                workbench.showSweep(index.row());
        });
    }

private:
    bool event(QEvent* event) override {
        const bool isHandled = GridView::event(event);
        if (event->type() == QEvent::Show || event->type() == QEvent::FontChange) {
            refresh();
            fitColumns();
            followSweep();
        }
        return isHandled;
    }

    void refresh() {
        // A hidden table lets go of its run.
        const bool hasNewColumns = model_->setTable(
            isVisible() && view_.appliesTo(scene_.study) ? view_.table(scene_) : ViewTable());
        verticalHeader()->setVisible(model_->isAlongRun());
        if (hasNewColumns || isFitted_ || fitsContents())
            fitColumns();
        viewport()->update();
    }

    void fitColumns() {
        const QString widest = "−0." + QString(model_->digits() - 1, u'0') + "×10⁻⁰⁰";
        horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance(widest) + 12);
        horizontalHeader()->setResizeContentsPrecision(40);
        isFitted_ = fitsContents();
        if (isFitted_)
            resizeColumnsToContents();
    }

    /// A longer run's columns have room for any number, since measuring them would hold up the slider.
    bool fitsContents() const {
        constexpr int mostCellsMeasured = 120;
        return !model_->isAlongRun() ||
               model_->rowCount({}) <= mostCellsMeasured / std::max(model_->columnCount({}), 1);
    }

    void followSweep() {
        model_->setSweep(scene_.sweep);
        if (!model_->isAlongRun())
            return;
        updateGeometries();
        const int across = horizontalScrollBar()->value();
        scrollTo(model_->index(scene_.sweep, 0), PositionAtCenter);
        horizontalScrollBar()->setValue(across);
        viewport()->update();
    }

    const View& view_;
    const Scene& scene_;
    TableModel* model_;
    bool isFitted_ = false;
};

} // namespace

QWidget* makeTableWidget(const View& view, Workbench& workbench) {
    return new TableWidget(view, workbench);
}

QWidget* makeViewWidget(const View& view, Workbench& workbench) {
    if (view.makeWidget)
        return view.makeWidget(view, workbench);
    if (view.plot)
        return new PlotWidget(view, workbench);
    return view.paint ? new PictureWidget(view, workbench) : makeTableWidget(view, workbench);
}

} // namespace aitken
