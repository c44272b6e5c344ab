#include "core/problem/formula/script.h"

#include "core/problem/formula/idioms.h"
#include "core/problem/formula/vocabulary.h"

#include <functional>
#include <utility>

namespace aitken {
namespace {

using namespace formula;

/// Where two equations stand on one line with only space between them: the one place where the second can
/// begin.
std::optional<std::size_t> gapBetween(TokenSpan tokens, std::size_t equals, std::size_t nextEquals) {
    for (const Gap least : {Gap::Edge, Gap::Wide, Gap::Space}) {
        std::vector<std::size_t> places;
        int depth = 0;
        for (std::size_t at = equals + 1; at < nextEquals; depth += tokens[at++].depthChange()) {
            const FormulaToken& token = tokens[at];
            const bool isStart = token.isName() && at + 1 == nextEquals && token.text.ends_with('0');
            if (depth == 0 && token.gap >= least && tokens[at - 1].endsValue() &&
                (least > Gap::Space
                     ? beginsSignedValue(tokens, at)
                     : isStart || (follows(tokens, at, {"#", "name"}) && tokens[at + 1].gap == Gap::None)))
                places.push_back(at);
        }
        if (!places.empty())
            return places.size() == 1 ? std::optional(places[0]) : std::nullopt;
    }
    return std::nullopt;
}

/// The number of tokens up to the sign, the word or the space at which another statement begins.
std::size_t lengthOfStatement(TokenSpan tokens) {
    std::size_t equals = findOutside(tokens, {"=", ";", "Σ"});
    std::size_t nextEquals = equals;
    const auto hasRelationAfter = [&](std::size_t at) {
        if (nextEquals < at)
            nextEquals = at + findOutside(tokens.subspan(at), {"="});
        return nextEquals < tokens.size();
    };
    int depth = 0;
    for (std::size_t at = equals; at < tokens.size(); depth += tokens[at++].depthChange()) {
        const FormulaToken& token = tokens[at];
        if (depth > 0)
            continue;
        const bool isDecimal = follows(tokens, at - 1, {"#", ",", "#"}) && tokens[at + 1].gap == Gap::None;
        if (token.is(";") || (token.isOneOf({",", "."}) && !isDecimal &&
                              (hasRelationAfter(at) || rangeIn(tokens.subspan(at + 1)) ||
                               isLinkingWord(tokenAt(tokens, at + 1)))))
            return at;
        if (at > equals + 1 && token.gap != Gap::None && tokens[at - 1].endsValue() &&
            ((isLinkingWord(token) && (token.text == "and" ? hasRelationAfter(at)
                                                           : !token.isOneOf({"by", "at", "is"}) &&
                                                                 tokenAt(tokens, at + 1).beginsValue())) ||
             ((token.gap >= Gap::Wide || token.is("(")) && rangeIn(tokens.subspan(at)))))
            return at;
        if (token.is("=") && at > equals)
            if (const auto gap = gapBetween(tokens, std::exchange(equals, at), at))
                return *gap;
    }
    return tokens.size();
}

/// Letters, numbers and arithmetic around one equals sign: a line that has nothing to be taken off. Large
/// systems have millions, which are spared the search.
bool isBareEquation(TokenSpan tokens) {
    int depth = 0;
    int equals = 0;
    for (const FormulaToken& token : tokens) {
        const std::string_view text = token.text;
        depth += token.depthChange();
        equals += token.is("=") ? 1 + depth : 0;
        if (depth < 0 ||
            (token.isName()     ? text.size() > 1 && !isDigit(text[1])
             : token.isNumber() ? text.back() == '.'
                                : text.size() > 1 || !contains("+-*/_=()", text[0]) || token.source == "["))
            return false;
    }
    return equals == 1 && depth == 0 && !tokens[0].isOneOf({"(", "="}) &&
           withoutTail(tokens).size() == tokens.size();
}

class ScriptReader {
public:
    ScriptReader(bool isLatex, bool hasRows) : isLatex_(isLatex), hasRows_(hasRows) {}

