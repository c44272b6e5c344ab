#pragma once

#include "core/base/message.h"

#include <stdexcept>

namespace aitken {

/// Something the user can mend. The message is a sentence for them: the place, the cause and the way out.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace aitken
