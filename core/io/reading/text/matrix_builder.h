#pragma once

#include "core/io/reading/text/parsed_system.h"

namespace aitken {

/// Collects a matrix entry by entry, and keeps only what is not zero.
class MatrixBuilder {
public:
    /// Throws InputError for an entry that is no number. An empty one is zero.
    void add(std::string_view entry, int line);
    /// `text` is kept if it is a fraction.
    void add(double value, std::string_view text, int line);
    /// Does nothing if the row has no entry. Throws InputError if it is not as long as the first.
    void endRow();

    bool isEmpty() const { return count_ == 0; }
    int count() const { return count_; }
    ParsedMatrix finish();

private:
    ParsedMatrix matrix_;
    int count_ = 0;
    int column_ = 0;
    int rowLine_ = 0;
};

/// What the rows of a matrix are to its author, who may have written it transposed.
enum class Strip { Row, Column };

/// Puts `lower` below the matrix, which may be empty. Throws InputError if their widths differ.
void appendRows(ParsedMatrix& matrix, const ParsedMatrix& lower, Strip strip = Strip::Row);

[[noreturn]] void failPastDenseLimit(int line);

/// Refuses a text that writes out more entries than the largest dense system has, at the speed of counting.
void checkDenseSize(std::string_view text);

} // namespace aitken
