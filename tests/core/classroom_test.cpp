#include "core/base/input_error.h"
#include "core/classroom/exercise.h"
#include "core/classroom/plane.h"
#include "core/classroom/worked_sweep.h"
#include "core/io/document/examples.h"
#include "core/io/document/lesson.h"
#include "core/io/reading/written_work.h"
#include "core/io/report/classroom_sentences.h"
#include "core/problem/sheet.h"
#include "core/run/replay.h"
#include "tests/core/from_tables.h"

#include <QTest>

using namespace aitken;

namespace {

using Rows = std::vector<Vector>;

Problem problemOf(const Rows& a, Vector b, Vector start = {}) {
    Problem problem = Problem::of(LinearSystem{SparseMatrix::fromRows(a), std::move(b)});
    if (!start.empty())
        problem.start = {.kind = StartKind::List, .values = std::move(start)};
    return problem;
}

/// Its solution is (3, 2, 1).
Problem homework() {
    return problemOf({{4, -1, 1}, {1, 5, -2}, {2, -1, 5}}, {11, 11, 9});
}

/// x takes the values −1, 5, 2, 3.5, … on its way to the solution (3, 1).
Problem spiral() {
    return problemOf({{2, 1}, {1, -1}}, {7, 2}, {8, 9});
}

Run runOf(const Problem& problem, Settings settings, int sweeps, Keep keep = Keep::Replay) {
    settings.exactSweeps = sweeps;
    return solve(makeSetup(problem), settings, {.keep = keep, .traced = {0, 1}});
}

bool near(double a, double b, double tolerance = 1e-12) {
    return std::abs(a - b) <= tolerance * std::max(1.0, std::abs(b));
}

/// What a reader of the formula would get.
double evaluated(const Update& update) {
    double sum = update.constant;
    for (const Term& term : update.terms)
        sum += term.weight * term.operand.value;
    return (1 - update.omega) * update.previous.value + update.omega * sum / update.diagonal;
}

/// A textbook sweep, each result passed through `written`.
template <class Write>
void sweepByHand(const LinearSystem& system, Vector& x, double omega, Write written) {
    for (int i = 0; i < system.size(); ++i) {
        double sum = system.b[i];
        for (int j = 0; j < system.size(); ++j)
            sum -= j == i ? 0 : system.a.at(i, j) * x[j];
        x[i] = written((1 - omega) * x[i] + omega * sum / system.a.at(i, i));
    }
}

Marking marked(const Problem& problem, const Settings& settings, const QString& text) {
    const Model model = makeModel(problem);
    return markWork(model, settings, readWrittenWork(text, startVector(problem.start, model.size())).work);
}

template <class Action>
QString complaintOf(Action action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

bool isDominant(const LinearSystem& system) {
    for (int i = 0; i < system.size(); ++i) {
        double excess = 2 * std::abs(system.a.at(i, i));
        for (int j = 0; j < system.size(); ++j)
            excess -= std::abs(system.a.at(i, j));
        if (excess <= 0)
            return false;
    }
    return true;
}

Lesson lessonWith(const QByteArray& steps) {
    return readLesson(R"({"version": 1, "title": "T", "steps": [)" + steps + "]}", {"errors", "plane"});
}

} // namespace

class ClassroomTest : public QObject {
    Q_OBJECT

private slots:
    void anUpdateReadsNewValuesBeforeItAndOldOnesAfter() {
        const Update second = WorkedSweep(runOf(homework(), {}, 3), 2).update(1);
        QCOMPARE(second.constant, 11.0);
        QCOMPARE(second.diagonal, 5.0);
        QCOMPARE(second.terms[0].weight, -1.0);
        QCOMPARE(second.terms[0].operand.age, Age::New);
        QCOMPARE(second.terms[0].operand.value, (11 + 1.65 - 1.03) / 4);
        QCOMPARE(second.terms[1].weight, 2.0);
        QCOMPARE(second.terms[1].operand.age, Age::Old);
        QCOMPARE(second.terms[1].operand.value, 1.03);

        const Update jacobi = WorkedSweep(runOf(homework(), {.method = MethodKind::Jacobi}, 1), 1).update(1);
        QCOMPARE(jacobi.terms[0].operand.age, Age::Old);
        QCOMPARE(jacobi.result.value, 2.2);
    }

