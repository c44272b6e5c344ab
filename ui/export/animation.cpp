#include "ui/export/animation.h"

#include "core/base/input_error.h"
#include "core/classroom/stages.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "ui/export/exhibit.h"
#include "ui/export/figure.h"
#include "ui/export/fixed_scales.h"
#include "ui/export/gif_writer.h"
#include "ui/export/palette.h"

#include <QFileInfo>
#include <QPainter>
#include <utility>

namespace aitken {
namespace {

constexpr double typeZoom = 0.8; ///< a slide is larger than a printed column, so its type can take less of it
constexpr double stripHeight = 26; ///< in the units of the print theme
constexpr int paletteSamples = 6;
constexpr double usualBytes = 8e6; ///< that 100 frames of 960 × 660 may take
constexpr double mostKeptUnknowns =
    2e6; ///< over all frames; beyond that a frame's run is made again when needed

struct Detail {
    int colours;
    int grain; ///< the pixels across each sample of a field
};
/// A noisy field compresses poorly. It gets fewer colours, whose bands the noise hides, and then fewer
/// samples.
constexpr auto details =
    std::to_array<Detail>({{255, 1}, {127, 1}, {63, 1}, {127, 2}, {63, 2}, {63, 3}, {31, 4}, {31, 8}});

/// The frames of an animation, each known by a whole number: its sweep, or the place of its value.
struct Film {
    Scene usual; ///< which sets the kind of axes, and the scale that a diverging run is held to
    std::vector<int> frames;
    std::function<std::optional<Scene>(int frame, std::optional<Interval> colourRange)> sceneAt;
};

/// Both ends, and every number between if there is room.
std::vector<int> evenlySpread(int first, int last, int most) {
    const int count = std::min(last - first + 1, most);
    std::vector<int> numbers(count, first);
    for (int index = 1; index < count; ++index)
        numbers[index] += static_cast<int>(std::lround(1.0 * index * (last - first) / (count - 1)));
    return numbers;
}

Film filmOfRun(const Scene& scene, int most, const Cancellation& cancellation) {
    SweepScenes scenes(scene);
    return {scenes.at(0, cancellation), evenlySpread(0, scene.run->sweeps(), most),
            [scenes, cancellation](int sweep, std::optional<Interval> range) mutable {
                return scenes.at(sweep, cancellation, range);
            }};
}

/// As many whole cycles as there is room for, a frame for each stage.
Film filmOfStages(const Scene& scene, int most, const Cancellation& cancellation) {
    SweepScenes scenes(scene);
    const int count = sizeOf(scene.picture->stages->stages);
    const int cycles = std::min(std::max((most - 1) / count, 1), scene.run->sweeps());
    return {scenes.at(0, cancellation), evenlySpread(0, cycles * count, most),
            [scenes, count, cancellation, shown = std::optional<Scene>()](int place,
                                                                          std::optional<Interval>) mutable {
                if (const int cycle = (place + count - 1) / count; !shown || shown->sweep != cycle)
                    shown = scenes.at(cycle, cancellation);
                shown->options.stage = place - (shown->sweep - 1) * count;
                return shown;
            }};
}

Film filmOfParameter(const View& view, Scene scene, const Parameter& moving, int most,
                     const Cancellation& cancellation) {
    scene.options.keepsAxes = true;
    // Each run ends at the sweep on show, unless the view's very subject is how long runs take.
    Study study = scene.study;
    if (view.placeOfSweep != nullptr ||
        !(view.needs.contains(Need::LowerOrders) || view.needs.contains(Need::Refinement))) {
        int& limit = study.settings.exactSweeps ? *study.settings.exactSweeps : study.settings.maxSweeps;
        limit = std::max(scene.sweep > 0 ? scene.sweep : scene.run->sweeps(), 1);
    }
    Vector values = moving.evenValues(most);
    if (moving.isOmega()) {
        const auto hundredths = [](double omega) { return static_cast<int>(std::lround(100 * omega)); };
        values.clear();
        for (const int value : evenlySpread(hundredths(omegaRange.lower), hundredths(omegaRange.upper), most))
            values.push_back(value * omegaUnitOf(scene) / 100);
    } else {
        std::ranges::transform(values, values.begin(), [&](double value) { return moving.tidied(value); });
    }
    const std::vector<int> frames = evenlySpread(0, sizeOf(values) - 1, most);
    const bool keeps = 1.0 * sizeOf(frames) * scene.run->iteration().size() <= mostKeptUnknowns;
    return {variantOf(scene, study, view.needs, cancellation).value_or(scene), frames,
            [=, &view, kept = std::map<int, std::optional<Scene>>()](int frame,
                                                                     std::optional<Interval> range) mutable {
                if (!keeps && !kept.contains(frame))
                    kept.clear();
                if (!kept.contains(frame))
                    kept[frame] =
                        variantOf(scene, withValue(study, moving, values[frame]), view.needs, cancellation);
                const std::optional<Scene>& found = kept[frame];
                return found && range ? SweepScenes(*found).at(found->sweep, cancellation, range) : found;
            }};
}

/// Under the picture: a track that shows how far the film has got, what is run, and the sweep.
void paintStrip(QPainter& painter, const QRectF& strip, const Scene& scene,
                const std::optional<Parameter>& parameter, double share) {
    const Theme theme = Theme::forPrint();
    const QRectF track(strip.left() + 8, strip.top() + 1, strip.width() - 16, 2);
    painter.fillRect(track, theme.grid);
    painter.fillRect(QRectF(track.topLeft(), QSizeF(share * track.width(), track.height())), theme.accent);

    const Settings& settings = scene.run->settings;
    const bool isRun = !parameter;
    const QString moving =
        isRun ? placeInRun(scene)
        : parameter->isOmega()
            ? "ω = " + (omegaUnitOf(scene) == 1 ? QString::number(scene.study.settings.omega, 'f', 2)
                                                : displayNumber(scene.study.settings.omega))
            : valueText(scene.study, *parameter);
    const QString rest = isRun ? Sentences::name(*scene.run)
                               : (scene.run->converged() ? ExportText::tr("%1, converged in %2")
                                                         : ExportText::tr("%1, after %2"))
                                     .arg(Sentences::methodName(settings.method, scene.study.problem),
                                          Sentences::sweeps(settings, scene.sweep));
    const QRectF line = strip.adjusted(8, 3, -8, 0);
    painter.setPen(theme.ink);
    painter.setFont(theme.boldFont());
    painter.drawText(line, Qt::AlignLeft | Qt::AlignVCenter, moving);
    const double room = line.width() - QFontMetricsF(theme.boldFont()).horizontalAdvance(moving) - 14;
    QFont font = theme.font;
    while (font.pixelSize() > 7 && QFontMetricsF(font).horizontalAdvance(rest) > room)
        font.setPixelSize(font.pixelSize() - 1);
    painter.setPen(theme.muted);
    painter.setFont(font);
    painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, rest);
}

/// About eight seconds in all, and a pause before it begins again.
int centisecondsOf(int index, int count) {
    return index + 1 == count ? 150 : std::clamp(800 / count, 4, 50);
}

/// The frames that can be run. The scales are widened to hold each of them.
std::vector<int> framesWithin(FixedScales& scales, const Film& film, const std::string& symbol,
                              const ExportContext& context) {
    std::vector<int> frames;
    for (int index = 0; index < sizeOf(film.frames); ++index) {
        context.report(index, sizeOf(film.frames));
        if (const std::optional<Scene> shown = film.sceneAt(film.frames[index], {})) {
            context.onMainThread([&] { scales.include(*shown); });
            frames.push_back(film.frames[index]);
        }
    }
    if (frames.empty())
        throw InputError(Message::tr("These settings cannot be run at any of the values of %1.").arg(symbol));
    return frames;
}

struct Encoded {
    QByteArray bytes;
    Detail detail{};
    std::vector<QImage> samples; ///< the frames that the palette was made from
};

/// In the most detail that keeps the file to its usual size.
Encoded encodeGif(int count, const std::function<QImage(int)>& imageAt, QSize pixels, FixedScales& scales,
                  const ExportContext& context) {
    const double mostBytes =
        std::max(usualBytes, usualBytes * count * pixels.width() * pixels.height() / (100.0 * 960 * 660));
    Encoded result;
    std::vector<QImage>& samples = result.samples;
    for (const Detail& detail : details) {
        if (std::exchange(result.detail, detail).grain != detail.grain) {
            scales.setFieldGrain(detail.grain);
            samples.clear();
            for (const int index : evenlySpread(0, count - 1, paletteSamples))
                samples.push_back(imageAt(index));
        }
        // One palette serves all frames, so that no colour flickers.
        Palette palette(samples, detail.colours);
        const auto encode = [&](int length, const std::function<QImage(int)>& frameAt) {
            GifWriter gif(pixels, palette.colours());
            for (int index = 0; index < length; ++index)
                gif.add(palette.indexed(frameAt(index)), centisecondsOf(index, length));
            return gif.finish();
        };
        // The samples foretell the size, for a small part of the work.
        const double likelyBytes =
            1.0 * count / sizeOf(samples) *
            static_cast<double>(encode(sizeOf(samples), [&](int index) { return samples[index]; }).size());
        if (likelyBytes > 0.95 * mostBytes && &detail != &details.back())
            continue;
        result.bytes = encode(count, [&](int index) {
            context.report(index, count);
            return imageAt(index);
        });
        if (static_cast<double>(result.bytes.size()) <= mostBytes)
            break;
    }
    return result;
}

bool areAlikeAboveStrip(const std::vector<QImage>& images, const QRectF& bounds) {
    const QImage& first = images.front();
    const QRect picture(0, 0, first.width(),
                        static_cast<int>(first.height() * bounds.height() / (bounds.height() + stripHeight)));
    return std::ranges::all_of(
        images, [&](const QImage& image) { return image.copy(picture) == first.copy(picture); });
}

} // namespace

