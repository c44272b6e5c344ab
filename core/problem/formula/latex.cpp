// The part of Lexer that reads LaTeX. Fonts and spacing go, and a command that is not known stays, to be
// refused.

#include "core/base/input_error.h"
#include "core/problem/formula/formula.h"

#include <map>
#include <utility>

namespace aitken::formula {
namespace {

/// Empty for a command that is no mere spelling.
std::string_view plainFormOfCommand(std::string_view name) {
    static const std::map<std::string_view, std::string_view> forms{
        {"alpha", "α"},      {"beta", "β"},     {"gamma", "γ"},    {"delta", "δ"},     {"epsilon", "ε"},
        {"varepsilon", "ε"}, {"eta", "η"},      {"theta", "θ"},    {"lambda", "λ"},    {"mu", "μ"},
        {"nu", "ν"},         {"xi", "ξ"},       {"pi", "π"},       {"rho", "ρ"},       {"sigma", "σ"},
        {"tau", "τ"},        {"phi", "φ"},      {"varphi", "φ"},   {"psi", "ψ"},       {"omega", "ω"},
        {"times", "*"},      {"cdot", "*"},     {"div", "/"},      {"le", "≤"},        {"leq", "≤"},
        {"ge", "≥"},         {"geq", "≥"},      {"geqslant", "≥"}, {"ne", "≠"},        {"neq", "≠"},
        {"lt", "<"},         {"gt", ">"},       {"gets", "="},     {"leftarrow", "="}, {"coloneqq", "="},
        {"mapsto", "↦"},     {"sum", "Σ"},      {"infty", "∞"},    {"in", "∈"},        {"forall", "∀"},
        {"dots", "…"},       {"ldots", "…"},    {"cdots", "…"},    {"vdots", "…"},     {"ddots", "…"},
        {"top", "T"},        {"intercal", "T"}, {"mid", "|"},      {"vert", "|"},      {"lvert", "|"},
        {"rvert", "|"},      {"{", "["},        {"}", "]"},        {"lbrace", "["},    {"rbrace", "]"}};
    const auto found = forms.find(name);
    return found == forms.end() ? std::string_view() : found->second;
}

} // namespace

void Lexer::takeCommand() {
    const auto letters =
        static_cast<std::size_t>(std::ranges::find_if_not(rest_, isAsciiLetter) - rest_.begin());
    const std::string_view name = letters > 0 ? rest_.substr(0, letters) : firstCharacter(rest_);
    rest_.remove_prefix(name == "\n" ? 0 : name.size());
    if (const std::string_view plain = plainFormOfCommand(name); !plain.empty()) {
        addPlain(plain);
    } else if (name == "\\" || name == "cr") {
        end_ = TokenLine::End::Row;
        skipOption();
    } else if (name == "begin" || name == "end") {
        takeEnvironment(name == "begin");
    } else if (isOneOf(name, {"frac", "dfrac", "tfrac", "cfrac", "nicefrac", "sfrac"})) {
        takeFraction();
    } else if (name == "sqrt") {
        takeRoot();
    } else if (isOneOf(name, {"left", "right", "middle", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl",
                              "Bigr"})) {
        skipPrefix(rest_, "."); // any other bracket may group terms, so it stays
    } else if (isOneOf(name, {"phantom", "hphantom", "label", "tag", "hspace", "color", "cline", "usepackage",
                              "documentclass"})) {
        rest_.remove_prefix(rest_.starts_with('[') ? rest_.substr(0, rest_.find('\n')).find(']') + 1 : 0);
        skipArgument();
    } else if (isOneOf(name, {"mathbf", "mathrm", "mathit", "mathsf", "mathbb", "boldsymbol", "bm", "vec",
                              "text", "textbf", "textit", "textrm", "mbox", "num", "operatorname", "section",
                              "subsection"})) {
        skipPrefix(rest_, "*");
        takeArgument();
    } else if (isOneOf(name, {"quad", "qquad", "[", "]", "(", ")", "item"})) {
        widen(Gap::Edge);
    } else if (isOneOf(name, {" ", ",", ";", ":", "\n"})) {
        widen(Gap::Space);
    } else if (std::ranges::count(words(), name, &Word::name) > 0) {
        add(FormulaToken::Kind::Name, name);
    } else if (!isOneOf(name, {"!", "hline", "vline", "toprule", "midrule", "bottomrule", "displaystyle",
                               "textstyle", "nonumber", "notag", "limits", "noindent", "centering"})) {
        addSign('\\' + std::string(name));
    }
}

void Lexer::takeEnvironment(bool begins) {
    std::string_view name = trimmed(skipArgument());
    name.remove_suffix(name.ends_with('*') ? 1 : 0);
    const bool hasColumns = name == "array" || name == "tabular";
    if (hasColumns || name.ends_with("matrix")) {
        end_ = begins ? TokenLine::End::MatrixBegin : TokenLine::End::MatrixEnd;
        matrices_ += begins ? 1 : -1;
    } else {
        widen(Gap::Edge);
    }
    if (begins && (hasColumns || name.starts_with("alignat"))) {
        skipOption();
        skipArgument();
    }
}

void Lexer::takeFraction() {
    const std::size_t first = tokens_.size();
    addSign("(");
    takeOperand();
    addSign("/");
    takeOperand();
    addSign(")");
    if (tokens_.size() == first + 5 && isWholeNumber(tokenAt(tokens_, first - 1).text) &&
        !tokenAt(tokens_, first - 2).isOneOf({"_", "^"}) && isWholeNumber(tokens_[first + 1].text) &&
        isWholeNumber(tokens_[first + 3].text))
        throw InputError(
            Message::tr("The fraction “%1” follows a whole number, so it may make a mixed number or a "
                        "product. Write one fraction.")
                .arg(spelt(TokenSpan(tokens_).subspan(first + 1, 3)).substr(0, 40)));
}

void Lexer::takeRoot() {
    const std::string_view degree = skipOption();
    addPlain(degree.empty() ? "sqrt(" : degree == "3" ? "cbrt(" : "((");
    takeArgument();
    addPlain(degree.empty() || degree == "3" ? ")"
             : isWholeNumber(degree)         ? ")^(1/" + std::string(degree) + "))"
                                             : ")^(1/(" + std::string(degree) + ")))");
}

/// A group in braces, or else one character or command.
void Lexer::takeArgument() {
    if (++depth_ > Formula::maxDepth)
        throw InputError(Message::tr("The formula is nested more than %1 deep.").arg(Formula::maxDepth));
    rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
    if (rest_.starts_with('\\')) {
        takeToken();
    } else {
        const int line = lineNumber_;
        const std::string_view argument = skipArgument();
        const std::string_view after = std::exchange(rest_, argument);
        for (lineNumber_ = line; !rest_.empty();)
            takeToken();
        rest_ = after;
    }
    --depth_;
}

/// In brackets, unless it is one number or one name.
void Lexer::takeOperand() {
    const std::size_t first = tokens_.size();
    takeArgument();
    gap_ = Gap::None;
    if (tokens_.size() > first)
        tokens_[first].gap = Gap::None;
    if (tokens_.size() != first + 1 && !(tokens_.size() == first + 3 && tokens_[first + 1].is("_"))) {
        addSign("(");
        std::rotate(tokens_.begin() + static_cast<std::ptrdiff_t>(first), tokens_.end() - 1, tokens_.end());
        addSign(")");
    }
}

std::string_view Lexer::skipArgument() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
    int depth = 0;
    for (std::size_t at = 0; at < rest_.size(); ++at) {
        depth += (rest_[at] == '{' ? 1 : 0) - (rest_[at] == '}' ? 1 : 0);
        if (depth <= 0) {
            const std::string_view argument = at == 0 ? firstCharacter(rest_) : rest_.substr(1, at - 1);
            rest_.remove_prefix(at == 0 ? argument.size() : at + 1);
            lineNumber_ += static_cast<int>(std::ranges::count(argument, '\n'));
            return argument;
        }
    }
    throw InputError(Message::tr("A brace is never closed, so the text seems cut short. Copy all of it."));
}

std::string_view Lexer::skipOption() {
    const std::size_t close = rest_.substr(0, 40).find_first_of("]\n=");
    if (!rest_.starts_with('[') || close == npos || rest_[close] != ']')
        return {};
    return std::exchange(rest_, rest_.substr(close + 1)).substr(1, close - 1);
}

/// Braces are brackets, but around one name or a comma they only group: { x }_1 and 0{,}5.
void Lexer::closeBrace() {
    const std::size_t open = tokens_.size() - 2;
    if (tokenAt(tokens_, open).source != "{" || !(tokens_.back().isName() || tokens_.back().is(",")) ||
        tokenAt(tokens_, open - 1).isOneOf({"_", "^"}) || tokenAt(tokens_, open - 1).isName())
        return addSign(")");
    tokens_.back().gap = tokens_[open].gap;
    tokens_.erase(tokens_.end() - 2);
    gap_ = Gap::None;
}

} // namespace aitken::formula
