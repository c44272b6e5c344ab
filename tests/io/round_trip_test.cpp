// Random problems of each kind, written out in every form that the readers know, come back bit for bit.

#include "core/base/number_text.h"
#include "core/io/document/document_format.h"
#include "core/problem/typed_iteration.h"
#include "core/problem/typed_sequence.h"
#include "tests/io/reading_checks.h"

#include <QRegularExpression>

#include <random>

using namespace aitken;
using namespace aitken::test;

namespace {

using Texts = QList<QStringList>;

/// The ways to spell the parts of one system.
class Speller {
public:
    explicit Speller(const Rows& rows) : n_(sizeOf(rows)) {
        for (const Vector& row : rows) {
            QStringList& texts = whole_.emplace_back();
            for (const double value : row)
                texts += QString::fromStdString(exactText(value));
            a_ += texts.first(n_);
            b_ += texts.back();
        }
    }

    QString n() const { return QString::number(n_); }
    QString b(const char* between) const { return b_.join(between); }
    QString a(const char* between, const char* rowGap) const { return joined(a_, between, rowGap); }
    QString whole(const char* between, const char* rowGap) const { return joined(whole_, between, rowGap); }
    QString columns(const char* between, const char* columnGap) const {
        Texts turned(n_);
        for (const QStringList& row : a_)
            for (int j = 0; j < n_; ++j)
                turned[j] += row[j];
        return joined(turned, between, columnGap);
    }

    /// The pattern for each row of A, with # for its number, @ for its entries and $ for its b.
    QString eachRow(const QString& pattern, const char* between) const {
        QString text;
        for (int i = 0; i < n_; ++i)
            text += QString(pattern)
                        .replace("#", QString::number(i + 1))
                        .replace("@", a_[i].join(between))
                        .replace("$", b_[i]);
        return text;
    }

    /// The pattern for each entry of A, with # for its row, & for its column and @ for its value.
    QString eachEntry(const QString& pattern, int first = 1) const {
        QString text;
        for (int j = 0; j < n_; ++j)
            for (int i = 0; i < n_; ++i)
                text += QString(pattern)
                            .replace("#", QString::number(i + first))
                            .replace("&", QString::number(j + first))
                            .replace("@", a_[i][j]);
        return text;
    }

    /// `own` and `other` spell an unknown, with # for its number. With `own`, each is solved for that.
    QString equations(const QString& other, const char* end, const QString& own = {}) const {
        QString text;
        for (int i = 0; i < n_; ++i) {
            QStringList terms;
            for (int j = 0; j < n_; ++j)
                if (own.isEmpty() || j != i)
                    terms += u'(' + a_[i][j] + u')' + QString(other).replace("#", QString::number(j + 1));
            text += own.isEmpty() ? terms.join(" + ") + " = " + b_[i]
                                  : a_[i][i] + QString(own).replace("#", QString::number(i + 1)) + " = " +
                                        b_[i] + " - " + terms.join(" - ");
            text += end;
        }
        return text;
    }

    /// [A | b] as R prints it on a console two columns wide.
    QString wrapped() const {
        QString text;
        for (int j = 0; j <= n_; j += 2) {
            text += QString(j < n_ ? "  [,%1] [,%2]\n" : "  [,%1]%2\n")
                        .arg(j + 1)
                        .arg(j < n_ ? QString::number(j + 2) : "");
            for (int i = 0; i < n_; ++i)
                text += QString("[%1,] %2\n").arg(i + 1).arg(whole_[i].mid(j, 2).join(u' '));
        }
        return text;
    }

    QString counted(const char* between) const {
        QStringList numbers;
        for (int j = 0; j <= n_; ++j)
            numbers += QString::number(j);
        return numbers.join(between);
    }

private:
    static QString joined(const Texts& rows, const char* between, const char* rowGap) {
        QStringList lines;
        for (const QStringList& row : rows)
            lines += row.join(between);
        return lines.join(rowGap);
    }

