#pragma once

#include "core/problem/model.h"
#include "core/problem/sheet.h"

#include <QAbstractTableModel>
#include <QCoreApplication>

class QWidget;

namespace aitken {

class Workbench;

/// [A | b | x₀], each row's dominance and the run's answer: the document's system to edit, or to read that of
/// a plate or a rule. It has no rows for a system that is too large.
class SheetModel final : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(SheetModel)

public:
    SheetModel(Workbench& workbench, QWidget& owner);

    int size() const { return size_; }
    bool isEditable() const { return !plateModel_ && !shown_.rule; }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : size_; }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() || size_ == 0 ? 0 : size_ + 4;
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// Renames an unknown.
    bool setHeaderData(int section, Qt::Orientation orientation, const QVariant& value, int role) override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void refresh();
    QVariant cellData(Cell cell, int role) const;
    QVariant dominanceData(int row, int role) const;
    QVariant answerData(int row, int role) const;

    Workbench& workbench_;
    QWidget& owner_;
    Problem shown_;
    std::optional<Model> plateModel_;
    int size_ = 0;
};

/// An empty cell is zero. A fraction, a formula and text that is no number are kept as they were typed.
CellEdit typedInto(Cell cell, const QString& text);

} // namespace aitken
