// The .aitken format, and the examples that are kept in it. The fixtures stand for files that users have
// saved: a new format version gets new ones, and these must go on opening.

#include "core/io/document/document_format.h"
#include "core/io/document/examples.h"
#include "core/io/document/lesson.h"
#include "core/io/document/study_json.h"
#include "core/problem/plate/plate_formulas.h"
#include "core/problem/typed_iteration.h"
#include "core/problem/typed_sequence.h"
#include "tests/io/reading_checks.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>

#include <numbers>

using namespace aitken;
using namespace aitken::test;

namespace {

QByteArray fixture(const char* name) {
    return contentOf(QString(TESTS_DIR "/io/fixtures/%1.aitken").arg(name)).replace("\r\n", "\n");
}

QByteArray documentWith(const QByteArray& members) {
    return R"({"version": 1, )" + members + '}';
}

/// Objects may have gained keys.
bool holdsAllOf(const QJsonValue& saved, const QJsonValue& old) {
    if (old.isArray())
        return std::ranges::equal(saved.toArray().toVariantList(), old.toArray().toVariantList(), holdsAllOf,
                                  QJsonValue::fromVariant, QJsonValue::fromVariant);
    if (!old.isObject())
        return saved == old;
    return std::ranges::all_of(old.toObject().keys(),
                               [&](const QString& key) { return holdsAllOf(saved[key], old[key]); });
}

} // namespace

class DocumentsTest : public QObject {
    Q_OBJECT

private slots:
    static void opensASystemOfVersion1() {
        const Study study = fromDocument(fixture("version-1-system"));
        QCOMPARE(study.title, "Übung \"3\"");
        QCOMPARE(study.notes, "First line\nA backslash \\ and a tab\t.");
        QCOMPARE(spelt(rowsOf(study.problem)), spelt({{1.0 / 3, noValue, 0}, {1e-300, 5e22, 7}}));
        QVERIFY(std::signbit(study.problem.system()->b[0]));
        QCOMPARE(study.problem.system()->names, (std::vector<std::string>{"x₁", "flow"}));
        QCOMPARE(study.problem.typed, (std::map<Cell, std::string>{{{0, 0}, "1/3"}, {{0, 1}, "oops"}}));
        QCOMPARE(study.problem.start, (Start{.kind = StartKind::List, .values = {8, -10.5}}));
        const Settings settings{.method = MethodKind::Ssor,
                                .omega = 1.25,
                                .ordering = Ordering::RedBlack,
                                .acceleration = Acceleration::Chebyshev,
                                .order = 3,
                                .ratio = RatioKind::Projection,
                                .feedback = Feedback::Restarting,
                                .skip = 2,
                                .chebyshevBounds = Interval{-0.5, 0.75},
                                .precision = Precision::HundredDigits,
                                .stopRule = StopRule::Percent,
                                .tolerance = 1e-8,
                                .maxSweeps = 500,
                                .exactSweeps = 12};
        QCOMPARE(study.settings, settings);
        QCOMPARE(study.pins, (std::vector<PinnedRun>{{"Plain Jacobi", {.method = MethodKind::Jacobi}}}));
    }

    static void opensAPlateOfVersion1() {
        const Study study = fromDocument(fixture("version-1-plate"));
        const Plate& plate = *study.problem.plate();
        using enum NodeKind;
        QCOMPARE(*plate.table,
                 (NodeTable{3, 2, {Unknown, Unknown, Held, Held, Unknown, Outside}, {0, 0, -2, 1.5, 0, 0}}));
        const Plate expected{
            .width = 20,
            .height = 10,
            .columns = 41,
            .stencil = Stencil::NinePoint,
            .conductivity = 67,
            .edges = {Boundary::held("100*sin(pi*y/10)"), Boundary{.kind = BoundaryKind::Flux, .flux = -250},
                      Boundary{.kind = BoundaryKind::Convective, .transfer = 12.5, .ambient = 18},
                      Boundary{.kind = BoundaryKind::Insulated, .temperature = "40"}},
            .table = plate.table,
            .shapes = {{Figure::Stroke, {{1, 1}, {2, 3}}, 0.25, HeldPaint{80}},
                       {Figure::Ellipse, {{4, 4}, {6, 7}}, 0, CutOutPaint{Boundary::held("5")}},
                       {Figure::Rectangle, {{8, 0}, {9, 10}}, 0, MaterialPaint{401}},
                       {Figure::Polygon, {{11, 1}, {14, 1}, {12, 5}}, 0, SourcePaint{-2e4}},
                       {Figure::Stroke, {{12, 2}}, 1, ErasePaint{}}}};
        QCOMPARE(plate, expected);
        QCOMPARE(study.problem.start, (Start{.kind = StartKind::Noise, .value = 50, .seed = 0xFFFFFFFF}));
        QCOMPARE(study.probes, (std::vector<Point>{{5, 2.5}, {15, 7.5}}));
        QCOMPARE(study.profile, std::optional(Segment{{0, 5}, {20, 5}}));
    }

