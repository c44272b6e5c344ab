#include "ui/kinds/eigenproblem/shift_control.h"

#include "core/classroom/plane.h"
#include "core/run/parameter.h"
#include "ui/document/document.h"
#include "ui/widgets/number_edit.h"
#include "ui/widgets/rows.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSlider>

namespace aitken {
namespace {

constexpr int shiftSteps = 1000;

struct ShiftText {
    Q_DECLARE_TR_FUNCTIONS(Shift)
};

} // namespace

QWidget* makeShiftControl(Document& document, Qt::Orientation orientation) {
    const auto set = [&document](double shift) {
        Settings settings = document.study().settings;
        settings.shift = shift;
        document.editSettings(ShiftText::tr("change of the shift"), settings, Merge::Shift);
    };
    auto* box = new NumberEdit(ShiftText::tr("Shift"), anyNumber, set);
    auto* slider = withName(new QSlider(Qt::Horizontal), ShiftText::tr("Shift slider"),
                            ShiftText::tr("The power method finds the eigenvalue farthest from the shift, "
                                          "and inverse iteration the nearest."));
    slider->setRange(0, shiftSteps);
    slider->setSingleStep(shiftSteps / 200);
    slider->setPageStep(shiftSteps / 20);
    QObject::connect(slider, &QSlider::valueChanged, slider, [set, &document](int step) {
        const Interval range = shiftParameter(document.study().problem).range;
        set(tidied(std::lerp(range.lower, range.upper, 1.0 * step / shiftSteps),
                   0.49 * range.length() / shiftSteps));
    });
    auto* control = new QWidget;
    auto* layout = new QBoxLayout(
        orientation == Qt::Vertical ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight, control);
    layout->setContentsMargins(orientation == Qt::Vertical ? 0 : 16, 0, 0, 0);
    layout->addWidget(rowOf({new QLabel(ShiftText::tr("Shift s")), box}));
    layout->addWidget(slider);
    const auto refresh = [=, &document] {
        if (!document.study().problem.eigenproblem())
            return;
        const Interval range = shiftParameter(document.study().problem).range;
        const double shift = document.study().settings.shift;
        const QSignalBlocker blocker(slider);
        slider->setValue(static_cast<int>(
            std::lround(std::clamp((shift - range.lower) / range.length(), 0.0, 1.0) * shiftSteps)));
        box->setValue(shift);
    };
    QObject::connect(&document, &Document::changed, control, refresh);
    refresh();
    return control;
}

} // namespace aitken
