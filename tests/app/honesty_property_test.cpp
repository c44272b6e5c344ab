// Over seeded families of every kind whose answers are known in closed form, and under every accelerator, no
// run converges on a wrong answer, and few that have reached the right one are withheld. AITKEN_SEEDS asks
// for more.

#include "core/analysis/heat_flow.h"
#include "core/base/input_error.h"
#include "core/kinds/eigenproblem/eigenvalue_history.h"
#include "core/run/comparison.h"
#include "core/run/setting_rules.h"
#include "core/scene/computation.h"
#include "core/scene/findings.h"

#include <QTest>

#include <numbers>
#include <numeric>
#include <random>

using namespace aitken;
using std::numbers::pi;

namespace {

class Chance {
public:
    explicit Chance(unsigned seed) : engine_(seed) {}
    int whole(int low, int high) { return low + static_cast<int>(engine_() % (high - low + 1)); }
    /// With two decimals.
    double between(double low, double high) {
        return whole(static_cast<int>(100 * low), static_cast<int>(100 * high)) / 100.0;
    }

private:
    std::mt19937 engine_;
};

struct Known {
    Problem problem;
    /// Of the run's answer, relative. Infinite where there is no answer to give.
    std::function<double(const Scene&)> error;
    double allowed = 1e-5;
    MethodKind method = MethodKind::GaussSeidel;
};

std::string filled(QString text, std::initializer_list<double> values) {
    for (const double value : values)
        text = text.arg(u'(' + QString::number(value, 'g', 15) + u')');
    return text.toStdString();
}

/// From the nearest of them. With none, any answer is wrong.
auto errorFrom(const Vector& answers) {
    return [answers](const Scene& scene) {
        double least = HUGE_VAL;
        for (const double answer : answers)
            least = std::min(least, std::abs(scene.run->last->answer()[0] - answer) /
                                        (answer == 0 ? 0.1 : std::abs(answer)));
        return least;
    };
}

/// Entries are whole numbers times powers of two, so that the solution 1, 2, 3, … is exact.
Known linearSystem(int family, Chance& chance) {
    const int n = chance.whole(2, 6);
    std::vector<Vector> rows(n, Vector(n));
    for (int i = 0; i < n; ++i)
        for (int j = 0; j < n; ++j)
            rows[i][j] = i == j ? 3 * n + chance.whole(0, 3) : chance.whole(-3, 3);
    if (family == 1)
        for (Vector& row : rows)
            std::ranges::for_each(
                row, [scale = std::ldexp(1, chance.whole(-50, 50))](double& entry) { entry *= scale; });
    if (family == 2) {
        rows[n - 1] = rows[0];
        rows[n - 1][n - 1] += std::ldexp(1, -chance.whole(10, 40));
    }
    Vector b(n);
    for (int i = 0; i < n; ++i)
        for (int j = 0; j < n; ++j)
            b[i] += rows[i][j] * (j + 1);
    return {Problem::of(LinearSystem{SparseMatrix::fromRows(rows), b}), [n](const Scene& scene) {
                double largest = 0;
                for (int i = 0; i < n; ++i)
                    largest = std::max(largest, std::abs(scene.run->last->answer()[i] - (i + 1)));
                return largest / n;
            }};
}

/// A wall of two layers in series, of any height and any contrast.
Known plate(int family, Chance& chance) {
    const double k = std::pow(10, family == 0 ? chance.whole(-2, 2) : chance.whole(-16, 16));
    const double from = chance.between(2, 5);
    const double width = chance.between(0.05, 3);
    Plate wall{.height = chance.between(1, 6), .columns = chance.whole(6, 11)};
    wall.shapes = {{Figure::Rectangle, {{from, 0}, {from + width, 10}}, 0, MaterialPaint{k}}};
    wall.edge(Side::Left) = Boundary::held(100);
    wall.edge(Side::Right) = Boundary::held(0);
    const double flow = 100 * wall.height / (10 - width + width / k);
    return {Problem::of(wall),
            [flow](const Scene& scene) {
                const Field field =
                    makeField(scene.setup.analysis(), scene.run->last->answer(), Layer::Temperature);
                const double found = heatBalance(*scene.grid, field).throughParts.at(Part::edge(Side::Left));
                return std::isnan(found) ? 0 : std::abs(found / flow - 1);
            },
            2e-3};
}

Known iteration(int family, Chance& chance) {
    const double a = chance.between(0.5, 5);
    const double c = chance.between(0.05, 0.4);
    const double tiny = std::pow(10, -chance.whole(4, 13));
    const std::vector<std::pair<std::string, Vector>> all{
        {filled("x = x - %1 (x^2 - %2)", {c / a, a}), {std::sqrt(a), -std::sqrt(a)}},
        {filled("x = (x + %1/x)/2", {a}), {std::sqrt(a), -std::sqrt(a)}},
        {filled("x = x - %1 (x^2 - %2)", {tiny, a}), {std::sqrt(a), -std::sqrt(a)}},
        {filled("x = x - (x^2 - 2 %1 x + %1^2)/(2x - 2 %1)", {a}), {a}},
        {filled("x = x - (x^3 - 3 %1 x^2 + 3 %1^2 x - %1^3)/(3x^2 - 6 %1 x + 3 %1^2)", {a}), {a}},
        {filled("x = x - %1 (x - %2)^3", {c / 10, a}), {a}},
        {filled("x = x + %1/x", {a}), {}},
        {filled("x = x + exp(-%1 x)", {a}), {}},
        {filled("x = x^4 + %1", {a}), {}},
        {filled("x = x + (x - %1)^2 + %2", {a, tiny}), {}}};
    const double start = family == 8 ? 1000 : a + chance.between(0.2, 1);
    return {{Problem::ofIteration(all[family].first).subject, {.value = start}},
            errorFrom(all[family].second)};
}

Known sequence(int family, Chance& chance) {
    const double a = chance.between(0.5, 5);
    const double r = chance.between(-0.97, 0.97);
    const double t = chance.between(0.2, 3);
    const double x = chance.whole(-40, 12);
    const std::vector<std::pair<std::string, Vector>> all{
        {filled("sum(n) = %1 %2^(n-1)", {a, r}), {a / (1 - r)}},
        {filled("n = 0\nsum(n) = %1 %2^n/n!", {a, x}), {a * std::exp(x)}},
        {filled("sum(n) = (-1)^(n+1) %1/n", {a}), {a * std::numbers::ln2}},
        {filled("sum(n) = cos(%1 n)/n^2", {t}), {pi * pi / 6 - pi * t / 2 + t * t / 4}},
        {filled("sum(n) = sin(%1 n)/n", {t}), {(pi - t) / 2}},
        {filled("sum(n) = %1/n^2", {a}), {a * pi * pi / 6}},
        {filled("s(n) = (1 + %1/n)^n", {a}), {std::exp(a)}},
        {filled("s(n) = (1 + %1/10^n)^(10^n)", {a}), {std::exp(a)}},
        {filled("s(n) = n^%1/2^n", {4 * a}), {0}},
        {filled("sum(n) = exp(-(n - %1)^2/50)", {100 * a}), {std::sqrt(50 * pi)}},
        {filled("sum(n) = %1^n", {1 + t}), {}},
        {filled("sum(n) = cos(%1 n)", {t}), {}},
        {filled("s(n) = %1 + (-1)^n (0.001 + 1/n)", {a}), {}},
        {filled("sum(n) = 0.5^n + %1/1e8/n^0.5", {a}), {}},
        {filled("s(n) = %1 + ln(n)/1e7", {a}), {}},
        {filled("n = %1\nsum(n) = 1/(n (n + 1))", {std::round(500 * a)}), {1 / std::round(500 * a)}},
        {filled("s(n) = %1 + sin(sqrt(n))", {a}), {}}};
    return {Problem::ofSequence(all[family].first), errorFrom(all[family].second)};
}

/// T D T⁻¹, where T is a product of shears by whole numbers. Its first eigenvalue is the dominant one.
Known eigenproblem(int family, Chance& chance) {
    const int n = chance.whole(2, 5);
    const double dominant = chance.whole(0, 1) == 0 ? 8 : -8;
    std::vector<Vector> rows(n, Vector(n));
    for (int i = 0; i < n; ++i)
        rows[i][i] = i == 0 ? dominant : chance.whole(-6, 6);
    const auto shear = [&](int i, int j, double by) {
        for (int k = 0; k < n; ++k)
            rows[i][k] += by * rows[j][k];
        for (int k = 0; k < n; ++k)
            rows[k][j] -= by * rows[k][i];
    };
    if (family == 1) // ones are the last eigenvector
        for (int i = 0; i + 1 < n; ++i)
            shear(i, n - 1, 1);
    if (family == 2)
        rows[1][0] = std::ldexp(1, chance.whole(10, 30));
    if (family == 3) { // a Jordan block
        rows[1][1] = dominant;
        rows[0][1] = 1;
    }
    for (int turn = 0; (family == 0 || family == 3) && turn < 2 * n; ++turn)
        shear(turn % n, (turn + chance.whole(1, n - 1)) % n, chance.whole(-1, 1));
    return {Problem::of(Eigenproblem{{SparseMatrix::fromRows(rows)}}), [dominant](const Scene& scene) {
                return std::abs(eigenvalueOf(*scene.run, *scene.estimates) / dominant - 1);
            }};
}

/// Each has a bracket about its root, or about the pole or the jump that looks like one.
Known equation(int family, Chance& chance) {
    const double a = chance.between(0.5, 5);
    const double tiny = std::pow(10, -chance.whole(4, 13));
    const std::vector<std::pair<std::string, Vector>> all{
        {filled("x^2 = %1^2", {a}), {a, -a}},
        {filled("%2 (exp(x) - exp(%1)) = 0", {a, tiny}), {a}},
        {filled("x^2 - 2 %1 x + %1^2 = 0", {a}), {a}},
        {filled("x^3 - 3 %1 x^2 + 3 %1^2 x - %1^3 = 0", {a}), {a}},
        {filled("(x - %1)^7 = 0", {a}), {a}},
        {filled("cbrt(x - %1) = 0", {a}), {a}},
        {filled("(x - %1) exp(-20x) = 0", {a}), {a}},
        {filled("(x - %1)^2 + %2 = 0", {a, tiny}), {}},
        {filled("exp(-%1 x) = 0", {a}), {}},
        {filled("%2/(x - %1) = 0", {a + 0.001, tiny}), {}},
        {filled("x - %1 + %2 abs(x - %1)/(x - %1) = 0", {a + 0.001, tiny}), {}}};
    const Vector starts{a + chance.between(0.2, 1), a - chance.between(0.1, 0.4)};
    const auto method = static_cast<std::size_t>(chance.whole(0, 3));
    return {.problem = {Problem::ofEquation(all[family].first).subject,
                        {.kind = StartKind::List, .values = starts}},
            .error = errorFrom(all[family].second),
            .method = std::array{MethodKind::Newton, MethodKind::Secant, MethodKind::FalsePosition,
                                 MethodKind::Bisection}[method]};
}

/// Births and deaths, whose shares follow from detailed balance. Some mix slowly, and some are periodic.
Known chain(int family, Chance& chance) {
    const int n = chance.whole(2, 7);
    const double pace = family == 1 ? std::pow(10, -chance.whole(3, 13)) : 1;
    std::vector<Vector> rows(n, Vector(n));
    for (int i = 0; i < n; ++i) {
        const double up = i == n - 1 ? 0 : family == 2 && i == 0 ? 1 : pace * chance.between(0.05, 0.45);
        const double down = i == 0 ? 0 : family == 2 ? 1 - up : pace * chance.between(0.05, 0.45);
        rows[i][std::min(i + 1, n - 1)] = up;
        rows[i][std::max(i - 1, 0)] += down;
        rows[i][i] = 1 - up - down;
    }
    Vector shares{1};
    for (int i = 1; i < n; ++i)
        shares.push_back(shares.back() * rows[i - 1][i] / rows[i][i - 1]);
    return {Problem::of(MarkovChain{{SparseMatrix::fromRows(rows)}}, 1), [shares](const Scene& scene) {
                const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
                double largest = 0;
                for (int i = 0; i < sizeOf(shares); ++i)
                    largest = std::max(largest, std::abs(scene.run->last->answer()[i] - shares[i] / sum));
                return largest * sum / std::ranges::max(shares);
            }};
}

struct Kind {
    const char* name;
    int families;
    Known (*make)(int family, Chance&);
};
constexpr auto kinds = std::to_array<Kind>({{"system", 3, linearSystem},
                                            {"plate", 2, plate},
                                            {"iteration", 10, iteration},
                                            {"sequence", 17, sequence},
                                            {"eigenproblem", 4, eigenproblem},
                                            {"equation", 11, equation},
                                            {"chain", 3, chain}});

} // namespace

