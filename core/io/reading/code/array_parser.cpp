// Calls, names and what follows them. The lists themselves are in list_parser.cpp.

#include "core/io/reading/code/array_parser.h"

#include "core/io/reading/code/makers.h"
#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/text.h"
#include "core/problem/formula/number_spelling.h"

#include <algorithm>

namespace aitken {
namespace {

/// Takes the symbols if all of them come next.
bool skipAll(Tokenizer& tokens, std::initializer_list<std::string_view> texts) {
    Tokenizer ahead = tokens;
    for (const std::string_view text : texts)
        if (ahead.take().text != text)
            return false;
    tokens = ahead;
    return true;
}

} // namespace

std::optional<Array> ArrayParser::expression() {
    if (depth_ == maxNesting)
        failAt(tokens_.peek().line,
               Message::tr("brackets are nested past the limit of %1. A matrix needs two levels at most.")
                   .arg(maxNesting));
    ++depth_;
    std::optional<Array> value = primary();
    while (value) {
        if (tokens_.skip("'") || tokens_.skip(".'") || skipAll(tokens_, {".", "T"})) {
            value = transposed(std::move(*value), tokens_.dialect().linesAreRows);
        } else if (skipAll(tokens_, {"(", ":", ")"}) || skipAll(tokens_, {"[", ":", ",", "None", "]"})) {
            value = reshaped(std::move(*value), -1, 1, FillOrder::ByColumns);
        } else if (tokens_.skip(".")) {
            const Maker* maker = makerNamed(tokens_.take().text, tokens_.dialect());
            value = maker ? call(*maker, std::move(value), FillOrder::ByRows) : std::nullopt;
        } else if (!skipAll(tokens_, {"//", "MatrixForm"})) {
            break;
        }
    }
    --depth_;
    return value;
}

std::optional<Array> ArrayParser::primary() {
    const Token first = tokens_.peek();
    for (const auto& [open, close] :
         {std::pair("[", "]"), std::pair("{", "}"), std::pair("(/", "/)"), std::pair("<", ">")})
        if (tokens_.skip(open))
            return list(close, tokens_.dialect().flattensLists);
    if (tokens_.skip("("))
        return list(")");
    if (first.isName())
        return named();
    if (first.kind == Token::Kind::String) { // np.matrix("4 1; 1 3")
        const std::string_view inside = tokens_.take().text.substr(1, first.text.size() - 2);
        if (depth_ == 1 || inside.find_first_not_of("0123456789.eE+-,;[] ") != npos ||
            inside.find_first_of(",; ") == npos)
            return std::nullopt;
        const std::string bracketed =
            inside.starts_with('[') ? std::string(inside) : '[' + std::string(inside) + ']';
        Tokenizer tokens(bracketed, dialectOf({}), first.line);
        return ArrayParser(tokens, lookup_).expression();
    }
    const std::string text = takeNumber(true, true);
    const auto value = parsePlainNumber(text);
    return value ? std::optional(Array::scalar(*value, first.line, text)) : std::nullopt;
}

std::optional<Array> ArrayParser::named() {
    const std::string_view path = tokens_.take().text;
    const Dialect& dialect = tokens_.dialect();
    if (path == "new")
        return allocation();
    if (isOneOf(path, {"Float64", "Float32", "Int", "Int64"}) && tokens_.skip("["))
        return list("]");
    // The tokenizer keeps A.T and b.reshape whole, as it does np.array.
    const std::size_t dot = path.rfind('.');
    std::optional<Array> receiver = lookup_(path.substr(0, dot));
    if (receiver && dot == npos)
        return receiver;
    if (receiver && path.ends_with(".T"))
        return transposed(std::move(*receiver), false);
    const Maker* maker = makerNamed(path, dialect);
    if (!maker)
        return std::nullopt;
    // Julia's Matrix{Float64}(…) and Maple's Vector[column](…).
    if (Tokenizer ahead = tokens_; ahead.peek().is("{") || ahead.peek().is("[")) {
        ahead.skipGroup();
        if (ahead.peek().is("("))
            tokens_ = ahead;
    }
    const FillOrder order = receiver ? FillOrder::ByRows : dialect.order;
    return call(*maker, std::move(receiver), order);
}

std::optional<Array> ArrayParser::call(Maker maker, std::optional<Array> receiver, FillOrder order) {
    const Token open = tokens_.take();
    if (!open.is("(") && !open.is("["))
        return std::nullopt;
    const std::string_view closer = open.is("(") ? ")" : "]";
    if (maker == Maker::Concatenate)
        return list(closer, true);
    std::vector<Argument> arguments;
    if (receiver)
        arguments.push_back({.value = std::move(receiver)});
    const auto endsArgument = [&] {
        tokens_.skipLineEnds();
        return tokens_.peek().is(",") || tokens_.peek().depthChange() < 0 || tokens_.peek().endsLine();
    };
    for (; !endsArgument(); tokens_.skip(",")) {
        Argument& argument = arguments.emplace_back();
        if (Tokenizer ahead = tokens_; (ahead.skip("."), ahead.peek().isName()))
            if (const Token name = ahead.take(); ahead.skip("=")) {
                argument.keyword = lowerCase(name.text);
                tokens_ = ahead;
            }
        const Tokenizer start = tokens_;
        // MATLAB's [] stands for the size that is left over.
        argument.value = skipAll(tokens_, {"[", "]"}) ? Array::scalar(-1, open.line) : expression();
        if (!argument.value || !endsArgument()) {
            argument.value.reset();
            for (tokens_ = start; !endsArgument();)
                tokens_.skipGroup();
        }
        argument.text = tokens_.textSince(start.peek());
    }
    if (!tokens_.skip(closer))
        return std::nullopt;
    const auto isList = [](const Argument& argument) {
        return argument.value && argument.value->matrix.isVector() && argument.value->count() > 1;
    };
    const bool isShaping = (maker == Maker::DataFirst || maker == Maker::Reshape) && !arguments.empty() &&
                           isList(arguments.front());
    const bool saysByRows = std::ranges::any_of(
        arguments, [](const Argument& argument) { return argument.text.starts_with('T'); });
    std::optional<Array> array =
        made(maker, std::move(arguments), order, open.line, tokens_.dialect().linesAreRows);
    wasByColumns_ |=
        array && isShaping && order == FillOrder::ByColumns && !saysByRows && !array->matrix.isVector();
    return array;
}

/// After Java's `new`: double[3][3], or double[][] {…}.
std::optional<Array> ArrayParser::allocation() {
    const int line = tokens_.take().line;
    std::vector<Argument> sizes;
    while (tokens_.skip("[") || tokens_.skip(",")) {
        if (!tokens_.peek().is("]") && !tokens_.peek().is(","))
            sizes.push_back({.value = expression()});
        tokens_.skip("]");
    }
    if (Tokenizer ahead = tokens_; (ahead.skipLineEnds(), ahead.skip("{"))) {
        tokens_ = ahead;
        return list("}");
    }
    return made(Maker::Zeros, std::move(sizes), FillOrder::ByRows, line, false);
}

} // namespace aitken
