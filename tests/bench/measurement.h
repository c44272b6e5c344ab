#pragma once

#include "core/problem/plate/plate.h"

#include <QStringList>
#include <QTemporaryFile>

#include <functional>

namespace aitken::bench {

/// Throws std::runtime_error if a result is wrong, which makes its time meaningless.
void require(bool holds, const char* complaint);

double secondsOf(const std::function<void()>& work);

/// Does some work, and returns the seconds that it took.
using Trial = std::function<double()>;

/// A trial that is the quickest of several calls in a row.
Trial quickestOf(int calls, std::function<void()> work);

/// The least time of each trial. They take turns, so that a busy spell of the machine falls on all alike.
Vector bestTimes(int rounds, const std::vector<Trial>& trials);

struct ProcessCost {
    double seconds = 0;   ///< from its start to its exit
    double megabytes = 0; ///< its peak resident memory
};

/// Runs a command under GNU time. It must succeed.
ProcessCost costOfProcess(const QStringList& command);

std::unique_ptr<QTemporaryFile> documentOf(const Plate& plate);

/// The cost of `aitken-lab solve` on this plate, by multigrid to `steadyTolerance`.
ProcessCost costOfSteadyState(const Plate& plate);
/// The steps that this takes.
int stepsToSteadyState(const Plate& plate);
inline constexpr double steadyTolerance = 1e-8;

struct NamedPlate {
    QString name;
    Plate plate;
};

/// The plain and the drawn plate, each with both stencils.
std::vector<NamedPlate> platesOf(int nodes);

/// Tables are printed in Markdown, as the manual has them.
void printHeader(const QString& title, const QStringList& columns);
void printRow(const QStringList& cells);
QString fixed(double value, int decimals);

} // namespace aitken::bench
