#include "core/problem/formula/formula.h"

#include "core/base/input_error.h"

#include <array>
#include <cmath>
#include <functional>
#include <utility>

namespace aitken {
namespace {

using namespace formula;
using Term = Formula::Term;

struct Infix {
    std::string_view sign;
    const Operation& operation;
};
constexpr auto comparisons = std::to_array<Infix>(
    {{"<", less}, {"<=", atMost}, {">", greater}, {">=", atLeast}, {"==", equal}, {"!=", unequal}});

/// Recursive descent, loosest rule first. Each rule adds its terms and returns the place of the last.
class FormulaReader {
public:
    FormulaReader(TokenSpan tokens, std::vector<Term>& terms, std::vector<Label>& assumptions)
        : tokens_(tokens), terms_(terms), assumptions_(assumptions) {}

    void read() {
        terms_.reserve(tokens_.size());
        choice();
        if (next().kind != FormulaToken::Kind::End)
            refuse();
    }

private:
    int choice() {
        int condition = conjunction();
        while (take("or") || (isAtDoubleBar() && take("|") && take("|")))
            condition = join(either, condition, conjunction());
        return take("?") ? branches(condition, ":") : condition;
    }

    int branches(int condition, std::string_view between) {
        const int yes = nested(&FormulaReader::choice);
        expect(between);
        const int no = nested(&FormulaReader::choice);
        return add({.kind = Term::Kind::Choice, .first = condition, .second = yes, .third = no});
    }

    int conjunction() {
        int left = comparison();
        while (take("&&"))
            left = join(both, left, comparison());
        return left;
    }

    /// `2 < x < 5` means both comparisons.
    int comparison() {
        int left = sum();
        for (int all = -1;;) {
            const auto test = std::ranges::find(comparisons, next().text, &Infix::sign);
            if (test == std::end(comparisons) || !take(test->sign))
                return all < 0 ? left : all;
            const int right = sum();
            const int isTrue = join(test->operation, std::exchange(left, right), right);
            all = all < 0 ? isTrue : join(both, all, isTrue);
        }
    }

    int sum() {
        for (int left = product();;) {
            const Operation* const operation = take("+") ? &plus : take("-") ? &minus : nullptr;
            if (operation == nullptr)
                return left;
            left = join(*operation, left, product());
        }
    }

    int product() {
        for (int left = signedPower();;) {
            if (take("/"))
                left = quotient(left);
            else if (take("*") || beginsFactor())
                left = join(times, left, signedPower());
            else
                return left;
        }
    }

    /// `1/2x` is half of x, as in any system of equations. Who types `(x + 1)/2x` is as likely to divide by
    /// 2x.
    int quotient(int dividend) {
        if (next().isNumber() && isJoinedOn(place_ + 1)) {
            if (!tokens_[place_ - 2].isNumber() || tokenAt(tokens_, place_ - 3).is("^"))
                refuseAsAmbiguous(
                    place_ - 1, 3,
                    Message::tr(
                        "“%1” can be read in two ways. Put brackets round the divisor, or a * after it."));
            assumptions_.push_back(Label::tr("a term such as 1/2x is read as (1/2)·x."));
        }
        return join(over, dividend, signedPower());
    }

    int signedPower() {
        if (take("-"))
            return apply(negation, nested(&FormulaReader::signedPower));
        if (take("+"))
            return nested(&FormulaReader::signedPower);
        const bool isEuler = next().kind == FormulaToken::Kind::Word && next().text == "e";
        int base = factor();
        if (take("!"))
            base = apply(factorial, base);
        if (!take("^"))
            return base;
        // Nobody raises to the power 1 and then divides, or means e²·x by e^2x.
        const int first = place_ + (next().is("-") ? 1 : 0);
        if (tokens_[first].isNumber() && ((tokens_[first].number == 1 && tokens_[first + 1].is("/")) ||
                                          (isEuler && isJoinedOn(first + 1))))
            refuseAsAmbiguous(place_ - 1, first - place_ + (tokens_[first + 1].is("/") ? 4 : 3),
                              Message::tr("“%1” can be read in two ways. Put brackets round the exponent."));
        return raised(base, nested(&FormulaReader::signedPower));
    }

