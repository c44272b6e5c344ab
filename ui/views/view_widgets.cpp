#include "ui/views/view_widgets.h"

#include "core/base/number_text.h"
#include "core/io/report/typography.h"
#include "core/io/writing/numerals.h"
#include "ui/document/workbench.h"
#include "ui/views/painters/table_painter.h"
#include "ui/views/plot_widget.h"
#include "ui/widgets/grid_view.h"
#include "ui/widgets/rows.h"

#include <QAbstractButton>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>

namespace aitken {
namespace {

constexpr int cellPadding = 8;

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
    explicit TableModel(GridView& owner) : QAbstractTableModel(&owner), owner_(owner) {}

    bool isAlongRun() const { return static_cast<bool>(table_.knownAt); }
    int digits() const { return table_.digits; }

    /// What the first rows and the last need, with few digits where a number may give some up.
    int leastWidth(int column) const {
        constexpr int fewDigits = 3;
        QString longest;
        for (int row = 0; row < table_.rowCount;
             row = row == 11 ? std::max(12, table_.rowCount - 3) : row + 1)
            if (const QString text = displayCell(table_.cell(row, column + firstColumn()), fewDigits);
                text.size() > longest.size())
                longest = text;
        return owner_.fontMetrics().horizontalAdvance(longest);
    }

    void setTable(ViewTable table) {
        const QFontMetrics metrics = owner_.fontMetrics();
        int width = metrics.horizontalAdvance(QString::number(std::max(table.rowCount - 1, 0)));
        if (const int marked = table.markedRow.value_or(-1); marked >= 0 && marked < table.rowCount)
            width = std::max(width, metrics.horizontalAdvance(displayCell(table.cell(marked, 0), 8)));
        rowHeadSize_ = {width + metrics.height(), metrics.height()};
        if (table.header != table_.header || table.columnCount != table_.columnCount) {
            beginResetModel();
            table_ = std::move(table);
            endResetModel();
            return;
        }
        const int before = table_.rowCount;
        const int after = table.rowCount;
        if (after > before)
            beginInsertRows({}, before, after - 1);
        else if (after < before)
            beginRemoveRows({}, after, before - 1);
        const bool isMarkMoved = table.markedRow != table_.markedRow;
        table_ = std::move(table);
        if (after > before)
            endInsertRows();
        else if (after < before)
            endRemoveRows();
        if (isMarkMoved && after > 0)
            emit headerDataChanged(Qt::Vertical, after - 1, after - 1);
    }
    void setSweep(int sweep) { sweep_ = sweep; }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : table_.rowCount; }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : table_.columnCount - firstColumn();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        // Or Qt would measure 200 row heads at each change.
        if (role == Qt::SizeHintRole && orientation == Qt::Vertical)
            return rowHeadSize_;
        if (role != Qt::DisplayRole)
            return {};
        if (orientation == Qt::Horizontal)
            return table_.header.value(section + firstColumn());
        return section == table_.markedRow ? displayCell(table_.cell(section, 0), 8)
                                           : QString::number(section);
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid())
            return {};
        const int column = index.column() + firstColumn();
        if (role == Qt::ForegroundRole && isAlongRun() && table_.knownAt(index.row(), column) > sweep_)
            return owner_.palette().color(QPalette::PlaceholderText);
        if (role == Qt::BackgroundRole && index.row() == table_.markedRow)
            return withAlpha(Look{3}.colour(theme()), 0.25);
        if (role == Qt::BackgroundRole && isAlongRun() && table_.knownAt(index.row(), column) == sweep_)
            return withAlpha(owner_.palette().color(QPalette::Highlight), 0.15);
        if (role != Qt::DisplayRole && role != exactTextRole && role != Qt::ToolTipRole &&
            role != Qt::TextAlignmentRole)
            return {};
        const TableCell cell = table_.cell(index.row(), column);
        const std::optional<double> number = numberIn(cell);
        if (role == Qt::TextAlignmentRole)
            return static_cast<int>(Qt::AlignVCenter | (number ? Qt::AlignRight : Qt::AlignLeft));
        if (!number)
            return role == Qt::ToolTipRole ? plainTip(std::get<QString>(cell)) : std::get<QString>(cell);
        if (role != Qt::DisplayRole)
            return std::isnan(*number) ? QString() : QString::fromStdString(exactText(*number));
        return isAlongRun() ? fittedText(cell, table_.digits, QFontMetricsF(owner_.numberFont()),
                                         owner_.columnWidth(index.column()) - cellPadding)
                            : displayCell(cell, table_.digits);
    }

