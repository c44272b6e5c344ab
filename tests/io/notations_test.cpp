// LaTeX and typed equations.

#include "core/problem/formula/formula.h"
#include "tests/io/reading_checks.h"

using namespace aitken;
using namespace aitken::test;

namespace {

/// Puts the matrix of `plain` for M, its right-hand side for V, and two unknowns for X.
QByteArray latex(QByteArray text) {
    return text.replace("M", R"(\begin{bmatrix} 4 & -1 \\ 2 & 3 \end{bmatrix})")
        .replace("V", R"(\begin{pmatrix} 5 \\ 7 \end{pmatrix})")
        .replace("X", R"(\begin{pmatrix} u_{1} \\ v \end{pmatrix})");
}

std::vector<std::string> namesIn(const QByteArray& text) {
    return readBytes(text).study.problem.system()->names;
}

} // namespace

class NotationsTest : public QObject {
    Q_OBJECT

private slots:
    static void acceptsLatex_data() {
        addRows<Accepted>({
            {"named", latex(R"(\[ A = M, \quad \mathbf{b} = V. \])"), plain},
            {"b first", latex("$b = V$, $A = M$"), plain},
            {"as an equation", latex("M X = V"), plain},
            {"with a dot", latex(R"(M \cdot X = V)"), plain},
            {"with a letter", latex(R"(M \vec{x} = V)"), plain},
            {"side by side", latex(R"(\left[ M \middle| V \right])"), plain},
            {"in prose", latex("Solve the system\n\\begin{equation}\nM X = V\n\\end{equation}"), plain,
             "Line 1: skipped \"Solve the system\""},
            {"transposed", latex(R"(A = M, b = \begin{bmatrix} 5 & 7 \end{bmatrix}^{\top})"), plain},
            {"transposed matrix", latex(R"(A = \begin{bmatrix} 4 & 2 \\ -1 & 3 \end{bmatrix}^T, b = V)"),
             plain},
            {"transposed in an equation", latex(R"(\begin{bmatrix} 4 & 2 \\ -1 & 3 \end{bmatrix}^T x = V)"),
             plain},
            {"array",
             R"(\left(\begin{array}{rr|r} 4 & -\tfrac12 & 5 \\[2pt] \phantom{-}2 & 3 & 1.5 \times 10^{3} \end{array}\right))",
             halves},
            {"decimal comma", R"(\begin{bmatrix} 4 & -0{,}5 & 5 \\ 2 & 3 & 1\,500 \\ \end{bmatrix})", halves},
            {"empty cell",
             R"(\begin{bmatrix} 4 & & 5 \\ 2 & 3 & 7 \end{bmatrix})",
             {{4, 0, 5}, {2, 3, 7}},
             "1 empty cell"},
            {"b as a tuple", latex("A = M,\nb = (5, 7)^T"), plain},
            {"root", R"(\begin{bmatrix} \sqrt{16} & -1 & 5 \\ 2 & 3 & 7 \end{bmatrix})", plain},
            {"bare rows", "4 & -1 & 5 \\\\\n2 & 3 & 7", plain},
            {"align",
             "\\begin{align*}\n4x_{1} - \\frac{1}{2}x_2 &= 5 \\\\\n2x_1\n + 3x_2 &= 1500\n\\end{align*}",
             halves},
            {"array of equations",
             R"(\left\{\begin{array}{rcl} 4x - \frac{y}{2} &=& 5 \\ 2x + 3y &=& 1500 \end{array}\right.)",
             halves},
            {"Greek", R"(\begin{cases} 4\alpha - \beta = 5 \\ 2\alpha + 3\beta = 7 \end{cases})", plain},
            {"inline", "$4x - y = 5$\n$2x + 3y = 7$", plain},
            {"spaced braces",
             R"(\begin {cases} 4{ x }_{ 1 }-\frac { 1 }{ 2 } x _ {2} = 5 \\ 2{ x }_{ 1 }+3{ x }_{ 2 } = 1500 \end {cases})",
             halves},
            {"spaced braces alone", "4{ u }_{ 1 }-{ u }_{ 2 } = 5\n2{ u }_{ 1 }+3{ u }_{ 2 } = 7", plain},
            {"marks", R"(4x_1^{(k+1)} = 5 + x_2^{(k)} \\ 3x_2^{k+1} = 7 - 2x_1^{k+1})", plain,
             "marks that count the sweeps"},
            {"marks below", R"(4x_{n+1} = 5 + y_n \\ 3y_{n+1} = 7 - 2x_{n})", plain,
             "marks that count the sweeps"},
            {"a letter of two bytes as an argument", R"(4α - β = 5 \\ 2α + 6\frac β2 = 7)", plain},
            {"groups", R"(2^{1+1} x - y = 5 \\ x/\frac{1}{2} + 3y = 7)", plain},
        });
    }
    static void acceptsLatex() { checkAccepted(); }