    static void savesAllThatVersion1Held() {
        for (const char* name : {"version-1-system", "version-1-plate", "version-1-chip"}) {
            QJsonObject old = QJsonDocument::fromJson(fixture(name)).object();
            old["version"] = 3;
            QVERIFY2(
                holdsAllOf(QJsonDocument::fromJson(toDocument(fromDocument(fixture(name)))).object(), old),
                name);
        }
    }

    static void formulasOfVersion2KeepTheirMeaning() {
        const Problem problem = fromDocument(fixture("version-2-formulas")).problem;
        QCOMPARE(problem.iteration()->text,
                 "e = 0.5;  # 2 more_e # spare = 3\nx = e floor((x - 2.5) + 0.5)/exp(1) + 2π");
        // At x = 1, where round(−1.5) would be −2.
        const FixedPointMap& map = *problem.iteration()->map;
        QCOMPARE(map.rules[0].formula(map.withConstants({1})), -0.5 / std::numbers::e + 2 * std::numbers::pi);

        const std::vector<std::pair<QByteArray, double>> atTwo{{"1½x", 1},
                                                               {"x^1/4", 0.5},
                                                               {"(x+4)/2x", 6},
                                                               {"x^2/4x", 2},
                                                               {"1/2x", 1},
                                                               {"x/2e1", 0.1},
                                                               {"e^2x", 2 * std::exp(2)},
                                                               {"log3(x)", 2 * std::log(3)},
                                                               {"log2(x)", 1},
                                                               {"log(x+0,5)", std::log(2.5)},
                                                               {"x_e", 2 * std::numbers::e},
                                                               {"sqrt(2x) (3)", 6}};
        for (const auto& [formula, value] : atTwo) {
            const Problem plate =
                fromDocument(R"({"version": 2, "plate": {"width": 2, "height": 2, "columns": 3, "source": )" +
                             ('"' + formula + '"') + "}}")
                    .problem;
            QCOMPARE(formulaOfPosition(plate.plate()->source.text)(Vector{2, 0}), value);
        }
        const Lesson lesson =
            readLesson(R"({"version": 2, "title": "T", "steps": [{"title": "S", "text": "t", )"
                       R"("document": {"sequence": "s(n) = _pi/n\nunused = 1"}}]})",
                       {});
        QCOMPARE(lesson.steps[0].opening.study.problem.sequence()->text, "s(n) = π/n\n# unused = 1");
    }

    static void opensVersion3AsItStands() {
        const Problem problem = fromDocument(fixture("version-3-iteration")).problem;
        QCOMPARE(problem.iteration()->map->rules[0].formula(Vector{2}), 3.0);
    }

    static void opensALessonOfVersion1() {
        const Lesson lesson =
            readLesson(contentOf(TESTS_DIR "/io/fixtures/version-1.lesson"), {"heatmap", "errors"});
        QCOMPARE(lesson.steps.size(), 4U);
        const Plate& plate = *lesson.steps.back().answer->study.problem.plate();
        QCOMPARE(plate.columns, 9);
        QCOMPARE(plate.edge(Side::Top), Boundary::held("100*sin(pi*x/10)"));
    }

    static void opensAndSavesAPlateOfVersion2() {
        const Study study = fromDocument(fixture("version-2-plate"));
        const Plate& plate = *study.problem.plate();
        QVERIFY(plate.quantity == Quantity::Voltage && plate.givenRows == 6 &&
                study.settings.ordering == Ordering::TopDown);
        QVERIFY(plate.source == "2πx²");
        QCOMPARE(plate.exact.text, "xy");
        QCOMPARE(plate.edge(Side::Top).flux.text, "x(2−x)");
        QVERIFY(plate.shapes.at(0).paint == Paint(HeldPaint{"5y"}) &&
                plate.shapes.at(1).paint == Paint(SourcePaint{"x<1"}));
        QJsonObject old = QJsonDocument::fromJson(fixture("version-2-plate")).object();
        old["version"] = 3;
        QVERIFY(holdsAllOf(QJsonDocument::fromJson(toDocument(study)).object(), old));
    }

