#include "core/io/reading/equation_text.h"

#include "core/io/reading/file_limits.h"
#include "core/io/reading/named_matrices.h"
#include "core/io/reading/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace aitken {
namespace {

/// A title or a remark, as opposed to a piece of an equation.
bool isProse(std::string_view line) {
    if (line.ends_with(':'))
        return true;
    if (line.find_first_of("=+<>") != npos)
        return false;
    int run = 0;
    for (const char c : line)
        if (run = isAsciiLetter(c) || !isAscii(c) ? run + 1 : 0; run >= 4)
            return !line.ends_with('-') && !line.starts_with('-');
    return line.find_first_not_of("{}[]()-_ ") == npos;
}

/// As opposed to the "2x " of "2x : 3", where the colon divides.
bool isCaption(std::string_view text) {
    const std::string_view bare = trimmed(text);
    const bool isTerm = bare.size() == 1
                            ? text.ends_with(' ') && !isDigit(bare.front())
                            : !bare.empty() && isDigit(bare.front()) && isAsciiLetter(bare.back());
    return !isTerm && bare.find_first_of("+-*/") == npos;
}

/// Without a remark after #, // or %. Unless words follow, the last two may be arithmetic.
std::string_view withoutRemark(std::string_view line) {
    line = line.substr(0, line.find('#'));
    for (const std::string_view mark : {"//", " % "})
        if (const std::size_t at = line.find(mark); at != npos)
            if (const std::string_view remark = trimmed(line.substr(at + mark.size()));
                at == 0 || remark.empty() || isProse(remark))
                line = line.substr(0, at);
    return trimmed(line);
}

/// Without "(2)", "2.", "2)" or "eq 2:" before it, or "(2)" after it.
std::string_view withoutLabel(std::string_view text) {
    if (const std::size_t colon = text.find(':'); colon < text.find('=') && colon + 1 < text.size() &&
                                                  !isDigit(text[colon + 1]) && text[colon + 1] != '=' &&
                                                  isCaption(text.substr(0, colon)))
        return trimmed(text.substr(colon + 1));
    std::string_view rest = text;
    std::string_view word = takeWord(rest);
    rest = trimmed(rest);
    const bool isOpened = skipPrefix(word, "(");
    // In "(2) x + (3) y", the brackets hold coefficients.
    static const QRegularExpression bracketedFactor(R"([-+] *\([-+\d.e]+\) *\p{L})");
    const bool isFactor =
        isOpened && QString::fromUtf8(rest.data(), std::ssize(rest)).contains(bracketedFactor);
    if (word.size() > 1 && !rest.empty() && !isFactor && !contains("*/=", rest.front())) {
        const std::string_view inner = word.substr(0, word.size() - 1);
        if (isWholeNumber(inner)
                ? word.back() == ')' || (word.back() == '.' && !isOpened)
                : word.back() == ')' && !isOpened && std::ranges::all_of(inner, isAsciiLetter))
            return rest;
    }
    const std::size_t open = text.rfind('(');
    if (open != npos && open > 0 && text.ends_with(')') && isSpace(text[open - 1]) &&
        isWholeNumber(text.substr(open + 1, text.size() - open - 2))) {
        const std::string_view before = trimmed(text.substr(0, open));
        if (!contains("+-*/=^", before.back()))
            return before;
    }
    return text;
}

int bracketChange(char c) {
    return (contains("([{", c) ? 1 : 0) - (contains(")]}", c) ? 1 : 0);
}

/// Takes up to a semicolon, or to a comma that ends the right side of an equation.
std::string_view takePiece(std::string_view& line) {
    const auto isDecimalComma = [&](std::size_t at) {
        return at > 0 && at + 1 < line.size() && isDigit(line[at - 1]) && isDigit(line[at + 1]);
    };
    std::size_t end = 0;
    std::optional<int> depth; // since the equals sign
    for (; end < line.size(); ++end) {
        const char c = line[end];
        if (depth.value_or(0) <= 0 && (c == ';' || (depth && line.substr(end).starts_with(" and ")) ||
                                       (c == ',' && (depth || end == 0) && !isDecimalComma(end))))
            break;
        if (c == '=' || depth)
            depth = c == '=' ? 0 : *depth + bracketChange(c);
    }
    const std::string_view piece = trimmed(line.substr(0, end));
    line.remove_prefix(std::min(end + 1, line.size()));
    return piece;
}

/// Without the words of "and y0 = 2" or "Start with x = 0". Sets `isStart` if they speak of the start.
std::string_view withoutLeadingWords(std::string_view text, bool& isStart) {
    for (std::string_view rest = text;; text = rest) {
        const std::string word = lowerCase(takeWord(rest));
        const bool isOfStart = isOneOf(word, {"start", "starting", "initial", "guess"});
        rest = trimmed(rest);
        if (!(isOfStart ||
              isOneOf(word, {"and", "with", "where", "from", "take", "use", "using", "values"})) ||
            (letterLength(rest) == 0 && !rest.starts_with('(') && (rest.empty() || !isDigit(rest.front()))))
            return text;
        isStart |= isOfStart;
    }
}

/// The equations in a call such as Solve[{…}, {x, y}]. Any other line stays whole.
std::string_view withoutSolve(std::string_view line) {
    const std::size_t open = line.find_first_of("([");
    const std::size_t last = line.rfind('=');
    if (open == npos || last == npos || last < open ||
        !isOneOf(lowerCase(line.substr(0, open)), {"solve", "nsolve", "fsolve"}))
        return line;
    return line.substr(open + 1, line.find(',', last) - open - 1);
}

/// Without the "eq1 :=" or "eqs =" of a computer algebra system, which names what follows.
std::string_view withoutName(std::string_view text) {
    const std::size_t equals = text.find('=');
    if (equals == npos || equals == 0)
        return text;
    const std::string_view rest = trimmed(text.substr(equals + 1));
    const bool isNamed =
        text[equals - 1] == ':' ? contains(rest, '=') : !rest.starts_with('=') && contains(rest, "==");
    return isNamed ? rest : text;
}

/// A system may stand in brackets, under a tall brace, in a spreadsheet's quotes or in a sentence.
std::string_view withoutEnclosure(std::string_view text) {
    for (const std::string_view mark : {"\"", "⎧", "⎨", "⎩", "⎪"})
        skipPrefix(text, mark);
    while (text.ends_with('"') || text.ends_with('.') || text.ends_with(','))
        text.remove_suffix(1);
    text = trimmed(text);
    const auto balance = [](std::string_view side) {
        int sum = 0;
        for (const char c : side)
            sum += bracketChange(c);
        return sum;
    };
    const std::size_t equals = std::min(text.find('='), text.size());
    int opened = balance(text.substr(0, equals));
    int closed = -balance(text.substr(equals));
    for (; opened > 0 && !text.empty() && bracketChange(text.front()) > 0; --opened)
        text = trimmed(text.substr(1));
    for (; closed > 0 && !text.empty() && bracketChange(text.back()) < 0; --closed)
        text = trimmed(text.substr(0, text.size() - 1));
    return text;
}

} // namespace