    int n_;
    Texts whole_;
    Texts a_;
    QStringList b_;
};

QStringList tablesOf(const Speller& s) {
    const QString padding = QString(",").repeated(s.n().toInt());
    static const QRegularExpression negative("(?<![e])-([0-9.]+(?:e[-+]?[0-9]+)?)");
    return {s.whole(",", "\n"),
            s.whole("\t", "\r\n"),
            s.whole(";", "\n").replace(u'.', u','),
            s.whole("\t", "\n").replace(negative, "(\\1)"),
            s.n() + padding + "\n" + s.whole(",", "\n"),
            s.counted(",") + "\n" + s.whole(",", "\n"),
            s.whole(",", "\n") + "\n0.001" + padding,
            s.eachRow("eq#,@,$\n", ",") + "x0," + s.b(",") + ",",
            s.eachRow("Eq #\t@\t=\t$\n", "\t"),
            "A\n" + s.a(",", "\n") + "\n\nb\n" + s.b("\n"),
            s.whole(",", "\n") + "\n\nk," + s.b(",").replace(QRegularExpression("[^,]+"), "x") + "\n0," +
                s.b(",") + "\n1," + s.b(","),
            s.a(" ", "\n") + "\n" + s.b("\n"),
            s.n() + "\n" + s.a(" ", "\n") + "\n\n" + s.b(" ")};
}

QStringList programsOf(const Speller& s) {
    const QString sizes = s.n() + ", " + s.n();
    return {"A = [" + s.a(" ", "; ") + "];\nb = [" + s.b("; ") + "];",
            "A = zeros(" + s.n() + ");\n" + s.eachEntry("A(#,&) = @;\n") + s.eachRow("b(#) = $;\n", ""),
            "A = [[" + s.columns(", ", "] [") + "]]\nb = [" + s.b(", ") + "]",
            "A = np.array([[" + s.a(", ", "],\n  [") + "]])\nb = np.array([" + s.b(", ") + "])",
            "A = np.array([" + s.a(", ", ",\n") + "]).reshape(" + sizes + ")\nb = [" + s.b(", ") + "]",
            "A = np.matrix(\"" + s.whole(" ", "; ") + "\")",
            "A = np.zeros((" + sizes + "))\n" + s.eachEntry("A[#, &] = @\n", 0) + "b = [" + s.b(", ") + "]",
            "A <- matrix(c(" + s.columns(", ", ", ") + "), " + sizes + ")\nb <- c(" + s.b(", ") + ")",
            "A <- matrix(c(" + s.whole(", ", ",\n") + "), nrow = " + s.n() + ", byrow = TRUE)",
            "A <- rbind(c(" + s.a(", ", "), c(") + "))\nb <- c(" + s.b(", ") + ")",
            "double a[" + s.n() + "][" + s.n() + "] = {{" + s.a(", ", "},\n{") + "}};\ndouble b[] = {" +
                s.b(", ") + "};",
            "double[][] m = new double[][] {{" + s.whole(", ", "}, {") + "}};",
            "real :: A(" + sizes + "), b(" + s.n() + ")\ndata A/" + s.columns(",", ",") + "/\ndata b/" +
                s.b(",") + "/",
            "A := <<" + s.columns(",", ">|<") + ">>;\nb := <" + s.b(",") + ">;",
            "A := Matrix([[" + s.a(", ", "], [") + "]]):\nb := Vector([" + s.b(", ") + "]):",
            "A = {{" + s.a(", ", "}, {") + "}}; b = {" + s.b(", ") + "}"};
}

QStringList printoutsOf(const Speller& s) {
    const QString shape = "# rows: " + s.n() + "\n# columns: ";
    const QString savedB = "\n\n# name: b\n# type: matrix\n" + shape + "1\n" + s.b("\n");
    return {">> A\n\nA =\n\n" + s.a("  ", "\n") + "\n\n>> b = A*x\n\nb =\n\n" + s.b("\n"),
            "julia> A\n" + s.n() + "×" + s.n() + " Matrix{Float64}:\n" + s.a(" ", "\n") + "\n\njulia> b\n" +
                s.n() + "-element Vector{Float64}:\n" + s.b("\n"),
            "> Ab\n" + s.wrapped(),
            ">>> print(A)\n[[" + s.a(" ", "]\n [") + "]]\n>>> print(b)\n[" + s.b(" ") + "]",
            "A =\n" + s.eachEntry("  (#,&)  @\n") + "b =\n" + s.b("\n"),
            "# name: A\n# type: matrix\n" + shape + s.n() + "\n" + s.a(" ", "\n") + savedB,
            "# name: A\n# type: sparse matrix\n# nnz: " + QString::number(s.n().toInt() * s.n().toInt()) +
                "\n" + shape + s.n() + "\n" + s.eachEntry("# & @\n") + savedB};
}

QStringList mathematicsOf(const Speller& s) {
    return {s.equations("x#", "\n"),
            s.equations("*T_#", "\n", "*T_#"),
            s.equations("x#", "\n") + "x0 = (" + s.b(", ") + ")",
            s.equations(" x(#)", "    "),
            s.equations("x_#^(k)", "\n", "*x_#^(k+1)"),
            s.equations("{ u }_{ # }", " \\\\\n"),
            s.equations("x_#^{(k)}", " \\\\\n", " x_#^{(k+1)}"),
            "\\begin{bmatrix}" + s.whole(" & ", " \\\\\n") + "\\end{bmatrix}"};
}

/// Small whole numbers, which look like sizes and indices, as often as numbers with every digit.
Rows randomSystem(std::mt19937& random) {
    const int n = 2 + static_cast<int>(random() % 5);
    const bool isWhole = random() % 2 == 0;
    Rows rows(n, Vector(n + 1));
    for (int i = 0; i < n; ++i)
        for (int j = 0; j <= n; ++j) {
            const double whole =
                i == j ? 5.0 + static_cast<double>(random() % 9) : static_cast<double>(random() % 9) - 4;
            rows[i][j] = isWhole ? whole : whole * std::exp(static_cast<double>(random() % 4000) / 100 - 20);
        }
    return rows;
}

enum Spelling { Plain, Unicode, Latex, Python, Matlab, Spellings };

/// A formula in every spelling, with @ for its variable, and its value.
struct Written {
    std::array<QString, Spellings> texts;
    double value = 0;
};

/// `at` is the variable's value.
Written randomFormula(std::mt19937& random, int depth, double at) {
    struct Form {
        std::array<const char*, Spellings> patterns;
        double (*value)(double, double);
    };
    static const std::vector<Form> forms{
        {{"%1 + %2", "%1+%2", "%1 + %2", "%1 + %2", "%1 + %2"}, [](double a, double b) { return a + b; }},
        {{"%1 - %2", "%1 − %2", "%1-%2", "%1 - %2", "%1 - %2"}, [](double a, double b) { return a - b; }},
        {{"%1*%2", "%1·%2", "%1 \\cdot %2", "%1 * %2", "%1.*%2"}, [](double a, double b) { return a * b; }},
        {{"%1/(1 + %2^2)", "%1÷(1+%2²)", "\\frac{%1}{1 + {%2}^{2}}", "%1/(1 + %2**2)", "%1./(1 + %2.^2)"},
         [](double a, double b) { return a / (1 + std::pow(b, 2)); }},
        {{"cos(%1) + sqrt(abs(%2))", "cos(%1) + √(|%2|)", R"(\cos{(%1)} + \sqrt{\left|%2\right|})",
          "np.cos(%1) + math.sqrt(abs(%2))", "cos(%1) + sqrt(abs(%2))"},
         [](double a, double b) { return std::cos(a) + std::sqrt(std::abs(b)); }},
        {{"atan(%1)cbrt(%2)", "tan⁻¹(%1)∛(%2)", "\\tan^{-1}(%1)\\sqrt[3]{%2}", "np.arctan(%1)*np.cbrt(%2)",
          "atan(%1)*cbrt(%2)"},
         [](double a, double b) { return std::atan(a) * std::cbrt(b); }}};
    Written written;
    if (depth == 0) {
        const bool isVariable = random() % 2 == 0;
        written.value = isVariable ? at : static_cast<double>(1 + random() % 40) / 8;
        written.texts.fill(isVariable ? "@" : QString::fromStdString(exactText(written.value)));
        return written;
    }
    const Form& form = forms[random() % forms.size()];
    const Written a = randomFormula(random, depth - 1, at);
    const int otherDepth = static_cast<int>(random() % depth);
    const Written b = randomFormula(random, otherDepth, at);
    for (int k = 0; k < Spellings; ++k)
        written.texts[k] = QString(form.patterns[k])
                               .arg(depth > 1 ? '(' + a.texts[k] + ')' : a.texts[k],
                                    otherDepth > 0 ? '(' + b.texts[k] + ')' : b.texts[k]);
    written.value = form.value(a.value, b.value);
    return written;
}

/// A text with %1 for its formula and %2 for a number, and the variable as it spells it.
struct Frame {
    Spelling spelling;
    const char* variable;
    const char* text;

