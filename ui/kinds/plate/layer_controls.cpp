#include "ui/kinds/plate/layer_controls.h"

#include "core/io/report/sentences.h"
#include "core/scene/picture.h"
#include "ui/document/workbench.h"
#include "ui/views/painters/plate_text.h"
#include "ui/widgets/form.h"
#include "ui/widgets/popup.h"

#include <QToolButton>

namespace aitken {
namespace {

void openStyle(Workbench& workbench, QWidget& button) {
    auto* form = new Form<MapOptions>([&](const QString&, const MapOptions& map) {
        workbench.editOptions([&](ViewOptions& options) { options.map = map; });
    });
    const Plate* plate = workbench.scene().study.problem.plate();
    const QuantityInfo& quantity = infoOf(plate ? plate->quantity : Quantity::Heat);
    form->addCheck(translatedLabel(quantity.contours), &MapOptions::isotherms);
    form->addCheck(PlateText::tr("%1 as arrows").arg(translatedLabel(quantity.flux.name)),
                   &MapOptions::arrows);
    form->addCheck(PlateText::tr("Grid"), &MapOptions::gridLines);
    form->addCheck(PlateText::tr("Numbers on the nodes"), &MapOptions::numbers);
    form->addChoice<ColourMap>(PlateText::tr("Colours"), &MapOptions::colours,
                               [](const MapOptions& map) { return map.layer == Layer::Temperature; });

    const auto isFixed = [](const MapOptions& map) { return map.range.has_value(); };
    form->addCheck(PlateText::tr("Fixed range"),
                   {isFixed, [&scene = workbench.scene()](MapOptions& map, bool fixed) {
                        map.range =
                            fixed ? std::optional(scene.picture ? scene.picture->range : Interval{0, 100})
                                  : std::nullopt;
                    }});
    // An end that passes the other takes it along.
    const auto setLower = [](MapOptions& map, double lower) {
        map.range = {lower,
                     lower < map.range->upper ? map.range->upper : lower + std::max(1.0, std::abs(lower))};
    };
    const auto setUpper = [](MapOptions& map, double upper) {
        map.range = {upper > map.range->lower ? map.range->lower : upper - std::max(1.0, std::abs(upper)),
                     upper};
    };
    form->addNumber(PlateText::tr("From"), {}, anyNumber,
                    {[](const MapOptions& map) { return map.range->lower; }, setLower}, isFixed);
    form->addNumber(PlateText::tr("To"), {}, anyNumber,
                    {[](const MapOptions& map) { return map.range->upper; }, setUpper}, isFixed);

    const auto refresh = [form, &workbench] { form->setValue(workbench.scene().options.map); };
    QObject::connect(&workbench, &Workbench::sceneChanged, form, refresh);
    auto* popup = new Popup(button, {form});
    refresh();
    popup->openAt(button.mapToGlobal(button.rect().bottomLeft()));
}

/// The grid's error is offered only with an exact solution, and a mode once the Modes view has chosen one.
void listLayers(QComboBox& box, const Plate& plate, Layer chosen) {
    int place = 0;
    for (const auto& layer : choices<Layer>()) {
        if ((layer.value == Layer::GridError && plate.exact.isBlank()) ||
            (layer.value == Layer::Mode && chosen != Layer::Mode))
            continue;
        if (place == box.count())
            box.addItem({});
        if (const QString name = PlateText::name(layer.value, plate.quantity); box.itemText(place) != name)
            box.setItemText(place, name);
        box.setItemData(place++, static_cast<int>(layer.value));
    }
    while (box.count() > place)
        box.removeItem(place);
    box.setCurrentIndex(std::max(box.findData(static_cast<int>(chosen)), 0));
}

void listOrders(QComboBox& box, const Scene& scene) {
    QStringList names{PlateText::tr("Best order")};
    for (int order = 0; order < scene.run->history.orderCount(); ++order)
        names += Sentences::orderName(scene.run->settings, order);
    if (box.count() != names.size() || box.itemText(1) != names[1]) {
        box.clear();
        box.addItems(names);
    }
    box.setCurrentIndex(std::min(scene.options.map.order.value_or(-1) + 1, box.count() - 1));
    box.setVisible(box.count() > 2 && scene.options.map.layer != Layer::Mode);
}

} // namespace

QWidget* makeLayerControls(Workbench& workbench) {
    auto* layer = withName(new QComboBox, PlateText::tr("Layer"));
    layer->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    listLayers(*layer, {}, Layer::Temperature);
    QObject::connect(layer, &QComboBox::activated, layer, [layer, &workbench] {
        workbench.editOptions([&](ViewOptions& options) {
            options.map.layer = static_cast<Layer>(layer->currentData().toInt());
            options.map.range.reset();
        });
    });
    auto* order = withName(new QComboBox, PlateText::tr("Order shown"));
    order->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    order->hide(); // until a run has orders
    QObject::connect(order, &QComboBox::activated, order, [&](int index) {
        workbench.editOptions([&](ViewOptions& options) {
            options.map.order = index == 0 ? std::nullopt : std::optional(index - 1);
        });
    });
    QToolButton* style = flatButton(PlateText::tr("Show…"));
    style->setToolTip(PlateText::tr("Contours, arrows, the grid, numbers, colours and range"));
    QObject::connect(style, &QToolButton::clicked, style,
                     [style, &workbench] { openStyle(workbench, *style); });

    QWidget* row = rowOf({layer, order, style});
    QObject::connect(&workbench, &Workbench::sceneChanged, row, [layer, order, &scene = workbench.scene()] {
        if (const Plate* plate = scene.study.problem.plate())
            listLayers(*layer, *plate, scene.options.map.layer);
        if (scene.run)
            listOrders(*order, scene);
    });
    return row;
}

} // namespace aitken
