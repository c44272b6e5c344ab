#include "core/analysis/plate_check.h"
#include "core/base/number_text.h"
#include "core/io/report/typography.h"
#include "core/scene/picture.h"
#include "ui/views/view.h"

// The heat that enters the plate through each part, and the balance of it all.

namespace aitken {
namespace {

/// Rounded to the last place that an error of this size leaves in no doubt, and to six digits at most.
TableCell confirmedDigits(double flow, double error, double largestFlow) {
    const double size = std::max(error, 1e-6 * std::max(std::abs(flow), 1e-3 * largestFlow));
    if (size == 0)
        return flow;
    const int place = static_cast<int>(std::ceil(std::log10(size)));
    const double units = std::round(flow / std::pow(10.0, place));
    if (units == 0 && error > 0.01 * largestFlow)
        return Numeral{flow, "?"};
    return Numeral{flow, units == 0 ? "0" : fixedText(units * std::pow(10.0, place), std::max(-place, 0))};
}

ViewTable heatFlowTable(const Scene& scene) {
    if (!scene.picture || !scene.flowDoubts)
        return {};
    const HeatBalance& balance = scene.picture->balance;
    const FlowDoubts& doubts = *scene.flowDoubts;
    double largest = 1e-3 * balance.natural;
    for (const auto& [part, inflow] : balance.throughParts)
        largest = std::fmax(largest, std::abs(inflow));
    Table table{{ViewText::tr("through"), translatedLabel(infoOf(scene.picture->grid->quantity).flowColumn),
                 ViewText::tr("on finer grids")}};
    const auto addRow = [&](const QString& name, double flow, double error) {
        table.rows.push_back({name, confirmedDigits(flow, error, largest),
                              error <= 1e-9 * largest
                                  ? ViewText::tr("It stays the same.")
                                  : ViewText::tr("It moves by about %1.").arg(displayNumber(error, 1))});
    };
    for (const auto& [part, inflow] : balance.throughParts) {
        const QString name = QString::fromStdString(nameOf(part));
        if (std::isnan(inflow))
            table.rows.push_back({name, noValue, ViewText::tr("Rounding has ruined this flow.")});
        else if (doubts.unbounded.contains(part))
            table.rows.push_back(
                {name, Numeral{inflow, "?"}, ViewText::tr("It has no limit: held values meet.")});
        else if (const auto error = doubts.errors.find(part); error != doubts.errors.end())
            addRow(name, inflow, error->second);
        else
            table.rows.push_back({name, Numeral{inflow, "?"}, ViewText::tr("It has not been checked.")});
    }
    if (!scene.picture->grid->sources.empty())
        addRow(ViewText::tr("Sources and sinks"), balance.fromSources, doubts.ofSources);
    table.rows.push_back({ViewText::tr("Balance (0 when solved)"), balance.net(), QString()});
    ViewTable result = ViewTable::of(std::move(table));
    result.digits = 2;
    return result;
}

} // namespace

extern const View heatFlowView{.name = "heat-flow",
                               .label = QT_TRANSLATE_NOOP("Views", "Flow"),
                               .needs = {Need::Picture, Need::FlowDoubts},
                               .prerequisite = needsPlate,
                               .table = heatFlowTable};

} // namespace aitken
