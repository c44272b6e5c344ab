#include "core/io/reading/latex_markup.h"

#include "core/io/reading/file_limits.h"
#include "core/io/reading/text.h"
#include "core/problem/formula/number_spelling.h"

#include <algorithm>
#include <map>

namespace aitken {
namespace {

/// Those that may name an unknown; π is left out, because it is a number.
std::string_view greekLetter(std::string_view name) {
    static const std::map<std::string_view, std::string_view> letters{
        {"alpha", "α"},  {"beta", "β"}, {"gamma", "γ"}, {"delta", "δ"}, {"theta", "θ"},
        {"lambda", "λ"}, {"mu", "μ"},   {"xi", "ξ"},    {"sigma", "σ"}, {"phi", "φ"},
        {"varphi", "φ"}, {"psi", "ψ"},  {"omega", "ω"}};
    const auto found = letters.find(name);
    return found == letters.end() ? std::string_view() : found->second;
}

[[noreturn]] void failUnclosedBrace(int line) {
    failAt(line,
           Message::tr("a brace opened here is never closed, so the text seems cut short. Copy all of it."));
}

class MarkupStripper {
public:
    MarkupStripper(std::string_view text, int line, int depth) : rest_(text), line_(line), depth_(depth) {
        if (depth > maxNesting)
            failAt(line, Message::tr("braces are nested past the limit of %1. Work the expression out.")
                             .arg(maxNesting));
    }

    std::string strip() {
        while (!rest_.empty()) {
            if (skipPrefix(rest_, "\\"))
                command(takeCommandName());
            else if (rest_.front() == '%')
                rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
            else
                character();
        }
        return std::move(out_);
    }

private:
    void character() {
        const char c = rest_.front();
        rest_.remove_prefix(1);
        if (c == '\n')
            newLine();
        else if (c == '~' || (c >= matrixBegin && c <= mathEdge))
            out_ += ' ';
        else if (c == '$')
            out_ += mathEdge;
        else if (c == '^' && startsScript())
            out_ += '^' + operand() + ' ';
        else if (c == '_' && startsScript())
            subscript();
        else if (c != '{' && c != '}')
            out_ += c;
    }

    /// After ^ or _, whether braces follow. LaTeX ignores the spaces on either side of the sign.
    bool startsScript() {
        out_.erase(out_.find_last_not_of(' ') + 1);
        while (skipPrefix(rest_, " ")) {
        }
        return rest_.starts_with('{');
    }

    void newLine() {
        out_ += '\n';
        ++line_;
    }

    std::string_view takeCommandName() {
        std::size_t length = 0;
        while (length < rest_.size() && isAsciiLetter(rest_[length]))
            ++length;
        const std::string_view name = length > 0 ? rest_.substr(0, length) : firstCharacter(rest_);
        rest_.remove_prefix(name.size());
        return name;
    }

    /// A group in braces, or else one character.
    std::string_view takeArgument() {
        while (skipPrefix(rest_, " ")) {
        }
        int depth = 0;
        for (std::size_t at = 0; at < rest_.size(); ++at) {
            depth += (rest_[at] == '{' ? 1 : 0) - (rest_[at] == '}' ? 1 : 0);
            if (depth <= 0) {
                const std::string_view argument = at == 0 ? firstCharacter(rest_) : rest_.substr(1, at - 1);
                rest_.remove_prefix(at == 0 ? argument.size() : at + 1);
                return argument;
            }
        }
        failUnclosedBrace(line_);
    }

    void skipArgument() {
        for (const char c : takeArgument())
            if (c == '\n')
                newLine();
    }

    void skipOption() {
        if (const std::size_t close = rest_.substr(0, 40).find_first_of("]\n");
            rest_.starts_with('[') && close != npos && rest_[close] == ']')
            rest_.remove_prefix(close + 1);
    }

