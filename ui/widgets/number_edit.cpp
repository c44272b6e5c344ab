#include "ui/widgets/number_edit.h"

#include "core/base/number_text.h"
#include "core/io/reading/text/number_parser.h"
#include "core/io/report/typography.h"
#include "ui/style/theme.h"
#include "ui/widgets/rows.h"

#include <QToolTip>

namespace aitken {

NumberEdit::NumberEdit(const QString& name, Interval range, std::function<void(double)> onEntered)
    : range_(range), onEntered_(std::move(onEntered)) {
    withName(this, name);
    connect(this, &QLineEdit::editingFinished, this, &NumberEdit::enter);
}

void NumberEdit::setValue(double value) {
    if (std::exchange(value_, value) == value)
        return;
    setText(QString::fromStdString(exactText(value)));
    setCursorPosition(0);
    markFault(*this, {});
}

QSize NumberEdit::sizeHint() const {
    return {fontMetrics().horizontalAdvance(u'0') * 7 + 10, QLineEdit::sizeHint().height()};
}

void NumberEdit::enter() {
    if (!isModified())
        return;
    setModified(false);
    const std::optional<double> value = parseTypedNumber(text());
    QString cause;
    if (!value)
        cause = tr("“%1” is not a number.").arg(text());
    else if (!range_.contains(*value) && range_ == positiveNumbers)
        cause = tr("It must be above zero.");
    else if (!range_.contains(*value))
        cause = tr("It must lie between %1 and %2.")
                    .arg(displayNumber(range_.lower), displayNumber(range_.upper));
    markFault(*this, cause);
    if (cause.isEmpty())
        onEntered_(*value);
    else if (isVisible())
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), toolTip(), this);
}

void markFault(QLineEdit& box, const QString& cause) {
    if (cause == box.accessibleDescription())
        return;
    QPalette palette;
    if (!cause.isEmpty()) {
        const Theme theme = Theme::of(palette, box.font());
        palette.setColor(QPalette::Base, theme.fault);
        palette.setColor(QPalette::Text, theme.paper);
    }
    box.setPalette(palette);
    box.setAccessibleDescription(cause);
    box.setToolTip(cause.isEmpty() ? box.accessibleName() : plainTip(cause));
}

} // namespace aitken
