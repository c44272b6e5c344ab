#pragma once

#include "core/base/vector.h"

#include <QLineEdit>

#include <QCoreApplication>
#include <functional>

namespace aitken {

inline constexpr Interval anyNumber{-1e300, 1e300};
inline constexpr Interval positiveNumbers{1e-300, 1e300};

/// A box for one number, which keeps all its digits. Text that is no number in the range stays, marked.
class NumberEdit : public QLineEdit {
    Q_DECLARE_TR_FUNCTIONS(NumberEdit)
public:
    NumberEdit(const QString& name, Interval range, std::function<void(double)> onEntered);

    /// What is being typed stays unless the value has changed.
    void setValue(double value);
    void setRange(Interval range) { range_ = range; }
    QSize sizeHint() const override;

private:
    void enter();

    Interval range_;
    std::function<void(double)> onEntered_;
    double value_ = noValue;
};

/// Draws a box in red and gives the cause as its tooltip. An empty cause clears the mark.
void markFault(QLineEdit& box, const QString& cause);

} // namespace aitken
