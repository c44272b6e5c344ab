#include "ui/document/playback.h"

#include "core/scene/picture.h"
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
    const bool isAtEnd = !scene.run || scene.sweep == scene.run->sweeps();
    passesEnd_ = isAtEnd && scene.endedRun && wanted_ == scene.sweep;
    if (isAtEnd && !passesEnd_)
        workbench_.showSweep(0);
    start();
}

void Playback::playOn() {
    passesEnd_ = true;
    start();
}

void Playback::start() {
    wanted_ = 0;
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
    if (std::abs(sweeps) == 1 && workbench_.stepStage(sweeps))
        return;
    // Steps that come faster than their sweeps add up.
    reach((sweeps > 0 && workbench_.isGoingOn() ? wanted_ : workbench_.scene().sweep) + sweeps);
}

void Playback::reach(int sweep) {
    const auto& run = workbench_.scene().run;
    if (run && run->outcome && sweep > run->sweeps() && workbench_.isCurrent()) {
        wanted_ = sweep;
        workbench_.goOnTo(sweep);
    } else {
        workbench_.showSweep(sweep);
    }
}

void Playback::tick() {
    const Scene& scene = workbench_.scene();
    const double seconds = static_cast<double>(clock_.restart()) / 1000;
    if (workbench_.isGoingOn()) {
        owed_ += std::min(seconds, 0.1) * speed_;
        return;
    }
    // A run that falls short of the sweep asked for has overflowed.
    const bool isAtEnd = scene.run && scene.run->outcome && scene.sweep == scene.run->sweeps() &&
                         !(scene.options.stage && scene.picture && scene.picture->stages);
    if (!scene.fault.empty() || (isAtEnd && (!passesEnd_ || scene.sweep < wanted_)))
        return pause();
    // Where pictures cannot keep up, the playing slows down and none is skipped.
    if (workbench_.isPictureBehind())
        return;
    owed_ += std::min(seconds, 0.1) * speed_;
    if (const int due = static_cast<int>(owed_); due > 0) {
        owed_ -= due;
        if (passesEnd_)
            reach(scene.sweep + due);
        else if (!workbench_.stepStage(due))
            workbench_.showSweep(scene.sweep + due);
    }
}

} // namespace aitken
