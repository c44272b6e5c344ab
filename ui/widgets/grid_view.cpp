#include "ui/widgets/grid_view.h"

#include "core/io/number_parser.h"
#include "core/io/table_writer.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>

namespace aitken {

GridView::GridView() {
    setFrameShape(QFrame::NoFrame);
    setSelectionMode(ContiguousSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()})
        header->setHighlightSections(false);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultAlignment(Qt::AlignCenter);
    fitRowsToFont();
}

bool GridView::claims(const QKeyEvent& key) const {
    // In a presentation the paging keys are the presenter's.
    const bool pages = key.key() == Qt::Key_PageUp || key.key() == Qt::Key_PageDown;
    return key.matches(QKeySequence::Copy) || (pages && !window()->isFullScreen());
}

bool GridView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && claims(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    const bool isHandled = QTableView::event(event);
    if (event->type() == QEvent::FontChange)
        fitRowsToFont();
    return isHandled;
}

void GridView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        copySelection();
    else
        QTableView::keyPressEvent(event);
}

void GridView::fitRowsToFont() {
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 3 / 2);
}

void GridView::copySelection() const {
    const QItemSelection selection = selectionModel()->selection();
    if (selection.isEmpty())
        return;
    QRect block;
    for (const QItemSelectionRange& range : selection)
        block |= QRect(range.left(), range.top(), range.width(), range.height());
    Table table;
    for (int row = block.top(); row <= block.bottom(); ++row) {
        auto& cells = table.rows.emplace_back();
        for (int column = block.left(); column <= block.right(); ++column) {
            const QString text = model()->index(row, column).data(exactTextRole).toString();
            const std::optional<double> number = parseNumber(text);
            cells.push_back(number ? TableCell(*number) : TableCell(text));
        }
    }
    QGuiApplication::clipboard()->setText(QString::fromUtf8(toTabSeparated(table)));
}

} // namespace aitken
