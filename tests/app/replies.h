#pragma once

#include "app/commands.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

// The subcommands, run as if from a shell.

namespace aitken::test {

struct Reply {
    ExitStatus status = ExitStatus::BadInput;
    QString out;
    QString errors;

    QJsonValue operator[](const char* key) const {
        return QJsonDocument::fromJson(out.toUtf8()).object().value(key);
    }
};

inline Reply run(const QString& line) {
    Reply reply;
    QTextStream out(&reply.out);
    QTextStream errors(&reply.errors);
    try {
        reply.status = runCommand(Arguments(line.split(u' ')), {out, errors});
    } catch (const InputError& error) {
        errors << QString::fromUtf8(error.what());
    }
    return reply;
}

inline Vector numbersOf(const QJsonValue& list) {
    Vector values;
    for (const auto& value : list.toArray())
        values.push_back(value.toDouble(noValue));
    return values;
}

inline void write(const char* name, const QByteArray& content) {
    QFile file(name);
    QVERIFY(file.open(QIODevice::WriteOnly) && file.write(content) == content.size());
}

inline QByteArray contentOf(const char* name) {
    QFile file(name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

inline Reply solved(const QByteArray& text, const QString& options = {}) {
    write("problem.txt", text);
    return run(("solve problem.txt --json " + options).trimmed());
}

/// Of a CSV file. An empty cell is −1.
inline Vector columnOf(const char* file, const QByteArray& heading) {
    const QByteArrayList lines = contentOf(file).trimmed().split('\n');
    const qsizetype column = lines[0].trimmed().split(',').indexOf(heading);
    Vector values;
    for (const QByteArray& line : lines.mid(1)) {
        const QByteArray cell = line.trimmed().split(',').value(column);
        values.push_back(cell.isEmpty() ? -1 : cell.toDouble());
    }
    return values;
}

} // namespace aitken::test
