// A program apart from rival-bench, because loading PETSc's libraries changes how malloc keeps memory.

#include "tests/bench/sections.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    using namespace aitken::bench;
    const QCoreApplication application(argc, argv);
    return runSections(
        {{"methods", measureTimeToSolve}, {"steady", measureSteadyState}, {"growth", measureGrowth}});
}
