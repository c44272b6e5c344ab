#pragma once

#include <QObject>

#include <functional>

namespace aitken {

/// macOS does not name a document on the command line when it is double-clicked or dropped on the icon. It
/// sends the application an event. For as long as `owner` lives, each such path goes to `open`.
void followOpenRequests(QObject& owner, std::function<void(const QString&)> open);

} // namespace aitken
