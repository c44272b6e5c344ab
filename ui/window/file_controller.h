#pragma once

#include "ui/window/patient_reading.h"

#include <QCoreApplication>

class QMenu;
class QMimeData;

namespace aitken {

class Document;
class NoticeBar;
class ReadingPanel;
class Recovery;

/// New, open, save and recover. What goes wrong is posted as a notice, and leaves the open work alone.
class FileController : public QObject {
    Q_DECLARE_TR_FUNCTIONS(FileController)

public:
    FileController(QWidget& window, Document& document, NoticeBar& notices, ReadingPanel& understood);

    /// Asks about unsaved work, and saves it if told to. False if the user would rather stay.
    bool mayDiscard();
    /// Opens a study that has no file, unless the user would rather stay.
    bool openStudy(Study study);
    /// Takes on what has been read from `path`, which may be empty, without a question.
    void adopt(const Reading& reading, const QString& path);

    /// A small one of that kind, to be edited.
    void newProblem(ProblemKind kind);
    void open();
    void openFile(const QString& path);
    /// A file or a text, pasted or dropped. A text that is no document keeps the settings.
    void openData(const QMimeData& data);

    /// A file, or else a text.
    struct Source {
        QString path;
        QString text;
    };
    /// Says why it is not read, with a button for each way in which it can be. The open document stays.
    void refuse(const QString& cause, const Source& source);
    bool save();
    bool saveAs();
    void addRecentFiles(QMenu& menu);
    void offerRecovery();

    /// The file's name, or else the study's title.
    QString displayName() const;

private:
    bool saveTo(const QString& path);
    bool write(const QString& path);
    /// Asks what to do about a file that has changed since it was read. True if the work has been saved.
    bool settleConflict();
    bool saveUnderName(const QString& suggested);
    void reload();
    void openReading(const Read& read, const Source& source);
    template <class Action>
    bool attempt(Action action);

    QWidget& window_;
    Document& document_;
    NoticeBar& notices_;
    ReadingPanel& understood_;
    Recovery* recovery_;
};

} // namespace aitken