    void take(TokenLine& line) {
        Tokens& tokens = line.tokens;
        for (std::size_t at = 0; isLatex_ && at < tokens.size(); ++at)
            if (tokens[at].is("&")) { // which aligns LaTeX
                if (at + 1 < tokens.size())
                    tokens[at + 1].gap = Gap::Space;
                tokens[at] = isInVector_ ? signToken(",") : FormulaToken();
            }
        std::erase_if(tokens, [](const FormulaToken& token) { return token.text.empty(); });
        // Where \\ ends the equations, one may go on after a line end.
        const auto joins = [](const FormulaToken& token) { return token.isOneOf({"+", "-", "="}); };
        if (!isInVector_ && !isAfterVector_ &&
            !(hasRows_ &&
              (tokens.empty() || joins(tokens[0]) || joins(tokenAt(pending_, pending_.size() - 1)))))
            flush();
        if (pending_.empty()) {
            line_ = line.number;
            std::swap(pending_, tokens);
        } else {
            pending_.insert(pending_.end(), tokens.begin(), tokens.end());
        }
        isAfterVector_ = isInVector_ && line.end == TokenLine::End::MatrixEnd;
        const bool opensVector =
            line.end == TokenLine::End::MatrixBegin && !pending_.empty() && pending_.back().is("=");
        isInVector_ = (isInVector_ || opensVector) && !isAfterVector_;
        if (line.end != TokenLine::End::Line && (isInVector_ || isAfterVector_))
            pending_.push_back(signToken(opensVector ? "(" : isAfterVector_ ? ")" : ";"));
        else if (line.end != TokenLine::End::Line)
            flush();
    }

    Script finish() && {
        flush();
        if (function_ && !hasBody_)
            failFunction();
        refuseDegrees();
        for (const auto& [line, place] : script_.places)
            if (std::ranges::none_of(script_.remarks, [&, source = place.source](const Remark& remark) {
                    return contains(remark.skipped, source);
                }))
                script_.remarks.push_back({line, place.source}); // until an equation uses it
        return std::move(script_);
    }

private:
    void flush() {
        if (pending_.empty())
            return;
        onLine(line_, [&] {
            isStart_ = std::exchange(captionsNext_, false);
            if (const std::size_t equals = findOutside(pending_, {"="});
                !function_ && isBareEquation(pending_))
                add(TokenSpan(pending_).first(equals), TokenSpan(pending_).subspan(equals + 1),
                    sourceOf(pending_));
            else
                for (const TokenSpan part : splitOutside(pending_, {";"}))
                    readClause(joined({part}));
        });
        pending_.clear();
    }

    void readClause(Tokens tokens) {
        if (tokens.empty())
            return;
        if (const std::size_t arrow = findOutside(tokens, {"<", "="});
            follows(tokens, arrow, {"<", "-"}) && tokens[arrow + 1].gap == Gap::None && tokens[0].isName() &&
            !tokens[0].isOneOf({"if", "while"})) {
            tokens.erase(tokens.begin() + static_cast<std::ptrdiff_t>(arrow));
            tokens[arrow].text = "=";
        }
        if (readProgramLine(tokens))
            return;
        while (std::optional<Place> place = takePlace(tokens))
            script_.places.emplace_back(line_, std::move(*place));
        unwrapEquations(tokens);
        for (TokenSpan rest = tokens; !rest.empty();)
            rest = readStatement(rest);
    }

