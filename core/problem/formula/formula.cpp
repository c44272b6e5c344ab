#include "core/problem/formula/formula.h"

#include "core/base/input_error.h"
#include "core/problem/formula/vocabulary.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <utility>

namespace aitken {
namespace {

using formula::FormulaToken;
using formula::negation;
using formula::Operation;
using formula::over;
using formula::times;
using formula::Word;
using Term = Formula::Term;

struct Infix {
    std::string_view sign;
    const Operation& operation;
};
constexpr auto conjunctions = std::to_array<Infix>({{"&&", formula::both}});
constexpr auto comparisons = std::to_array<Infix>({{"<", formula::less},
                                                   {"<=", formula::atMost},
                                                   {">", formula::greater},
                                                   {">=", formula::atLeast},
                                                   {"==", formula::equal},
                                                   {"!=", formula::unequal}});
constexpr auto additions = std::to_array<Infix>({{"+", formula::plus}, {"-", formula::minus}});

/// Recursive descent, loosest rule first. Each rule adds its terms and returns the place of the last.
class FormulaReader {
public:
    explicit FormulaReader(std::vector<FormulaToken> tokens) : tokens_(std::move(tokens)) {}

    std::vector<Term> read() && {
        choice();
        if (next().kind != FormulaToken::Kind::End)
            refuse();
        return std::move(terms_);
    }

private:
    int choice() {
        int condition = conjunction();
        while (take("or") || (isAtDoubleBar() && take("|") && take("|")))
            condition = join(formula::either, condition, conjunction());
        return take("?") ? branches(condition, ":") : condition;
    }

    int branches(int condition, std::string_view between) {
        const int yes = nested(&FormulaReader::choice);
        expect(between);
        const int no = nested(&FormulaReader::choice);
        return add({.kind = Term::Kind::Choice, .first = condition, .second = yes, .third = no});
    }

    int conjunction() { return chain(conjunctions, &FormulaReader::comparison); }

    /// `2 < x < 5` means both comparisons.
    int comparison() {
        int left = sum();
        int all = -1;
        while (const Operation* test = take(comparisons)) {
            const int right = sum();
            const int holds = join(*test, left, right);
            all = all < 0 ? holds : join(conjunctions[0].operation, all, holds);
            left = right;
        }
        return all < 0 ? left : all;
    }

    int sum() { return chain(additions, &FormulaReader::product); }

    /// A product without its sign ranks as any other, so `1/2x` is half of x.
    int product() {
        for (int left = signedPower();;) {
            if (take("/"))
                left = join(over, left, signedPower());
            else if (take("*") || beginsFactor())
                left = join(times, left, signedPower());
            else
                return left;
        }
    }

    int signedPower() {
        if (take("-"))
            return apply(negation, nested(&FormulaReader::signedPower));
        if (take("+"))
            return nested(&FormulaReader::signedPower);
        int base = factor();
        if (take("!"))
            base = apply(formula::factorial, base);
        return take("^") ? join(formula::power, base, nested(&FormulaReader::signedPower)) : base;
    }

    int factor() {
        if (take("("))
            return enclosed(")");
        if (take("|"))
            return apply(formula::absolute, enclosed("|"));
        if (next().kind == FormulaToken::Kind::Sign || next().kind == FormulaToken::Kind::End)
            refuse();
        const FormulaToken& token = tokens_[place_++];
        if (token.kind == FormulaToken::Kind::Variable)
            return add({.kind = Term::Kind::Variable, .first = token.variable});
        if (!token.word || token.word->kind == Word::Kind::Constant)
            return add({.number = token.word ? token.word->value : token.number});
        return nested([&](FormulaReader&) {
            return token.word->kind == Word::Kind::If      ? conditional()
                   : token.word->kind == Word::Kind::OfOne ? callWithOne(token)
                                                           : callWithSeveral(token);
        });
    }

    int enclosed(std::string_view closer) {
        const bool outer = std::exchange(isInBars_, closer == "|");
        const int inner = nested(&FormulaReader::choice);
        isInBars_ = outer;
        expect(closer);
        return inner;
    }

    /// `if(c, a, b)`, or `if c then a else b`.
    int conditional() {
        int depth = 0;
        const auto end =
            std::find_if(tokens_.begin() + place_, tokens_.end(), [&](const FormulaToken& token) {
                depth += static_cast<int>(token.text == "(") - static_cast<int>(token.text == ")");
                return depth <= 0 || (depth == 1 && token.text == ",");
            });
        const bool isCall = end != tokens_.end() && end->text == "," && take("(");
        const int condition = choice();
        expect(isCall ? "," : "then");
        const int result = branches(condition, isCall ? "," : "else");
        if (isCall)
            expect(")");
        return result;
    }

