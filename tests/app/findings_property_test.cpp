// Over seeded families of systems, every finding is held to a computation in 100 digits, and every remedy is
// run again from its options. AITKEN_SEEDS asks for more systems of each family.

#include "core/io/document/document_format.h"
#include "tests/app/exact_facts.h"
#include "tests/app/replies.h"

#include <QRegularExpression>
#include <QTemporaryDir>

using namespace aitken;
using namespace aitken::test;

namespace {

enum class Family {
    Dominant,
    Indefinite,
    Singular,
    Defective,
    UnitRadius,
    Scaled,
    Hilbert,
    Triangular,
    NearlySingular,
    Any
};
constexpr std::array familyNames{"dominant", "indefinite", "singular",   "defective",       "unit radius",
                                 "scaled",   "Hilbert",    "triangular", "nearly singular", "any"};

Equations matrixOf(Family family, int n, Dice& dice) {
    Equations rows = family == Family::Dominant || family == Family::Indefinite || family == Family::Scaled
                         ? dice.benignSystem(n)
                         : dice.anySystem(n);
    const auto fill = [&](auto entry) {
        for (int i = 0; i < n; ++i)
            for (int j = 0; j < n; ++j)
                rows[i][j] = entry(i, j);
    };
    switch (family) {
    case Family::Indefinite:
        rows[0][1] = rows[1][0] = dice.between(1.001, 2) * std::sqrt(rows[0][0] * rows[1][1]);
        break;
    case Family::Singular:
    case Family::NearlySingular:
        fill([&](int i, int j) { return i + 1 < n ? rows[i][j] : 2 * rows[0][j] - rows[n - 2][j]; });
        if (family == Family::NearlySingular)
            rows[n - 1][n - 1] += std::pow(10.0, -dice.whole(6, 11));
        break;
    case Family::Defective: // Jacobi's matrix is a Jordan block, and the corner makes A irreducible
        fill([&](int i, int j) { return i == j ? 1 : j == i + 1 ? -3 : 0; });
        rows[n - 1][0] = dice.whole(0, 1) * 1e-20;
        break;
    case Family::UnitRadius: // Jacobi's eigenvalues are the n-th roots of −1
        fill([&](int i, int j) { return i == j ? 1 : j == (i + 1) % n ? (j == 0 ? 1 : -1) : 0; });
        break;
    case Family::Scaled: {
        Vector factors(2 * n);
        for (double& factor : factors)
            factor = std::pow(10.0, dice.whole(-12, 12));
        fill([&](int i, int j) { return rows[i][j] * factors[i] * factors[n + j]; });
        break;
    }
    case Family::Hilbert:
        fill([](int i, int j) { return 1.0 / (i + j + 1); });
        break;
    case Family::Triangular:
        fill([&](int i, int j) { return i > j ? 0 : i == j ? dice.whole(1, 3) : rows[i][j]; });
        break;
    case Family::Dominant:
    case Family::Any:
        break;
    }
    return rows;
}

Equations systemOf(Family family, unsigned seed) {
    Dice dice(seed);
    const int n = family == Family::Hilbert ? 4 + static_cast<int>(seed % 11) : dice.whole(3, 6);
    Equations rows = matrixOf(family, n, dice);
    for (Vector& row : rows) {
        row.back() = 0;
        for (int j = 0; j < n; ++j)
            row.back() += row[j] * (j + 1);
    }
    return rows;
}

QStringList wordsOf(const QJsonValue& list) {
    return list.toVariant().toStringList();
}

/// A system, what is true of it, and the checks of what the program says.
struct Case {
    Equations rows;
    bool isSingular = false;
    WideRows inverse = isSingular ? WideRows() : inverseAndSolution(rows);
    double condition = isSingular ? HUGE_VAL : scaledCondition(rows, inverse);

    double solution(int i) const { return static_cast<double>(inverse[i].back()); }

    void checkAnalysis(const Reply& reply, const Settings& settings) const {
        const QString verdict = reply["verdict"].toString();
        QVERIFY(verdict == "singular" ? condition > 1e13 : !isSingular);
        if (verdict == "singular")
            return;
        const MethodInfo& method = infoOf(settings.method);
        if (verdict == "undefined") {
            bool hasZero = false;
            bool isSymmetric = true;
            for (int i = 0; i < sizeOf(rows); ++i) {
                hasZero = hasZero || rows[i][i] == 0;
                for (int j = 0; j < i; ++j)
                    isSymmetric = isSymmetric && rows[i][j] == rows[j][i];
            }
            const bool factorises =
                method.splitting == Splitting::Other && settings.method != MethodKind::Richardson;
            QVERIFY(factorises ? reply["summary"].toString().contains(QRegularExpression("pivot|level"))
                    : method.isStationary() ? hasZero
                                            : !isSymmetric || !isDefinite(rows));
            return;
        }
        if (!method.isStationary()) {
            QVERIFY(verdict == "converges" && isDefinite(rows));
            return;
        }
        const double radius = method.relaxes() ? sweepRadius(rows, method.splitting, effectiveOmega(settings))
                                               : stepRadius(rows, settings);
        QVERIFY(verdict == "converges"  ? radius < 1 + 1e-10
                : verdict == "diverges" ? radius > 1 - 1e-10
                                        : std::abs(radius - 1) < 1e-6);
        VERIFY_NEAR(reply["spectral_radius"].toDouble(), radius, 1e-7 * std::max(radius, 1.0));
        if (method.splitting != Splitting::Forward || method.usesOmega)
            return;
        const double claimed = reply["best_omega_radius"].toDouble();
        VERIFY_NEAR(claimed, sweepRadius(rows, Splitting::Forward, reply["best_omega"].toDouble()),
                    1e-7 * std::max(claimed, 1.0));
        for (const double omega : {1e-4, 0.01, 0.3, 1.0, 1.6})
            QVERIFY(sweepRadius(rows, Splitting::Forward, omega) > std::min(claimed, 1.0) - 1e-4);
    }