    QString around(const Written& formula, double number) const {
        return QString(text).arg(QString(formula.texts[spelling]).replace("@", variable),
                                 QString::fromStdString(exactText(number)));
    }
};

/// Each adds sin of its variable, so that none is linear.
const std::vector<Frame> iterationFrames{
    {Plain, "x", "x = %1 + sin(x)\nx0 = %2"},
    {Plain, "x", "g(x) = %1 + sin x\np0 = %2"},
    {Plain, "t", "x = h(x) + sin(x)\nwhere h(t) = %1\nInitial guess: %2"},
    {Plain, "p_{n-1}", "p_n = %1 + sin(p_{n-1}) with p_0 = %2"},
    {Plain, "x(k)", "x(1) = %2; x(k+1) = %1 + sin(x(k))"},
    {Plain, "x_old", "x_new = %1 + sin(x_old), x_old = %2"},
    {Unicode, "xₙ", "(a) xₙ₊₁ = %1 + sin xₙ, n ≥ 0, x₀ = %2"},
    {Latex, "x_n", R"($$x_{n+1} = %1 + \sin x_n, \quad x_1 = %2$$)"},
    {Latex, "x^{(k)}", R"(\begin{align} x^{(k+1)} &= %1 + \sin{x^{(k)}} \\ x^{(0)} &= %2 \end{align})"},
    {Python, "x", "def g(x):\n    return %1 + np.sin(x)\n\nx0 = %2"},
    {Python, "x", "g = lambda x: %1 + math.sin(x)  # the map\nx = %2"},
    {Matlab, "x", "g = @(x) %1 + sin(x);\nx0 = %2; % the start"},
    {Matlab, "x", "function y = g(x)\n  y = %1 + sin(x);\nend\nx0 = %2;"},
    {Plain, "x", "g <- function(x) {\n  %1 + sin(x)\n}\nx0 <- %2"},
    {Plain, "x", "g = x -> %1 + sin(x)\nx0 = %2"}};

const std::vector<Frame> sequenceFrames{{Plain, "n", "s(n) = %1 + sin(n)\nn = %2"},
                                        {Plain, "n", "h = %1\ns(n) = h + sin(n)\nn = %2"},
                                        {Python, "k", "sum(k) = %1 + sin(k), k = %2"},
                                        {Unicode, "n", "aₙ = %1 + sin n, n ≥ %2"},
                                        {Latex, "k", R"(\sum_{k=%2}^{\infty} \left(%1 + \sin k\right))"}};

/// `held` has %1 for a temperature, and `unknown` may have # for the node's number.
QString plateIn(const Rows& rim, const QString& held, const QString& unknown, const char* between) {
    QStringList lines;
    int count = 0;
    for (const Vector& row : rim) {
        QStringList cells;
        for (const double& value : row) {
            const bool isInside = &row != &rim.front() && &row != &rim.back() && &value != &row.front() &&
                                  &value != &row.back();
            cells += isInside ? QString(unknown).replace("#", QString::number(++count)) : held.arg(value);
        }
        lines += cells.join(between);
    }
    return lines.join(u'\n');
}

int seedCount() {
    return qEnvironmentVariableIsSet("AITKEN_SEEDS") ? qEnvironmentVariableIntValue("AITKEN_SEEDS") : 200;
}

/// `holds` takes the problem that the text gives.
template <class Test>
QString faultIn(const QString& text, const ReadOptions& options, Test holds) {
    bool isRight = false;
    const QString refusal = refusalOf([&] { isRight = holds(readText(text, options).study.problem); });
    return isRight ? QString() : refusal + u'\n' + text;
}

} // namespace

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    static void systemsComeBack() {
        for (int seed = 1; seed <= seedCount(); ++seed) {
            std::mt19937 random(seed);
            const Rows rows = randomSystem(random);
            const Speller speller(rows);
            for (const QString& text :
                 tablesOf(speller) + programsOf(speller) + printoutsOf(speller) + mathematicsOf(speller)) {
                Rows read;
                const QString refusal = refusalOf([&] { read = rowsOf(readText(text).study.problem); });
                QVERIFY2(spelt(read) == spelt(rows),
                         qPrintable(QString("Seed %1: %2\n%3").arg(QString::number(seed), refusal, text)));
            }
        }
    }

    static void eigenproblemsComeBack() {
        for (int seed = 1; seed <= seedCount(); ++seed) {
            std::mt19937 random(seed);
            const Rows rows = randomSystem(random);
            const Speller s(rows);
            const Problem system = readText(s.whole(",", "\n")).study.problem;
            const auto holds = [&](const Problem& problem) {
                return problem.eigenproblem() && problem.sheet()->a == system.system()->a &&
                       problem.start.values == system.system()->b;
            };
            for (const QString& text : QStringList{
                     "A = [" + s.a(" ", "; ") + "];\nx = [" + s.b("; ") + "];",
                     "A = np.array([[" + s.a(", ", "], [") + "]])\nv0 = np.array([" + s.b(", ") + "])",
                     "A <- rbind(c(" + s.a(", ", "), c(") + "))\nx0 <- c(" + s.b(", ") + ")",
                     s.a(",", "\n") + "\nx0," + s.b(","),
                     "A = \\begin{pmatrix}" + s.a(" & ", " \\\\ ") + "\\end{pmatrix}, x^{(0)} = (" +
                         s.b(", ") + ")^T"})
                QCOMPARE(faultIn(text, {.kind = ProblemKind::Eigenproblem}, holds), QString());
        }
    }

    static void iterationsComeBack() {
        for (int seed = 1; seed <= seedCount(); ++seed) {
            std::mt19937 random(seed);
            const double start = static_cast<double>(random() % 33) / 8 - 2;
            const Written formula = randomFormula(random, 1 + seed % 3, start);
            const auto holds = [&](const Problem& problem) {
                return problem.iteration() && problem.start.values == Vector{start} &&
                       problem.iteration()->map->rules[0].formula(Vector{start}) ==
                           formula.value + std::sin(start);
            };
            for (const Frame& frame : iterationFrames)
                QCOMPARE(faultIn(frame.around(formula, start), {}, holds), QString());
        }
    }

    static void sequencesComeBack() {
        for (int seed = 1; seed <= seedCount(); ++seed) {
            std::mt19937 random(seed);
            const int first = static_cast<int>(random() % 4);
            const Written formula = randomFormula(random, 1 + seed % 3, first + 1);
            const auto holds = [&](const Problem& problem) {
                return problem.sequence() &&
                       problem.sequence()->rule->term(1, 0) == formula.value + std::sin(first + 1);
            };
            for (const Frame& frame : sequenceFrames)
                QCOMPARE(faultIn(frame.around(formula, first), {}, holds), QString());
        }
    }

    static void platesComeBack() {
        for (int seed = 1; seed <= seedCount(); ++seed) {
            std::mt19937 random(seed);
            Rows rim(3 + random() % 4, Vector(3 + seed % 4));
            for (Vector& row : rim)
                std::ranges::generate(row, [&] { return static_cast<double>(random() % 400) / 2 - 50; });
            const QByteArray expected = toDocument(readText(plateIn(rim, "%1", "?", ",")).study);
            const auto holds = [&](const Problem& problem) {
                return problem.plate() && toDocument({.problem = problem}) == expected;
            };
            for (const QString& text :
                 {plateIn(rim, "%1", "?", " "), plateIn(rim, "%1", "?", ";").replace(u'.', u','),
                  plateIn(rim, "%1 °C", "?", "\t"), plateIn(rim, "%1V", "V#", ","),
                  plateIn(rim, "%1", "T#", "\t")})
                QCOMPARE(faultIn(text, {}, holds), QString());
        }
    }
};

QTEST_GUILESS_MAIN(RoundTripTest)
#include "round_trip_test.moc"
