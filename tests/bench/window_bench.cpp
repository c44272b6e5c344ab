// The real window, timed from the user's event until the result has been painted. It needs a display.

#include "core/scene/picture.h"
#include "tests/bench/measurement.h"
#include "tests/bench/sections.h"
#include "tests/core/sample_plates.h"
#include "tests/ui/test_window.h"
#include "ui/export/exhibit.h"
#include "ui/kinds/plate/plate_canvas.h"
#include "ui/views/plot_widget.h"

#include <QElapsedTimer>
#include <QSlider>

namespace aitken::bench {
namespace {

void paintWhen(const std::function<bool()>& isReady) {
    while (!isReady())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    QApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest);
}

void printTitle(const QString& title) {
    printHeader(title, {"Work", "Result"});
}

/// The median and the 95th percentile, in milliseconds.
QString spreadOf(Vector seconds) {
    std::ranges::sort(seconds);
    return fixed(1e3 * seconds[seconds.size() / 2], 1) + " ms, " +
           fixed(1e3 * seconds[seconds.size() * 19 / 20], 1) + " ms";
}

Study millionNodes(int sweeps) {
    return {.problem = Problem::of(samples::drawnPlate(1025, Stencil::FivePoint)),
            .settings = {.method = MethodKind::Sor,
                         .omega = 1.9,
                         .acceleration = Acceleration::Aitken,
                         .order = 2,
                         .exactSweeps = sweeps}};
}

void measureSlider(const QString& name, const Study& study, const QString& sliderName = "ω slider") {
    TestWindow window(study);
    auto& slider = window.part<QSlider>(sliderName);
    Vector seconds;
    for (int step = slider.minimum() + 5; step < slider.maximum(); step += slider.singleStep()) {
        seconds.push_back(secondsOf([&] {
            slider.setValue(step);
            paintWhen([&] { return window.workbench().isCurrent(); });
        }));
        QTest::qWait(8);
    }
    printRow({name, spreadOf(seconds)});
}

void measureStroke(const NamedPlate& named) {
    TestWindow window({.problem = Problem::of(named.plate), .settings = {.method = MethodKind::Multigrid}});
    window.click("brush tool");
    auto& canvas = window.part<PlateCanvas>("canvas");
    const auto pixelAt = [&](int k) {
        return canvas.mapLayout().pixelOf({1 + 0.08 * k, 4.8 + std::sin(0.1 * k)}).toPoint();
    };
    QTest::mousePress(&canvas, Qt::LeftButton, {}, pixelAt(0));
    window.settle();
    Vector seconds;
    for (int k = 1; k <= 100; ++k) {
        seconds.push_back(secondsOf([&] {
            QTest::mouseMove(&canvas, pixelAt(k));
            paintWhen([&] { return window.workbench().isCurrent(); });
        }));
        require(window.scene().picture && !window.scene().picture->sweep, "No steady state was shown.");
    }
    printRow({"A brush stroke to the steady state at 257², " + named.name, spreadOf(seconds)});
}

void measureTyping() {
    TestWindow window(loadExample("cubic-3"));
    auto& box = window.part<QPlainTextEdit>("formula text");
    box.setPlainText("x = cos(x) + 0.");
    box.moveCursor(QTextCursor::End);
    window.settle();
    Vector seconds;
    for (int k = 0; k < 100; ++k) {
        seconds.push_back(secondsOf([&] {
            QTest::keyClick(&box, k % 2 == 0 ? static_cast<Qt::Key>(Qt::Key_1 + k % 9) : Qt::Key_Backspace);
            paintWhen([&] { return window.workbench().isCurrent(); });
        }));
        QTest::qWait(8);
    }
    printRow({"A key typed into a formula", spreadOf(seconds)});
}

void measureDrag(const QString& name, TestWindow& window, QWidget& widget, const QPoint& from) {
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    window.settle();
    Vector seconds;
    for (int k = 1; k <= 100; ++k) {
        seconds.push_back(secondsOf([&] {
            QTest::mouseMove(&widget, from - QPoint(3 * k, 0));
            paintWhen([&] { return window.workbench().isCurrent(); });
        }));
        QTest::qWait(8);
    }
    printRow({name, spreadOf(seconds)});
}

void measureCobweb() {
    TestWindow window(loadExample("cubic-3"));
    auto& cobweb = window.part<PlotWidget>("cobweb");
    measureDrag("A move of the cobweb's start", window, cobweb,
                cobweb.plotLayout()->pixelOf({1.5, 1.5}).toPoint());
}

void measureSurface(int nodes) {
    TestWindow window({.problem = Problem::of(samples::drawnPlate(nodes, Stencil::FivePoint)),
                       .settings = {.method = MethodKind::Multigrid}});
    window.look("surface");
    window.workspace().maximise(findView("surface"));
    window.settle();
    measureDrag("A turn of the maximised surface at " + QString::number(nodes) + "²", window,
                window.part("surface"), {600, 300});
}

/// From the start of the run, which goes on being computed meanwhile unless it is short.
/// Notes the longest that the GUI thread goes without its events.
class Stalls {
public:
    Stalls() {
        heart_.setTimerType(Qt::PreciseTimer);
        heart_.callOnTimeout([this] { longest_ = std::max(longest_, sinceBeat_.restart()); });
        sinceBeat_.start();
        heart_.start(1);
    }
    QString text() const { return "the GUI thread held for " + QString::number(longest_) + " ms at most"; }

private:
    qint64 longest_ = 0;
    QElapsedTimer sinceBeat_;
    QTimer heart_;
};

void measureOpening() {
    printTitle("The workbook large.xlsx in this folder, which tests/bench/inputs.py makes");
    TestWindow window;
    Stalls stalls;
    const double seconds = secondsOf([&] {
        window.whenAsked({naming(QFileInfo("large.xlsx").absoluteFilePath())});
        window.pick({"File", "Open…"});
    });
    require(window.scene().run->iteration().size() == 1000, "The workbook was not opened.");
    printRow(
        {"Opening and solving a workbook of 1,000 unknowns", fixed(seconds, 1) + " s; " + stalls.text()});
}

void measurePlaying(const QString& name, int sweeps) {
    TestWindow window;
    window.choose("Speed", "60 ");
    window.document().reset(millionNodes(sweeps));
    paintWhen([&] {
        const Scene& scene = window.scene();
        return scene.run && (sweeps > 1000 ? scene.sweep > 100 : window.workbench().isIdle());
    });
    window.part<QAbstractButton>("first").click();
    window.part<QAbstractButton>("play").click();

    std::set<int> shown;
    QObject::connect(&window.workbench(), &Workbench::pictureChanged,
                     [&] { shown.insert(window.scene().picture->sweep.value_or(0)); });
    Stalls stalls;
    const double seconds = secondsOf([] {
        const QDeadlineTimer end(8000);
        paintWhen([&] { return end.hasExpired(); });
    });
    printRow({"Playing " + name, fixed(sizeOf(shown) / seconds, 0) + " frames a second; " + stalls.text()});
}

void measureScrubbing(int sweeps) {
    Study study = loadExample("paper-plate");
    study.settings.exactSweeps = sweeps;
    TestWindow window(study);
    auto& timeline = window.part<QSlider>("Timeline");
    Vector seconds;
    for (int k = 1; k < 100; ++k) {
        seconds.push_back(secondsOf([&] {
            timeline.setValue(sweeps / 100 * (k * 37 % 100));
            paintWhen([&] { return window.scene().picture->sweep == timeline.value(); });
        }));
    }
    printRow({"Scrubbing a run of " + QString::number(sweeps) + " sweeps", spreadOf(seconds)});
}

void showFirstPicture() {
    MainWindow window({loadExample("paper-plate")});
    window.show();
    paintWhen([&] { return window.windowHandle()->isExposed() && window.workbench().scene().picture; });
}

void playThrough(int sweeps) {
    TestWindow window;
    window.choose("Speed", "3000 ");
    window.document().reset(millionNodes(sweeps));
    window.part<QAbstractButton>("play").click();
    paintWhen([&] { return window.scene().picture && window.scene().picture->sweep == sweeps; });
}

void measureSliders() {
    printHeader("A move of the ω slider: the median and the 95th percentile", {"Example", "Result"});
    for (const Example& example : examples())
        if (admitsOmega(example.study))
            measureSlider('`' + example.name + '`', example.study);
    measureSlider("A plain plate of 129² nodes", {.problem = Problem::of(platesOf(129).front().plate)});
}

void measureConstants() {
    printHeader("A move of a constant's slider: the median and the 95th percentile",
                {"Example and constant", "Result"});
    for (const Example& example : examples())
        for (const Parameter& constant : slidersOf(example.study))
            measureSlider(QString("`%1`, %2").arg(example.name, constant.constant.c_str()), example.study,
                          "Slider of " + QString::fromStdString(constant.symbol()));
    Study large = loadExample("cooling-rod");
    large.ranges["n"] = {400, 600};
    measureSlider("`cooling-rod`, n from 400 to 600", large, "Slider of n");
}

void measureResponse() {
    printTitle("From the event to the painted window: the median and the 95th percentile");
    for (const NamedPlate& plate : platesOf(257))
        measureStroke(plate);
    measureTyping();
    measureCobweb();
    measureSurface(33);
    measureSurface(65);
    measureSurface(1025);
    measureScrubbing(100);
    measureScrubbing(100'000);
    Vector launches(20);
    for (double& seconds : launches)
        seconds = costOfProcess({QApplication::applicationFilePath(), "--first-picture"}).seconds;
    printRow({"Launch, first picture and exit", spreadOf(launches)});
}

void measureLargePlate() {
    printTitle("The drawn plate at 1025² with Aitken order 2");
    measurePlaying("once the run has ended", 600);
    measurePlaying("while it is being computed", 100'000);
    for (const QString sweeps : {"300", "3000"}) {
        const ProcessCost cost = costOfProcess({QApplication::applicationFilePath(), "--play", sweeps});
        printRow({"Peak memory, playing " + sweeps + " sweeps", fixed(cost.megabytes, 0) + " MB"});
    }
}

} // namespace
} // namespace aitken::bench

int main(int argc, char** argv) {
    using namespace aitken::bench;
    const QApplication application(argc, argv);
    const QStringList words = QApplication::arguments();
    aitken::TestWindow::prepare();
    if (words.value(1) == "--first-picture")
        showFirstPicture();
    else if (words.value(1) == "--play")
        playThrough(words.value(2).toInt());
    else
        return runSections({{"slider", measureSliders},
                            {"constants", measureConstants},
                            {"response", measureResponse},
                            {"playing", measureLargePlate},
                            {"opening", measureOpening}});
    return 0;
}
