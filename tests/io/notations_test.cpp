// Source code, printouts, LaTeX and typed equations.

#include "core/io/reading/file_limits.h"
#include "tests/io/reading_checks.h"

using namespace aitken;
using namespace aitken::test;

namespace {

// Not symmetric, so that a transposition shows.
const Rows plain{{4, -1, 5}, {2, 3, 7}};
const Rows halves{{4, -0.5, 5}, {2, 3, 1500}};

/// Puts the matrix of `plain` for M, its right-hand side for V, and two unknowns for X.
QByteArray latex(QByteArray text) {
    return text.replace("M", R"(\begin{bmatrix} 4 & -1 \\ 2 & 3 \end{bmatrix})")
        .replace("V", R"(\begin{pmatrix} 5 \\ 7 \end{pmatrix})")
        .replace("X", R"(\begin{pmatrix} u_{1} \\ v \end{pmatrix})");
}

QByteArray nested(int depth, const char* open, const char* inside, const char* close) {
    return QByteArray(open).repeated(depth) + inside + QByteArray(close).repeated(depth);
}

std::vector<std::string> namesIn(const QByteArray& text) {
    return readBytes(text).study.problem.system()->names;
}

} // namespace

class NotationsTest : public QObject {
    Q_OBJECT

private slots:
    static void acceptsCode_data() {
        addRows<Accepted>({
            {"MATLAB", "% week 3\nA = [4 -1; 2, 3];\nb = [5; 7];", plain},
            {"rows on lines", "A = [4 -1 % first\n     2  3]\nb = [5 7]';", plain},
            {"transposed", "A = [4 2; -1 3].'; b = [5 7]", plain},
            {"continued", "A = [4 ...\n -1; 2 3]; b = [5 7]", plain},
            {"augmented", "[4 -1/2 5; 2 3 1.5e3]", halves},
            {"bracketed rows", "[4 -1 | 5]\n[2 3 | 7]", plain},
            {"other names", "K = [4 -1; 2 3]; f = [5 7];", plain, "\"f\" is taken as the right-hand side"},
            {"script", "A = [4 -1; 2 3]; b = [5 7];\nif A(1,1) ~= 0\n B = inv(A);\nend", plain,
             "Line 2: skipped"},
            {"echo", ">> A = [4 -1; 2 3]\nA =\n 4 -1\n 2 3\n>> b = [5 7];", plain, "Line 2: skipped"},
            {"Julia", "A = [4 -1//2; 2 3]\nb = [5, 1500]", halves},
            {"NumPy",
             "import numpy as np\nA = np.array([[4., -1.],\n  [2., 3.]], dtype=float)\nb = np.array([[5], "
             "[7]])",
             plain, "Line 1: skipped"},
            {"NumPy transposed", "A = np.array([[4, 2], [-1, 3]]).T\nb = [5, 7]", plain},
            {"NumPy repr", "array([[ 4, -1,\n  5],\n [ 2,  3,  7]], dtype=int32)", plain},
            {"NumPy printed", "[[ 4. -1.]\n [ 2.  3.]]\n[5. 7.]", plain},
            {"Mathematica", "(* sheet *)\nA = {{4, -1/2}, {2, 3}};\nb = {5, 1.5`*^3}", halves},
            {"Mathematica printed", "Out[3]= {{4, -1, 5}, {2, 3, 7}}", plain},
            {"printed", "A =\n\n   4  -1\n   2   3\n\nb =\n\n   5\n   7\n", plain},
            {"under bare names", "A\n4 -1\n2 3\nb\n5\n7", plain},
            {"under bare names, b first", "b\n5\n7\nA\n4 -1\n2 3", plain},
            {"printed with shapes", "A = 2×2\n 4 -1\n 2 3\nb = 2×1\n 5\n 7", plain},
            {"printed in blocks", "ans =\n Columns 1 through 2\n 4 -1\n 2 3\n Column 3\n 5\n 7", plain},
            {"printed with a scale", "ans =\n 1.0e+03 *\n 0.0040 -0.0005 0.0050\n 0.0020 0.0030 1.5000",
             halves, "Line 2: the scale factor is applied"},
        });
    }
    static void acceptsCode() { checkAccepted(); }

