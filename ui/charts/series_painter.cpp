#include "ui/charts/series_painter.h"

#include <QChart>
#include <QCoreApplication>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLegend>
#include <QLineSeries>
#include <QPainter>
#include <QValueAxis>

namespace aitken {
namespace {

/// One chart serves every plot, since making or resizing one takes longer than painting it. It is larger
/// than any plot, its units are pixels, and only its top-left corner is used.
class SharedChart {
public:
    static SharedChart& instance() {
        static std::unique_ptr<SharedChart> shared;
        if (!shared) {
            shared = std::make_unique<SharedChart>();
            qAddPostRoutine([] { shared.reset(); });
        }
        return *shared;
    }

    SharedChart() : chart_(new QChart) {
        scene_.setItemIndexMethod(QGraphicsScene::NoIndex);
        scene_.addItem(chart_);
        chart_->legend()->hide();
        chart_->legend()->detachFromChart();
        chart_->setBackgroundVisible(false);
        chart_->setMargins({});
        chart_->layout()->setContentsMargins(0, 0, 0, 0);
        for (const Qt::Alignment side : {Qt::AlignBottom, Qt::AlignLeft}) {
            auto* axis = new QValueAxis(chart_);
            axis->setVisible(false);
            axis->setRange(0, extent);
            axis->setReverse(side == Qt::AlignLeft);
            chart_->addAxis(axis, side);
        }
        chart_->setGeometry(scene_.sceneRect());
        chart_->setPlotArea(scene_.sceneRect());
    }

    void paint(QPainter& painter, const QRectF& frame, const std::vector<Series>& series) {
        while (lines_.size() < series.size())
            addLine();
        for (std::size_t index = 0; index < lines_.size(); ++index) {
            lines_[index]->setVisible(index < series.size());
            if (index < series.size()) {
                lines_[index]->replace(QPolygonF()); // or the new pen would be fitted to the old points
                lines_[index]->setPen(series[index].pen);
                lines_[index]->replace(series[index].pixels.translated(-frame.topLeft()));
            }
        }
        scene_.render(&painter, frame, {{}, frame.size()}, Qt::IgnoreAspectRatio);
    }

private:
    static constexpr double extent = 16384;

    void addLine() {
        auto* line = lines_.emplace_back(new QLineSeries(chart_));
        chart_->addSeries(line);
        for (QAbstractAxis* axis : chart_->axes())
            line->attachAxis(axis);
        chart_->layout()->activate();
    }

    QGraphicsScene scene_{0, 0, extent, extent};
    QChart* chart_;
    std::vector<QLineSeries*> lines_;
};

} // namespace

void paintSeries(QPainter& painter, const QRectF& area, const std::vector<Series>& series) {
    if (!series.empty()) // with room for the width of a line at the border
        SharedChart::instance().paint(painter, area.adjusted(-4, -4, 4, 4), series);
}

} // namespace aitken
