#include "ui/window/playback_controls.h"

#include "core/io/report/typography.h"
#include "core/methods/method.h"
#include "core/run/setting_rules.h"
#include "ui/document/document.h"
#include "ui/document/playback.h"
#include "ui/document/workbench.h"
#include "ui/style/icons.h"
#include "ui/widgets/rows.h"

#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QSlider>
#include <QToolBar>
#include <QToolButton>

namespace aitken {
namespace {

struct PlaybackText {
    Q_DECLARE_TR_FUNCTIONS(PlaybackControls)
};

QString position(const Scene& scene) {
    if (!scene.run)
        return {};
    const Run& run = *scene.run;
    const auto choose = [&](const QString& sweep, const QString& term, const QString& step) {
        return run.isSwept() ? sweep : run.kind().termsAreGiven ? term : step;
    };
    const QString count = displayCount(run.countAt(scene.sweep));
    if (scene.options.withheld == Withheld::Everything)
        return choose(PlaybackText::tr("sweep %1"), PlaybackText::tr("term %1"), PlaybackText::tr("step %1"))
            .arg(count);
    return choose(PlaybackText::tr("sweep %1 of %2"), PlaybackText::tr("term %1 of %2"),
                  PlaybackText::tr("step %1 of %2"))
               .arg(count, displayCount(run.countAt(run.sweeps()))) +
           (run.outcome ? "" : "…");
}

void addTimeline(QToolBar& bar, Workbench& workbench, Playback& playback) {
    auto* timeline = withName(new QSlider(Qt::Horizontal), PlaybackText::tr("Timeline"));
    auto* label = new QLabel;
    label->setObjectName("position");
    label->setAlignment(Qt::AlignCenter);
    QObject::connect(timeline, &QSlider::valueChanged, timeline, [&](int sweep) {
        playback.pause();
        workbench.showSweep(sweep);
    });
    QObject::connect(
        &workbench, &Workbench::sweepChanged, timeline, [timeline, label, &scene = workbench.scene()] {
            const QSignalBlocker blocker(timeline);
            timeline->setMaximum(scene.run ? scene.run->sweeps() : 0);
            timeline->setValue(scene.sweep);
            label->setText(position(scene));
            // As wide as it will get, so that the timeline does not change its length under the hand.
            label->setFixedWidth(label->fontMetrics().horizontalAdvance(
                                     PlaybackText::tr("sweep %1 of %1")
                                         .arg(displayCount(std::max(timeline->maximum(), 1000)))) +
                                 20);
        });
    QObject::connect(&workbench, &Workbench::sceneChanged, label,
                     [label, &scene = workbench.scene()] { label->setText(position(scene)); });
    bar.addWidget(timeline);
    bar.addWidget(label);
}

QWidget* makeSpeedBox(Playback& playback) {
    auto* box =
        withName(new QComboBox, PlaybackText::tr("Speed"), PlaybackText::tr("Sweeps a second while playing"));
    for (const int speed : {1, 2, 5, 10, 30, 60, 300, 3000})
        box->addItem(PlaybackText::tr("%1 a second").arg(speed), speed);
    QObject::connect(box, &QComboBox::currentIndexChanged, box,
                     [box, &playback] { playback.setSpeed(box->currentData().toInt()); });
    box->setCurrentIndex(2);
    return box;
}

} // namespace

void addPlaybackControls(QToolBar& bar, QMenu& menu, Workbench& workbench, Playback& playback) {
    const auto add = [&](const char* icon, const QString& text, const QList<QKeySequence>& keys, auto act) {
        QAction* action = menu.addAction(themedIcon(icon), text, &playback, act);
        action->setShortcuts(keys);
        action->setToolTip(
            QStringLiteral("%1 (%2)").arg(text, keys.front().toString(QKeySequence::NativeText)));
        bar.addAction(action);
        bar.widgetForAction(action)->setObjectName(icon);
        return action;
    };
    add("first", PlaybackText::tr("Reset to the start"), {Qt::CTRL | Qt::Key_Home},
        [&] { playback.step(-sweepLimit); });
    add("back", PlaybackText::tr("Step back"), {Qt::Key_PageUp, Qt::CTRL | Qt::Key_Left},
        [&] { playback.step(-1); });
    QAction* play = add("play", PlaybackText::tr("Play or pause"), {Qt::Key_F5}, [&] { playback.toggle(); });
    add("forward", PlaybackText::tr("Step forward"), {Qt::Key_PageDown, Qt::CTRL | Qt::Key_Right},
        [&] { playback.step(1); });
    add("last", PlaybackText::tr("Jump to the end"), {Qt::CTRL | Qt::Key_End}, [&] {
        playback.pause();
        workbench.editOptions([](ViewOptions& options) { options.stage.reset(); });
        workbench.showLastSweep();
    });
    menu.addSeparator();
    menu.addAction(PlaybackText::tr("Play on past the end"), Qt::SHIFT | Qt::Key_F5, &playback,
                   &Playback::playOn);
    QAction* follow =
        menu.addAction(PlaybackText::tr("Run until the plain iterate converges"),
                       Qt::CTRL | Qt::SHIFT | Qt::Key_End, &workbench, &Workbench::setFollowsPlain);
    follow->setCheckable(true);
    QObject::connect(&workbench, &Workbench::sceneChanged, follow, [follow, &workbench] {
        follow->setVisible(canFollowPlain(workbench.document().study().settings));
    });
    QObject::connect(&workbench.document(), &Document::replaced, follow, [follow, &workbench] {
        follow->setChecked(false);
        workbench.setFollowsPlain(false);
    });
    QObject::connect(&playback, &Playback::playingChanged, play, [play, &playback] {
        play->setIcon(themedIcon(playback.isPlaying() ? "pause" : "play"));
    });
    addTimeline(bar, workbench, playback);
    bar.addWidget(makeSpeedBox(playback));
}

} // namespace aitken
