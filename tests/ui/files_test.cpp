// Saving, opening, recovering and exporting, through the window's menus and dialogs.

#include "core/io/writing/file_identity.h"
#include "core/io/writing/file_writer.h"
#include "tests/ui/test_window.h"
#include "ui/export/export_task.h"
#include "ui/window/manual.h"

#include <QAbstractItemView>
#include <QDir>
#include <QDropEvent>
#include <QFileDialog>
#include <QFileOpenEvent>
#include <QImageReader>
#include <QLineEdit>
#include <QMimeData>
#include <QSpinBox>
#include <QTableView>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QThread>
#include <QXmlStreamReader>

using namespace aitken;

namespace {

QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void drop(TestWindow& window, const QString& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent arrival({}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent release({}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &arrival);
    QApplication::sendEvent(&window, &release);
    window.settle();
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString written(const QString& name, const QByteArray& content) {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::WriteOnly) && file.write(content) >= 0 ? file.fileName() : QString();
    }

private slots:
    void init() { TestWindow::prepare(); }

    void whatIsSavedComesBackFromTheRecentFiles() {
        const QString path = folder_.filePath("lecture.aitken");
        {
            TestWindow window;
            window.enter("ω", "1.0123456789012345");
            QVERIFY(window.isWindowModified());
            window.whenAsked({naming(folder_.filePath("lecture"))});
            window.pick({"File", "Save"});
            QVERIFY(!window.isWindowModified() && window.windowTitle().startsWith("lecture.aitken"));
        }
        TestWindow window(loadExample("paper-2x2"));
        window.pick({"File", "Open recent", path});
        QCOMPARE_EQ(window.study().settings.omega, 1.0123456789012345);
        QVERIFY(*window.study().problem.plate() == *loadExample("paper-plate").problem.plate());
    }

    void unsavedWorkIsNotDiscardedUnasked() {
        TestWindow window;
        window.enter("Nodes", "11");
        window.whenAsked({answering(QMessageBox::Cancel)});
        QVERIFY(!window.close());
        window.whenAsked({answering(QMessageBox::Cancel)});
        window.pick({"File", "New", "System"});
        QCOMPARE(window.study().problem.plate()->columns, 11);
        window.whenAsked({answering(QMessageBox::Discard)});
        window.pick({"File", "New", "System"});
        QVERIFY(window.study().problem.system());
    }

    void aFailedSaveIsReportedAndTheWorkStaysUnsaved() {
        TestWindow window;
        window.document().markSaved({folder_.filePath("gone/lecture.aitken"), true,
                                     fingerprintOf(folder_.filePath("gone/lecture.aitken"))});
        window.enter("Nodes", "11");
        window.pick({"File", "Save"});
        QVERIFY(window.words("notice").contains("lecture.aitken") && window.isWindowModified());
    }

    void aRefusedPasteKeepsTheDocumentAndOffersItsReadings() {
        for (const bool isInSheet : {false, true}) {
            TestWindow window;
            window.document().reset(loadExample("paper-2x2"));
            window.settle();
            if (isInSheet)
                window.part("sheet").setFocus();
            const Problem before = window.study().problem;
            window.paste("n = 50;\nA = 2*eye(n) - diag(ones(n-1,1),1);\nb = ones(n,1);");
            QVERIFY(window.words("notice").startsWith("Line 2: ") && window.study().problem == before);
            window.paste("x = cos(x)\nxo = 2");
            QVERIFY(window.words("notice").contains("xo = 2") && window.study().problem == before);
            window.click("That line is the start");
            QCOMPARE(window.study().problem.start.values, Vector{2});
        }
    }

    void aDroppedFileOpensAndABadOneLeavesTheWorkAlone() {
        TestWindow window;
        drop(window, written("homework.csv", "4;1;6\r\n1;2,5;6\r\n"));
        QCOMPARE(window.study().problem.system()->b, Vector({6, 6}));
        drop(window, written("future.aitken", R"({"format": "aitken-lab", "version": 99})"));
        QVERIFY(window.words("notice").contains("newer"));
        QCOMPARE(window.study().problem.system()->b, Vector({6, 6}));
    }

    static void aPasteKeepsTheSettingsAndShowsWhatWasAssumed() {
        TestWindow window;
        const Settings settings = window.study().settings;
        const auto shown = [&](const char* name) { return window.part<QPlainTextEdit>(name).toPlainText(); };
        window.paste("4,-1/2,5\n2,3,7\n8,10,");
        QVERIFY(window.study().settings == settings && window.part("reading").isVisible());
        QCOMPARE(shown("What was understood"), "4x₁ − (1/2)x₂ = 5\n2x₁ + 3x₂ = 7\nThe start is (8, 10).");
        QVERIFY(shown("What was assumed").contains("Line 3"));
        window.click("Transpose A");
        QVERIFY(shown("What was understood").startsWith("4x₁ + 2x₂ = 5\n−(1/2)x₁ + 3x₂ = 7"));
        window.click("That row is an equation");
        QCOMPARE(window.study().problem.system()->a.at(0, 2), 8);
        window.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(window.study().problem.system()->size() == 2 && !window.part("reading").isVisible());
    }

    static void aSizeRowPastedIntoTheSheetIsNoEquation() {
        TestWindow window(loadExample("paper-3x3"));
        window.findChild<QTableView*>("sheet")->setFocus();
        window.paste("2\t\t\n5\t1\t7\n2\t8\t18");
        QCOMPARE(window.study().problem.system()->b, Vector({7, 18}));
        QVERIFY(window.part("reading").isVisible());
    }

    static void aWorkbookOffersItsOtherSheets() {
        TestWindow window;
        drop(window, TESTS_DIR "/io/fixtures/workbook.ods");
        QCOMPARE(window.study().problem.system()->b, Vector({6.25, 9}));
        QTest::keyClick(&window.part("Sheet"), Qt::Key_Down);
        window.settle();
        QCOMPARE(window.words("reading summary"), "This was read as a plate of 4 × 3 nodes, 3 × 2 cm.");
        QTest::keyClick(&window.part("Sheet"), Qt::Key_Down);
        QVERIFY(window.part<QPlainTextEdit>("What was assumed").toPlainText().contains("It is a date"));
        QVERIFY(window.study().problem.plate());
    }

    void theCopyThatACrashLeavesIsOffered() {
        const QDir unsaved(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                           "/unsaved");
        {
            TestWindow window;
            window.enter("Nodes", "13");
            const auto copies = [&] { return QDir(unsaved.path()).entryList({"*.aitken"}); };
            QTRY_COMPARE(copies().size(), 1);
            QVERIFY(QFile::copy(unsaved.filePath(copies().front()), unsaved.filePath("crash.aitken")));
        }
        TestWindow window;
        window.click("Recover it");
        QVERIFY(window.study().problem.plate()->columns == 13 && window.isWindowModified());
    }

    void theLayoutIsRemembered() {
        {
            TestWindow window;
            window.look("spectrum");
            QVERIFY(window.close());
        }
        QVERIFY(TestWindow().part("spectrum").isVisible());
    }

    void aPictureIsSavedAtTheChosenSizeOnWhite() {
        TestWindow window;
        window.press(Qt::Key_D, Qt::ControlModifier);
        const QString path = folder_.filePath("errors.png");
        window.whenAsked({naming(path), [](QDialog& dialog) {
                              dialog.findChild<QSpinBox*>("Width in pixels")->setValue(900);
                              dialog.findChild<QSpinBox*>("Height in pixels")->setValue(500);
                              dialog.accept();
                          }});
        window.pick({"File", "Export", "Errors", "Save the picture"});
        QTRY_COMPARE(QImage(path).size(), QSize(900, 500));
        QCOMPARE(QImage(path).pixelColor(1, 498), QColor(Qt::white));
        window.pick({"View", "Dark"});
    }

    void picturesAndDataAreCopied() {
        TestWindow window(loadExample("paper-2x2"));
        window.pick({"File", "Export", "Ratios", "Copy the picture"});
        QTRY_VERIFY(!QApplication::clipboard()->image().isNull());
        window.pick({"File", "Export", "Differences", "Copy the data"});
        QTRY_VERIFY(QApplication::clipboard()->text().contains("\t-2121.5\t")); // the paper's Table 1
    }

    static void theSurfaceCanBeExportedWhileItIsShown() {
        TestWindow window;
        QApplication::clipboard()->clear();
        window.look("surface");
        window.pick({"File", "Export", "Surface", "Copy the picture"});
        QTRY_VERIFY(!QApplication::clipboard()->image().isNull());
    }

    void everythingIsExportedAndAUsersTextStaysText() {
        Study study = loadExample("paper-plate");
        study.pins = {{"=1+1 <b>&", {MethodKind::Jacobi}}};
        TestWindow window(study);
        const QDir out(folder_.filePath("all"));
        QVERIFY(out.mkpath("."));
        window.whenAsked({naming(out.path())});
        window.pick({"File", "Export", "Export all"});
        QTRY_VERIFY_WITH_TIMEOUT(window.words("notice").contains("files were written"), 120'000);
        QVERIFY(contentOf(out.filePath("handout.pdf")).startsWith("%PDF"));
        QVERIFY(contentOf(out.filePath("compare.csv")).contains("'=1+1"));

        QStringList texts;
        QXmlStreamReader svg(contentOf(out.filePath("errors.svg")));
        while (!svg.atEnd())
            if (svg.readNext() == QXmlStreamReader::Characters)
                texts += svg.text().toString();
        QVERIFY(!svg.hasError() && texts.contains("=1+1 <b>&"));
    }

    void anAnimationHasTheChosenFrames() {
        TestWindow window;
        const QString path = folder_.filePath("omega.gif");
        window.whenAsked({naming(path), [](QDialog& dialog) {
                              QTest::keyClick(dialog.findChild<QComboBox*>("What moves"), Qt::Key_Down);
                              dialog.findChild<QSpinBox*>("Most frames")->setValue(31);
                              dialog.findChild<QSpinBox*>("Width in pixels")->setValue(300);
                              dialog.accept();
                          }});
        window.pick({"File", "Export", "Spectrum", "Save an animation"});
        QTRY_VERIFY_WITH_TIMEOUT(window.words("notice").contains("was written"), 120'000);
        QCOMPARE(QImageReader(path).imageCount(), 31); // more than the run has sweeps
        QCOMPARE(QImageReader(path).size(), QSize(300, 660));
    }

    void aWebPageHasWhatIsOnShow() {
        TestWindow window(loadExample("paper-2x2"));
        const auto page = [&](const QString& name) {
            window.whenAsked({naming(folder_.filePath(name))});
            window.pick({"File", "Export", "Web page"});
            const bool isWritten =
                QTest::qWaitFor([&] { return window.words("notice").contains(name); }, 120'000);
            return isWritten ? contentOf(folder_.filePath(name)) : QByteArray();
        };
        window.workspace().showOnly({findView("spectrum")});
        const QByteArray shown = page("shown.html");
        QVERIFY(shown.contains("alt=\"The eigenvalues") && !shown.contains("alt=\"The size of the residual"));
        window.pick({"Class", "Lessons"});
        window.click("Start the lesson");
        QVERIFY(page("lesson.html").contains("<h1>One sweep by hand</h1>"));
    }

    void aCancelledExportLeavesTheOldFile() {
        TestWindow window;
        const QString path = written("old.gif", "old");
        QString outcome;
        const auto isExporting = [&] { return window.findChild<QDialog*>("Export in progress") != nullptr; };
        // One job never ends by itself, and the other takes no notice of Cancel.
        const ExportJob endless = [](const ExportContext& context) -> Output {
            for (;;)
                context.onMainThread([] {});
        };
        const ExportJob heedless = [path](const ExportContext& context) {
            while (!context.cancellation.requested())
                QThread::msleep(1);
            return Output{{{path, "new"}}};
        };
        for (const ExportJob& job : {endless, heedless}) {
            outcome.clear();
            startExport(window, "Title", job, "Done.", [&](const QString& text) { outcome += text; });
            QTRY_VERIFY(window.part("Cancel the export").isVisible());
            window.click("Cancel the export");
            QTRY_VERIFY(!isExporting());
            QCOMPARE(outcome, "The export was cancelled, and no file was changed.");
            QCOMPARE(contentOf(path), "old");
        }
        startExport(window, "Title", endless, {}, {}); // which must not keep the window from closing
    }

    void aSetOfExercisesAsksBeforeReplacingAKey() {
        TestWindow window;
        const QString key = written("set-key.pdf", "old");
        window.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        for (const QMessageBox::StandardButton reply : {QMessageBox::Cancel, QMessageBox::Yes}) {
            QCOMPARE(contentOf(key), "old");
            window.whenAsked({&QDialog::accept, naming(folder_.filePath("set.pdf")), answering(reply)});
            window.click("Save a set…");
        }
        QTRY_VERIFY(contentOf(key).startsWith("%PDF"));
        QCOMPARE(contentOf(folder_.filePath("set.pdf")).count("/Type /Page\n"), 30);
    }

    void everyPageOfTheManualIsThereWithWhatItLinksTo() {
        TestWindow window;
        window.press(Qt::Key_F1);
        QVERIFY(window.findChild<QTextBrowser*>()->toPlainText().startsWith("A first class"));
        const QFileInfoList pages = QDir(":/docs").entryInfoList({"*.md"});
        QCOMPARE(pages.size(), window.findChild<QAbstractItemView*>("Contents")->model()->rowCount());
        const QRegularExpression link(R"(\]\(([^)#:]+)[)#])");
        for (const QFileInfo& page : pages)
            for (const auto& match : link.globalMatch(QString::fromUtf8(contentOf(page.filePath()))))
                QVERIFY2(QFile::exists(":/docs/" + match.captured(1)), qPrintable(match.captured(1)));
    }

    void aTableAfterCommandsKeepsItsFirstHeading() {
        TestWindow window;
        window.press(Qt::Key_F1);
        auto* pages = window.findChild<QTextBrowser*>();
        pages->setSource(QUrl("qrc:/docs/paper.md"));
        const auto* table = qobject_cast<QTextTable*>(pages->document()->rootFrame()->childFrames().value(0));
        QVERIFY(table != nullptr);
        const QTextCursor cursor = table->cellAt(0, 0).firstCursorPosition();
        QCOMPARE(cursor.block().text(), QString("Table"));
        QCOMPARE(cursor.charFormat().fontWeight(), QFont::Bold);
    }

    static void opensTheFileThatTheSystemAsksFor() {
        TestWindow window;
        const QTemporaryDir folder;
        const QString path = folder.filePath("año φ.csv");
        writeFile(path, "5,1,7\n2,8,18\n");
        QFileOpenEvent request(path);
        QCoreApplication::sendEvent(qApp, &request);
        QCOMPARE(window.study().problem.system()->b, Vector({7, 18}));
    }

    static void theManualNamesTheKeysOfAMac() {
        QCOMPARE(withMacKeys("Ctrl+N, Ctrl+Shift+N, Shift+F5, Control-C"), "⌘N, ⇧⌘N, ⇧F5, Control-C");
    }
};

QTEST_MAIN(FilesTest)
#include "files_test.moc"