    void checkSolution(const Reply& reply) const {
        if (reply.status == ExitStatus::BadInput)
            return;
        const QStringList warnings = wordsOf(reply["warnings"]);
        QVERIFY(warnings.contains("singular") ? condition > 1e13 : !isSingular);
        if (isSingular || reply["status"] != "converged")
            return;
        const Vector x = numbersOf(reply["x"]);
        double largest = 0;
        double size = 0;
        double squares = 0;
        double worst = 0;
        for (int i = 0; i < sizeOf(x); ++i) {
            const double gap = std::abs(static_cast<double>(Wide(x[i]) - inverse[i].back()));
            largest = std::max(largest, gap);
            size = std::max(size, std::abs(solution(i)));
            squares += gap * gap;
            worst = std::max(worst, gap / std::abs(solution(i)));
        }
        VERIFY_NEAR(reply["error"].toDouble(noValue), std::sqrt(squares), 1e-9 * largest + 1e-14 * size);
        QVERIFY(largest < 1.001e-5 * size && (condition > 1e13 || warnings.isEmpty()));
        // The digits that the summary claims. Those of a frame of doubles end at 15.
        static const QRegularExpression claim("(Every unknown)?(?: is)? right to (?:only )?([0-9]+) digit");
        if (const auto match = claim.match(reply["summary"].toString()); match.hasMatch())
            QVERIFY((match.hasCaptured(1) ? worst : largest / size) <=
                    std::pow(10.0, -std::min(match.captured(2).toInt(), 15)));
    }

    void checkRemedies(const Reply& analysed, const Reply& own) const {
        const QStringList sentences = wordsOf(analysed["remedies"]);
        QCOMPARE(analysed["remedy_options"].toArray().size(), sentences.size());
        for (int index = 0; index < sentences.size(); ++index) {
            const Reply again =
                run("solve case.aitken --json " + wordsOf(analysed["remedy_options"][index]).join(u' '));
            const int sweeps = again["sweeps"].toInt();
            QVERIFY2(again.status == ExitStatus::Success && wordsOf(again["warnings"]).isEmpty(),
                     qPrintable(sentences[index]));
            QVERIFY2(QString(sentences[index]).remove(u',').contains(QString(": %1 s").arg(sweeps)),
                     qPrintable(sentences[index]));
            if (own.status == ExitStatus::Success && wordsOf(own["warnings"]).isEmpty())
                QVERIFY(sweeps < own["sweeps"].toInt());
            checkSolution(again);
        }
    }
};

} // namespace

class FindingsPropertyTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    int remedies_ = 0;
    QSet<QString> seen_;

private slots:
    void initTestCase() { QVERIFY(QDir::setCurrent(folder_.path())); }

    static void everyFindingHolds_data() {
        QTest::addColumn<int>("family");
        QTest::addColumn<int>("seed");
        for (int family = 0; family < sizeOf(familyNames); ++family)
            for (int seed = 1; seed <= std::max(qEnvironmentVariableIntValue("AITKEN_SEEDS"), 9); ++seed)
                QTest::addRow("%s %d", familyNames[family], seed) << family << seed;
    }

    void everyFindingHolds() {
        QFETCH(int, family);
        QFETCH(int, seed);
        const Case known{systemOf(static_cast<Family>(family), seed),
                         static_cast<Family>(family) == Family::Singular};
        for (const auto& method : choices<MethodKind>()) {
            if (infoOf(method.value).requirement == Requirement::Plate ||
                !infoOf(method.value).solvesSystems())
                continue;
            const Settings settings{
                .method = method.value, .omega = std::array{1.0, 0.6, 1.3}[seed % 3], .maxSweeps = 1000};
            write("case.aitken", toDocument({.problem = problemOf(known.rows), .settings = settings}));
            const Reply analysed = run("analyse case.aitken --json");
            const Reply solved = run("solve case.aitken --json");
            known.checkAnalysis(analysed, settings);
            known.checkSolution(solved);
            known.checkRemedies(analysed, solved);
            QVERIFY2(!QTest::currentTestFailed(),
                     qPrintable(method.name.data() + (' ' + analysed["summary"].toString()) + ' ' +
                                solved["summary"].toString()));
            remedies_ += sizeOf(wordsOf(analysed["remedies"]));
            for (const QString& word :
                 wordsOf(solved["warnings"]) + QStringList(analysed["verdict"].toString()))
                seen_.insert(word);
        }
        known.checkSolution(run("solve case.aitken --json --auto"));
    }

    void theFamiliesReachEveryKindOfFinding() const {
        QVERIFY(remedies_ > 300);
        for (const char* word : {"converges", "diverges", "undefined", "singular", "inaccurate"})
            QVERIFY2(seen_.contains(word), word);
    }

    static void cleanupTestCase() { QDir::setCurrent(QDir::tempPath()); }
};

QTEST_MAIN(FindingsPropertyTest)
#include "findings_property_test.moc"
