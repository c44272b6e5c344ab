#include "core/io/reading/code/makers.h"

#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/text.h"

#include <algorithm>
#include <cmath>

namespace aitken {
namespace {

constexpr int anySize = -1;

/// The arguments of a call, sorted by what they are for.
class Call {
public:
    Call(FillOrder order, int line, bool isListARow)
        : order_(order), usualOrder_(order), line_(line), isListARow_(isListARow) {}

    bool take(Argument argument) {
        const std::string& keyword = argument.keyword;
        if (isOneOf(keyword, {"", "data"}) && argument.value) {
            arrays_.push_back(std::move(*argument.value));
            return true;
        }
        if (isOneOf(keyword, {"nrow", "nr", "ncol", "nc", "dim", ".dim", "shape", "newshape"})) {
            const auto sizes = argument.value ? sizesIn(*argument.value) : std::nullopt;
            if (sizes && keyword.starts_with("nc"))
                columns_ = sizes->front();
            else if (sizes)
                setSizes(*sizes);
            return sizes.has_value();
        }
        const std::string word = lowerCase(argument.text);
        if (isOneOf(word, {"true", "t", "'c'", "\"c\"", "false", "f", "'f'", "\"f\""}) &&
            isOneOf(keyword, {"", "byrow", "order"})) {
            order_ = contains(word, 'f') ? FillOrder::ByColumns : FillOrder::ByRows;
            return true;
        }
        const bool isType = isOneOf(keyword, {"", "dtype", "datatype"}) && !contains(word, '(');
        needsWholeNumbers_ |= isType && contains(word, "int");
        return isOneOf(keyword, {"dimnames", ".dimnames"}) ||
               (isType && (contains(word, "int") || contains(word, "float") || contains(word, "double") ||
                           isOneOf(word, {"qq", "rr", "rdf", "undef"})));
    }

    std::optional<Array> make(Maker maker) {
        if (needsWholeNumbers_ && !arrays_.empty() && !holdsWholeNumbers(arrays_.front()))
            return std::nullopt;
        switch (maker) {
        case Maker::Zeros:
        case Maker::Ones:
        case Maker::Identity:
            return takeSizes(0, sizeOf(arrays_)) ? constant(maker) : std::nullopt;
        case Maker::SizesFirst:
            return sizesFirst();
        default:
            return arrays_.empty() ? std::nullopt : fromData(maker);
        }
    }

private:
    void setSizes(const std::vector<int>& sizes) {
        for (const int size : sizes)
            (rows_ ? columns_ : rows_) = size;
        sizeCount_ += sizeOf(sizes);
    }

    /// Takes these of the arrays as sizes.
    bool takeSizes(int begin, int end) {
        for (int k = begin; k < end; ++k) {
            const auto sizes = sizesIn(arrays_[k]);
            if (!sizes)
                return false;
            setSizes(*sizes);
        }
        arrays_.erase(arrays_.begin() + begin, arrays_.begin() + end);
        return sizeCount_ <= 2;
    }

    /// One size makes a list here. In MATLAB it makes a square, which filling it then shows.
    std::optional<Array> filled(double value) const {
        if (rows_.value_or(anySize) == anySize || columns_ == anySize)
            return std::nullopt;
        auto array = Array::filled(columns_ ? *rows_ : 1, columns_.value_or(rows_.value_or(1)), value, line_);
        if (array && !columns_)
            array->rank = Array::Rank::List;
        return array;
    }

    std::optional<Array> constant(Maker maker) {
        if (maker == Maker::Identity && !columns_)
            columns_ = rows_;
        auto array = filled(maker == Maker::Ones ? 1 : 0);
        for (int k = 0;
             array && maker == Maker::Identity && k < std::min(array->matrix.rows, array->matrix.columns);
             ++k)
            array->matrix.add(k, k, 1, {});
        return array;
    }

