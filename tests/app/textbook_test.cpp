// The tables and counts that courses print. Expected values are those of Burden and Faires, Numerical
// Analysis, chapter 7; of Kaw, Numerical Methods with Applications; or are worked by hand.

#include "core/base/fraction.h"
#include "core/base/number_text.h"
#include "core/io/reading/reader.h"
#include "tests/app/replies.h"
#include "tests/core/run_checks.h"

#include <QDir>
#include <QTemporaryDir>

using namespace aitken;
using namespace aitken::test;

namespace {

QString exported(const QString& request, const QString& view, const char* file) {
    const Reply reply = run(QString("solve %1 --export %2=%3").arg(request, view, file));
    return reply.status == ExitStatus::BadInput ? reply.errors : QString(contentOf(file));
}

Vector numbersInRow(const QString& csv, int row) {
    Vector values;
    for (const QString& cell : csv.split(u'\n').value(row + 1).split(u','))
        values.push_back(cell.toDouble());
    return values;
}

int sweepsOf(const QString& request) {
    return run("solve --json " + request)["sweeps"].toInt();
}

} // namespace

class TextbookTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void initTestCase() {
        QVERIFY(QDir::setCurrent(folder_.path()));
        write("three.csv", "4,3,0,24\n3,4,-1,30\n0,-1,4,-24\n");
        write("four.csv", "10,-1,2,0,6\n-1,11,-1,3,25\n2,-1,10,-1,-11\n0,3,-1,8,15\n");
        write("five.csv", "0.2,0.1,1,1,0,1\n0.1,4,-1,1,-1,2\n1,-1,60,0,-2,3\n1,1,0,8,4,4\n0,-1,-2,4,700,5\n");
        write("kaw.csv", "12,3,-5,1\n1,5,3,28\n3,7,13,76\n");
        write("two.csv", "4,1,6\n2,5,12\n");
    }

    static void cleanupTestCase() { QDir::setCurrent(QDir::tempPath()); }

    static void sweepsAreCountedAsBurdenAndFairesDo() {
        const QString rule = " --stop change --vector-norm max --tol 0.01";
        QCOMPARE(sweepsOf("five.csv --method jacobi" + rule), 49);
        QCOMPARE(sweepsOf("five.csv" + rule), 15);
        QCOMPARE(sweepsOf("five.csv --omega 1.25" + rule), 7);
        const QString relative = " --stop relative-change --vector-norm max --tol 1e-3";
        QCOMPARE(sweepsOf("four.csv --method jacobi" + relative), 9);
        QCOMPARE(sweepsOf("four.csv" + relative), 5);
    }

    /// Gauss-Seidel goes from (1.5, 1.8) to (1.05, 1.98), where the residual is (−0.18, 0).
    static void theLastColumnIsWhatTheRuleSees() {
        for (const auto& [rule, measure] : {std::pair{"change --vector-norm 1", 0.63},
                                            {"change --vector-norm max", 0.45},
                                            {"change", std::hypot(0.45, 0.18)},
                                            {"relative-change --vector-norm 1", 0.63 / 3.03},
                                            {"percent", 45 / 1.05},
                                            {"residual --vector-norm 1", 0.01}}) {
            const QString table = exported(QString("two.csv --stop ") + rule, "textbook", "out.csv");
            VERIFY_NEAR(numbersInRow(table, 2), {2, 1.05, 1.98, 45 / 1.05, 18 / 1.98, measure}, 1e-12);
        }
    }

    static void kawsTableComesInDecimalsAndFractions() {
        const QString request = "kaw.csv --x0 1,0,1 --sweeps 2 --decimals ";
        const QString decimals = exported(request + "4", "textbook", "out.tex");
        for (const char* entry : {"0.5000", "4.9000", "3.0923", "0.1468", "3.7153", "3.8118", "240.6114"})
            VERIFY_SAYS(decimals, entry);
        const QString fractions = exported(request + "fractions", "textbook", "out.tex");
        for (const char* entry : {"49/10", "201/65", "229/1560", "28979/7800"})
            VERIFY_SAYS(fractions, entry);
        VERIFY_NEAR(numbersInRow(exported(request + "1", "textbook", "out.csv"), 2)[2], 28979.0 / 7800,
                    1e-15);
        VERIFY_SAYS(exported("kaw.csv --decimals fractions", "textbook", "out.tex"), "3.000000");
        VERIFY_SAYS(run("solve kaw.csv --decimals 13").errors, "from 0 to 12");
    }

    static void theFormatIsSavedWithTheDocument() {
        run("convert kaw.csv fixed.aitken --decimals 3");
        QVERIFY(readFile("fixed.aitken").study.numbers == (NumberFormat{NumberFormat::Kind::Decimals, 3}));
        run("convert fixed.aitken exact.aitken --decimals fractions");
        QCOMPARE(readFile("exact.aitken").study.numbers.kind, NumberFormat::Kind::Fractions);
    }

    static void fractionsAreExactOrLost() {
        QCOMPARE((Fraction(0.1) + Fraction(0.2)).text(), "3/10");
        QCOMPARE((Fraction(1.0 / 3) / Fraction(-2)).text(), "-1/6");
        QVERIFY(!Fraction(std::sqrt(2.0)).isReadable() && !(Fraction(1) / Fraction(0)).isReadable());
        Fraction power = 1;
        for (int k = 0; k < 70; ++k)
            power = power * Fraction(2);
        QVERIFY(!(power - power).isReadable());
    }

    static void aHalfIsRoundedAsByHand() {
        QCOMPARE(fixedText(0.125, 2), "0.13");
        QCOMPARE(fixedText(-2.5, 0), "-3");
        QCOMPARE(fixedText(9.9996, 3), "10.000");
        QCOMPARE(fixedText(-1e-9, 2), "0.00");
    }

    /// By Gauss-Seidel, M = [0 −1/4; 0 1/10] and c = (3/2, 9/5).
    static void theSplittingIsWrittenOut() {
        const QString table = exported("two.csv", "splitting", "out.csv").remove(u'\r');
        for (const char* rows : {"D,1,4,0\nD,2,0,5\n", "L,1,0,0\nL,2,2,0\n", "U,1,0,1\nU,2,0,0\n",
                                 "M,1,0,-0.25\nM,2,0,0.1\n", "c,1,1.5,\nc,2,1.8,\n"})
            VERIFY_SAYS(table, rows);
    }

    static void matrixNormsFollowTheVectorNorm() {
        for (const auto& [norm, ofSweep, condition] :
             {std::tuple{"max", 0.25, 7 * 6.0 / 18},
              {"1", 0.35, 6 * 7.0 / 18},
              {"2", std::hypot(0.25, 0.1), (23 + std::sqrt(205.0)) / 18}}) {
            const Reply reply = run(QString("analyse two.csv --json --vector-norm ") + norm);
            VERIFY_NEAR({reply["iteration_norm"].toDouble(), reply["condition"].toDouble()},
                        {ofSweep, condition}, 1e-12);
        }
        VERIFY_NEAR(run("analyse five.csv --json --vector-norm max")["condition"].toDouble(), 13961.71, 1e-2);
    }

    static void preconditioningShortensConjugateGradients() {
        VERIFY_NEAR(numbersOf(run("solve five.csv --json --method cg --precondition jacobi --sweeps 4")["x"]),
                    {7.85968827, 0.42288329, -0.07359878, -0.54063200, 0.01064344}, 1e-8);
        // The first step goes along z = K⁻¹b, with K = (D + L) D⁻¹ (D + U), by bᵀz / zᵀA z.
        write("pair.csv", "2,1,2\n1,2,3\n");
        VERIFY_NEAR(numbersOf(run("solve pair.csv --json --method cg --precondition ssor --sweeps 1")["x"]),
                    {0.5 * 4 / 3.5, 4 / 3.5}, 1e-14);
        const QString plate = "--example paper-plate --nodes 65 --accel none --method cg";
        QVERIFY(sweepsOf(plate + " --precondition ssor") < 0.5 * sweepsOf(plate));
        VERIFY_SAYS(run("solve pair.csv --precondition ssor").errors, "is for --method cg");
    }
};

QTEST_MAIN(TextbookTest)
#include "textbook_test.moc"
