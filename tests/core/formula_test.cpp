#include "core/problem/formula/formula.h"

#include "core/problem/formula/number_spelling.h"
#include "tests/core/run_checks.h"

#include <numbers>

using namespace aitken;
using namespace aitken::test;
using std::numbers::pi;

namespace {

const std::vector<std::string> position{"x", "y"};

QString faultIn(const std::string& text) {
    try {
        const Formula formula(text, position);
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

} // namespace

class FormulaTest : public QObject {
    Q_OBJECT

private slots:
    static void scansDecimalsExactly() {
        const std::vector<std::tuple<std::string_view, double, std::string_view>> cases{
            {"0.1", 0.1, ""},
            {".5x", 0.5, "x"},
            {"2.e3", 2000, ""},
            {"1.25E-2+1", 0.0125, "+1"},
            {"2e", 2, "e"},
            {"2e+x", 2, "e+x"},
            {"1.5D+2", 150, ""},
            {"2d", 2, "d"},
            {"1.2.3", 1.2, ".3"},
            {"0x10", 0, "x10"},
            {"0e99999999999999999999", 0, ""},
            {"4.9e-324", 4.9e-324, ""},
            {"1e-400", 0, ""},
            {"1e309", HUGE_VAL, ""},
            {"9007199254740993.0001", 9007199254740994.0, ""}};
        for (const auto& [text, expected, rest] : cases) {
            const auto [value, length] = scanDecimal(text);
            QVERIFY2(value == expected && text.substr(length) == rest, text.data());
        }
        for (const char* text : {"", ".", ".e1", "-1", "inf"})
            QVERIFY2(scanDecimal(text).length == 0, text);
    }

    /// At x = 3 and y = 2.
    static void readsWhatPeopleType() {
        const std::vector<std::pair<const char*, double>> cases{{"x(4-x)", 3},
                                                                {"2x", 6},
                                                                {"2 x y", 12},
                                                                {"xy", 6},
                                                                {"(x+1)(y-5)", -12},
                                                                {"(x+1)2", 8},
                                                                {"1/2x", 1.5},
                                                                {"2^y x", 12},
                                                                {"2e2", 200},
                                                                {"2e", 2 * std::numbers::e},
                                                                {"2exp(0)", 2},
                                                                {"1.5E-1x", 0.45},
                                                                {".5", 0.5},
                                                                {"π", pi},
                                                                {"tan^{-1}(x)", std::atan(3)},
                                                                {"sin⁻¹(1/x)", std::asin(1.0 / 3)},
                                                                {"cos^-1 0", pi / 2},
                                                                {"∛(x+5)", 2},
                                                                {"(x-11)^(1/3)", -2},
                                                                {"(x-11)^(2/3)", 4},
                                                                {"(x-11)^(-1/3)", -0.5},
                                                                {"x^2/3", 3},
                                                                {"log(x+97, 10)", 2},
                                                                {"log3(x^2)", 2},
                                                                {"log₂ 8", 3},
                                                                {"\\log_{x} 9", 2},
                                                                {"1½x", 4.5},
                                                                {"x(4)", 12},
                                                                {"0,5x", 1.5},
                                                                {"1,500.5", 1500.5},
                                                                {"sin2.5x", std::sin(7.5)},
                                                                {"\\frac{x}{y}\\sqrt[5]{-32}", -3},
                                                                {"np.exp(0) + x.^2", 10},
                                                                {"2πx", 6 * pi},
                                                                {"pix", 3 * pi},
                                                                {"Sin(Pi/2)", 1},
                                                                {"−x²", -9},
                                                                {"x²y³", 72},
                                                                {"y⁻²", 0.25},
                                                                {"-y^2", -4},
                                                                {"y^-1", 0.5},
                                                                {"2^3^2", 512},
                                                                {"x**2", 9},
                                                                {"x×y÷4·2", 3},
                                                                {"√4x", 6},
                                                                {"√(x+1)", 2},
                                                                {"½x", 1.5},
                                                                {"[x+1]{y}", 8},
                                                                {"|y-x|", 1},
                                                                {"2|y-|x||", 2},
                                                                {"sin 2x", std::sin(6)},
                                                                {"sin x cos y", std::sin(3) * std::cos(2)},
                                                                {"sin²(x)+cos^2 x", 1},
                                                                {"sin(x)^2", std::pow(std::sin(3), 2)},
                                                                {"sinh(y)", std::sinh(2)},
                                                                {"log(e)+log10(100)+log2(8)", 6},
                                                                {"atan2(y,x)", std::atan(2.0 / 3)},
                                                                {"min(x,y,7)+max(x,y)", 5},
                                                                {"avg(x,y,7)+sum(x,y)", 9},
                                                                {"x<=3", 1},
                                                                {"x≥4", 0},
                                                                {"x==3 && y!=2", 0},
                                                                {"x>5 or y<5", 1},
                                                                {"x>5 || |y|<5", 1},
                                                                {"1<x<2", 0},
                                                                {"2<x≤3", 1},
                                                                {"x<=2 ? 100 : y<1 ? 5 : 7", 7},
                                                                {"if(x>2, 10, 20)", 10},
                                                                {"2if(x<2, 10, y)", 4},
                                                                {"if x>2 and y>2 then 1 else 2x", 6},
                                                                {"if (x>2) then 1 else 0", 1},
                                                                {"x>0 ? 1 : ln(-1)", 1}};
        for (const auto& [text, value] : cases) {
            QVERIFY2(faultIn(text).isEmpty(), qPrintable(text + (": " + faultIn(text))));
            QVERIFY2(std::abs(Formula(text, position)(std::array{3.0, 2.0}) - value) < 1e-13, text);
        }
    }

    static void anUndefinedPartLeavesNoValue() {
        for (const char* text :
             {"sqrt(-x)", "ln(-x) < 1", "if(ln(-x) < 1, 1, 2)", "min(1, ln(-x))", "max(ln(-x), 1)"})
            QVERIFY2(std::isnan(Formula(text, position)(std::array{3.0, 2.0})), text);
    }

    static void theCallerNamesTheVariables() {
        const std::vector<std::string> names{"x1", "x12", "e", "θ"};
        const Formula formula("2x1 x12 + eθ", names);
        QCOMPARE(formula(std::array{2.0, 3.0, 5.0, 7.0}), 47.0);
        QVERIFY(formula.uses(1) && !Formula("x12", names).uses(0));
        QVERIFY(Formula("2π", names).isConstant() && !formula.isConstant());
    }

    /// Identities hold to 100 digits, and each function and slope agrees with the standard library's.
    static void evaluatesInAHundredDigits() {
        const VectorOf<Wide> at{Wide::ofDecimal(0.3), 2};
        for (const char* zero : {"sin(pi)", "ln(e) - 1", "x - 3/10", "10*0.1 - 1", "cos(x)^2 + sin(x)^2 - 1",
                                 "gamma(1/2)^2 - pi", "y^x - exp(x ln y)", "30!/29! - 30", "(-y)^3 + 8",
                                 "cbrt(-27) + 3", "4 atan2(y, y) - pi", "tanh(atanh x) - x"})
            QVERIFY2(abs(Formula(zero, position)(at)) < 1e-95, zero);
        for (const formula::Word& word : formula::words()) {
            if (word.kind != formula::Word::Kind::OfOne)
                continue;
            const Formula formula(std::string(word.name) + "(x)", position);
            for (const double x : {-2.25, -0.3, 0.0, 0.3, 1.0, 2.25, 1e300}) {
                const double value = formula(Vector{x});
                const auto wide = static_cast<double>(formula(VectorOf<Wide>{x}));
                QVERIFY2(x > 1e100 ||
                             (std::isfinite(value) ? std::abs(wide - value) <= 1e-14 * std::abs(value)
                                                   : !std::isfinite(wide)),
                         word.name.data());
            }
            if (const double slope = formula.slope(Vector{0.3}, 0); std::isfinite(slope))
                QVERIFY2(abs(formula.slope(at, 0) - slope) <= 1e-9 * std::abs(slope), word.name.data());
        }
    }

    static void boundsItsRounding() {
        // The bound holds, and is not far above the size of one rounding of what cancels.
        for (const auto& [text, x, most] :
             std::vector<std::tuple<const char*, double, double>>{{"(exp(x) - x - 1)/x^2", 1e-6, 1e-3},
                                                                  {"(1 + 1/10^x)^(10^x)", 12, 1e-3},
                                                                  {"(-30)^x/x!", 31, 1e-1},
                                                                  {"x!^2/(2x)!/x^2*4^x", 85, 1}}) {
            const Formula formula(text, position);
            const double bound = formula.rounding(Vector{x});
            QVERIFY2(abs(formula(VectorOf<Wide>{x}) - formula(Vector{x})) <= bound && bound < most, text);
        }
        QVERIFY(Formula("1e305 x^2/x!", position).rounding(Vector{171}) > 1e-3); // its value is 0, or NaN
        QVERIFY(Formula("1/x!", position).rounding(Vector{200}) < 1e-300);
    }

    static void tellsAPoleFromALargeNumber() {
        QCOMPARE(Formula("atan(y/x)", position)(Vector{0, 1}), pi / 2);
        for (const char* text : {"x/ln(3x)", "atan(y/x)", "exp(-1/x)"})
            QVERIFY2(std::isnan(Formula(text, position).strictly(Vector{0, 1})), text);
        QCOMPARE(Formula("1/exp(1000y) + if(x > 0, ln x, 2)", position).strictly(Vector{0, 1}), 2.0);
    }

    static void namesWhatIsWrong() {
        const std::vector<std::pair<std::string, const char*>> cases{{"", "unfinished"},
                                                                     {"x+", "unfinished"},
                                                                     {"sin", "unfinished"},
                                                                     {"sin^", "unfinished"},
                                                                     {"(x", "not closed"},
                                                                     {"x)", "“)” is out of place"},
                                                                     {"2z", "“z” is not known"},
                                                                     {"sine(x)", "“sine” is not known"},
                                                                     {"x2", "“x2” is not known"},
                                                                     {"1 000", "missing before “000”"},
                                                                     {"1,500", "decimals with a point"},
                                                                     {"x,5", "decimals with a point"},
                                                                     {"T=3", "“T” is not known"},
                                                                     {"x=3", "without “=”"},
                                                                     {"x@", "“@”"},
                                                                     {"1e999", "“1e999”"},
                                                                     {"atan2(x)", "two values"},
                                                                     {"x>1 ? 2", "“:”"},
                                                                     {"sin^-2(x)", "asin"},
                                                                     {"_pi", "“_”"},
                                                                     {"rint(x)", "“rint” is not known"},
                                                                     {"x^1/3", "“^1/3”"},
                                                                     {"e^-2x", "“^-2x”"},
                                                                     {"(x+1)/2x", "“/2x”"},
                                                                     {"round(x, 2)", "“round” takes one"},
                                                                     {"log(2, x)", "come last"},
                                                                     {"log(x+1,5)", "two ways"},
                                                                     {"sin2(x)", "“sin2” is not known"},
                                                                     {"sin x/2", "brackets"},
                                                                     {std::string(500, '(') + "1", "nested"},
                                                                     {std::string(500, '-') + "1", "nested"},
                                                                     {std::string(2001, '1'), "longer"}};
        for (const auto& [text, cause] : cases)
            QVERIFY2(faultIn(text).contains(cause),
                     qPrintable(text.substr(0, 20).c_str() + (": " + faultIn(text))));
    }
};

QTEST_APPLESS_MAIN(FormulaTest)
#include "formula_test.moc"
