#include "ui/export/page_panel.h"

#include "ui/charts/plot_painter.h"
#include "ui/charts/sweep_marker.h"
#include "ui/export/captions.h"
#include "ui/export/figure.h"
#include "ui/export/html.h"
#include "ui/export/page_table.h"

#include <QBuffer>

namespace aitken {
namespace {

constexpr QSize panelPixels(750, 510);
constexpr int panelColours = 128; ///< more would not be seen, and would leave room for fewer sweeps

constexpr int mostOwnColumns = 300; ///< of a table, to hold every unknown
constexpr int mostOtherColumns = 80;
constexpr int pngQuality =
    55; ///< which is zlib's level 4: twice as fast as its usual one, and nearly as small

QString pngUrl(const QImage& image) {
    QBuffer buffer;
    if (!image.save(&buffer, "PNG", pngQuality))
        throw std::bad_alloc();
    return dataUrl("image/png", buffer.data());
}

/// Of two with one palette, which QImage would look up for every pixel.
bool areSame(const QImage& a, const QImage& b) {
    bool isSame = a.size() == b.size();
    for (int y = 0; isSame && y < a.height(); ++y)
        isSame = std::memcmp(a.constScanLine(y), b.constScanLine(y), a.width()) == 0;
    return isSame;
}

/// Transparent in each square that is the same as in `base`. The margin keeps what a patch hides from
/// showing through its edge when a browser scales the two.
QImage patchFor(const QImage& base, QImage picture) {
    constexpr int side = 10;
    constexpr int margin = 2;
    const qsizetype pitch = picture.bytesPerLine();
    const uchar* under = base.constBits();
    uchar* over = picture.bits();
    std::vector<QRect> unchanged;
    for (int top = 0; top < picture.height(); top += side) {
        for (int left = 0; left < picture.width(); left += side) {
            const QRect square(left, top, side, side);
            const QRect around = square.adjusted(-margin, -margin, margin, margin) & picture.rect();
            bool isSame = true;
            for (qsizetype at = around.top() * pitch + around.x();
                 isSame && at < (around.bottom() + 1) * pitch; at += pitch)
                isSame = std::memcmp(under + at, over + at, around.width()) == 0;
            if (isSame && !unchanged.empty() &&
                unchanged.back().topRight() + QPoint(1, 0) == square.topLeft())
                unchanged.back() |= square & picture.rect();
            else if (isSame)
                unchanged.push_back(square & picture.rect());
        }
    }
    for (const QRect& strip : unchanged)
        for (int y = strip.top(); y <= strip.bottom(); ++y)
            std::fill_n(over + y * pitch + strip.x(), strip.width(), Palette::transparent);
    return picture;
}

/// From the top, the right, the bottom and the left.
QString insetOf(const QRectF& part, const QRectF& whole) {
    QStringList sides;
    for (const double share : {part.top() / whole.height(), 1 - part.right() / whole.width(),
                               1 - part.bottom() / whole.height(), part.left() / whole.width()})
        sides += QString::number(100 * share, 'f', 2) + u'%';
    return sides.join(u' ');
}

} // namespace

PagePanel::PagePanel(const View& view, const Scene& first, const Scene& sample, const ExportContext& context)
    : view_(&view), listsSweeps_(view.plot == nullptr && view.table(first).knownAt),
      firstRun_(first.run.get()) {
    if (listsSweeps_ || !view.hasPicture())
        return;
    Shown unused;
    const QImage picture = paint(first, unused, context);
    palette_.emplace(std::vector{picture, paint(sample, unused, context)}, panelColours);
    firstPicture_ = palette_->indexed(picture);
}

PagePanel::Shown PagePanel::show(const Scene& scene, const std::set<int>& sweeps, PageContents& contents,
                                 const ExportContext& context) {
    if (!palette_)
        return {contents.addText(tableHtml(
            view_->table(scene), sweeps, scene.run.get() == firstRun_ ? mostOwnColumns : mostOtherColumns))};
    Shown shown;
    if (const QImage picture = palette_->indexed(paint(scene, shown, context));
        !areSame(picture, lastPicture_)) {
        lastPicture_ = picture;
        lastContent_ = areSame(picture, firstPicture_) ? contents.addText({})
                                                       : contents.addPicture([base = firstPicture_, picture] {
                                                             return pngUrl(patchFor(base, picture));
                                                         });
    }
    shown.content = lastContent_;
    return shown;
}

QImage PagePanel::paint(const Scene& scene, Shown& shown, const ExportContext& context) const {
    const auto paintFigure = [&](QPainter& painter, const QRectF& bounds) {
        if (view_->plot == nullptr)
            return view_->paintPicture(painter, bounds, scene, Theme::forPrint());
        const auto plot = std::make_shared<const Plot>(view_->plot(scene));
        const PlotLayout layout =
            paintPlot(painter, bounds, *plot, scene.options.stateOf(view_->name), Theme::forPrint());
        if (plot->pointer && !plot->curves.empty())
            shown.pointer = layout.pixelOf({*plot->pointer, 1}).x() / bounds.width();
        if (view_->placeOfSweep == nullptr)
            return;
        shown.futureAt = [plot, layout, bounds, scene, view = view_](int sweep) {
            const double x = pixelOfSweep(view->placeOfSweep(scene, sweep), *plot, layout);
            if (plot->curves.empty() || sweep == scene.run->sweeps() || x > layout.area.right())
                return QString();
            QRectF future = layout.area;
            future.setLeft(std::max(x, future.left()));
            return insetOf(future, bounds);
        };
    };
    QImage image;
    context.onMainThread([&] { image = renderImage(panelPixels, paintFigure); });
    return image;
}

QString PagePanel::html(const Scene& first, bool showsCaption) const {
    const QString caption = captionOf(*view_, first).toHtmlEscaped();
    const QString figcaption =
        (showsCaption ? "<figcaption>" : "<figcaption hidden>") + caption + "</figcaption></figure>\n";
    if (palette_)
        return QStringLiteral(
                   R"(<figure class="panel"><div class="picture"><img alt="%1" width="%2" height="%3" src="%4">)"
                   R"(<img class="patch" alt="" decoding="sync" hidden><div class="future" hidden></div></div>)")
                   .arg(caption, QString::number(panelPixels.width()), QString::number(panelPixels.height()),
                        pngUrl(firstPicture_)) +
               figcaption;
    const ViewTable table = view_->table(first);
    return QStringLiteral(
               R"(<figure class="panel tabular">%1<div class="table" role="region" aria-label="%2" tabindex="0">%3</div>)")
               .arg(unknownChoiceHtml(table, *first.run), view_->title().toHtmlEscaped(),
                    tableHtml(table, {first.sweep}, 0)) +
           figcaption;
}

} // namespace aitken
