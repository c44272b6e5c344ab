#include "core/io/report/language.h"

#include "core/base/input_error.h"
#include "core/io/report/typography.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonArray>
#include <QJsonObject>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace aitken {
namespace {

thread_local int englishScopes = 0;

class OwnTranslator final : public QTranslator {
public:
    using QTranslator::QTranslator;
    QString translate(const char* context, const char* source, const char* comment,
                      int count) const override {
        return InEnglish::isWanted() ? QString() : QTranslator::translate(context, source, comment, count);
    }
};

QString translationOf(const QString& code) {
    return ":/translations/aitken-lab_" + code + ".qm";
}

} // namespace

std::vector<Language> languages() {
    //: The name of this language, as its speakers write it.
    const char* const ownName = QT_TRANSLATE_NOOP("Language", "English");
    std::vector<Language> all{{"en", ownName}};
    for (const QFileInfo& file : QDir(":/translations").entryInfoList({"*.qm"}, QDir::Files, QDir::Name))
        all.push_back({file.baseName().section(u'_', 1),
                       textIn(file.baseName().section(u'_', 1), "Language", ownName)});
    return all;
}

QString textIn(const QString& code, const char* context, const char* source) {
    QTranslator translator;
    const QString text =
        translator.load(translationOf(code)) ? translator.translate(context, source) : QString();
    return text.isEmpty() ? source : text;
}

QString systemLanguage() {
    for (const QString& wanted : QLocale::system().uiLanguages())
        for (const QString& code : {QString(wanted).replace(u'-', u'_'), wanted.section(u'-', 0, 0)})
            if (code == u"en" || QFile::exists(translationOf(code)))
                return code;
    return "en";
}

void useLanguage(const QString& wanted) {
    QCoreApplication* const application = QCoreApplication::instance();
    QStringList codes;
    for (const Language& language : languages())
        codes += language.code;
    const QString code = codes.contains(wanted) ? wanted : wanted.left(2).toLower(); // es_MX is es
    if (!codes.contains(code) || (wanted.size() > 2 && wanted[2].isLetter()))
        throw InputError(Message::tr("There is no language “%1”. Choose one of %2.")
                             .arg(wanted.toStdString(), codes.join(", ").toStdString()));
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    useQtTranslators();
    if (code == u"en")
        return;
    // Qt's own buttons and dialogs stay in English if its translations are not installed.
    for (const QString& file :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code, translationOf(code)})
        if (auto* translator = new OwnTranslator(application); translator->load(file))
            QCoreApplication::installTranslator(translator);
}

InEnglish::InEnglish() {
    ++englishScopes;
}

InEnglish::~InEnglish() {
    --englishScopes;
}

bool InEnglish::isWanted() {
    return englishScopes > 0;
}

QJsonValue translatedContent(const QJsonValue& value) {
    static const QStringList textKeys{"title", "notes", "summary", "text", "question", "name"};
    if (value.isArray()) {
        QJsonArray items;
        for (const auto& item : value.toArray())
            items.append(translatedContent(item));
        return items;
    }
    if (!value.isObject())
        return value;
    QJsonObject object = value.toObject();
    for (const QString& key : object.keys()) {
        if (const QJsonValue item = object.value(key); item.isString() && textKeys.contains(key))
            object[key] = QCoreApplication::translate("Content", item.toString().toUtf8().constData());
        else if (key != u"typed")
            object[key] = translatedContent(item);
    }
    return object;
}

} // namespace aitken
