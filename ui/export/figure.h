#pragma once

#include "ui/export/animation.h"
#include "ui/export/data_file.h"

#include <QImage>

namespace aitken {

enum class ExportFormat { Png, Svg, Pdf, Gif, Csv, Latex };

struct ExportOptions {
    QSize pixels{1600, 1100}; ///< of a PNG; its proportions are those of the other pictures too
    CsvDialect dialect = CsvDialect::Comma;
    AnimationOptions animation;
};

inline constexpr Interval exportPixelRange{200, 8000};

/// By the file's extension. Throws InputError, also for a picture of a view that has none.
ExportFormat formatFor(const View& view, const QString& path);

/// The room of a picture, in the units of the print theme. Its type is of 7 points when the picture is as
/// wide as a printed column.
QSizeF canvasFor(const QSize& pixels);
/// Is given that room, on white.
using PaintFigure = std::function<void(QPainter&, const QRectF&)>;
QImage renderImage(const QSize& pixels, const PaintFigure& paint);
QImage renderImage(const View& view, const Scene& scene, const QSize& pixels);

/// What `exportView` needs of a scene.
Needs needsOf(const View& view, ExportFormat format);
/// Throws InputError, also where the view has nothing to show.
Output exportView(const View& view, const Scene& scene, const QString& path,
                  const ExportOptions& options = {}, const ExportContext& context = {});

/// Every view that applies, in every format it has but GIF, and the handout. It makes the folder.
Output exportAll(const Scene& scene, const QString& folder, const ExportOptions& options,
                 const ExportContext& context);

/// The files that it may write.
QStringList pathsOfAll(const Study& study, const QString& folder);

/// What `exportAll` and the handout need of a scene.
Needs needsOfAll(const Study& study);

template <>
std::span<const Named<ExportFormat>> choices();

} // namespace aitken
