// Calls, names and what follows them. The lists themselves are in list_parser.cpp.

#include "core/io/reading/code/array_parser.h"

#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/text.h"
#include "core/problem/formula/number_spelling.h"

#include <cmath>

namespace aitken {
namespace {

constexpr int anySize = -1;

/// The arguments of a call, sorted by what they are for.
struct Call {
    Maker maker;
    FillOrder usualOrder;
    int line;
    FillOrder order = usualOrder;
    std::vector<Array> arrays;
    std::optional<int> rows;
    std::optional<int> columns;

    /// False for an argument that is not understood, since it could change the numbers.
    bool take(const std::string& keyword, std::optional<Array> value, std::string_view text) {
        // R names the columns that it binds: cbind(A, b = c(7, 18)).
        if (value && (isOneOf(keyword, {"", "data"}) || maker == Maker::Rows || maker == Maker::Columns)) {
            arrays.push_back(std::move(*value));
            return true;
        }
        if (isOneOf(keyword, {"nrow", "nr", "ncol", "nc", "dim", "shape", "newshape"}))
            return value && takeSizes(*value, keyword.starts_with("nc"));
        if (isOneOf(keyword, {"", "byrow", "order"}) &&
            match(R"((?i)^(t|f|true|false|['"][cf]['"])$)", text)) {
            order = match("(?i)f", text) ? FillOrder::ByColumns : FillOrder::ByRows;
            return true;
        }
        if (!isOneOf(keyword, {"", "dtype", "datatype"}) || contains(text, '('))
            return keyword == "dimnames";
        return match("(?i)int", text) ? arrays.empty() || arrays[0].isWhole()
                                      : match("(?i)float|double|^(qq|rr|rdf|undef)$", text).isFound;
    }

    bool takeSizes(const Array& sizes, bool areColumns = false) {
        if (sizes.count() < 1 || sizes.count() > 2)
            return false;
        for (const double size : sizes.values()) {
            std::optional<int>& side = rows || areColumns ? columns : rows;
            if (side || (size != anySize && (size < 1 || size > maxDenseCells || size != std::trunc(size))))
                return false;
            side = static_cast<int>(size);
        }
        return true;
    }

    /// One size makes a list here. In MATLAB it makes a square, which filling it then shows.
    std::optional<Array> filled(double value) const {
        if (rows.value_or(anySize) == anySize || columns == anySize)
            return std::nullopt;
        auto array = Array::filled(columns ? *rows : 1, columns.value_or(rows.value_or(1)), value, line);
        if (array && !columns)
            array->rank = Array::Rank::List;
        return array;
    }

    std::optional<Array> shaped(Array data) const {
        if (!rows && !columns)
            return data;
        if (data.isScalar())
            return filled(data.values().front());
        // By columns, lists in a list are rows in one language and run together in another. And R reads a
        // matrix by columns even where it fills by rows.
        if (order == FillOrder::ByColumns ? data.rank == Array::Rank::Nested
                                          : !data.matrix.isVector() && order != usualOrder)
            return std::nullopt;
        return reshaped(std::move(data), rows.value_or(anySize), columns.value_or(anySize), order);
    }

    /// Moves the arguments that give sizes by their place out of the arrays.
    bool takePlacedSizes() {
        auto first = arrays.begin();
        auto last = arrays.end();
        if (maker == Maker::SizesFirst)
            last =
                std::find_if_not(first, first + std::min(sizeOf(arrays), 2), std::mem_fn(&Array::isScalar));
        else if (maker == Maker::DataFirst || maker == Maker::Reshape || maker == Maker::Repeat)
            first += arrays.empty() ? 0 : 1;
        else if (maker != Maker::Zeros && maker != Maker::Ones && maker != Maker::Identity)
            return !rows && !columns;
        const bool areSizes = std::all_of(first, last, [&](const Array& sizes) { return takeSizes(sizes); });
        arrays.erase(first, last);
        return areSizes;
    }

    std::optional<Array> result(bool isListARow) {
        if (!takePlacedSizes())
            return std::nullopt;
        if (maker == Maker::Identity) {
            columns = columns ? columns : rows;
            auto array = filled(0);
            for (int k = 0; array && k < std::min(array->matrix.rows, array->matrix.columns); ++k)
                array->matrix.add(k, k, 1, {});
            return array;
        }
        if (arrays.empty())
            return filled(maker == Maker::Ones ? 1 : 0);
        const bool isBound =
            maker == Maker::Rows || (maker == Maker::SizesFirst && arrays.size() > 1 && !rows);
        if (isBound || (maker == Maker::Columns && (arrays.size() > 1 || arrays[0].matrix.isVector())))
            return joined(std::move(arrays), isBound ? FillOrder::ByRows : FillOrder::ByColumns);
        Array& data = arrays[0];
        // NumPy takes the columns as one list of lists, and R makes one column of a matrix with no sizes.
        if (arrays.size() > 1 || (maker == Maker::Columns && data.rank != Array::Rank::Nested) ||
            (maker == Maker::Repeat && data.count() > 1) ||
            (maker == Maker::DataFirst && !rows && !columns && !data.matrix.isVector()))
            return std::nullopt;
        if (maker == Maker::Transpose || maker == Maker::Columns)
            return transposed(std::move(data), isListARow);
        if (maker == Maker::Flatten)
            return reshaped(std::move(data), 1, anySize, order);
        if ((maker == Maker::Keep || maker == Maker::Sparse) && data.rank == Array::Rank::Nested)
            data.rank = Array::Rank::Table;
        order = maker == Maker::SizesFirst ? FillOrder::ByRows : order;
        return shaped(std::move(data));
    }
};

} // namespace

void checkNesting(int depth, int line) {
    if (depth > maxNesting)
        failAt(line,
               Message::tr("brackets are nested past the limit of %1. A matrix needs two levels at most.")
                   .arg(maxNesting));
}

std::optional<Array> ArrayParser::expression() {
    checkNesting(++depth_, tokens.peek().line);
    std::optional<Array> value = primary();
    while (value) {
        if (tokens.skip("'") || tokens.skip(".'") || tokens.skipAll({".", "T"}))
            value = transposed(std::move(*value), dialect_.linesAreRows);
        else if (tokens.skipAll({"(", ":", ")"}) || tokens.skipAll({"[", ":", ",", "None", "]"}))
            value = reshaped(std::move(*value), anySize, 1, FillOrder::ByColumns);
        else if (tokens.skip("."))
            value = call(makerNamed(tokens.take().text, dialect_), std::move(value));
        else if (!tokens.skipAll({"//", "MatrixForm"}))
            break;
    }
    --depth_;
    return value;
}

std::optional<Array> ArrayParser::primary() {
    const Token first = tokens.peek();
    for (const auto& [open, close] : {std::pair("[", "]"), {"{", "}"}, {"(/", "/)"}, {"<", ">"}, {"(", ")"}})
        if (tokens.skip(open))
            return list(close, dialect_.flattensLists && !first.is("("));
    if (first.isName())
        return named();
    if (first.kind == Token::Kind::String) { // np.matrix("4 1; 1 3")
        const std::string_view inside = tokens.take().text.substr(1, first.text.size() - 2);
        if (depth_ == 1 || !match(R"(^(?=.*[,; ])[-+\d.eE,;[\] ]*$)", inside))
            return std::nullopt;
        const std::string bracketed =
            inside.starts_with('[') ? std::string(inside) : '[' + std::string(inside) + ']';
        return ArrayParser({bracketed, dialectOf({}), first.line}, variables_).expression();
    }
    if (!first.isNumber() && !first.isOneOf({"-", "+"}))
        return std::nullopt;
    const std::string text = takeEntry(":", listDepth_ > 0);
    const auto value = parsePlainNumber(text) ? valueOf(text, first) : std::nullopt;
    return value ? std::optional(Array::scalar(*value, first.line, text)) : std::nullopt;
}

std::optional<Array> ArrayParser::named() {
    const std::string_view path = tokens.take().text;
    if (isOneOf(path, {"Float64", "Float32", "Int", "Int64"}) && tokens.skip("["))
        return list("]");
    if (path == "new") { // Java's double[3][3], or double[][] {…}
        Call zeros{Maker::Zeros, FillOrder::ByRows, tokens.take().line};
        bool isSized = true;
        for (; tokens.skip("[") || tokens.skip(","); tokens.skip("]"))
            if (!tokens.peek().isOneOf({"]", ","}))
                isSized &= zeros.take({}, expression(), {});
        if (tokens.skip("{") || tokens.skipAll({"\n", "{"}))
            return list("}");
        return isSized ? zeros.result(false) : std::nullopt;
    }
    // The tokenizer keeps A.T and b.reshape whole, as it does np.array.
    std::optional<Array> receiver = variables_.valueOf(dialect_.keyOf(path.substr(0, path.rfind('.'))));
    isCopy |= receiver && !receiver->isScalar();
    if (receiver && !contains(path, '.'))
        return receiver;
    if (receiver && path.ends_with(".T"))
        return transposed(std::move(*receiver), false);
    // Julia's Matrix{Float64}(…) and Maple's Vector[column](…).
    if (Tokenizer ahead = tokens;
        ahead.peek().isOneOf({"{", "["}) && (ahead.skipGroup(), ahead.peek().is("(")))
        tokens = ahead;
    return call(makerNamed(path, dialect_), std::move(receiver));
}

std::optional<Array> ArrayParser::call(std::optional<Maker> maker, std::optional<Array> receiver) {
    if (!maker || !tokens.peek().isOneOf({"(", "["}))
        return std::nullopt;
    const Token open = tokens.take();
    const std::string_view closer = open.is("(") ? ")" : "]";
    if (maker == Maker::Concatenate)
        return list(closer, true);
    // SciPy's sparse matrices take places and values in a tuple.
    if (maker == Maker::Sparse && tokens.peek().is("("))
        return std::nullopt;
    Call made{*maker, receiver ? FillOrder::ByRows : dialect_.order, open.line};
    if (receiver)
        made.arrays.push_back(std::move(*receiver));
    const auto endsArgument = [&] {
        tokens.skipLineEnds();
        return tokens.peek().is(",") || tokens.peek().depthChange() < 0 || tokens.peek().endsLine();
    };
    for (; !endsArgument(); tokens.skip(",")) {
        std::string keyword;
        if (Tokenizer ahead = tokens; ahead.skip("."), ahead.peek().isName() && ahead.second().is("=")) {
            keyword = lowerCase(ahead.take().text);
            (tokens = ahead).take();
        }
        const Tokenizer start = tokens;
        // MATLAB's [] stands for the size that is left over.
        auto value = tokens.skipAll({"[", "]"}) ? Array::scalar(anySize, open.line) : expression();
        if (!value || !endsArgument())
            for (value.reset(), tokens = start; !endsArgument();)
                tokens.skipGroup();
        if (!made.take(keyword, std::move(value), tokens.textSince(start.peek())))
            return std::nullopt;
    }
    const bool shapesList = (maker == Maker::DataFirst || maker == Maker::Reshape) && !made.arrays.empty() &&
                            made.arrays[0].matrix.isVector() && made.arrays[0].count() > 1;
    std::optional<Array> array = tokens.skip(closer) ? made.result(dialect_.linesAreRows) : std::nullopt;
    wasByColumns |= shapesList && array && !array->matrix.isVector() && made.order == FillOrder::ByColumns &&
                    made.usualOrder == FillOrder::ByColumns;
    return array;
}

} // namespace aitken
