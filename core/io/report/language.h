#pragma once

#include <QJsonValue>
#include <QStringList>
#include <vector>

// Which language the program speaks.

namespace aitken {

struct Language {
    QString code; ///< such as "es"
    QString name; ///< in that language
};

/// English, and each that has a translation.
std::vector<Language> languages();

/// One text in that language, whichever is in use.
QString textIn(const QString& code, const char* context, const char* source);

/// The first of the system's languages that there is, or else "en".
QString systemLanguage();

/// For all text that is made from now on. It needs a Qt application. Call it before any thread is started,
/// and before an example or a lesson is asked for. Throws InputError if there is no such language.
void useLanguage(const QString& wanted);

/// While one lives, its thread makes all text in English. What programs read must not depend on the language.
class InEnglish {
public:
    InEnglish();
    InEnglish(const InEnglish&) = delete;
    InEnglish& operator=(const InEnglish&) = delete;
    ~InEnglish();

    static bool isWanted();
};

/// A built-in example or lesson, with the text that is for people translated.
QJsonValue translatedContent(const QJsonValue& value);

} // namespace aitken
