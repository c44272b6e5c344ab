#include "ui/window/open_requests.h"

#include <QCoreApplication>
#include <QFileOpenEvent>

namespace aitken {
namespace {

class OpenRequests final : public QObject {
public:
    OpenRequests(QObject& owner, std::function<void(const QString&)> open)
        : QObject(&owner), open_(std::move(open)) {}

private:
    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() != QEvent::FileOpen)
            return false;
        open_(static_cast<QFileOpenEvent*>(event)->file());
        return true;
    }

    std::function<void(const QString&)> open_;
};

} // namespace

void followOpenRequests(QObject& owner, std::function<void(const QString&)> open) {
    QCoreApplication::instance()->installEventFilter(new OpenRequests(owner, std::move(open)));
}

} // namespace aitken
