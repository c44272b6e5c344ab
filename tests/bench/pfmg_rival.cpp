// Usage: mpirun -n RANKS pfmg-rival PLATE.aitken
// Solves a plate by hypre's structured multigrid, and prints the seconds of set-up and solve, and the steps.

#ifdef AITKEN_BENCH // without which the library need not be installed

#include "core/io/reading/reader.h"
#include "core/kernels/residual.h"
#include "core/problem/model.h"
#include "tests/bench/measurement.h"

#include <HYPRE_struct_ls.h>

#include <iostream>
#include <numeric>

using namespace aitken;

namespace {

constexpr int mostSteps = 40;

/// This rank's rows of the grid, without the edges where they are held. A node that is no unknown gets x = 0.
class StructSystem {
public:
    explicit StructSystem(const Model& model) : isFivePoint_(model.grid->stencil == Stencil::FivePoint) {
        const PlateGrid& plate = *model.grid;
        chooseRows(plate);
        // The matrix is symmetric, so it is stored by half.
        std::vector<std::array<int, 2>> offsets{{0, 0}, {-1, 0}, {0, -1}, {-1, -1}, {1, -1}};
        offsets.resize(isFivePoint_ ? 3 : 5);
        HYPRE_StructGrid grid = nullptr;
        HYPRE_StructGridCreate(MPI_COMM_WORLD, 2, &grid);
        HYPRE_StructGridSetExtents(grid, lower_.data(), upper_.data());
        HYPRE_StructGridAssemble(grid);
        HYPRE_StructStencil stencil = nullptr;
        HYPRE_StructStencilCreate(2, sizeOf(offsets), &stencil);
        for (int entry = 0; entry < sizeOf(offsets); ++entry)
            HYPRE_StructStencilSetElement(stencil, entry, offsets[entry].data());

        Vector values;
        Vector right;
        for (int row = lower_[1]; row <= upper_[1]; ++row)
            for (int column = lower_[0]; column <= upper_[0]; ++column) {
                const int i = plate.unknownAt[row * plate.columns + column];
                right.push_back(i < 0 ? 0 : model.system->b[i]);
                for (const auto& [across, up] : offsets) {
                    const bool isOnGrid =
                        row + up >= 0 && column + across >= 0 && column + across < plate.columns;
                    const int j =
                        isOnGrid ? plate.unknownAt[(row + up) * plate.columns + column + across] : -1;
                    values.push_back(i >= 0 && j >= 0         ? model.system->a.at(i, j)
                                     : across == 0 && up == 0 ? 1
                                                              : 0);
                }
            }
        std::vector<int> entries(offsets.size());
        std::iota(entries.begin(), entries.end(), 0);
        HYPRE_StructMatrixCreate(MPI_COMM_WORLD, grid, stencil, &a_);
        HYPRE_StructMatrixSetSymmetric(a_, 1);
        HYPRE_StructMatrixInitialize(a_);
        HYPRE_StructMatrixSetBoxValues(a_, lower_.data(), upper_.data(), sizeOf(entries), entries.data(),
                                       values.data());
        HYPRE_StructMatrixAssemble(a_);
        for (HYPRE_StructVector* vector : {&b_, &x_}) {
            HYPRE_StructVectorCreate(MPI_COMM_WORLD, grid, vector);
            HYPRE_StructVectorInitialize(*vector);
            HYPRE_StructVectorSetBoxValues(*vector, lower_.data(), upper_.data(), right.data());
            HYPRE_StructVectorAssemble(*vector);
        }
    }