    void everyUpdateAddsUpToTheRunsOwnIterate() {

        for (const Problem& problem :
             {homework(), loadExample("paper-plate").problem, loadExample("fin").problem}) {
            for (const MethodKind method : test::relaxations()) {
                for (const Ordering ordering : {Ordering::Natural, Ordering::RedBlack}) {
                    const Run run = runOf(problem,
                                          {.method = method,
                                           .omega = 0.9,
                                           .ordering = ordering,
                                           .acceleration = Acceleration::Aitken,
                                           .ratio = RatioKind::Projection,
                                           .feedback = Feedback::Restarting},
                                          7);
                    for (int sweep = 1; sweep <= 7; ++sweep) {
                        const WorkedSweep worked(run, sweep);
                        Vector x(run.model().size());
                        for (int place = 0; place < sizeOf(worked.visits()); ++place) {
                            const Update update = worked.update(place);
                            QVERIFY(near(evaluated(update), update.result.value, 1e-10));
                            QCOMPARE(worked.placeOf(worked.visits()[place]), place);
                            x[worked.visits()[place].unknown] = update.result.value;
                        }
                        const auto frame = Replay().frameAt(run, sweep);
                        QVERIFY(std::ranges::equal(x, frame->orders[0],
                                                   [](double a, double b) { return near(a, b); }));
                    }
                }
            }
        }
    }

    void aPlateIsWrittenAsInTheTextbooks() {
        const Study study = loadExample("textbook-plate");
        const Update first =
            WorkedSweep(runOf(study.problem, study.settings, 1, Keep::LastFrame), 1).update(0);
        QCOMPARE(first.diagonal, 4.0);
        QCOMPARE(first.constant, 0.0);
        QCOMPARE(sizeOf(first.terms), 4);
        QCOMPARE(sumOf(first, Age::Held), 75.0);
        QCOMPARE(first.result.value, 1.5 * 75 / 4);

        const Update nine = WorkedSweep(runOf(loadExample("paper-plate").problem, {}, 1), 1).update(8);
        QCOMPARE(nine.diagonal, 20.0);
        for (int k = 0; k < 8; ++k)
            QCOMPARE(nine.terms[k].weight, k < 4 ? 4.0 : 1.0);
    }

    void theExtrapolationSumsTheSeries() {
        const Run run = runOf(spiral(), {.acceleration = Acceleration::Aitken}, 3);
        QVERIFY(!WorkedSweep(run, 1).extrapolation(1, 0));
        QVERIFY(!WorkedSweep(run, 3).extrapolation(2, 0));
        const Extrapolation sum = *WorkedSweep(run, 3).extrapolation(1, 0);
        QCOMPARE(sum.terms, (std::array{-1.0, 5.0, 2.0}));
        QCOMPARE(sum.firstIndex, 1);
        QCOMPARE(sum.ratio, -0.5);
        QCOMPARE(sum.result, 3.0);

        const Run settled =
            runOf(problemOf({{2, 0}, {0, 1}}, {2, 1}), {.acceleration = Acceleration::Aitken}, 3);
        QVERIFY(!WorkedSweep(settled, 3).extrapolation(1, 0)->isSummed);
    }

    void everyExtrapolationAddsUpAcrossRestarts() {
        int checked = 0;
        for (const RatioKind ratio : {RatioKind::Component, RatioKind::Projection, RatioKind::Norm}) {
            const Run run = runOf(loadExample("paper-3x3").problem,
                                  {.acceleration = Acceleration::Aitken,
                                   .order = 2,
                                   .ratio = ratio,
                                   .feedback = Feedback::Restarting,
                                   .skip = 0},
                                  8);
            for (int index = 0; index < 9 * 2 * 3; ++index) {
                if (const auto sum =
                        WorkedSweep(run, index / 6).extrapolation(1 + index % 2, index % 6 / 2)) {
                    QVERIFY(near(sum->terms[1] - sum->terms[0], sum->difference));
                    QVERIFY(near(sum->terms[0] + sum->difference / (1 - sum->ratio), sum->result, 1e-9));
                    ++checked;
                }
            }
        }
        QCOMPARE(checked, 3 * 2 * (3 + 1) * 3); // ratios, cycles, terms in a cycle, unknowns
    }

