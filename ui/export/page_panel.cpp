#include "ui/export/page_panel.h"

#include "ui/charts/plot_painter.h"
#include "ui/charts/sweep_marker.h"
#include "ui/export/figure.h"
#include "ui/export/html.h"

#include <QBuffer>

namespace aitken {
namespace {

constexpr QSize panelPixels(750, 510);
constexpr int panelColours = 128; ///< more would not be seen, and would leave room for fewer sweeps

QString pngUrl(const QImage& image) {
    QBuffer buffer;
    if (!image.save(&buffer, "PNG"))
        throw std::bad_alloc();
    return dataUrl("image/png", buffer.data());
}

/// Transparent in each square that is the same as in `base`. The margin keeps what a patch hides from
/// showing through its edge when a browser scales the two.
QImage patchFor(const QImage& base, QImage picture) {
    constexpr int side = 10;
    constexpr int margin = 2;
    std::vector<QRect> unchanged;
    for (int top = 0; top < picture.height(); top += side) {
        for (int left = 0; left < picture.width(); left += side) {
            const QRect square(left, top, side, side);
            const QRect around = square.adjusted(-margin, -margin, margin, margin) & picture.rect();
            bool isSame = true;
            for (int y = around.top(); isSame && y <= around.bottom(); ++y)
                isSame = std::memcmp(base.constScanLine(y) + around.x(),
                                     picture.constScanLine(y) + around.x(), around.width()) == 0;
            if (isSame)
                unchanged.push_back(square & picture.rect());
        }
    }
    for (const QRect& square : unchanged)
        for (int y = square.top(); y <= square.bottom(); ++y)
            std::fill_n(picture.scanLine(y) + square.x(), square.width(), Palette::transparent);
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
    : view_(&view), listsSweeps_(view.plot == nullptr && view.table(first).knownAt) {
    if (listsSweeps_ || !view.hasPicture()) {
        firstContent_ = show(first, {first.sweep}, context).content;
        return;
    }
    Shown unused;
    const QImage picture = paint(first, unused, context);
    palette_.emplace(std::vector{picture, paint(sample, unused, context)}, panelColours);
    firstPicture_ = palette_->indexed(picture);
    firstContent_ = pngUrl(firstPicture_);
}

PagePanel::Shown PagePanel::show(const Scene& scene, const std::set<int>& sweeps,
                                 const ExportContext& context) {
    if (!palette_)
        return {tableHtml(view_->table(scene).onShow(), sweeps)};
    Shown shown;
    if (const QImage picture = palette_->indexed(paint(scene, shown, context)); picture != firstPicture_)
        shown.content = pngUrl(patchFor(firstPicture_, picture));
    return shown;
}

QImage PagePanel::paint(const Scene& scene, Shown& shown, const ExportContext& context) const {
    const auto paintFigure = [&](QPainter& painter, const QRectF& bounds) {
        if (view_->placeOfSweep == nullptr)
            return view_->paintPicture(painter, bounds, scene, Theme::forPrint());
        const auto plot = std::make_shared<const Plot>(view_->plot(scene));
        const PlotLayout layout =
            paintPlot(painter, bounds, *plot, scene.options.stateOf(view_->name), Theme::forPrint());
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

QString PagePanel::html(const QString& caption) const {
    const QString name = view_->title().toHtmlEscaped();
    const QString body =
        palette_
            ? QStringLiteral(
                  R"(<div class="picture"><img alt="%1" width="%2" height="%3" src="%4">)"
                  R"(<img class="patch" alt="" decoding="sync" hidden><div class="future" hidden></div></div>)")
                  .arg(name, QString::number(panelPixels.width()), QString::number(panelPixels.height()),
                       firstContent_)
            : QStringLiteral(R"(<div class="table" role="region" aria-label="%1" tabindex="0">%2</div>)")
                  .arg(name, firstContent_);
    return "<figure class=\"panel\">" + body + "<figcaption>" + caption.toHtmlEscaped() +
           "</figcaption></figure>\n";
}

} // namespace aitken