    /// A negative number has a real odd root, so with an exponent such as 1/3 or −2/5 its sign is taken out.
    int raised(int base, int exponent) {
        const auto withoutSign = [&](int term) {
            return terms_[term].function == negation ? terms_[term].first : term;
        };
        const auto wholeAt = [&](int term) {
            const Term& found = terms_[withoutSign(term)];
            return found.kind == Term::Kind::Number && found.number == std::trunc(found.number) ? found.number
                                                                                                : noValue;
        };
        const Term fraction = terms_[withoutSign(exponent)];
        if (fraction.operation != over || std::fmod(wholeAt(fraction.second), 2) != 1 ||
            std::isnan(wholeAt(fraction.first)))
            return join(power, base, exponent);
        const int size = join(power, apply(negation, base), exponent);
        const int ofNegative = std::fmod(wholeAt(fraction.first), 2) == 1 ? apply(negation, size) : size;
        const int isNegative = join(less, base, add({}));
        return add({.kind = Term::Kind::Choice,
                    .first = isNegative,
                    .second = ofNegative,
                    .third = join(power, base, exponent)});
    }

    int factor() {
        if (take("("))
            return enclosed(")");
        if (take("|"))
            return apply(absolute, enclosed("|"));
        if (next().kind == FormulaToken::Kind::Sign || next().kind == FormulaToken::Kind::End)
            refuse();
        const FormulaToken& token = tokens_[place_++];
        if (token.kind == FormulaToken::Kind::Variable)
            return add({.kind = Term::Kind::Variable, .first = token.variable});
        if (!token.word || token.word->kind == Word::Kind::Constant)
            return add({.number = finite(token)});
        return nested([&](FormulaReader&) {
            return token.word->kind == Word::Kind::If      ? conditional()
                   : token.word->kind == Word::Kind::OfOne ? callWithOne(token)
                                                           : callWithSeveral(token);
        });
    }

    static double finite(const FormulaToken& number) {
        if (std::isinf(number.number))
            throw InputError(Message::tr("“%1” is not a number that can be computed with.")
                                 .arg(number.text.substr(0, 40)));
        return number.number;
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
        const TokenSpan inside = tokens_.subspan(place_ + (isNext("(") ? 1 : 0));
        const bool isCall = tokenAt(inside, findOutside(inside, {",", ")"})).is(",") && take("(");
        const int condition = choice();
        expect(isCall ? "," : "then");
        const int result = branches(condition, isCall ? "," : "else");
        if (isCall)
            expect(")");
        return result;
    }

    /// `sin(x)`, `sin²(x)`, `sin⁻¹(x)`, `log₃(x)`, or `sin 2x`, whose argument ends at the next sign or
    /// function.
    int callWithOne(const FormulaToken& name) {
        const bool isLogarithm = name.word->name == "log";
        int base = isLogarithm && take("_") ? factor() : -1;
        const Word* const word = takeInverse(name);
        const int exponent = take("^") ? factor() : -1;
        const bool isBare = !take("(");
        int argument = isBare ? signedPower() : arguments(name, isLogarithm && base < 0 ? &base : nullptr);
        const auto continuesArgument = [&] {
            return next().kind == FormulaToken::Kind::Variable ||
                   (next().word != nullptr && next().word->kind == Word::Kind::Constant);
        };
        const bool runsOn = isBare && !name.isOneOf({"sqrt", "cbrt"});
        while (runsOn && continuesArgument())
            argument = join(times, argument, signedPower());
        if (runsOn && isNext("/"))
            throw InputError(Message::tr("Put brackets round what “%1” applies to.").arg(name.text));
        int value = apply(word->function, argument);
        if (base >= 0)
            value = join(over, value, apply(word->function, base));
        else if (isLogarithm)
            assumptions_.push_back(
                Label::tr("log is taken as the natural logarithm. For base 10, write log10."));
        return exponent < 0 ? value : join(power, value, exponent);
    }

