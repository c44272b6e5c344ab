#include "core/io/reading/latex_context.h"

#include "core/io/reading/latex_markup.h"
#include "core/io/reading/text.h"

#include <algorithm>

namespace aitken {
namespace {

constexpr std::string_view padding = " \t\n&";
constexpr std::string_view openers = " \t\n&([{|";
constexpr std::string_view closers = " \t\n&)]}|";

std::string_view withoutLeading(std::string_view text, std::string_view characters) {
    return text.substr(std::min(text.find_first_not_of(characters), text.size()));
}

std::string_view withoutTrailing(std::string_view text, std::string_view characters) {
    return text.substr(0, text.find_last_not_of(characters) + 1);
}

/// What follows the last of the characters; the whole text if it has none.
std::string_view afterLast(std::string_view text, std::string_view characters) {
    return text.substr(text.find_last_of(characters) + 1);
}

/// Three letters in a row that are not a command.
bool hasWord(std::string_view text) {
    int run = 0;
    bool isCommand = false;
    for (const char c : text) {
        run = isAsciiLetter(c) ? run + 1 : 0;
        isCommand = c == '\\' || (isCommand && run > 0);
        if (run >= 3 && !isCommand)
            return true;
    }
    return false;
}

/// The end of the formula that leads up to a matrix.
std::string_view leadIn(std::string_view before) {
    return afterLast(withoutTrailing(before, openers), "\x03\x04,;:");
}

bool skipTranspose(std::string_view& text) {
    return skipPrefix(text, "^T") || skipPrefix(text, "^t") || skipPrefix(text, "'");
}

/// Whether the text after a matrix only multiplies it, or its transpose, by x.
bool isTimesX(std::string_view text) {
    text = withoutLeading(text, closers);
    skipTranspose(text);
    return withoutLeading(text, " \t\n)]}|*") == "x";
}

} // namespace

std::string nameBefore(std::string_view before, int line) {
    const std::string_view lead = leadIn(before);
    if (!lead.ends_with('=')) {
        const std::string_view nearby = withoutLeading(afterLast(lead, "\n"), closers);
        const bool isSentence = hasWord(afterLast(nearby, "=")) && !contains("+-*/", nearby.back());
        if (!nearby.empty() && !isSentence && nearby != ".")
            failAt(line, Message::tr("the matrix has a factor or a sign in front, %1. Multiply it out.")
                             .arg(cited(nearby)));
        return {};
    }
    const std::string_view left = withoutTrailing(lead, " \t\n&=");
    const std::string_view name = afterLast(left, padding);
    const std::string_view earlier = withoutTrailing(left.substr(0, left.size() - name.size()), padding);
    // In "[…] x = […]", the x does not name the second matrix.
    if (name.find_first_not_of(closers) == npos || (lead.data() == before.data() && isTimesX(left)))
        return {};
    const bool isPower = contains(name, '^') && !name.starts_with('x');
    if (isPower || isDigit(name.front()) || name.find_first_of("+-*/") != npos ||
        (!earlier.empty() && contains("+-*/", earlier.back())))
        failAt(line,
               Message::tr(
                   "the matrix is the value of %1, and nothing is worked out here. Give A and b themselves.")
                   .arg(cited(afterLast(left, "\n"))));
    return std::string(name);
}

bool isTransposedBy(std::string_view after, int line) {
    after = withoutLeading(after, closers);
    const bool isTransposed = skipTranspose(after);
    after = withoutLeading(after, closers);
    // A dot may stand before the unknowns.
    const std::string_view factor = withoutLeading(after.substr(after.starts_with('*') ? 1 : 0), openers);
    const bool isBeforeUnknowns = factor.starts_with(matrixBegin) || factor.starts_with('x');
    if (!after.empty() && (contains("^/+-'", after.front()) || isDigit(after.front()) ||
                           (after.front() == '*' && !isBeforeUnknowns)))
        failAt(line,
               Message::tr("the matrix is followed by %1, and nothing is worked out here. Write the result.")
                   .arg(cited(after.substr(0, after.find('\n')))));
    return isTransposed;
}

bool isProductGap(std::string_view between) {
    return between.find_first_not_of(" \t\n()[]{}^T") == npos;
}

void reportSkipped(std::string_view between, int line, Warnings& warnings) {
    // The name of the next matrix is used, not skipped.
    if (const std::string_view lead = leadIn(between); lead.ends_with('=')) {
        const std::string_view left = withoutTrailing(lead, " \t\n&=");
        between = between.substr(0, afterLast(left, padding).data() - between.data());
    }
    for (Lines lines(between); lines.next(); ++line) {
        const std::string_view text = withoutLeading(lines.text(), " \t)]}|,.\x03\x04");
        const std::size_t equals = text.find('=');
        const std::string_view name =
            afterLast(withoutTrailing(text.substr(0, equals), padding), " \t,;\x04");
        if (equals != npos && name == "b" && std::ranges::any_of(text.substr(equals), isDigit))
            failAt(line, Message::tr("%1 gives b outside a matrix. Write it in a bmatrix, as A is written.")
                             .arg(cited(text)));
        if (equals != npos || hasWord(text) || std::ranges::any_of(text, isDigit))
            warnings.skipped(line, withoutTrailing(text, " \t([{\x03\x04"));
    }
}

} // namespace aitken
