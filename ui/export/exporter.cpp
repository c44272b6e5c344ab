#include "ui/export/exporter.h"

#include "core/base/input_error.h"
#include "core/io/report/typography.h"
#include "core/scene/computation.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/export/export_task.h"
#include "ui/export/handout.h"
#include "ui/export/web_page.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/form.h"

#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QGuiApplication>
#include <QMenu>
#include <QSettings>
#include <QVBoxLayout>

namespace aitken {
namespace {

/// Has the user change a value, which stays as it was if they cancel.
template <class T>
bool askFor(QWidget& window, const QString& title, T& value,
            const std::function<void(Form<T>&)>& addControls) {
    QDialog dialog(&window);
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(22 * dialog.fontMetrics().height()); // for its title
    Form<T> form([&form](const QString&, const T& changed) { form.setValue(changed); });
    addControls(form);
    form.setValue(value);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(&form);
    layout->addWidget(buttons);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    value = form.value();
    return true;
}

void addMotions(Form<AnimationOptions>& form, const std::vector<std::optional<Parameter>>& motions,
                const std::optional<Parameter>& chosen) {
    auto* box = withName(new QComboBox, Exporter::tr("What moves"));
    for (const std::optional<Parameter>& moving : motions)
        box->addItem(moving ? Exporter::tr("%1, at the sweep on show").arg(fromUtf8(moving->symbol()))
                            : Exporter::tr("The run, sweep by sweep"));
    box->setCurrentIndex(static_cast<int>(std::ranges::find(motions, chosen) - motions.begin()));
    QObject::connect(box, &QComboBox::activated, box, [&form, motions](int index) {
        form.change<std::optional<Parameter>>({}, &AnimationOptions::moving, motions[index]);
    });
    form.add(Exporter::tr("What moves"), box);
}

template <class T>
void addPixels(Form<T>& form) {
    const auto least = static_cast<int>(exportPixelRange.lower);
    const auto most = static_cast<int>(exportPixelRange.upper);
    form.addCount(Exporter::tr("Width in pixels"), least, most,
                  {[](const T& options) { return options.pixels.width(); },
                   [](T& options, int width) { options.pixels.setWidth(width); }});
    form.addCount(Exporter::tr("Height in pixels"), least, most,
                  {[](const T& options) { return options.pixels.height(); },
                   [](T& options, int height) { options.pixels.setHeight(height); }});
}

} // namespace

Exporter::Exporter(QWidget& window, Workbench& workbench) : window_(window), workbench_(workbench) {
    if (QSettings().value("decimalComma").toBool())
        options_.dialect = CsvDialect::SemicolonDecimalComma;
}

void Exporter::addActions(QMenu& menu, const View& view) {
    if (view.hasPicture()) {
        menu.addAction(tr("Save the picture…"), this, [&] {
            save(view, {ExportFormat::Png, ExportFormat::Svg, ExportFormat::Pdf});
        });
        menu.addAction(tr("Copy the picture"), this, [&] { copyPicture(view); });
        menu.addAction(tr("Save an animation…"), this, [&] { save(view, {ExportFormat::Gif}); });
    }
    menu.addAction(tr("Save the data…"), this, [&] { save(view, {ExportFormat::Csv, ExportFormat::Latex}); });
    menu.addAction(tr("Copy the data"), this, [&] { copyData(view); });
}

void Exporter::fillMenu(QMenu& menu) {
    for (const View* view : views())
        if (view->isOfferedFor(workbench_.document().study()))
            addActions(*menu.addMenu(view->title()), *view);
    menu.addSeparator();
    menu.addAction(tr("Export all to a folder…"), this, &Exporter::saveAll);
    menu.addAction(tr("PDF handout…"), this, &Exporter::saveHandout);
    menu.addAction(onShow_().lesson ? tr("Web page of this lesson…") : tr("Web page…"), this,
                   &Exporter::savePage);
    menu.addSeparator();
    QAction* dialect =
        menu.addAction(tr("CSV with semicolons and decimal commas"), this, [this](bool commas) {
            options_.dialect = commas ? CsvDialect::SemicolonDecimalComma : CsvDialect::Comma;
            QSettings().setValue("decimalComma", commas);
        });
    dialect->setCheckable(true);
    dialect->setChecked(options_.dialect == CsvDialect::SemicolonDecimalComma);
}

void Exporter::save(const View& view, const std::vector<ExportFormat>& formats) {
    std::vector<FileKind> kinds;
    kinds.reserve(formats.size());
    for (const ExportFormat format : formats)
        kinds.push_back({labelOf(format), fromUtf8(named(format).name)});
    const auto chosen = askFileToSave(window_, tr("Export “%1”").arg(view.title()), view.name, kinds);
    if (!chosen)
        return;
    ExportFormat format{};
    try {
        format = formatFor(view, chosen->path);
    } catch (const InputError& error) {
        return emit workbench_.noticed(fromUtf8(error.what()));
    }
    const bool isAnimation = format == ExportFormat::Gif;
    if ((format == ExportFormat::Png && !askPixels()) || (isAnimation && !askAnimation()))
        return;
    // An animation needs the whole run, which the window may not have yet.
    const auto checkGrowth = [&view, format](const Run& run) {
        if (format == ExportFormat::Csv)
            checkGrowingTable(view, run);
    };
    const SceneSource source = isAnimation ? newScene(needsOf(view, format)) : sceneFor(view, checkGrowth);
    const ExportJob job = [&view, source, path = chosen->path, options = options_,
                           sweep = isAnimation ? chosenSweep() : std::nullopt](const ExportContext& context) {
        Scene scene = source(context.cancellation);
        if (sweep && *sweep < scene.sweep)
            scene = SweepScenes(scene).at(*sweep, context.cancellation);
        return exportView(view, scene, path, options, context);
    };
    isAnimation ? startWriting(chosen->path, job)
                : start(tr("Exporting “%1”…").arg(view.title()), {chosen->path}, job);
}

bool Exporter::askPixels() {
    return askFor<ExportOptions>(window_, tr("Size of the picture"), options_, addPixels<ExportOptions>);
}

bool Exporter::askAnimation() {
    const Study& study = workbench_.document().study();
    std::vector<std::optional<Parameter>> motions(1);
    if (admitsOmega(study))
        motions.emplace_back(omegaParameter());
    std::ranges::copy(slidersOf(study), std::back_inserter(motions));
    if (std::ranges::count(motions, options_.animation.moving) == 0)
        options_.animation.moving.reset();
    return askFor<AnimationOptions>(
        window_, tr("Animation"), options_.animation, [&](Form<AnimationOptions>& form) {
            if (motions.size() > 1)
                addMotions(form, motions, options_.animation.moving);
            form.addCount(tr("Most frames"), leastFrames, mostFrames, &AnimationOptions::frames)
                ->setToolTip(tr("A longer run is thinned to this many frames"));
            addPixels(form);
        });
}

void Exporter::copyPicture(const View& view) {
    start(tr("Copying “%1”…").arg(view.title()), {},
          [&view, source = sceneFor(view), pixels = options_.pixels](const ExportContext& context) {
              const Scene scene = source(context.cancellation);
              context.onMainThread(
                  [&] { QGuiApplication::clipboard()->setImage(renderImage(view, scene, pixels)); });
              return Output();
          });
}

void Exporter::copyData(const View& view) {
    start(tr("Copying “%1”…").arg(view.title()), {},
          [&view, source = sceneFor(view)](const ExportContext& context) {
              const QString text =
                  QString::fromUtf8(toTabSeparated(exportedTable(view, source(context.cancellation))));
              context.onMainThread([&] { QGuiApplication::clipboard()->setText(text); });
              return Output();
          });
}

void Exporter::saveAll() {
    const QString folder = askFolder(window_, tr("Export all to a folder"));
    if (folder.isEmpty())
        return;
    start(
        tr("Exporting every view…"), pathsOfAll(workbench_.document().study(), folder),
        [folder, source = newScene(needsOfAll(workbench_.document().study())),
         options = options_](const ExportContext& context) {
            return exportAll(source(context.cancellation), folder, options, context);
        },
        tr("The files were written to %1.").arg(QDir::toNativeSeparators(folder)));
}

void Exporter::saveHandout() {
    if (const auto chosen =
            askFileToSave(window_, tr("PDF handout"), "handout", {{tr("PDF document"), "pdf"}}))
        startWriting(chosen->path,
                     [path = chosen->path, source = newScene(needsOfHandout(workbench_.document().study()))](
                         const ExportContext& context) {
                         return exportHandout(source(context.cancellation), path, context);
                     });
}

void Exporter::savePage() {
    const auto chosen = askFileToSave(
        window_, tr("Web page"), onShow_().lesson ? tr("lesson") : tr("problem"), {{tr("Web page"), "html"}});
    if (!chosen)
        return;
    const auto writePageOf = [&](const auto& subject) {
        startWriting(chosen->path, [subject, path = chosen->path](const ExportContext& context) {
            return exportPage(subject, path, context);
        });
    };
    if (const OnShow shown = onShow_(); shown.lesson)
        writePageOf(*shown.lesson);
    else
        writePageOf(
            Exhibit{workbench_.document().study(), workbench_.scene().options, shown.views, chosenSweep()});
}

Exporter::SceneSource Exporter::sceneFor(const View& view, std::function<void(const Run&)> onProgress) const {
    if (!workbench_.provides(view.needs))
        return newScene(view.needs, std::move(onProgress));
    return [scene = workbench_.scene()](const Cancellation&) { return scene; };
}

Exporter::SceneSource Exporter::newScene(const Needs& needs,
                                         std::function<void(const Run&)> onProgress) const {
    return [needs, onProgress = std::move(onProgress), study = workbench_.document().study(),
            options = workbench_.scene().options](const Cancellation& cancellation) {
        return computeScene(study, options, needs, onProgress, cancellation);
    };
}

std::optional<int> Exporter::chosenSweep() const {
    const Scene& scene = workbench_.scene();
    return scene.run && scene.sweep < scene.run->sweeps() ? std::optional(scene.sweep) : std::nullopt;
}

void Exporter::start(const QString& title, const QStringList& paths, ExportJob job, const QString& success) {
    startExport(window_, title, sparing(workbench_.document().origin().path, paths, std::move(job)), success,
                [this](const QString& outcome) { emit workbench_.noticed(outcome); });
}

void Exporter::startWriting(const QString& path, ExportJob job) {
    start(tr("Making %1…").arg(QFileInfo(path).fileName()), {path}, std::move(job),
          tr("%1 was written.").arg(QDir::toNativeSeparators(path)));
}

} // namespace aitken
