#include "core/scene/picture.h"

#include "core/analysis/grid_error.h"
#include "core/analysis/krylov.h"
#include "core/analysis/sine_transform.h"
#include "core/base/round_values.h"
#include "core/classroom/polynomial.h"
#include "core/classroom/stages.h"
#include "core/methods/multigrid.h"
#include "core/run/mode_history.h"
#include "core/run/stepper.h"

namespace aitken {
namespace {

constexpr int arrowsAcross = 24;
constexpr int contourCount = 10;

Interval unionOf(Interval a, Interval b) {
    return {std::min(a.lower, b.lower), std::max(a.upper, b.upper)};
}

/// Its ends are the wrong way round if no value is finite.
Interval spanOf(const std::vector<ProfilePoint>& profile) {
    Interval range{HUGE_VAL, -HUGE_VAL};
    for (const ProfilePoint& point : profile)
        if (std::isfinite(point.value))
            range = unionOf(range, {point.value, point.value});
    return range;
}

/// The temperature stands in for a layer that cannot be had.
Layer layerFor(const PictureRequest& request, const Model& model) {
    const bool lacksMode = !request.modes || request.map.mode >= sizeOf(request.modes->found.modes);
    return (request.map.layer == Layer::GridError && !hasExactSolution(model)) ||
                   (request.map.layer == Layer::Mode && lacksMode)
               ? Layer::Temperature
               : request.map.layer;
}

Interval colourRange(const Field& field, const MapOptions& map, const std::optional<Interval>& solved) {
    if (map.range)
        return *map.range;
    if (field.layer != Layer::Temperature) {
        const double size = std::max({-field.range.lower, field.range.upper, 1e-300});
        return {-size, size};
    }
    // Taking in the solution's range keeps the colours still while the iterate grows towards it.
    Interval range = unionOf(field.range, solved.value_or(field.range));
    if (const double least = 1e-6 * std::max(std::abs(range.upper), 1e-294); range.length() < least)
        range.upper = range.lower + std::max(least, 1.0);
    return range;
}

Picture pictureOf(const Analysis& analysis, const Vector& x, const PictureRequest& request,
                  const std::optional<Interval>& solvedRange, const Cancellation& cancellation) {
    Picture picture{.grid = analysis.model().grid,
                    .layer = layerFor(request, analysis.model()),
                    .field = makeField(analysis, x, Layer::Temperature)};
    picture.balance = heatBalance(*picture.grid, picture.field);
    if (request.map.arrows)
        picture.arrows = fluxArrows(*picture.grid, picture.field, arrowsAcross);
    if (picture.layer == Layer::Mode) {
        const ErrorMode& mode = request.modes->found.modes[request.map.mode];
        picture.mode = request.map.mode;
        picture.eigenvalue = mode.eigenvalue;
        picture.field = makeField(analysis, mode.realShape(), Layer::Mode);
    } else if (picture.layer != Layer::Temperature) {
        picture.field = makeField(analysis, x, picture.layer, cancellation);
    }
    picture.range = colourRange(picture.field, request.map, solvedRange);
    if (request.profile)
        picture.profile = profileAlong(picture.field, *request.profile);
    picture.profileRange = spanOf(picture.profile);
    if (request.map.isotherms) {
        const double margin = 1e-6 * picture.range.length();
        const Interval inner{picture.field.range.lower + margin, picture.field.range.upper - margin};
        for (const double level : roundValues(picture.range, contourCount))
            if (inner.contains(level) && (level != 0 || picture.layer == Layer::Temperature))
                picture.contours.push_back({level, contour(picture.field, level)});
    }
    return picture;
}

} // namespace

bool hasStages(const Settings& settings, int unknowns) {
    return infoOf(settings.method).usesCycle && unknowns <= maxStagedSize;
}

bool hasPolynomial(const Settings& settings, int unknowns) {
    return polynomialPreconditioner(settings) && unknowns <= maxEigenbasisSize;
}

void PictureMaker::addExtras(Picture& picture, const Run& run, const Cancellation& cancellation) {
    const int size = run.iteration().size();
    if (picture.extras.contains(Need::Stages) && hasStages(run.settings, size)) {
        const auto before = replay_.frameAt(run, std::max(*picture.sweep - 1, 0), cancellation);
        picture.stages =
            std::make_shared<const CycleStages>(stagesOf(run, handedOn(*before, run.history), cancellation));
    }
    if (picture.extras.contains(Need::Polynomial) && hasPolynomial(run.settings, size))
        picture.polynomial =
            std::make_shared<const ErrorPolynomial>(polynomialOf(run, *picture.sweep, cancellation));
}

const PictureMaker::Ends& PictureMaker::endsOf(const Run& run, const std::optional<Segment>& line,
                                               Layer layer, const Cancellation& cancellation) {
    if (ends_.last.lock() == run.last && ends_.line == line && ends_.layer == layer)
        return ends_;
    const Analysis& analysis = run.setup.analysis();
    Interval profile = spanOf({});
    if (line && layer != Layer::Mode)
        for (const Vector& x : {startVector(run.setup.start, analysis.size()), run.last->answer()})
            profile =
                unionOf(profile, spanOf(profileAlong(makeField(analysis, x, layer, cancellation), *line)));
    return ends_ = {run.last, line, layer, makeField(analysis, run.last->answer(), Layer::Temperature).range,
                    profile};
}

LinePicture PictureMaker::lineOf(const Run& run, const Vector& x, bool hasWaves,
                                 const Cancellation& cancellation) {
    const Vector& solution = run.setup.analysis().reference(cancellation).x;
    const auto errorOf = [&](const Vector& iterate) {
        Vector error(solution.size());
        std::transform(solution.begin(), solution.end(), iterate.begin(), error.begin(),
                       [](double exact, double value) { return value - exact; });
        return error;
    };
    hasWaves = hasWaves && !solution.empty();
    const Vector start = startVector(run.setup.start, sizeOf(x));
    if (lineIteration_.lock() != run.setup.iteration || lineEnds_->start != start ||
        (hasWaves && lineEnds_->startWaves.empty())) {
        lineIteration_ = run.setup.iteration;
        lineEnds_ = std::make_shared<const LineEnds>(
            LineEnds{start, solution, hasWaves ? sineCoefficients(errorOf(start)) : Vector()});
    }
    return {lineEnds_, x, errorOf(x), hasWaves ? sineCoefficients(errorOf(x)) : Vector()};
}

std::shared_ptr<const Picture> PictureMaker::at(const Run& run, int sweep, const PictureRequest& request,
                                                const Cancellation& cancellation) {
    const Analysis& analysis = run.setup.analysis();
    const bool isLast = run.last && run.last->sweep == sweep;
    const History& history = run.history;
    int order =
        std::min(request.map.order.value_or(history.record(sweep).answerOrder), history.orderCount() - 1);
    Vector replayed;
    if (isLast)
        while (run.last->orders[order].empty())
            --order;
    else
        while ((replayed = replay_.stepperAt(run, sweep, cancellation).values(order)).empty())
            --order;

    const Vector& x = isLast ? run.last->orders[order] : replayed;
    Picture picture;
    if (analysis.model().grid) {
        // A run that blows up has no scale to hold on to.
        const bool holdsStill = run.outcome && run.last && (!isLast || request.profile) &&
                                run.relativeResidual(run.sweeps()) <= run.relativeResidual(0);
        const Ends* ends =
            holdsStill ? &endsOf(run, request.profile, layerFor(request, analysis.model()), cancellation)
                       : nullptr;
        picture = pictureOf(analysis, x, request, ends ? std::optional(ends->solution) : std::nullopt,
                            cancellation);
        if (ends)
            picture.profileRange = unionOf(picture.profileRange, ends->profile);
    } else {
        picture.line = lineOf(run, x, request.extras.contains(Need::Waves), cancellation);
    }
    picture.sweep = sweep;
    picture.order = order;
    if (run.outcome) {
        picture.extras = request.extras;
        addExtras(picture, run, cancellation);
    }
    return std::make_shared<const Picture>(std::move(picture));
}

std::shared_ptr<const Picture> steadyPicture(const Analysis& analysis, PictureRequest request,
                                             const Cancellation& cancellation) {
    if (request.map.layer != Layer::Temperature)
        request.map.range.reset();
    request.map.layer = Layer::Temperature;
    // Five digits are more than colours show, and take less than half the time of all.
    const Vector x = solveByMultigrid(analysis.model(), cancellation, 1e-4);
    return std::make_shared<const Picture>(pictureOf(analysis, x, request, std::nullopt, cancellation));
}

} // namespace aitken
