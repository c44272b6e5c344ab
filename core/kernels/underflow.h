#pragma once

namespace aitken::kernels {

/// What becomes of results below 2.2e-308. Heat that spreads into a plate at zero leaves a wide front of
/// them, and many x86 processors take a hundred times longer over each one that is kept.
enum class Underflow { Gradual, ToZero };

/// Sets the rule for this thread while it lives.
class UnderflowScope {
public:
    explicit UnderflowScope(Underflow rule);
    UnderflowScope(const UnderflowScope&) = delete;
    UnderflowScope& operator=(const UnderflowScope&) = delete;
    ~UnderflowScope();

private:
    Underflow outer_;
};

} // namespace aitken::kernels