std::vector<EquationText> splitEquations(std::string_view text, Warnings& warnings) {
    std::vector<EquationText> equations;
    bool hasLabels = false;
    bool isStart = false;
    for (Lines lines(text); lines.next();) {
        const std::string_view whole = trimmed(lines.text());
        std::string_view line = withoutSolve(withoutRemark(whole));
        if (whole.empty())
            continue;
        // A caption holds for the rest of its line or, if it stands alone, for the next.
        const bool isCaptioned = contains(line, ':') && namesStart(line.substr(0, line.find(':')));
        if (whole.starts_with('%') || isProse(line)) {
            warnings.skipped(lines.number(), whole);
            isStart = isCaptioned;
            continue;
        }
        isStart |= isCaptioned;
        while (!line.empty()) {
            const std::string_view piece =
                withoutEnclosure(withoutName(withoutLeadingWords(takePiece(line), isStart)));
            if (piece.find_first_not_of("[](){} ") == npos)
                continue;
            if (std::ssize(equations) == maxUnknowns)
                failAt(lines.number(),
                       Message::tr("the system is past the limit of %n equation(s). Use a smaller one.",
                                   nullptr, maxUnknowns));
            const std::string_view bare = withoutLabel(piece);
            if (bare.size() < piece.size() && !isStart && !std::exchange(hasLabels, true))
                warnings.addAt(lines.number(),
                               Message::tr("%1 is read as %2 with a label.").arg(cited(piece), cited(bare)));
            equations.push_back({withoutEnclosure(bare), lines.number(), isStart});
        }
        isStart = false;
    }
    return equations;
}

std::string withoutIterationMarks(std::string_view text, Warnings& warnings) {
    constexpr std::size_t longest = 1'000'000; // nobody marks a system of that size
    if (text.size() > longest)
        return std::string(text);
    QString wide = QString::fromUtf8(text.data(), std::ssize(text));
    // After a name or its index, a letter and ±1 in brackets.
    static const QRegularExpression step(
        R"((?:[\^_] *[({]{1,2}(?:\d+,)?|(?<=\p{L}|\p{L}\d|\p{L}_\d)[(\[]) *([a-z]) *[+-] *1 *[)}\]])");
    static const QRegularExpression words(
        R"((?:[\^_] *[({]* *|(?<=[\p{L}\d])\()(?:new|old|next|prev)\b(?: *[)}]){0,2}|⁽?[ᵏⁿᵐ](?:[⁺⁻]¹)?⁾|[ᵏⁿᵐ][⁺⁻]¹|ᵏ)");
    const qsizetype before = wide.size();
    // In x(y + 1) the letter may be an unknown, but a counter is no term of any sum.
    if (const QRegularExpressionMatch found = step.match(wide); found.hasMatch()) {
        const QString count = found.captured(1) + "(?: *[+-] *1)?";
        const QRegularExpression mark(
            QString(R"( *[\^_] *(?:\{ *\( *%1 *\) *\}|[({] *%1 *[)}]|%2(?!\p{L})))"
                    R"(|(?<=\p{L}|\p{L}\d|\p{L}_\d|\p{L}\d\d)[(\[] *%1 *[)\]]|, *%1(?=[)}]))")
                .arg(count, found.captured(1)));
        const QString bare = QString(wide).remove(mark);
        const QRegularExpression term(
            QString(R"([+-][ \d.*]*%1(?!\p{L})|(?<!\p{L})%1 *[+-])").arg(found.captured(1)));
        const auto hasStep = [&](const char* sign) {
            return wide.contains(
                QRegularExpression(QString(R"([({\[,] *%1 *%2 *1 *[)}\]])").arg(found.captured(1), sign)));
        };
        if (!bare.contains(term) && hasStep("\\+") && hasStep("-"))
            throw InputError(Message::tr("The marks reach back more than one sweep. Keep each earlier value "
                                         "in an unknown of its own."));
        if (!bare.contains(term))
            wide = bare;
    }
    if (wide.contains("new") || wide.contains("next") || !std::ranges::all_of(text, isAscii))
        wide.remove(words);
    if (wide.size() < before)
        warnings.add(
            Message::tr("The marks that count the sweeps are dropped, which leaves the equations that the "
                        "iteration solves. The method is the one in the settings."));
    return wide.toStdString();
}

} // namespace aitken
