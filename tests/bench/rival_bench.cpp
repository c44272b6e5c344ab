// Usage: rival-bench [SECTION...]

#include "tests/bench/sections.h"

int main(int argc, char** argv) {
    using namespace aitken::bench;
    return runSections(argc, argv, {{"sweeps", measureSweeps}, {"steady", measureSteadyState}});
}
