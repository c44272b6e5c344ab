#include "ui/export/page_player.h"

#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"
#include "core/methods/method.h"
#include "ui/export/captions.h"
#include "ui/export/html.h"
#include "ui/export/page_panel.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace aitken {
namespace {

constexpr int leastStops = 5;
constexpr int mostOwnStops = 101;
constexpr int mostOtherStops = 25;
constexpr double ownShare = 0.25;         ///< of the bytes, for the study's own run
constexpr double affordableUpdates = 2e7; ///< of an unknown, in the run at another value
constexpr int mostDiagnosedAgain = 400;   ///< unknowns; beyond that a spectrum can cost more than its run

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

Vector otherValues(const Parameter& moving, double own) {
    Vector values = moving.isOmega()
                        ? Parameter{.range = {0.1 * moving.unit, 1.9 * moving.unit}}.evenValues(19)
                        : moving.evenValues(21);
    if (moving.isOmega())
        values.push_back(1.95 * moving.unit); // since a fine plate's best lies there
    std::erase_if(values, [own](double value) { return std::abs(value - own) <= 1e-9 * std::abs(own); });
    return values;
}

/// Gathers what the panels show of one run after another.
class Recorder {
public:
    struct Recording {
        QJsonObject json;
        QString verdict;
        std::set<int> sweeps;
    };

    Recorder(const Scene& first, const std::vector<const View*>& shown, Parameter moving,
             const ExportContext& context)
        : moving_(std::move(moving)) {
        const Scene sample = SweepScenes(first).at(first.sweep == 1 ? 0 : std::min(first.run->sweeps(), 1),
                                                   context.cancellation);
        for (const View* view : shown)
            panels_.emplace_back(*view, first, sample, context);
        bytes_ = panelsHtml(first).size();
    }

    qsizetype bytes() const { return bytes_; }
    const QJsonArray& contents() const { return contents_; }

    QString panelsHtml(const Scene& scene) const {
        QString html;
        for (const PagePanel& panel : panels_)
            html += panel.html(captionFor(panel, scene));
        return html;
    }

    /// It keeps the two ends and the scene's sweep, and then more until the contents have grown to
    /// `byteLimit`.
    Recording record(const Scene& scene, int mostStops, qsizetype byteLimit, const ExportContext& context) {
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
                    add(tracks[index], sweep, panels_[index].show(shown, {}, context));
        };
        addStop(0);
        addStop(scene.run->sweeps());
        for (Track& track : tracks)
            track.isStill =
                !track.contents.empty() && track.contents.begin()->second == track.contents.rbegin()->second;
        addStop(scene.sweep);
        for (auto sweep = nextStop(sweeps);
             sweep && sizeOf(sweeps) < mostStops && (bytes_ < byteLimit || sizeOf(sweeps) < leastStops);
             sweep = nextStop(sweeps))
            addStop(*sweep);

        QJsonArray captions;
        for (std::size_t index = 0; index < panels_.size(); ++index) {
            if (panels_[index].listsSweeps())
                add(tracks[index], 0, panels_[index].show(scene, sweeps, context));
            captions.append(captionFor(panels_[index], scene));
        }
        const QJsonObject json{{"label", valueText(scene.study, moving_)},
                               {"captions", captions},
                               {"stops", stopsJson(scene, sweeps, tracks)}};
        bytes_ += QJsonDocument(json).toJson(QJsonDocument::Compact).size();
        const QString name = ExportText::tr("%1.", "a run's name").arg(Sentences::name(*scene.run));
        return {json, isWithheld(scene) ? name : name + u' ' + VerdictText::whole(scene), sweeps};
    }

private:
    /// One panel through one run.
    struct Track {
        std::map<int, int> contents; ///< from each sweep at which it was looked at
        std::function<QString(int)> futureAt;
        bool isStill = false;
    };

    static bool isWithheld(const Scene& scene) { return scene.options.withheld != Withheld::Nothing; }
    static QString captionFor(const PagePanel& panel, const Scene& scene) {
        return isWithheld(scene) ? QString() : captionOf(panel.view(), scene);
    }

    void add(Track& track, int sweep, const PagePanel::Shown& shown) {
        if (!places_.contains(shown.content)) {
            places_[shown.content] = sizeOf(contents_);
            contents_.append(shown.content);
            bytes_ += shown.content.size() + 5 * shown.content.count(u'<'); // which is escaped
        }
        track.contents[sweep] = places_[shown.content];
        track.futureAt = shown.futureAt;
    }

    static QJsonArray stopsJson(Scene scene, const std::set<int>& sweeps, const std::vector<Track>& tracks) {
        QJsonArray stops;
        for (const int sweep : sweeps) {
            QJsonArray contents;
            QJsonArray futures;
            for (const Track& track : tracks) {
                contents.append(std::prev(track.contents.upper_bound(sweep))->second);
                futures.append(track.futureAt ? track.futureAt(sweep) : QString());
            }
            scene.sweep = sweep;
            stops.append(QJsonObject{{"sweep", sweep},
                                     {"label", placeInRun(scene)},
                                     {"contents", contents},
                                     {"futures", futures}});
        }
        return stops;
    }

