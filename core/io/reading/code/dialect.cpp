#include "core/io/reading/code/dialect.h"

#include "core/io/reading/text/text.h"

namespace aitken {
namespace {

Dialect python(Dialect::Words signs) {
    return {.signs = std::move(signs),
            .comments = {"#"},
            .blockComments = {R"(""")", R"(""")", "'''", "'''"},
            .continuationPrompts = {"... ", "...: "},
            .continuation = "\\",
            .firstIndex = 0,
            .order = FillOrder::ByRows,
            .commaEndsStatement = false,
            .passesReferences = true};
}

/// In the order in which their signs are trusted. The last needs none.
const std::vector<Dialect>& dialects() {
    static const std::vector<Dialect> all{
        // Julia
        {.signs = {"\njulia>", "\nusing LinearAlgebra", "Float64[", "{Float64", "(Float64", "{Int64"},
         .comments = {"#"},
         .blockComments = {"#=", "=#"},
         .linesAreRows = true},
        // Mathematica
        {.signs = {"\nIn[", "\n(*", "MatrixForm", "LinearSolve["},
         .blockComments = {"(*", "*)"},
         .sharesArrays = false},
        // Maple
        {.signs = {":= <", ":=<", ":= Matrix", ":=Matrix", "\nwith(", "\n> with("},
         .comments = {"#"},
         .order = FillOrder::ByRows},
        python({"\n>>>", "\nIn [", "\nimport numpy", "\nfrom numpy", "\nfrom scipy", "\nfrom sympy", "\ndef ",
                "\nimport scipy", "\nimport sympy", "\nimport math", "np.array", "np.mat", "np.zeros",
                "np.reshape", "numpy.", "array([", "zeros(("}),
        // R
        {.signs = {" <- ", "<-c(", "<-matrix", "matrix(c(", "bind(c(", "structure(c(", "= c(", "=c(", "[,1]",
                   "\n[1] "},
         .counterSigns = {"= [", "=["},
         .comments = {"#"},
         .symbols = {"<-"},
         .continuationPrompts = {"+ "},
         .functions = {{Maker::DataFirst, {"matrix", "array", "structure"}}, {Maker::Concatenate, {"c"}}},
         .hasBlocks = true,
         .sharesArrays = false},
        // Fortran
        {.signs = {"\nreal ::", "\nreal a(", "\nreal A(", "\nreal(", "\nreal,", "\nreal*", "\nREAL",
                   "\ndouble precision", "\nDOUBLE PRECISION", "\nimplicit none",
                   "\ninteger ::", "\ninteger,", "\nINTEGER", "\nprogram ", "\ndata A", "\nDATA ", "(/"},
         .comments = {"!"},
         .symbols = {"(/", "/)"},
         .types = {"real", "double", "integer", "dimension"},
         .continuation = "&",
         .dividesWholeNumbers = true,
         .ignoresCase = true,
         .sharesArrays = false,
         .passesReferences = true,
         .flattensLists = true},
        // C, C++, C# and Java
        {.signs = {"\n#include", "\ndouble ", "\ndouble[", "\nfloat ", "\nfloat[", "\nint ", "\nint[",
                   "const double", "const float", "static double", "long double", "new double", "vector<",
                   "\nlong ", "Eigen::", "MatrixXd", "\npublic "},
         .counterSigns = {"= [", "=["},
         .comments = {"//"},
         .blockComments = {"/*", "*/"},
         .types = {"double", "float", "int", "long"},
         .firstIndex = 0,
         .order = FillOrder::ByRows,
         .hasBlocks = true,
         .dividesWholeNumbers = true,
         .passesReferences = true},
        // JavaScript
        {.signs = {"\nlet ", "\nvar ", "console.log"},
         .comments = {"//"},
         .blockComments = {"/*", "*/"},
         .firstIndex = 0,
         .order = FillOrder::ByRows,
         .hasBlocks = true,
         .passesReferences = true},
        // Lists that count from 0, in none of the languages above
        python({"][0]", "[0][", "[0] =", "[0]="}),
        // MATLAB, Octave and Scilab
        {.comments = {"%", "#", "// "},
         .blockComments = {"%{", "%}", "#{", "#}", "#=", "=#", "(* ", "*)"},
         .continuation = "...",
         .linesAreRows = true}};
    return all;
}

/// The start and the end of the text, with every line flush left and without comments and strings.
std::string linesToSearch(std::string_view text) {
    constexpr std::size_t most = 100'000;
    std::string sample;
    for (const auto part : {text.substr(0, most), text.substr(text.size() - std::min(most, text.size()))})
        for (Lines lines(part); lines.next();)
            (sample += '\n') += match(R"(^.*?(?=^%| % |#(?!include)|//(?!.*MatrixForm)|! |/\*|["']|$))",
                                      trimmed(lines.text()))[0];
    return sample;
}

} // namespace

std::string Dialect::keyOf(std::string_view name) const {
    return !ignoresCase ? std::string(name) : lowerCase(name) == "a" ? "A" : lowerCase(name);
}

const Dialect& dialectOf(std::string_view text) {
    const std::string sample = linesToSearch(text);
    const auto isFound = [&](std::string_view sign) { return contains(sample, sign); };
    for (const Dialect& dialect : dialects())
        if (std::ranges::any_of(dialect.signs, isFound) &&
            std::ranges::none_of(dialect.counterSigns, isFound))
            return dialect;
    return dialects().back();
}

std::optional<Maker> makerNamed(std::string_view path, const Dialect& dialect) {
    static const std::vector<Dialect::Function> common{
        {Maker::Sparse, {"sparse", "csr_matrix", "csc_matrix", "csr_array"}},
        {Maker::Keep,
         {"array", "asarray", "asmatrix", "tensor", "full", "matrixform", "double", "float", "float64",
          "astype", "copy", "n"}},
        {Maker::SizesFirst, {"matrix", "mat", "vector"}},
        {Maker::Rows, {"rbind", "vstack", "row_stack"}},
        {Maker::Columns, {"cbind", "column_stack", "hcat", "horzcat"}},
        {Maker::Transpose, {"t", "transpose"}},
        {Maker::Reshape, {"reshape"}},
        {Maker::Flatten, {"flatten", "ravel", "vec"}},
        {Maker::Zeros, {"zeros", "empty", "numeric"}},
        {Maker::Ones, {"ones"}},
        {Maker::Identity, {"eye", "identity", "identitymatrix"}},
        {Maker::Repeat, {"rep"}}};
    const std::string name = lowerCase(path.substr(path.rfind('.') + 1));
    for (const auto* functions : {&dialect.functions, &common})
        for (const Dialect::Function& function : *functions)
            if (std::ranges::count(function.names, name) > 0)
                return function.maker;
    return std::nullopt;
}

Prompt promptOf(std::string_view line) {
    const Match prompt = match(R"(^\s*(?:>>>?|> |julia>|octave(?::\d+)?>|-->|sage:|In \[\d+\]:|In\[\d+\]:=|)"
                               R"((Out)\[\d+\](?::|=|//MatrixForm=)))",
                               line);
    return {prompt[0].size(), !prompt[1].empty()};
}

} // namespace aitken
