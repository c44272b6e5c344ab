#include "core/io/reading/text.h"

#include <QList>
#include <QString>

#include <algorithm>
#include <bit>

namespace aitken {
namespace {

bool isInvisible(char16_t c) {
    return c == 0x00AD || (c >= 0x200B && c <= 0x200F) || (c >= 0x202A && c <= 0x202E) || c == 0x2060 ||
           c == 0x2062 || c == 0xFEFF;
}

char16_t plainForm(char16_t c) {
    if (c == u'−' || (c >= 0x2010 && c <= 0x2014) || c == 0xFE63)
        return u'-';
    if (c == 0x0085 || c == 0x2028 || c == 0x2029)
        return u'\n';
    if (c >= 0xFF01 && c <= 0xFF5E) // full-width forms
        return c - 0xFEE0;
    if (c == u'⁄' || c == u'∕')
        return u'/';
    if (c == u'│' || c == u'∣')
        return u'|';
    if (c == u'’' || c == u'′')
        return u'\'';
    return QChar::category(c) == QChar::Separator_Space ? u' ' : c;
}

void unifyLineEnds(std::string& text) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i)
        if (text[i] != '\r' || text[i + 1] != '\n')
            text[kept++] = text[i] == '\r' ? '\n' : text[i];
    text.resize(kept);
}

} // namespace

bool isWholeNumber(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

std::size_t letterLength(std::string_view text) {
    if (text.empty() || isAscii(text.front()))
        return !text.empty() && isAsciiLetter(text.front()) ? 1 : 0;
    const std::size_t length = std::countl_one(static_cast<unsigned char>(text.front()));
    const QList<uint> decoded = QString::fromStdString(std::string(text.substr(0, length))).toUcs4();
    // Modifier letters are left out: the ⁿ of xⁿ is a power.
    const bool isLetter = decoded.size() == 1 && QChar::isLetter(decoded[0]) &&
                          QChar::category(decoded[0]) != QChar::Letter_Modifier;
    return isLetter ? length : 0;
}

std::string_view firstCharacter(std::string_view text) {
    return text.substr(
        0, text.empty() ? 0 : std::max(1, std::countl_one(static_cast<unsigned char>(text.front()))));
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return lower;
}

std::string plainText(std::string text) {
    if (contains(text, '\r'))
        unifyLineEnds(text);
    if (std::ranges::all_of(text, isAscii))
        return text;
    QString wide = QString::fromStdString(text);
    wide.removeIf([](QChar c) { return isInvisible(c.unicode()); });
    for (QChar& c : wide)
        if (c.unicode() >= 0x80)
            c = QChar(plainForm(c.unicode()));
    return wide.toStdString();
}

std::string cited(std::string_view text) {
    constexpr qsizetype longest = 40;
    const std::string_view head = trimmed(text).substr(0, 4 * longest + 4);
    QString shown = QString::fromUtf8(head.data(), static_cast<qsizetype>(head.size()));
    for (QChar& c : shown)
        if (c.category() == QChar::Other_Control)
            c = u' ';
    return '"' + shown.left(longest).toStdString() + (shown.size() > longest ? "…\"" : "\"");
}

std::string atLine(int line, const std::string& sentence) {
    return Message::tr("Line %1: %2", "%2 is a whole sentence").arg(line, sentence);
}

void failAt(int line, const std::string& sentence) {
    throw InputError(atLine(line, sentence));
}

} // namespace aitken
