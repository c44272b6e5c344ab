#pragma once

#include <QByteArray>
#include <QString>

namespace aitken {

/// ASCII that pdflatex sets as the given text, with no package. A character it cannot set becomes "?".
QByteArray latexText(const QString& text);

} // namespace aitken
