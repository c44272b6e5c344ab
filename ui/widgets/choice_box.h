#pragma once

#include "core/io/report/typography.h"

#include <QComboBox>
#include <QListView>
#include <QStandardItemModel>

namespace aitken {

/// A combo box of all the values of an enum.
template <class Enum>
class ChoiceBox : public QComboBox {
public:
    explicit ChoiceBox(const QString& name, std::span<const Named<Enum>> offered = choices<Enum>()) {
        setObjectName(name);
        setAccessibleName(name);
        setToolTip(name);
        setFocusPolicy(Qt::StrongFocus);
        for (const auto& choice : offered)
            addItem(translatedLabel(choice.label), static_cast<int>(choice.value));
    }

    Enum value() const { return static_cast<Enum>(currentData().toInt()); }
    void setValue(Enum value) { setCurrentIndex(findData(static_cast<int>(value))); }

    /// Leaves a value out of the list and out of the keyboard's reach, or puts it back.
    void setOffered(Enum value, bool isOffered) {
        const int row = findData(static_cast<int>(value));
        if (QStandardItem* item = qobject_cast<QStandardItemModel*>(model())->item(row);
            item->isEnabled() != isOffered) {
            item->setEnabled(isOffered);
            qobject_cast<QListView*>(view())->setRowHidden(row, !isOffered);
        }
    }

    /// Only the user's choices are passed on, so `setValue` is never echoed.
    template <class Action>
    void onChosen(const Action& action) {
        connect(this, &QComboBox::activated, this, [this, action] { action(value()); });
    }
};

} // namespace aitken
