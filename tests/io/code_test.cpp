// Source code, and what consoles print.

#include "core/io/reading/text/file_limits.h"
#include "tests/io/reading_checks.h"

using namespace aitken;
using namespace aitken::test;

class CodeTest : public QObject {
    Q_OBJECT

private slots:
    static void acceptsCode_data() {
        addRows<Accepted>({
            {"MATLAB", "% week 3\nA = [4 -1; 2, 3];\nb = [5; 7];", plain},
            {"rows on lines", "A = [4 -1 % first\n     2  3]\nb = [5 7]';", plain},
            {"transposed", "A = [4 2; -1 3].'; b = [5 7]", plain},
            {"continued", "A = [4 ...\n -1; 2 3]; b = [5 7]", plain},
            {"augmented", "[4 -1/2 5; 2 3 1.5e3]", halves},
            {"formulas", "A = [sqrt(16) -cos(0); 2 * exp(0) 3]; b = [(1 + sqrt(16)) 7];", plain},
            {"NumPy's formulas",
             "A = np.array([[np.sqrt(16), np.cos(np.pi)], [1 + math.exp(0), 3]])\nb = [5, 7]", plain},
            {"bracketed numbers", "A = [(4), (-1/2); 2, 3]; b = [(5) (1500)];", halves},
            {"bracketed rows", "[4 -1 | 5]\n[2 3 | 7]", plain},
            {"other names", "K = [4 -1; 2 3]; f = [5 7];", plain, "\"f\" is taken as the right-hand side"},
            {"script", "A = [4 -1; 2 3]; b = [5 7];\nif A(1,1) ~= 0\n B = inv(A);\nend", plain,
             "Line 2: skipped"},
            {"echo", ">> A = [4 -1; 2 3]\nA =\n 4 -1\n 2 3\n>> b = [5 7];", plain},
            {"Julia's columns", "A = [[4, 2] [-1, 3]]\nb = [5, 7]", plain, "column by column"},
            {"Julia's types", "A = Float64[4 -1; 2 3] # A\nb = Vector{Float64}([5, 7])", plain},
            {"Julia filled", "A = zeros(2, 2)\nA[1, :] = [4, -1]\nA[2, 1] = 2; A[2, 2] = 3\nb = [5, 7]",
             plain},
            {"Julia's console",
             "julia> A = [4 -1; 2 3]\n2×2 Matrix{Int64}:\n 4  -1\n 2   3\n\njulia> b = A * x\n2-element "
             "Vector{Float64}:\n 5.0\n 7.0\n",
             plain, "its printed value is used"},
            {"Julia's rationals", "2×3 Matrix{Rational{Int64}}:\n 4//1  -1//2  5//1\n 2//1  3//1  1500//1",
             halves},
            {"R by columns", "A <- matrix(c(4, 2, -1, 3), 2, 2)\nb <- c(5, 7)", plain, "column by column"},
            {"R by rows", "A = matrix(data = c(4, -1,\n  2, 3), ncol = 2, byrow = T)\nb = matrix(c(5, 7))",
             plain},
            {"R bound", "A <- rbind(c(4, -1), c(2, 3))\nb <- c(5L, 7L)", plain},
            {"R bound by columns", "cbind(c(4, 2), c(-1, 3), b = c(5, 7))", plain},
            {"R transposed", "A<-t(matrix(c(4,-1,2,3),nrow=2));b<-c(5,7)", plain, "column by column"},
            {"R's dput",
             "structure(c(4, 2, -1, 3, 5, 7), dim = 2:3)\nA <- structure(c(4, 2, -1, 3), dim = c(2L, 2L))\nb "
             "<- c(5, 7)",
             plain, "column by column"},
            {"R filled",
             "n <- 2\nA <- matrix(0, n, n)\nA[1, ] <- c(4, -1)\nA[2, 1] <- 2\nA[2, 2] <- 3\nb <- rep(0, "
             "2)\nb[1] <- 5\nb[2] <- 7",
             plain},
            {"R named", "A <- rbind(c(4, -1), c(2, 3))\ncolnames(A) <- c('u', 'v')\nb <- c(5, 7)", plain,
             "Line 2: skipped"},
            {"R's console",
             "> A <- matrix(c(4, -1,\n+   2, 3), 2, byrow = TRUE)\n> b <- A %*% x\n> b\n     [,1]\n[1,]    "
             "5\n[2,]    7\n> ",
             plain, "its printed value is used"},
            {"R's wrapped columns",
             "     [,1] [,2]\n[1,]    4   -1\n[2,]    2    3\n     [,3]\n[1,]    5\n[2,]    7", plain},
            {"R's wrapped vector", "> A\n  u  v\np 4 -1\nq 2  3\n> b\n[1] 5\n[2] 7", plain},
            {"C",
             "#include <stdio.h>\n#define N 2\nint main(void) {\n  double a[N][N] = {{4, -1}, /* next */\n "
             "{2., 3.0f}}, b[N] = {5, 7};\n  for (int i = 0; i < N; i++) { x[i] = b[i] % 2; }\n}",
             plain, "skipped"},
            {"C, one list", "float A[2][3] =\n{ 4, -1.0/2, 5, 2, 3, 1500 };", halves},
            {"C filled",
             "double a[2][2], b[2];\na[0][0] = 4; a[0][1] = -1; a[1][0] = 2; a[1][1] = 3;\nb[0] = 5; b[1] = "
             "7;",
             plain},
            {"C++", "std::vector<std::vector<double>> A = {{4, -1}, {2, 3}};\nstd::vector<double> b{5, 7};",
             plain},
            {"Java",
             "public class Main {\n static double[][] A = new double[][] {{4, -1}, {2, 3}}; // A\n double[] "
             "b = new double[2];\n b[0] = 5; b[1] = 7;\n}",
             plain, "skipped"},
            {"JavaScript", "let A = [[4, -1/2], [2, 3]];\nconst b = [5, 1500];", halves},
            {"Fortran's data", "real :: A(2,2), b(2)\ndata A/4,2,-1,3/, b/5,7/", plain, "column by column"},
            {"Fortran's reshape",
             "real(8), dimension(2,2) :: a ! it\na = reshape((/4.d0, 2.d0, &\n -1.d0, 3.d0/), (/2, 2/))\nB = "
             "[5._dp, 7._dp]",
             plain, "column by column"},
            {"Maple's columns", "A := <<4,2>|<-1,3>>:\nb := <5,7>;", plain, "column by column"},
            {"Maple's rows", "> A := <<4|-1>,\n <2|3>>; b := Vector([5, 7]);", plain},
            {"Maple's semicolons", "A := <4,-1,5;2,3,7>;", plain},
            {"Maple's Matrix", "A := Matrix(2, 2, [4, -1, 2, 3]);\nb := Vector[column](2, [5, 7]);", plain},
            {"Sage", "A = matrix(QQ, [[4, -1/2], [2, 3]])\nb = vector([5, 1500])", halves},
            {"Mathematica transposed", "A = Transpose[{{4, 2}, {-1, 3}}]; b = {5, 7}", plain},
            {"Mathematica's console",
             "In[1]:= A = {{4, -1}, {2, 3}} // MatrixForm\nIn[2]:= b = A.x\nOut[2]= {5, 7}", plain,
             "printed value"},
            {"NumPy's string", "A = np.matrix('4 -1; 2 3')\nb = np.array((5, 7))", plain},
            {"NumPy reshaped",
             "A = np.array([4, -1, 2, 3]).reshape((2, 2))\nb = np.array([5, 7])\nb = b.reshape(-1, 1)",
             plain},
            {"NumPy reshaped by columns", "A = np.reshape([4, 2, -1, 3, 5, 7], (2, 3), order='F')", plain},
            {"NumPy filled", "A = np.zeros((2, 2))\nA[0] = [4, -1]\nA[1, 0] = 2\nA[1][1] = 3\nb = [5, 7]",
             plain},
            {"NumPy's console",
             ">>> A = np.array([[4, -1],\n...               [2, 3]])\n>>> b = A @ x\n>>> b\narray([5., 7.])",
             plain, "printed value"},
            {"Python's lists filled", "A = [[4, 0], [2, 3]]\nA[0][1] = -1\nb: list = [5, 7]\nx = [1, 1]",
             plain, "taken as the start"},
            {"MATLAB with a variable c", "A = [4 -1 % first\n 2 3]; b = [5 7];\ny = c(1);", plain, "skipped"},
            {"only entries", "A(1,1) = 4; A(1,2) = -1;\nA(2,1) = 2; A(2,2) = 3;\nb(1) = 5; b(2) = 7;", plain},
            {"ones, then filled",
             "A = ones(2);\nA(1,1) = 4; A(2,2) = 3;\nb = [5 7];",
             {{4, 1, 5}, {1, 3, 7}}},
            {"Maxima", "A: matrix([4, -1], [2, 3]);\nb: [5, 7];", plain},
            {"after a function",
             "def solve(A, b):\n    b = b / 2\n    return b\nA = [[4, -1], [2, 3]]\nb = [5, 7]\nprint('%d' % "
             "(3))",
             plain, "skipped"},
            {"made, then given", "A = zeros(2, 3);\nA = [4 -1 5; 2 3 7];", plain},
            {"made, then filled",
             "A = zeros(2); b = zeros(2, 1);\nA(1,1) = 4; A(1,2) = -1; A(2,:) = [2 3];\nb(1) = 5; b(2) = 7;",
             plain},
            {"element changed", "A = [4 9; 2 3]; b = [5 7];\nA(1,2) = -1; b = b';", plain},
            {"MATLAB reshaped", "A = reshape([4 2 -1 3 5 7], 2, [])", plain, "column by column"},
            {"side by side", "A = [4 -1; 2 3]; b = [5; 7];\nAb = [A b];", plain},
            {"b of zeros", "A = [4 -1; 2 3]; b = zeros(2, 1);", {{4, -1, 0}, {2, 3, 0}}},
            {"second try", ">> A = [1 0; 0 1];\n>> A = [4 -1 5; 2 3 7];", plain, "Line 1: skipped"},
            {"Octave's console",
             "octave:1> A\nA =\n\n   4  -1\n   2   3\n\noctave:2> disp(b)\n   5\n   7\noctave:3> ", plain},
            {"echo with fewer digits",
             ">> A = [1/3 1 5; 2 3 7]\nA =\n 0.3333 1.0000 5.0000\n 2.0000 3.0000 7.0000",
             {{1.0 / 3, 1, 5}, {2, 3, 7}}},
            {"printed sparse",
             "A =\n\nCompressed Column Sparse (rows = 2, cols = 2, nnz = 4 [100%])\n\n  (1, 1) -> 4\n  (2, "
             "1) -> 2\n  (1, 2) -> -1\n  (2, 2) -> 3\n\nb =\n\n 5 7",
             plain},
            {"symbolic", "A =\n[4, -1/2]\n[2, 3]\nb =\n 5\n 1500", halves},
            {"under captions", "Matrix A:\n4 -1\n2 3\nVector b:\n5 7", plain},
            {"saved by Octave",
             "# Created by Octave\n# name: A\n# type: sparse matrix\n# nnz: 4\n# rows: 2\n# columns: 2\n1 1 "
             "4\n2 1 2\n1 2 -1\n2 2 3\n\n\n# name: n\n# type: scalar\n2\n\n# name: b\n# type: int32 "
             "matrix\n# ndims: 2\n 2 1\n 5\n 7\n",
             plain, "skipped \"n\""},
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
            {"Julia's named columns", "u = [4, 2]\nv = [-1, 3]\nA = [u v]\nb = [5, 7]", plain,
             "column by column"},
            {"R's lists run together", "u <- c(4, 2)\nA <- matrix(c(u, c(-1, 3)), 2)\nb <- c(5, 7)", plain,
             "column by column"},
            {"Fortran's lists run together",
             "real :: A(2,2), b(2)\nA = reshape([[4, 2], [-1, 3]], [2, 2])\nb = [5, 7]", plain,
             "column by column"},
            {"NumPy transposes no list",
             "u = np.array([4, -1])\nA = np.array([np.transpose(u), [2, 3]])\nb = [5, 7]", plain, "skipped"},
            {"an arrow in a comment",
             "A = np.array([[4., -1], [2, 9]])\nA[1, 1] = 3  # <- this one\nb = [5, 7]", plain},
            {"nested block comments", "A = [4 -1; 2 3]; b = [5 7];\n%{\n%{\n%}\nA(1,1) = 9;\n%}", plain},
            {"no block comment", "A = [4 -1; 2 9]; %{ a remark\nA(2,2) = 3; b = [5 7]; %}", plain},
            {"a comment in old Fortran",
             "      REAL A(2,2), B(2)\n      DATA A /4.,2.,-1.,3./, B /5.,7./\nC     A(1,2) = 9.0", plain,
             "column by column"},
            {"a function that is never called",
             "A = [[4, -1], [2, 3]]\ndef spare(A):\n    A[0][0] = 9\n    b = [0, 1]\nb = [5, 7]", plain,
             "Line 3: skipped"},
            {"a solver that changes only copies",
             "def sweep(A, b, x0):\n    x = x0.copy()\n    for i in range(len(b)):\n        s = b[i]\n       "
             " s -= A[i, :] @ x\n"
             "        x[i] += s / A[i][i]\n    return x\nA = np.array([[4., -1], [2, 3]])\nb = np.array([5., "
             "7])\n"
             "x0 = np.zeros_like(b)\nprint(sweep(A, b, x0))\nnp.linalg.solve(A, b)",
             plain, "skipped"},
            {"a run that diverged",
             ">> A = [4 -1; 2 3]; b = [5 7];\n>> x = jacobi(A, b)\nx =\n NaN\n NaN\n>> norm(x)\nans =\n NaN",
             plain, "skipped \"NaN\""},
            {"names beside the last rows", "    [4 -1]      [5]\nA = [2  3]  b = [7]", plain},
            {"name beside the middle row",
             "    6 1 2\nA = 1 5 1\n    2 1 7\nb = 1 2 3",
             {{6, 1, 2, 1}, {1, 5, 1, 2}, {2, 1, 7, 3}}},
            {"printed with a scale", "ans =\n 1.0e+03 *\n 0.0040 -0.0005 0.0050\n 0.0020 0.0030 1.5000",
             halves, "Line 2: the scale factor is applied"},
        });
    }
    static void acceptsCode() { checkAccepted(); }

