#include "core/io/reading/code/dialect.h"

#include "core/io/reading/text/text.h"

#include <algorithm>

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

const std::vector<Dialect::Function>& commonFunctions() {
    static const std::vector<Dialect::Function> all{
        {Maker::Keep,
         {"array", "asarray", "asmatrix", "tensor", "full", "matrixform", "double", "float", "float64",
          "astype", "copy", "n"}},
        {Maker::Sparse, {"sparse", "csr_matrix", "csc_matrix", "csr_array"}},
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
    return all;
}

/// The start and the end of the text, with every line flush left and without comments and strings.
std::string linesToSearch(std::string_view text) {
    constexpr std::size_t most = 100'000;
    std::string sample;
    for (const std::string_view part :
         {text.substr(0, most), text.substr(text.size() - std::min(most, text.size()))})
        for (Lines lines(part); lines.next();)
            if (const std::string_view line = trimmed(lines.text());
                !line.starts_with('%') && (!line.starts_with('#') || line.starts_with("#include")))
                sample.append("\n").append(
                    line.substr(0, std::min({line.find(" % "), line.find('#', 1),
                                             contains(line, "MatrixForm") ? npos : line.find("//"),
                                             line.find("! "), line.find("/*"), line.find_first_of("\"'")})));
    return sample;
}

/// The length of what the pattern matches at the start of the text. # stands for a number.
std::size_t matchLength(std::string_view pattern, std::string_view text) {
    std::size_t at = 0;
    for (const char c : pattern) {
        const std::size_t from = at;
        while (c == '#' && at < text.size() && isDigit(text[at]))
            ++at;
        if (at > from)
            continue;
        if (at == text.size() || c == '#' || text[at] != c)
            return 0;
        ++at;
    }
    return at;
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

const Maker* makerNamed(std::string_view path, const Dialect& dialect) {
    const std::string name = lowerCase(path.substr(path.rfind('.') + 1));
    for (const auto* functions : {&dialect.functions, &commonFunctions()})
        for (const Dialect::Function& function : *functions)
            if (std::ranges::find(function.names, name) != function.names.end())
                return &function.maker;
    return nullptr;
}

Prompt promptOf(std::string_view line) {
    const std::size_t indent = std::min(line.find_first_not_of(" \t"), line.size());
    for (const std::string_view pattern :
         {">>>", ">>", "> ", "julia>", "octave:#>", "octave>", "-->",
          "sage:", "In [#]:", "In[#]:=", "Out[#]:", "Out[#]=", "Out[#]//MatrixForm="})
        if (const std::size_t length = matchLength(pattern, line.substr(indent)); length > 0)
            return {indent + length, pattern.starts_with("Out")};
    return {};
}

} // namespace aitken
