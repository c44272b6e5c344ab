#pragma once

#include "core/base/message.h"

#include <new>
#include <stdexcept>

namespace aitken {

/// A sentence for the user, whatever went wrong.
inline std::string causeOf(const std::exception& error) {
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr ||
        dynamic_cast<const std::length_error*>(&error) != nullptr)
        return Message::tr("There is not enough memory.");
    return error.what();
}

} // namespace aitken
