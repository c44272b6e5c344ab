#pragma once

#include "core/base/input_error.h"
#include "core/io/reading/reader.h"

#include <QFile>
#include <QTemporaryDir>
#include <QTest>

namespace aitken::test {

/// The rows of [A | b].
using Rows = std::vector<Vector>;

// Not symmetric, so that a transposition shows.
inline const Rows plain{{4, -1, 5}, {2, 3, 7}};
inline const Rows halves{{4, -0.5, 5}, {2, 3, 1500}};

inline QByteArray nested(int depth, const char* open, const char* inside, const char* close) {
    return QByteArray(open).repeated(depth) + inside + QByteArray(close).repeated(depth);
}

inline Vector startIn(const QByteArray& text) {
    const Problem problem = readBytes(text).study.problem;
    return startVector(problem.start, problem.system()->size());
}

inline Rows rowsOf(const Problem& problem) {
    Rows rows;
    const LinearSystem* system = problem.system();
    for (int i = 0; system && i < system->size(); ++i) {
        Vector& row = rows.emplace_back();
        for (int j = 0; j < system->size(); ++j)
            row.push_back(system->a.at(i, j));
        row.push_back(system->b[i]);
    }
    return rows;
}

/// With every digit, so that QCOMPARE is exact and shows the difference.
inline QString spelt(const Rows& rows) {
    QString text;
    for (const Vector& row : rows) {
        for (const double value : row)
            text += QString::number(value + 0.0, 'g', 17) + u' ';
        text += "; ";
    }
    return text;
}

/// The message of the InputError that the action throws; empty if it throws none.
template <class Action>
QString refusalOf(const Action& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

/// A text, the system that it must give, and words of the warning that it must cause, if any.
struct Accepted {
    const char* name;
    QByteArray text;
    Rows rows;
    const char* warning = nullptr;
};

/// A text, the line that its refusal must name (0 for none), and words of the cause.
struct Refused {
    const char* name;
    QByteArray text;
    int line;
    const char* cause;
};

template <class Case>
void addRows(std::initializer_list<Case> cases) {
    QTest::addColumn<Case>("sample");
    for (const Case& sample : cases)
        QTest::newRow(sample.name) << sample;
}

inline void checkAccepted() {
    QFETCH(Accepted, sample);
    Reading reading;
    QCOMPARE(refusalOf([&] { reading = readBytes(sample.text); }), QString());
    QCOMPARE(spelt(rowsOf(reading.study.problem)), spelt(sample.rows));
    const QString warnings = reading.warnings.join(u'\n');
    QVERIFY2(sample.warning ? warnings.contains(sample.warning) : warnings.isEmpty(), qPrintable(warnings));
}

inline void checkRefused() {
    QFETCH(Refused, sample);
    const QString message = refusalOf([&] { readBytes(sample.text); });
    QVERIFY2(message.contains(sample.cause), qPrintable(message));
    const QString place = sample.line > 0 ? QString("Line %1: ").arg(sample.line) : "Line ";
    QVERIFY2(message.startsWith(place) == (sample.line > 0), qPrintable(message));
}

inline QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// Returns the path of the new file.
inline QString fileIn(const QTemporaryDir& folder, const char* name, const QByteArray& content) {
    QFile file(folder.filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        qFatal("Cannot write %s", name);
    return file.fileName();
}

} // namespace aitken::test