    static void refusesLatex_data() {
        addRows<Refused>({
            {"fraction in front", latex(R"(A = \frac{1}{2} M)"), 1, "factor"},
            {"symbol in front", latex("\nA = h M"), 2, "factor"},
            {"sign in front", latex("M X = -V"), 1, "factor or a sign"},
            {"factor behind", latex(R"(A = M \cdot 2)"), 1, "followed by"},
            {"inverse", latex("M^{-1} V"), 1, "followed by"},
            {"named as an inverse", latex("A^{-1} = M"), 1, "the value of"},
            {"named as a difference", latex("I - A = M"), 1, "the value of"},
            {"product", latex("M V"), 1, "product"},
            {"unknowns on the left", latex(R"(\begin{bmatrix} x & y \end{bmatrix} M = V)"), 1, "product"},
            {"sum among the unknowns", latex(R"(M \begin{bmatrix} x \\ y + 1 \end{bmatrix} = V)"), 1,
             "\"y + 1\" is not a number"},
            {"a value that nothing uses", latex("A = M, b = V\nc = 3"), 2, "Nothing uses \"c = 3\""},
            {"mixed number", R"(\begin{bmatrix} 4 & 1\frac{1}{2} \\ 2 & 3 \end{bmatrix})", 1, "mixed number"},
            {"digit after a fraction", R"(\begin{bmatrix} 4 & \frac{1}{2}3 \\ 2 & 3 \end{bmatrix})", 1,
             "not a number"},
            {"symbol", "\\begin{bmatrix} 4 & 1 \\\\\n 2 & \\sqrt{a} \\end{bmatrix}", 2, "sqrt(a)"},
            {"dots", R"(\begin{bmatrix} 4 & \cdots \\ 2 & 3 \end{bmatrix})", 1, "abbreviated"},
            {"cut short", R"(\begin{bmatrix} 4 & 1 \\ 2 & 3)", 1, "no \\end"},
            {"nested too deep", "x = " + nested(Formula::maxDepth + 1, "\\frac{", "1", "}{2}"), 1,
             "more than 60 deep"},
            {"not linear", "\\begin{align}\nx + y &= 1 \\\\\nx^{2} &= 4\n\\end{align}", 3, "not linear"},
        });
    }
    static void refusesLatex() { checkRefused(); }

