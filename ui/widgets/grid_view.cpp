#include "ui/widgets/grid_view.h"

#include "core/io/reading/text/number_parser.h"
#include "core/io/writing/table_writer.h"
#include "ui/style/theme.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace aitken {

namespace {

/// Paints a cell itself. The style would lay its text out three times, at every move of a slider.
class QuickCells final : public QStyledItemDelegate {
public:
    explicit QuickCells(GridView& view) : QStyledItemDelegate(&view), view_(view) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        if (option.state.testFlag(QStyle::State_Selected)) // over the dark fill that the style has given it
            painter->fillRect(option.rect, option.palette.base());
        if (const QVariant ground = index.data(Qt::BackgroundRole); ground.isValid())
            painter->fillRect(option.rect, ground.value<QColor>());
        // As in a spreadsheet, a selected cell keeps its own colour, which may be that of a fault.
        const QColor accent = option.palette.color(QPalette::Active, QPalette::Highlight);
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, withAlpha(accent, 0.2));
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            painter->setPen(QPen(accent, 2));
            painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
        }
        QString text = index.data().toString();
        if (text.isEmpty())
            return;
        const bool isNumber =
            std::ranges::none_of(text, [](QChar c) { return c.isLetter() || c.isMark() || c.isSurrogate(); });
        const QVariant ink = index.data(Qt::ForegroundRole);
        const QVariant font = index.data(Qt::FontRole);
        const QVariant alignment = index.data(Qt::TextAlignmentRole);
        painter->setPen(ink.isValid() ? ink.value<QColor>() : option.palette.color(QPalette::Text));
        painter->setFont(font.isValid() ? font.value<QFont>() : isNumber ? view_.numberFont() : option.font);
        const QRect room = option.rect.adjusted(3, 0, -3, 0);

        // A number that was merely cut off would read as another number.
        if (text.size() * painter->fontMetrics().height() * 3 / 5 > room.width())
            text = painter->fontMetrics().elidedText(text, Qt::ElideRight, room.width());
        painter->drawText(room, alignment.toInt() | Qt::AlignVCenter | Qt::TextSingleLine, text);
    }

    /// Only as it opens: a run that arrives later must not undo what is being typed.
    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        if (!editor->isVisible())
            QStyledItemDelegate::setEditorData(editor, index);
    }

private:
    const GridView& view_;
};

} // namespace

GridView::GridView() {
    setItemDelegate(new QuickCells(*this));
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
    adoptFont();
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
        adoptFont();
    return isHandled;
}

void GridView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        copySelection();
    else
        QTableView::keyPressEvent(event);
}

void GridView::adoptFont() {
    numberFont_ = forNumbers(font());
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
