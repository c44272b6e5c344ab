#pragma once

#include <QHash>
#include <QJsonArray>

#include <deque>
#include <functional>
#include <future>

namespace aitken {

/// The pictures and the tables of one player, each of which its stops name by its place.
class PageContents {
public:
    int addText(const QString& text);
    /// `encode` is called on another thread, while the next picture is painted.
    int addPicture(std::function<QString()> encode);

    /// What they take, leaving out the last few pictures. It does not depend on the threads' speed.
    qsizetype bytes() const { return bytes_; }
    QJsonArray finish();

private:
    void collectOldest();

    QStringList contents_;
    QHash<QString, int> placesOfTexts_;
    std::deque<std::pair<int, std::future<QString>>> pending_;
    qsizetype bytes_ = 0;
};

} // namespace aitken