    /// False if it is not one of the lines that only a program has.
    bool readProgramLine(TokenSpan tokens) {
        const FormulaToken& first = tokens[0];
        const bool isEnd =
            tokens.size() == 1 && (first.isOneOf({"end", "endfunction", "endfor"}) || first.source == "}");
        if (auto head = isEnd ? std::nullopt : functionHeadIn(tokens)) {
            if (function_ && !hasBody_)
                failFunction();
            function_ = std::move(head);
            functionLine_ = line_;
            hasBody_ = false;
            if (function_->length < tokens.size())
                readBody(tokens.subspan(function_->length));
        } else if (isEnd && (!function_ || hasBody_)) {
            function_.reset();
        } else if (function_) {
            readBody(tokens);
        } else if (first.text == "for" && holds(tokens, {"in", ":"}) &&
                   !holds(tokens.subspan(follows(tokens, 2, {"="}) ? 3 : 0), {"=", "<"})) {
            script_.hasLoop = true;
            skip(tokens);
        } else if (tokenAt(tokens, 2).text == "import" ||
                   (first.isOneOf({"import", "library", "print", "println", "printf", "fprintf", "disp",
                                   "display", "cat"}) &&
                    findOutside(tokens, {"="}) == tokens.size())) {
            skip(tokens);
        } else {
            return false;
        }
        return true;
    }

    void readBody(TokenSpan tokens) {
        if (isProse(tokens) && tokens.size() > 1)
            return skip(tokens);
        if (const std::size_t equals = findOutside(tokens, {"="});
            equals < tokens.size() && spelt(tokens.first(equals)) == function_->result)
            tokens = tokens.subspan(equals + 1);
        Tokens body = joined({tokens});
        std::erase_if(body, [](const FormulaToken& token) { return token.text == "return"; });
        const std::size_t length = lengthOfStatement(joined({Tokens{signToken("=")}, body})) - 1;
        if (hasBody_ || findOutside(TokenSpan(body).first(length), {"="}) < length)
            failFunction();
        add(function_->left, TokenSpan(body).first(length), sourceOf(joined({function_->left, tokens})));
        hasBody_ = true;
        if (!function_->isBlock)
            function_.reset();
        for (TokenSpan rest = TokenSpan(body).subspan(length); !rest.empty();)
            rest = readStatement(rest);
    }

    [[noreturn]] void failFunction() const {
        throw LineError(functionLine_,
                        Message::tr("The function %1 is read only if it is one expression. Write it as one.")
                            .arg(cited(spelt(function_->left))));
    }

    /// Returns what follows the statement.
    TokenSpan readStatement(TokenSpan tokens) {
        if (tokens[0].isOneOf({",", ";", "."}))
            return tokens.subspan(1);
        const TokenSpan whole = tokens;
        const bool isFormula = findOutside(tokens, {"=", "Σ", ">=", ">", "∈"}) < tokens.size();
        if (const std::size_t label = isFormula ? lengthOfLabel(tokens) : 0; label > 0) {
            tokens = tokens.subspan(label);
            if (!takeWords(whole.first(label), whole))
                noteLabel(whole, tokens);
        }
        // Words lead up to a formula if the last of them links to it.
        std::size_t words = 0;
        for (std::size_t at = 0;
             isFormula && at < tokens.size() && !tokens[at].isOneOf({"=", "+", "*", "/", "^", "Σ"}); ++at)
            if (isLinkingWord(tokens[at]) && tokenAt(tokens, at + 1).gap != Gap::None &&
                (beginsSignedValue(tokens, at + 1) || tokens[at + 1].is("Σ")))
                words = at + 1;
        takeWords(tokens.first(words), whole);
        tokens = tokens.subspan(words);
        if (const std::optional<CounterRange> range = rangeIn(tokens)) {
            if (range->first)
                add(Tokens{nameToken(range->counter)}, Tokens{numberToken(*range->first)},
                    sourceOf(tokens.first(range->length)))
                    .isRange = true;
            return tokens.subspan(range->length);
        }
        if (tokens.empty())
            return tokens;
        const std::size_t length = lengthOfStatement(tokens);
        const TokenSpan statement = isFormula ? withoutTail(tokens.first(length)) : tokens.first(length);
        if (findOutside(statement, {"=", "Σ"}) < statement.size())
            addEquation(statement);
        else
            addBare(statement);
        return tokens.subspan(length);
    }