    void theStaircaseTurnsOnTheLines() {
        const Run run = runOf(spiral(), {.acceleration = Acceleration::Aitken}, 3);
        const PlanePath path(run, {});
        QCOMPARE(path.corner(1), (Point{-1, 9}));
        QCOMPARE(path.at(1), (Point{-1, -3}));
        QCOMPARE(path.at(3, 1), (Point{3, 1}));
        QCOMPARE(path.goal(), (Point{3, 1}));
        QCOMPARE(PlanePath(run, {1, 0}).corner(1), (Point{9, -1}));
        QCOMPARE(lineWithin(*spiral().system(), 0, {{0, 0}, {10, 10}}), (Segment{{0, 7}, {3.5, 0}}));
        QVERIFY(!lineWithin(*spiral().system(), 0, {{10, 10}, {20, 20}}));
        QVERIFY(!crossingOf(*problemOf({{1, 2}, {2, 4}}, {1, 1}).system()));
    }

    void theFrameLeavesARunawayBehind() {
        const Run run = runOf(problemOf({{1, -1}, {2, 1}}, {2, 7}, {2, 2}), {}, 200);
        const Segment box = PlanePath(run, {}).frame();
        QVERIFY(box.from.x < 1 && box.to.x > 7 && box.from.y < -7 && box.to.y > 5); // three sweeps
        QVERIFY(box.to.y - box.from.y < 100);
    }

    void draggingLeavesTidyNumbers() {
        QCOMPARE(tidied(2.9871, 0.02), 3.0);
        QVERIFY(tidied(0.31234, 0.02) == 0.3);
        QCOMPARE(tidied(-12345, 60), -12300.0);
        const Point grain{0.02, 0.02};
        QCOMPARE(withStartAt(spiral(), {}, {1.004, -2.49}, grain).start.values, (Vector{1, -2.5}));
        QCOMPARE(withLineThrough(spiral(), 0, {4.001, 2.002}, grain).system()->b, (Vector{10, 2}));
        const Problem turned = withLineTurned(spiral(), 1, {3, 1}, {5.001, 7}, grain);
        QCOMPARE(turned.system()->a.at(1, 0), 3.0);
        QCOMPARE(turned.system()->a.at(1, 1), -1.0);
        QCOMPARE(crossingOf(*turned.system()), (Point{3, 1}));
        QCOMPARE(*withLineTurned(spiral(), 1, {3, 1}, {3, 7}, grain).system(), *spiral().system());
    }

    void aWholeNumberMayHaveLostItsZeros() {
        const Problem problem =
            Problem::of(LinearSystem{SparseMatrix::fromRows({{400, 1}, {1, 8}}), {399, 2}});
        QVERIFY(!marked(problem, {}, "1 0.125").firstMistake); // 0.9975
        QVERIFY(marked(problem, {}, "2 0").firstMistake);
    }

    void rightWorkPassesHoweverItIsRounded() {
        for (std::uint32_t seed = 1; seed <= 40; ++seed) {
            const auto behaviour = seed % 2 == 0 ? Behaviour::Converges : Behaviour::NeedsAitken;
            const Problem problem =
                makeExercise({2 + static_cast<int>(seed % 3), behaviour, seed}).question.problem;
            for (const auto& [form, digits] : {std::pair{'f', 2}, {'f', 4}, {'g', 3}, {'g', 5}, {'e', 3}}) {
                for (const bool carriesRounded : {false, true}) {
                    Vector x(problem.system()->size());
                    QString text;
                    for (int sweep = 0; sweep < 6; ++sweep, text += u'\n') {
                        sweepByHand(*problem.system(), x, 1.1, [&, f = form, d = digits](double value) {
                            text += QString::number(value, f, d) + u' ';
                            return carriesRounded ? QString::number(value, f, d).toDouble() : value;
                        });
                    }
                    QVERIFY2(!marked(problem, {MethodKind::Sor, 1.1}, text).firstMistake, qPrintable(text));
                }
            }
        }
    }