    /// From zero, alone or as the preconditioner of conjugate gradients. No time if it does not converge.
    std::pair<double, int> solve(bool withGradients, bool isRedBlack) {
        HYPRE_StructVectorSetConstantValues(x_, 0);
        HYPRE_StructSolver cycle = nullptr;
        HYPRE_StructPFMGCreate(MPI_COMM_WORLD, &cycle);
        HYPRE_StructPFMGSetRelaxType(cycle, isRedBlack && isFivePoint_ ? 2 : 1);
        HYPRE_StructPFMGSetZeroGuess(cycle);
        HYPRE_StructPFMGSetLogging(cycle, 1);
        HYPRE_StructPFMGSetMaxIter(cycle, withGradients ? 1 : mostSteps);
        HYPRE_StructPFMGSetTol(cycle, withGradients ? 0 : bench::steadyTolerance);
        HYPRE_StructSolver gradients = nullptr;
        HYPRE_StructPCGCreate(MPI_COMM_WORLD, &gradients);
        HYPRE_StructPCGSetTol(gradients, bench::steadyTolerance);
        HYPRE_StructPCGSetMaxIter(gradients, mostSteps);
        HYPRE_StructPCGSetTwoNorm(gradients, 1);
        HYPRE_StructPCGSetPrecond(gradients, HYPRE_StructPFMGSolve, HYPRE_StructPFMGSetup, cycle);
        HYPRE_StructSolver solver = withGradients ? gradients : cycle;
        MPI_Barrier(MPI_COMM_WORLD);
        const double seconds = bench::secondsOf([&] {
            (withGradients ? HYPRE_StructPCGSetup : HYPRE_StructPFMGSetup)(solver, a_, b_, x_);
            (withGradients ? HYPRE_StructPCGSolve : HYPRE_StructPFMGSolve)(solver, a_, b_, x_);
        });
        int steps = 0;
        (withGradients ? HYPRE_StructPCGGetNumIterations : HYPRE_StructPFMGGetNumIterations)(solver, &steps);
        HYPRE_StructPCGDestroy(gradients);
        HYPRE_StructPFMGDestroy(cycle);
        return {steps < mostSteps ? seconds : HUGE_VAL, steps};
    }

    /// ‖b − A x‖ / ‖b‖ in Aitken Lab's own equations, which shows that hypre was given the same.
    double relativeResidual(const Model& model) {
        const PlateGrid& plate = *model.grid;
        Vector own(static_cast<std::size_t>(upper_[0] - lower_[0] + 1) * (upper_[1] - lower_[1] + 1));
        HYPRE_StructVectorGetBoxValues(x_, lower_.data(), upper_.data(), own.data());
        Vector x(model.size());
        auto value = own.begin();
        for (int row = lower_[1]; row <= upper_[1]; ++row)
            for (int column = lower_[0]; column <= upper_[0]; ++column, ++value)
                if (const int i = plate.unknownAt[row * plate.columns + column]; i >= 0)
                    x[i] = *value;
        MPI_Allreduce(MPI_IN_PLACE, x.data(), sizeOf(x), MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
        return residualNorm(*model.system, x) / norm(model.system->b);
    }

private:
    void chooseRows(const PlateGrid& plate) {
        const auto [left, right] =
            std::ranges::minmax(plate.nodeOf, {}, [&](int node) { return node % plate.columns; });
        const auto [bottom, top] = std::ranges::minmax(plate.nodeOf);
        int rank = 0;
        int ranks = 1;
        MPI_Comm_rank(MPI_COMM_WORLD, &rank);
        MPI_Comm_size(MPI_COMM_WORLD, &ranks);
        const int first = bottom / plate.columns;
        const int rows = top / plate.columns + 1 - first;
        lower_ = {left % plate.columns, first + rank * rows / ranks};
        upper_ = {right % plate.columns, first + (rank + 1) * rows / ranks - 1};
    }

    bool isFivePoint_;
    std::array<int, 2> lower_{};
    std::array<int, 2> upper_{};
    HYPRE_StructMatrix a_ = nullptr;
    HYPRE_StructVector b_ = nullptr;
    HYPRE_StructVector x_ = nullptr;
};

} // namespace

int main(int argc, char** argv) {
    MPI_Init(&argc, &argv);
    HYPRE_Init();
    const Model model = makeModel(readFile(argv[1]).study.problem);
    StructSystem system(model);
    std::pair best{HUGE_VAL, 0};
    for (const bool withGradients : {false, true})
        for (const bool isRedBlack : {false, true})
            for (int round = 0; round < 3; ++round) {
                const auto result = system.solve(withGradients, isRedBlack);
                if (std::isinf(result.first) || system.relativeResidual(model) > 1.1 * bench::steadyTolerance)
                    break;
                best = std::min(best, result);
            }
    int rank = 0;
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    if (rank == 0)
        std::cout << best.first << ' ' << best.second << '\n';
    HYPRE_Finalize();
    MPI_Finalize();
}

#endif