    static void acceptsEquations_data() {
        addRows<Accepted>({
            {"plain", "4x - y = 5\n2x + 3y = 7", plain},
            {"as written", "4v - p = 5\n2v + 3p = 7", plain},
            {"on one line", "4*x − y = 5; 2·x + 3 y = 7", plain},
            {"in braces", "{4x - y == 5, 2x + 3y == 7}", plain},
            {"terms on either side", "-y - 5 = -4x\n3x + 3y = 7 + x", plain},
            {"brackets", "2(2x - y/4) = 5\n(4x + 6y)/2 = 1.5e3", halves},
            {"indices", "4x1 - x_2 = 5\n2x₁ + 3x(2) = 7", plain},
            {"decimal comma", "4x - 0,5y = 5\n2x + 3y = 1500", halves},
            {"loose fraction", "4x - 1/2y = 5\n2x + 3y = 1500", halves, "read as (1/2)·x"},
            {"labels", "(1) 4x - y = 5\nII: 2x + 3y = 7", plain, "with a label"},
            {"title", "Solve these:\n4x - y = 5 # first\n2x + 3y = 7 // second", plain, "Line 1: skipped"},
            {"sides in brackets", "[ 4*x1 - 1*x2] = [5]\n[ 2*x1 + 3*x2] = [7]", plain},
            {"each in brackets", "[4x - y = 5]\n(2x + 3y = 7)", plain},
            {"a list", "eqs = [4*x - y == 5, 2*x + 3*y == 7];", plain},
            {"named in Maple", "e1 := 4*x - y = 5;\ne2 := 2*x + 3*y = 7;", plain},
            {"in a call", "Solve[{4 x - y == 5, 2 x + 3 y == 7}, {x, y}]", plain},
            {"coefficients in brackets", "(4) x + (-1) y = 5\n(2) x + (3) y = 7", plain},
            {"under a brace", "⎧ 4x - y = 5\n⎩ 2x + 3y = 7", plain},
            {"brackets that group", "x = [5 + y]/4\ny = [7 - 2x]/2", {{1, -0.25, 1.25}, {1, 1, 3.5}}},
            {"spaced indices", "4x 1 - x 2 = 5\n2x 1 + 3x 2 = 7", plain, "as its index"},
            {"solved, y first", "4y = 5 + x\n3x = 7 - 2y", plain, "taken in that order"},
            {"marks in brackets", "4x(k+1) = 5 + y(k)\n3y(k+1) = 7 - 2x(k+1)", plain, "marks"},
            {"marks in words", "4x_new = 5 + y_old\n3y^(new) = 7 - 2x_new", plain, "marks"},
            {"marks raised", "4x₁⁽ᵏ⁺¹⁾ = 5 + x₂⁽ᵏ⁾\n3x₂⁽ᵏ⁺¹⁾ = 7 - 2x₁⁽ᵏ⁾", plain, "marks"},
            {"a tolerance", "4x - y = 5\n2x + 3y = 7\ntol = 10^-3, ω = 1.2", plain, "Line 3: skipped"},
            {"w for ω", "4x - y = 5\n2x + 3y = 7\nw = 1.2", plain, "Line 3: skipped \"w = 1.2\""},
            {"w as an unknown", "x + w = 3\nw = 1.5", {{1, 1, 3}, {0, 1, 1.5}}},
            {"x0 as an unknown", "x0 = 1\nx0 + x1 = 3", {{1, 0, 1}, {1, 1, 3}}},
            {"nested to the limit", nested(Formula::maxDepth, "(", "2x", ")") + " = 6", {{2, 6}}},
        });
    }
    static void acceptsEquations() { checkAccepted(); }

