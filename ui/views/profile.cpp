#include "core/io/report/typography.h"
#include "core/scene/picture.h"
#include "ui/views/painters/plate_text.h"
#include "ui/views/view.h"

// The heat map's layer along a line.

namespace aitken {
namespace {

bool hasProfile(const Study& study) {
    return study.problem.plate() != nullptr && study.profile.has_value();
}

Plot profilePlot(const Scene& scene) {
    if (!scene.picture || scene.picture->profile.empty())
        return Plot::saying(absenceOfRun(scene));
    const Picture& picture = *scene.picture;
    Curve curve{{}, {1}};
    for (const auto& [distance, value] : picture.profile)
        curve.points.emplace_back(distance, value);
    return {.title = ViewText::tr("Profile: %1").arg(PlateText::caption(scene)),
            .x = {ViewText::tr("Distance from A towards B (cm)")},
            .y = {PlateText::quantity(picture.layer)},
            .curves = {curve}};
}

ViewTable profileTable(const Scene& scene) {
    if (!scene.picture)
        return {};
    Table table{{"distance (cm)", PlateText::quantity(scene.picture->layer)}};
    for (const auto& [distance, value] : scene.picture->profile)
        table.rows.push_back({distance, value});
    return ViewTable::of(std::move(table));
}

} // namespace

extern const View profileView{
    .name = "profile",
    .label = QT_TRANSLATE_NOOP("Views", "Profile"),
    .pane = Pane::Explanation,
    .needs = {Need::Picture},
    .prerequisite = {hasProfile, Label::tr("The view “%1” needs a plate with a profile line.")},
    .table = profileTable,
    .plot = profilePlot};

} // namespace aitken
