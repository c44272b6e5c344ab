#pragma once

#include "core/io/table_writer.h"
#include "ui/views/view.h"

#include <QImage>

namespace aitken {

enum class ExportFormat { Png, Svg, Pdf, Csv, Latex };

struct ExportOptions {
    QSize pixels{1600, 1100}; ///< of a PNG; its proportions are those of the other pictures too
    CsvDialect dialect = CsvDialect::Comma;
};

inline constexpr Interval exportPixelRange{200, 8000};

/// By the file's extension. Throws InputError, also for a picture of a view that has none.
ExportFormat formatFor(const View& view, const QString& path);

/// A view's data, with each heading on one line.
Table exportedTable(const View& view, const Scene& scene);

/// Pictures are on white and titled, with type of 7 points when they are as wide as a printed column.
QImage renderImage(const View& view, const Scene& scene, const QSize& pixels);

/// Returns a sentence on what had to be left out, if anything had. Throws InputError.
QString exportView(const View& view, const Scene& scene, const QString& path,
                   const ExportOptions& options = {});

struct ExportReport {
    int files = 0;
    QStringList omissions; ///< a sentence for each
};

/// Every view that applies, in every format it has, and the handout.
ExportReport exportAll(const Scene& scene, const QString& folder, const ExportOptions& options = {});

/// What `exportAll` and the handout need of a scene.
Needs needsOfAll(const Study& study);

template <>
std::span<const Named<ExportFormat>> choices();

} // namespace aitken
