#include "ui/window/omega_control.h"

#include "core/io/report/typography.h"
#include "core/methods/method.h"
#include "core/run/preparation.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/style/theme.h"
#include "ui/widgets/number_edit.h"
#include "ui/widgets/rows.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QSlider>
#include <QStyle>
#include <QToolButton>

namespace aitken {
namespace {

constexpr double stepsPerUnit = 1000;
constexpr Interval usualOmegas{1e-6, 2};

struct OmegaText {
    Q_DECLARE_TR_FUNCTIONS(Omega)
};

int stepOf(double omega) {
    return static_cast<int>(std::lround(std::clamp(omega, 0.0, 2.0) * stepsPerUnit));
}

/// The scale under the slider.
class OmegaScale final : public QWidget {
public:
    OmegaScale(const QSlider& slider, const Scene& scene) : slider_(slider), scene_(scene) {
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    }
    QSize sizeHint() const override { return {11 * fontMetrics().height(), fontMetrics().height() * 4 / 3}; }

private:
    void paintEvent(QPaintEvent*) override {
        const Theme theme = Theme::of(palette(), font());
        const double handle = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, &slider_);
        const double tick = fontMetrics().height() / 3.0;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        QRectF taken;
        const auto mark = [&](double omega, const QString& text, const QColor& colour, double halfWidth) {
            const double x =
                handle / 2 + (width() - handle) * (omega - omegaRange.lower) / omegaRange.length();
            painter.setPen(colour);
            painter.setBrush(colour);
            painter.drawPolygon(QPolygonF({{x, 0}, {x + halfWidth, tick}, {x - halfWidth, tick}}));
            const double length = fontMetrics().horizontalAdvance(text) + 4;
            const QRectF box(std::max(0.0, std::min(x - length / 2, width() - length)), tick, length,
                             height() - tick);
            if (!box.intersects(taken))
                painter.drawText(box, Qt::AlignCenter, text);
            return box;
        };
        if (const auto& best = scene_.bestOmega; best && best->converges)
            taken = mark(std::clamp(best->omega / omegaUnitOf(scene_), omegaRange.lower, omegaRange.upper),
                         OmegaText::tr("best"), theme.accent, tick * 0.7);
        for (const double omega : {omegaRange.lower, 1.0, omegaRange.upper})
            mark(omega, displayNumber(omega * omegaUnitOf(scene_)), theme.muted, 0);
    }

    const QSlider& slider_;
    const Scene& scene_;
};

} // namespace

QWidget* makeOmegaControl(Workbench& workbench, Qt::Orientation orientation) {
    Document& document = workbench.document();
    const Scene& scene = workbench.scene();
    const auto set = [&document](double omega) {
        document.editSettings(OmegaText::tr("change of ω"), withOmega(document.study().settings, omega),
                              Merge::Omega);
    };

    auto* box = new NumberEdit("ω", usualOmegas, set);
    auto* slider = withName(new QSlider(Qt::Horizontal), OmegaText::tr("ω slider"),
                            OmegaText::tr("The relaxation factor. At 1, SOR is Gauss-Seidel."));
    slider->setRange(stepOf(omegaRange.lower), stepOf(omegaRange.upper));
    slider->setSingleStep(stepOf(0.01));
    slider->setPageStep(stepOf(0.1));
    QObject::connect(slider, &QSlider::valueChanged, slider,
                     [set, &scene](int step) { set(step * omegaUnitOf(scene) / stepsPerUnit); });
    auto* scale = new OmegaScale(*slider, scene);
    QToolButton* best = flatButton(OmegaText::tr("Best ω"));
    best->setAutoRaise(false);
    QObject::connect(best, &QToolButton::clicked, best,
                     [set, &scene] { set(readableOmega(scene.bestOmega->omega)); });

    auto* control = new QWidget;
    auto* layout = new QBoxLayout(
        orientation == Qt::Vertical ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight, control);
    auto* ruled = new QVBoxLayout;
    layout->setContentsMargins(orientation == Qt::Vertical ? 0 : 16, 0, 0, 0);
    layout->addWidget(rowOf({new QLabel("ω"), box, best}));
    layout->addLayout(ruled);
    ruled->setSpacing(0);
    ruled->addWidget(slider);
    ruled->addWidget(scale);

    const auto refresh = [=, &document, &scene] {
        const double omega = effectiveOmega(document.study().settings);
        const QSignalBlocker blocker(slider);
        slider->setValue(stepOf(omega / omegaUnitOf(scene)));
        box->setRange(document.study().settings.method == MethodKind::Richardson ? positiveNumbers
                                                                                 : usualOmegas);
        box->setValue(omega);
        best->setEnabled(scene.bestOmega && scene.bestOmega->converges);
        best->setToolTip(best->isEnabled()
                             ? (scene.bestOmega->isEstimate
                                    ? OmegaText::tr("Go to about %1, where the spectral radius is least")
                                    : OmegaText::tr("Go to %1, where the spectral radius is least"))
                                   .arg(displayNumber(scene.bestOmega->omega, 5))
                             : OmegaText::tr("No ω is known to converge"));
        scale->update();
    };
    QObject::connect(&document, &Document::changed, control, refresh);
    QObject::connect(&workbench, &Workbench::sceneChanged, control, refresh);
    refresh();
    return control;
}

} // namespace aitken
