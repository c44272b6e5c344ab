// The order of folders that the architecture page states.

#include <QDirIterator>
#include <QRegularExpression>
#include <QTest>

namespace {

const QDir root(TESTS_DIR "/..");

QStringList matchesIn(const QString& path, const char* pattern) {
    QFile file(root.filePath(path));
    const QString text = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    QStringList found;
    for (const auto& match :
         QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text))
        found += match.captured(1);
    return found;
}

QStringList sources() {
    QStringList paths;
    for (const char* top : {"core", "ui", "app"})
        for (QDirIterator files(root.filePath(top), {"*.h", "*.cpp"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();)
            paths += root.relativeFilePath(files.next());
    return paths;
}

QString folderOf(const QString& path) {
    return path.section(u'/', 0, -2);
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT

    QStringList order_ = matchesIn("resources/docs/architecture.md", "^[|] `((?:core|ui|app)[a-z/]*)` [|]");

private slots:
    void thePageListsEveryFolderAndNoOther() {
        QSet<QString> folders;
        for (const QString& path : sources())
            folders.insert(folderOf(path));
        QVERIFY(folders.contains("core/base"));
        QCOMPARE(QSet<QString>(order_.begin(), order_.end()), folders);
    }

    void aFolderIncludesOnlyFromThoseAboveIt() {
        int count = 0;
        for (const QString& path : sources()) {
            for (const QString& included : matchesIn(path, "^#include .((?:core|ui|app|tests)/.+).$")) {
                const qsizetype place = order_.indexOf(folderOf(included));
                QVERIFY2(place >= 0 && place <= order_.indexOf(folderOf(path)),
                         qPrintable(path + " includes " + included));
                ++count;
            }
        }
        QVERIFY(count > 500);
    }

    /// Two types of one name in the namespace would share their inline functions, with no word from the
    /// linker.
    static void noTwoHeadersDefineOneName() {
        QStringList names;
        for (const QString& path : sources().filter(QRegularExpression("[.]h$")))
            names += matchesIn(path, R"(^(?:struct|class|enum class) (\w+)(?: final)? [:{])");
        QVERIFY(names.contains("Plate"));
        for (const QString& name : names)
            QVERIFY2(names.count(name) == 1, qPrintable(name));
    }

    void theMathematicsNeedsNoQt() {
        for (const QString& path : sources())
            if (order_.indexOf(folderOf(path)) < order_.indexOf("core/io/report"))
                QVERIFY2(matchesIn(path, "^#include <(Q)").isEmpty(), qPrintable(path));
    }
};

QTEST_APPLESS_MAIN(LayoutTest)
#include "layout_test.moc"
