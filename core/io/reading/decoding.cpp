#include "core/io/reading/decoding.h"

#include "core/io/reading/text.h"

#include <QStringDecoder>

#include <algorithm>
#include <array>
#include <bit>

namespace aitken {
namespace {

using namespace std::string_view_literals;

struct Signature {
    std::string_view start;
    Label sentence;
};

void refuseKnownFormats(std::string_view bytes) {
    constexpr Label archive = Label::tr("This is a compressed archive. Unpack it, and open the file inside.");
    constexpr Label picture = Label::tr("This is a picture. Type or paste its numbers instead.");
    static constexpr auto signatures = std::to_array<Signature>(
        {{"\xD0\xCF\x11\xE0",
          Label::tr("This is an Excel workbook in the old format or with a password, or another Office file. "
                    "Save it as .xlsx, or copy and paste its cells.")},
         {"\x1F\x8B", archive},
         {"BZh91AY", archive},
         {"\xFD\x37zXZ", archive},
         {"7z\xBC\xAF", archive},
         {"Rar!\x1A", archive},
         {"\x28\xB5\x2F\xFD", archive},
         {"\x89PNG", picture},
         {"\xFF\xD8\xFF", picture},
         {"%PDF-", Label::tr("This is a PDF file. Copy the matrix from it, and paste that.")},
         {"{\\rtf", Label::tr("This is rich text (RTF). Save it as plain text.")},
         {"<?xml", Label::tr("This is XML. Save the table as CSV, or copy and paste its cells.")},
         {"MATLAB 5.0 MAT", Label::tr("This is a binary MAT-file. In MATLAB, save [A b] with writematrix.")},
         {"MATLAB 7.3 MAT", Label::tr("This is a binary MAT-file. In MATLAB, save [A b] with writematrix.")},
         {"\x93NUMPY", Label::tr("This is a binary NumPy file. Save the array with numpy.savetxt.")}});
    for (const Signature& signature : signatures)
        if (bytes.starts_with(signature.start))
            throw InputError(signature.sentence.text());
    constexpr std::size_t tarMagicOffset = 257;
    if (bytes.size() > tarMagicOffset && bytes.substr(tarMagicOffset).starts_with("ustar") &&
        contains(bytes.substr(0, tarMagicOffset), '\0'))
        throw InputError(archive.text());
}

/// By the byte-order mark or, failing that, by the zero byte that UTF-16 gives each ASCII character.
std::optional<QStringConverter::Encoding> wideEncoding(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv))
        return QStringConverter::Utf32LE;
    if (bytes.starts_with("\0\0\xFE\xFF"sv))
        return QStringConverter::Utf32BE;
    const std::string_view sample = bytes.substr(0, 1024);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < sample.size(); ++at)
        zeros[at % 2] += sample[at] == '\0' ? 1 : 0;
    const auto isMostlyZero = [&](int half) {
        return 4 * zeros[half] > sample.size() && 8 * zeros[1 - half] < zeros[half];
    };
    if (bytes.starts_with("\xFF\xFE") || isMostlyZero(1))
        return QStringConverter::Utf16LE;
    if (bytes.starts_with("\xFE\xFF") || isMostlyZero(0))
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

std::string fromWide(std::string_view bytes, QStringConverter::Encoding encoding) {
    const bool isUtf32 = encoding == QStringConverter::Utf32LE || encoding == QStringConverter::Utf32BE;
    if (bytes.size() % (isUtf32 ? 4 : 2) != 0)
        throw InputError(
            Message::tr("This Unicode text ends in the middle of a character, so it is damaged or cut "
                        "short. Save it again, best as UTF-8."));
    QStringDecoder decoder(encoding);
    return QString(decoder(QByteArrayView(bytes.data(), std::ssize(bytes)))).toStdString();
}

std::string fromWindows1252(std::string_view bytes) {
    // It differs from Latin-1 only in 0x80 to 0x9F.
    constexpr QStringView differing = u"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
    QString text = QString::fromLatin1(bytes.data(), std::ssize(bytes));
    for (QChar& c : text)
        if (c.unicode() >= 0x80 && c.unicode() < 0xA0)
            c = differing[c.unicode() - 0x80];
    return text.toStdString();
}

/// The length of the UTF-8 character that starts the text; 0 if none does.
std::size_t characterLength(std::string_view text) {
    const std::size_t length = std::countl_one(static_cast<unsigned char>(text.front()));
    if (length == 0)
        return 1;
    return length <= text.size() && QByteArrayView(text.data(), static_cast<qsizetype>(length)).isValidUtf8()
               ? length
               : 0;
}

/// Text that is UTF-8 but for a few bytes has been edited in two programs, and keeps its other characters.
std::string fromMixedEncoding(std::string_view bytes, Warnings& warnings) {
    std::string mended;
    long long balance = 0; // characters of several bytes, less stray bytes
    std::size_t firstStray = npos;
    for (std::size_t at = 0; at < bytes.size();) {
        const std::size_t length = characterLength(bytes.substr(at));
        if (length == 0) {
            mended += fromWindows1252(bytes.substr(at, 1));
            firstStray = std::min(firstStray, at);
        } else {
            mended += bytes.substr(at, length);
        }
        balance += length == 0 ? -1 : static_cast<int>(length > 1);
        at += std::max<std::size_t>(length, 1);
    }
    if (balance >= 0) {
        warnings.addAt(
            1 + static_cast<int>(std::ranges::count(bytes.substr(0, firstStray), '\n')),
            Message::tr("a byte here is not UTF-8, as the rest is, and was read as Western European "
                        "(Windows-1252)."));
        return mended;
    }
    warnings.add(
        Message::tr("The file is not Unicode, so its letters were read as Western European (Windows-1252). "
                    "If names look wrong, save it as UTF-8."));
    return fromWindows1252(bytes);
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
    refuseKnownFormats(bytes);
    if (const auto encoding = wideEncoding(bytes))
        bytes = fromWide(bytes, *encoding);
    if (contains(bytes, '\0'))
        throw InputError(
            Message::tr("This file holds binary data, not text. Save the system as CSV or Matrix Market."));

    std::string_view text = bytes;
    while (skipPrefix(text, "\xEF\xBB\xBF")) {
    }
    if (text.ends_with('\x1A')) // the end-of-file mark of DOS
        text.remove_suffix(1);
    if (!QByteArrayView(text.data(), std::ssize(text)).isValidUtf8()) {
        bytes = fromMixedEncoding(text, warnings);
    } else if (text.size() < bytes.size()) {
        bytes = std::string(text);
    }
    return withoutFence(std::move(bytes));
}

} // namespace aitken
