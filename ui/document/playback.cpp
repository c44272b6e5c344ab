#include "ui/document/playback.h"

#include "ui/document/document.h"
#include "ui/document/workbench.h"

#include <QTimer>

namespace aitken {

Playback::Playback(Workbench& workbench, QObject* parent)
    : QObject(parent), workbench_(workbench), timer_(new QTimer(this)) {
    timer_->setTimerType(Qt::PreciseTimer);
    timer_->setInterval(16);
    connect(timer_, &QTimer::timeout, this, &Playback::tick);
    connect(&workbench.document(), &Document::replaced, this, &Playback::pause);
}

bool Playback::isPlaying() const {
    return timer_->isActive();
}

void Playback::play() {
    const Scene& scene = workbench_.scene();
    if (!scene.run || scene.sweep == scene.run->sweeps())
        workbench_.showSweep(0);
    owed_ = 0;
    clock_.start();
    timer_->start();
    emit playingChanged();
}

void Playback::pause() {
    timer_->stop();
    emit playingChanged();
}

void Playback::step(int sweeps) {
    pause();
    workbench_.showSweep(workbench_.scene().sweep + sweeps);
}

void Playback::tick() {
    const Scene& scene = workbench_.scene();
    const double seconds = static_cast<double>(clock_.restart()) / 1000;
    if (!scene.fault.empty() || (scene.run && scene.run->outcome && scene.sweep == scene.run->sweeps()))
        return pause();
    // Where pictures cannot keep up, the playing slows down and none is skipped.
    if (workbench_.isPictureBehind())
        return;
    owed_ += std::min(seconds, 0.1) * speed_;
    if (const int due = static_cast<int>(owed_); due > 0) {
        owed_ -= due;
        workbench_.showSweep(scene.sweep + due);
    }
}

} // namespace aitken
