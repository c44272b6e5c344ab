#include "ui/window/file_controller.h"

#include "core/base/failure.h"
#include "core/io/document/document_format.h"
#include "core/io/report/typography.h"
#include "core/io/writing/file_identity.h"
#include "core/io/writing/file_writer.h"
#include "core/run/setting_rules.h"
#include "ui/document/document.h"
#include "ui/document/recovery.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/rows.h"
#include "ui/window/notice_bar.h"
#include "ui/window/reading_panel.h"

#include <QDir>
#include <QFileInfo>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QUrl>

namespace aitken {
namespace {

constexpr int mostRecentFiles = 8;
constexpr int longestTriedAgain =
    200'000; ///< bytes: the other readings of a refused text are all tried at once

QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

void remember(const QString& path) {
    QStringList files = QStringList{QFileInfo(path).absoluteFilePath()} + recentFiles();
    files.removeDuplicates();
    QSettings().setValue("recentFiles", files.mid(0, mostRecentFiles));
}

/// What is being typed in a box or a cell is entered when that loses the focus.
void enterTyping(const QWidget& window) {
    if (QWidget* box = window.focusWidget();
        qobject_cast<QLineEdit*>(box) || qobject_cast<QPlainTextEdit*>(box))
        box->clearFocus();
}

} // namespace

FileController::FileController(QWidget& window, Document& document, NoticeBar& notices,
                               ReadingPanel& understood)
    : window_(window), document_(document), notices_(notices), understood_(understood),
      recovery_(new Recovery(document, this)) {
    connect(recovery_, &Recovery::failed, this, [this](const QString& cause) {
        notices_.post(tr("No copy can be kept against a crash, so save often. %1").arg(cause));
    });
}

template <class Action>
bool FileController::attempt(Action action) {
    try {
        action();
        return true;
    } catch (const std::exception& error) {
        notices_.post(QString::fromStdString(causeOf(error)));
    }
    return false;
}

QString FileController::displayName() const {
    for (const QString& name :
         {QFileInfo(document_.path()).fileName(), QString::fromStdString(document_.study().title),
          QFileInfo(document_.origin().path).fileName()})
        if (!name.isEmpty())
            return name.simplified();
    return tr("Untitled");
}

bool FileController::mayDiscard() {
    enterTyping(window_);
    if (!document_.isModified())
        return true;
    QMessageBox question(QMessageBox::Question, tr("Unsaved work"),
                         tr("Save the changes to “%1”?").arg(displayName()),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    question.setTextFormat(Qt::PlainText);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileController::openStudy(Study study) {
    enterTyping(window_);
    // Moving the slider on one example should not stand between a class and the next.
    Study unchanged = document_.study();
    unchanged.settings = document_.saved().settings;
    const std::vector<Parameter> sliders = slidersOf(document_.saved());
    for (const Parameter& slider : sliders)
        if (!std::isnan(valueOf(unchanged, slider)))
            unchanged = withValue(std::move(unchanged), slider, valueOf(document_.saved(), slider));
    unchanged.ranges = document_.saved().ranges;
    const bool isEdited = sliders.empty() ? unchanged != document_.saved()
                                          : toDocument(unchanged) != toDocument(document_.saved());
    if ((!document_.path().isEmpty() || isEdited) && !mayDiscard())
        return false;
    adopt({std::move(study)}, {});
    return true;
}

void FileController::adopt(const Reading& reading, const QString& path) {
    document_.reset(reading.study,
                    {path, reading.isDocument, reading.isDocument ? fingerprintOf(path) : QByteArray()});
    notices_.post(reading.again ? QString() : reading.warnings.join(u' '));
    understood_.offer(reading);
    if (!path.isEmpty())
        remember(path);
}

void FileController::newProblem(ProblemKind kind) {
    const Problem problem = infoOf(kind).first();
    openStudy(
        {.problem = problem,
         .settings = suitedTo(problem, {.acceleration = infoOf(kind).termsAreGiven ? Acceleration::Aitken
                                                                                   : Acceleration::None})});
}

void FileController::open() {
    const QString path = askFileToOpen(window_, tr("Open"),
                                       {tr("Documents, tables and matrices") +
                                            " (*.aitken *.csv *.tsv *.txt *.dat *.xlsx *.ods *.mtx *.tex "
                                            "*.m *.mat *.py *.jl *.R *.r *.c *.cpp *.java *.f90)",
                                        tr("All files (*)")});
    if (!path.isEmpty())
        openFile(path);
}

void FileController::openFile(const QString& path) {
    openReading(
        [path](const ReadProgress& onProgress) {
            return readFile(path, {}, {.passesFaultySheets = true}, onProgress);
        },
        {path});
}

void FileController::openData(const QMimeData& data) {
    if (const QUrl url = data.urls().value(0); url.isLocalFile())
        openFile(url.toLocalFile());
    else
        openReading([text = data.text(), open = document_.study().problem](
                        const ReadProgress&) { return readBeside(open, text); },
                    {.text = data.text()});
}

void FileController::refuse(const QString& cause, const Source& source) {
    const auto read = [source](const ReadOptions& options) {
        return source.path.isEmpty() ? readText(source.text, options) : readFile(source.path, {}, options);
    };
    std::vector<NoticeBar::Choice> choices;
    if (std::max<qint64>(source.text.size(), QFileInfo(source.path).size()) <= longestTriedAgain)
        for (const Offer& offer : offersFor(read))
            choices.push_back({translatedLabel(offer.button), [=, this] {
                                   openReading([=](const ReadProgress&) { return read(offer.options); },
                                               source);
                               }});
    notices_.post(cause, choices);
}

void FileController::openReading(const Read& read, const Source& source) {
    const QString& path = source.path;
    Reading reading;
    try {
        std::optional<Reading> done = readPatiently(window_, read);
        if (!done)
            return;
        reading = std::move(*done);
    } catch (const std::exception& error) {
        return refuse(QString::fromStdString(causeOf(error)), source);
    }
    if (!mayDiscard())
        return;
    // The answer to the question may have been to save over this very file.
    if (!path.isEmpty() && QFileInfo(path) == QFileInfo(document_.path()) &&
        !attempt([&] { reading = read({}); }))
        return;
    if (path.isEmpty() && !reading.isDocument) {
        reading.study.settings = settingsFor(reading, document_.study().settings);
        reading.study.numbers = document_.study().numbers;
    }
    adopt(reading, path);
    if (path.isEmpty())
        document_.markUnsaved();
}

bool FileController::save() {
    return document_.path().isEmpty() ? saveAs() : saveTo(document_.path());
}

bool FileController::saveAs() {
    return saveUnderName(document_.path().isEmpty()
                             ? QFileInfo(displayName().replace(u'/', u'-')).completeBaseName()
                             : document_.path());
}

bool FileController::saveUnderName(const QString& suggested) {
    const auto chosen =
        askFileToSave(window_, tr("Save as"), suggested, {{tr("Aitken Lab document"), "aitken"}});
    return chosen && saveTo(chosen->path);
}

bool FileController::saveTo(const QString& path) {
    enterTyping(window_);
    const QByteArray onDisk = isSameFile(path, document_.path()) ? fingerprintOf(path) : QByteArray();
    return onDisk.isEmpty() || onDisk == document_.origin().fingerprint ? write(path) : settleConflict();
}

bool FileController::write(const QString& path) {
    return attempt([&] {
        writeFile(path, toDocument(document_.study()));
        document_.markSaved({path, true, fingerprintOf(path)});
        notices_.post({});
        remember(path);
    });
}

bool FileController::settleConflict() {
    const QFileInfo file(document_.path());
    QMessageBox question(QMessageBox::Warning, tr("The file has changed"),
                         tr("“%1” has been changed by another window or program since it was opened here. "
                            "Overwriting it would lose those changes.")
                             .arg(file.fileName()),
                         QMessageBox::Cancel, &window_);
    question.setTextFormat(Qt::PlainText);
    QPushButton* copy = question.addButton(tr("Save a copy…"), QMessageBox::AcceptRole);
    const QPushButton* reloads = question.addButton(tr("Reload"), QMessageBox::ActionRole);
    const QPushButton* overwrites = question.addButton(tr("Overwrite"), QMessageBox::DestructiveRole);
    question.setDefaultButton(copy);
    question.exec();
    if (question.clickedButton() == copy)
        return saveUnderName(file.dir().filePath(
            tr("%1 copy", "the name of a file").arg(file.completeBaseName()) + ".aitken"));
    if (question.clickedButton() == reloads)
        reload();
    return question.clickedButton() == overwrites && write(file.filePath());
}

void FileController::reload() {
    attempt([&] {
        const Origin origin{document_.path(), true, fingerprintOf(document_.path())};
        document_.adopt(tr("reloading"), readFile(origin.path).study);
        document_.markSaved(origin);
        notices_.post(tr("The file has been reloaded. Undo brings your own version back."));
    });
}

void FileController::addRecentFiles(QMenu& menu) {
    for (const QString& path : recentFiles())
        menu.addAction(plainItem(path), this, [this, path] { openFile(path); });
    if (menu.isEmpty())
        menu.addAction(tr("None yet"))->setEnabled(false);
}

void FileController::offerRecovery() {
    const auto leftover = recovery_->findLeftover();
    if (!leftover)
        return;
    const auto recover = [this, leftover] {
        if (mayDiscard() && attempt([&] { recovery_->recover(*leftover); }))
            notices_.post({});
    };
    const auto discard = [this, leftover] {
        Recovery::discard(*leftover);
        notices_.post({});
        offerRecovery();
    };
    const QString time = leftover->written.toString("yyyy-MM-dd HH:mm");
    const QString name = QFileInfo(leftover->origin.path).fileName();
    notices_.post(name.isEmpty()
                      ? tr("Aitken Lab ended with unsaved work, last changed on %1.").arg(time)
                      : tr("Aitken Lab ended with unsaved changes to “%1”, last made on %2.").arg(name, time),
                  {{tr("Recover it"), recover}, {tr("Discard it"), discard}});
}

} // namespace aitken