    static void refusesEquations_data() {
        const QByteArray first = "x + y = 1\n";
        addRows<Refused>({
            {"product", first + "2x*y - y = 7", 2, "\"2x*y\" is not linear"},
            {"product without a sign", first + "x + xy = 7", 2, "\"xy\" is not linear"},
            {"power", first + "x + y^2 = 7", 2, "\"y^2\" is not linear"},
            {"power of an unknown", first + "x^y = 7", 2, "not linear"},
            {"product like a mark", first + "x(y+1) + y = 7", 2, "not linear"},
            {"superscript", first + "x + y² = 7", 2, "\"y²\" is not linear"},
            {"quotient", first + "x + 1/y = 7", 2, "\"1/y\" is not linear"},
            {"function", first + "x + sin(y) = 7", 2, "\"sin(y)\" is not linear"},
            {"inequality", first + "x - y <= 7", 2, "\"x - y <= 7\" has no equals sign"},
            {"colon that divides", first + "2x : 3 + y = 7", 2, "“:” is out of place"},
            {"slashes that divide", first + "x - y = 7 // 2", 2, "“/” is out of place"},
            {"no equals sign", first + "x - y = 2\n+ 5", 3, "no equals sign"},
            {"two equals signs", first + "x - y = y = 7", 2, "more than one equals sign"},
            {"cut short", first + "x - y =", 2, "unfinished"},
            {"division by zero", first + "x/0 = 1", 2, "divides by zero"},
            {"misspelt unknown", first + "x - Y = 7", 2,
             "2 equations, but the number of unknowns is 3 (x, y, Y)"},
            {"comma of either meaning", first + "x - y = 1,500", 2, "two ways"},
            {"point among decimal commas", "2,5x + y = 1\nx - y = 1.500", 2, "ambiguous"},
            {"exponent or unknown", "x + 2e1 = 3\nx - e1 = 2", 1, "ambiguous"},
            {"nested too deep", nested(Formula::maxDepth + 1, "(", "x", ")") + " = 6", 1,
             "more than 60 deep"},
        });
    }
    static void refusesEquations() { checkRefused(); }

    static void unknownsKeepTheirNames() {
        using Names = std::vector<std::string>;
        QCOMPARE(namesIn("y + x = 1\nx = 2"), (Names{"x", "y"}));
        QCOMPARE(namesIn("x10 + x₂ = 1\nx_2 = 2"), (Names{"x₂", "x10"}));
        QCOMPARE(namesIn("x + y + w = 1\ny = 2\nw = 3"), (Names{"x", "y", "w"}));
        QCOMPARE(namesIn("pears + apples = 1\napples = 2"), (Names{"pears", "apples"}));
        QCOMPARE(namesIn(latex("M X = V")), (Names{"u1", "v"}));
        QCOMPARE(namesIn("Ia - Ic = 1\nIa + Ib = 2\nIb + Ic = 3"), (Names{"Ia", "Ib", "Ic"}));
        QCOMPARE(namesIn("T_B + T_A = 1\nT_A - T_B = 2"), (Names{"T_A", "T_B"}));
        QCOMPARE(namesIn("T11 = T21 + T12\nT21 = T11/2\nT12 = 3"), (Names{"T11", "T21", "T12"}));
        QCOMPARE(namesIn("4T_{1,1} - T_{1,2} = 1\n4T_{2,1} - T_{1,1} = 2\n4T_{1,2} - T_{2,1} = 3"),
                 (Names{"T_1,1", "T_2,1", "T_1,2"}));
    }

    static void aStartIsNoEquation() {
        for (const QByteArray start :
             {"x0 = 8, y0 = 10", "x_0 = 8\ny₀ = 10", "x^(0) = 8; y^(0) = 10", "(x0, y0) = (8, 10)",
              "x0 = [8, 10]", "x(0) = 8, y(0) = 10, tol = 0.01", "Initial guess: x = 8, y = 10",
              "with x0 = 8 and y0 = 10", "x = 8, y = 10", "Start:\nx = 8, y = 10"}) {
            const QByteArray text = "4x - y = 5\n2x + 3y = 7\n" + start;
            QCOMPARE(spelt(rowsOf(readBytes(text).study.problem)), spelt(plain));
            QCOMPARE(startIn(text), (Vector{8, 10}));
        }
        QCOMPARE(startIn("4x1 - x2 = 5\n2x1 + 3x2 = 7\nx1^(0) = x2^(0) = 1"), (Vector{1, 1}));
        QCOMPARE(startIn(R"(4x_1 - x_2 = 5 \\ 2x_1 + 3x_2 = 7 \\ x^{(0)} = (8, 10)^T)"), (Vector{8, 10}));
        const Reading other =
            readText("4x - y = 5\n2x + 3y = 7\nx0 = 8", {{Interpretation::LastRowIsEquation}});
        QCOMPARE(other.study.problem.system()->size(), 3);
    }
};

QTEST_GUILESS_MAIN(NotationsTest)
#include "notations_test.moc"
