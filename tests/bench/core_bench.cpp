// A program apart from rival-bench, because loading PETSc's libraries changes how malloc keeps memory.

#include "tests/bench/sections.h"

int main(int argc, char** argv) {
    using namespace aitken::bench;
    return runSections(argc, argv, {{"growth", measureGrowth}});
}
