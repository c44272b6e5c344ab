#include "ui/export/figure.h"

#include "core/base/input_error.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "ui/export/handout.h"
#include "ui/views/painters/math_box.h"

#include <QBuffer>
#include <QDir>
#include <QFontInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace aitken {
namespace {

void paintFigure(QPaintDevice& device, double zoom, const QSizeF& canvas, const PaintFigure& paint) {
    QPainter painter(&device);
    painter.scale(zoom, zoom);
    painter.fillRect(QRectF({}, canvas), Qt::white);
    paint(painter, {{}, canvas});
}

PaintFigure figureOf(const View& view, const Scene& scene) {
    return [&](QPainter& painter, const QRectF& bounds) {
        view.paintPicture(painter, bounds, scene, Theme::forPrint());
    };
}

/// Qt writes the first name that was asked for, or in later versions all. A viewer needs the font that was
/// used, without the "[foundry]" that Qt may add, and a generic one in case it lacks that.
QByteArray withRealFonts(QByteArray svg) {
    for (const auto& [font, generic] : {std::pair{Theme::forPrint().font, "sans-serif"},
                                        {MathBox::fontOf(MathBox::Face::Upright), "serif"}})
        for (const QString& asked : {font.family(), font.families().join(u',')})
            svg.replace(QStringLiteral("font-family=\"%1\"").arg(asked).toUtf8(),
                        QStringLiteral("font-family=\"'%1', %2\"")
                            .arg(QFontInfo(font).family().section(" [", 0, 0).toHtmlEscaped(), generic)
                            .toUtf8());
    return svg;
}

QByteArray pictureBytes(const View& view, const Scene& scene, ExportFormat format, const QSize& pixels) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    const QSizeF canvas = canvasFor(pixels);
    if (format == ExportFormat::Png) {
        if (!renderImage(view, scene, pixels).save(&buffer, "PNG"))
            throw std::bad_alloc();
    } else if (format == ExportFormat::Svg) {
        QSvgGenerator generator;
        generator.setOutputDevice(&buffer);
        generator.setSize(canvas.toSize());
        generator.setViewBox(QRectF({}, canvas));
        generator.setTitle(view.title());
        generator.setDescription(Sentences::name(scene.study.settings, scene.study.problem));
        paintFigure(generator, 1, canvas, figureOf(view, scene));
    } else {
        QPdfWriter writer(&buffer);
        writer.setTitle(view.title());
        writer.setPageSize(QPageSize(canvas / 2, QPageSize::Point, {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        paintFigure(writer, writer.width() / canvas.width(), canvas, figureOf(view, scene));
    }
    return format == ExportFormat::Svg ? withRealFonts(buffer.data()) : buffer.data();
}

bool isData(ExportFormat format) {
    return format == ExportFormat::Csv || format == ExportFormat::Latex;
}

/// Why the file would hold nothing but a message or a header; empty if it would hold more.
QString causeOfEmptiness(const View& view, const Scene& scene, ExportFormat format) {
    const bool isChart = view.plot != nullptr && !isData(format);
    if (!isChart && view.table(scene).rowCount > 0)
        return {};
    const Plot plot = view.plot ? view.plot(scene) : Plot();
    if (isChart && (!plot.curves.empty() || plot.message.isEmpty()))
        return {};
    return !plot.message.isEmpty()    ? plot.message
           : scene.run->sweeps() == 0 ? ExportText::tr("The run ended before its first sweep.")
                                      : ExportText::tr("It has no data for this run.");
}

/// In every format but GIF.
std::vector<std::pair<ExportFormat, QString>> filesOf(const View& view, const QDir& folder) {
    std::vector<std::pair<ExportFormat, QString>> files;
    for (const auto& format : choices<ExportFormat>())
        if (isData(format.value) || (view.hasPicture() && format.value != ExportFormat::Gif))
            files.emplace_back(format.value, folder.filePath(view.name + (u'.' + fromUtf8(format.name))));
    return files;
}

constexpr const char* handoutName = "handout.pdf";

} // namespace

ExportFormat formatFor(const View& view, const QString& path) {
    const auto format = fromName<ExportFormat>(QFileInfo(path).suffix().toLower().toStdString());
    if (!format)
        throw InputError(Message::tr("%1: the extension must be one of %2.")
                             .arg(path.toStdString(), allNames<ExportFormat>()));
    if (!isData(*format) && !view.hasPicture())
        throw InputError(Message::tr("%1: the view “%2” is data only. Use .csv or .tex.")
                             .arg(path.toStdString(), view.name));
    return *format;
}

QSizeF canvasFor(const QSize& pixels) {
    // The print theme's type is 14 high, and 500 of its units make a column of 88 mm.
    return QSizeF(pixels).scaled(500, 340, Qt::KeepAspectRatioByExpanding);
}

QImage renderImage(const QSize& pixels, const PaintFigure& paint) {
    QImage image(pixels, QImage::Format_RGB32);
    if (image.isNull()) // which is how QImage runs out of memory
        throw std::bad_alloc();
    image.fill(Qt::white);
    const QSizeF canvas = canvasFor(pixels);
    paintFigure(image, pixels.width() / canvas.width(), canvas, paint);
    return image;
}

QImage renderImage(const View& view, const Scene& scene, const QSize& pixels) {
    return renderImage(pixels, figureOf(view, scene));
}

Needs needsOf(const View& view, ExportFormat format) {
    Needs needs = view.needs;
    if (format == ExportFormat::Gif)
        needs.insert(Need::Replay);
    return needs;
}

Output exportView(const View& view, const Scene& scene, const QString& path, const ExportOptions& options,
                  const ExportContext& context) {
    const ExportFormat format = formatFor(view, path);
    if (const QString cause = causeOfEmptiness(view, scene, format); !cause.isEmpty())
        throw InputError(
            ExportText::tr("The view “%1” has nothing to export. %2").arg(view.name, cause).toStdString());
    if (format == ExportFormat::Gif)
        return exportAnimation(view, scene, path, options.animation, context);
    if (!isData(format)) {
        QByteArray bytes;
        context.onMainThread([&] { bytes = pictureBytes(view, scene, format, options.pixels); });
        return {{{path, bytes}}};
    }
    return format == ExportFormat::Csv ? exportCsv(view, scene, path, options.dialect, context)
                                       : exportLatex(view, scene, path);
}

Output exportAll(const Scene& scene, const QString& folder, const ExportOptions& options,
                 const ExportContext& context) {
    const QDir directory(folder);
    if (!QDir().mkpath(folder))
        throw InputError(Message::tr("%1: the folder cannot be made.").arg(folder.toStdString()));
    Output output = exportHandout(scene, directory.filePath(handoutName), context);
    const int tabled = sizeOf(scene.run->history.traced());
    int visited = 0;
    for (const View* view : views()) {
        const double share = 1.0 * ++visited / sizeOf(views());
        context.report(share, 1);
        if (!view->appliesTo(scene.study))
            continue;
        if ((view->needs.contains(Need::Scan) && !scene.scan) ||
            (view->needs.contains(Need::ConstantScan) && !scene.constantScan) ||
            (view->needs.contains(Need::Modes) && !scene.modes) ||
            (view->needs.contains(Need::Refinement) && !scene.refinement)) {
            output.remarks += ExportText::tr("The view “%1” is left out, since it takes long on a problem of "
                                             "this size. Export it by itself.")
                                  .arg(view->name);
            continue;
        }
        if (view->needs.contains(Need::EveryUnknown) && tabled < scene.run->iteration().size())
            output.remarks +=
                ExportText::tr(
                    "The view “%1” lists only %2 of the %3 unknowns. For all of them, use --export "
                    "on the command line.")
                    .arg(view->name, displayCount(tabled), displayCount(scene.run->iteration().size()));
        for (const auto& [format, path] : filesOf(*view, directory)) {
            if (const QString cause = causeOfEmptiness(*view, scene, format); !cause.isEmpty())
                output.remarks +=
                    ExportText::tr("The view “%1” has nothing to export. %2").arg(view->name, cause);
            else
                output += exportView(*view, scene, path, options, context.part(share, share));
        }
    }
    output.remarks.removeDuplicates();
    return output;
}

QStringList pathsOfAll(const Study& study, const QString& folder) {
    QStringList paths{QDir(folder).filePath(handoutName)};
    for (const View* view : views())
        if (view->appliesTo(study))
            for (const auto& [format, path] : filesOf(*view, folder))
                paths += path;
    return paths;
}

Needs needsOfAll(const Study& study) {
    Needs needs;
    for (const View* view : views())
        if (view->appliesTo(study))
            needs.insert(view->needs.begin(), view->needs.end());
    // On a large problem these would take minutes or gigabytes, so they must be asked for by name.
    const Plate* plate = study.problem.plate();
    if ((plate                   ? plate->columns * static_cast<long long>(plate->rows())
         : study.problem.sheet() ? study.problem.sheet()->size()
                                 : 0) > 500) {
        needs.erase(Need::Scan);
        needs.erase(Need::ConstantScan);
        needs.erase(Need::Modes);
        needs.erase(Need::Refinement);
        needs.erase(Need::EveryUnknown);
    }
    return needs;
}

template <>
std::span<const Named<ExportFormat>> choices() {
    static constexpr auto all =
        std::to_array<Named<ExportFormat>>({{ExportFormat::Png, "png", Label::tr("PNG picture")},
                                            {ExportFormat::Svg, "svg", Label::tr("SVG drawing")},
                                            {ExportFormat::Pdf, "pdf", Label::tr("PDF drawing")},
                                            {ExportFormat::Gif, "gif", Label::tr("GIF animation")},
                                            {ExportFormat::Csv, "csv", Label::tr("CSV data")},
                                            {ExportFormat::Latex, "tex", Label::tr("LaTeX table")}});
    return all;
}

} // namespace aitken