    Parameter moving_;
    std::vector<PagePanel> panels_;
    QJsonArray contents_;
    QHash<QString, int> places_;
    qsizetype bytes_ = 0;
};

/// A poor value must not keep a large problem's page waiting. The verdict tells where its run was cut short.
std::optional<Scene> sceneForValue(const Scene& own, const Parameter& moving, double value,
                                   const std::vector<const View*>& shown, const Cancellation& cancellation) {
    const int size = own.run->iteration().size();
    Study study = withValue(own.study, moving, value);
    study.settings.maxSweeps =
        std::min(study.settings.maxSweeps,
                 std::max(2 * own.run->sweeps(), static_cast<int>(affordableUpdates / size)));
    Needs needs = needsOfPlayer(shown);
    if (size > mostDiagnosedAgain &&
        std::ranges::none_of(shown, [](const View* view) { return view->needs.contains(Need::Diagnosis); }))
        needs.erase(Need::Diagnosis);
    std::optional<Scene> scene = variantOf(own, study, needs, cancellation);
    return scene && own.sweep < std::min(own.run->sweeps(), scene->run->sweeps())
               ? SweepScenes(*scene).at(own.sweep, cancellation)
               : scene;
}

QString sliderHtml(const char* style, const QString& name, int count) {
    return QStringLiteral(
               R"(<label class="%1"><span></span><input type="range" min="0" max="%2" autocomplete="off" aria-label="%3"></label>)")
        .arg(style, QString::number(count - 1), name.toHtmlEscaped());
}

} // namespace

Needs needsOfPlayer(const std::vector<const View*>& shown) {
    Needs needs{Need::Replay, Need::Diagnosis, Need::LowerOrders};
    for (const View* view : shown)
        needs.insert(view->needs.begin(), view->needs.end());
    needs.erase(Need::EveryUnknown); // a page tables as many as the window does
    return needs;
}

QString playerHtml(const Scene& scene, const std::vector<const View*>& shown, const PlayerOptions& options,
                   const ExportContext& context) {
    const Parameter moving = options.moving.value_or(omegaParameter()).inUnitsOf(omegaUnitOf(scene));
    const double own = valueOf(scene.study, moving);
    const Vector others = options.moving ? otherValues(moving, own) : Vector();
    const double share = others.empty() ? 1 : ownShare;
    Recorder recorder(scene, shown, moving, context);
    std::map<double, Recorder::Recording> runs;
    runs[own] = recorder.record(scene, mostOwnStops, static_cast<qsizetype>(share * options.bytes),
                                context.part(0, share));
    for (int index = 0; index < sizeOf(others); ++index) {
        const ExportContext part =
            context.part(share, 1).part(1.0 * index / sizeOf(others), (index + 1.0) / sizeOf(others));
        const qsizetype limit =
            recorder.bytes() + (options.bytes - recorder.bytes()) / (sizeOf(others) - index);
        if (const std::optional<Scene> other =
                sceneForValue(scene, moving, others[index], shown, context.cancellation))
            runs[others[index]] = recorder.record(*other, mostOtherStops, limit, part);
    }

    QJsonArray runsJson;
    QString verdicts;
    bool isThinned = false;
    for (const auto& [value, run] : runs) {
        runsJson.append(run.json);
        verdicts += element("p", run.verdict, value == own ? "" : "other");
        isThinned = isThinned || sizeOf(run.sweeps) <= *run.sweeps.rbegin();
    }
    const std::set<int>& stops = runs[own].sweeps;
    const QJsonObject first{
        {"run", static_cast<int>(std::distance(runs.begin(), runs.find(own)))},
        {"stop", static_cast<int>(std::distance(stops.begin(), stops.find(scene.sweep)))}};
    QByteArray data =
        QJsonDocument(QJsonObject{{"contents", recorder.contents()}, {"runs", runsJson}, {"first", first}})
            .toJson(QJsonDocument::Compact);
    data.replace('<', "\\u003c"); // so that no text can end the script

    QString html = QStringLiteral(R"(<div class="player"><div class="controls" hidden>)"
                                  R"(<button class="play" data-play="%1" data-pause="%2">%1</button>)")
                       .arg(ExportText::tr("Play").toHtmlEscaped(), ExportText::tr("Pause").toHtmlEscaped());
    html += sliderHtml("sweep", sweepAxis(*scene.run).title, sizeOf(stops));
    if (runs.size() > 1)
        html +=
            sliderHtml("omega",
                       moving.isOmega() ? ExportText::tr("The relaxation factor ω")
                                        : ExportText::tr("The constant %1").arg(fromUtf8(moving.constant)),
                       sizeOf(runs));
    html += "</div>\n<div class=\"verdicts\">" + verdicts + "</div>\n<div class=\"panels\">" +
            recorder.panelsHtml(scene) + "</div>";
    if (isThinned)
        html +=
            element("p", ExportText::tr("The slider skips some sweeps, to keep this page small."), "note");
    return html + "\n<script type=\"application/json\">" + QString::fromUtf8(data) + "</script></div>\n";
}

} // namespace aitken
