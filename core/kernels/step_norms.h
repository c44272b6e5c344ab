#pragma once

namespace aitken {

/// The two norms that a run takes of every iterate, of the kind that its settings choose.
struct StepNorms {
    double residual = 0;
    double change = 0; ///< ‖x − previous‖
};

} // namespace aitken
