#include "ui/charts/series_painter.h"

#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLegend>
#include <QLineSeries>
#include <QPainter>
#include <QValueAxis>

namespace aitken {

void paintSeries(QPainter& painter, const QRectF& area, const std::vector<Series>& series) {
    if (series.empty())
        return;
    // The chart's coordinates are the picture's own, with room for the width of a line at the border.
    const QRectF frame = area.adjusted(-4, -4, 4, 4);
    const QRectF local({}, frame.size());
    QGraphicsScene scene(local);
    scene.setItemIndexMethod(QGraphicsScene::NoIndex);
    auto* chart = new QChart;
    scene.addItem(chart);
    chart->legend()->hide();
    chart->legend()->detachFromChart();
    chart->setBackgroundVisible(false);
    chart->setMargins({});
    chart->layout()->setContentsMargins(0, 0, 0, 0);

    const auto addAxis = [&](Qt::Alignment side, double lower, double upper) {
        auto* axis = new QValueAxis(chart);
        axis->setVisible(false);
        axis->setTickCount(2);
        axis->setRange(lower, upper);
        chart->addAxis(axis, side);
        return axis;
    };
    QValueAxis* across = addAxis(Qt::AlignBottom, frame.left(), frame.right());
    QValueAxis* down = addAxis(Qt::AlignLeft, frame.top(), frame.bottom());
    down->setReverse(true);

    std::vector<QLineSeries*> lines;
    for (const Series& one : series) {
        auto* line = lines.emplace_back(new QLineSeries(chart));
        line->setPen(one.pen);
        chart->addSeries(line);
        line->attachAxis(across);
        line->attachAxis(down);
    }
    chart->setGeometry(local);
    chart->setPlotArea(local);
    chart->layout()->activate();
    // Last, because each change of the geometry would otherwise lay every line out again.
    for (std::size_t index = 0; index < lines.size(); ++index)
        lines[index]->replace(series[index].pixels);
    scene.render(&painter, frame, local, Qt::IgnoreAspectRatio);
}

} // namespace aitken
