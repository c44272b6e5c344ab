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

/// The exact solution at each point of the profile; empty unless the plate has one and the layer can be set
/// beside it.
Vector exactAlongProfile(const Scene& scene) {
    const Picture& picture = *scene.picture;
    const auto& exact = picture.grid->formulas->exact;
    Vector values;
    if (exact && picture.layer == Layer::Temperature)
        for (const ProfilePoint& point : picture.profile)
            values.push_back(std::isnan(point.value) || picture.grid->fillAt(point.position).isHeld
                                 ? noValue
                                 : (*exact)(point.position));
    return values;
}

Plot profilePlot(const Scene& scene) {
    if (!scene.picture || scene.picture->profile.empty())
        return Plot::saying(absenceOfRun(scene));
    const Picture& picture = *scene.picture;
    const Vector exact = exactAlongProfile(scene);
    std::vector<Curve> curves{{exact.empty() ? QString() : ViewText::tr("Computed"), {1}}};
    for (const ProfilePoint& point : picture.profile)
        curves[0].points.emplace_back(point.distance, point.value);
    if (!exact.empty())
        curves.push_back({ViewText::tr("Exact"), {0}, Stroke::Thin});
    for (int k = 0; k < sizeOf(exact); ++k)
        curves[1].points.emplace_back(picture.profile[k].distance, exact[k]);
    Interval range = picture.profileRange;
    for (const double value : exact)
        if (std::isfinite(value))
            range = {std::min(range.lower, value), std::max(range.upper, value)};
    const double margin = 0.06 * range.length();
    return {.title = ViewText::tr("Profile: %1").arg(PlateText::caption(scene)),
            .x = {PlateText::titled(ViewText::tr("Distance from A towards B"),
                                    infoOf(picture.grid->quantity).lengthUnit)},
            .y = {PlateText::axis(picture.layer, picture.grid->quantity), Scale::Linear,
                  Interval{range.lower - margin, range.upper + margin}},
            .curves = std::move(curves)};
}

ViewTable profileTable(const Scene& scene) {
    if (!scene.picture)
        return {};
    const Picture& picture = *scene.picture;
    const Quantity quantity = picture.grid->quantity;
    Table table{{PlateText::titled(ViewText::tr("distance"), infoOf(quantity).lengthUnit),
                 PlateText::axis(picture.layer, quantity)}};
    for (const ProfilePoint& point : picture.profile)
        table.rows.push_back({point.distance, point.value});
    const Vector exact = exactAlongProfile(scene);
    if (!exact.empty())
        table.header += ViewText::tr("exact");
    for (int k = 0; k < sizeOf(exact); ++k)
        table.rows[k].emplace_back(exact[k]);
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
