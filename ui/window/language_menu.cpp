#include "ui/window/language_menu.h"

#include "core/io/report/language.h"
#include "ui/document/document.h"
#include "ui/window/notice_bar.h"

#include <QActionGroup>
#include <QMenu>
#include <QProcess>
#include <QSettings>

namespace aitken {
namespace {

struct LanguageText {
    Q_DECLARE_TR_FUNCTIONS(Language)
};

constexpr const char* languageKey = "language";

/// Whoever has just chosen a language may not read the present one.
void offerRestart(QWidget& window, const Document& document, NoticeBar& notices) {
    const auto said = [code = preferredLanguage()](const char* source) {
        return textIn(code, "Language", source);
    };
    const auto restart = [&window, &document] {
        if (window.close())
            QProcess::startDetached(QCoreApplication::applicationFilePath(),
                                    document.path().isEmpty() ? QStringList() : QStringList(document.path()));
    };
    notices.post(said(QT_TRANSLATE_NOOP("Language", "The language will change when Aitken Lab next starts.")),
                 {{said(QT_TRANSLATE_NOOP("Language", "Restart now")), restart}});
}

} // namespace

QString preferredLanguage() {
    const QString chosen = QSettings().value(languageKey).toString();
    return std::ranges::count(languages(), chosen, &Language::code) > 0 ? chosen : systemLanguage();
}

void addLanguages(QMenu& menu, QWidget& window, const Document& document, NoticeBar& notices) {
    auto* group = new QActionGroup(&menu);
    std::vector<Language> offered = languages();
    offered.insert(offered.begin(), {{}, LanguageText::tr("As the system")});
    for (const Language& language : offered) {
        QAction* action = group->addAction(menu.addAction(language.name, &window, [&, code = language.code] {
            QSettings().setValue(languageKey, code);
            offerRestart(window, document, notices);
        }));
        action->setCheckable(true);
        action->setChecked(language.code == QSettings().value(languageKey).toString());
    }
}

} // namespace aitken
