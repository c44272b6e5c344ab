// Usage: rival-bench [SECTION...]

#include "tests/bench/sections.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    using namespace aitken::bench;
    const QCoreApplication application(argc, argv);
    return runSections({{"sweeps", measureSweeps}});
}