    std::optional<Array> shaped(Array data) const {
        if (!rows_ && !columns_)
            return data;
        if (data.rank == Array::Rank::Scalar)
            return filled(data.values().front());
        // By columns, lists in a list are rows in one language and run together in another.
        if (data.rank == Array::Rank::Nested && order_ == FillOrder::ByColumns)
            return std::nullopt;
        // R reads a matrix by columns even where it fills by rows.
        if (data.rank != Array::Rank::List && !data.matrix.isVector() && order_ != usualOrder_ &&
            usualOrder_ == FillOrder::ByColumns)
            return std::nullopt;
        return reshaped(std::move(data), rows_.value_or(anySize), columns_.value_or(anySize), order_);
    }

    std::optional<Array> sizesFirst() {
        const auto isScalar = [](const Array& array) { return array.rank == Array::Rank::Scalar; };
        const int sizes = static_cast<int>(std::ranges::find_if_not(arrays_, isScalar) - arrays_.begin());
        if (!takeSizes(0, std::min(sizes, 2)))
            return std::nullopt;
        if (arrays_.size() > 1)
            return sizes > 0 ? std::nullopt : std::optional(joined(std::move(arrays_), FillOrder::ByRows));
        order_ = FillOrder::ByRows;
        return arrays_.empty() ? filled(0) : shaped(std::move(arrays_.front()));
    }

    std::optional<Array> fromData(Maker maker) {
        const bool isAlone = arrays_.size() == 1 && !rows_ && !columns_;
        Array& first = arrays_.front();
        switch (maker) {
        case Maker::Keep:
        case Maker::Sparse:
            first.rank = first.rank == Array::Rank::Nested ? Array::Rank::Table : first.rank;
            return isAlone ? std::optional(std::move(first)) : std::nullopt;
        case Maker::Transpose:
            return isAlone ? std::optional(transposed(std::move(first), isListARow_)) : std::nullopt;
        case Maker::Flatten:
            return isAlone ? std::optional(reshaped(std::move(first), 1, anySize, order_)) : std::nullopt;
        case Maker::Rows:
            return joined(std::move(arrays_), FillOrder::ByRows);
        case Maker::Columns:
            // NumPy takes the columns as one list.
            if (isAlone && !first.matrix.isVector())
                return first.rank == Array::Rank::Nested ? std::optional(transposed(std::move(first)))
                                                         : std::nullopt;
            return joined(std::move(arrays_), FillOrder::ByColumns);
        default:
            if (!takeSizes(1, sizeOf(arrays_)) || (maker == Maker::Repeat && arrays_.front().count() > 1) ||
                (maker == Maker::DataFirst && !rows_ && !columns_ && !arrays_.front().matrix.isVector()))
                return std::nullopt;
            return shaped(std::move(arrays_.front()));
        }
    }

    FillOrder order_;
    FillOrder usualOrder_;
    int line_;
    bool isListARow_;
    std::vector<Array> arrays_;
    std::optional<int> rows_;
    std::optional<int> columns_;
    int sizeCount_ = 0;
    bool needsWholeNumbers_ = false;
};

} // namespace

std::optional<std::vector<int>> sizesIn(const Array& array) {
    if (array.count() < 1 || array.count() > 2)
        return std::nullopt;
    std::vector<int> sizes;
    for (const double size : array.values()) {
        if (size != anySize && (size < 1 || size > maxDenseCells || size != std::trunc(size)))
            return std::nullopt;
        sizes.push_back(static_cast<int>(size));
    }
    return sizes;
}

std::optional<Array> made(Maker maker, std::vector<Argument> arguments, FillOrder order, int line,
                          bool isListARow) {
    if (maker == Maker::Sparse && !arguments.empty() && arguments.front().text.starts_with('('))
        return std::nullopt;
    Call call(order, line, isListARow);
    for (Argument& argument : arguments) {
        // R names the columns that it binds: cbind(A, b = c(7, 18)).
        if (maker == Maker::Rows || maker == Maker::Columns)
            argument.keyword.clear();
        if (!call.take(std::move(argument)))
            return std::nullopt;
    }
    return call.make(maker);
}

} // namespace aitken
