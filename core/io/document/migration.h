#pragma once

#include <QJsonObject>

namespace aitken {

/// A document or a lesson of version 1 or 2, with its formulas rewritten to mean today what they meant then.
QJsonObject withFormulasOfVersion3(QJsonObject object);

} // namespace aitken
