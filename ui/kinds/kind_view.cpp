#include "ui/kinds/kind_view.h"

namespace aitken {

#define AITKEN_DECLARE_KIND_VIEW(kind, Subject, stem) extern const KindView stem##KindView;
#define AITKEN_LIST_KIND_VIEW(kind, Subject, stem) &stem##KindView,
AITKEN_KINDS(AITKEN_DECLARE_KIND_VIEW)

const KindView& viewOf(ProblemKind kind) {
    static constexpr std::array all{AITKEN_KINDS(AITKEN_LIST_KIND_VIEW)};
    return *all[static_cast<int>(kind)];
}

} // namespace aitken
