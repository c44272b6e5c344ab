#include "core/analysis/iteration.h"

#include <algorithm>

namespace aitken {

std::vector<WideComplex> Iteration::eigenvalues(const Settings& settings,
                                                const Cancellation& cancellation) const {
    std::vector<WideComplex> values;
    for (const Eigenvalue& eigenvalue : spectrum(settings, cancellation).eigenvalues)
        values.push_back({eigenvalue.value.real(), eigenvalue.value.imag()});
    return values;
}

Interval Iteration::eigenvalueBounds(const Settings& settings, const Cancellation& cancellation) const {
    const Spectrum found = spectrum(settings, cancellation);
    return found.complete ? realRangeOf(found) : Interval{-found.radius, found.radius};
}

Diagnosis Iteration::diagnose(const Settings& settings, const Cancellation& cancellation) const {
    return diagnosisFrom(spectrum(settings, cancellation), settings);
}

Spectrum Iteration::wholeSpectrum(std::vector<Complex> values) {
    std::ranges::sort(values, std::greater(),
                      [](Complex value) { return std::tuple(std::abs(value), value.real(), value.imag()); });
    Spectrum spectrum{.complete = !values.empty(),
                      .radius = values.empty() ? noValue : std::abs(values.front())};
    for (const Complex value : values)
        spectrum.eigenvalues.push_back({value});
    return spectrum;
}

Interval Iteration::realRangeOf(const Spectrum& spectrum) {
    if (spectrum.eigenvalues.empty())
        return {0, spectrum.radius};
    const auto [lowest, highest] =
        std::ranges::minmax(spectrum.eigenvalues, {}, [](const Eigenvalue& one) { return one.value.real(); });
    return {lowest.value.real(), highest.value.real()};
}

} // namespace aitken