    /// The function itself, unless ⁻¹ follows it.
    const Word* takeInverse(const FormulaToken& name) {
        const int sign = place_ + (tokenAt(tokens_, place_ + 1).is("(") ? 2 : 1);
        if (!isNext("^") || !tokenAt(tokens_, sign).is("-"))
            return name.word;
        const Word* const inverse = wordNamed('a' + std::string(name.word->name));
        if (inverse == nullptr || !(follows(tokens_, place_, {"^", "-", "1"}) ||
                                    follows(tokens_, place_, {"^", "(", "-", "1", ")"})))
            throw InputError(Message::tr("A negative power of “%1” can be read in two ways. Name the inverse "
                                         "function, such as asin, or divide.")
                                 .arg(name.text));
        place_ = sign + (sign > place_ + 1 ? 3 : 2);
        return inverse;
    }

    /// One value and the closing bracket. A logarithm may have its base between them. Julia puts that first.
    int arguments(const FormulaToken& name, int* base) {
        const bool outer = std::exchange(isInBars_, false);
        const int value = choice();
        if (const int comma = place_; take(",")) {
            if (base == nullptr)
                throw InputError(
                    Message::tr("“%1” takes one value. Write decimals with a point.").arg(name.text));
            *base = choice();
            if (place_ > comma + 2 || tokens_[comma + 1].kind == FormulaToken::Kind::Variable)
                throw InputError(
                    Message::tr("The base of “%1” must be a number, and come last, as in log(x, 10).")
                        .arg(name.text));
        }
        isInBars_ = outer;
        expect(")");
        return value;
    }

    int callWithSeveral(const FormulaToken& name) {
        expect("(");
        int value = choice();
        int count = 1;
        for (; take(","); ++count)
            value = name.word->operation == power ? raised(value, choice())
                                                  : join(name.word->operation, value, choice());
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

    /// Whether a factor stands there with no space or sign before it.
    bool isJoinedOn(int place) const {
        return tokens_[place].beginsValue() && tokens_[place].gap == Gap::None;
    }

    /// Between bars, two more close an inner and an outer absolute value.
    bool isAtDoubleBar() const { return !isInBars_ && isNext("|") && tokens_[place_ + 1].text == "|"; }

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
    int apply(const Function& function, int operand) {
        return add({.kind = Term::Kind::Function, .function = function, .first = operand});
    }
    int join(const Operation& operation, int left, int right) {
        return add({.kind = Term::Kind::Operation, .operation = operation, .first = left, .second = right});
    }

    const FormulaToken& next() const { return tokens_[place_]; }
    bool isNext(std::string_view sign) const { return next().is(sign); }
    bool take(std::string_view sign) {
        const bool isThere = isNext(sign);
        place_ += isThere ? 1 : 0;
        return isThere;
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

    [[noreturn]] void refuseAsAmbiguous(int first, int count, const Message& sentence) const {
        throw InputError(sentence.arg(spelt(tokens_.subspan(first, count)).substr(0, 40)));
    }

    [[noreturn]] void refuse() const {
        if (next().kind == FormulaToken::Kind::End)
            throw InputError(Message::tr("The formula is unfinished."));
        if (next().kind == FormulaToken::Kind::Number)
            throw InputError(
                Message::tr("An operator such as * is missing before “%1”.").arg(next().text.substr(0, 40)));
        if (isNext(","))
            throw InputError(Message::tr("A comma is out of place. Write decimals with a point."));
        if (isNext("="))
            throw InputError(Message::tr("Write the formula alone, without “=”. To compare, use “==”."));
        throw InputError(Message::tr("“%1” is out of place.").arg(next().text.substr(0, 40)));
    }

    TokenSpan tokens_;
    std::vector<Term>& terms_;
    std::vector<Label>& assumptions_;
    int place_ = 0;
    int depth_ = 0;
    bool isInBars_ = false;
};

} // namespace

Formula::Formula(std::string_view text, std::span<const std::string> variables) {
    checkLength(text);
    FormulaReader(tokensOf(text, variables), terms_, assumptions_).read();
}

Formula::Formula(TokenSpan tokens) {
    FormulaReader(tokens, terms_, assumptions_).read();
}

void Formula::checkLength(std::string_view text) {
    if (text.size() > maxLength)
        throw InputError(
            Message::tr("The formula is longer than the limit of %1 characters.").arg(maxLength));
}

std::optional<double> constantIn(std::string_view text) {
    try {
        const double value = Formula(text, {}).strictly(std::span<const double>());
        return std::isfinite(value) ? std::optional(value) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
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