Output exportAnimation(const View& view, const Scene& scene, const QString& path,
                       const AnimationOptions& options, const ExportContext& context) {
    const bool isRun = !options.moving;
    const bool isStaged = view.needs.contains(Need::Stages) && scene.picture && scene.picture->stages;
    const std::string symbol = options.moving.value_or(Parameter()).symbol();
    const Film film =
        isRun ? (isStaged ? filmOfStages : filmOfRun)(scene, options.frames, context.cancellation)
              : filmOfParameter(view, scene, *options.moving, options.frames, context.cancellation);
    const QRectF bounds = QRectF({}, canvasFor(options.pixels) / typeZoom).adjusted(0, 0, 0, -stripHeight);

    std::optional<FixedScales> scales;
    context.onMainThread([&] { scales.emplace(view, film.usual, bounds); });
    const std::vector<int> frames = framesWithin(*scales, film, symbol, context.part(0, 0.3));
    const int count = sizeOf(frames);
    const auto imageAt = [&](int index) {
        const Scene shown = film.sceneAt(frames[index], scales->colourRange()).value();
        QImage image;
        context.onMainThread([&] {
            image = renderImage(options.pixels, [&](QPainter& painter, const QRectF&) {
                painter.scale(typeZoom, typeZoom);
                paintStrip(painter, {bounds.bottomLeft(), QSizeF(bounds.width(), stripHeight)}, shown,
                           options.moving, index / std::max(count - 1.0, 1.0));
                scales->paint(painter, shown);
            });
        });
        return image;
    };
    const Encoded gif = encodeGif(count, imageAt, options.pixels, *scales, context.part(0.3, 1));

    Output output{{{path, gif.bytes}}};
    const QString name = QFileInfo(path).fileName();
    if (isRun && !isStaged && count <= scene.run->sweeps())
        output.remarks +=
            ExportText::tr("%1 has %2 frames, spread evenly over the run's %3.")
                .arg(name, displayCount(count), Sentences::sweeps(scene.run->settings, scene.run->sweeps()));
    if (gif.detail.colours < details.front().colours)
        output.remarks +=
            ExportText::tr("To keep its size down, %1 has less detail than the view.").arg(name);
    if (areAlikeAboveStrip(gif.samples, bounds))
        output.remarks +=
            ExportText::tr("The view “%1” does not change, so in %2 only the strip below it moves.")
                .arg(view.name, name);
    if (count < sizeOf(film.frames))
        output.remarks +=
            ExportText::tr("%1 leaves out %2 of its %3 values of %4, at which these settings cannot be run.")
                .arg(name, displayCount(sizeOf(film.frames) - count), displayCount(sizeOf(film.frames)),
                     fromUtf8(symbol));
    return output;
}

} // namespace aitken
