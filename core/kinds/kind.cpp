#include "core/kinds/kind.h"

namespace aitken {

#define AITKEN_DECLARE_KIND(kind, Subject, stem) extern const KindInfo stem##Kind;
#define AITKEN_LIST_KIND(kind, Subject, stem) &stem##Kind,
#define AITKEN_NAME_KIND(kind, Subject, stem)                                                                \
    Named<ProblemKind>{ProblemKind::kind, {stem##Kind.name}, stem##Kind.label},
AITKEN_KINDS(AITKEN_DECLARE_KIND)

const KindInfo& infoOf(ProblemKind kind) {
    static constexpr std::array all{AITKEN_KINDS(AITKEN_LIST_KIND)};
    return *all[static_cast<int>(kind)];
}

template <>
std::span<const Named<ProblemKind>> choices() {
    static const std::array all{AITKEN_KINDS(AITKEN_NAME_KIND)};
    return all;
}

const TypedText* typedTextOf(const Problem& problem) {
    return kindOf(problem).text ? kindOf(problem).text(problem) : nullptr;
}

const std::string& definitionsOf(const Problem& problem) {
    return typedTextOf(problem) ? typedTextOf(problem)->text
           : problem.plate()    ? problem.plate()->constants
                                : problem.constants;
}

bool isSameFormula(const Problem& a, const Problem& b) {
    return a.kind() == b.kind() && typedTextOf(a) != nullptr && typedTextOf(b) != nullptr &&
           typedTextOf(a)->text == typedTextOf(b)->text && a.start == b.start;
}

bool hasOneFormula(const Problem& problem) {
    return kindOf(problem).isNonlinear && kindOf(problem).roughSize(problem) <= 1;
}

} // namespace aitken
