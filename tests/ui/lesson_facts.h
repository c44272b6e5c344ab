#pragma once

#include "core/analysis/sine_transform.h"
#include "core/classroom/polynomial.h"
#include "core/classroom/stages.h"
#include "core/kernels/chosen_norm.h"
#include "core/kinds/eigenproblem/eigenvalue_history.h"
#include "core/run/mode_history.h"
#include "core/run/observations.h"
#include "core/run/refinement.h"
#include "core/scene/picture.h"
#include "tests/ui/lesson_measures.h"

#include <map>

// What each stage of the built-in lessons claims, measured in the window.

namespace aitken::lesson_facts {

using M = const Measured&;
using Facts = std::function<Vector(M)>;
inline const Facts none = [](M) { return Vector(); };

/// Every number in a step's text, in order: before its question is answered, and after.
struct StepFacts {
    Facts opening = none;
    Facts answer = none;
};
/// By the step's title.
using LessonFacts = std::map<QString, StepFacts>;

inline LessonFacts oneSweepFacts() {
    LessonFacts steps;
    steps["Solve for x"] = {.answer = [](M m) { return Vector{agreed(m.lastX(0), 11.0 / 4)}; }};
    steps["Use the newest value"] = {
        .answer = [](M m) { return Vector{agreed(m.lastX(1), (11 - 2.75) / 5)}; }};
    steps["Finish the sweep"] = {
        .answer = [](M m) { return Vector{agreed(m.lastX(2), (9 - 5.5 + 1.65) / 5)}; }};
    steps["Sweep again"] = {.answer = [](M m) {
        return Vector{m.lastX(0), m.lastX(1), m.lastX(2), m.sweeps(),
                      std::hypot(m.lastX(0) - 3, m.lastX(1) - 2, m.lastX(2) - 1)};
    }};
    steps["The same on a plate"] = {.opening =
                                        [](M m) {
                                            return Vector{m.edge(Side::Left), m.edge(Side::Bottom)};
                                        },
                                    .answer = [](M m) { return Vector{agreed(m.lastX(0), 75.0 / 4)}; }};
    return steps;
}

inline LessonFacts jacobiAndGaussSeidelFacts() {
    LessonFacts steps;
    steps["Jacobi keeps the old values"] = {.answer = [](M m) {
        return Vector{agreed(m.lastX(0), 23.0 / 5), agreed(m.lastX(1), -2.0 / 5)};
    }};
    steps["Two spirals"] = {
        .opening =
            [](M m) { return holds(std::abs(m.shrinkage(Norm::Error) - 0.8) < 1e-9, {1.0 * m.scene.sweep}); },
        .answer =
            [](M m) {
                return Vector{agreed(m.shrinkage(Norm::Error), 16.0 / 25), std::sqrt(m.radius())};
            }};
    steps["A race on a plate"] = {
        .opening = [](M m) { return Vector{m.sweeps()}; },
        .answer =
            [](M m) {
                return Vector{m.sweeps(), agreed(m.radius(), squareRadius(4)), std::cos(pi / 4)};
            }};
    steps["Is newer always better?"] = {
        .opening =
            [](M m) {
                return holds(m.run().converged() && m.scene.diagnosis->reason == Reason::Spectrum,
                             {m.sweeps()});
            },
        .answer = [](M m) { return Vector{agreed(m.step(28) / m.step(27), m.eigenvalue(0))}; }};
    return steps;
}

inline LessonFacts ratioIsAnEigenvalueFacts() {
    LessonFacts steps;
    steps["A steady pace"] = {
        .answer = [](M m) { return Vector{agreed(m.shrinkage(Norm::Change), -slowRoot)}; }};
    steps["Measure the ratio"] = {.answer = [](M m) { return Vector{agreed(m.ratio(1), slowRoot)}; }};
    steps["Where it comes from"] = {.answer = [](M m) {
        return Vector{agreed(m.eigenvalue(0), slowRoot), agreed(m.eigenvalue(1), fastRoot)};
    }};
    steps["Change the start and b"] = {.answer = [](M m) { return Vector{agreed(m.ratio(1), slowRoot)}; }};
    return steps;
}

inline LessonFacts geometricSeriesFacts() {
    LessonFacts steps;
    steps["Spot the pattern"] = {.opening =
                                     [](M m) {
                                         return Vector{m.x(0, 1), m.x(0, 2), m.x(0, 3), m.step(1), m.step(2)};
                                     },
                                 .answer =
                                     [](M m) {
                                         return Vector{m.x(0, 4), m.step(3) / m.step(2)};
                                     }};
    steps["Add up all the changes"] = {
        .opening =
            [](M m) {
                return Vector{m.x(0, 1), m.step(1), m.step(2) / m.step(1)};
            },
        .answer = [](M m) { return Vector{agreed(m.lastX(0, 1), -1 + 6 / 1.5)}; }};
    steps["Three unknowns"] = {.opening =
                                   [](M m) {
                                       return Vector{m.run().setup.analysis().reference({}).x[0],
                                                     agreed(m.eigenvalue(0), slowRoot), fastRoot};
                                   },
                               .answer =
                                   [](M m) {
                                       return Vector{m.lastX(0, 1), m.lastX(0)};
                                   }};
    steps["What it saves"] = {
        .opening = [](M m) { return Vector{m.sweeps()}; },
        .answer =
            [](M m) {
                return Vector{m.sweeps(), agreed(m.shrinkage(Norm::Residual, 1), fastRoot, 2e-3)};
            }};
    return steps;
}

inline LessonFacts divergingRunFacts() {
    LessonFacts steps;
    steps["Swap the equations"] = {.opening = [](M m) { return holds(m.radius() < 1); },
                                   .answer = [](M m) { return Vector{(m.x(0, 3) - 3) / (m.x(0, 2) - 3)}; }};
    steps["Sum it anyway"] = {
        .opening =
            [](M m) {
                return Vector{m.x(0, 1), m.x(0, 2), m.x(0, 3), m.step(1), m.step(2) / m.step(1)};
            },
        .answer = [](M m) { return Vector{agreed(m.lastX(0, 1), 4 - 3.0 / 3)}; }};
    steps["Two growing modes"] = {
        .opening =
            [](M m) {
                return holds(std::abs(m.eigenvalue(2)) < 1, {m.eigenvalue(0), m.eigenvalue(1)});
            },
        .answer = [](M m) { return Vector{m.shrinkage(Norm::Residual, 1)}; }};
    steps["Extrapolate again, and restart"] = {
        .opening = [](M m) { return Vector{m.radius()}; },
        .answer = [](M m) { return holds(m.run().converged() && m.run().settings.order == 5); }};
    return steps;
}

inline LessonFacts ladderAndGhostFacts() {
    LessonFacts steps;
    steps["The first rung"] = {.opening =
                                   [](M m) {
                                       return Vector{m.eigenvalue(0), m.eigenvalue(1), m.eigenvalue(2)};
                                   },
                               .answer = [](M m) { return Vector{agreed(m.ratio(1), m.eigenvalue(0))}; }};
    steps["The second rung"] = {.answer = [](M m) { return Vector{agreed(m.ratio(2), m.eigenvalue(1))}; }};
    steps["What each rung removes"] = {.answer = [](M m) {
        const auto& sizes = m.scene.modes->rows.back().sizes;
        return holds(sizes[0][1] > 0 && sizes[0][1] < 1e-3 * sizes[0][0] && sizes[1][2] > 0 &&
                     sizes[1][2] < 1e-3 * sizes[1][0]);
    }};
    steps["The ghost"] = {
        .opening = [](M m) { return Vector{m.eigenvalue(2)}; },
        .answer =
            [](M m) {
                return Vector{agreed(m.ratio(3), m.eigenvalue(1) * m.eigenvalue(1) / m.eigenvalue(0))};
            }};
    steps["Laying the ghost"] = {.answer = [](M m) { return Vector{agreed(m.ratio(3), m.eigenvalue(2))}; }};
    steps["With ordinary precision"] = {
        .opening =
            [](M m) {
                return Vector{m.sweeps(), std::ceil(std::log10(std::abs(m.lastX(2))))};
            },
        .answer = [](M m) { return holds(m.sample(3).ratio.isNoise && !m.sample(1).ratio.isNoise); }};
    return steps;
}

inline LessonFacts findingOmegaFacts() {
    LessonFacts steps;
    steps["Overshoot on purpose"] = {
        .opening = [](M m) { return Vector{m.sweeps()}; },
        .answer =
            [](M m) {
                return Vector{agreed(m.omega(), 2 / (1 + std::sqrt(1 - 0.64))), m.sweeps()};
            }};
    steps["The best ω"] = {
        .opening =
            [](M m) {
                return Vector{m.omega(), m.sweeps()};
            },
        .answer =
            [](M m) {
                return Vector{agreed(m.scene.bestOmega->omega, m.omega(), 0.005), m.sweeps()};
            }};
    steps["Past the best"] = {.opening =
                                  [](M m) {
                                      return holds(!m.leadIsComplex(), {m.omega(), m.eigenvalue(0)});
                                  },
                              .answer =
                                  [](M m) {
                                      return holds(m.leadIsComplex(), {m.omega(), m.radius()});
                                  }};
    steps["Aitken and a complex pair"] = {
        .opening =
            [](M m) {
                return Vector{m.omega(), m.plainSweeps(), m.sweeps()};
            },
        .answer =
            [](M m) {
                return holds(m.leadIsComplex(), {m.omega(), m.sweeps(), m.plainSweeps()});
            }};
    return steps;
}

inline LessonFacts smallChangeFacts() {
    LessonFacts steps;
    steps["It has stopped moving"] = {
        .opening =
            [](M m) {
                return Vector{m.sweeps(), m.run().settings.tolerance, m.centre()};
            },
        .answer =
            [](M m) {
                return Vector{gridCentre(64) - m.centre(), gridCentre(64)};
            }};
    steps["Many small changes"] = {
        .opening = [](M m) { return Vector{agreed(m.shrinkage(Norm::Change), squareRadius(64))}; },
        .answer =
            [](M m) {
                return Vector{1,
                              agreed(m.sample().error / m.sample().change,
                                     squareRadius(64) / (1 - squareRadius(64)), 1e-4),
                              m.sample().change, m.sample().error};
            }};
    steps["Solved, but is it true?"] = {
        .opening = [](M m) { return Vector{agreed(m.centre(), gridCentre(4))}; },
        .answer =
            [](M m) {
                return Vector{trueCentre, m.centre() - trueCentre};
            }};
    steps["Refine the grid"] = {
        .opening =
            [](M m) {
                return Vector{m.centre() - trueCentre, m.sweeps()};
            },
        .answer =
            [](M m) {
                return Vector{agreed(m.centre(), gridCentre(8)) - trueCentre, m.sweeps()};
            }};
    return steps;
}

inline LessonFacts multigridFacts() {
    LessonFacts steps;
    steps["Sweeps smooth the error"] = {.opening = [](M m) { return Vector{m.edge(Side::Top)}; },
                                        .answer = [](M m) { return Vector{m.centre() - 50}; }};
    steps["Smooth error is slow"] = {
        .opening =
            [](M m) {
                return Vector{m.x(0, 0), m.columns(), agreed(m.radius(), squareRadius(64))};
            },
        .answer =
            [](M m) {
                return holds(m.sample().error < 0.05 * m.sample(0, 20).error,
                             {m.columns(), agreed(m.radius(), squareRadius(8))});
            }};
    steps["Use every grid"] = {
        .opening = [](M m) { return Vector{m.sweeps()}; },
        .answer =
            [](M m) {
                return Vector{m.sweeps(), m.run().history.record(m.run().sweeps()).work};
            }};
    steps["A finer grid"] = {.opening =
                                 [](M m) {
                                     return Vector{m.sweeps(), m.unknowns()};
                                 },
                             .answer =
                                 [](M m) {
                                     return Vector{m.sweeps(), m.unknowns()};
                                 }};
    return steps;
}

inline LessonFacts twoErrorsFacts() {
    LessonFacts steps;
    steps["A known answer"] = {.opening = [](M) { return Vector{1}; },
                               .answer = [](M m) { return Vector{agreed(m.centre(), gridHill(10))}; }};
    steps["When to stop"] = {.opening = [](M m) { return Vector{m.sweeps()}; },
                             .answer =
                                 [](M m) {
                                     int sweep = 0;
                                     while (m.run().history.answer(sweep).error >
                                            agreed(*m.scene.gridError, gridHill(10) - 1))
                                         ++sweep;
                                     return Vector{1.0 * sweep};
                                 }};
    steps["Halve the spacing"] = {.answer = [](M m) {
        const std::vector<RefinedGrid>& grids = m.scene.refinement->grids;
        return Vector{grids[1].error / grids[2].error, grids[2].order,
                      1.0 * *grids[2].sweeps / *grids[1].sweeps};
    }};
    steps["With no known answer"] = {
        .opening =
            [](M) {
                return Vector{gridHill(10), gridHill(20), gridHill(40)};
            },
        .answer =
            [](M m) {
                const std::vector<RefinedGrid>& grids = m.scene.refinement->grids;
                return Vector{std::exp2(-grids[2].order), m.scene.refinement->limits[0]};
            }};
    return steps;
}

inline LessonFacts strideFacts() {
    LessonFacts steps;
    steps["A finer grid"] = {
        .opening =
            [](M m) {
                return holds(m.sweeps() < m.plainSweeps() / 3, {m.columns(), m.plainSweeps()});
            },
        .answer =
            [](M m) {
                return holds(m.sweeps() > 0.9 * m.plainSweeps() && m.sample(3).ratio.isNoise,
                             {m.plainSweeps()});
            }};
    steps["Dividing by almost nothing"] = {
        .opening =
            [](M m) {
                return Vector{agreed(m.radius(), squareRadius(64)), 1};
            },
        .answer = [](M m) { return Vector{10 * std::round(std::pow(1 - m.radius(), -2) / 1e4)}; }};
    steps["Take longer steps"] = {.answer = [](M m) {
        return holds(m.sweeps() < m.plainSweeps() / 3,
                     {agreed(m.run().history.stride(), std::log(0.9) / std::log(m.radius()), 0.02)});
    }};
    steps["Jacobi's pair"] = {
        .opening =
            [](M m) {
                return Vector{agreed(m.eigenvalue(0), std::cos(pi / 16)), m.eigenvalue(1)};
            },
        .answer =
            [](M m) {
                return holds(m.sweeps() < m.plainSweeps() / 3,
                             {1.0 * m.run().history.stride(), agreed(m.ratio(1), squareRadius(16), 1e-4)});
            }};
    return steps;
}

/// The residual is along (3, 1), and the start is the worst for a condition number of 6.
inline LessonFacts steepestDescentFacts() {
    LessonFacts steps;
    steps["A bowl"] = {.answer = [](M m) {
        return Vector{agreed(m.lastX(0), -5.5 + 18.0 / 7), agreed(m.lastX(1), 3 + 6.0 / 7)};
    }};
    steps["The zigzag"] = {.answer = [](M m) {
        return Vector{agreed(m.shrinkage(Norm::Residual), (6.0 - 1) / (6 + 1), 1e-4), m.sweeps()};
    }};
    steps["Keep what was gained"] = {.answer = [](M m) { return Vector{m.sweeps()}; }};
    steps["A rounder bowl"] = {
        .opening = [](M m) { return Vector{m.unknowns()}; },
        .answer = [](M m) { return holds(m.sweeps() < 0.5 * m.scene.pins.at(0).run->sweeps()); }};
    return steps;
}

/// The root of x³ + 4x² − 10, where the slope of √(10 − x³)/2 is −3x/8.
inline LessonFacts cobwebAndSecantFacts() {
    LessonFacts steps;
    steps["Up and across"] = {
        .answer = [](M m) { return Vector{agreed(m.eigenvalue(0), -3 * cubicRoot / 8)}; }};
    steps["The same root, another g"] = {.answer = [](M m) {
        return holds(m.run().outcome == Outcome::Undefined,
                     {agreed(m.eigenvalue(0), -5 / std::pow(cubicRoot, 3) - 2 / cubicRoot), m.sweeps() + 1});
    }};
    steps["Aitken's step is a secant"] = {.answer = [](M m) {
        return Vector{m.lastX(0, 1), cubicRoot, m.lastX(0)};
    }};
    steps["Steffensen's method"] = {.opening = [](M m) { return Vector{m.sweeps()}; },
                                    .answer =
                                        [](M m) {
                                            return Vector{m.sweeps(), observedOrder(m.run(), 1)};
                                        }};
    steps["A fixed point that repels"] = {
        .opening = [](M m) { return holds(periodOf(m.run()) == 2, {m.eigenvalue(0)}); },
        .answer =
            [](M m) { return holds(m.run().converged(), {agreed(m.run().last->answer()[0], 1 - 1 / 3.2)}); }};
    return steps;
}

inline LessonFacts slowSeriesFacts() {
    LessonFacts steps;
    steps["Leibniz's series"] = {
        .opening =
            [](M m) {
                return Vector{m.sweeps() + 1, pi - m.lastX(0)};
            },
        .answer =
            [](M m) {
                return Vector{5, std::floor(-std::log10(2 * std::abs(m.lastX(0, 5) - pi)))};
            }};
    steps["The sum of the inverse squares"] = {
        .opening =
            [](M m) {
                return Vector{6, m.sweeps() + 1, pi * pi / 6 - m.lastX(0)};
            },
        .answer =
            [](M m) {
                return holds(std::abs(m.sample(2).error / m.sample(1).error - 0.5) < 0.1,
                             {3, pi * pi / 6 - m.lastX(0, 3)});
            }};
    steps["No steady ratio"] = {.answer = [](M m) {
        return Vector{1, agreed(m.ratio(1), 0.99 * 0.99), m.sweeps() + 1};
    }};
    steps["Say what the error is made of"] = {
        .opening = [](M m) { return Vector{m.sweeps() + 1}; },
        .answer = [](M m) { return Vector{m.lastX(0, 4) - pi * pi / 6}; }};
    return steps;
}

/// The matrix is block triangular, and its upper block has the trace 9 and the determinant 18.
inline LessonFacts powerMethodFacts() {
    LessonFacts steps;
    steps["Multiply, and scale"] = {
        .opening =
            [](M m) {
                return Vector{6, 6 * m.eigenvalue(0), 6 * m.eigenvalue(1)};
            },
        .answer = [](M m) { return Vector{eigenvalueOf(m.run(), *m.scene.estimates)}; }};
    steps["How fast?"] = {
        .opening = [](M m) { return Vector{m.sweeps()}; },
        .answer =
            [](M m) {
                return Vector{3, 6, agreed(m.ratio(1), 0.5, 2 * std::pow(2.0 / 3, 17)), m.sweeps()};
            }};
    steps["Inverse iteration"] = {.opening = [](M) { return Vector{2.9}; },
                                  .answer =
                                      [](M m) {
                                          return holds(
                                              m.run().settings.shift == 2.9,
                                              {eigenvalueOf(m.run(), *m.scene.estimates), m.sweeps()});
                                      }};
    steps["PageRank"] = {
        .answer = [](M m) { return holds(m.lastX(0) == 1, {eigenvalueOf(m.run(), *m.scene.estimates)}); }};
    return steps;
}

/// Jacobi's matrix has the eigenvalues −2a, a and a. Gauss-Seidel's has a complex pair whose product is a³.
inline LessonFacts parameterFacts() {
    const auto ends = [](M m, double lower, double upper) {
        const std::vector<Interval>& ranges = m.scene.constantScan->converging;
        return holds(ranges.size() == 1,
                     {agreed(ranges.at(0).lower, lower, 1e-4), agreed(ranges.at(0).upper, upper, 1e-4)});
    };
    LessonFacts steps;
    steps["A matrix with a parameter"] = {
        .opening =
            [](M m) {
                return Vector{m.constant("a"), m.sweeps(), 0.6};
            },
        .answer =
            [](M m) {
                return holds(m.constant("a") == 0.6, {2, agreed(m.radius(), 1.2)});
            }};
    steps["The whole range"] = {.opening =
                                    [](M m) {
                                        return Vector{m.constant("a"), agreed(m.radius(), 0.5)};
                                    },
                                .answer = [=](M m) { return ends(m, -0.5, 0.5); }};
    steps["Gauss-Seidel goes further"] = {
        .opening =
            [](M m) {
                return Vector{m.constant("a"), agreed(m.radius(), std::pow(0.8, 1.5))};
            },
        .answer = [=](M m) { return ends(m, -0.5, 1); }};
    steps["And for which n?"] = {
        .opening =
            [](M m) {
                return Vector{m.unknowns(), m.sweeps()};
            },
        .answer =
            [](M m) {
                return holds(m.unknowns() == 18 && std::abs(m.scene.constantScan->slope(0) - 1.95) < 0.05,
                             {m.sweeps()});
            }};
    return steps;
}

/// A sweep multiplies wave k by 1 − 2ω sin²(kπ/128).
inline LessonFacts smoothingFacts() {
    const auto left = [](M m, int k) {
        return agreed(std::abs(m.scene.picture->line.waves.at(k - 1)),
                      std::abs(std::pow(1 - 2 * m.omega() * std::pow(std::sin(k * pi / 128), 2), 5)));
    };
    LessonFacts steps;
    steps["Two waves"] = {.opening =
                              [](M m) {
                                  return Vector{2, m.constant("k"), 3 * m.omega(), 3};
                              },
                          .answer =
                              [=](M m) {
                                  return Vector{left(m, 2), left(m, 40)};
                              }};
    steps["Why the weight?"] = {.opening =
                                    [](M m) {
                                        return Vector{m.constant("k"), m.omega()};
                                    },
                                .answer = [=](M m) { return Vector{left(m, 62)}; }};
    steps["Every wave at once"] = {.opening =
                                       [](M m) {
                                           return Vector{3 * m.omega(), 3};
                                       },
                                   .answer =
                                       [](M m) {
                                           const LinePicture& line = m.scene.picture->line;
                                           bool isSmoothed = std::abs(line.ends->startWaves.at(39)) > 1e-3;
                                           for (int k = 32; k <= 63; ++k)
                                               isSmoothed &= std::abs(line.waves.at(k - 1)) <=
                                                             std::abs(line.ends->startWaves[k - 1]) / 242;
                                           return holds(isSmoothed);
                                       }};
    return steps;
}

/// Wallis's cubic has the root 2.0945514815. False position from its fixed end 3 has the ratio
/// 1 − f′(root) (3 − root)/f(3), and Newton's step on x e⁻ˣ is x²/(x − 1).
inline LessonFacts rootFacts() {
    constexpr double root = 2.0945514815;
    const auto lastRatio = [](M m) { return m.shrinkage(Norm::Error); };
    LessonFacts steps;
    steps["Follow the tangent"] = {
        .opening =
            [](M m) {
                const double x = m.x(0, 0);
                return Vector{x, x * x * x - 2 * x - 5, 3 * x * x - 2};
            },
        .answer =
            [=](M m) {
                return Vector{m.lastX(0), m.sweeps(), agreed(m.run().last->answer()[0], root)};
            }};
    steps["Keep a bracket"] = {
        .opening = [](M m) { return Vector{m.sweeps()}; },
        .answer =
            [=](M m) {
                return Vector{m.sweeps(),
                              agreed(lastRatio(m), 1 - (3 * root * root - 2) * (3 - root) / 16, 1e-3)};
            }};
    steps["A double root"] = {.opening =
                                  [=](M m) {
                                      return Vector{agreed(lastRatio(m), 0.5, 1e-3), m.sweeps()};
                                  },
                              .answer = [](M m) { return Vector{m.sweeps()}; }};
    steps["A small f is no root"] = {
        .opening = [](M m) { return Vector{m.x(0, 0)}; },
        .answer =
            [](M m) {
                double x = 2;
                for (int step = 0; step < 6; ++step)
                    x = x * x / (x - 1);
                return Vector{m.sweeps(), agreed(m.sample().residual, x * std::exp(-x))};
            }};
    return steps;
}

/// Two states that pass on p and q settle on q/(p + q), and λ₂ is 1 − p − q.
inline LessonFacts chainFacts() {
    LessonFacts steps;
    steps["Two states"] = {.opening =
                               [](M m) {
                                   const SparseMatrix& a = m.scene.study.problem.sheet()->a;
                                   return Vector{a.at(0, 1), a.at(1, 0)};
                               },
                           .answer =
                               [](M m) {
                                   return Vector{agreed(m.lastX(0), 0.8), agreed(m.radius(), 0.5)};
                               }};
    steps["Round and round"] = {
        .answer = [](M m) { return holds(!m.run().converged() && m.x(0, 3) == 1 && m.x(1, 1) == 1, {3}); }};
    steps["Damping"] = {.opening = [](M m) { return Vector{m.constant("damping")}; },
                        .answer =
                            [](M m) {
                                return Vector{agreed(m.radius(), 0.85), agreed(m.lastX(2), 1.0 / 3)};
                            }};
    steps["Ranking pages"] = {.answer = [](M m) {
        return holds(std::ranges::max(m.run().last->answer()) == m.lastX(2), {m.lastX(2)});
    }};
    return steps;
}

inline const CycleStage& shownStage(M m) {
    return m.scene.picture->stages->stages.at(*m.scene.options.stage - 1);
}

/// A sweep multiplies wave k by 1 − (4/3) sin²(kπ/64), and the two-grid cycle has ρ = 1/9.
inline LessonFacts twoGridFacts() {
    const auto left = [](M m, int k) {
        return agreed(sineCoefficients(shownStage(m).error).at(k - 1),
                      1 - 4.0 / 3 * std::pow(std::sin(k * pi / 64), 2));
    };
    LessonFacts steps;
    steps["Smooth"] = {.answer = [=](M m) { return Vector{left(m, 2), left(m, 20)}; }};
    steps["Restrict"] = {
        .opening = [](M m) { return Vector{1.0 * m.scene.picture->stages->grids.at(1).size()}; },
        .answer = [](M m) { return holds(shownStage(m).kind == StageKind::Restrict); }};
    steps["Correct"] = {.answer = [](M m) { return Vector{norm(shownStage(m).error, VectorNorm::Max)}; }};
    steps["Both are needed"] = {.opening = [](M m) { return Vector{agreed(m.radius(), 1.0 / 9)}; },
                                .answer = [](M m) { return Vector{agreed(m.radius(), 1)}; }};
    return steps;
}

inline LessonFacts vCycleFacts() {
    LessonFacts steps;
    steps["All the way down"] = {.answer = [](M m) {
        return holds(shownStage(m).kind == StageKind::Solve && shownStage(m).error.size() == 1,
                     {shownStage(m).level + 1.0});
    }};
    steps["A finer rod"] = {.opening =
                                [](M m) {
                                    return Vector{m.unknowns(), m.sweeps(), 1023};
                                },
                            .answer = [](M m) { return holds(m.unknowns() == 1023, {m.sweeps()}); }};
    steps["V or W"] = {.opening = [](M m) { return Vector{m.radius()}; },
                       .answer = [](M m) { return Vector{m.radius()}; }};
    steps["On a plate"] = {.answer = [](M m) { return holds(shownStage(m).grid() == 2); }};
    return steps;
}

/// The rod's eigenvalues are 2 − 2 cos(kπ/13).
inline LessonFacts polynomialFacts() {
    const auto largest = [](M m) {
        double size = 0;
        for (const Point& point : m.scene.picture->polynomial->atEigenvalues)
            size = std::max(size, std::abs(point.y));
        return size;
    };
    const auto counts = [](M m) { return Vector{m.scene.diagnosis->condition, m.sweeps()}; };
    LessonFacts steps;
    steps["One root, many times"] = {
        .opening = [](M) { return Vector{1}; },
        .answer = [=](M m) { return Vector{agreed(largest(m), std::pow(std::cos(pi / 13), 6))}; }};
    steps["Spread the roots"] = {.answer = [=](M m) {
        return Vector{agreed(largest(m), 1 / std::cosh(6 * std::acosh(1 / std::cos(pi / 13))))};
    }};
    steps["Conjugate gradients"] = {.opening = [](M m) { return Vector{m.unknowns()}; },
                                    .answer = [=](M m) { return holds(largest(m) < 1e-10, {m.sweeps()}); }};
    steps["Gather the eigenvalues"] = {.opening = counts, .answer = counts};
    return steps;
}

/// By the lesson's title.
inline std::map<QString, LessonFacts> allFacts() {
    return {{"One sweep by hand", oneSweepFacts()},
            {"Jacobi against Gauss-Seidel", jacobiAndGaussSeidelFacts()},
            {"The ratio is an eigenvalue", ratioIsAnEigenvalueFacts()},
            {"Summing the geometric series", geometricSeriesFacts()},
            {"An answer from a diverging run", divergingRunFacts()},
            {"The ladder and the ghost", ladderAndGhostFacts()},
            {"Finding ω", findingOmegaFacts()},
            {"A small change is not a small error", smallChangeFacts()},
            {"Why multigrid works", multigridFacts()},
            {"The grid's error and the iteration's", twoErrorsFacts()},
            {"Why a fine grid needs a stride", strideFacts()},
            {"Steepest descent and conjugate gradients", steepestDescentFacts()},
            {"The cobweb and the secant", cobwebAndSecantFacts()},
            {"Two slow series", slowSeriesFacts()},
            {"The power method", powerMethodFacts()},
            {"For which a does it converge?", parameterFacts()},
            {"Smoothing", smoothingFacts()},
            {"Tangents, chords and halves", rootFacts()},
            {"Where a chain settles", chainFacts()},
            {"Two grids", twoGridFacts()},
            {"The V-cycle", vCycleFacts()},
            {"The best polynomial", polynomialFacts()}};
}

} // namespace aitken::lesson_facts
