#include "tests/bench/rivals.h"

#ifdef AITKEN_BENCH // without which the libraries need not be installed

#include "tests/bench/measurement.h"

#include <petscmat.h>

#include <memory>
#include <numeric>

namespace aitken::bench {
namespace {

void check(int error) {
    require(error == 0, "PETSc reported an error.");
}

void startLibraries() {
    static const struct Libraries {
        Libraries() {
            setenv("OMPI_MCA_ess_singleton_isolated", "1", 0); // one process needs no MPI daemon
            setenv("OMPI_MCA_btl", "self", 0);
            check(PetscInitializeNoArguments());
            check(PetscPopSignalHandler());
        }
        ~Libraries() { PetscFinalize(); }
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

} // namespace

std::function<void()> petscSor(const LinearSystem& system, double omega, Vector& x) {
    startLibraries();
    return [petsc = std::make_shared<PetscSystem>(system, x), omega] { petsc->sweep(omega); };
}

} // namespace aitken::bench

#endif