    /// Whether they speak of the start. A number among such words would be lost.
    bool takeWords(TokenSpan words, TokenSpan whole) {
        const auto word = std::ranges::find_if(words, isStartWord);
        if (std::any_of(word, words.end(), std::mem_fn(&FormulaToken::isNumber)))
            failStart(whole);
        isStart_ |= word != words.end();
        keepProse(words);
        return word != words.end();
    }

    [[noreturn]] static void failStart(TokenSpan tokens) {
        throw InputError(
            Message::tr("%1 seems to give the start in words. Write it on a line of its own, like x0 = 1.")
                .arg(cited(sourceOf(tokens))));
    }

    void noteLabel(TokenSpan whole, TokenSpan bare) {
        if (!std::exchange(hasLabels_, true))
            script_.remarks.push_back({line_,
                                       {},
                                       Message::tr("%1 is read as %2 with a label.")
                                           .arg(cited(sourceOf(whole)), cited(sourceOf(bare)))});
    }

    /// A title, a start such as "starting from 1.5", or numbers.
    void addBare(TokenSpan tokens) {
        const auto word = std::ranges::find_if(tokens, isStartWord);
        const auto value = std::find_if(
            word, tokens.end(), [](const auto& token) { return !isLinkingWord(token) && !token.is(":"); });
        const bool hasNumber = std::any_of(word, tokens.end(), std::mem_fn(&FormulaToken::isNumber));
        if (hasNumber ? !isNumeric({value, tokens.end()}) : hintsAtStart(tokens))
            failStart(tokens);
        if (hasNumber || (isStart_ && !tokens.empty() && isNumeric(tokens))) {
            add(Tokens{nameToken("start")}, withoutTail(hasNumber ? TokenSpan(value, tokens.end()) : tokens),
                sourceOf(tokens))
                .isStart = true;
        } else if (isProse(tokens)) {
            captionsNext_ = word != tokens.end() && tokens.back().is(":");
            keepProse(tokens);
            skip(tokens);
        } else if (!tokens.empty()) {
            add({}, tokens, sourceOf(tokens));
        }
    }

    void addEquation(TokenSpan whole) {
        const std::string_view source = sourceOf(whole);
        Tokens renamed; // Σ(n) = … is sum(n) = …
        if (follows(whole, 0, {"Σ", "(", "name", ")", "="}))
            whole = renamed = joined({Tokens{nameToken("sum")}, whole.subspan(1)});
        std::vector<TokenSpan> sides = splitOutside(whole, {"="});
        if (findOutside(whole, {"Σ"}) < whole.size()) {
            for (const auto& [left, right] : definitionsOfSum(sides))
                add(left, right, source);
            return;
        }
        // x = g(x) = cos(x) only names its formula.
        if (sides.size() == 3 && tokenAt(sides[1], 0).isOneOf({"g", "G", "f", "F", "φ", "phi"}) &&
            isEnclosed(sides[1], 1) && !isNumeric(sides[2]))
            sides.erase(sides.begin() + 1);
        // f(x) = x² − 2 = 0 only says what is sought.
        if (sides.size() == 3 && tokenAt(sides[0], 0).text == "f" && isEnclosed(sides[0], 1) &&
            spelt(sides[2]) == "0" && !isNumeric(sides[1]))
            sides.pop_back();
        const Tokens right = asPlainList(sides.back(), spelt(sides[0]).ends_with('0'));
        if (sides.size() > 2 &&
            (!isNumeric(right) || std::any_of(sides.begin(), sides.end() - 1, [](TokenSpan side) {
                return side.empty() || findOutside(side, {"+", "-", "*", "/"}) < side.size() ||
                       !side[0].isName();
            })))
            throw InputError(
                Message::tr("%1 has more than one equals sign. Put each equation on a line of its own.")
                    .arg(cited(source)));
        if (sides[0].empty())
            throw InputError(
                Message::tr("%1 has nothing before its equals sign. Keep each equation whole on one line.")
                    .arg(cited(source)));
        for (const TokenSpan left : std::span(sides).first(sides.size() - 1)) {
            const std::vector<TokenSpan> names =
                left.back().isNumber() || !isNumeric(right) ? std::vector{left} : itemsOf(left);
            const std::vector<TokenSpan> values =
                names.size() > 1 ? itemsOf(right) : std::vector<TokenSpan>();
            if (names.size() != values.size())
                add(left, right, source);
            for (std::size_t k = 0; names.size() == values.size() && k < names.size(); ++k)
                add(names[k], values[k], source);
        }
    }