    /// `sin(x)`, `sin²(x)`, or `sin 2x`, whose argument ends at the next sign or function.
    int callWithOne(const FormulaToken& name) {
        const bool isInverse =
            isNext("^") && (tokens_[place_ + 1].text == "-" ||
                            (tokens_[place_ + 1].text == "(" && tokens_[place_ + 2].text == "-"));
        if (isInverse)
            throw InputError(Message::tr("A negative power of “%1” can be read in two ways. Name the inverse "
                                         "function, such as asin, or divide.")
                                 .arg(name.text));
        const int exponent = take("^") ? factor() : -1;
        const bool isBare = !take("(");
        int argument = isBare ? signedPower() : enclosed(")");
        const auto continuesArgument = [&] {
            return next().kind == FormulaToken::Kind::Variable ||
                   (next().word != nullptr && next().word->kind == Word::Kind::Constant);
        };
        while (isBare && name.text != "sqrt" && continuesArgument())
            argument = join(times, argument, signedPower());
        if (isBare && name.text != "sqrt" && isNext("/"))
            throw InputError(Message::tr("Put brackets round what “%1” applies to.").arg(name.text));
        const int value = apply(name.word->function, argument);
        return exponent < 0 ? value : join(formula::power, value, exponent);
    }

    int callWithSeveral(const FormulaToken& name) {
        expect("(");
        int value = choice();
        int count = 1;
        for (; take(","); ++count)
            value = join(name.word->operation, value, choice());
        expect(")");
        if (name.word->kind == Word::Kind::OfTwo && count != 2)
            throw InputError(Message::tr("“%1” takes two values, with a comma between them.").arg(name.text));
        return name.word->kind == Word::Kind::Mean ? join(over, value, add({.number = 1.0 * count})) : value;
    }

    /// A number begins a product only after a bracket: `1 000` and `x 2` are more likely slips.
    bool beginsFactor() const {
        if (next().kind == FormulaToken::Kind::Number)
            return tokens_[place_ - 1].text == ")";
        return next().kind == FormulaToken::Kind::Variable || next().kind == FormulaToken::Kind::Word ||
               isNext("(") || (isNext("|") && !isInBars_ && !isAtDoubleBar());
    }

    /// Between bars, two more close an inner and an outer absolute value.
    bool isAtDoubleBar() const { return !isInBars_ && isNext("|") && tokens_[place_ + 1].text == "|"; }

    int chain(std::span<const Infix> infixes, int (FormulaReader::*operand)()) {
        int left = (this->*operand)();
        while (const Operation* operation = take(infixes))
            left = join(*operation, left, (this->*operand)());
        return left;
    }

    template <class Rule>
    int nested(Rule rule) {
        if (++depth_ > Formula::maxDepth)
            throw InputError(Message::tr("The formula is nested more than %1 deep.").arg(Formula::maxDepth));
        const int term = std::invoke(rule, *this);
        --depth_;
        return term;
    }

    int add(const Term& term) {
        terms_.push_back(term);
        return sizeOf(terms_) - 1;
    }
    int apply(const formula::Function& function, int operand) {
        return add({.kind = Term::Kind::Function, .function = function, .first = operand});
    }
    int join(const Operation& operation, int left, int right) {
        return add({.kind = Term::Kind::Operation, .operation = operation, .first = left, .second = right});
    }

    const FormulaToken& next() const { return tokens_[place_]; }
    bool isNext(std::string_view sign) const {
        return next().kind == FormulaToken::Kind::Sign && next().text == sign;
    }
    bool take(std::string_view sign) {
        const bool isThere = isNext(sign);
        place_ += isThere ? 1 : 0;
        return isThere;
    }
    const Operation* take(std::span<const Infix> infixes) {
        for (const Infix& infix : infixes)
            if (take(infix.sign))
                return &infix.operation;
        return nullptr;
    }

    void expect(std::string_view sign) {
        if (take(sign))
            return;
        if (sign != ")")
            throw InputError(Message::tr("The formula lacks a “%1”.").arg(sign));
        if (next().kind == FormulaToken::Kind::End)
            throw InputError(Message::tr("A bracket is not closed."));
        refuse();
    }

    [[noreturn]] void refuse() const {
        if (next().kind == FormulaToken::Kind::End)
            throw InputError(Message::tr("The formula is unfinished."));
        if (next().kind == FormulaToken::Kind::Number)
            throw InputError(Message::tr("An operator such as * is missing before “%1”.").arg(next().text));
        if (isNext(","))
            throw InputError(Message::tr("A comma is out of place. Write decimals with a point."));
        if (isNext("="))
            throw InputError(Message::tr("Write the formula alone, without “=”. To compare, use “==”."));
        throw InputError(Message::tr("“%1” is out of place.").arg(next().text));
    }

    std::vector<FormulaToken> tokens_;
    std::vector<Term> terms_;
    int place_ = 0;
    int depth_ = 0;
    bool isInBars_ = false;
};

} // namespace

Formula::Formula(std::string_view text, std::span<const std::string> variables) {
    if (text.size() > maxLength)
        throw InputError(
            Message::tr("The formula is longer than the limit of %1 characters.").arg(maxLength));
    terms_ = FormulaReader(formula::tokensOf(text, variables)).read();
}

bool Formula::uses(int variable) const {
    return std::ranges::any_of(terms_, [&](const Term& term) {
        return term.kind == Term::Kind::Variable && term.first == variable;
    });
}

bool Formula::isConstant() const {
    return std::ranges::count(terms_, Term::Kind::Variable, &Term::kind) == 0;
}

} // namespace aitken
