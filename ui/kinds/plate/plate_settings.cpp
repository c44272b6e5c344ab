#include "ui/kinds/plate/plate_settings.h"

#include "core/io/report/typography.h"
#include "ui/kinds/plate/formula_edit.h"
#include "ui/views/painters/plate_text.h"

#include <QLabel>

namespace aitken {
namespace {

using UnitOf = std::string_view (*)(const QuantityInfo&);

void addWithUnit(Form<Plate>& form, const QString& label, QWidget* control, UnitOf unitOf) {
    auto* unit = new QLabel;
    form.add(label, rowOf({control, unit}));
    form.follow([unit, unitOf](const Plate& plate) {
        unit->setText(fromUtf8(unitOf(infoOf(plate.quantity))));
        unit->setVisible(!unit->text().isEmpty());
    });
}

void addAmount(Form<Plate>& form, const QString& label, Interval range, double Plate::*member,
               UnitOf unitOf) {
    auto* box =
        new NumberEdit(label, range, [=, &form](double value) { form.change<double>(label, member, value); });
    form.follow([box, member](const Plate& plate) { box->setValue(plate.*member); });
    addWithUnit(form, label, box, unitOf);
}

void addOptionalFormula(Form<Plate>& form, Workbench& workbench, const QString& label,
                        FormulaText Plate::*member, UnitOf unitOf) {
    auto* box = new FormulaEdit(label, workbench, [=, &form](const FormulaText& formula) {
        form.change<FormulaText>(label, member, formula);
    });
    box->allowBlank(PlateText::tr("in x and y"));
    form.follow([box, member](const Plate& plate) { box->setFormula(plate.*member); });
    addWithUnit(form, label, box, unitOf);
}

} // namespace

void addPlateGrid(Form<Plate>& form) {
    const Interval lengths{1e-6, 1e9};
    const UnitOf length = [](const QuantityInfo& info) { return info.lengthUnit; };
    addAmount(form, PlateText::tr("Width"), lengths, &Plate::width, length);
    addAmount(form, PlateText::tr("Height"), lengths, &Plate::height, length);
    QSpinBox* columns = form.addCount(PlateText::tr("Nodes"), 3, maxPlateNodes, &Plate::columns);
    columns->setToolTip(PlateText::tr(
        "Nodes across. Unless you set the nodes up, cells are as nearly square as the height allows."));
    form.follow([columns](const Plate& plate) {
        if (const QString suffix = " × " + QString::number(plate.rows()); columns->suffix() != suffix)
            columns->setSuffix(suffix);
    });
    form.addCount(PlateText::tr("Nodes up"), 2, maxPlateNodes,
                  {&Plate::rows, [](Plate& plate, int rows) { plate.givenRows = rows; }},
                  [](const Plate& plate) { return plate.givenRows.has_value(); });
    form.addChoice<Stencil>(PlateText::tr("Stencil"), &Plate::stencil);
}

void addPlateEquation(Form<Plate>& form, Workbench& workbench) {
    form.addChoice<Quantity>(PlateText::tr("Quantity"), &Plate::quantity);
    addAmount(form, PlateText::tr("Plate's k"), positiveNumbers, &Plate::conductivity,
              [](const QuantityInfo& info) { return info.conductivity.unit; });
    addOptionalFormula(form, workbench, PlateText::tr("Source"), &Plate::source,
                       [](const QuantityInfo& info) { return info.source.unit; });
    addOptionalFormula(form, workbench, PlateText::tr("Exact"), &Plate::exact,
                       [](const QuantityInfo& info) { return info.value.unit; });
    form.addCheck(PlateText::tr("Nearly square cells"),
                  {[](const Plate& plate) { return !plate.givenRows; },
                   [](Plate& plate, bool areSquare) {
                       plate.givenRows =
                           areSquare ? std::nullopt : std::optional(std::min(plate.rows(), maxPlateNodes));
                   }});
}

} // namespace aitken
