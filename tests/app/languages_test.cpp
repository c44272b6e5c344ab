// All that is shown goes through translation and has room to grow, and nothing that programs read does.

#include "core/io/document/document_format.h"
#include "core/io/report/language.h"
#include "core/problem/formula/formula.h"
#include "tests/app/replies.h"
#include "tests/core/run_checks.h"
#include "tests/ui/test_window.h"
#include "ui/lessons/lesson_panel.h"
#include "ui/lessons/lesson_player.h"
#include "ui/window/language_menu.h"

#include <QLineEdit>
#include <QListWidget>
#include <QPaintEngine>
#include <QPainter>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>
#include <QTableView>
#include <QTemporaryDir>
#include <QTranslator>

using namespace aitken;
using namespace aitken::test;

namespace {

/// Makes each text a third longer, and puts accents on its vowels. A word with a bare one was not marked.
class PseudoLanguage final : public QTranslator {
public:
    PseudoLanguage() {
        useLanguage("en");
        QCoreApplication::installTranslator(this);
    }
    bool isEmpty() const override { return false; }
    QString translate(const char*, const char* source, const char*, int) const override {
        QString text = source;
        if (text.size() < 3) // a sign
            return {};
        for (const auto& [plain, accented] :
             {std::pair{u'a', u'á'}, {u'e', u'é'}, {u'i', u'í'}, {u'o', u'ó'}, {u'u', u'ú'}})
            text.replace(plain, accented);
        return text + QStringLiteral("éí ").repeated(text.size()).left(text.size() / 3).trimmed();
    }
};

/// Gathers the text of a picture.
class TextCollector final : public QPaintDevice, public QPaintEngine {
public:
    TextCollector() : QPaintEngine(AllFeatures) {}
    QStringList texts;

private:
    QPaintEngine* paintEngine() const override { return const_cast<TextCollector*>(this); }
    int metric(PaintDeviceMetric which) const override {
        if (which == PdmDevicePixelRatio || which == PdmDevicePixelRatioScaled)
            return which == PdmDevicePixelRatio ? 1 : static_cast<int>(devicePixelRatioFScale());
        return which == PdmWidth || which == PdmHeight ? 900 : 96;
    }
    bool begin(QPaintDevice*) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState&) override {}
    void drawPixmap(const QRectF&, const QPixmap&, const QRectF&) override {}
    void drawPath(const QPainterPath&) override {}
    void drawPolygon(const QPointF*, int, PolygonDrawMode) override {}
    void drawTextItem(const QPointF&, const QTextItem& item) override { texts += item.text(); }
};

QStringList textsOf(const QWidget& widget) {
    QStringList texts{widget.toolTip(), widget.accessibleName(), widget.accessibleDescription()};
    if (const auto* box = qobject_cast<const QComboBox*>(&widget))
        for (int index = 0; index < box->count(); ++index)
            texts += box->itemText(index);
    if (const auto* tabs = qobject_cast<const QTabBar*>(&widget))
        for (int index = 0; index < tabs->count(); ++index)
            texts += tabs->tabText(index);
    if (const auto* table = qobject_cast<const QTableView*>(&widget); table && table->model())
        for (int column = 0; column < table->model()->columnCount(); ++column)
            texts += table->model()->headerData(column, Qt::Horizontal).toString();
    if (widget.inherits("QLabel") || widget.inherits("QAbstractButton"))
        texts += widget.property("text").toString();
    for (const QAction* action : widget.actions())
        texts += action->text();
    return texts << widget.property("placeholderText").toString();
}

QStringList textsOf(const View& view, const Scene& scene) {
    TextCollector collector;
    if (QPainter painter(&collector); view.hasPicture())
        view.paintPicture(painter, {0, 0, 900, 600}, scene, Theme::forPrint());
    return collector.texts + view.table(scene).header;
}

