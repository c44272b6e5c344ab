#pragma once

#include "app/arguments.h"
#include "core/io/reading/reader.h"
#include "core/run/remedies.h"

namespace aitken {

struct Request {
    Reading reading;
    std::optional<RowOrder> rowOrder; ///< if the equations were reordered
    QString choice;                   ///< what --auto or --reorder chose
    std::string constant;             ///< that --scan names
    std::optional<int> scannedValues;
};

/// Reads the file or the example, and applies the options to it. `extraFiles` more must follow the input.
Request readRequest(const Arguments& arguments, int extraFiles = 0);

} // namespace aitken
