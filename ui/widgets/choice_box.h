#pragma once

#include "core/io/report/typography.h"

#include <QComboBox>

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

    /// Only the user's choices are passed on, so `setValue` is never echoed.
    template <class Action>
    void onChosen(Action action) {
        connect(this, &QComboBox::activated, this, [this, action] { action(value()); });
    }
};

} // namespace aitken
