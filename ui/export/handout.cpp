#include "ui/export/handout.h"

#include "core/io/numerals.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"
#include "core/run/setting_rules.h"
#include "ui/views/painters/plate_text.h"
#include "ui/views/painters/table_painter.h"
#include "ui/views/view.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace aitken {
namespace {

constexpr double pageWidth = 1000; // so that two figures stand side by side at their usual size
constexpr int maxRows = 30;
constexpr double headerHeight = 40;
constexpr double rowHeight = 20;
constexpr int maxColumns = 9;

/// Sets blocks one below another, turning the page when one does not fit.
class Pages {
    Q_DECLARE_TR_FUNCTIONS(Handout)

public:
    explicit Pages(QPdfWriter& writer)
        : writer_(writer), painter_(&writer), height_(pageWidth * writer.height() / writer.width()) {
        painter_.scale(writer.width() / pageWidth, writer.width() / pageWidth);
    }

    void heading(const QString& text, int size = 22) {
        if (y_ + 140 > height_)
            take(height_);
        y_ += y_ > 0 ? 14 : 0;
        write(text, size, QFont::Bold);
    }

    void paragraph(const QString& text) {
        for (const QString& line : text.split(u'\n', Qt::SkipEmptyParts))
            write(line, 18, QFont::Normal);
    }

    void figures(const std::vector<const View*>& shown, const Scene& scene) {
        double top = 0;
        for (std::size_t index = 0; index < shown.size(); ++index) {
            top = index % 2 == 0 ? take(355) : top;
            shown[index]->paintPicture(painter_, {index % 2 * pageWidth / 2, top + 10, pageWidth / 2, 340},
                                       scene, theme_);
        }
    }

    /// So that a table shares a page with its heading and its note.
    void makeRoomFor(const ViewTable& table) {
        y_ = take(3 * headerHeight + rowHeight * std::min(table.rowCount, maxRows));
    }

    /// The first rows of the chosen columns.
    void table(const ViewTable& table, const std::vector<int>& columns) {
        const double width = pageWidth / std::max(sizeOf(columns), 6);
        painter_.setPen(theme_.ink);
        for (int row = -1; row < std::min(table.rowCount, maxRows); ++row) {
            const double height = row < 0 ? headerHeight : rowHeight;
            const double top = take(height);
            painter_.setFont(row < 0 ? theme_.boldFont() : theme_.font);
            if (row % 2 != 0)
                painter_.fillRect(QRectF(0, top, width * sizeOf(columns), height),
                                  withAlpha(theme_.grid, row < 0 ? 1 : 0.4));
            for (int place = 0; place < sizeOf(columns); ++place) {
                const TableCell cell =
                    row < 0 ? TableCell(table.header[columns[place]]) : table.cell(row, columns[place]);
                painter_.drawText(QRectF(place * width, top, width - 6, height),
                                  Qt::AlignRight | Qt::AlignVCenter,
                                  fittedText(cell, 6, QFontMetricsF(theme_.font), width - 14));
            }
        }
        y_ += 8;
        if (table.rowCount > maxRows || table.columnCount > sizeOf(columns))
            paragraph(tr("An excerpt, of %1 rows and %2 columns in all.")
                          .arg(displayCount(table.rowCount), displayCount(table.columnCount)));
    }

private:
    /// The top of a new block of that height.
    double take(double height) {
        if (y_ + height > height_ && y_ > 0) {
            writer_.newPage();
            y_ = 0;
        }
        return std::exchange(y_, height < height_ ? y_ + height : 0);
    }

    void write(const QString& text, int size, QFont::Weight weight) {
        QFont font = theme_.font;
        font.setPixelSize(size);
        font.setWeight(weight);
        painter_.setFont(font);
        painter_.setPen(theme_.ink);
        const double height =
            painter_.boundingRect(QRectF(0, 0, pageWidth, 0), Qt::TextWordWrap, text).height() + 8;
        painter_.drawText(QRectF(0, take(height), pageWidth, height), Qt::TextWordWrap, text);
    }

