#pragma once

#include "core/base/scalar.h"

#include <span>
#include <string_view>

// The mathematics that formulas are made of, each with its derivative, in double precision and in 100 digits.

namespace aitken::formula {

/// A function of values of type T, made once for each precision from a lambda that takes either.
template <template <class> class Signature>
class InEachPrecision {
public:
    constexpr InEachPrecision() = default;
    template <class Lambda>
    requires std::is_empty_v<Lambda>
    constexpr InEachPrecision(Lambda) : functions_(&call<Lambda>, &call<Lambda>) {}

    template <class T, class... More>
    T operator()(const T& first, const More&... more) const {
        return std::get<Signature<T>*>(functions_)(first, more...);
    }
    bool operator==(const InEachPrecision&) const = default;

private:
    /// The result is converted, so a constant slope may be written as 1.
    template <class Lambda, class T, class... More>
    static T call(const T& first, const More&... more) {
        return Lambda()(first, more...);
    }

    std::tuple<Signature<double>*, Signature<Wide>*> functions_;
};

template <class T>
using OfOne = T(const T&);
template <class T>
using OfTwo = T(const T&, const T&);
template <class T>
using OfFour = T(const T&, const T&, const T&, const T&);

struct Function {
    InEachPrecision<OfOne> value;
    InEachPrecision<OfOne> slope; ///< NaN at a corner or a jump
    bool operator==(const Function&) const = default;
};

struct Operation {
    InEachPrecision<OfTwo> value;
    /// Of (a, b, da, db): how fast the value changes as its operands change at the rates da and db.
    InEachPrecision<OfFour> slope;
    bool operator==(const Operation&) const = default;
};

extern const Function negation, absolute, factorial;
extern const Operation plus, minus, times, over, power;
/// Each gives 1 or 0, and is undefined if either side is.
extern const Operation both, either, less, atMost, greater, atLeast, equal, unequal;

/// A name that every formula knows: a constant, or a function of one value or of several.
struct Word {
    enum class Kind { Constant, OfOne, OfTwo, OfMany, Mean, If };
    std::string_view name;
    Kind kind = Kind::Constant;
    Function function;
    Operation operation;
    double value = 0;
};

std::span<const Word> words();

/// A number of a formula in 100 digits: π and e themselves, and otherwise the decimal that was typed.
Wide widened(double number);

} // namespace aitken::formula
