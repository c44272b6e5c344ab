#pragma once

#include "core/io/reading/reader.h"
#include "core/scene/scene.h"
#include "ui/document/job_queue.h"

namespace aitken {

class Document;
class PictureMaker;

/// Keeps a scene up to date with a document. All numerics happen on its worker threads, and the old results
/// stay on show until the new ones arrive.
class Workbench : public QObject {
    Q_OBJECT

public:
    explicit Workbench(Document& document, QObject* parent = nullptr);

    Document& document() const { return document_; }
    const Scene& scene() const { return scene_; }
    /// Whether everything that is wanted has arrived.
    bool isIdle() const;
    /// Whether the scene's results are those of the document as it now is.
    bool isCurrent() const;

    void setOptions(const ViewOptions& options);
    /// Changes some of the options: `editOptions([](ViewOptions& options) { … })`.
    template <class Change>
    void editOptions(Change change) {
        ViewOptions options = scene_.options;
        change(options);
        setOptions(options);
    }
    /// Apart from the other options, so that turning a surface repaints nothing else.
    void setViewpoint(const Viewpoint& viewpoint);
    /// What the views on show need.
    void setNeeds(const Needs& needs);
    /// Whether the scene has these, or will have.
    bool provides(const Needs& needs) const;

    /// The last sweep stays on show through edits and while a run grows; any other stays as it is.
    void showSweep(int sweep);
    void showLastSweep();
    /// Moves by that many stages of a multigrid cycle, and on into other cycles. False unless they are on
    /// show.
    bool stepStage(int direction);
    /// Takes a run that has ended as far as that sweep, and shows it.
    void goOnTo(int sweep);
    bool isGoingOn() const { return continuationQueue_.isBusy(); }
    /// Has every run go on until its plain iterate converges, where that runs beside a ladder.
    void setFollowsPlain(bool follows);
    bool isPictureBehind() const { return pictureQueue_.hasWaitingJob(); }

    /// The unknown whose row and node are lit.
    std::optional<int> litUnknown() const { return lit_; }
    void light(std::optional<int> unknown);

    // `part` is the scan of ω, or that of a constant.
    bool isScanning(SideResult part = SideResult::Scan) const;
    void stopScan(SideResult part = SideResult::Scan);
    void restartScan(SideResult part = SideResult::Scan);

    /// Pins every method that applies, unless the problem or the settings change first.
    void race();

signals:
    /// The results or the options.
    void sceneChanged();
    void sweepChanged();
    void pictureChanged();
    void litChanged();
    void viewpointChanged();
    /// Something the user should read that is no part of the verdict, such as why a paste was refused.
    void noticed(const QString& text);
    /// The problem has been replaced by what a pasted text was taken for.
    void pasted(const aitken::Reading& reading);
    void pasteRefused(const QString& cause, const QString& text);

private:
    /// What a side computation was last started for.
    struct Key {
        std::weak_ptr<const Iteration> iteration;
        Start start;
        std::vector<Settings> settings;

        /// Whether it had to change.
        bool update(const Setup& setup, std::vector<Settings> wanted);
    };

    void followDocument();
    void startRun();
    void accept(const Results& results, std::shared_ptr<const Picture> picture);
    void failRun(const std::string& cause);
    /// Submits the job for a part of the scene, whose failure is then recorded in the scene.
    void compute(SideResult part, JobQueue& queue, JobQueue::Job job);
    void updateSideJobs();
    void updateFindings();
    void updateScans();
    /// Starts the scan if it is wanted and missing, and afresh if it `isStale`.
    void updateScan(SideResult part, const std::optional<Parameter>& wanted, bool isStale);
    std::shared_ptr<const Scan>& scanOf(SideResult part) {
        return part == SideResult::Scan ? scene_.scan : scene_.constantScan;
    }
    JobQueue& queueOf(SideResult part) { return part == SideResult::Scan ? scanQueue_ : constantScanQueue_; }
    void updatePins();
    void updateModes();
    void updateRefinement();
    void updateFlowDoubts();
    void refineFreeGrid();
    void updatePicture();
    void choose(std::optional<int> sweep);
    void settleSweep();

    Document& document_;
    Scene scene_;
    Needs needs_;
    Study requested_;
    bool sketching_ = false;
    bool followsPlain_ = false;
    std::weak_ptr<const Run> modesKey_;
    std::optional<Study> refinementKey_;
    std::optional<int> chosenSweep_;
    std::shared_ptr<std::atomic_bool> looksBack_ = std::make_shared<std::atomic_bool>(false);
    std::optional<int> lit_;
    Key diagnosisKey_;
    Key omegaKey_;
    Key scanKey_;
    std::pair<Parameter, QByteArray>
        constantScanKey_; ///< with the document, at the least value of the constant
    Key pinsKey_;
    std::vector<std::optional<Problem>> pinnedFormulas_;
    Key flowsKey_;
    std::shared_ptr<PictureMaker> pictureMaker_; ///< used by the picture queue alone

    // Last, so that their threads end before the rest is destroyed.
    JobQueue runQueue_{150};
    JobQueue pictureQueue_{250};
    JobQueue diagnosisQueue_;
    JobQueue omegaQueue_;
    JobQueue scanQueue_;
    JobQueue constantScanQueue_;
    JobQueue pinsQueue_;
    JobQueue raceQueue_;
    JobQueue modesQueue_;
    JobQueue refinementQueue_;
    JobQueue flowsQueue_;
    JobQueue continuationQueue_;
};

} // namespace aitken
