#include "ui/export/exporter.h"

#include "core/base/failure.h"
#include "core/io/file_writer.h"
#include "core/scene/computation.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/export/handout.h"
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

Exporter::Exporter(QWidget& window, Workbench& workbench) : window_(window), workbench_(workbench) {
    if (QSettings().value("decimalComma").toBool())
        options_.dialect = CsvDialect::SemicolonDecimalComma;
}

void Exporter::addActions(QMenu& menu, const View& view) {
    if (view.hasPicture()) {
        menu.addAction(tr("Save the picture…"), this, [&] {
            save(view, {ExportFormat::Png, ExportFormat::Svg, ExportFormat::Pdf});
        });
        menu.addAction(tr("Copy the picture"), this, [&] {
            withSceneOf(view, [&](const Scene& scene) {
                QGuiApplication::clipboard()->setImage(renderImage(view, scene, options_.pixels));
                return QString();
            });
        });
    }
    menu.addAction(tr("Save the data…"), this, [&] { save(view, {ExportFormat::Csv, ExportFormat::Latex}); });
    menu.addAction(tr("Copy the data"), this, [&] {
        withSceneOf(view, [&](const Scene& scene) {
            QGuiApplication::clipboard()->setText(
                QString::fromUtf8(toTabSeparated(exportedTable(view, scene))));
            return QString();
        });
    });
}

void Exporter::fillMenu(QMenu& menu) {
    for (const View* view : views())
        if (view->hasTab && view->appliesTo(workbench_.document().study()))
            addActions(*menu.addMenu(view->title()), *view);
    menu.addSeparator();
    menu.addAction(tr("Export all to a folder…"), this, &Exporter::saveAll);
    menu.addAction(tr("PDF handout…"), this, &Exporter::saveHandout);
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
    attempt([&] {
        if (formatFor(view, chosen->path) != ExportFormat::Png || askPixels())
            withSceneOf(view, [this, &view, path = chosen->path](const Scene& scene) {
                return exportView(view, scene, path, options_);
            });
    });
}

bool Exporter::askPixels() {
    QDialog dialog(&window_);
    dialog.setWindowTitle(tr("Size of the picture"));
    dialog.setMinimumWidth(22 * dialog.fontMetrics().height()); // for its title
    Form<QSize> form([&form](const QString&, const QSize& size) { form.setValue(size); });
    const auto least = static_cast<int>(exportPixelRange.lower);
    const auto most = static_cast<int>(exportPixelRange.upper);
    form.addCount(tr("Width in pixels"), least, most, {&QSize::width, &QSize::setWidth});
    form.addCount(tr("Height in pixels"), least, most, {&QSize::height, &QSize::setHeight});
    form.setValue(options_.pixels);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(&form);
    layout->addWidget(buttons);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    options_.pixels = form.value();
    return true;
}

void Exporter::saveAll() {
    if (const QString folder = askFolder(window_, tr("Export all to a folder")); !folder.isEmpty())
        withNewScene(needsOfAll(workbench_.document().study()), [this, folder](const Scene& scene) {
            const ExportReport report = exportAll(scene, folder, options_);
            const std::string done =
                Message::tr("%n file(s) (was|were) written to %1.", nullptr, report.files)
                    .arg(QDir::toNativeSeparators(folder).toStdString());
            return (QStringList(fromUtf8(done)) + report.omissions).join(u' ');
        });
}

void Exporter::saveHandout() {
    if (const auto chosen =
            askFileToSave(window_, tr("PDF handout"), "handout", {{tr("PDF document"), "pdf"}}))
        withNewScene(needsOfAll(workbench_.document().study()), [path = chosen->path](const Scene& scene) {
            writeFile(path, handoutPdf(scene));
            return tr("The handout was written to %1.").arg(QDir::toNativeSeparators(path));
        });
}

void Exporter::withSceneOf(const View& view, const Write& write) {
    if (workbench_.provides(view.needs))
        attempt([&] { emit workbench_.noticed(write(workbench_.scene())); });
    else
        withNewScene(view.needs, write);
}

void Exporter::withNewScene(const Needs& needs, const Write& write) {
    emit workbench_.noticed(tr("Computing the export…"));
    lane_.submit(
        [this, write, needs, study = workbench_.document().study(),
         options = workbench_.scene().options](const JobContext& context) {
            context.deliver(
                [this, write, scene = computeScene(study, options, needs, {}, context.cancellation)] {
                    emit workbench_.noticed(write(scene));
                });
        },
        [this](const std::string& cause) { reportFailure(cause); });
}

void Exporter::attempt(const std::function<void()>& write) {
    try {
        write();
    } catch (const std::exception& error) {
        reportFailure(causeOf(error));
    }
}

void Exporter::reportFailure(const std::string& cause) {
    emit workbench_.noticed(tr("The export failed. %1").arg(QString::fromStdString(cause)));
}

} // namespace aitken
