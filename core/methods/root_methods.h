#pragma once

#include "core/methods/iteration_map.h"
#include "core/problem/typed_equation.h"
#include "core/study/settings.h"

namespace aitken {

/// f at a point, in double precision or in 100 digits. The function must outlive it.
template <class T>
class RootValues {
public:
    explicit RootValues(const RootFunction& f) : f_(&f), values_(1) {
        for (const double constant : f.constants)
            values_.push_back(exactly(constant));
    }

    /// A number of the user's is the decimal that was typed.
    static T exactly(double number) {
        if constexpr (std::is_same_v<T, Wide>)
            return formula::widened(number);
        return number;
    }

    T operator()(const T& x) const { return f_->formula.strictly(with(x)); }
    T slope(const T& x) const { return f_->formula.slope(with(x), 0); }
    double rounding(const T& x) const { return f_->formula.rounding(with(x)); }
    bool overflowsAt(double x) const { return f_->formula.overflowsAt(converted<double>(with(x))); }

private:
    const VectorOf<T>& with(const T& x) const {
        values_[0] = x;
        return values_;
    }

    const RootFunction* f_;
    mutable VectorOf<T> values_;
};

/// Why a step cannot be taken.
enum class Impasse { None, FlatLine, NoSlope, Discontinuity };

/// Newton's method and the three that keep two points. Each step is handed the newest point, which an
/// accelerator or a student may have changed.
template <class T>
class RootStepper {
public:
    struct Sample {
        T x{};
        T f{};
    };

    /// `starts` are one for Newton's method, and otherwise two, of which the first step is handed the second.
    RootStepper(const RootFunction& function, MethodKind method, const Vector& starts)
        : f(function), method_(method) {
        newer = older = sampleAt(RootValues<T>::exactly(starts.front()));
        firstSize_ = std::max(abs(older.f), abs(f(RootValues<T>::exactly(starts.back()))));
    }

    bool keepsBracket() const {
        return method_ == MethodKind::FalsePosition || method_ == MethodKind::Bisection;
    }

    /// At a root, and at an impasse, it stays where it is.
    T step(const T& x) {
        const Sample given = sampleAt(x);
        if (!keepsBracket() || (given.f < 0) != (newer.f < 0))
            older = newer;
        newer = given;
        impasse = Impasse::None;
        if (newer.f == 0)
            return x;
        if (method_ == MethodKind::Newton) {
            const T slope = f.slope(x);
            return !isfinite(slope) ? stay(Impasse::NoSlope)
                   : slope == 0     ? stay(Impasse::FlatLine)
                                    : x - newer.f / slope;
        }
        if (older.f == 0)
            return older.x;
        const bool areAsOne = abs(newer.x - older.x) <= 4 * unitRoundoff<T> * abs(x);
        if (method_ == MethodKind::Bisection && !areAsOne)
            return older.x + (newer.x - older.x) / 2;
        if (areAsOne || newer.f == older.f)
            return stay(keepsBracket() ? Impasse::Discontinuity : Impasse::FlatLine);
        return x - newer.f * (newer.x - older.x) / (newer.f - older.f);
    }

    RootValues<T> f;
    Sample older; ///< of a bracket, the end at which f has the other sign
    Sample newer;
    Impasse impasse = Impasse::None;

private:
    Sample sampleAt(const T& x) const { return {x, f(x)}; }

    /// Where f is all but zero, only rounding is in the way.
    T stay(Impasse cause) {
        if (abs(newer.f) > 100 * f.rounding(newer.x) &&
            (method_ == MethodKind::Newton || abs(newer.f) > 1e-4 * firstSize_))
            impasse = cause;
        return newer.x;
    }

    MethodKind method_;
    T firstSize_{};
};

/// In single precision f is evaluated in double, and each iterate is rounded. The function must outlive the
/// map.
AnyIterationMap makeRootMap(const RootFunction& f, const Vector& starts, const Settings& settings);

/// The whole numbers nearest to zero between which f changes sign, or else one at which it has a value.
Vector usualStarts(const RootFunction& f);

} // namespace aitken
