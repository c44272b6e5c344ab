#include "core/io/report/asides.h"

#include <QRegularExpression>

namespace aitken {
namespace {

/// An interval or a matrix in brackets neither begins nor ends as a sentence does.
const QRegularExpression& aside() {
    static const QRegularExpression pattern(R"(( *)\[([¿¡]?\p{Lu}[^\[\]]*[.!?])\])");
    return pattern;
}

} // namespace

QString withAsides(QString text) {
    return text.replace(aside(), "\\1\\2");
}

QString withoutAsides(QString text) {
    return text.remove(aside()).trimmed();
}

} // namespace aitken
