// Usage: core-bench [SECTION...]
// A program apart from rival-bench, because loading PETSc's libraries changes how malloc keeps memory.

#include "tests/bench/sections.h"

int main(int argc, char** argv) {
    using namespace aitken::bench;
    if (argc == 3 && std::string_view(argv[1]) == "--run-and-replay") {
        runAndReplay(QByteArray(argv[2]).toInt());
        return 0;
    }
    return runSections(
        argc, argv,
        {{"growth", measureGrowth}, {"interaction", measureInteraction}, {"memory", measureMemory}});
}