    static void refusesCode_data() {
        const QByteArray both = "A = [4 -1; 2 3]; b = [5 7];\n";
        const QByteArray numpy = "A = np.array([[4, -1], [2, 3]]); b = np.array([5, 7])\n";
        addRows<Refused>({
            {"through an alias", numpy + "M = A\nM[0, 0] = 5", 3, "nothing is executed"},
            {"through a row", numpy + "row = A[0]\nrow *= 2", 3, "nothing is executed"},
            {"through a loop's row", numpy + "for row in A:\n    row[0] = 1", 3, "nothing is executed"},
            {"through a function", "def fix(M):\n    M[0][0] = 9\n" + numpy + "fix(A)", 4,
             "nothing is executed"},
            {"through a global", "def fix():\n    A[0][0] = 9\n" + numpy + "fix()", 4, "nothing is executed"},
            {"through an unknown call", numpy + "pivot(A, b)", 2, "nothing is executed"},
            {"through a string", both + "eval('A(1,1) = 9')", 2, "nothing is executed"},
            {"an array of integers", numpy + "A[0, 0] = 4.5", 2, "nothing is executed"},
            {"integers in C", "int a[2][2] = {{4.5, -1}, {2, 3}};", 1, "nothing is executed"},
            {"floor division in place", numpy + "A[0, 0] //= 2", 2, "nothing is executed"},
            {"through a pointer", "double a[2][2] = {{4, -1}, {2, 3}};\ndouble *p = &a[0][0];\n*p = 5;", 3,
             "nothing is executed"},
            {"after the end", both + "return\nA(1,1) = 9;", 3, "nothing is executed"},
            {"counted up", "double a[2][2] = {{4, -1}, {2, 3}};\na[0][0]++;", 2, "nothing is executed"},
            {"given in a branch", "A = [4 -1; 2 3];\nif flag\n  b = [5 7];\nend", 3, "nothing is executed"},
            {"SciPy's triplets", "A = csr_matrix(([4, -1, 2], [0, 1, 0], [0, 2, 3]))", 1,
             "nothing is executed"},
            {"lists of no known language", "A = reshape([[4, 2], [-1, 3]], [2, 2])", 1,
             "nothing is executed"},
            {"a vector that nothing uses", both + "trial = [1; 0]", 2, "Nothing uses \"trial"},
            {"a computed start", both + "x0 = rand(2, 1)", 2, "nothing is executed"},
            {"scaled", "b = [5 7]\nA = 2*[4 -1; 2 3]", 2, "nothing is executed"},
            {"inside a call", "A = Inverse[{{4, 2}, {-1, 3}}]", 1, "nothing is executed"},
            {"element computed", both + "A(1,2) = sqrt(7)", 2, "nothing is executed"},
            {"changed in a loop", "A = zeros(2);\nfor i = 1:2\n A(i,i) = 4;\nend", 3, "nothing is executed"},
            {"changed in a branch", both + "if flag\n A(1,1) = 9;\nend", 3, "nothing is executed"},
            {"changed in C", "double a[2][2] = {{4, -1}, {2, 3}};\nfor (i = 0; i < 2; i++) { a[i][i] += 1; }",
             2, "nothing is executed"},
            {"diagonal replaced", "A <- rbind(c(4, -1), c(2, 3))\ndiag(A) <- 9", 2, "nothing is executed"},
            {"assigned to the right", "A <- rbind(c(4, -1), c(2, 3))\nc(5, 7) -> b", 2, "Put the name first"},
            {"appended to", "A = [[4, -1], [2, 3]]\nb = [5]\nb.append(7)", 3, "nothing is executed"},
            {"unknown argument", "A := Matrix([[4, -1], [2, 3]], shape = symmetric);", 1,
             "nothing is executed"},
            {"never filled", "double A[3][3];\ndouble b[3] = {1, 2, 3};", 1,
             "its numbers are not in the text"},
            {"whole numbers divided", "double a[2][2] = {{4, 1/2}, {2, 3}};", 1, "drops the remainder"},
            {"too few for the shape", "A <- matrix(c(4, -1, 2), 2, 2)", 1,
             "3 numbers cannot fill a matrix of 2 × 2"},
            {"printed with a mistyped row", "A =\n 4 -1 0\n 2 3 1\n O 1 4", 4, "\"O\""},
            {"saved and cut short", "# name: A\n# type: matrix\n# rows: 2\n# columns: 2\n 4 -1\n", 1,
             "cut short"},
            {"changed in place", both + "A *= 2", 2, "nothing is executed"},
            {"changed through a member", both + "A.flat[0] = 2", 2, "nothing is executed"},
            {"changed by a call", both + "np.fill_diagonal(A, 9)", 2, "nothing is executed"},
            {"one of several results", both + "[A, p] = pivot(A)", 2, "nothing is executed"},
            {"computed b", "A = [4 -1; 2 3]\nb = rand(2, 1)", 2, "nothing is executed"},
            {"another name changed", "K = [4 -1 5; 2 3 7]\nK = K / 2", 2, "nothing is executed"},
            {"truncating type", "A = np.array([[4.5, 1], [2, 3]], dtype=int)", 1, "nothing is executed"},
            {"given twice", both + "A = [1 0; 0 1]", 2, "also on line 1"},
            {"ragged", "A = [4 -1\n 2]", 2, "row 2 has 1 entry"},
            {"b too long", "A = [4 -1; 2 3]\nb = [5 7 9]", 2, "there are 2 equations"},
            {"subtraction", "A = [4 - 1; 2 - 3]", 1, "\"-\" is not a number"},
            {"subtraction in a list", "A = [[4, 1 -2], [2, 3 -4]]", 1, "Put a comma after each entry"},
            {"floor division", "A = [[4, 1//2], [2, 3]]", 1, "\"1//2\""},
            {"a power, whose sign differs by language", "A = [[4, sqrt(4)^2], [2, 3]]", 1, "\"sqrt(4)^2\""},
            {"a product with no sign", "A = [4 1/2sqrt(4); 2 3]", 1, "\"1/2sqrt(4)\""},
            {"a function of its own", "def log(x):\n    return 5\nA = [[log(2), 1], [2, 3]]", 3,
             "\"log(2)\""},
            {"a formula after only space", "A = np.array([[4, -1], [2, 3]])\nb = [5 -np.pi]", 2,
             "Put a comma"},
            {"a pi of its own", "pi = 3;\nA = [4 pi/2; 2 3]", 2, "\"pi/2\""},
            {"whole numbers divided in a formula", "double a[2][2] = {{4, sqrt(1/2)}, {2, 3}};", 1,
             "drops the remainder"},
            {"Fortran's repeats", "real :: A(2,2), b(2)\ndata A/2*4, 1, 2, 3/", 2, "\"2*4\""},
            {"a list less a number", "u <- c(5, 7)\nA <- rbind(c(4, -1), c(2, 3))\nb <- c(u -1)", 3,
             "not a number"},
            {"variable", "A = [4 -1\n 2 k]", 2, "\"k\""},
            {"missing entry", "A = [4,,1; 2,3,7]", 1, "an entry is missing"},
            {"abbreviated", "[[4 ... 1]\n [2 ... 3]]", 1, "abbreviated"},
            {"complex", "A = [4 1i; 2 3]", 1, "complex"},
            {"brackets that differ", "A = [4 -1; 2 3)", 1, "“)” is out of place"},
            {"cut short", "\nA = [4 -1;\n 2", 2, "never closed"},
            {"three dimensions", "[[[1, 2]], [[3, 4]]]", 1, "more than two dimensions"},
            {"nested too deep", nested(maxNesting + 1, "[", "1", "]"), 1, "limit of 32"},
            {"only a vector", "[4 -1 5]", 1, "this is a vector"},
            {"printed with a first row of NaN", "A =\n NaN NaN\n 4 -1\n 2 3", 2, "finite"},
            {"block missing", "A =\n Columns 3 through 4\n 4 -1\n 2 3", 2, "Copy the whole printout"},
        });
    }
    static void refusesCode() { checkRefused(); }

    static void takesTheStartFromCode() {
        const Problem problem = readText("A = [4 -1; 2 3]; x0 = [8 10]; b = [5 7];").study.problem;
        QCOMPARE(spelt(rowsOf(problem)), spelt(plain));
        QCOMPARE(startVector(problem.start, 2), (Vector{8, 10}));
        const QByteArray both = "A = [4 -1; 2 3]; b = [5 7];\n";
        QCOMPARE(startIn(both + "x = [8; 10];\nfor k = 1:9\n  x = b - A*x;\nend"), (Vector{8, 10}));
        QCOMPARE(startIn(both + "x0 = ones(size(b));"), (Vector{1, 1}));
        QCOMPARE(startIn(">> " + both + ">> x = A\\b\nx =\n 8\n 10"), (Vector{0, 0}));
    }

    static void takesNoComputedSystemForASequence() {
        const QString text =
            "n = 50;\nA = 2*eye(n) - diag(ones(n-1,1),1) - diag(ones(n-1,1),-1);\nb = ones(n,1);";
        QVERIFY(refusalOf([&] { readBeside(Problem::ofSequence("1"), text); }).startsWith("Line 2: "));
    }
};

QTEST_GUILESS_MAIN(CodeTest)
#include "code_test.moc"
