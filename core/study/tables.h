#pragma once

// A row gives a kind its enumerator, and names the description that its own file defines. The window and the
// command line offer the kinds in this order.

#define AITKEN_METHODS(ROW)                                                                                  \
    ROW(Jacobi, jacobiInfo)                                                                                  \
    ROW(GaussSeidel, gaussSeidelInfo)                                                                        \
    ROW(Sor, sorInfo)                                                                                        \
    ROW(Ssor, ssorInfo)                                                                                      \
    ROW(SteepestDescent, steepestDescentInfo)                                                                \
    ROW(ConjugateGradients, conjugateGradientsInfo)                                                          \
    ROW(Multigrid, multigridInfo)

#define AITKEN_ACCELERATORS(ROW)                                                                             \
    ROW(None, plainInfo)                                                                                     \
    ROW(Aitken, aitkenInfo)                                                                                  \
    ROW(Deflation, deflationInfo)                                                                            \
    ROW(Shanks, shanksInfo)                                                                                  \
    ROW(ReducedRank, reducedRankInfo)                                                                        \
    ROW(IronsTuck, ironsTuckInfo)                                                                            \
    ROW(Anderson, andersonInfo)                                                                              \
    ROW(Chebyshev, chebyshevInfo)                                                                            \
    ROW(Gmres, gmresInfo)

#define AITKEN_ENUMERATOR(kind, info) kind,
#define AITKEN_ADDRESS(kind, info) &(info),
