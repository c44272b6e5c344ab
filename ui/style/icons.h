#pragma once

#include <QIcon>

namespace aitken {

/// The drawing resources/icons/NAME.svg, in the palette's colours at whatever size it is shown.
QIcon themedIcon(const QString& name);

} // namespace aitken
