#include "ui/export/exhibit.h"

#include "core/base/input_error.h"
#include "core/io/report/typography.h"
#include "core/run/setting_rules.h"
#include "core/run/setting_table.h"
#include "core/scene/computation.h"
#include "ui/export/export_job.h"

#include <QRegularExpression>

namespace aitken {

namespace {

/// Of equals, the first. Empty if it has none.
std::string mostNamedConstant(const Study& study, const QString& text) {
    const QStringList words =
        text.split(QRegularExpression(R"(\W+)", QRegularExpression::UseUnicodePropertiesOption));
    const std::vector<Parameter> sliders = slidersOf(study);
    const auto most = std::ranges::max_element(
        sliders, {}, [&](const Parameter& slider) { return words.count(fromUtf8(slider.constant)); });
    return most == sliders.end() ? std::string() : most->constant;
}

} // namespace

Exhibit exhibitOf(const Stage& stage, const Lesson& lesson) {
    const Display& display = stage.display;
    Exhibit exhibit{
        .study = stage.study,
        .options = {.norm = display.norm,
                    .cost = display.againstWork ? CostAxis::Work : CostAxis::Sweeps,
                    .withheld = Withheld::Verdict,
                    .stage = display.stage,
                    .map = {.layer = display.layer, .mode = display.mode, .range = display.colourRange},
                    .arithmetic = {{display.unknown}, display.order, display.numbers}},
        .sweep = display.sweep};
    // A document's own title and notes would speak over the lesson, and might give its answers away.
    exhibit.study.title = lesson.title.toStdString();
    exhibit.study.notes.clear();
    for (const QString& name : display.views)
        exhibit.views.push_back(findView(name));
    return exhibit;
}

Display displayOf(const Scene& scene, const std::vector<const View*>& shown) {
    const ViewOptions& options = scene.options;
    Display display{.sweep = scene.run && scene.sweep < scene.run->sweeps() ? std::optional(scene.sweep)
                                                                            : std::nullopt,
                    .stage = options.stage,
                    .unknown = options.arithmetic.visit.unknown,
                    .order = options.arithmetic.order,
                    .numbers = options.arithmetic.numbers,
                    .norm = options.norm,
                    .againstWork = options.cost == CostAxis::Work,
                    .layer = options.map.layer,
                    .mode = options.map.mode,
                    .colourRange = options.map.range};
    for (const View* view : shown)
        display.views += view->name;
    return display;
}

std::vector<const View*> usualViews(const Study& study) {
    std::vector<const View*> usual;
    for (const Pane pane : {Pane::Problem, Pane::Detail, Pane::Progress, Pane::Explanation})
        if (const std::vector<const View*> tabbed = tabbedViews(pane, study); !tabbed.empty())
            usual.push_back(tabbed.front());
    return usual;
}

bool takesOmega(const Study& study) {
    const auto applies = [&](std::string_view key) {
        return std::ranges::any_of(settingTable(), [&](const Setting& setting) {
            return setting.key == key && setting.appliesTo(study.settings) &&
                   (setting.isOffered == nullptr || setting.isOffered(study.problem));
        });
    };
    return applies("method") && applies("omega") && !objectionTo(study.problem.kind(), study.settings);
}

bool admitsOmega(const Study& study) {
    return infoOf(study.settings.method).isStationary() && takesOmega(withValue(study, omegaParameter(), 1));
}

std::optional<Parameter> movingOf(const Exhibit& exhibit, const QString& text, bool isEager) {
    const auto shows = [&](const char* name) {
        return std::ranges::count(exhibit.views, findView(name)) > 0;
    };
    const std::optional<Parameter> constant =
        exhibit.moving ? exhibit.moving
                       : constantOf(exhibit.study, exhibit.options.constant.empty() && !shows("scan")
                                                       ? mostNamedConstant(exhibit.study, text)
                                                       : exhibit.options.constant);
    if (constant && std::isnan(valueOf(exhibit.study, *constant)))
        throw InputError(
            Message::tr("%1 is a formula of other constants. Move one of those, or give it a number.")
                .arg(constant->constant));
    if (exhibit.moving)
        return exhibit.moving;
    if (shows("omega-scan") && admitsOmega(exhibit.study))
        return omegaParameter();
    if (!constant && exhibit.study.problem.eigenproblem() && (isEager || exhibit.study.settings.shift != 0))
        return shiftParameter(exhibit.study.problem);
    const bool prefersOmega = !constant || (exhibit.options.constant.empty() && !shows("scan") &&
                                            effectiveOmega(exhibit.study.settings) != 1);
    return prefersOmega && (isEager ? admitsOmega : takesOmega)(exhibit.study) ? omegaParameter() : constant;
}

QString valueText(const Study& study, const Parameter& parameter) {
    return fromUtf8(parameter.symbol()) + " = " + displayNumber(valueOf(study, parameter), 6);
}

std::optional<Scene> variantOf(const Scene& usual, const Study& study, Needs needs,
                               const Cancellation& cancellation) {
    try {
        // A scan is the same whatever value its own parameter has.
        const bool isOmega = study.problem == usual.study.problem;
        const bool keepsConstantScan = usual.constantScan &&
                                       study.settings.omega == usual.study.settings.omega &&
                                       (isOmega || valueOf(study, usual.constantScan->parameter) !=
                                                       valueOf(usual.study, usual.constantScan->parameter));
        std::erase_if(needs, [&](Need need) {
            return (need == Need::Scan && isOmega) || (need == Need::ConstantScan && keepsConstantScan);
        });
        Scene scene = computeScene(study, usual.options, needs, {}, cancellation, usual);
        if (isOmega) {
            scene.scan = usual.scan;
            scene.bestOmega = usual.bestOmega;
        }
        if (keepsConstantScan)
            scene.constantScan = usual.constantScan;
        return scene;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

Scene SweepScenes::at(int sweep, const Cancellation& cancellation, std::optional<Interval> colourRange) {
    Scene scene = scene_;
    if (colourRange)
        scene.options.map.range = colourRange;
    scene.sweep = sweep;
    if (scene.picture)
        scene.picture = pictures_.at(
            *scene.run, sweep, {scene.options.map, scene.study.profile, scene.modes, scene.picture->extras},
            cancellation);
    return scene;
}

QString placeInRun(const Scene& scene) {
    const Run& run = *scene.run;
    return (run.isSwept()              ? ExportText::tr("Sweep %1 of %2")
            : run.kind().termsAreGiven ? ExportText::tr("Term %1 of %2")
                                       : ExportText::tr("Step %1 of %2"))
        .arg(displayCount(run.countAt(scene.sweep)), displayCount(run.countAt(run.sweeps())));
}

} // namespace aitken