    static void refusesCode_data() {
        const QByteArray both = "A = [4 -1; 2 3]; b = [5 7];\n";
        addRows<Refused>({
            {"scaled", "b = [5 7]\nA = 2*[4 -1; 2 3]", 2, "nothing is executed"},
            {"inside a call", "A = Transpose[{{4, 2}, {-1, 3}}]", 1, "nothing is executed"},
            {"element changed", both + "A(1,2) = 7", 2, "nothing is executed"},
            {"changed in place", both + "A *= 2", 2, "nothing is executed"},
            {"changed through a member", both + "A.flat[0] = 2", 2, "nothing is executed"},
            {"changed by a call", both + "np.fill_diagonal(A, 9)", 2, "nothing is executed"},
            {"one of several results", both + "[A, p] = pivot(A)", 2, "nothing is executed"},
            {"computed b", "A = [4 -1; 2 3]\nb = ones(2, 1)", 2, "nothing is executed"},
            {"another name changed", "K = [4 -1 5; 2 3 7]\nK = K'", 2, "nothing is executed"},
            {"truncating type", "A = np.array([[4.5, 1], [2, 3]], dtype=int)", 1, "nothing is executed"},
            {"given twice", both + "A = [1 0; 0 1]", 2, "so could line 1"},
            {"ragged", "A = [4 -1\n 2]", 2, "row 2 has 1 entry"},
            {"b too long", "A = [4 -1; 2 3]\nb = [5 7 9]", 2, "there are 2 equations"},
            {"subtraction", "A = [4 - 1; 2 - 3]", 1, "\"-\" is not a number"},
            {"subtraction in a list", "A = [[4, 1 -2], [2, 3 -4]]", 1, "Put a comma after each entry"},
            {"floor division", "A = [[4, 1//2], [2, 3]]", 1, "\"1//2\""},
            {"variable", "A = [4 -1\n 2 k]", 2, "\"k\""},
            {"missing entry", "A = [4,,1; 2,3,7]", 1, "an entry is missing"},
            {"abbreviated", "[[4 ... 1]\n [2 ... 3]]", 1, "abbreviated"},
            {"complex", "A = [4 1i; 2 3]", 1, "complex"},
            {"cut short", "\nA = [4 -1;\n 2", 2, "never closed"},
            {"three dimensions", "[[[1, 2]], [[3, 4]]]", 1, "more than two dimensions"},
            {"nested too deep", nested(maxNesting + 1, "[", "1", "]"), 1, "limit of 32"},
            {"only a vector", "[4 -1 5]", 1, "this is a vector"},
            {"printed with a first row of NaN", "A =\n NaN NaN\n 4 -1\n 2 3", 2, "finite"},
            {"block missing", "A =\n Columns 3 through 4\n 4 -1\n 2 3", 2, "Copy the whole printout"},
        });
    }
    static void refusesCode() { checkRefused(); }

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
            {"bare rows", "4 & -1 & 5 \\\\\n2 & 3 & 7", plain},
            {"align",
             "\\begin{align*}\n4x_{1} - \\frac{1}{2}x_2 &= 5 \\\\\n2x_1\n + 3x_2 &= 1500\n\\end{align*}",
             halves},
            {"array of equations",
             R"(\left\{\begin{array}{rcl} 4x - \frac{y}{2} &=& 5 \\ 2x + 3y &=& 1500 \end{array}\right.)",
             halves},
            {"Greek", R"(\begin{cases} 4\alpha - \beta = 5 \\ 2\alpha + 3\beta = 7 \end{cases})", plain},
            {"inline", "$4x - y = 5$\n$2x + 3y = 7$", plain},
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
             "product"},
            {"b as a tuple", latex("A = M,\nb = (5, 7)^T"), 2, "gives b outside a matrix"},
            {"mixed number", R"(\begin{bmatrix} 4 & 1\frac{1}{2} \\ 2 & 3 \end{bmatrix})", 1, "mixed number"},
            {"digit after a fraction", R"(\begin{bmatrix} 4 & \frac{1}{2}3 \\ 2 & 3 \end{bmatrix})", 1,
             "not a number"},
            {"root", "\\begin{bmatrix} 4 & 1 \\\\\n 2 & \\sqrt{3} \\end{bmatrix}", 2, "sqrt"},
            {"dots", R"(\begin{bmatrix} 4 & \cdots \\ 2 & 3 \end{bmatrix})", 1, "abbreviated"},
            {"cut short", R"(\begin{bmatrix} 4 & 1 \\ 2 & 3)", 1, "no \\end"},
            {"nested too deep", "x = " + nested(maxNesting + 1, "\\frac{", "1", "}{2}"), 1, "limit of 32"},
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
            {"nested to the limit", nested(maxNesting, "(", "2x", ")") + " = 6", {{2, 6}}},
        });
    }
    static void acceptsEquations() { checkAccepted(); }

    static void refusesEquations_data() {
        const QByteArray first = "x + y = 1\n";
        addRows<Refused>({
            {"product", first + "2x*y - y = 7", 2, "\"2x*y\" is not linear"},
            {"product without a sign", first + "x + xy = 7", 2, "\"xy\" is a product"},
            {"power", first + "x + y^2 = 7", 2, "\"y^2\" is not linear"},
            {"superscript", first + "x + y² = 7", 2, "\"y²\" is not linear"},
            {"quotient", first + "x + 1/y = 7", 2, "\"1/y\" is not linear"},
            {"function", first + "x + sin(y) = 7", 2, "\"sin\" is a function"},
            {"inequality", first + "x - y <= 7", 2, "\"<\""},
            {"colon that divides", first + "2x : 3 + y = 7", 2, "cannot be read"},
            {"slashes that divide", first + "x - y = 7 // 2", 2, "cannot be read"},
            {"no equals sign", first + "x - y = 2\n+ 5", 3, "no equals sign"},
            {"two equals signs", first + "x = y = 7", 2, "more than one equals sign"},
            {"cut short", first + "x - y =", 2, "ends too soon"},
            {"division by zero", first + "x/0 = 1", 2, "divides by zero"},
            {"misspelt unknown", first + "x - Y = 7", 2,
             "2 equations, but the number of unknowns is 3 (x, y, Y)"},
            {"comma of either meaning", first + "x - y = 1,500", 2, "ambiguous"},
            {"point among decimal commas", "2,5x + y = 1\nx - y = 1.500", 2, "ambiguous"},
            {"exponent or unknown", "x + 2e1 = 3\nx - e1 = 2", 1, "ambiguous"},
            {"nested too deep", nested(maxNesting + 1, "(", "x", ")") + " = 6", 1, "limit of 32"},
        });
    }
    static void refusesEquations() { checkRefused(); }

    static void unknownsKeepTheirNames() {
        using Names = std::vector<std::string>;
        QCOMPARE(namesIn("y + x = 1\nx = 2"), (Names{"x", "y"}));
        QCOMPARE(namesIn("x10 + x₂ = 1\nx_2 = 2"), (Names{"x₂", "x10"}));
        QCOMPARE(namesIn("x + y + w = 1\ny = 2\nw = 3"), (Names{"x", "y", "w"}));
        QCOMPARE(namesIn("pears + apples = 1\napples = 2"), (Names{"pears", "apples"}));
        QCOMPARE(namesIn(latex("M X = V")), (Names{"u_1", "v"}));
    }

    static void takesTheStartFromCode() {
        const Problem problem = readText("A = [4 -1; 2 3]; x0 = [8 10]; b = [5 7];").study.problem;
        QCOMPARE(spelt(rowsOf(problem)), spelt(plain));
        QCOMPARE(startVector(problem.start, 2), (Vector{8, 10}));
    }
};

QTEST_GUILESS_MAIN(NotationsTest)
#include "notations_test.moc"
