// Random systems, written out in every form that the readers know, come back bit for bit.

#include "core/base/number_text.h"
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

} // namespace

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    static void everyFormComesBack() {
        const int seeds =
            qEnvironmentVariableIsSet("AITKEN_SEEDS") ? qEnvironmentVariableIntValue("AITKEN_SEEDS") : 200;
        for (int seed = 1; seed <= seeds; ++seed) {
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
};

QTEST_GUILESS_MAIN(RoundTripTest)
#include "round_trip_test.moc"
