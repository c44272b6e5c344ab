#include "core/problem/plate/quantity.h"

#include <array>

namespace aitken {

const QuantityInfo& infoOf(Quantity quantity) {
    static constexpr auto all =
        std::to_array<QuantityInfo>({{.symbol = "T",
                                      .lengthInSi = 0.01,
                                      .lengthUnit = "cm",
                                      .value = {Label::tr("Temperature"), "°C"},
                                      .conductivity = {Label::tr("Conductivity"), "W/(m·K)"},
                                      .source = {Label::tr("Heat source"), "W/m³"},
                                      .flux = {Label::tr("Heat flux"), "W/m²"},
                                      .flow = {Label::tr("Heat flow"), "W/m"},
                                      .transfer = {Label::tr("Film coefficient"), "W/(m²·K)"},
                                      .convective = Label::tr("Convective"),
                                      .ambient = Label::tr("Fluid at"),
                                      .insulated = Label::tr("Insulated"),
                                      .contours = Label::tr("Isotherms"),
                                      .flowColumn = Label::tr("heat in (W per m of thickness)")},
                                     {.symbol = "V",
                                      .lengthInSi = 0.01,
                                      .lengthUnit = "cm",
                                      .value = {Label::tr("Voltage"), "V"},
                                      .conductivity = {Label::tr("Conductivity"), "S/m"},
                                      .source = {Label::tr("Current source"), "A/m³"},
                                      .flux = {Label::tr("Current density"), "A/m²"},
                                      .flow = {Label::tr("Current"), "A/m"},
                                      .transfer = {Label::tr("Contact conductance"), "S/m²"},
                                      .convective = Label::tr("Resistive contact"),
                                      .ambient = Label::tr("Contact at"),
                                      .insulated = Label::tr("Insulated"),
                                      .contours = Label::tr("Equipotentials"),
                                      .flowColumn = Label::tr("current in (A per m of thickness)")},
                                     {.symbol = "h",
                                      .lengthInSi = 0.01,
                                      .lengthUnit = "cm",
                                      .value = {Label::tr("Head"), "m"},
                                      .conductivity = {Label::tr("Permeability"), "m/s"},
                                      .source = {Label::tr("Recharge"), "1/s"},
                                      .flux = {Label::tr("Darcy flux"), "m/s"},
                                      .flow = {Label::tr("Seepage"), "m²/s"},
                                      .transfer = {Label::tr("Leakance"), "1/s"},
                                      .convective = Label::tr("Leaky"),
                                      .ambient = Label::tr("Head beyond"),
                                      .insulated = Label::tr("Impermeable"),
                                      .contours = Label::tr("Equipotentials"),
                                      .flowColumn = Label::tr("water in (m³/s per m of thickness)")},
                                     {.symbol = "u",
                                      .lengthInSi = 1,
                                      .value = {Label::tr("Value")},
                                      .conductivity = {Label::tr("Coefficient k")},
                                      .source = {Label::tr("Source")},
                                      .flux = {Label::tr("Flux")},
                                      .flow = {Label::tr("Flow")},
                                      .transfer = {Label::tr("Transfer coefficient")},
                                      .convective = Label::tr("Robin"),
                                      .ambient = Label::tr("Value beyond"),
                                      .insulated = Label::tr("No flux"),
                                      .contours = Label::tr("Contours"),
                                      .flowColumn = Label::tr("flow in")}});
    return all[static_cast<int>(quantity)];
}

template <>
std::span<const Named<Quantity>> choices() {
    static constexpr auto all =
        std::to_array<Named<Quantity>>({{Quantity::Heat, "heat", Label::tr("Heat")},
                                        {Quantity::Voltage, "voltage", Label::tr("Voltage")},
                                        {Quantity::Head, "head", Label::tr("Hydraulic head")},
                                        {Quantity::Plain, "plain", Label::tr("Pure numbers")}});
    return all;
}

} // namespace aitken
