#pragma once

// What the readers and writers take on. Each limit is checked before the memory for it is asked for.

namespace aitken {

inline constexpr long long maxFileBytes = 2'000'000'000;
inline constexpr int maxUnknowns = 10'000'000;
inline constexpr int maxEntries = 50'000'000;  ///< of a sparse matrix, with both triangles counted
inline constexpr int maxDenseUnknowns = 5'000; ///< where every zero is written out
inline constexpr int maxDenseCells = (maxDenseUnknowns + 100) * (maxDenseUnknowns + 100); ///< with labels
inline constexpr int maxUnpackedBytes = 250'000'000;                                      ///< of a workbook
inline constexpr int maxEquationBytes = 100'000'000; ///< whose tokens take fifty times as much
inline constexpr int maxTypedBytes = 5'000'000;      ///< of an iteration or a sequence
inline constexpr int maxNesting = 32;                ///< of brackets in code

} // namespace aitken
