#include "app/requested_exports.h"

#include "core/base/number_text.h"
#include "core/io/report/typography.h"
#include "ui/export/handout.h"
#include "ui/export/web_page.h"
#include "ui/lessons/lesson_player.h"

namespace aitken {
namespace {

void checkApplies(const View& view, const Study& study) {
    if (!view.appliesTo(study))
        throw InputError(translatedLabel(view.prerequisite.complaint).arg(view.name).toStdString());
}

std::vector<const View*> pageViewsOf(const Arguments& arguments, const Study& study) {
    if (arguments.has("views") && !arguments.has("page"))
        throw InputError(Message::tr("--views goes with --page."));
    std::vector<const View*> shown;
    for (const QString& name : arguments.text("views").split(u',', Qt::SkipEmptyParts)) {
        const View* view = findView(name.trimmed());
        if (!view)
            Arguments::refuse(Message::tr("--%1 has “%2”, which is not among the views that --help lists."),
                              "views", name);
        checkApplies(*view, study);
        shown.push_back(view);
    }
    return shown;
}

Parameter parameterNamed(const Study& study, const std::string& name) {
    if (name.empty() && !admitsOmega(study))
        throw InputError(Message::tr("ω cannot move, since this run has none. It needs equations and a "
                                     "method such as SOR. Animate the run instead."));
    if (name.empty())
        return omegaParameter();
    const std::optional<Parameter> constant = constantOf(study, name);
    if (!constant || constant->constant != name)
        throw InputError(
            Message::tr("--animate is “%1”, but must be run, omega or the name of a constant.").arg(name));
    return *constant;
}

ExportOptions exportOptionsOf(const Arguments& arguments, const Study& study) {
    ExportOptions options{.dialect = arguments.has("decimal-comma") ? CsvDialect::SemicolonDecimalComma
                                                                    : CsvDialect::Comma};
    if (arguments.has("size")) {
        const Vector size = arguments.numbers("size", 2);
        if (!exportPixelRange.contains(size[0]) || !exportPixelRange.contains(size[1]))
            Arguments::refuse(Message::tr("--%1 is “%2”, but must be two numbers from %3 to %4."), "size",
                              arguments.text("size"), exactText(exportPixelRange.lower),
                              exactText(exportPixelRange.upper));
        options.pixels = {static_cast<int>(size[0]), static_cast<int>(size[1])};
        options.animation.pixels = options.pixels;
    }
    if (const QString moving = arguments.text("animate"); arguments.has("animate") && moving != u"run")
        options.animation.moving =
            parameterNamed(study, moving == u"omega" ? std::string() : moving.toStdString());
    arguments.read("frames", options.animation.frames, leastFrames, mostFrames);

    return options;
}

FileRole outputOf(const QString& option, const QString& path) {
    return {path, CommandText::tr("the output of --%1").arg(option)};
}

} // namespace

RequestedExports::RequestedExports(const Arguments& arguments, const Study& study)
    : arguments_(arguments), study_(study), pageViews_(pageViewsOf(arguments, study)),
      options_(exportOptionsOf(arguments, study)) {
    std::vector<FileRole> outputs;
    for (const QString& text : arguments.texts("export")) {
        const View* view = findView(text.section(u'=', 0, 0));
        const QString path = text.section(u'=', 1);
        if (!view || path.isEmpty())
            Arguments::refuse(
                Message::tr("--%1 is “%2”, but must be VIEW=FILE, with one of the views that --help lists."),
                "export", text);
        checkApplies(*view, study);
        outputs.push_back(outputOf(QStringLiteral("export ") + view->name, path));
        targets_.push_back({view, path, formatFor(*view, path)});
    }
    for (const char* option : {"page", "handout"})
        for (const QString& path : arguments.texts(option))
            outputs.push_back(outputOf(option, path));
    for (const FileRole& output : outputs)
        checkDestination(output.path);
    if (arguments.has("export-all"))
        for (const QString& path : pathsOfAll(study, arguments.text("export-all")))
            outputs.push_back(outputOf("export-all", path));
    checkApart(inputsOf(arguments), outputs);
}

Needs RequestedExports::needs() const {
    Needs needs = arguments_.has("export-all") ? needsOfAll(study_) : Needs();
    if (arguments_.has("handout"))
        needs.merge(needsOfHandout(study_));
    for (const Target& target : targets_)
        needs.merge(needsOf(*target.view, target.format));
    return needs;
}

void RequestedExports::checkGrowth(const Run& run) const {
    for (const Target& target : targets_)
        if (target.format == ExportFormat::Csv)
            checkGrowingTable(*target.view, run);
}

void RequestedExports::write(const Scene& scene, const Console& console) const {
    runExport(
        [&](const ExportContext& context) {
            Output output;
            for (const Target& target : targets_)
                output += exportView(*target.view, scene, target.path, options_, context);
            if (arguments_.has("export-all"))
                output += exportAll(scene, arguments_.text("export-all"), options_, context);
            if (arguments_.has("handout"))
                output += exportHandout(scene, arguments_.text("handout"), context);
            if (arguments_.has("page"))
                output +=
                    exportPage(Exhibit{study_, scene.options, pageViews_, {}, options_.animation.moving},
                               arguments_.text("page"), context);
            return output;
        },
        console);
}

ExitStatus exportLesson(const Arguments& arguments, const Console& console) {
    QStringList options = arguments.options();
    options.removeAll("language");
    if (options != QStringList("page"))
        throw InputError(
            Message::tr("A lesson sets its own problems, so it takes --page FILE and no other option."));
    checkDestination(arguments.text("page"));
    checkApart(inputsOf(arguments), {outputOf("page", arguments.text("page"))});
    const Lesson lesson = openLesson(arguments.files().front());
    runExport(
        [&](const ExportContext& context) { return exportPage(lesson, arguments.text("page"), context); },
        console);
    return ExitStatus::Success;
}

} // namespace aitken
