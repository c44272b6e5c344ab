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

} // namespace aitken::test