    void slipsAreNamed_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("omega");
        QTest::addColumn<int>("sweep");
        QTest::addColumn<int>("unknown");
        QTest::addColumn<Slip>("slip");
        // The first sweep is 2.75, 1.65, 1.03, or with ω = 1.2 it is 3.3, 1.848, 1.01952.
        QTest::newRow("Jacobi") << "2.75 2.2 1.8" << 1.0 << 1 << 1 << Slip::OldValues;
        QTest::newRow("one term's sign") << "2.75 1.65 0.37" << 1.0 << 1 << 2 << Slip::SignOfTerm;
        QTest::newRow("all signs") << "2.75 1.65 2.57" << 1.0 << 1 << 2 << Slip::SignOfAllTerms;
        QTest::newRow("result's sign") << "-2.75" << 1.0 << 1 << 0 << Slip::SignOfResult;
        QTest::newRow("b's sign") << "2.75 1.65 -2.57" << 1.0 << 1 << 2 << Slip::SignOfConstant;
        QTest::newRow("one old value") << "2.75 1.65 0.70" << 1.0 << 1 << 2 << Slip::OneOldValue;
        QTest::newRow("a term lost") << "2.75 1.65 1.03\n3.1625" << 1.0 << 2 << 0 << Slip::TermLeftOut;
        QTest::newRow("not divided") << "11" << 1.0 << 1 << 0 << Slip::NotDivided;
        QTest::newRow("a digit") << "2.75 1.65 1.03\n2.915" << 1.0 << 2 << 0 << Slip::Unexplained;
        QTest::newRow("a whole number") << "3 1.6 0.92" << 1.0 << 1 << 0 << Slip::Unexplained;
        QTest::newRow("ω last") << "3.3 1.98 1.236" << 1.2 << 1 << 1 << Slip::OmegaAfterSweep;
        QTest::newRow("no ω") << "2.75" << 1.2 << 1 << 0 << Slip::OmegaLeftOut;
        QTest::newRow("no 1 − ω") << "3.3 1.848 1.0195\n3.5486" << 1.2 << 2 << 0 << Slip::OldShareLeftOut;
    }

    void slipsAreNamed() {
        QFETCH(QString, text);
        QFETCH(double, omega);
        const auto mistake = marked(homework(), {MethodKind::Sor, omega}, text).firstMistake;
        QVERIFY(mistake);
        QTEST(mistake->sweep, "sweep");
        QTEST(mistake->unknown, "unknown");
        QTEST(mistake->slip, "slip");
    }

    void aMistakeIsCountedOnce() {
        const Marking marking = marked(homework(), {}, "2.75 1.56 1.012");
        QCOMPARE(marking.sweeps[0][0].mark, Mark::Right);
        QCOMPARE(marking.sweeps[0][1].mark, Mark::Wrong);
        QCOMPARE(marking.sweeps[0][1].due, 1.65);
        QCOMPARE(marking.sweeps[0][2].mark, Mark::FollowsOn);
        QCOMPARE(marked(homework(), {MethodKind::Jacobi}, "2.75 1.65").firstMistake->slip, Slip::NewValues);
        QCOMPARE(marked(homework(), {}, "2.75 1.65 0.37").firstMistake->culprit, 1);
    }

    void workIsReadInTheUsualForms() {
        for (const char* text :
             {"k x y z\n0 0 0 0\n1 2.75 1.65 1.03", "0,0,0\n2.75,1.65,1.03\n", "1\t2,75\t1,65\t1,03",
              "11/4; 33/20; 103/100", "0 1 1 1\n1 2.75 2.05 1.11"}) {
            const Marking marking = marked(homework(), {}, text);
            QVERIFY2(marking.sweeps.size() == 1 && marking.sweeps[0].size() == 3 && !marking.firstMistake,
                     text);
        }
        QVERIFY(marked(homework(), {}, " \n").sweeps.empty());
        const auto complaint = [](const QString& text, const Settings& settings = {}) {
            return complaintOf([&] { marked(homework(), settings, text); });
        };
        QVERIFY(complaint("1 2 3\n4 oops 6").contains("Row 2, entry 2"));
        QVERIFY(complaint("1 2\n4 5 6").contains("Row 1 has 2 numbers"));
        QVERIFY(complaint("7 1 2 3").contains("number the sweeps"));
        QVERIFY(complaint("1 2 3", {MethodKind::ConjugateGradients}).contains("Choose Jacobi"));
        QVERIFY(complaintOf([] {
                    marked(problemOf({{0, 1}, {1, 0}}, {1, 1}), {}, "1 1");
                }).contains("zero on the diagonal"));
    }

