#include "core/scene/picture.h"

#include "core/analysis/grid_error.h"
#include "core/base/round_values.h"
#include "core/methods/multigrid.h"

namespace aitken {
namespace {

constexpr int arrowsAcross = 24;
constexpr int contourCount = 10;

Interval colourRange(const Field& field, const MapOptions& map, const std::optional<Interval>& solved) {
    if (map.range)
        return *map.range;
    if (field.layer != Layer::Temperature) {
        const double size = std::max({-field.range.lower, field.range.upper, 1e-300});
        return {-size, size};
    }
    // Taking in the solution's range keeps the colours still while the iterate grows towards it.
    Interval range = field.range;
    if (solved)
        range = {std::min(range.lower, solved->lower), std::max(range.upper, solved->upper)};
    if (const double least = 1e-6 * std::max(std::abs(range.upper), 1e-294); range.length() < least)
        range.upper = range.lower + std::max(least, 1.0);
    return range;
}

Picture pictureOf(const Analysis& analysis, const Vector& x, const PictureRequest& request,
                  const std::optional<Interval>& solvedRange, const Cancellation& cancellation) {
    Picture picture{.grid = analysis.model().grid,
                    .layer = request.map.layer == Layer::GridError && !hasExactSolution(analysis.model())
                                 ? Layer::Temperature
                                 : request.map.layer,
                    .field = makeField(analysis, x, Layer::Temperature)};
    picture.balance = heatBalance(*picture.grid, picture.field);
    if (request.map.arrows)
        picture.arrows = fluxArrows(*picture.grid, picture.field, arrowsAcross);
    if (picture.layer != Layer::Temperature)
        picture.field = makeField(analysis, x, picture.layer, cancellation);
    picture.range = colourRange(picture.field, request.map, solvedRange);
    if (request.profile)
        picture.profile = profileAlong(picture.field, *request.profile);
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

std::shared_ptr<const Picture> PictureMaker::at(const Run& run, int sweep, const PictureRequest& request,
                                                const Cancellation& cancellation) {
    const Analysis& analysis = run.setup.analysis();
    const std::shared_ptr<const Frame> frame = replay_.frameAt(run, sweep, cancellation);
    int order = std::min(request.map.order.value_or(frame->answerOrder), sizeOf(frame->orders) - 1);
    while (frame->orders[order].empty())
        --order;

    const bool looksBack = run.converged() && frame != run.last;
    if (looksBack && solved_.lock() != run.last) {
        solvedRange_ = makeField(analysis, run.last->answer(), Layer::Temperature).range;
        solved_ = run.last;
    }
    Picture picture = pictureOf(analysis, frame->orders[order], request,
                                looksBack ? std::optional(solvedRange_) : std::nullopt, cancellation);
    picture.sweep = sweep;
    picture.order = order;
    return std::make_shared<const Picture>(std::move(picture));
}

std::shared_ptr<const Picture> steadyPicture(const Analysis& analysis, PictureRequest request,
                                             const Cancellation& cancellation) {
    if (request.map.layer != Layer::Temperature)
        request.map.range.reset();
    request.map.layer = Layer::Temperature;
    // Six digits are more than colours show, and take less than half the time of all.
    const Vector x = solveByMultigrid(analysis.model(), cancellation, 1e-5);
    return std::make_shared<const Picture>(pictureOf(analysis, x, request, std::nullopt, cancellation));
}

} // namespace aitken
