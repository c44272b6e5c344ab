#include "core/io/reading/linear_expression.h"

#include "core/io/reading/cell_text.h"
#include "core/io/reading/file_limits.h"
#include "core/io/reading/text.h"
#include "core/problem/formula/number_spelling.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace aitken {
namespace {

bool hasUnknown(const std::vector<ParsedTerm>& terms) {
    return std::ranges::any_of(terms,
                               [](const ParsedTerm& term) { return term.unknown != ParsedTerm::constant; });
}

ParsedTerm constantOf(const std::vector<ParsedTerm>& terms) {
    if (terms.size() == 1)
        return terms.front();
    ParsedTerm total{.above = 0};
    for (const ParsedTerm& term : terms)
        total.above += term.value();
    return total;
}

bool startsWithSuperscript(std::string_view text) {
    return text.starts_with("²") || text.starts_with("³") || text.starts_with("\xE2\x81");
}

} // namespace

std::vector<ParsedTerm> ExpressionParser::parse(std::string_view side, int line) {
    rest_ = trimmed(side);
    line_ = line;
    Terms terms = sum(0);
    if (!rest_.empty())
        failUnexpected();
    return terms;
}

void ExpressionParser::checkAmbiguities() const {
    names_.checkForProducts();
    for (const Exponent& exponent : exponents_)
        if (names_.usesLetter(exponent.letter))
            failAt(exponent.line, Message::tr("%1 is ambiguous, because %2 is also an unknown. Put a * "
                                              "before the unknown, or write the number out.")
                                      .arg(cited(exponent.number), exponent.letter));
    if (hasDecimalComma_ && !mayBeGrouped_.empty())
        failAt(lineOfMayBeGrouped_, Message::tr("%1 is ambiguous among decimal commas: its point may "
                                                "separate thousands. Write it without one.")
                                        .arg(cited(mayBeGrouped_)));
}

bool ExpressionParser::take(std::string_view token) {
    rest_ = trimmed(rest_);
    return skipPrefix(rest_, token);
}

double ExpressionParser::takeSigns() {
    for (double sign = 1;;) {
        if (take("-"))
            sign = -sign;
        else if (!take("+"))
            return sign;
    }
}

ExpressionParser::Terms ExpressionParser::sum(int depth) {
    if (depth > maxNesting)
        failAt(line_,
               Message::tr("brackets are nested past the limit of %1. Multiply some out.").arg(maxNesting));
    Terms terms;
    do {
        const double sign = takeSigns();
        if (depth == 0)
            term_ = rest_;
        for (ParsedTerm term : product(depth)) {
            term.above *= sign;
            terms.push_back(term);
        }
    } while (rest_.starts_with('+') || rest_.starts_with('-'));
    return terms;
}

ExpressionParser::Terms ExpressionParser::product(int depth) {
    Terms linear; // the one factor that may hold unknowns
    ParsedTerm scale;
    bool divides = false;
    for (bool more = true; more;) {
        scale.above *= takeSigns();
        Terms factor = power(depth);
        if (!hasUnknown(factor)) {
            const ParsedTerm constant = constantOf(factor);
            if (divides && constant.above == 0)
                failAt(line_, Message::tr("%1 divides by zero. Correct the term.").arg(cited(term_)));
            scale.above *= divides ? constant.below : constant.above;
            scale.below *= divides ? constant.above : constant.below;
        } else if (divides || !linear.empty()) {
            failNonLinear();
        } else {
            linear = std::move(factor);
        }
        const bool divided = std::exchange(divides, take("/") || take("÷"));
        if (divides || take("*") || take("×") || take("·") || take("⋅"))
            continue;
        more = letterLength(rest_) > 0 || rest_.starts_with('(') || rest_.starts_with('[');
        if (more && divided && lineOfLooseFraction_ == 0)
            lineOfLooseFraction_ = line_;
    }
    if (linear.empty())
        return {scale};
    for (ParsedTerm& term : linear) {
        term.above *= scale.above;
        term.below *= scale.below;
    }
    return linear;
}

ExpressionParser::Terms ExpressionParser::power(int depth) {
    Terms base = primary(depth);
    if (startsWithSuperscript(rest_) && hasUnknown(base))
        failNonLinear();
    if (!take("^") && !take("**"))
        return base;
    const double sign = takeSigns();
    const Terms exponent = primary(depth);
    if (hasUnknown(base) || hasUnknown(exponent))
        failNonLinear();
    return {{.above = std::pow(constantOf(base).value(), sign * constantOf(exponent).value())}};
}

ExpressionParser::Terms ExpressionParser::primary(int depth) {
    for (const auto& [open, close] : {std::pair("(", ")"), std::pair("[", "]"), std::pair("{", "}")}) {
        if (!take(open))
            continue;
        Terms inside = sum(depth + 1);
        if (!take(close))
            failUnexpected();
        return inside;
    }
    if (letterLength(rest_) == 0)
        return {{.above = number()}};
    const int unknown = names_.take(rest_, line_);
    if (rest_.starts_with('(') && names_.spelling(unknown).size() > 2)
        throw NotLinear(
            atLine(line_, Message::tr("%1 is a function, and only linear terms are read. Write each as a "
                                      "number times an unknown, or each line like x = cos(x).")
                              .arg(cited(names_.spelling(unknown)))));
    return {{.unknown = unknown}};
}

double ExpressionParser::number() {
    std::size_t length = scanDecimal(rest_).length;
    if (length == 0)
        failUnexpected();
    if (rest_.substr(length).starts_with(',') && scanDecimal(rest_.substr(length + 1)).length > 0)
        length += 1 + scanDecimal(rest_.substr(length + 1)).length;
    std::string_view text = rest_.substr(0, length);
    // With a, b, c, d as unknowns, 2d+3 is far likelier a sum than Fortran.
    text = text.substr(0, text.find('d'));
    if (const std::size_t mark = text.find_first_of("eED");
        mark != std::string_view::npos &&
        std::ranges::find(exponents_, text[mark], &Exponent::letter) == exponents_.end())
        exponents_.push_back({std::string(text), text[mark], line_});
    rest_.remove_prefix(text.size());

    const auto byPoint = parseWithMark(text, DecimalMark::Point);
    const auto byComma = contains(text, ',') ? parseWithMark(text, DecimalMark::Comma) : std::nullopt;
    if (byPoint && byComma)
        failAt(line_,
               Message::tr(
                   "%1 is ambiguous: its comma may separate thousands or decimals. Write it without one.")
                   .arg(cited(text)));
    if (!byPoint && !byComma)
        failNotANumber(line_, text);
    hasDecimalComma_ |= !byPoint;
    if (byPoint && mayBeGrouped_.empty() && contains(text, '.') && parseWithMark(text, DecimalMark::Comma)) {
        mayBeGrouped_ = text;
        lineOfMayBeGrouped_ = line_;
    }
    return byPoint ? *byPoint : *byComma;
}

void ExpressionParser::failNonLinear() const {
    const std::size_t end = term_.find_first_of("+-", term_.size() - rest_.size());
    throw NotLinear(atLine(line_, Message::tr("the term %1 is not linear. Write each term as a number times "
                                              "one unknown, or each line like x = cos(x).")
                                      .arg(cited(term_.substr(0, end)))));
}

void ExpressionParser::failUnexpected() const {
    if (rest_.empty())
        failAt(line_, Message::tr("a side of the equation ends too soon. Add the missing term or bracket."));
    failAt(line_,
           Message::tr("%1 cannot be read here. Write linear terms joined by + and -, such as 2x - y/3.")
               .arg(cited(rest_)));
}

} // namespace aitken
