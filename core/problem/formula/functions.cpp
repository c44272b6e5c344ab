#include "core/problem/formula/functions.h"

#include <array>
#include <functional>
#include <numbers>

namespace aitken::formula {
namespace {

using std::acos, std::acosh, std::asin, std::asinh, std::atan, std::atan2, std::atanh, std::cbrt, std::ceil,
    std::cos, std::cosh, std::erf, std::exp, std::floor, std::hypot, std::log, std::log10, std::log2,
    std::pow, std::round, std::sin, std::sinh, std::tan, std::tanh, std::tgamma;

constexpr Function function(auto value, auto slope) {
    return {InEachPrecision<OfOne>(value), InEachPrecision<OfOne>(slope)};
}
constexpr Operation operation(auto value, auto slope) {
    return {InEachPrecision<OfTwo>(value), InEachPrecision<OfFour>(slope)};
}
template <class Test>
constexpr Operation truth() {
    return operation(
        []<class T>(const T& a, const T& b) -> T { return isnan(a) || isnan(b) ? noValue : Test()(a, b); },
        []<class T>(const T&, const T&, const T&, const T&) -> T { return 0; });
}

constexpr Word constantWord(std::string_view name, double value) {
    return {.name = name, .value = value};
}
constexpr Word ofOne(std::string_view name, const Function& function) {
    return {name, Word::Kind::OfOne, function};
}

template <class T>
T square(const T& x) {
    return x * x;
}
/// Of a function that is constant between its jumps.
double slopeOfSteps(bool isAtJump) {
    return isAtJump ? noValue : 0;
}
/// To about ten digits, since the library has no digamma. Γ′ = Γ (ln Γ)′ overflows no sooner than it must.
template <class T>
T slopeOfGamma(const T& x) {
    const auto at = static_cast<double>(x);
    constexpr double h = 1e-5;
    return tgamma(x) * (at > 100 ? log(at) - 1 / (2 * at) - 1 / (12 * at * at)
                                 : log(tgamma(at + h) / tgamma(at - h)) / (2 * h));
}
/// Of min or max, which follows the first operand or the second.
template <class T>
T slopeOfChosen(bool isFirst, bool isTie, const T& da, const T& db) {
    return isTie && da != db ? T(noValue) : isFirst ? da : db;
}
/// Each part only if it is wanted: x² has a slope where ln x has no value.
template <class T>
T slopeOfPower(const T& a, const T& b, const T& da, const T& db) {
    return (da == 0 || b == 0 ? T(0) : b * pow(a, b - 1) * da) + (db == 0 ? T(0) : pow(a, b) * log(a) * db);
}

constexpr Function arcsine = function([]<class T>(const T& x) -> T { return asin(x); },
                                      []<class T>(const T& x) -> T { return 1 / sqrt(1 - x * x); });
constexpr Function arccosine = function([]<class T>(const T& x) -> T { return acos(x); },
                                        []<class T>(const T& x) -> T { return -1 / sqrt(1 - x * x); });
constexpr Function arctangent = function([]<class T>(const T& x) -> T { return atan(x); },
                                         []<class T>(const T& x) -> T { return 1 / (1 + x * x); });
constexpr Function logarithm =
    function([]<class T>(const T& x) -> T { return log(x); }, []<class T>(const T& x) -> T { return 1 / x; });

} // namespace

constinit const Function negation =
    function([]<class T>(const T& x) -> T { return -x; }, []<class T>(const T&) -> T { return -1; });
constinit const Function absolute = function([]<class T>(const T& x) -> T { return abs(x); },
                                             []<class T>(const T& x) -> T { return x / abs(x); });
constinit const Function factorial = function([]<class T>(const T& x) -> T { return tgamma(x + 1); },
                                              []<class T>(const T& x) -> T { return slopeOfGamma(x + 1); });
constinit const Operation plus =
    operation([]<class T>(const T& a, const T& b) -> T { return a + b; },
              []<class T>(const T&, const T&, const T& da, const T& db) -> T { return da + db; });
constinit const Operation minus =
    operation([]<class T>(const T& a, const T& b) -> T { return a - b; },
              []<class T>(const T&, const T&, const T& da, const T& db) -> T { return da - db; });
constinit const Operation times =
    operation([]<class T>(const T& a, const T& b) -> T { return a * b; },
              []<class T>(const T& a, const T& b, const T& da, const T& db) -> T { return da * b + a * db; });
constinit const Operation over = operation(
    []<class T>(const T& a, const T& b) -> T { return a / b; },
    []<class T>(const T& a, const T& b, const T& da, const T& db) -> T { return (da - a / b * db) / b; });
constinit const Operation power =
    operation([]<class T>(const T& a, const T& b) -> T { return pow(a, b); },
              []<class T>(const T& a, const T& b, const T& da, const T& db) -> T {
                  return slopeOfPower(a, b, da, db);
              });
constinit const Operation both =
    truth<decltype([](const auto& a, const auto& b) { return a != 0 && b != 0; })>();
constinit const Operation either =
    truth<decltype([](const auto& a, const auto& b) { return a != 0 || b != 0; })>();
constinit const Operation less = truth<std::less<>>();
constinit const Operation atMost = truth<std::less_equal<>>();
constinit const Operation greater = truth<std::greater<>>();
constinit const Operation atLeast = truth<std::greater_equal<>>();
constinit const Operation equal = truth<std::equal_to<>>();
constinit const Operation unequal = truth<std::not_equal_to<>>();

std::span<const Word> words() {
    static const std::array all{
        constantWord("pi", std::numbers::pi),
        constantWord("e", std::numbers::e),
        ofOne("sin", function([]<class T>(const T& x) -> T { return sin(x); },
                              []<class T>(const T& x) -> T { return cos(x); })),
        ofOne("cos", function([]<class T>(const T& x) -> T { return cos(x); },
                              []<class T>(const T& x) -> T { return -sin(x); })),
        ofOne("tan", function([]<class T>(const T& x) -> T { return tan(x); },
                              []<class T>(const T& x) -> T { return 1 / square(cos(x)); })),
        ofOne("sec", function([]<class T>(const T& x) -> T { return 1 / cos(x); },
                              []<class T>(const T& x) -> T { return tan(x) / cos(x); })),
        ofOne("csc", function([]<class T>(const T& x) -> T { return 1 / sin(x); },
                              []<class T>(const T& x) -> T { return -cos(x) / square(sin(x)); })),
        ofOne("cot", function([]<class T>(const T& x) -> T { return 1 / tan(x); },
                              []<class T>(const T& x) -> T { return -1 / square(sin(x)); })),
        ofOne("asin", arcsine),
        ofOne("acos", arccosine),
        ofOne("atan", arctangent),
        ofOne("arcsin", arcsine),
        ofOne("arccos", arccosine),
        ofOne("arctan", arctangent),
        ofOne("sinh", function([]<class T>(const T& x) -> T { return sinh(x); },
                               []<class T>(const T& x) -> T { return cosh(x); })),
        ofOne("cosh", function([]<class T>(const T& x) -> T { return cosh(x); },
                               []<class T>(const T& x) -> T { return sinh(x); })),
        ofOne("tanh", function([]<class T>(const T& x) -> T { return tanh(x); },
                               []<class T>(const T& x) -> T { return 1 / square(cosh(x)); })),
        ofOne("asinh", function([]<class T>(const T& x) -> T { return asinh(x); },
                                []<class T>(const T& x) -> T { return 1 / hypot(T(1), x); })),
        ofOne("acosh", function([]<class T>(const T& x) -> T { return acosh(x); },
                                []<class T>(const T& x) -> T { return 1 / sqrt(x * x - 1); })),
        ofOne("atanh", function([]<class T>(const T& x) -> T { return atanh(x); },
                                []<class T>(const T& x) -> T { return 1 / (1 - x * x); })),
        ofOne("exp", function([]<class T>(const T& x) -> T { return exp(x); },
                              []<class T>(const T& x) -> T { return exp(x); })),
        ofOne("ln", logarithm),
        ofOne("log", logarithm),
        ofOne("log2", function([]<class T>(const T& x) -> T { return log2(x); },
                               []<class T>(const T& x) -> T { return 1 / (x * log(T(2))); })),
        ofOne("log10", function([]<class T>(const T& x) -> T { return log10(x); },
                                []<class T>(const T& x) -> T { return 1 / (x * log(T(10))); })),
        ofOne("sqrt", function([]<class T>(const T& x) -> T { return sqrt(x); },
                               []<class T>(const T& x) -> T { return 0.5 / sqrt(x); })),
        ofOne("cbrt", function([]<class T>(const T& x) -> T { return cbrt(x); },
                               []<class T>(const T& x) -> T { return 1 / (3 * square(cbrt(x))); })),
        ofOne("erf", function([]<class T>(const T& x) -> T { return erf(x); },
                              []<class T>(const T& x) -> T { return 2 * exp(-x * x) / sqrt(acos(T(-1))); })),
        ofOne("gamma", function([]<class T>(const T& x) -> T { return tgamma(x); },
                                []<class T>(const T& x) -> T { return slopeOfGamma(x); })),
        ofOne("factorial", factorial),
        ofOne("abs", absolute),
        ofOne("sign",
              function([]<class T>(const T& x) -> T { return x == 0 || isnan(x) ? x : T(x > 0 ? 1 : -1); },
                       []<class T>(const T& x) -> T { return slopeOfSteps(x == 0); })),
        ofOne("floor", function([]<class T>(const T& x) -> T { return floor(x); },
                                []<class T>(const T& x) -> T { return slopeOfSteps(x == floor(x)); })),
        ofOne("ceil", function([]<class T>(const T& x) -> T { return ceil(x); },
                               []<class T>(const T& x) -> T { return slopeOfSteps(x == ceil(x)); })),
        ofOne("round", function([]<class T>(const T& x) -> T { return round(x); },
                                []<class T>(const T& x) -> T { return slopeOfSteps(x - floor(x) == 0.5); })),
        Word{.name = "atan2",
             .kind = Word::Kind::OfTwo,
             .operation = operation([]<class T>(const T& a, const T& b) -> T { return atan2(a, b); },
                                    []<class T>(const T& a, const T& b, const T& da, const T& db) -> T {
                                        return (b * da - a * db) / (a * a + b * b);
                                    })},
        Word{.name = "hypot",
             .kind = Word::Kind::OfTwo,
             .operation = operation([]<class T>(const T& a, const T& b) -> T { return hypot(a, b); },
                                    []<class T>(const T& a, const T& b, const T& da, const T& db) -> T {
                                        return (a * da + b * db) / hypot(a, b);
                                    })},
        Word{.name = "pow", .kind = Word::Kind::OfTwo, .operation = power},
        Word{.name = "min",
             .kind = Word::Kind::OfMany,
             .operation =
                 operation([]<class T>(const T& a, const T& b) -> T { return isnan(a) || a < b ? a : b; },
                           []<class T>(const T& a, const T& b, const T& da, const T& db) -> T {
                               return slopeOfChosen(a < b, a == b, da, db);
                           })},
        Word{.name = "max",
             .kind = Word::Kind::OfMany,
             .operation =
                 operation([]<class T>(const T& a, const T& b) -> T { return isnan(a) || a > b ? a : b; },
                           []<class T>(const T& a, const T& b, const T& da, const T& db) -> T {
                               return slopeOfChosen(a > b, a == b, da, db);
                           })},
        Word{.name = "sum", .kind = Word::Kind::OfMany, .operation = plus},
        Word{.name = "avg", .kind = Word::Kind::Mean, .operation = plus},
        Word{"if", Word::Kind::If}};
    return all;
}

Wide widened(double number) {
    static const Wide pi = acos(Wide(-1));
    static const Wide e = exp(Wide(1));
    return number == std::numbers::pi ? pi : number == std::numbers::e ? e : Wide::ofDecimal(number);
}

} // namespace aitken::formula
