#include "ui/matrix/sheet_model.h"

#include "core/base/input_error.h"
#include "core/io/reading/text/number_parser.h"
#include "core/io/report/typography.h"
#include "core/io/writing/numerals.h"
#include "core/problem/matrix/structure.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/style/theme.h"
#include "ui/widgets/grid_view.h"
#include "ui/widgets/rows.h"

namespace aitken {

CellEdit typedInto(Cell cell, const QString& text) {
    const QString typed = text.trimmed();
    if (const std::optional<double> number = typed.isEmpty() ? 0 : parseTypedNumber(typed))
        return {cell, *number, typed.contains(u'/') ? typed.toStdString() : std::string()};
    return {cell, parseTypedFormula(typed).value_or(noValue), typed.toStdString()};
}

SheetModel::SheetModel(Workbench& workbench, QWidget& owner)
    : QAbstractTableModel(&owner), workbench_(workbench), owner_(owner) {
    connect(&workbench.document(), &Document::changed, this, &SheetModel::refresh);
    connect(&workbench, &Workbench::sceneChanged, this, &SheetModel::refresh);
    refresh();
}

void SheetModel::refresh() {
    Problem next = workbench_.document().study().problem;
    std::optional<Model> plateModel;
    if (const Scene& scene = workbench_.scene(); next.plate() && scene.grid && scene.setup.iteration) {
        plateModel = scene.setup.analysis().model();
        next.subject = plateModel->system;
    }
    // An automatic start is shown as the one that the run took.
    if (const Setup& setup = workbench_.scene().setup;
        next.start.kind == StartKind::Automatic && setup.source.start == next.start)
        next.start = setup.start;
    const int size = next.sheet() && next.sheet()->size() <= maxSheetSize ? next.sheet()->size() : 0;
    if (size == 0) {
        next = {};
        plateModel.reset();
    }
    if (next == shown_)
        return;
    const bool isReshaped =
        size != size_ || plateModel.has_value() != plateModel_.has_value() || !next.rule != !shown_.rule;
    if (isReshaped)
        beginResetModel();
    shown_ = std::move(next);
    plateModel_ = std::move(plateModel);
    size_ = size;
    if (isReshaped)
        return endResetModel();
    emit dataChanged(index(0, 0), index(size - 1, size + 2));
    for (const Qt::Orientation orientation : {Qt::Horizontal, Qt::Vertical})
        emit headerDataChanged(orientation, 0, size - 1);
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::ToolTipRole && orientation == Qt::Horizontal && section == size_ + 3)
        return tr("The best estimate at the sweep on show");
    if (role == Qt::ToolTipRole && orientation == Qt::Horizontal && section < size_ && isEditable())
        return tr("Double-click, or press Shift+F2, to rename this unknown.");
    if (role != Qt::DisplayRole || section < 0)
        return {};
    // An equation has only a number, but a row of any other matrix belongs to an unknown.
    if (orientation == Qt::Vertical &&
        (section >= size_ || kindOf(shown_).isLinear || shown_.sheet()->names.empty()))
        return QString::number(section + 1);
    if (section >= size_)
        return QStringList{"b", "x₀", tr("Dominant"), tr("Best x")}.value(section - size_);
    return QString::fromStdString(plateModel_ ? plateModel_->nameOf(section)
                                              : shown_.sheet()->nameOf(section));
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    if (index.column() == size_ + 3)
        return answerData(index.row(), role);
    return index.column() == size_ + 2 ? dominanceData(index.row(), role)
                                       : cellData({index.row(), index.column()}, role);
}