    void exercisesBehaveAsAsked() {
        for (int size = minExerciseSize; size <= maxExerciseSize; ++size) {
            for (const auto& behaviour : choices<Behaviour>()) {
                for (std::uint32_t seed = 1; seed <= 5; ++seed) {
                    const Exercise exercise = makeExercise({size, behaviour.value, seed});
                    const LinearSystem& system = *exercise.question.problem.system();
                    Vector product(size);
                    for (const auto& [row, column, value] : system.a.entries()) {
                        QVERIFY(value == std::round(value) && std::abs(value) < 15);
                        product[row] += value * std::round(exercise.solution[column]);
                    }
                    QCOMPARE(product, system.b);

                    Vector x(size);
                    for (int sweep = 0; sweep < 40; ++sweep)
                        sweepByHand(system, x, 1, std::identity());
                    const auto isClose = [](double a, double b) { return near(a, b, 1e-3); };
                    QCOMPARE(std::ranges::equal(x, exercise.solution, isClose),
                             behaviour.value == Behaviour::Converges);
                    QCOMPARE(isDominant(*exercise.answer.problem.system()),
                             behaviour.value != Behaviour::NeedsAitken);
                    if (behaviour.value == Behaviour::NeedsReordering)
                        QCOMPARE(withRowOrder(system, *exercise.rowOrder), *exercise.answer.problem.system());
                    const Run key = solve(makeSetup(exercise.answer.problem), exercise.answer.settings);
                    QVERIFY(std::ranges::equal(key.last->answer(), exercise.solution, isClose));

                    // The task asks for a guess after so many sweeps, so rounding must give the solution by
                    // then.
                    const auto frame = runOf(exercise.answer.problem, exercise.answer.settings,
                                             ExerciseRecipe{.behaviour = behaviour.value}.sweepsByHand())
                                           .last;
                    for (int i = 0; i < size; ++i)
                        QCOMPARE(std::round(frame->orders.back()[i]), exercise.solution[i]);
                }
            }
        }
    }

    /// Teachers hand out seeds, so these are the systems that release 0.1 made of them.
    void aSeedFixesTheExercise() {
        const std::vector<std::pair<ExerciseRecipe, Rows>> released{
            {{3, Behaviour::Converges, 7}, {{8, -3, -2, 10}, {2, 6, 1, 10}, {1, 1, 3, -9}}},
            {{3, Behaviour::NeedsReordering, 1}, {{-2, 1, 5, 14}, {-2, 6, -3, -22}, {5, -1, 2, -12}}},
            {{2, Behaviour::NeedsAitken, 42}, {{5, -8, -31}, {6, 4, -10}}},
            {{4, Behaviour::NeedsReordering, 999999},
             {{-2, -2, 9, 1, 53}, {2, -1, -2, 9, 25}, {2, 9, 2, 1, 3}, {5, -2, -1, -1, -12}}},
            {{4, Behaviour::NeedsAitken, 5},
             {{8, -2, -2, 1, -29}, {-2, 2, 4, -2, 10}, {1, -5, 3, -1, -18}, {2, -2, -2, 9, 13}}}};
        for (const auto& [recipe, rows] : released) {
            const LinearSystem system = *makeExercise(recipe).question.problem.system();
            for (int i = 0; i < recipe.size; ++i)
                for (int j = 0; j <= recipe.size; ++j)
                    QCOMPARE(j < recipe.size ? system.a.at(i, j) : system.b[i], rows[i][j]);
        }
        QVERIFY(complaintOf([] { makeExercise({.size = 1}); }).contains("2 to 10"));
        QCOMPARE(ClassroomSentences::equation(*problemOf({{-1, 2.5}, {0, 0}}, {-3, 1}).system(), 0),
                 "−x₁ + 2.5x₂ = −3");
    }