    Statement& add(TokenSpan left, TokenSpan right, std::string_view source) {
        return script_.statements.emplace_back(
            Statement{line_, source, {left.begin(), left.end()}, {right.begin(), right.end()}, {}, isStart_});
    }
    void keepProse(TokenSpan words) {
        if (std::ranges::any_of(words, isPlainWord))
            script_.prose.push_back({line_, sourceOf(words), {}, {words.begin(), words.end()}});
    }

    /// An angle in degrees would silently be taken in radians.
    void refuseDegrees() const {
        const auto hasAngle = [](const Statement& statement) {
            return holds(joined({statement.left, statement.right}), {"sin", "cos", "tan", "sen", "tg"});
        };
        const auto words = std::ranges::find_if(script_.prose, [](const Statement& prose) {
            return holds(prose.right, {"degrees", "grados"});
        });
        if (words != script_.prose.end() && std::ranges::any_of(script_.statements, hasAngle))
            throw LineError(
                words->line,
                Message::tr("Angles are in radians. Write sin(30 pi/180) for 30 degrees, and begin "
                            "this line with #."));
    }

    void skip(TokenSpan tokens) { script_.remarks.push_back({line_, sourceOf(tokens)}); }

    Script script_;
    bool isLatex_;
    bool hasRows_;
    Tokens pending_; ///< the line so far
    int line_ = 1;
    bool isInVector_ = false; ///< LaTeX's, after an equals sign
    bool isAfterVector_ = false;
    bool isStart_ = false;      ///< words in this line or above it speak of the start
    bool captionsNext_ = false; ///< this line is only such words
    bool hasLabels_ = false;
    std::optional<FunctionHead> function_; ///< one that is not ended yet
    int functionLine_ = 1;
    bool hasBody_ = false;
};

} // namespace

std::string Remark::text() const {
    return LineError(line, sentence.empty() ? Message::tr("skipped %1.").arg(cited(skipped)) : sentence)
        .what();
}

const std::string& Statement::name() const {
    return tokenAt(left, left.size() == 1 && left[0].isName() ? 0 : npos).text;
}

std::string Statement::spelt(std::string_view counter) const {
    std::string text = formula::spelt(left, counter);
    for (const std::string& parameter : parameters)
        text += (&parameter == parameters.data() ? "(" : ", ") + parameter;
    return text + (!parameters.empty() ? ") = " : left.empty() ? "" : " = ") + formula::spelt(right, counter);
}

Script splitScript(std::string_view text) {
    ScriptReader reader(contains(text, '\\'), contains(text, "\\\\"));
    Lexer lexer(text);
    for (TokenLine line; onLine(lexer.lineNumber(), [&] { return lexer.take(line); });)
        reader.take(line);
    return std::move(reader).finish();
}

Script readScript(std::string_view text) {
    Script script = splitScript(text);
    joinNames(script);
    return script;
}

Script readScript(std::vector<TokenLine> lines) {
    ScriptReader reader(true, false);
    for (TokenLine& line : lines)
        reader.take(line);
    Script script = std::move(reader).finish();
    joinNames(script);
    return script;
}

} // namespace aitken
