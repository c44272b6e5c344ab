#pragma once

#include <QByteArray>
#include <QImage>

#include <memory>

struct GifFileType;

namespace aitken {

/// Makes a GIF that repeats for ever. Of each frame it stores only the rectangle that has changed.
class GifWriter {
public:
    GifWriter(const QSize& size, const QList<QRgb>& colours);
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;

    /// The frame is in Format_Indexed8, with those colours.
    void add(const QImage& frame, int centiseconds);
    QByteArray finish();

private:
    void check(int status) const;

    QByteArray bytes_;
    QImage previous_;
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> file_; ///< last, since closing it writes
};

} // namespace aitken
