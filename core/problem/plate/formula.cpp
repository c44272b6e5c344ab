#include "core/problem/plate/formula.h"

#include "core/base/input_error.h"

#include <muParser.h>

#include <mutex>
#include <numbers>

namespace aitken {
namespace {

std::string explain(const mu::ParserError& error) {
    const std::string place = " at character " + std::to_string(error.GetPos() + 1) + ".";
    switch (error.GetCode()) {
    case mu::ecUNASSIGNABLE_TOKEN:
        return "“" + error.GetToken().substr(0, error.GetToken().find(' ')) +
               "” is not known. Use x, y, pi and functions such as sin.";
    case mu::ecMISSING_PARENS:
        return "A bracket is not closed.";
    case mu::ecUNEXPECTED_EOF:
    case mu::ecEMPTY_EXPRESSION:
        return "The formula is unfinished.";
    case mu::ecUNEXPECTED_VAR:
    case mu::ecUNEXPECTED_VAL:
    case mu::ecUNEXPECTED_FUN:
        return "An operator such as * is missing before “" + error.GetToken() + "”.";
    default:
        return "The formula cannot be read" + (error.GetPos() >= 0 ? place : ".");
    }
}

} // namespace

struct Formula::Parser {
    mu::Parser expression;
    Point point;
};

Formula::Formula(const std::string& text) {
    // muParser reads "1,5" as two results and "x=1" as an assignment; neither is what was meant.
    if (text.find('=') != std::string::npos)
        throw InputError("Write the temperature alone, without “=”.");
    static std::mutex mutex; // its parsers share a locale and error texts
    const std::scoped_lock lock(mutex);
    parser_ = std::make_unique<Parser>();
    mu::Parser& expression = parser_->expression;
    try {
        expression.DefineVar("x", &parser_->point.x);
        expression.DefineVar("y", &parser_->point.y);
        expression.DefineConst("pi", std::numbers::pi);
        expression.DefineConst("e", std::numbers::e);
        expression.SetExpr(text);
        const bool varies = !expression.GetUsedVar().empty();
        constant_ = expression.Eval();
        if (expression.GetNumResults() != 1)
            throw InputError("Write decimals with a point, not a comma.");
        if (!varies)
            parser_.reset();
    } catch (const mu::ParserError& error) {
        throw InputError(explain(error));
    }
}

Formula::~Formula() = default;

double Formula::at(Point point) const {
    if (!parser_)
        return constant_;
    parser_->point = point;
    return parser_->expression.Eval();
}

} // namespace aitken
