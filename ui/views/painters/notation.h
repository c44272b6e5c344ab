#pragma once

#include "ui/views/painters/working.h"

#include <QCoreApplication>

// The pieces that written-out arithmetic is made of.

namespace aitken::notation {

using Face = MathBox::Face;

struct Text {
    Q_DECLARE_TR_FUNCTIONS(Working)
};

inline constexpr int usualDigits = 6;
inline constexpr int maxWrittenTerms = 8;
inline constexpr int maxGivens = 5;

inline const auto sign = MathBox::sign;

QColor colourOf(Age age, const Theme& theme);
MathBox letter(const QString& text);
MathBox bracketed(const MathBox& box);
MathBox number(double value, int digits = usualDigits);
/// A number that follows a sign needs brackets if it has one of its own.
MathBox guarded(const MathBox& box, double value);
/// New values are bold as well as coloured, for those who cannot tell the colours apart.
MathBox valueOf(const Operand& operand, NumberFormat format, const Theme& theme, int digits = usualDigits);
/// x3 and T(2,1) get their indices lowered, beside any `remark`.
MathBox symbolOf(const Operand& operand, const QString& upper, const Theme& theme,
                 const QString& remark = {});
/// The same, with the number of the sweep that made it.
MathBox symbolAt(const WorkedSweep& sweep, const Operand& operand, const Theme& theme);
/// Adds a term, whose own sign has been taken off, to a sum.
void addTerm(MathBox& sum, bool isNegative, const MathBox& term);
void addGiven(MathBox& givens, const MathBox& symbol, const MathBox& value);

} // namespace aitken::notation
