#include "core/io/reading/code/clause.h"

#include "core/io/reading/code/array_parser.h"
#include "core/io/reading/text/text.h"

#include <utility>

namespace aitken {
namespace {

bool isPlainSign(const Token& token) {
    return token.isOneOf({"=", ":=", "<-"});
}

bool isAnySign(const Token& token) {
    return isPlainSign(token) || token.isOneOf({"+=", "-=", "*=", "/=", ".=", ".*=", "./="});
}

/// Calls that change their first argument, and those that change their object.
constexpr const char* changesArgument =
    R"((^|\.)(fill_diagonal|shuffle|f?scanf|swap|read|del|delete|put|copyto|AppendTo|PrependTo)$)";
constexpr const char* changesReceiver =
    R"(\.(append|extend|insert|pop|push|push_back|reverse|sort|fill|resize|setdiag|row_swap)$)";

class ClauseScanner {
public:
    ClauseScanner(Tokenizer& tokens, bool declares) : tokens_(tokens), dialect_(tokens.dialect()) {
        clause_.isDeclaration = declares;
    }

    Clause scan() {
        const Token first = tokens_.peek();
        while (!isAtEnd())
            step();
        if (depth_ > 0)
            failAt(
                first.line,
                Message::tr(
                    "a bracket opened here is never closed, so the text seems cut short. Copy all of it."));
        if (clause_.isDeclaration && !clause_.assigns)
            clause_.targets = std::move(pending_);
        if (!isPlain_ || clause_.targets.size() != 1 || clause_.isControl)
            clause_.value.reset();
        clause_.statement = {tokens_.textSince(first), first.line};
        clause_.end = tokens_.peek().endsLine() ? tokens_.peek() : tokens_.take();
        return std::move(clause_);
    }

private:
    bool isAtEnd() const {
        const Token& token = tokens_.peek();
        if (token.kind == Token::Kind::End || depth_ > 0)
            return token.kind == Token::Kind::End;
        if (token.kind == Token::Kind::LineEnd)
            return !isPlainSign(last_) && !(dialect_.hasBlocks && last_.is("]") && tokens_.second().is("{"));
        if (token.is("{"))
            return dialect_.hasBlocks && !isPlainSign(last_) && !last_.is("]") &&
                   !(clause_.isDeclaration && last_.isName());
        if (token.is(",")) // but not in Fortran's "real, dimension(3) :: b"
            return dialect_.commaEndsStatement && !(dialect_.ignoresCase && contains(tokens_.rest(), "::"));
        // Maple ends a statement with a colon to keep it quiet.
        return token.is(";") || token.is("}") || (token.is(":") && endsAtColon_);
    }

    void step() {
        const Token token = tokens_.take();
        if (token.kind == Token::Kind::LineEnd)
            return;
        int change = token.depthChange();
        // Maple's < opens a vector where no operand stands before it.
        if (token.is("<") &&
            (isPlainSign(last_) || last_.text.empty() || (angles_ > 0 && last_.kind == Token::Kind::Symbol)))
            angles_ += change = 1;
        else if (token.is(">") && angles_ > 0)
            angles_ += change = -1;

        if (token.isName())
            takeName(token);
        else if (depth_ == 0)
            takeSymbol(token);
        depth_ = std::max(0, depth_ + change);
        checkNesting(depth_, token.line);
        last_ = token;
    }

    void takeName(const Token& token) {
        const std::string word = dialect_.ignoresCase ? lowerCase(token.text) : std::string(token.text);
        // self.A is a variable of its own, and A.flat a part of A.
        std::string_view name = token.text;
        for (const std::string_view owner : {"self.", "this."})
            skipPrefix(name, owner);
        const Clause::Target target{dialect_.keyOf(name.substr(0, name.find('.'))), tokens_};
        clause_.namesAnything |= !last_.text.empty() && token.text != "np.array";
        if (changesNext_ || match(changesReceiver, token.text) ||
            (depth_ > 0 && !isGroup_ && isAssignedInside())) {
            clause_.targets.push_back(target);
            isPlain_ = false;
        }
        changesNext_ = match(changesArgument, word) ||
                       (tokens_.peek().is("!") && !tokens_.peek().followsSpace) || word == "cin" ||
                       word == "for" || (word == "out" && depth_ > 0 && tokens_.peek().is("="));
        if (depth_ == 0 && isOneOf(word, {"for",    "while",  "if",     "else",   "elseif", "elif", "do",
                                          "switch", "repeat", "try",    "except", "catch",  "case", "where",
                                          "forall", "ifdef",  "ifndef", "For",    "Do",     "If",   "While"}))
            clause_.isControl = true;
        if (depth_ == 0 && !clause_.assigns && std::ranges::count(dialect_.types, word) > 0)
            clause_.isDeclaration = true;
        // In "A: np.ndarray = …", the name after the colon is a type.
        if (depth_ == 0 && last_.is(":") && !clause_.isControl && !pending_.empty())
            return;
        if (depth_ == 0) {
            // Only commas join names into one assignment: "const A" has one target.
            if (!last_.is(",") && !last_.is("$"))
                pending_.clear();
            pending_.push_back(target);
            isPart_ = contains(name, '.');
            isReplacement_ = isOneOf(word, {"diag", "dim"});
        } else if (depth_ == 1 && (isGroup_ || std::exchange(isReplacement_, false))) {
            pending_.push_back(target); // [A, p] = … and R's diag(A) <- …
            isPart_ = true;
        }
    }

    /// Whether subscripts and an assignment follow, as in sapply(1:2, function(i) A[i, i] <<- 0).
    bool isAssignedInside() const {
        Tokenizer ahead = tokens_;
        if (!ahead.peek().is("["))
            return false;
        while (ahead.peek().is("["))
            ahead.skipGroup();
        ahead.skip("<");
        return isAnySign(ahead.peek());
    }

    void takeSymbol(const Token& token) {
        if (token.depthChange() > 0)
            isGroup_ = !clause_.assigns && pending_.empty();

        const bool streams = token.is("<") && tokens_.peek().is("<") && !clause_.assigns && last_.isName();
        const bool counts =
            token.isOneOf({"+", "-"}) && tokens_.peek().text == token.text && !clause_.assigns;
        changesNext_ |= counts && pending_.empty();
        if (!isAnySign(token) && !streams && !counts)
            return;
        // Any operator before the sign makes it one that changes: //=, %= or <<-.
        isPart_ |= last_.kind == Token::Kind::Symbol && last_.depthChange() == 0;
        endsAtColon_ = token.is(":=");
        isPlain_ = isPlain_ && !clause_.assigns && isPlainSign(token) && !isPart_;
        clause_.assigns = true;
        clause_.targets.insert(clause_.targets.end(), pending_.begin(), pending_.end());
        pending_.clear();
        clause_.value = tokens_;
    }

    Tokenizer& tokens_;
    const Dialect& dialect_;
    Clause clause_;
    std::vector<Clause::Target> pending_; ///< what an assignment sign would now set
    Token last_;

    int depth_ = 0;
    int angles_ = 0;
    bool isPlain_ = true;        ///< nothing is changed but by one plain assignment
    bool isGroup_ = false;       ///< the open bracket may hold several targets
    bool isPart_ = false;        ///< the pending target is changed, and not simply set
    bool isReplacement_ = false; ///< the pending name is a function whose argument R assigns to
    bool changesNext_ = false;   ///< the next name is that of a variable that a call changes
    bool endsAtColon_ = false;
};

} // namespace

Clause takeClause(Tokenizer& tokens, bool declares) {
    return ClauseScanner(tokens, declares).scan();
}

} // namespace aitken
