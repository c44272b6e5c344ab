#include "ui/export/gif_writer.h"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <span>

namespace aitken {
namespace {

/// No exception may pass through giflib, which is C.
int appendBytes(GifFileType* file, const GifByteType* bytes, int count) {
    try {
        static_cast<QByteArray*>(file->UserData)->append(reinterpret_cast<const char*>(bytes), count);
        return count;
    } catch (const std::bad_alloc&) {
        return 0;
    }
}

/// One pixel if nothing has changed, since a frame cannot be empty.
QRect changeBetween(const QImage& before, const QImage& after) {
    QRect change;
    for (int y = 0; y < after.height(); ++y) {
        const std::span old(before.constScanLine(y), before.width());
        const std::span line(after.constScanLine(y), after.width());
        const auto first = std::ranges::mismatch(line, old).in1;
        if (first == line.end())
            continue;
        const auto end = std::mismatch(line.rbegin(), line.rend(), old.rbegin()).first.base();
        change |= QRect(static_cast<int>(first - line.begin()), y, static_cast<int>(end - first), 1);
    }
    return change.isEmpty() ? QRect(0, 0, 1, 1) : change;
}

} // namespace

GifWriter::GifWriter(const QSize& size, const QList<QRgb>& colours)
    : file_(EGifOpen(&bytes_, appendBytes, nullptr),
            [](GifFileType* file) { EGifCloseFile(file, nullptr); }) {
    if (!file_)
        throw std::bad_alloc();
    std::array<GifColorType, 256> table{};
    std::ranges::transform(colours, table.begin(), [](QRgb colour) {
        return GifColorType{static_cast<GifByteType>(qRed(colour)), static_cast<GifByteType>(qGreen(colour)),
                            static_cast<GifByteType>(qBlue(colour))};
    });
    const ColorMapObject map{.ColorCount = table.size(), .BitsPerPixel = 8, .Colors = table.data()};
    EGifSetGifVersion(file_.get(), true);
    check(EGifPutScreenDesc(file_.get(), size.width(), size.height(), 8, 0, &map));

    constexpr std::string_view looping = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> forEver{1, 0, 0};
    check(EGifPutExtensionLeader(file_.get(), APPLICATION_EXT_FUNC_CODE));
    check(EGifPutExtensionBlock(file_.get(), looping.size(), looping.data()));
    check(EGifPutExtensionBlock(file_.get(), forEver.size(), forEver.data()));
    check(EGifPutExtensionTrailer(file_.get()));
}

void GifWriter::add(const QImage& frame, int centiseconds) {
    const GraphicsControlBlock control{
        .DisposalMode = DISPOSE_DO_NOT, .DelayTime = centiseconds, .TransparentColor = NO_TRANSPARENT_COLOR};
    std::array<GifByteType, 4> block{};
    EGifGCBToExtension(&control, block.data());
    check(EGifPutExtension(file_.get(), GRAPHICS_EXT_FUNC_CODE, block.size(), block.data()));

    const QRect box = previous_.isNull() ? frame.rect() : changeBetween(previous_, frame);
    check(EGifPutImageDesc(file_.get(), box.x(), box.y(), box.width(), box.height(), false, nullptr));
    std::vector<GifPixelType> line(box.width()); // which giflib may change
    for (int y = box.top(); y <= box.bottom(); ++y) {
        std::copy_n(frame.constScanLine(y) + box.x(), box.width(), line.begin());
        check(EGifPutLine(file_.get(), line.data(), box.width()));
    }
    previous_ = frame;
}

QByteArray GifWriter::finish() {
    const qsizetype open = bytes_.size();
    file_.reset();
    if (bytes_.size() == open) // giflib does not say if the closing byte is lost
        throw std::bad_alloc();
    return std::move(bytes_);
}

void GifWriter::check(int status) const {
    if (status == GIF_OK)
        return;
    const char* cause = GifErrorString(file_->Error);
    if (cause == nullptr || file_->Error == E_GIF_ERR_NOT_ENOUGH_MEM ||
        file_->Error == E_GIF_ERR_WRITE_FAILED || file_->Error == E_GIF_ERR_DISK_IS_FULL)
        throw std::bad_alloc(); // since it writes to memory alone
    throw std::runtime_error(cause);
}

} // namespace aitken