QVariant SheetModel::cellData(Cell cell, int role) const {
    const double value = valueAt(shown_, cell);
    const bool isDiagonal = cell.row == cell.column;
    const bool isFaulty = std::isnan(value) || (isDiagonal && value == 0 && shown_.system() != nullptr);
    const auto theme = [this] { return Theme::of(owner_.palette(), owner_.font()); };
    switch (role) {
    case Qt::DisplayRole:
        return shown_.typed.contains(cell) ? QString::fromStdString(shown_.typed.at(cell))
                                           : displayNumber(value, plateModel_ ? 4 : 7);
    case exactTextRole:
        return QString::fromStdString(textAt(shown_, cell));
    case Qt::ToolTipRole:
        if (isFaulty && value == 0)
            return tr("Row %1 has a zero on the diagonal, and a sweep divides by it.").arg(cell.row + 1);
        if (!isFaulty && !shown_.constants.empty() && shown_.typed.contains(cell))
            return plainTip(QString::fromStdString(textAt(shown_, cell)) + " = " + displayNumber(value, 10));
        return plainTip(
            QString::fromStdString(isFaulty ? describeBadCell(shown_, cell) : textAt(shown_, cell)));
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    case Qt::FontRole:
        return isDiagonal ? theme().boldFont() : QVariant();
    case Qt::ForegroundRole:
        return isFaulty     ? theme().paper
               : value == 0 ? owner_.palette().color(QPalette::PlaceholderText)
                            : QVariant();
    case Qt::BackgroundRole:
        if (isFaulty)
            return theme().fault;
        if (const auto& iteration = workbench_.scene().setup.iteration;
            workbench_.litUnknown() ==
            (iteration && iteration->readsColumns() && cell.column < size_ ? cell.column : cell.row))
            return withAlpha(Look{5}.colour(theme()), isDiagonal ? 0.55 : 0.3);
        return isDiagonal             ? withAlpha(theme().accent, 0.16)
               : cell.column == size_ ? withAlpha(theme().muted, 0.12)
                                      : QVariant();
    default:
        return {};
    }
}

QVariant SheetModel::dominanceData(int row, int role) const {
    const Stripe stripe = shown_.sheet()->a.stripeOf(row);
    const double others = offDiagonalWeight(stripe);
    if (std::isnan(stripe.diagonal + others))
        return {};
    const auto dominance = static_cast<int>(dominanceOf(stripe));
    switch (role) {
    case Qt::DisplayRole:
        return QStringList{tr("no: %1 < %2"), tr("weakly: %1 = %2"), tr("yes: %1 > %2")}[dominance].arg(
            displayNumber(std::abs(stripe.diagonal)), displayNumber(others));
    case Qt::ToolTipRole:
        return tr("The size of the diagonal entry, against the sum of the sizes of the others in its row");
    case Qt::ForegroundRole:
        return std::array{Look{2}, Look{0}, Look{3}}[dominance].colour(
            Theme::of(owner_.palette(), owner_.font()));
    default:
        return {};
    }
}

QVariant SheetModel::answerData(int row, int role) const {
    const Scene& scene = workbench_.scene();
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    if (role != Qt::DisplayRole || !scene.run || scene.run->iteration().size() != size_)
        return {};
    const History& history = scene.run->history;
    const auto shown = [&](double value) {
        const bool hasExponent =
            std::abs(value) >= 1e8 || std::abs(value) < 1e-4; // which must not be cut off
        return displayCell(inFormat(value, scene.study.numbers), hasExponent ? 3 : 8);
    };
    if (scene.run->last && scene.run->last->sweep == scene.sweep)
        return shown(scene.run->last->answer()[row]);
    // Of a larger system, earlier sweeps are kept only for the unknowns that are tabled.
    const auto slot = static_cast<int>(std::ranges::find(history.traced(), row) - history.traced().begin());
    return slot < sizeOf(history.traced())
               ? shown(history.trace(scene.sweep, history.record(scene.sweep).answerOrder, slot).value)
               : QString();
}

Qt::ItemFlags SheetModel::flags(const QModelIndex& index) const {
    if (!index.isValid())
        return {};
    if (index.column() >= size_ + 2)
        return Qt::ItemIsEnabled;
    return QAbstractTableModel::flags(index) | (isEditable() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool SheetModel::setHeaderData(int section, Qt::Orientation orientation, const QVariant& value, int role) {
    if (role != Qt::EditRole || orientation != Qt::Horizontal || !isEditable() || section < 0 ||
        section >= size_)
        return false;
    try {
        workbench_.document().editProblem(tr("renaming"),
                                          renamed(workbench_.document().study().problem, section,
                                                  value.toString().simplified().toStdString()));
    } catch (const InputError& error) {
        emit workbench_.noticed(QString::fromUtf8(error.what()));
        return false;
    }
    return true;
}

bool SheetModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    // Only an edit of x₀ itself makes an automatic start the user's own.
    const Problem& edited = index.column() == size_ + 1 ? shown_ : workbench_.document().study().problem;
    if (value != data(index, exactTextRole))
        workbench_.document().editProblem(
            tr("typing"),
            withCells(edited, std::array{typedInto({index.row(), index.column()}, value.toString())}));
    return true;
}

} // namespace aitken
