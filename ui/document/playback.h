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
    /// From the start, if the end is on show.
    void play();
    void pause();
    void toggle() { isPlaying() ? pause() : play(); }
    /// Pauses, and moves by that many sweeps.
    void step(int sweeps);
    void setSpeed(double sweepsPerSecond) { speed_ = sweepsPerSecond; }

signals:
    void playingChanged();

private:
    void tick();

    Workbench& workbench_;
    QTimer* timer_;
    QElapsedTimer clock_;
    double speed_ = 5;
    double owed_ = 0; ///< the part of a sweep that has come due
};

} // namespace aitken