    static void accepts_data() {
        const QByteArray sparse =
            documentWith(R"("system": {"sparse": [[1, 4], [1, -1, 2, 3]], "b": [5, 7]})");
        addRows<Accepted>({
            {"sparse rows", sparse, {{4, 0, 5}, {-1, 3, 7}}},
            {"saved by Notepad", "\xEF\xBB\xBF" + sparse + "\r\n", {{4, 0, 5}, {-1, 3, 7}}},
            {"fraction", documentWith(R"("system": {"a": [["1/4"]], "b": [2]})"), {{0.25, 2}}},
        });
    }
    static void accepts() { checkAccepted(); }

    static void refuses_data() {
        const QByteArray system = R"("system": {"a": [[4]], "b": [2]}, )";
        addRows<Refused>({
            {"newer", R"({"version": 4, "hologram": true})", 0, "Update Aitken Lab"},
            {"other JSON", R"({"name": "x"})", 0, "not an Aitken Lab document"},
            {"other format", documentWith(R"("format": "other")"), 0, "must be \"aitken-lab\""},
            {"damaged", "{\n\"version\": 1,\n\"title\" \"x\"}", 3, "damaged"},
            {"comment above", "\n// week 3\n{\"version\": 1}", 2, "no comments"},
            {"comment inside", "{\n\"version\": 1, // first\n\"title\": \"x\"}", 2, "no comments"},
            {"Shift JIS", documentWith("\"title\": \"\x95\x5C\x83\x43\""), 1, "Save it as UTF-8"},
            {"padded choice", documentWith(system + R"("settings": {"method": "sor "})"), 0,
             "\"sor\" with space around it"},
            {"nested too deep", documentWith("\"notes\": " + QByteArray(100'000, '[')), 1, "damaged"},
            {"no problem", documentWith(R"("title": "x")"), 0, R"(either "system" or "plate")"},
            {"misspelt key", documentWith(system + R"("settings": {"omgea": 1})"), 0,
             "unknown key \"omgea\""},
            {"unknown method", documentWith(system + R"("settings": {"method": "magic"})"), 0,
             "one of jacobi"},
            {"wrong type", documentWith(system + R"("settings": {"order": 1.5})"), 0,
             "settings.order is 1.5"},
            {"start too long", documentWith(system + R"("start": {"values": [1, 2]})"), 0,
             "one for each unknown"},
            {"ragged", documentWith(R"("system": {"a": [[4, 1], [2]], "b": [5, 7]})"), 0, "system.a[2]"},
            {"no b", documentWith(R"("system": {"a": [[4]]})"), 0, "lacks \"b\""},
            {"column outside", documentWith(R"("system": {"sparse": [[2, 4]], "b": [5]})"), 0,
             "system.sparse[1][1]"},
            {"plate too fine", documentWith(R"("plate": {"columns": 5000})"), 0, "from 2 to 2049"},
            {"ragged nodes", documentWith(R"("plate": {"nodes": ["1 ? 2", "1 ?"]})"), 0, "plate.nodes[1]"},
            {"no conductivity", documentWith(R"("plate": {"conductivity": 0})"), 0, "above zero"},
        });
    }
    static void refuses() { checkRefused(); }

    static void refusesADocumentCutAnywhere() {
        const QByteArray whole = fixture("version-1-plate").trimmed();
        QVERIFY(!whole.isEmpty());
        for (qsizetype length = 1; length < whole.size(); ++length)
            QVERIFY2(refusalOf([&] { readBytes(whole.left(length)); }).contains("cut short"),
                     whole.left(length));
    }

    static void settingsOverrideOnlyWhatTheyName() {
        const Settings base{.omega = 1.5, .order = 2, .exactSweeps = 9};
        const QJsonObject changes{{"order", 4}, {"exactSweeps", QJsonValue()}};
        QCOMPARE(settingsFromJson(changes, base), (Settings{.omega = 1.5, .order = 4}));
    }

    static void everyExampleOpensAndIsDescribed() {
        QCOMPARE(examples().front().name, "first-look");
        for (const Example& example : examples())
            QVERIFY2(!example.study.title.empty() && !example.study.notes.empty(), qPrintable(example.name));
        QCOMPARE(spelt(rowsOf(loadExample("paper-2x2").problem)), spelt({{2, 1, 7}, {1, -1, 2}}));
        QVERIFY(refusalOf([] { loadExample("nothing"); }).contains("paper-plate"));
    }
};

QTEST_GUILESS_MAIN(DocumentsTest)
#include "documents_test.moc"
