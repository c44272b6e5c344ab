#pragma once

#include "ui/export/problem_sheet.h"
#include "ui/views/view.h"

#include <set>

// Pieces of a web page. Every text passes through here, where it is escaped.

namespace aitken {

/// `<p class="note">text</p>` for `element("p", text, "note")`. Nothing, if the text is empty.
QString element(const QString& tag, const QString& text, const QString& style = {});

QString problemHtml(const ProblemSheet& sheet);

/// The first rows, and of a table along the run also those of these sweeps. Dots stand for the rest.
QString tableHtml(const ViewTable& table, const std::set<int>& sweeps);

QString dataUrl(const char* type, const QByteArray& bytes);

} // namespace aitken
