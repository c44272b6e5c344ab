#pragma once

#include "ui/widgets/choice_box.h"
#include "ui/widgets/number_edit.h"
#include "ui/widgets/rows.h"

#include <QCheckBox>
#include <QSpinBox>

class QGridLayout;

namespace aitken {

/// Labelled controls, one under another or side by side.
class LabelledControls : public QWidget {
protected:
    explicit LabelledControls(Qt::Orientation orientation);

    /// Gives the control and its label, to be hidden together. A control with no label spans the width.
    QWidgetList place(const QString& label, QWidget* control);
    static QWidget* withUnit(QWidget* control, const QString& unit);

private:
    Qt::Orientation orientation_;
    QGridLayout* grid_;
    int count_ = 0;
};

/// Shows a value of type T, and passes on a changed copy when the user changes a part of it.
template <class T>
class Form : public LabelledControls {
public:
    using OnChange = std::function<void(const QString& label, const T&)>;
    /// When a control is shown; always, if empty.
    using Condition = std::function<bool(const T&)>;

    template <class V>
    struct Part {
        std::function<V(const T&)> get;
        std::function<void(T&, V)> set;

        Part(std::function<V(const T&)> getter, std::function<void(T&, V)> setter)
            : get(std::move(getter)), set(std::move(setter)) {}
        Part(V T::*member)
            : get(member), set([member](T& whole, V value) { whole.*member = std::move(value); }) {}
    };

    explicit Form(OnChange onChange, Qt::Orientation orientation = Qt::Vertical)
        : LabelledControls(orientation), onChange_(std::move(onChange)) {}

    const T& value() const { return value_; }
    void setValue(const T& value) {
        value_ = value;
        for (const auto& follower : followers_)
            follower(value_);
    }
    /// Calls `follower` with each value that is shown.
    void follow(std::function<void(const T&)> follower) { followers_.push_back(std::move(follower)); }

    template <class V>
    void change(const QString& label, const Part<V>& part, V value) {
        T changed = value_;
        part.set(changed, std::move(value));
        onChange_(label, changed);
    }

    void add(const QString& label, QWidget* control, const Condition& when = {}) {
        const QWidgetList row = place(label, control);
        if (when)
            follow([row, when](const T& value) {
                for (QWidget* widget : row)
                    widget->setVisible(when(value));
            });
    }

    void addNumber(const QString& label, const QString& unit, Interval range, const Part<double>& part,
                   const Condition& when = {}) {
        auto* box = new NumberEdit(label, range, [=, this](double value) { change(label, part, value); });
        follow([=](const T& value) {
            if (!when || when(value))
                box->setValue(part.get(value));
        });
        add(label, withUnit(box, unit), when);
    }

    QSpinBox* addCount(const QString& label, int least, int most, const Part<int>& part,
                       const Condition& when = {}) {
        auto* box = withName(new QSpinBox, label);
        box->setRange(least, most);
        box->setKeyboardTracking(false);
        box->setCorrectionMode(QSpinBox::CorrectToNearestValue);
        connect(box, &QSpinBox::valueChanged, this, [=, this](int value) { change(label, part, value); });
        follow([=](const T& value) {
            const QSignalBlocker blocker(box);
            if ((!when || when(value)) && box->value() != part.get(value))
                box->setValue(part.get(value));
        });
        add(label, box, when);
        return box;
    }

    template <class Enum>
    ChoiceBox<Enum>* addChoice(const QString& label, const Part<Enum>& part, const Condition& when = {},
                               std::span<const Named<Enum>> offered = choices<Enum>()) {
        auto* box = new ChoiceBox<Enum>(label, offered);
        box->onChosen([=, this](Enum value) { change(label, part, value); });
        follow([=](const T& value) {
            if (!when || when(value))
                box->setValue(part.get(value));
        });
        add(label, box, when);
        return box;
    }

    void addCheck(const QString& label, const Part<bool>& part, const Condition& when = {}) {
        auto* box = withName(new QCheckBox(label), label);
        connect(box, &QCheckBox::clicked, this, [=, this](bool value) { change(label, part, value); });
        follow([=](const T& value) { box->setChecked(part.get(value)); });
        add({}, box, when);
    }

private:
    T value_;
    OnChange onChange_;
    std::vector<std::function<void(const T&)>> followers_;
};

} // namespace aitken
