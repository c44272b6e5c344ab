#include "core/methods/method.h"

namespace aitken {

extern const MethodInfo powerInfo{
    .name = "power", .label = Label::tr("Power method"), .requirement = Requirement::Eigenproblem};
extern const MethodInfo inversePowerInfo{.name = "inverse-power",
                                         .label = Label::tr("Inverse iteration"),
                                         .requirement = Requirement::Eigenproblem};

} // namespace aitken
