#pragma once
#include <Qt>

class QWidget;

namespace aitken {

class Document;

/// An eigenproblem's shift: a box, and a slider over all the values that an eigenvalue can have.
QWidget* makeShiftControl(Document& document, Qt::Orientation orientation);

} // namespace aitken