class HonestyPropertyTest : public QObject {
    Q_OBJECT

private slots:
    static void convergedMeansRight_data() {
        QTest::addColumn<int>("kind");
        for (int kind = 0; kind < sizeOf(kinds); ++kind)
            QTest::newRow(kinds[kind].name) << kind;
    }

    static void convergedMeansRight() {
        QFETCH(int, kind);
        int right = 0;
        int caught = 0;
        int withheld = 0;
        const int seeds = std::max(qEnvironmentVariableIntValue("AITKEN_SEEDS"), 5);
        for (int index = 0; index < seeds * kinds[kind].families; ++index) {
            Chance chance(index + 1);
            const Known known = kinds[kind].make(index % kinds[kind].families, chance);
            for (const auto& acceleration : choices<Acceleration>()) {
                const Settings settings = withAcceleration(
                    suitedTo(known.problem,
                             {.method = known.method, .order = chance.whole(1, 4), .maxSweeps = 2000}),
                    acceleration.value);
                if (objectionTo(known.problem.kind(), settings))
                    continue;
                Scene scene;
                try {
                    scene = computeScene({.problem = known.problem, .settings = settings}, {}, {});
                } catch (const InputError&) { // as Chebyshev is on a run that diverges
                    continue;
                }
                const bool isTicked = findingsOf(scene).severity == Severity::Good ||
                                      findingsOf(scene).severity == Severity::Rescued;
                QVERIFY(scene.run->converged() || !isTicked);
                if (!scene.run->metRule())
                    continue;
                const double error = known.error(scene);
                const QString place = QString("case %1, %2 %3: error %4")
                                          .arg(index)
                                          .arg(acceleration.name.data())
                                          .arg(settings.order)
                                          .arg(error);
                QVERIFY2(!scene.run->converged() || error <= 1.001 * known.allowed, qPrintable(place));
                // The flows of a plate whose temperatures are wrong may be right, or left out.
                const bool isWithheld =
                    !scene.run->converged() && error < 1e-7 && error > (scene.grid ? 0 : -1);
                if (isWithheld)
                    qInfo() << "withheld:" << place;
                right += scene.run->converged() ? 1 : 0;
                withheld += isWithheld ? 1 : 0;
                // The residual alone would have ended it on a value that failed the check.
                caught += !isWithheld && (!scene.run->converged() ||
                                          sweepsToReach(*scene.run, settings.tolerance) < scene.run->sweeps())
                              ? 1
                              : 0;
            }
        }
        qInfo() << right << "right," << caught << "caught," << withheld << "withheld";
        QVERIFY(right >= 8 * seeds && caught > 0);
        QVERIFY(withheld <= right / 50);
    }
};

QTEST_APPLESS_MAIN(HonestyPropertyTest)
#include "honesty_property_test.moc"
