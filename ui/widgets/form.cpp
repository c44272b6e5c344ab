#include "ui/widgets/form.h"

#include <QGridLayout>
#include <QLabel>

namespace aitken {

LabelledControls::LabelledControls(Qt::Orientation orientation)
    : orientation_(orientation), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins({});
    grid_->setSpacing(5);
    if (orientation == Qt::Vertical) {
        grid_->setColumnStretch(1, 1);
        grid_->setColumnMinimumWidth(0, fontMetrics().horizontalAdvance(u'0') * 8); // so that forms line up
    } else {
        setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    }
}

QWidgetList LabelledControls::place(const QString& label, QWidget* control) {
    const int row = orientation_ == Qt::Vertical ? count_ : 0;
    const int column = orientation_ == Qt::Vertical ? 0 : 2 * count_;
    ++count_;
    if (label.isEmpty()) {
        grid_->addWidget(control, row, column, 1, orientation_ == Qt::Vertical ? 2 : 1);
        return {control};
    }
    auto* text = new QLabel(label);
    text->setIndent(column > 0 ? 6 : 0); // apart from the unit before it
    grid_->addWidget(text, row, column);
    grid_->addWidget(control, row, column + 1);
    return {text, control};
}

QWidget* LabelledControls::withUnit(QWidget* control, const QString& unit) {
    return unit.isEmpty() ? control : rowOf({control, new QLabel(unit)});
}

} // namespace aitken