    QPdfWriter& writer_;
    QPainter painter_;
    Theme theme_ = Theme::forPrint();
    double height_;
    double y_ = 0;
};

/// The first column, and from each group of `unknowns` columns as many as fit.
std::vector<int> excerpt(const ViewTable& table, int unknowns) {
    const int groups = (table.columnCount - 1) / unknowns;
    const int each = std::clamp((maxColumns - 1) / groups, 1, unknowns);
    std::vector<int> columns{0};
    for (int column = 1; column < table.columnCount && sizeOf(columns) < maxColumns; ++column)
        if ((column - 1) % unknowns < each)
            columns.push_back(column);
    return columns;
}

QString settingsText(const Scene& scene) {
    const Settings& settings = scene.study.settings;
    QString text = Sentences::name(settings);
    if (acceleratorOf(settings).usesRatio)
        text += Pages::tr(", with the %1 ratio").arg(labelOf(settings.ratio).toLower());
    const Start& start = scene.study.problem.start;
    QStringList values;
    for (int i = 0; i < std::min(sizeOf(start.values), maxColumns); ++i)
        values += displayNumber(start.values[i], 6);
    const QString from =
        start.kind == StartKind::Constant ? displayNumber(start.value, 6)
        : start.kind == StartKind::Noise
            ? Pages::tr("noise of size %1, seed %2").arg(displayNumber(start.value)).arg(start.seed)
            : values.join(", ") + (sizeOf(start.values) > maxColumns ? ", …" : "");
    const QString until =
        settings.exactSweeps
            ? Pages::tr("after %1").arg(Sentences::sweeps(settings, *settings.exactSweeps))
            : Pages::tr("by the %1 rule, at %2")
                  .arg(labelOf(settings.stopRule).toLower(), displayNumber(settings.tolerance));
    return Pages::tr("%1. It starts from %2, and stops %3.").arg(text, from, until);
}

QString drawingText(const Plate& plate) {
    QStringList parts;
    for (const auto& side : choices<Side>())
        parts += Pages::tr("%1: %2.").arg(labelOf(side.value),
                                          PlateText::of(plate.edge(side.value), plate.quantity));
    QStringList paints;
    if (!plate.source.isBlank())
        parts += Pages::tr("Everywhere: %1.").arg(PlateText::of(SourcePaint{plate.source}, plate.quantity));
    if (!plate.exact.isBlank())
        parts += Pages::tr("The exact solution is %1.").arg(fromUtf8(plate.exact.text));
    for (const Shape& shape : plate.shapes)
        paints += PlateText::of(shape.paint, plate.quantity);
    paints.removeDuplicates();
    paints.removeAll(QString());
    if (!paints.isEmpty())
        parts += Pages::tr("Drawn on it: %1.").arg(paints.join("; "));
    return parts.join(u' ');
}

QString answerText(const Run& run, NumberFormat format) {
    constexpr int mostListed = 24;
    QStringList values;
    for (int unknown = 0; unknown < std::min(run.iteration().size(), mostListed); ++unknown)
        values += QString::fromStdString(run.iteration().nameOf(unknown)) + "\u00a0=\u00a0" +
                  displayCell(inFormat(run.last->answer()[unknown], format), 8);
    return values.join(",  ") + (run.iteration().size() > mostListed ? ", …" : "");
}

void addProblem(Pages& pages, const Scene& scene, std::vector<const View*>& figures) {
    const int size = scene.setup.iteration->size();
    if (const Plate* plate = scene.study.problem.plate()) {
        const QuantityInfo& info = infoOf(plate->quantity);
        pages.paragraph(
            Pages::tr(
                "A plate of %1 × %2 and conductivity %3, on %4 × %5 nodes with the %6 stencil: %7 unknowns.")
                .arg(displayNumber(plate->width),
                     PlateText::withUnit(displayNumber(plate->gridHeight()), info.lengthUnit),
                     PlateText::withUnit(displayNumber(plate->conductivity), info.conductivity.unit),
                     QString::number(plate->columns), QString::number(plate->rows()), labelOf(plate->stencil),
                     displayCount(size)));
        pages.paragraph(drawingText(*plate));
        figures.push_back(findView("heatmap"));
    } else if (size < maxColumns) {
        const ViewTable system = findView("matrix")->table(scene);
        pages.table(system, excerpt(system, 1));
    } else {
        pages.paragraph(Pages::tr("A system of %1 equations.").arg(displayCount(size)));
        figures.push_back(findView("matrix"));
    }
}

} // namespace

QByteArray handoutPdf(const Scene& scene) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    const QString title =
        scene.study.title.empty() ? Pages::tr("Aitken Lab") : QString::fromStdString(scene.study.title);
    {
        QPdfWriter writer(&buffer);
        writer.setTitle(title);
        writer.setPageSize(QPageSize(QPageSize::A4));
        writer.setPageMargins({17, 17, 17, 17}, QPageLayout::Millimeter);
        Pages pages(writer);
        pages.heading(title, 30);
        pages.paragraph(QString::fromStdString(scene.study.notes));
        std::vector<const View*> figures;
        pages.heading(Pages::tr("Problem"));
        addProblem(pages, scene, figures);
        pages.heading(Pages::tr("Settings"));
        pages.paragraph(settingsText(scene));
        pages.heading(Pages::tr("Verdict"));
        pages.paragraph(VerdictText::whole(scene));
        if (!scene.grid) {
            pages.heading(scene.run->converged() ? Pages::tr("Solution") : Pages::tr("Last estimate"));
            pages.paragraph(answerText(*scene.run, scene.study.numbers));
        }
        for (const char* name : {"errors", "ratios", "spectrum"})
            if (findView(name)->appliesTo(scene.study))
                figures.push_back(findView(name));
        pages.figures(figures, scene);
        const ViewTable iterates = findView("iterates")->table(scene).marked();
        pages.makeRoomFor(iterates);
        pages.heading(Pages::tr("Table"));
        pages.table(iterates, excerpt(iterates, sizeOf(scene.run->history.traced())));
    }
    return buffer.data();
}

} // namespace aitken
