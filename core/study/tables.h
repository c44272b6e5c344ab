#pragma once

// A row gives a kind its enumerator, and names the description that its own file defines. The window and the
// command line offer the kinds in this order.

#define AITKEN_METHODS(ROW)                                                                                  \
    ROW(Jacobi, jacobiInfo)                                                                                  \
    ROW(GaussSeidel, gaussSeidelInfo)                                                                        \
    ROW(Sor, sorInfo)                                                                                        \
    ROW(Ssor, ssorInfo)                                                                                      \
    ROW(Richardson, richardsonInfo)                                                                          \
    ROW(Ilu, iluInfo)                                                                                        \
    ROW(SteepestDescent, steepestDescentInfo)                                                                \
    ROW(ConjugateGradients, conjugateGradientsInfo)                                                          \
    ROW(VCycle, vCycleInfo)                                                                                  \
    ROW(Multigrid, multigridInfo)                                                                            \
    ROW(Power, powerInfo)                                                                                    \
    ROW(InversePower, inversePowerInfo)                                                                      \
    ROW(Terms, termsInfo)                                                                                    \
    ROW(Newton, newtonInfo)                                                                                  \
    ROW(Secant, secantInfo)                                                                                  \
    ROW(FalsePosition, falsePositionInfo)                                                                    \
    ROW(Bisection, bisectionInfo)

#define AITKEN_ACCELERATORS(ROW)                                                                             \
    ROW(None, plainInfo)                                                                                     \
    ROW(Aitken, aitkenInfo)                                                                                  \
    ROW(Steffensen, steffensenInfo)                                                                          \
    ROW(Deflation, deflationInfo)                                                                            \
    ROW(Shanks, shanksInfo)                                                                                  \
    ROW(ReducedRank, reducedRankInfo)                                                                        \
    ROW(IronsTuck, ironsTuckInfo)                                                                            \
    ROW(Anderson, andersonInfo)                                                                              \
    ROW(Chebyshev, chebyshevInfo)                                                                            \
    ROW(Gmres, gmresInfo)                                                                                    \
    ROW(Known, knownInfo)

#define AITKEN_ENUMERATOR(kind, info) kind,
#define AITKEN_ADDRESS(kind, info) &(info),
