#include "core/problem/formula/functions.h"

#include <array>
#include <functional>
#include <numbers>

namespace aitken::formula {
namespace {

using std::acos, std::acosh, std::asin, std::asinh, std::atan, std::atan2, std::atanh, std::cbrt, std::ceil,
    std::cos, std::cosh, std::erf, std::exp, std::floor, std::hypot, std::log, std::log10, std::log2,
    std::pow, std::round, std::sin, std::sinh, std::tan, std::tanh, std::tgamma;

template <class Test>
constexpr Operation truth() {
    return {[](auto& a, auto& b) { return isnan(a) || isnan(b) ? noValue : Test()(a, b); },
            [](auto&...) { return 0; }};
}

constexpr Word ofOne(std::string_view name, const Function& function) {
    return {name, Word::Kind::OfOne, function};
}
constexpr Word ofSeveral(std::string_view name, Word::Kind kind, const Operation& operation) {
    return {name, kind, {}, operation};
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

constexpr Function arcsine{[](auto& x) { return asin(x); }, [](auto& x) { return 1 / sqrt(1 - x * x); }};
constexpr Function arccosine{[](auto& x) { return acos(x); }, [](auto& x) { return -1 / sqrt(1 - x * x); }};
constexpr Function arctangent{[](auto& x) { return atan(x); }, [](auto& x) { return 1 / (1 + x * x); }};
constexpr Function logarithm{[](auto& x) { return log(x); }, [](auto& x) { return 1 / x; }};

} // namespace

constinit const Function negation{[](auto& x) { return -x; }, [](auto&) { return -1; }};
constinit const Function absolute{[](auto& x) { return abs(x); }, [](auto& x) { return x / abs(x); }};
constinit const Function factorial{[](auto& x) { return tgamma(x + 1); },
                                   [](auto& x) { return slopeOfGamma(x + 1); }};
constinit const Operation plus{[](auto& a, auto& b) { return a + b; },
                               [](auto&, auto&, auto& da, auto& db) { return da + db; }};
constinit const Operation minus{[](auto& a, auto& b) { return a - b; },
                                [](auto&, auto&, auto& da, auto& db) { return da - db; }};
constinit const Operation times{[](auto& a, auto& b) { return a * b; },
                                [](auto& a, auto& b, auto& da, auto& db) { return da * b + a * db; }};
constinit const Operation over{[](auto& a, auto& b) { return a / b; },
                               [](auto& a, auto& b, auto& da, auto& db) { return (da - a / b * db) / b; }};
constinit const Operation power{[](auto& a, auto& b) { return pow(a, b); },
                                [](auto&... all) { return slopeOfPower(all...); }};
constinit const Operation both = truth<decltype([](auto& a, auto& b) { return a != 0 && b != 0; })>();
constinit const Operation either = truth<decltype([](auto& a, auto& b) { return a != 0 || b != 0; })>();
constinit const Operation less = truth<std::less<>>();
constinit const Operation atMost = truth<std::less_equal<>>();
constinit const Operation greater = truth<std::greater<>>();
constinit const Operation atLeast = truth<std::greater_equal<>>();
constinit const Operation equal = truth<std::equal_to<>>();
constinit const Operation unequal = truth<std::not_equal_to<>>();

std::span<const Word> words() {
    static const std::array all{
        Word{.name = "pi", .value = std::numbers::pi},
        Word{.name = "e", .value = std::numbers::e},
        ofOne("sin", {[](auto& x) { return sin(x); }, [](auto& x) { return cos(x); }}),
        ofOne("cos", {[](auto& x) { return cos(x); }, [](auto& x) { return -sin(x); }}),
        ofOne("tan", {[](auto& x) { return tan(x); }, [](auto& x) { return 1 / square(cos(x)); }}),
        ofOne("sec", {[](auto& x) { return 1 / cos(x); }, [](auto& x) { return tan(x) / cos(x); }}),
        ofOne("csc", {[](auto& x) { return 1 / sin(x); }, [](auto& x) { return -cos(x) / square(sin(x)); }}),
        ofOne("cot", {[](auto& x) { return 1 / tan(x); }, [](auto& x) { return -1 / square(sin(x)); }}),
        ofOne("asin", arcsine),
        ofOne("acos", arccosine),
        ofOne("atan", arctangent),
        ofOne("arcsin", arcsine),
        ofOne("arccos", arccosine),
        ofOne("arctan", arctangent),
        ofOne("sinh", {[](auto& x) { return sinh(x); }, [](auto& x) { return cosh(x); }}),
        ofOne("cosh", {[](auto& x) { return cosh(x); }, [](auto& x) { return sinh(x); }}),
        ofOne("tanh", {[](auto& x) { return tanh(x); }, [](auto& x) { return 1 / square(cosh(x)); }}),
        ofOne("asinh",
              {[](auto& x) { return asinh(x); }, []<class T>(const T& x) { return 1 / hypot(T(1), x); }}),
        ofOne("acosh", {[](auto& x) { return acosh(x); }, [](auto& x) { return 1 / sqrt(x * x - 1); }}),
        ofOne("atanh", {[](auto& x) { return atanh(x); }, [](auto& x) { return 1 / (1 - x * x); }}),
        ofOne("exp", {[](auto& x) { return exp(x); }, [](auto& x) { return exp(x); }}),
        ofOne("ln", logarithm),
        ofOne("log", logarithm),
        ofOne("log2",
              {[](auto& x) { return log2(x); }, []<class T>(const T& x) { return 1 / (x * log(T(2))); }}),
        ofOne("log10",
              {[](auto& x) { return log10(x); }, []<class T>(const T& x) { return 1 / (x * log(T(10))); }}),
        ofOne("sqrt", {[](auto& x) { return sqrt(x); }, [](auto& x) { return 0.5 / sqrt(x); }}),
        ofOne("cbrt", {[](auto& x) { return cbrt(x); }, [](auto& x) { return 1 / (3 * square(cbrt(x))); }}),
        ofOne("erf", {[](auto& x) { return erf(x); },
                      []<class T>(const T& x) { return 2 * exp(-x * x) / sqrt(acos(T(-1))); }}),
        ofOne("gamma", {[](auto& x) { return tgamma(x); }, [](auto& x) { return slopeOfGamma(x); }}),
        ofOne("factorial", factorial),
        ofOne("abs", absolute),
        ofOne("sign", {[](auto& x) { return x == 0 || isnan(x) ? x : (x > 0) - (x < 0); },
                       [](auto& x) { return slopeOfSteps(x == 0); }}),
        ofOne("floor",
              {[](auto& x) { return floor(x); }, [](auto& x) { return slopeOfSteps(x == floor(x)); }}),
        ofOne("ceil", {[](auto& x) { return ceil(x); }, [](auto& x) { return slopeOfSteps(x == ceil(x)); }}),
        ofOne("round",
              {[](auto& x) { return round(x); }, [](auto& x) { return slopeOfSteps(x - floor(x) == 0.5); }}),
        ofSeveral("atan2", Word::Kind::OfTwo,
                  {[](auto& a, auto& b) { return atan2(a, b); },
                   [](auto& a, auto& b, auto& da, auto& db) { return (b * da - a * db) / (a * a + b * b); }}),
        ofSeveral("hypot", Word::Kind::OfTwo,
                  {[](auto& a, auto& b) { return hypot(a, b); },
                   [](auto& a, auto& b, auto& da, auto& db) { return (a * da + b * db) / hypot(a, b); }}),
        ofSeveral("pow", Word::Kind::OfTwo, power),
        ofSeveral(
            "min", Word::Kind::OfMany,
            {[](auto& a, auto& b) { return isnan(a) || a < b ? a : b; },
             [](auto& a, auto& b, auto& da, auto& db) { return slopeOfChosen(a < b, a == b, da, db); }}),
        ofSeveral(
            "max", Word::Kind::OfMany,
            {[](auto& a, auto& b) { return isnan(a) || a > b ? a : b; },
             [](auto& a, auto& b, auto& da, auto& db) { return slopeOfChosen(a > b, a == b, da, db); }}),
        ofSeveral("sum", Word::Kind::OfMany, plus),
        ofSeveral("avg", Word::Kind::Mean, plus),
        Word{"if", Word::Kind::If}};
    return all;
}

Wide widened(double number) {
    static const Wide pi = acos(Wide(-1));
    static const Wide e = exp(Wide(1));
    return number == std::numbers::pi ? pi : number == std::numbers::e ? e : Wide::ofDecimal(number);
}

} // namespace aitken::formula