    void command(std::string_view name) {
        if (name == "\\" || name == "cr") {
            out_ += latexRowEnd;
            skipOption();
        } else if (name == "begin" || name == "end") {
            environment(name == "begin");
        } else if (isOneOf(name, {"frac", "dfrac", "tfrac", "nicefrac", "sfrac"})) {
            fraction();
        } else if (name == "times" || name == "cdot") {
            product();
        } else if (isOneOf(name, {"left", "right", "middle", "big", "Big", "bigg", "Bigg"})) {
            skipPrefix(rest_, "."); // any other bracket may group terms, so it stays
        } else if (isOneOf(name, {"phantom", "hphantom", "label", "tag", "hspace", "color", "cline"})) {
            skipArgument();
        } else if (name == "top" || name == "intercal") {
            out_ += 'T';
        } else if (name == "\n") {
            newLine();
        } else if (isOneOf(name, {"quad", "qquad", "[", "]", "(", ")"})) {
            out_ += mathEdge;
        } else if (isOneOf(name, {" ", ";", ":"})) {
            out_ += ' ';
        } else if (name == "{" || name == "}") {
            out_ += name;
        } else if (name == "mid" || name == "vert") {
            out_ += '|';
        } else if (const std::string_view letter = greekLetter(name); !letter.empty()) {
            out_ += letter;
        } else if (!isOneOf(name, {",",          "!",      "hline",  "vline",    "toprule", "midrule",
                                   "bottomrule", "mathbf", "mathrm", "mathit",   "mathsf",  "boldsymbol",
                                   "bm",         "vec",    "text",   "textbf",   "num",     "displaystyle",
                                   "textstyle",  "textrm", "mbox",   "nonumber", "notag"})) {
            out_.append("\\").append(name);
        }
    }

    void environment(bool begins) {
        std::string_view name = trimmed(takeArgument());
        if (name.ends_with('*'))
            name.remove_suffix(1);
        const bool hasColumns = isOneOf(name, {"array", "tabular"});
        if (hasColumns || name.ends_with("matrix"))
            out_ += begins ? matrixBegin : matrixEnd;
        else
            out_ += mathEdge;
        if (begins)
            skipOption();
        if (begins && (hasColumns || name.starts_with("alignat")))
            skipArgument();
    }

    std::string takeStrippedArgument() {
        const std::string_view argument = takeArgument();
        std::string text = MarkupStripper(argument, line_, depth_ + 1).strip();
        line_ += static_cast<int>(std::ranges::count(argument, '\n'));
        return text;
    }

    /// The next argument, in brackets unless it is one number or one character.
    std::string operand() {
        const std::string text = takeStrippedArgument();
        const std::string_view bare = trimmed(text);
        const bool isBracketed = bare.starts_with('(') && bare.find(')') + 1 == bare.size();
        const bool isSingle =
            (bare.size() == 1 || isBracketed || parseDecimal(bare)) && !contains(text, '\n');
        return isSingle ? std::string(bare) : '(' + text + ')';
    }

    /// Braces stay around anything but a plain index, which would otherwise run into its neighbours.
    void subscript() {
        std::string text = takeStrippedArgument();
        std::erase(text, ' ');
        const bool isPlain = std::ranges::all_of(text, isDigit) || std::ranges::all_of(text, isAsciiLetter);
        const bool runsOn = !rest_.empty() && (isDigit(rest_.front()) || isAsciiLetter(rest_.front()));
        out_ += isPlain && !runsOn ? '_' + text : "_{" + text + '}';
    }

    void fraction() {
        const std::size_t last = out_.find_last_not_of(' ');
        const bool followsDigit = last != npos && isDigit(out_[last]);
        const std::string above = operand();
        const std::string below = operand();
        if (followsDigit && isWholeNumber(above) && isWholeNumber(below))
            failAt(line_, Message::tr("the fraction %1 follows a digit, which is ambiguous: it may be a "
                                      "mixed number or a product. Write one fraction.")
                              .arg(cited(above + '/' + below)));
        out_ += '(' + above + '/' + below + ')';
    }

    /// A power of ten after a number becomes its exponent.
    void product() {
        while (!out_.empty() && out_.back() == ' ')
            out_.pop_back();
        while (skipPrefix(rest_, " ")) {
        }
        // After a fraction, an exponent would scale the denominator instead.
        const std::size_t start = out_.find_last_not_of("0123456789.,");
        const bool followsDecimal = !out_.empty() && isDigit(out_.back()) &&
                                    (start == npos || contains("+-=&( \n\x01\x03\x04", out_[start])) &&
                                    (start == npos || start == 0 || !contains("/eE^", out_[start - 1]));
        if (followsDecimal && skipPrefix(rest_, "10^"))
            out_.append("e").append(operand()) += ' ';
        else
            out_ += '*';
    }

    std::string_view rest_;
    int line_;
    int depth_;
    std::string out_;
};

} // namespace

std::string withoutLatexMarkup(std::string_view text) {
    return MarkupStripper(text, 1, 0).strip();
}

} // namespace aitken
