#pragma once

#include <QElapsedTimer>
#include <QObject>

class QTimer;

namespace aitken {

class Workbench;

/// Moves the shown sweep along in time.
class Playback : public QObject {
    Q_OBJECT

public:
    explicit Playback(Workbench& workbench, QObject* parent = nullptr);

    bool isPlaying() const;
    /// From the start if the end is on show, unless the run has been taken past its end already.
    void play();
    /// From the sweep on show, and on past the end until it is paused.
    void playOn();
    void pause();
    void toggle() { isPlaying() ? pause() : play(); }
    /// Pauses, and moves by that many sweeps, also past the end.
    void step(int sweeps);
    void setSpeed(double sweepsPerSecond) { speed_ = sweepsPerSecond; }

signals:
    void playingChanged();

private:
    void start();
    void tick();
    /// Shows a sweep, and computes it first if the run has ended before it.
    void reach(int sweep);

    Workbench& workbench_;
    QTimer* timer_;
    QElapsedTimer clock_;
    bool passesEnd_ = false;
    int wanted_ = 0; ///< the sweep last asked for past the end
    double speed_ = 5;
    double owed_ = 0; ///< the part of a sweep that has come due
};

} // namespace aitken
