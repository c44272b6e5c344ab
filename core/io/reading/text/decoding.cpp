#include "core/io/reading/text/decoding.h"

#include "core/io/reading/text/text.h"

#include <QMimeDatabase>
#include <QStringDecoder>

#include <uchardet/uchardet.h>

#include <memory>

namespace aitken {
namespace {

/// A table can begin as a binary file does, with "BM" or "P1", so a text is only held against formats of
/// text.
void refuseKnownFormats(QByteArrayView bytes, bool isText) {
    const QMimeType type =
        QMimeDatabase().mimeTypeForData(QByteArray::fromRawData(bytes.data(), bytes.size()));
    if (type.inherits("application/pdf"))
        throw InputError(Message::tr("This is a PDF file. Copy the matrix from it, and paste that."));
    if (type.inherits("application/rtf"))
        throw InputError(Message::tr("This is rich text (RTF). Save it as plain text."));
    if (type.inherits("application/xml") || type.inherits("text/html"))
        throw InputError(
            Message::tr("This is XML or a web page. Save the table as CSV, or copy and paste its cells."));
    if (isText)
        return;
    if (type.name().startsWith("image/"))
        throw InputError(Message::tr("This is a picture. Type or paste its numbers instead."));
    if (type.inherits("application/x-ole-storage"))
        throw InputError(Message::tr(
            "This is an Excel workbook in the old format or with a password, or another Office file. "
            "Save it as .xlsx, or copy and paste its cells."));
    if (type.genericIconName() == u"package-x-generic")
        throw InputError(Message::tr("This is a compressed archive. Unpack it, and open the file inside."));
}

/// Empty if no encoding fits.
QString fromOtherEncoding(QByteArrayView bytes, Warnings& warnings) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
    uchardet_data_end(detector.get());
    const char* const encoding = uchardet_get_charset(detector.get());
    if (!std::string_view(encoding).starts_with("UTF"))
        warnings.add(
            Message::tr("The file is not Unicode, and its letters were read as %1. If names look wrong, "
                        "save it as UTF-8.")
                .arg(encoding));
    QStringDecoder decoder(encoding, QStringDecoder::Flag::Stateless);
    const QString text = decoder.isValid() ? decoder(bytes) : QString();
    return decoder.hasError() ? QString() : text;
}

/// Text copied from Markdown stands between two lines of backticks. Their line ends stay.
std::string withoutFence(std::string text) {
    const std::string_view body = trimmed(text);
    const std::size_t firstEnd = body.find_first_of("\r\n");
    if (body.starts_with("```") && body.ends_with("```") && firstEnd != std::string_view::npos) {
        const std::size_t start = body.data() - text.data();
        text.resize(start + body.size() - 3);
        text.erase(start, firstEnd);
    }
    return text;
}

} // namespace

std::string decodeText(std::string bytes, Warnings& warnings) {
    const QByteArrayView raw(bytes.data(), std::ssize(bytes));
    const bool isUtf8 = raw.isValidUtf8() && !contains(bytes, '\0');
    refuseKnownFormats(raw, isUtf8);
    if (!isUtf8) {
        bytes = fromOtherEncoding(raw, warnings).toStdString();
        if (bytes.empty() || contains(bytes, '\0'))
            throw InputError(Message::tr(
                "This file is binary, or text in an encoding that cannot be told. Save it as CSV in "
                "UTF-8: from MATLAB with writematrix, or from NumPy with savetxt."));
    }
    if (constexpr std::string_view byteOrderMark = "\uFEFF"; bytes.starts_with(byteOrderMark))
        bytes.erase(0, byteOrderMark.size());
    return withoutFence(std::move(bytes));
}

} // namespace aitken
