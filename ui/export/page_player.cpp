#include "ui/export/page_player.h"

#include "core/io/report/typography.h"
#include "ui/export/html.h"
#include "ui/export/page_recorder.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace aitken {
namespace {

constexpr int mostOwnStops = 101;
constexpr int mostOtherStops = 25;
constexpr double ownShare = 0.25;         ///< of the bytes, for the study's own run
constexpr double affordableUpdates = 2e7; ///< of an unknown, in the run at another value

constexpr int mostFollowedAlways = 400; ///< unknowns

/// Even steps, and the values that the text names, since it may send the reader there.
Vector otherValues(const Parameter& moving, double own, int steps, const QString& text) {
    constexpr int mostNamed = 5;
    Vector values =
        moving.isOmega()
            ? Parameter{.range = {0.1 * moving.unit, 1.9 * moving.unit}}.evenValues(steps * 9 / 10 + 1)
            : moving.evenValues(steps + 1);
    if (moving.isOmega())
        values.push_back(1.95 * moving.unit); // since a fine plate's best lies there
    static const QRegularExpression decimal(R"((?<![\d.])−?\d\.\d{1,2}(?!\d))");
    const std::size_t most = values.size() + mostNamed;
    for (const QRegularExpressionMatch& match : decimal.globalMatch(text))
        if (const double named = match.captured().replace(u'−', u'-').toDouble();
            !moving.isSize && moving.range.contains(named) && values.size() < most &&
            std::ranges::count(values, named) == 0)
            values.push_back(named);
    std::erase_if(values, [own](double value) { return std::abs(value - own) <= 1e-9 * std::abs(own); });
    // The pictures of a large ω take the most room, and what they leave goes to the rest.
    std::ranges::sort(values, std::greater());
    return values;
}

/// A poor value must not keep a large problem's page waiting. The verdict tells where its run was cut short.
std::optional<Scene> sceneForValue(const Scene& own, const Parameter& moving, double value,
                                   const std::vector<const View*>& shown, const Cancellation& cancellation) {
    const int size = own.run->iteration().size();
    Study study = withValue(own.study, moving, value);
    study.settings.maxSweeps =
        std::min(study.settings.maxSweeps,
                 std::max(2 * own.run->sweeps(), static_cast<int>(affordableUpdates / size)));
    // A plain run that is far from fitting even that is followed only as far as the page's own.
    if (Settings& settings = study.settings;
        moving.isOmega() && settings.acceleration == Acceleration::None && size > mostFollowedAlways &&
        std::pow(own.run->iteration().roughRadius(settings, cancellation), settings.maxSweeps) >
            std::sqrt(settings.tolerance))
        settings.maxSweeps =
            std::min(settings.maxSweeps, std::max(own.run->sweeps(), settings.maxSweeps / 4));
    std::optional<Scene> scene = variantOf(own, study, needsOfPlayer(shown), cancellation);
    return scene && own.sweep < std::min(own.run->sweeps(), scene->run->sweeps())
               ? SweepScenes(*scene).at(own.sweep, cancellation)
               : scene;
}

QString sliderHtml(const char* style, const QString& name, int count) {
    return QStringLiteral(
               R"(<label class="%1"><span></span><input type="range" min="0" max="%2" autocomplete="off" aria-label="%3"></label>)")
        .arg(style, QString::number(count - 1), name.toHtmlEscaped());
}

QString controlsHtml(const Run& own, const Parameter& moving, int stops, int runs, bool changes) {
    QString html;
    if (changes)
        html = QStringLiteral(R"(<button class="play" data-play="%1" data-pause="%2">%1</button>)")
                   .arg(ExportText::tr("Play").toHtmlEscaped(), ExportText::tr("Pause").toHtmlEscaped()) +
               sliderHtml("sweep", sweepAxis(own).title, stops);
    if (runs > 1)
        html +=
            sliderHtml("omega",
                       moving.isOmega() ? ExportText::tr("The relaxation factor ω")
                       : moving.isShift ? ExportText::tr("The shift s")
                                        : ExportText::tr("The constant %1").arg(fromUtf8(moving.symbol())),
                       runs);
    return html.isEmpty() ? html : R"(<div class="controls" hidden>)" + html + "</div>\n";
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
    const Vector others = options.moving ? otherValues(moving, own, options.steps, options.text) : Vector();
    const double share = others.empty() ? 1 : ownShare;
    // Each run is computed while the one before it is painted.
    const auto prepare = [&](int index) {
        return std::async(std::launch::async, [&, index] {
            return index < sizeOf(others)
                       ? sceneForValue(scene, moving, others[index], shown, context.cancellation)
                       : std::nullopt;
        });
    };
    std::deque<std::future<std::optional<Scene>>> coming;
    coming.push_back(prepare(0));
    PageRecorder recorder(scene, shown, moving, context);
    std::map<double, PageRecorder::Recording> runs;
    runs[own] = recorder.record(scene, mostOwnStops, static_cast<qsizetype>(share * options.bytes),
                                context.part(0, share));
    for (int index = 0; index < sizeOf(others); ++index) {
        coming.push_back(prepare(index + 1));
        const ExportContext part =
            context.part(share, 1).part(1.0 * index / sizeOf(others), (index + 1.0) / sizeOf(others));
        const qsizetype limit =
            recorder.bytes() + (options.bytes - recorder.bytes()) / (sizeOf(others) - index);
        if (const std::optional<Scene> other = coming.front().get())
            runs[others[index]] = recorder.record(*other, mostOtherStops, limit, part);
        coming.pop_front();
    }

    QJsonArray runsJson;
    QString verdicts;
    bool changes = false;
    bool isThinned = false;
    for (const auto& [value, run] : runs) {
        runsJson.append(run.json);
        verdicts += (value == own ? "<div>" : "<div class=\"other\">") + element("p", run.verdict) +
                    element("p", run.answer, "solution") + "</div>";
        changes = changes || run.changes;
        isThinned = isThinned || (run.changes && sizeOf(run.sweeps) <= *run.sweeps.rbegin());
    }
    const std::set<int>& stops = runs[own].sweeps;
    const QJsonObject first{
        {"run", static_cast<int>(std::distance(runs.begin(), runs.find(own)))},
        {"stop", static_cast<int>(std::distance(stops.begin(), stops.find(scene.sweep)))}};
    QByteArray data =
        QJsonDocument(QJsonObject{{"contents", recorder.finish()}, {"runs", runsJson}, {"first", first}})
            .toJson(QJsonDocument::Compact);
    data.replace('<', "\\u003c"); // so that no text can end the script

    QString html = R"(<div class="player" role="group" aria-label=")" + options.name.toHtmlEscaped() + "\">" +
                   controlsHtml(*scene.run, moving, sizeOf(stops), sizeOf(runs), changes) +
                   "<div class=\"verdicts\">" + verdicts +
                   R"(</div><p class="announcement" role="status"></p>)" + "\n<div class=\"panels\">" +
                   recorder.panelsHtml() + "</div>";
    if (isThinned)
        html += element("p", ExportText::tr("The slider skips parts of the run, to keep this page small."),
                        "note skips");
    return html + "\n<script type=\"application/json\">" + QString::fromUtf8(data) + "</script></div>\n";
}

} // namespace aitken
