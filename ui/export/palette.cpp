#include "ui/export/palette.h"

#include "ui/style/theme.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <unordered_map>

// Heckbert's cutting of the colour cube, always of the cluster with the largest squared error. giflib's own
// works in five bits a channel, which would draw a heat map in bands.

namespace aitken {
namespace {

constexpr QRgb rgbMask = 0xffffff;
constexpr int exactColours = 8; ///< the commonest, such as the paper and the ink, are kept as they are
constexpr double curveWeight = 2000;

using Channels = std::array<double, 3>;

struct Shade {
    QRgb colour;
    double weight;

    Channels channels() const { return {1.0 * qRed(colour), 1.0 * qGreen(colour), 1.0 * qBlue(colour)}; }
};

struct Cluster {
    std::span<Shade> shades;
    Channels mean{};
    Channels spread{}; ///< the weighted sum of squares about the mean

    explicit Cluster(std::span<Shade> members) : shades(members) {
        for (int channel = 0; channel < 3; ++channel) {
            double weight = 0;
            for (const Shade& shade : shades) {
                weight += shade.weight;
                mean[channel] += shade.weight * shade.channels()[channel];
            }
            mean[channel] /= weight;
            for (const Shade& shade : shades)
                spread[channel] += shade.weight * std::pow(shade.channels()[channel] - mean[channel], 2);
        }
    }

    double error() const { return shades.size() > 1 ? spread[0] + spread[1] + spread[2] : 0; }

    /// Keeps one side of the mean, and gives the other.
    Cluster split() {
        const auto channel = std::ranges::max_element(spread) - spread.begin();
        const auto isLower = [&](const Shade& shade) { return shade.channels()[channel] < mean[channel]; };
        const auto cut = std::partition(shades.begin(), shades.end(), isLower);
        const Cluster other({cut, shades.end()});
        *this = Cluster({shades.begin(), cut});
        return other;
    }
};

/// The commonest first. A pixel like its neighbour counts for more, since bands show in a smooth field, but
/// not on the edge of a letter.
std::vector<Shade> shadesIn(const std::vector<QImage>& samples) {
    std::unordered_map<QRgb, double> weights;
    for (const QImage& sample : samples) {
        for (int y = 0; y < sample.height(); ++y) {
            const auto* line = reinterpret_cast<const QRgb*>(sample.constScanLine(y));
            for (int x = 0, end = 0; x < sample.width(); x = end) {
                while (end < sample.width() && line[end] == line[x])
                    ++end;
                weights[line[x]] += 4 * (end - x - 1) + 1;
            }
        }
    }
    // A curve may first appear in a picture that is not among the samples.
    for (int index = 0; index <= 8; ++index)
        weights[Look{index}.colour({.ink = Qt::black}).rgb()] += curveWeight;
    std::vector<Shade> shades;
    shades.reserve(weights.size());
    for (const auto& [colour, weight] : weights)
        shades.push_back({colour, weight});
    std::ranges::sort(shades, std::greater(),
                      [](const Shade& shade) { return std::pair(shade.weight, shade.colour); });
    return shades;
}

} // namespace

Palette::Palette(const std::vector<QImage>& samples, int mostColours) : places_(rgbMask + 1, transparent) {
    std::vector<Shade> shades = shadesIn(samples);
    const std::size_t exact = std::min<std::size_t>(exactColours, shades.size());
    std::vector<Cluster> clusters;
    clusters.reserve(mostColours);
    for (std::size_t place = 0; place < exact; ++place)
        clusters.emplace_back(std::span(shades).subspan(place, 1));
    if (shades.size() > exact)
        clusters.emplace_back(std::span(shades).subspan(exact));
    while (std::ssize(clusters) < mostColours) {
        const auto worst = std::ranges::max_element(clusters, {}, &Cluster::error);
        if (worst->error() == 0)
            break;
        clusters.push_back(worst->split());
    }
    for (const Cluster& cluster : clusters)
        colours_ += qRgb(qRound(cluster.mean[0]), qRound(cluster.mean[1]), qRound(cluster.mean[2]));
}

uchar Palette::nearestTo(QRgb colour) const {
    const auto distance = [colour](QRgb other) {
        const auto square = [](int difference) { return difference * difference; };
        return square(qRed(colour) - qRed(other)) + square(qGreen(colour) - qGreen(other)) +
               square(qBlue(colour) - qBlue(other));
    };
    return std::ranges::min_element(colours_.begin() + 1, colours_.end(), {}, distance) - colours_.begin();
}

QImage Palette::indexed(const QImage& picture) {
    QImage result(picture.size(), QImage::Format_Indexed8);
    if (result.isNull())
        throw std::bad_alloc();
    result.setColorTable(colours_);
    uchar* const places =
        places_.data(); // which a store of a byte might change, for all that the compiler knows
    for (int y = 0, width = picture.width(); y < picture.height(); ++y) {
        const auto* from = reinterpret_cast<const QRgb*>(picture.constScanLine(y));
        uchar* to = result.scanLine(y);
        for (int x = 0; x < width; ++x) {
            uchar& place = places[from[x] & rgbMask];
            if (place == transparent)
                place = nearestTo(from[x]);
            to[x] = place;
        }
    }
    return result;
}

} // namespace aitken