private:
    Theme theme() const { return Theme::of(owner_.palette(), owner_.font()); }
    int firstColumn() const { return isAlongRun() ? 1 : 0; }

    GridView& owner_;
    ViewTable table_;
    QSize rowHeadSize_;
    int sweep_ = 0;
};

class TableWidget final : public GridView {
public:
    TableWidget(const View& view, Workbench& workbench)
        : view_(view), scene_(workbench.scene()), model_(new TableModel(*this)) {
        setModel(model_);
        setEditTriggers(NoEditTriggers);
        verticalHeader()->setResizeContentsPrecision(0);
        horizontalHeader()->setResizeContentsPrecision(40);
        if (auto* corner = findChild<QAbstractButton*>({}, Qt::FindDirectChildrenOnly)) {
            auto* heading = new QHBoxLayout(corner); // of the sweeps
            heading->setContentsMargins({});
            heading->addWidget(new QLabel("k"), 0, Qt::AlignCenter);
        }
        connect(model_, &TableModel::modelReset, this, [this] { headWidths_.clear(); });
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
            headWidths_.clear();
            refresh();
            followSweep();
        }
        return isHandled;
    }

    void resizeEvent(QResizeEvent* event) override {
        GridView::resizeEvent(event);
        if (model_->isAlongRun())
            shareWidth();
    }

    void refresh() {
        // A hidden table lets go of its run.
        model_->setTable(isVisible() && view_.appliesTo(scene_.study) ? view_.table(scene_).onShow()
                                                                      : ViewTable());
        verticalHeader()->setVisible(model_->isAlongRun());
        if (model_->isAlongRun())
            shareWidth();
        else
            resizeColumnsToContents();
        viewport()->update();
    }

    /// Numbers give up digits, down to a few, before the table has to scroll sideways. Measuring every cell
    /// instead would hold up the slider.
    void shareWidth() {
        const int count = model_->columnCount({});
        const int most =
            fontMetrics().horizontalAdvance("0.×10⁻⁰⁰" + QString(model_->digits(), u'0')) + cellPadding;
        while (sizeOf(headWidths_) < count)
            headWidths_.push_back(horizontalHeader()->sectionSizeHint(sizeOf(headWidths_)));
        std::vector<int> widths(count);
        int spare = viewport()->width();
        for (int column = 0; column < count; ++column) {
            widths[column] = std::max(model_->leastWidth(column) + cellPadding, headWidths_[column]);
            spare -= widths[column];
        }
        // The narrowest columns are widened first. A table that must scroll anyway shows every digit.
        int level = spare < 0 ? most : 0;
        for (; level < most; ++level)
            if ((spare -= static_cast<int>(
                     std::ranges::count_if(widths, [&](int width) { return width <= level; }))) < 0)
                break;
        for (int column = 0; column < count; ++column)
            setColumnWidth(column, std::max(widths[column], level));
    }

    void followSweep() {
        model_->setSweep(scene_.sweep);
        if (!model_->isAlongRun())
            return;
        updateGeometries();
        const int across = horizontalScrollBar()->value();
        // The last rows of a run that has diverged hold nothing but overflow.
        const bool hasBlownUp =
            scene_.run && scene_.run->outcome == Outcome::Diverged && scene_.sweep == scene_.run->sweeps();
        scrollTo(model_->index(hasBlownUp ? 0 : scene_.sweep, 0), PositionAtCenter);
        horizontalScrollBar()->setValue(across);
        viewport()->update();
    }

    const View& view_;
    const Scene& scene_;
    TableModel* model_;
    std::vector<int> headWidths_; ///< as far as they have been measured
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
