#include "app/commands.h"
#include "app/study_options.h"
#include "app/terminal.h"
#include "core/base/failure.h"
#include "core/io/report/language.h"
#include "core/io/report/typography.h"
#include "ui/window/language_menu.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QMessageBox>
#include <QTextStream>

namespace {

using namespace aitken;

bool lacksDisplay() {
#if defined(Q_OS_WIN) || defined(Q_OS_MACOS)
    return false;
#else
    return qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
           qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#endif
}

/// Qt complains where there is no desktop session, which an export does not need.
[[maybe_unused]] void printUnlessAboutTheDesktop(QtMsgType, const QMessageLogContext&,
                                                 const QString& message) {
    if (!message.contains(u"XDG_RUNTIME_DIR"))
        QTextStream(stderr) << message << '\n';
}

/// Qt is kept from reading the options, some of whose names it would take for its own.
class Application {
public:
    explicit Application(char** argv) : application_(count_, argv) {}

private:
    int count_ = 1;
    QApplication application_;
};

/// Qt knows the system's encoding of them, once it has an application.
QStringList wordsOf(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return QCoreApplication::arguments().mid(1);
}

int openWindow(const Arguments& arguments, char** argv) {
    if (lacksDisplay()) {
        readRequest(arguments); // a slip in the command is the likelier cause
        throw InputError(Message::tr(
            "There is no display to open the window on. “aitken-lab solve” needs none; see --help."));
    }
    const Application application(argv);
    QApplication::setApplicationVersion(AITKEN_VERSION);
    prepareApplication();
    useLanguage(arguments.has("language") ? arguments.text("language") : preferredLanguage());
    const Request request = readRequest(arguments);
    MainWindow window(request.reading, arguments.files().value(0));
    if (arguments.has("nodes"))
        window.document().keepGrid();
    window.show();
    return QApplication::exec();
}

int run(const QStringList& words, char** argv, const Console& console) {
    const Arguments arguments(words);
    if (arguments.command() == Command::Window && !arguments.has("help") && !arguments.has("version"))
        return openWindow(arguments, argv);
    std::optional<Application> application;
    if (drawsPictures(arguments)) {
#if !defined(Q_OS_WIN) &&                                                                                    \
    !defined(Q_OS_MACOS) // where the native platform needs no display, and has the fonts
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qInstallMessageHandler(printUnlessAboutTheDesktop);
#endif
        application.emplace(argv);
    }
    int count = 1;
    std::optional<QCoreApplication> forTranslators;
    if (!application && arguments.has("language"))
        forTranslators.emplace(count, argv);
    const ExitStatus status = runCommand(arguments, console);
    console.out.flush();
    if (console.out.status() != QTextStream::Ok || std::ferror(stdout))
        throw InputError(Message::tr("The output could not be written."));
    return static_cast<int>(status);
}

} // namespace

int main(int argc, char** argv) {
    useQtTranslators();
    const Terminal terminal;
    QTextStream out(stdout);
    QTextStream errors(stderr);
    try {
        return run(wordsOf(argc, argv), argv, {out, errors, terminal.isInteractive()});
    } catch (const std::exception& error) {
        const QString cause = fromUtf8(causeOf(error));
        if (terminal.takesErrors()) {
            errors << "aitken-lab: " << cause << '\n';
        } else {
            const Application application(argv);
            QMessageBox::critical(nullptr, "Aitken Lab", cause);
        }
    }
    return static_cast<int>(ExitStatus::BadInput);
}
