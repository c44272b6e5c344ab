#include "core/analysis/sine_transform.h"

#include <bit>
#include <numbers>
#include <unsupported/Eigen/FFT>

namespace aitken {

// Bluestein's k i = (k² + i² − (k − i)²)/2 makes the sum a convolution, whose length can be a power of two.
Vector sineCoefficients(const Vector& x) {
    using Signal = std::vector<std::complex<double>>;
    const int n = sizeOf(x);
    const int length = static_cast<int>(std::bit_ceil(2U * n + 2));
    Signal chirp(n + 1);
    Signal signal(length);
    Signal filter(length);
    for (long long i = 0; i <= n; ++i) {
        chirp[i] = std::polar(1.0, std::numbers::pi * static_cast<double>(i * i % (4LL * (n + 1))) /
                                       (2.0 * (n + 1)));
        filter[i] = filter[(length - i) % length] = std::conj(chirp[i]);
        signal[i] = i > 0 ? x[i - 1] * chirp[i] : 0;
    }
    Eigen::FFT<double> fft;
    Signal spectrum;
    Signal response;
    fft.fwd(spectrum, signal);
    fft.fwd(response, filter);
    for (int place = 0; place < length; ++place)
        spectrum[place] *= response[place];
    fft.inv(signal, spectrum);
    Vector coefficients(n);
    for (int k = 1; k <= n; ++k)
        coefficients[k - 1] = 2 * (chirp[k] * signal[k]).imag() / (n + 1);
    return coefficients;
}

} // namespace aitken
