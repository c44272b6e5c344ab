#include "ui/document/document.h"
#include "core/io/document/examples.h"
#include "core/run/setting_rules.h"

#include <QUndoStack>

namespace aitken {

class Document::Command final : public QUndoCommand {
public:
    Command(Document& document, const QString& name, Study before, Study after, Merge merge)
        : QUndoCommand(name), document_(document), before_(std::move(before)), after_(std::move(after)),
          merge_(merge), series_(document.series_) {}

    void undo() override { apply(before_); }
    void redo() override { apply(after_); }
    int id() const override { return 0; }
    bool mergeWith(const QUndoCommand* other) override {
        if (const Merge next = static_cast<const Command*>(other)->merge_;
            next != Merge::WithLast &&
            (next != merge_ || next == Merge::Never || series_ != document_.series_))
            return false;
        after_ = static_cast<const Command*>(other)->after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    void apply(const Study& study) {
        document_.gesture_.reset();
        document_.show(study);
    }

    Document& document_;
    Study before_;
    Study after_;
    Merge merge_;
    int series_;
};

Document::Document(Study study, QObject* parent)
    : QObject(parent), study_(std::move(study)), saved_(study_), undoStack_(new QUndoStack(this)) {
    undoStack_->setUndoLimit(500);
    connect(undoStack_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

Document::~Document() {
    undoStack_->disconnect();
}

void Document::adopt(const QString& name, Study next) {
    undoStack_->push(new Command(*this, name, study_, std::move(next), Merge::Never));
}

void Document::edit(const QString& name, Study next, Merge merge) {
    if (next == study_)
        return;
    if (next.problem.subject != study_.problem.subject && merge != Merge::Constant)
        dropExampleText(next, saved_);
    if (gesture_) {
        gesture_->name = name;
        show(std::move(next));
    } else {
        undoStack_->push(new Command(*this, name, study_, std::move(next), merge));
    }
}

void Document::editSettings(const QString& name, const Settings& settings, Merge merge) {
    Study next = study_;
    next.settings = settings;
    edit(name, std::move(next), merge);
}

void Document::editProblem(const QString& name, Problem problem, Merge merge) {
    Study next = study_;
    next.problem = std::move(problem);
    if (next.problem.kind() != study_.problem.kind())
        next.settings = suitedTo(next.problem, next.settings);
    edit(name, std::move(next), merge);
}

void Document::editPlate(const QString& name, Plate plate, Merge merge) {
    if (study_.problem.plate() && *study_.problem.plate() == plate)
        return;
    if (const Plate* before = study_.problem.plate();
        before && (before->columns != plate.columns || before->givenRows != plate.givenRows))
        keepGrid();
    Problem problem = Problem::of(std::move(plate));
    if (study_.problem.start.kind != StartKind::List)
        problem.start = study_.problem.start;
    editProblem(name, std::move(problem), merge);
}

void Document::editConstant(const Parameter& constant, double value) {
    if (value == valueOf(study_, constant))
        return;
    Study next = withValue(study_, constant, value);
    next.ranges[constant.constant] = {std::min(constant.range.lower, value),
                                      std::max(constant.range.upper, value)};
    edit(tr("change of %1").arg(QString::fromStdString(constant.constant)), std::move(next), Merge::Constant);
}

bool Document::refineFreeGrid(Study refined) {
    // After an undo it would take away what can be redone.
    if (!isGridFree_ || gesture_ || undoStack_->canRedo())
        return false;
    edit(tr("refinement of the grid"), std::move(refined), Merge::WithLast);
    return true;
}

void Document::beginGesture() {
    endGesture();
    gesture_ = {study_, {}};
}

void Document::endGesture() {
    if (!gesture_)
        return;
    Gesture ended = *std::exchange(gesture_, std::nullopt);
    if (ended.before == study_)
        emit changed();
    else
        undoStack_->push(new Command(*this, ended.name, std::move(ended.before), study_, Merge::Never));
}

void Document::abandonGesture() {
    if (gesture_)
        show(std::exchange(gesture_, std::nullopt)->before);
}

void Document::reset(Study study, Origin origin) {
    gesture_.reset();
    study_ = saved_ = std::move(study);
    origin_ = std::move(origin);
    isGridFree_ = origin_.path.isEmpty();
    undoStack_->clear();
    undoStack_->setClean(); // which clearing does not do for a stack that is empty, as after a recovery
    emit replaced();
    emit changed();
    emit fileStateChanged();
}

void Document::markSaved(Origin origin) {
    origin_ = std::move(origin);
    saved_ = study_;
    undoStack_->setClean();
    emit fileStateChanged();
}

void Document::markUnsaved() {
    saved_ = {};
    keepGrid();
    undoStack_->resetClean();
}

bool Document::isModified() const {
    return !undoStack_->isClean();
}

void Document::show(Study study) {
    study_ = std::move(study);
    emit changed();
}

} // namespace aitken
