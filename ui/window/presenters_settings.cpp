#include "ui/window/presenters_settings.h"

#include "core/run/setting_rules.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/kinds/eigenproblem/shift_control.h"
#include "ui/window/constant_sliders.h"
#include "ui/window/omega_control.h"
#include "ui/window/setting_controls.h"

#include <QBoxLayout>
#include <QCoreApplication>

namespace aitken {
namespace {

struct PresenterText {
    Q_DECLARE_TR_FUNCTIONS(Settings)
};

int orderOf(const Settings& settings) {
    return settings.acceleration == Acceleration::None ? 0 : settings.order;
}

void setOrder(Settings& settings, int order) {
    if (settings.acceleration == Acceleration::None)
        settings.acceleration = Acceleration::Aitken;
    settings.order = order;
}

} // namespace

QWidget* makePresentersSettings(Workbench& workbench) {
    Document& document = workbench.document();
    auto* form =
        new Form<Settings>([&document](const QString& label,
                                       const Settings& settings) { editSetting(document, label, settings); },
                           Qt::Horizontal);
    addMethodChoice(*form, workbench);
    form->add({}, makeOmegaControl(workbench, Qt::Horizontal), hasOmegaControl);
    form->add({}, makeShiftControl(document, Qt::Horizontal),
              [&document](const Settings&) { return takesShift(document.study().problem.kind()); });
    QSpinBox* order =
        form->addCount(PresenterText::tr("Order"), 0, 1, {orderOf, setOrder}, [](const Settings& settings) {
            return infoOf(settings.method).canBeAccelerated() && !isPlainGmres(settings) &&
                   (settings.acceleration == Acceleration::None ||
                    infoOf(settings.acceleration).maxOrder > 0);
        });
    order->setToolTip(PresenterText::tr("The order of extrapolation. At 0 there is none."));
    const auto refresh = [form, order, &document] {
        const Settings& settings = document.study().settings;
        const QSignalBlocker blocker(order);
        order->setMaximum(
            std::max(infoOf(settings.acceleration).maxOrder, infoOf(Acceleration::Aitken).maxOrder));
        form->setValue(settings);
    };
    QObject::connect(&document, &Document::changed, form, refresh);
    refresh();

    QWidget* row = rowOf({form});
    auto* layout = static_cast<QBoxLayout*>(row->layout());
    layout->addWidget(makeConstantSliders(document, Qt::Horizontal), 1);
    layout->addStretch();
    return row;
}

} // namespace aitken
