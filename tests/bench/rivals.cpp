#include "tests/bench/rivals.h"

#ifdef AITKEN_BENCH // without which the libraries need not be installed

#include "tests/bench/measurement.h"

#include <HYPRE.h>
#include <HYPRE_parcsr_ls.h>
#include <petscmat.h>

#include <memory>
#include <numeric>

namespace aitken::bench {
namespace {

void check(int error) {
    require(error == 0, "PETSc or hypre reported an error.");
}

void startLibraries() {
    static const struct Libraries {
        Libraries() {
            setenv("OMPI_MCA_ess_singleton_isolated", "1", 0); // one process needs no MPI daemon
            setenv("OMPI_MCA_btl", "self", 0);
            check(PetscInitializeNoArguments());
            check(PetscPopSignalHandler());
            check(HYPRE_Init());
        }
        ~Libraries() {
            HYPRE_Finalize();
            PetscFinalize();
        }
    } libraries;
}

struct CompressedRows {
    explicit CompressedRows(const SparseMatrix& a) : lengths(a.size()), starts(a.size() + 1) {
        for (const MatrixEntry& entry : a.entries()) {
            ++lengths[entry.row];
            columns.push_back(entry.column);
            values.push_back(entry.value);
        }
        std::partial_sum(lengths.begin(), lengths.end(), starts.begin() + 1);
    }

    std::vector<int> lengths;
    std::vector<int> starts;
    std::vector<int> columns;
    Vector values;
};

class PetscSystem {
public:
    PetscSystem(const LinearSystem& system, Vector& x) : rows_(system.a) {
        const int n = system.size();
        check(MatCreateSeqAIJWithArrays(PETSC_COMM_SELF, n, n, rows_.starts.data(), rows_.columns.data(),
                                        rows_.values.data(), &a_));
        check(VecCreateSeqWithArray(PETSC_COMM_SELF, 1, n, system.b.data(), &b_));
        check(VecCreateSeqWithArray(PETSC_COMM_SELF, 1, n, x.data(), &x_));
    }
    PetscSystem(const PetscSystem&) = delete;
    PetscSystem& operator=(const PetscSystem&) = delete;
    ~PetscSystem() {
        MatDestroy(&a_);
        VecDestroy(&b_);
        VecDestroy(&x_);
    }

    void sweep(double omega) { check(MatSOR(a_, b_, omega, SOR_FORWARD_SWEEP, 0, 1, 1, x_)); }

private:
    CompressedRows rows_;
    Mat a_ = nullptr;
    Vec b_ = nullptr;
    Vec x_ = nullptr;
};

HYPRE_IJMatrix hypreMatrix(const SparseMatrix& a, const std::vector<int>& indices) {
    CompressedRows rows(a);
    HYPRE_IJMatrix matrix = nullptr;
    check(HYPRE_IJMatrixCreate(MPI_COMM_SELF, 0, a.size() - 1, 0, a.size() - 1, &matrix));
    check(HYPRE_IJMatrixSetObjectType(matrix, HYPRE_PARCSR));
    check(HYPRE_IJMatrixInitialize(matrix));
    check(HYPRE_IJMatrixSetValues(matrix, a.size(), rows.lengths.data(), indices.data(), rows.columns.data(),
                                  rows.values.data()));
    check(HYPRE_IJMatrixAssemble(matrix));
    return matrix;
}

HYPRE_IJVector hypreVector(const Vector& values, const std::vector<int>& indices) {
    HYPRE_IJVector vector = nullptr;
    check(HYPRE_IJVectorCreate(MPI_COMM_SELF, 0, sizeOf(values) - 1, &vector));
    check(HYPRE_IJVectorSetObjectType(vector, HYPRE_PARCSR));
    check(HYPRE_IJVectorInitialize(vector));
    check(HYPRE_IJVectorSetValues(vector, sizeOf(values), indices.data(), values.data()));
    check(HYPRE_IJVectorAssemble(vector));
    return vector;
}

template <class Object, class Handle>
Object objectOf(Handle handle, HYPRE_Int (*get)(Handle, void**)) {
    void* object = nullptr;
    check(get(handle, &object));
    return static_cast<Object>(object);
}

} // namespace

std::function<void()> petscSor(const LinearSystem& system, double omega, Vector& x) {
    startLibraries();
    return [petsc = std::make_shared<PetscSystem>(system, x), omega] { petsc->sweep(omega); };
}

RivalSolution solveByBoomerAmg(const LinearSystem& system, double tolerance) {
    startLibraries();
    RivalSolution solution{Vector(system.size())};
    std::vector<int> indices(system.size());
    std::iota(indices.begin(), indices.end(), 0);
    HYPRE_IJMatrix matrix = hypreMatrix(system.a, indices);
    HYPRE_IJVector right = hypreVector(system.b, indices);
    HYPRE_IJVector unknowns = hypreVector(solution.x, indices);
    const auto a = objectOf<HYPRE_ParCSRMatrix>(matrix, HYPRE_IJMatrixGetObject);
    const auto b = objectOf<HYPRE_ParVector>(right, HYPRE_IJVectorGetObject);
    const auto x = objectOf<HYPRE_ParVector>(unknowns, HYPRE_IJVectorGetObject);

    HYPRE_Solver cycle = nullptr;
    check(HYPRE_BoomerAMGCreate(&cycle));
    check(HYPRE_BoomerAMGSetMaxIter(cycle, 1));
    check(HYPRE_BoomerAMGSetTol(cycle, 0));
    HYPRE_Solver solver = nullptr;
    check(HYPRE_ParCSRPCGCreate(MPI_COMM_SELF, &solver));
    check(HYPRE_ParCSRPCGSetTol(solver, tolerance));
    check(HYPRE_ParCSRPCGSetTwoNorm(solver, 1));
    check(HYPRE_ParCSRPCGSetPrecond(solver, HYPRE_BoomerAMGSolve, HYPRE_BoomerAMGSetup, cycle));
    solution.seconds = secondsOf([&] {
        check(HYPRE_ParCSRPCGSetup(solver, a, b, x));
        check(HYPRE_ParCSRPCGSolve(solver, a, b, x));
    });
    check(HYPRE_ParCSRPCGGetNumIterations(solver, &solution.steps));
    check(HYPRE_IJVectorGetValues(unknowns, system.size(), indices.data(), solution.x.data()));

    HYPRE_ParCSRPCGDestroy(solver);
    HYPRE_BoomerAMGDestroy(cycle);
    HYPRE_IJVectorDestroy(unknowns);
    HYPRE_IJVectorDestroy(right);
    HYPRE_IJMatrixDestroy(matrix);
    return solution;
}

} // namespace aitken::bench

#endif
