#include "core/io/report/typography.h"
#include "core/kinds/chain/link_graph.h"
#include "ui/charts/labels.h"
#include "ui/views/view.h"

#include <QPainter>
#include <QPainterPath>

#include <numbers>
#include <numeric>

// A matrix of shares as pages and their links. A page's area is its rank at the sweep on show.

namespace aitken {
namespace {

bool hasLinks(const Study& study) {
    return linkGraphOf(study.problem).has_value();
}

/// The best estimate at the sweep on show, which for an eigenproblem is scaled to sum to 1. Empty until there
/// is one.
Vector ranksOf(const Scene& scene, int sweep) {
    if (!scene.run || !hasLinks(scene.study) ||
        sizeOf(scene.run->history.traced()) != scene.study.problem.sheet()->size())
        return {};
    const History& history = scene.run->history;
    Vector ranks(history.traced().size());
    for (int page = 0; page < sizeOf(ranks); ++page)
        ranks[page] = history.trace(sweep, history.record(sweep).answerOrder, page).value;
    const double sum = std::accumulate(ranks.begin(), ranks.end(), 0.0);
    for (double& rank : ranks)
        rank /= scene.study.problem.chain() ? 1 : sum;
    return ranks;
}

ViewTable linksTable(const Scene& scene) {
    Table table{{ViewText::tr("page"), ViewText::tr("rank")}};
    for (const double rank : ranksOf(scene, scene.sweep))
        table.rows.push_back(
            {QString::fromStdString(scene.study.problem.sheet()->nameOf(sizeOf(table.rows))), rank});
    return ViewTable::of(std::move(table));
}

struct PageDisc {
    QPointF centre;
    double radius = 0;

    QPointF rimTowards(const QPointF& point) const {
        const QLineF line(centre, point);
        return line.pointAt((radius + 2) / line.length());
    }
};

/// It bends to its left, so that two pages which link to each other have an arrow each.
void paintLink(QPainter& painter, const PageDisc& from, const PageDisc& to, double head) {
    const QPointF along = to.centre - from.centre;
    const QPointF bend = (from.centre + to.centre) / 2 + 0.1 * QPointF(along.y(), -along.x());
    const QPointF tip = to.rimTowards(bend);
    const QPointF back = (bend - tip) / QLineF(bend, tip).length() * head;
    QPainterPath path(from.rimTowards(bend));
    path.quadTo(bend, tip + back);
    painter.strokePath(path, painter.pen());
    const QPointF across = 0.4 * QPointF(back.y(), -back.x());
    QPainterPath arrow;
    arrow.addPolygon(QPolygonF({tip, tip + back + across, tip + back - across}));
    painter.fillPath(arrow, painter.pen().color());
}

void paintLinks(QPainter& painter, const QRectF& bounds, const Scene& scene, const Theme& theme) {
    const Vector ranks = ranksOf(scene, scene.sweep);
    if (ranks.empty())
        return paintMessage(painter, bounds, absenceOfRun(scene), theme);
    const LinearSystem& sheet = *scene.study.problem.sheet();
    const int count = sizeOf(ranks);
    const QFontMetricsF metrics(theme.boldFont());
    // The highest rank at either end of the run gets the largest disc that fits, so that areas keep their
    // scale.
    double highest = 0.4;
    for (const int sweep : {0, scene.sweep, scene.run->sweeps()})
        highest = std::fmax(highest, std::min(std::ranges::max(ranksOf(scene, sweep)), 1.0));
    const double largest = 0.585 * std::min(bounds.width() / 2, bounds.height()) / (2 + std::sqrt(count) / 2);
    const double whole = largest / std::sqrt(highest);
    const double margin = largest + 0.5 * metrics.height();
    const QSizeF ring(std::min(bounds.width() / 2 - margin - 5 * metrics.height(), 0.8 * bounds.height()),
                      bounds.height() / 2 - margin);
    std::vector<PageDisc> pages;
    for (int page = 0; page < count; ++page) {
        const double angle = 2 * std::numbers::pi * page / count;
        pages.push_back(
            {bounds.center() + QPointF(-ring.width() * std::cos(angle), -ring.height() * std::sin(angle)),
             std::max(whole * std::sqrt(std::isfinite(ranks[page]) ? std::clamp(ranks[page], 0.0, 1.0) : 0),
                      2.0)});
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const auto [links, jump] = *linkGraphOf(scene.study.problem);
    if (jump > 0) {
        painter.setFont(theme.font);
        painter.setPen(theme.muted);
        painter.drawText(QRectF(bounds.left() + 4, bounds.top(), 0.3 * bounds.width(), bounds.height() - 4),
                         Qt::AlignBottom | Qt::TextWordWrap,
                         ViewText::tr("Each page also passes %1 to every page.").arg(displayNumber(jump, 3)));
    }
    for (const PageLink& link : links) {
        painter.setPen(
            QPen(theme.muted, (0.8 + 1.5 * link.share) * theme.scale(), Qt::SolidLine, Qt::FlatCap));
        painter.setBrush(Qt::NoBrush);
        if (const PageDisc& page = pages[link.from]; link.from == link.to)
            painter.drawEllipse(page.centre - QPointF(0, page.radius), 7 * theme.scale(), 7 * theme.scale());
        else
            paintLink(painter, page, pages[link.to], 10 * theme.scale());
    }
    for (int page = 0; page < count; ++page) {
        const auto& [centre, radius] = pages[page];
        painter.setPen(Qt::NoPen);
        painter.setBrush(Look{1}.colour(theme));
        painter.drawEllipse(centre, radius, radius);
        const bool isLeft = centre.x() < bounds.center().x() - 1;
        const QSizeF size(5 * metrics.height(), 2 * metrics.height());
        const QString name = QString::fromStdString(sheet.nameOf(page));
        const bool isInside =
            1.6 * radius >
            std::max({metrics.horizontalAdvance(name),
                      metrics.horizontalAdvance(displayNumber(ranks[page], 3)), size.height()});
        const QRectF box(centre + QPointF(isInside ? -size.width() / 2
                                          : isLeft ? -radius - 9 - size.width()
                                                   : radius + 9,
                                          -size.height() / 2),
                         size);
        const Qt::Alignment side = isInside ? Qt::AlignHCenter : isLeft ? Qt::AlignRight : Qt::AlignLeft;
        painter.setPen(isInside ? theme.paper : theme.ink);
        painter.setFont(theme.boldFont());
        painter.drawText(box, side | Qt::AlignTop, metrics.elidedText(name, Qt::ElideRight, size.width()));
        painter.setFont(theme.font);
        painter.drawText(box, side | Qt::AlignBottom, displayNumber(ranks[page], 3));
    }
    painter.restore();
}

} // namespace

extern const View linksView{
    .name = "links",
    .label = QT_TRANSLATE_NOOP("Views", "Links"),
    .prerequisite = {hasLinks, Label::tr("The view “%1” needs at most 24 pages, of a chain or of an "
                                         "eigenproblem whose columns are shares that sum to 1.")},
    .leads = hasLinks,
    .table = linksTable,
    .paint = paintLinks};

} // namespace aitken