    void aStepGoesOnFromTheOneBefore() {
        const Lesson lesson = lessonWith(R"(
            {"title": "A", "example": "paper-plate", "text": "a", "show": {"views": ["errors"], "sweep": 2},
             "question": "q", "answer": {"text": "b", "change": {"settings": {"omega": 1.5, "exactSweeps": 4}}}},
            {"title": "B", "text": "c", "show": {"sweep": "last", "unknown": 3},
             "change": {"plate": {"columns": 17, "edges": {"top": {"kind": "insulated"}}}, "settings": {"exactSweeps": null}}},
            {"title": "C", "text": "d", "document": {"system": {"a": [[2, 1], [1, 3]], "b": [1, 2]}}})");
        const Stage& answer = *lesson.steps[0].answer;
        QCOMPARE(answer.study.problem, lesson.steps[0].opening.study.problem);
        QCOMPARE(answer.study.settings.order, 2);
        QCOMPARE(answer.display.sweep, 2);
        const Stage& second = lesson.steps[1].opening;
        QCOMPARE(second.study.settings.omega, 1.5);
        QVERIFY(!second.study.settings.exactSweeps);
        QCOMPARE(second.study.problem.plate()->columns, 17);
        QCOMPARE(second.study.problem.plate()->edge(Side::Top).kind, BoundaryKind::Insulated);
        QCOMPARE(second.study.problem.plate()->edge(Side::Right).temperature.text, "100");
        QCOMPARE(second.display, (Display{.views = {"errors"}, .unknown = 2}));
        QCOMPARE(lesson.steps[2].opening.display, Display());
        QCOMPARE(lesson.steps[2].opening.study.settings, Settings());
    }

    void aFaultyLessonIsRefusedWithItsPlace_data() {
        QTest::addColumn<QByteArray>("steps");
        QTest::addColumn<QString>("complaint");
        const auto step = [](const char* more) {
            return R"({"title": "A", "text": "a", "example": "paper-2x2")" + QByteArray(more) + '}';
        };
        QTest::newRow("no steps") << QByteArray() << "at least one step";
        QTest::newRow("no problem") << QByteArray(R"({"title": "A", "text": "a"})") << "steps[1] needs an";
        QTest::newRow("misspelt") << step(R"(, "qestion": "q")") << "qestion";
        QTest::newRow("no answer") << step(R"(, "question": "q")") << "or neither";
        QTest::newRow("view") << step(R"(, "show": {"views": ["plain"]})") << "one of errors, plane";
        QTest::newRow("range") << step(R"(, "show": {"colourRange": [1, 0]})") << "lower end first";
        QTest::newRow("setting") << step(R"(, "change": {"settings": {"omgea": 1}})") << "At steps[1].change";
        QTest::newRow("example") << QByteArray(R"({"title": "A", "text": "a", "example": "x"})")
                                 << "no example named";
        QTest::newRow("cut short") << QByteArray("{") << "Line 1";
    }

    void aFaultyLessonIsRefusedWithItsPlace() {
        QFETCH(QByteArray, steps);
        QFETCH(QString, complaint);
        const QString said = complaintOf([&] { lessonWith(steps); });
        QVERIFY2(said.contains(complaint), qPrintable(said));
    }

    void otherFilesAreNotLessons() {
        QVERIFY(complaintOf([] { readLessonFile(":/examples/fin.aitken", {}); }).contains("not a lesson"));
        QVERIFY(complaintOf([] { readLessonFile(":/none.lesson", {}); }).contains("cannot be opened"));
        QVERIFY(complaintOf([] { readLesson(R"({"version": 4, "steps": []})", {}); }).contains("newer"));
    }
};

QTEST_GUILESS_MAIN(ClassroomTest)
#include "classroom_test.moc"
