// Ordinary actions in the window that must neither lose work nor crash.

#include "core/io/document/document_format.h"
#include "core/io/writing/file_writer.h"
#include "tests/ui/test_window.h"
#include "ui/kinds/plate/plate_canvas.h"

#include <QLineEdit>
#include <QMimeData>
#include <QTextEdit>

using namespace aitken;

namespace {

auto pressing(const QString& label) {
    return [label](QDialog& dialog) {
        for (QAbstractButton* button : dynamic_cast<QMessageBox&>(dialog).buttons())
            if (button->text() == label)
                button->click();
    };
}

QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

Study titled(const char* title) {
    return {.title = title, .problem = loadExample("paper-2x2").problem};
}

Study plateWithADisc() {
    Plate plate{.shapes = {{Figure::Ellipse, {{2, 4}, {6, 8}}, 0, HeldPaint{"70"}}}};
    plate.edge(Side::Left) = Boundary::held("0");
    return {.problem = Problem::of(plate)};
}

} // namespace

class SafekeepingTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    static void init() { TestWindow::prepare(); }

    static void everyTextBoxSurvivesAnEmptyClipboard() {
        TestWindow window(loadExample("kepler"));
        window.pick({"Class", "Check my work"});
        const Study before = window.study();
        QStringList tried;
        for (QWidget* box : window.findChildren<QWidget*>()) {
            if (!qobject_cast<QPlainTextEdit*>(box) && !qobject_cast<QTextEdit*>(box) &&
                !qobject_cast<QLineEdit*>(box))
                continue;
            QApplication::clipboard()->setMimeData(new QMimeData);
            QVERIFY(QMetaObject::invokeMethod(box, "paste"));
            tried += box->objectName();
        }
        QVERIFY(tried.contains("Notes") && tried.contains("Your iterates") && tried.contains("formula text"));
        QCOMPARE(window.study().notes, before.notes);

        QApplication::clipboard()->setText("Week 3. ");
        window.part<QPlainTextEdit>("Notes").paste();
        QCOMPARE(window.study().notes, "Week 3. " + before.notes);
    }

    void anExportSparesTheOpenFile() {
        const QString path = folder_.filePath("homework.csv");
        writeFile(path, "4,1,5\n1,3,4\n");
        QVERIFY(QFile::link(path, folder_.filePath("link.csv")));
        TestWindow window;
        window.whenAsked({naming(path)});
        window.pick({"File", "Open…"});
        for (const QString& target : {path, folder_.filePath("link.csv")}) {
            window.part<QLabel>("notice").clear();
            // The file dialog asks whether to replace it, from within its own answer.
            window.whenAsked({[&](QDialog& dialog) {
                window.whenAsked({answering(QMessageBox::Yes)});
                naming(target)(dialog);
            }});
            window.pick({"File", "Export", "Errors", "Save the data"});
            QTRY_VERIFY(window.words("notice").contains("both the open file and an export"));
            QCOMPARE(contentOf(path), "4,1,5\n1,3,4\n");
        }
    }

    void aFileThatHasChangedIsNotOverwrittenUnasked() {
        const QString path = folder_.filePath("shared.aitken");
        const auto titleIn = [](const QString& file) { return fromDocument(contentOf(file)).title; };
        const auto othersSave = [&](const char* title) { writeFile(path, toDocument(titled(title))); };
        othersSave("first");
        TestWindow window;
        window.whenAsked({naming(path)});
        window.pick({"File", "Open…"});
        window.document().edit("title", titled("mine"));
        window.pick({"File", "Save"});
        QCOMPARE(titleIn(path), "mine");

        othersSave("theirs");
        window.whenAsked({answering(QMessageBox::Cancel)});
        window.pick({"File", "Save"});
        window.whenAsked({pressing("Reload")});
        window.pick({"File", "Save"});
        QCOMPARE(titleIn(path), "theirs");
        QCOMPARE(window.study().title, "theirs");
        QVERIFY(!window.document().isModified());
        window.pick({"Edit", "Undo"});
        QCOMPARE(window.study().title, "mine");

        othersSave("again");
        window.whenAsked({pressing("Overwrite")});
        window.pick({"File", "Save"});
        QCOMPARE(titleIn(path), "mine");

        othersSave("last");
        window.whenAsked({pressing("Save a copy…"), &QDialog::accept});
        window.pick({"File", "Save"});
        QCOMPARE(titleIn(path), "last");
        QCOMPARE(titleIn(folder_.filePath("shared copy.aitken")), "mine");
    }

    static void aShapeIsCopiedAndPasted() {
        TestWindow window(plateWithADisc());
        const auto shapes = [&] { return window.study().problem.plate()->shapes; };
        const Shape disc = shapes().front();
        QApplication::clipboard()->setText("2x + y = 7\nx - y = 2");
        auto& canvas = window.part<PlateCanvas>("canvas");
        window.drag(canvas, {canvas.mapLayout().pixelOf({4, 6})});
        window.press(Qt::Key_C, Qt::ControlModifier);
        window.press(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(shapes() ==
                (std::vector<Shape>{disc, {Figure::Ellipse, {{2.5, 3.5}, {6.5, 7.5}}, 0, disc.paint}}));
        window.press(Qt::Key_X, Qt::ControlModifier);
        QVERIFY(shapes() == std::vector{disc});

        window.document().reset(titled("a system"));
        window.setFocus();
        window.press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(window.study().title, "a system");
        QVERIFY(window.words("notice").contains("only on a plate"));
    }
};

QTEST_MAIN(SafekeepingTest)
#include "safekeeping_test.moc"
