#include "ui/export/page_recorder.h"

#include "core/io/report/sentences.h"
#include "core/io/report/verdict.h"
#include "ui/export/captions.h"
#include "ui/export/problem_sheet.h"

#include <QJsonDocument>

namespace aitken {
namespace {

constexpr int firstSweeps = 3; ///< in which ω shows what it does to a move

/// The sweep that best fills a gap. Gaps count for more early in a run, when the picture changes fastest.
std::optional<int> nextStop(const std::set<int>& sweeps) {
    std::optional<int> best;
    double widest = 0;
    for (auto before = sweeps.begin(), after = std::next(before); after != sweeps.end(); ++before, ++after) {
        const double from = std::log(*before + 2.0);
        const double to = std::log(*after + 2.0);
        if (*after - *before > 1 && to - from > widest) {
            widest = to - from;
            best = std::clamp(static_cast<int>(std::lround(std::exp((from + to) / 2))) - 2, *before + 1,
                              *after - 1);
        }
    }
    return best;
}

/// One panel through one run.
struct Track {
    std::map<int, int> contents; ///< from each sweep at which it was looked at
    PagePanel::Shown last;
    bool isStill = false;

    void add(int sweep, PagePanel::Shown shown) {
        contents[sweep] = shown.content;
        last = std::move(shown);
    }
};

bool isWithheld(const Scene& scene) {
    return scene.options.withheld != Withheld::Nothing;
}

QJsonArray stopsJson(Scene scene, const std::set<int>& sweeps, const std::vector<Track>& tracks) {
    QJsonArray stops;
    for (const int sweep : sweeps) {
        QJsonArray contents;
        QJsonArray futures;
        for (const Track& track : tracks) {
            contents.append(std::prev(track.contents.upper_bound(sweep))->second);
            futures.append(track.last.futureAt ? track.last.futureAt(sweep) : QString());
        }
        scene.sweep = sweep;
        stops.append(QJsonObject{
            {"sweep", sweep}, {"label", placeInRun(scene)}, {"contents", contents}, {"futures", futures}});
    }
    return stops;
}

} // namespace

PageRecorder::PageRecorder(const Scene& first, const std::vector<const View*>& shown, Parameter moving,
                           const ExportContext& context)
    : moving_(std::move(moving)) {
    const Scene sample =
        SweepScenes(first).at(first.sweep == 1 ? 0 : std::min(first.run->sweeps(), 1), context.cancellation);
    for (const View* view : shown)
        panelsHtml_ += panels_.emplace_back(*view, first, sample, context).html(first, !isWithheld(first));
    bytes_ = panelsHtml_.size();
}

PageRecorder::Recording PageRecorder::record(const Scene& scene, int mostStops, qsizetype byteLimit,
                                             const ExportContext& context) {
    SweepScenes scenes(scene);
    std::vector<Track> tracks(panels_.size());
    std::set<int> sweeps;
    const auto addStop = [&](int sweep) {
        context.report(sizeOf(sweeps), mostStops);
        if (!sweeps.insert(sweep).second)
            return;
        const Scene shown = scenes.at(sweep, context.cancellation);
        for (std::size_t index = 0; index < panels_.size(); ++index)
            if (!panels_[index].listsSweeps() && !tracks[index].isStill)
                tracks[index].add(sweep, panels_[index].show(shown, {}, contents_, context));
    };
    const int last = scene.run->sweeps();
    // A chart along the run is painted once, and the page veils what is still to come.
    addStop(0);
    for (Track& track : tracks)
        track.isStill = static_cast<bool>(track.last.futureAt);
    addStop(last);
    bool changes = false;
    for (std::size_t index = 0; index < panels_.size(); ++index) {
        Track& track = tracks[index];
        track.isStill =
            !track.contents.empty() && track.contents.begin()->second == track.contents.rbegin()->second;
        changes = changes || (last > 0 && (!track.isStill || track.last.futureAt));
    }
    addStop(scene.sweep);
    for (int sweep = 1; changes && sweep <= std::min(firstSweeps, last); ++sweep)
        addStop(sweep);
    for (auto sweep = nextStop(sweeps); changes && sweep && sizeOf(sweeps) < mostStops && bytes() < byteLimit;
         sweep = nextStop(sweeps))
        addStop(*sweep);

    QJsonArray captions;
    QJsonArray pointers;
    for (std::size_t index = 0; index < panels_.size(); ++index) {
        if (panels_[index].listsSweeps())
            tracks[index].add(0, panels_[index].show(scene, sweeps, contents_, context));
        captions.append(captionOf(panels_[index].view(), scene));
        const std::optional<double> pointer = tracks[index].last.pointer;
        pointers.append(pointer ? QJsonValue(*pointer) : QJsonValue());
    }
    const QJsonObject json{{"label", valueText(scene.study, moving_)},
                           {"captions", captions},
                           {"pointers", pointers},
                           {"stops", stopsJson(scene, sweeps, tracks)}};
    Recording recording{.json = json,
                        .verdict = ExportText::tr("%1.", "a run's name").arg(Sentences::name(*scene.run)),
                        .sweeps = sweeps,
                        .changes = changes};
    if (const Run& run = *scene.run; !isWithheld(scene)) {
        recording.verdict += u' ' + VerdictText::whole(scene);
        if (run.iteration().size() <= mostListedUnknowns)
            recording.answer = ExportText::tr("%1: %2", "a heading, and the values under it")
                                   .arg(answerTitle(run), answerText(run, scene.study.numbers));
    }
    bytes_ += QJsonDocument(json).toJson(QJsonDocument::Compact).size() + recording.verdict.size() +
              recording.answer.size();
    return recording;
}

} // namespace aitken
