#include "core/io/document/migration.h"

#include "core/problem/typed_iteration.h"
#include "core/problem/typed_sequence.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace aitken {
namespace {

/// Words that have left the language, and spellings that now mean something else or are refused as ambiguous.
QString respeltFormula(QString formula, bool hidesE) {
    static const QRegularExpression rint(R"((?i)rint\s*(\((?:[^()]++|(?1))*\)))");
    static const std::vector<std::pair<QRegularExpression, QString>> changes{
        {QRegularExpression("(?i)rint"), "round"},
        {QRegularExpression("(?i)_pi"), "π"},
        {QRegularExpression(R"((?i)(?<=[\p{L}\d])_e)"), " _e"},
        {QRegularExpression(R"(\s+(\(\d+\))(?=\s*(?:[;,]|$)))"), R"(\1)"},
        {QRegularExpression(R"(^(\s*\p{L}+)\^(?=\([nkim]\)\s*=))"), R"(\1)"},
        {QRegularExpression(R"((\d)\s*([½¼¾]))"), R"(\1*\2)"},
        {QRegularExpression(R"((?i)log(?!(?:2|10)\b)(\d+)(?=\s*\())"), R"(log(\1))"},
        {QRegularExpression(R"((?i)((?:log|round)\([^()]*\d),(?=\d))"), R"(\1.)"},
        {QRegularExpression(R"((\^|\*\*)\s*(-?1)(?=\s*/))"), R"(\1(\2))"},
        {QRegularExpression(
             R"((e\s*(?:\^|\*\*)\s*-?|(?<![\d.\s])\s*/\s*|\p{L}\d+\s*/\s*|\^[\d.]+\s*/\s*)([\d.,]++(?:[eE][-+]?\d+)?+)(?=[\p{L}(\[{√]))"),
         R"(\1\2 )"},
        {QRegularExpression(R"(([_\p{L}][nki])([-+]1)(?![^=]*=))"), R"(\1 \2)"}};
    for (int depth = 0; depth < Formula::maxDepth && formula.contains(rint); ++depth)
        formula.replace(rint, R"(floor(\1 + 0.5))");
    for (const auto& [pattern, replacement] : changes)
        formula.replace(pattern, replacement);
    return formula.replace("_e", hidesE ? "exp(1)" : "e", Qt::CaseInsensitive);
}

QString respeltLines(const QString& text) {
    static const QRegularExpression remark("#|//");
    static const QRegularExpression definitionOfE(R"((?:^|[\n;,])\s*e\s*:?=)");
    const bool hidesE = text.contains(definitionOfE);
    QStringList lines = text.split(u'\n');
    for (QString& line : lines) {
        const qsizetype end = line.contains(remark) ? line.indexOf(remark) : line.size();
        if (end <= 2 * Formula::maxLength)
            line = respeltFormula(line.left(end), hidesE) +
                   (line.mid(end, 2) == u"//" ? u'#' + line.mid(end + 2) : line.mid(end));
    }
    return lines.join(u'\n');
}

/// A definition that nothing used had no effect, and now has to be a remark.
template <class Read>
QString withUnusedAsRemarks(const QString& lines, Read read) {
    std::string text = lines.toStdString();
    for (int count = 0; count < maxDefinitions; ++count) {
        try {
            Script script = readScript(text);
            read(script);
        } catch (const UnusedLine& unused) {
            const std::size_t begin = unused.source.data() - text.data();
            const std::string remark = "# " + std::string(unused.source);
            text.erase(begin, unused.source.size());
            const std::size_t end = std::min(text.find('\n', begin), text.size());
            text.insert(end, end > 0 && text[end - 1] != '\n' ? ' ' + remark : remark);
            continue;
        } catch (const InputError&) { // NOLINT(bugprone-empty-catch): unfinished work opens as it was saved
        }
        break;
    }
    return QString::fromStdString(text);
}

QJsonValue migrated(const QString& key, const QJsonValue& value) {
    if (value.isObject() && key != u"system" && key != u"eigenproblem")
        return withFormulasOfVersion3(value.toObject());
    if (QJsonArray items; value.isArray() && value[0].isObject()) {
        for (const auto& item : value.toArray())
            items += migrated({}, item);
        return items;
    }
    if (!value.isString() ||
        !QStringList{"iteration", "sequence", "temperature", "flux", "power", "source", "exact", "known"}
             .contains(key))
        return value;
    const QString text = respeltLines(value.toString());
    if (key == u"sequence")
        return withUnusedAsRemarks(text, [](Script& script) { readSequence(script, UnusedLines::Refuse); });
    return key == u"iteration" ? withUnusedAsRemarks(text, readIterationInBox) : text;
}

} // namespace

QJsonObject withFormulasOfVersion3(QJsonObject object) {
    for (const QString& key : object.keys())
        object[key] = migrated(key, object.value(key));
    return object;
}

} // namespace aitken
