#include "core/base/invariant.h"

#include "core/base/message.h"

namespace aitken {

void breakInvariant(const char* condition, const char* function) {
    throw BrokenInvariant(Message::tr("Aitken Lab has met a fault of its own: “%1” does not hold in %2.")
                              .arg(condition, function));
}

} // namespace aitken