/// The words that no translation has touched, apart from formulas, keys, names and the user's own.
QStringList unmarkedIn(const QStringList& texts, const Study& study) {
    static const QRegularExpression word(R"((?<![\p{L}<&/])\p{L}{3,}(?![\p{L}=]))");
    static const QRegularExpression bare("^[A-Za-z]*[aeiou][A-Za-z]*$");
    const QString own =
        QString::fromUtf8(toDocument(
            {.problem = study.problem.plate() ? Problem::ofIteration("sin exp") : study.problem})) +
        " omega Aitken Lab English Español";
    QStringList found;
    for (const QString& text : texts)
        for (const QRegularExpressionMatch& match : word.globalMatch(text))
            if (match.captured().contains(bare) && !own.contains(match.captured()))
                found += match.captured() + " in: " + text.left(60);
    return found;
}

/// Labels, buttons and lists on show that have less room than their text takes.
QStringList clippedIn(const QWidget& window) {
    QStringList found;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        const auto* box = qobject_cast<const QComboBox*>(widget);
        const bool isOneLine = widget->inherits("QAbstractButton") ||
                               (widget->inherits("QLabel") && !widget->property("wordWrap").toBool());
        const QString text = box ? box->currentText() : widget->property("text").toString();
        if (!widget->isVisible() || text.isEmpty() || (!box && !isOneLine))
            continue;
        const int needed = box ? box->fontMetrics().horizontalAdvance(text) + box->height()
                               : widget->minimumSizeHint().width();
        const QRegion seen = widget->visibleRegion();
        if (widget->width() < needed || (!seen.isEmpty() && seen.boundingRect().width() < needed))
            found += text;
    }
    return found;
}

} // namespace

class LanguagesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void initTestCase() { QDir::setCurrent(folder_.path()); }
    void init() {
        TestWindow::prepare();
        QLocale::setDefault(QLocale::c());
        useLanguage("es");
    }

    // First, since the lessons are read once.
    static void everyLessonIsInSpanishAndFits() {
        for (int index = 0; index < sizeOf(builtInLessons()); ++index) {
            TestWindow window;
            window.press(Qt::Key_L, Qt::ControlModifier);
            auto& panel = *window.findChild<LessonPanel*>();
            panel.findChild<QListWidget*>()->setCurrentRow(index);
            window.press(Qt::Key_Return);
            for (const LessonStep& step : builtInLessons()[index].steps) {
                window.press(Qt::Key_PageDown);
                QVERIFY2(step.question.contains(u'¿') && window.part("answer").isVisible() &&
                             !window.words("answer").contains(" the "),
                         qPrintable(step.title));
                QVERIFY2(panel.findChild<QScrollArea*>()->verticalScrollBar()->maximum() == 0,
                         qPrintable(step.title));
                window.press(Qt::Key_PageDown);
            }
        }
    }

    static void theCommandLineSpeaksEnglishUnlessAsked() {
        const QString line = "solve --example paper-plate --race --json --export-all ";
        const Reply english = run(line + "en --language en --size 300,200");
        const Reply spanish = run(line + "es --language es --size 300,200");
        VERIFY_SAYS(english["summary"].toString(), "Solved in");
        QVERIFY(!spanish["summary"].toString().contains("Solved") &&
                !spanish["summary"].toString().isEmpty());
        QCOMPARE(QJsonDocument::fromJson(spanish.out.toUtf8()).object().keys(),
                 QJsonDocument::fromJson(english.out.toUtf8()).object().keys());
        QCOMPARE(spanish["status"], english["status"]);
        const QStringList files = QDir("en").entryList({"*.csv"});
        QVERIFY(files.size() > 10 && contentOf("es/errors.svg") != contentOf("en/errors.svg"));
        for (const QString& file : files) {
            const auto linesIn = [&](const QString& language) {
                return contentOf(qPrintable(language + u'/' + file)).split('\n');
            };
            QCOMPARE(linesIn("es").front(), linesIn("en").front());
            QVERIFY2(file == "compare.csv" || linesIn("es") == linesIn("en"),
                     qPrintable(file)); // which has times
        }
        run("convert --example pagerank es.aitken --race --language es");
        run("convert --example pagerank en.aitken --race --language en");
        QCOMPARE(contentOf("es.aitken"), contentOf("en.aitken"));
        VERIFY_SAYS(run("examples --language xx").errors, "en, es");
    }

    static void aLessonsPageIsInTheLanguageAskedFor() {
        write("own.lesson",
              R"({"version": 1, "title": "Own", "summary": "One step.", "steps": [{"title": "First",
            "text": "Look.", "document": {"system": {"a": [[2]], "b": [1]}}, "show": {"views": ["matrix"]}}]})");
        for (const QString language : {"en", "es"}) {
            QCOMPARE(run("solve own.lesson --page own.html --language " + language).errors, "");
            VERIFY_SAYS(QString(contentOf("own.html")), "<html lang=\"" + language);
        }
    }

    static void aDecimalCommaWorksInEveryField() {
        useLanguage("en"); // by whose words the fields are found
        QLocale::setDefault(QLocale("es_ES"));
        TestWindow window(loadExample("paper-2x2"));
        window.enter("ω", "1,125");
        window.enter("Tolerance", "2,5e-7");
        QCOMPARE(window.study().settings.omega, 1.125);
        QCOMPARE(window.study().settings.tolerance, 2.5e-7);
        auto& sheet = window.part<QTableView>("sheet");
        sheet.model()->setData(sheet.model()->index(0, 0), "2,500");
        QCOMPARE(window.study().problem.system()->a.at(0, 0), 2.5);

        window.document().reset(loadExample("logistic"));
        window.part<QPlainTextEdit>("formula text").setPlainText("r = 2,5\nx = r x (1,0 - x)");
        window.enter("Start of the iteration", "0,125");
        VERIFY_NEAR(window.scene().run->history.trace(1, 0, 0).value, 2.5 * 0.125 * 0.875, 1e-15);

        window.document().reset(loadExample("paper-plate"));
        window.enter("Source", "0,5x");
        QVERIFY2(window.scene().run != nullptr, window.scene().fault.c_str());
        QCOMPARE(Formula("max(1,5) + sen(0,0) + 1,25", {})(), 6.25);
        for (const char* doubtful : {"1,000", "max(0,5, 1)"})
            QVERIFY_THROWS_EXCEPTION(InputError, Formula(doubtful, {}));
    }

    static void theMenuRemembersTheLanguage() {
        useLanguage("en");
        TestWindow window;
        window.pick({"View", "Language", "Español"});
        QCOMPARE(preferredLanguage(), "es");
        window.pick({"View", "Language", "As the system"});
        QCOMPARE(preferredLanguage(), systemLanguage());
    }

    static void nothingIsUnmarkedOrClipped_data() {
        QTest::addColumn<QString>("example");
        for (const char* name : {"first-look", "paper-divergent-4x4", "burden-faires-poisson", "chip",
                                 "kepler", "basel", "pagerank-eigenvector"})
            QTest::newRow(name) << name;
    }

    static void nothingIsUnmarkedOrClipped() {
        QFETCH(QString, example);
        {
            TestWindow spanish(loadExample(example));
            QCOMPARE(spanish.size(), QSize(1366, 740));
            QCOMPARE(clippedIn(spanish), QStringList());
        }
        const PseudoLanguage language;
        TestWindow window(loadExample(example));
        QStringList texts{window.verdict()};
        QStringList clipped;
        for (const View* view : views()) {
            if (!view->appliesTo(window.study()) ||
                (view->needs.contains(Need::Scan) && example != "paper-divergent-4x4") ||
                (view->needs.contains(Need::Refinement) && example == "chip"))
                continue;
            window.look(view->name);
            texts += textsOf(*view, window.scene());
            clipped += clippedIn(window);
        }
        for (const QWidget* widget : window.findChildren<QWidget*>())
            texts += textsOf(*widget);
        QStringList faults = unmarkedIn(texts, window.study()) + clipped;
        faults.removeDuplicates();
        QVERIFY2(faults.isEmpty(), qUtf8Printable(faults.join(" | ")));
        QCOMPARE(window.size(), QSize(1366, 740));
    }
};

QTEST_MAIN(LanguagesTest)
#include "languages_test.moc"
