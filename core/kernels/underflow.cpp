#include "core/kernels/underflow.h"

#if defined(__x86_64__) || defined(_M_X64)
#include <xmmintrin.h>
#endif

namespace aitken::kernels {
namespace {

/// Returns the rule that was in force. Other processors than x86 keep gradual underflow at full speed.
Underflow exchangeRule([[maybe_unused]] Underflow rule) {
#if defined(__x86_64__) || defined(_M_X64)
    const bool flushed = _MM_GET_FLUSH_ZERO_MODE() == _MM_FLUSH_ZERO_ON;
    _MM_SET_FLUSH_ZERO_MODE(rule == Underflow::ToZero ? _MM_FLUSH_ZERO_ON : _MM_FLUSH_ZERO_OFF);
    return flushed ? Underflow::ToZero : Underflow::Gradual;
#else
    return Underflow::Gradual;
#endif
}

} // namespace

UnderflowScope::UnderflowScope(Underflow rule) : outer_(exchangeRule(rule)) {}

UnderflowScope::~UnderflowScope() {
    exchangeRule(outer_);
}

} // namespace aitken::kernels
