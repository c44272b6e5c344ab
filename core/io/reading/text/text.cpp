#include "core/io/reading/text/text.h"

#include "core/problem/formula/script.h"

#include <QRegularExpression>

#include <map>

namespace aitken {
namespace {

bool isInvisible(char16_t c) {
    return c == 0x00AD || (c >= 0x200B && c <= 0x200F) || (c >= 0x202A && c <= 0x202E) || c == 0x2060 ||
           c == 0x2061 || c == 0x2062 || c == 0xFEFF;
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

Match match(const char* pattern, std::string_view text) {
    thread_local std::map<const char*, QRegularExpression> compiled;
    if (!compiled.contains(pattern))
        compiled[pattern].setPattern(QString::fromLatin1(pattern));
    const auto found = compiled[pattern].match(
        QString::fromLatin1(text.data(), std::ssize(text)), 0, QRegularExpression::NormalMatch,
        QRegularExpression::DontCheckSubjectStringMatchOption); // Latin-1 is always valid
    Match groups{{}, found.hasMatch()};
    for (int k = 0; k <= found.lastCapturedIndex(); ++k)
        groups.at(k) = text.substr(std::max<qsizetype>(found.capturedStart(k), 0), found.capturedLength(k));
    return groups;
}

std::string atLine(int line, const std::string& sentence) {
    return LineError(line, sentence).what();
}

void failAt(int line, const std::string& sentence) {
    throw LineError(line, sentence);
}

} // namespace aitken
