#pragma once

#include "core/run/parameter.h"

#include <QObject>

#include <functional>

class QUndoStack;

namespace aitken {

/// Successive edits of one of these things make a single undo step.
enum class Merge {
    Never,
    Omega,
    Shift,
    Constant,
    Formulas,
    Start,
    Title,
    Notes,
    LeftEdge,
    RightEdge,
    BottomEdge,
    TopEdge,
    WithLast ///< it follows from the last edit, whatever that was
};

/// The file that a study was read from, if any.
struct Origin {
    QString path;
    bool isDocument = false; ///< or else it was imported
    QByteArray fingerprint;  ///< of a document, as it was read or last saved
};

/// Puts another study in the document, unless the user would rather keep unsaved work. False if they would.
using OpenStudy = std::function<bool(Study)>;

/// The study being edited, its file and its undo stack. A study shares its large parts, so each command
/// simply keeps the study before and the study after.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(Study study, QObject* parent = nullptr);
    ~Document() override;

    const Study& study() const { return study_; }
    QUndoStack* undoStack() const { return undoStack_; }

    /// Puts another study in its place just as it is, as one undo step.
    void adopt(const QString& name, Study next);
    /// The way to change the study. `name` completes "Undo …".
    void edit(const QString& name, Study next, Merge merge = Merge::Never);
    void editSettings(const QString& name, const Settings& settings, Merge merge = Merge::Never);
    /// Puts back whatever settings do not suit another kind of problem.
    void editProblem(const QString& name, Problem problem, Merge merge = Merge::Never);
    /// Keeps the start, unless it is a list that no longer fits.
    void editPlate(const QString& name, Plate plate, Merge merge = Merge::Never);

    /// Keeps the slider's range, which would otherwise follow the value, and an example's notes, which are
    /// about all its values.
    void editConstant(const Parameter& constant, double value);
    /// The next edit is an undo step of its own.
    void endMerging() { ++series_; }

    /// Takes the study with a finer grid as part of the last edit, unless the grid is the user's: typed, or
    /// read from a file. False if it does not.
    bool refineFreeGrid(Study refined);
    void keepGrid() { isGridFree_ = false; }

    /// All edits from here to the end of a gesture, such as a stroke or a drag, are one undo step.
    void beginGesture();
    void endGesture();
    void abandonGesture();
    bool inGesture() const { return gesture_.has_value(); }

    /// Starts afresh, with no history.
    void reset(Study study, Origin origin = {});
    const Origin& origin() const { return origin_; }
    /// Empty unless the study may be saved back to a file.
    QString path() const { return origin_.isDocument ? origin_.path : QString(); }
    void markSaved(Origin origin);
    /// For work that exists in no file, such as that recovered after a crash.
    void markUnsaved();
    bool isModified() const;
    /// As it was opened or last saved.
    const Study& saved() const { return saved_; }

signals:
    void changed();
    /// Another study has been opened. `changed` follows.
    void replaced();
    void fileStateChanged();

private:
    class Command;
    struct Gesture {
        Study before;
        QString name;
    };

    void show(Study study);

    Study study_;
    Study saved_;
    Origin origin_;
    QUndoStack* undoStack_;
    std::optional<Gesture> gesture_;
    bool isGridFree_ = true;
    int series_ = 0; ///< only edits of one series merge
};

} // namespace aitken
