// The order of folders that the architecture page states.

#include "core/base/required.h"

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

struct Pair {
    aitken::Required<int> first;
    aitken::Required<void (*)()> second;
};

template <class Record, class... Members>
constexpr bool isMadeOf = requires(Members... members) {
    Record{members...};
};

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

    void fewFilesOutsideTheKindsKnowWhichKindTheyHave() {
        const char* knowing = "(ProblemKind::[A-Z]|[.>](?:sequence|eigenproblem|equation|chain)[(][)]|(?:"
                              "problem|source|open)[.]iteration[(][)]"
                              "|[.>](?:as|shared)<[A-Za-z]+>[(][)]|include .core/kinds/[a-z]+/)";
        QStringList outside;
        int inside = 0;
        for (const QString& path : sources()) {
            if (!matchesIn(path, knowing).isEmpty() && path.contains(QRegularExpression("/kinds/.+/")))
                ++inside;
            else if (!matchesIn(path, knowing).isEmpty())
                outside += path;
        }
        QVERIFY(inside > 10);
        QVERIFY2(outside.size() <= 12, qPrintable(outside.join(", ")));
    }

    static void aRecordThatLeavesSomethingOutDoesNotCompile() {
        QVERIFY((isMadeOf<Pair, int, std::nullptr_t>));
        QVERIFY(!(isMadeOf<Pair, int>));
        for (const char* path : {"core/kinds/kind.h", "ui/kinds/kind_view.h"}) {
            const QStringList types = matchesIn(path, "^    (?!Label::tr)([A-Za-z]+)(?:<| [a-z]|::)");
            QVERIFY(types.size() > 5);
            for (const QString& type : types)
                QVERIFY2(type == u"Required" || type == u"return", qPrintable(type));
        }
    }

    void theMathematicsNeedsNoQt() {
        for (const QString& path : sources())
            if (order_.indexOf(folderOf(path)) < order_.indexOf("core/io/report"))
                QVERIFY2(matchesIn(path, "^#include <(Q)").isEmpty(), qPrintable(path));
    }
};

QTEST_APPLESS_MAIN(LayoutTest)
#include "layout_test.moc"
