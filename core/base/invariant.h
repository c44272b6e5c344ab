#pragma once

#include <stdexcept>

namespace aitken {

/// A fault of the program, and not of its input.
class BrokenInvariant : public std::logic_error {
public:
    using std::logic_error::logic_error;
};

[[noreturn]] void breakInvariant(const char* condition, const char* function);

} // namespace aitken

/// States what must hold. It is checked in every build, so it stays out of loops over unknowns, and it
/// throws, so that a worker can report it and the user can still save.
#define AITKEN_INVARIANT(...) ((__VA_ARGS__) ? void() : ::aitken::breakInvariant(#__VA_ARGS__, __func__))
