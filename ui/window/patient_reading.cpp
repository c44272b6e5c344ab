#include "ui/window/patient_reading.h"

#include "core/base/cancellation.h"

#include <QCoreApplication>
#include <QProgressDialog>
#include <QTimer>

#include <future>

namespace aitken {
namespace {

constexpr int unnoticedReading = 150; ///< milliseconds

struct ReadingText {
    Q_DECLARE_TR_FUNCTIONS(FileController)
};

} // namespace

std::optional<Reading> readPatiently(QWidget& window, Read read) {
    const Cancellation cancellation;
    const auto percent = std::make_shared<std::atomic_int>(0);
    std::future<Reading> reading = std::async(std::launch::async, [=, read = std::move(read)] {
        return read([&](double share) {
            cancellation.check();
            *percent = static_cast<int>(90 * share); // the rest is for the numbers
        });
    });
    const auto isDone = [&](int milliseconds) {
        return reading.wait_for(std::chrono::milliseconds(milliseconds)) == std::future_status::ready;
    };
    if (isDone(unnoticedReading))
        return reading.get();

    QProgressDialog dialog(ReadingText::tr("Reading…"), ReadingText::tr("Cancel"), 0, 0, &window);
    dialog.setObjectName("Reading in progress");
    dialog.setWindowTitle(ReadingText::tr("Open"));
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, &dialog, [&] {
        if (isDone(0))
            return dialog.accept();
        dialog.setMaximum(*percent > 0 ? 100 : 0); // busy, for a format that cannot tell
        dialog.setValue(*percent);
    });
    watch.start(30);
    if (dialog.exec() == QDialog::Accepted)
        return reading.get();
    cancellation.request();
    // A reading may not notice for a while, so it is waited for only when the window ends.
    QObject::connect(&window, &QObject::destroyed, [abandoned = reading.share()] { abandoned.wait(); });
    return std::nullopt;
}

} // namespace aitken
