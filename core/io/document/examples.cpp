#include "core/io/document/examples.h"

#include "core/base/input_error.h"
#include "core/io/document/json_reader.h"
#include "core/io/document/study_json.h"
#include "core/io/report/language.h"

#include <QDir>
#include <QFile>

namespace aitken {
namespace {

QByteArray resource(const QString& fileName) {
    QFile file(":/examples/" + fileName);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QStringList exampleNames() {
    QStringList names;
    for (const QFileInfo& file : QDir(":/examples").entryInfoList({"*.aitken"}, QDir::Files))
        names << file.completeBaseName();
    names.sort();
    names = QString::fromUtf8(resource("paper-order.txt")).simplified().split(u' ') + names;
    names.removeDuplicates();
    return names;
}

Study readExample(const QString& name) {
    try {
        return studyFromJson(translatedContent(parseJsonObject(resource(name + ".aitken"))).toObject());
    } catch (const InputError& error) {
        throw InputError(
            Message::tr("The example %1 cannot be read. %2").arg(name.toStdString(), error.what()));
    }
}

} // namespace

const std::vector<Example>& examples() {
    static const std::vector<Example> all = [] {
        std::vector<Example> list;
        for (const QString& name : exampleNames())
            list.push_back({name, readExample(name)});
        return list;
    }();
    return all;
}

void dropExampleText(Study& study, const Study& opened) {
    for (const Example& example : examples()) {
        const Study& original = example.study;
        if (!original.notes.empty() && (original.notes == study.notes || original.notes == opened.notes)) {
            study.title = original.title == study.title ? std::string() : study.title;
            study.notes = original.notes == study.notes ? std::string() : study.notes;
        }
    }
}

Study loadExample(const QString& name) {
    const QStringList names = exampleNames();
    if (!names.contains(name))
        throw InputError(Message::tr("There is no example named \"%1\". Choose one of %2.")
                             .arg(name.toStdString(), names.join(", ").toStdString()));
    return readExample(name);
}

} // namespace aitken
