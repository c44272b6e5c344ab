#pragma once

#include "ui/export/problem_sheet.h"

// Pieces of a web page. Every text passes through here, where it is escaped.

namespace aitken {

/// `<p class="note">text</p>` for `element("p", text, "note")`. Nothing, if the text is empty.
QString element(const QString& tag, const QString& text, const QString& style = {});

/// A link that saves these bytes under that name.
QString downloadLink(const QString& text, const QString& fileName, const QByteArray& bytes);

QString problemHtml(const ProblemSheet& sheet);

QString dataUrl(const char* type, const QByteArray& bytes);

} // namespace aitken
