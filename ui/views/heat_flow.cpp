#include "core/io/report/typography.h"
#include "core/scene/picture.h"
#include "ui/views/view.h"

// The heat that enters the plate through each part, and the balance of it all.

namespace aitken {
namespace {

ViewTable heatFlowTable(const Scene& scene) {
    if (!scene.picture)
        return {};
    const HeatBalance& balance = scene.picture->balance;
    Table table{{ViewText::tr("through"), translatedLabel(infoOf(scene.picture->grid->quantity).flowColumn)}};
    for (const auto& [part, inflow] : balance.throughParts)
        table.rows.push_back({QString::fromStdString(nameOf(part)), inflow});
    if (!scene.picture->grid->sources.empty())
        table.rows.push_back({ViewText::tr("Sources and sinks"), balance.fromSources});
    table.rows.push_back({ViewText::tr("Balance (0 when solved)"), balance.net()});
    ViewTable result = ViewTable::of(std::move(table));
    result.digits = 6;
    return result;
}

} // namespace

extern const View heatFlowView{.name = "heat-flow",
                               .label = QT_TRANSLATE_NOOP("Views", "Flow"),
                               .needs = {Need::Picture},
                               .prerequisite = needsPlate,
                               .table = heatFlowTable};

} // namespace aitken
