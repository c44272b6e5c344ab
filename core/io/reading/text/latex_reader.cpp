#include "core/io/reading/text/latex_reader.h"

#include "core/io/reading/text/cell_text.h"
#include "core/io/reading/text/matrix_builder.h"
#include "core/io/reading/text/named_matrices.h"
#include "core/io/reading/text/text.h"
#include "core/problem/formula/definitions.h"
#include "core/problem/formula/idioms.h"

#include <utility>

namespace aitken {
namespace {

using namespace formula;
using LineEnd = TokenLine::End;

/// What stands between \begin and \end: numbers, symbols, or numbers under a row of symbols.
class LatexCells {
public:
    void take(const TokenLine& line) {
        for (const FormulaToken& token : line.tokens) {
            if (cell_.empty())
                line_ = line.number;
            if (token.is("&"))
                endCell();
            else
                cell_.push_back(token);
        }
        if (line.end == LineEnd::Line)
            return;
        if (column_ > 0 || !cell_.empty())
            endCell();
        numbers.endRow();
        symbolicRows_ += numbers.isEmpty() && column_ > 0 ? 1 : 0;
        if (symbolicRows_ > 1 && column_ > 1)
            symbols.clear();
        column_ = 0;
    }

    std::vector<std::string> symbols; ///< of one row or one column
    MatrixBuilder numbers;
    int emptyCells = 0;

private:
    void endCell() {
        if (cell_.size() == 1 && cell_[0].is("|"))
            return cell_.clear();
        const bool isSigned = cell_.size() == 2 && cell_[0].is("-");
        const bool startsRow = column_++ == 0;
        if (cell_.size() > 1 && !isSigned)
            joinNames(cell_, {});
        if (numbers.isEmpty() && !cell_.empty() && cell_[0].isName() && wordNamed(cell_[0].text) == nullptr &&
            !isMissingValue(cell_[0].text) && findOutside(cell_, {"+", "-", "*", "/"}) == cell_.size()) {
            symbols.push_back(cell_[0].text);
        } else if (numbers.isEmpty() && !symbols.empty() && (symbolicRows_ != 1 || !startsRow)) {
            failNotANumber(line_, cell_.empty() || cell_[0].isNumber() ? symbols.back() : spelt(cell_));
        } else if (cell_.size() <= 1 || isSigned) {
            emptyCells += cell_.empty() ? 1 : 0;
            numbers.add(isSigned ? '-' + cell_[1].text : tokenAt(cell_, 0).text, line_);
        } else {
            addFormula();
        }
        cell_.clear();
    }

    /// A fraction is kept as one.
    void addFormula() {
        std::string text = spelt(cell_);
        std::string bare = text;
        std::erase_if(bare, [](char c) { return contains("() ", c); });
        const std::optional<double> value = constantIn(text);
        if (!value || (cell_.back().isNumber() && cell_[cell_.size() - 2].is(")")))
            failNotANumber(line_, text);
        numbers.add(*value, parsePlainNumber(bare) == value ? bare : "", line_);
    }

    Tokens cell_;
    int line_ = 1;
    int column_ = 0;
    int symbolicRows_ = 0;
};

/// The text between two matrices may name the second, or change the value of either.
class LatexReader {
public:
    explicit LatexReader(ReadContext& context) : context_(context) {}

    ParsedSystem read(std::string_view text) {
        Lexer lexer(text);
        if (!contains(text, "\\begin"))
            cells_.emplace();
        TokenLine line;
        while (onLine(lexer.lineNumber(), [&] { return lexer.take(line); })) {
            if (cells_ && line.end == LineEnd::MatrixBegin)
                failUnended();
            if (cells_)
                cells_->take(line);
            else
                between_.push_back(line);
            if (cells_ && line.end == LineEnd::MatrixEnd)
                endMatrix();
            else if (line.end == LineEnd::MatrixBegin)
                beginMatrix();
        }
        if (cells_ && contains(text, "\\begin"))
            failUnended();
        if (cells_) {
            cells_->take({.end = LineEnd::MatrixEnd});
            endMatrix();
        }
        takeSuffix(false);
        readProse();
        ParsedSystem parsed = chooseSystem(std::move(matrices_), context_);
        parsed.names = std::move(names_);
        return parsed;
    }

private:
    [[noreturn]] void failUnended() const {
        failAt(line_,
               Message::tr(
                   "this matrix has no \\end, or has another inside it. Give one whole matrix at a time."));
    }

    /// Takes the closing brackets and the ᵀ after the last matrix, and refuses any arithmetic.
    void takeSuffix(bool isBeforeMatrix) {
        std::erase_if(between_, [](const TokenLine& line) { return line.tokens.empty(); });
        if (!followsMatrix_ || between_.empty())
            return;
        TokenSpan rest = between_.front().tokens;
        while (tokenAt(rest, 0).isOneOf({")", "&"}))
            rest = rest.subspan(1);
        const std::optional<Suffix> suffix = suffixAt(rest, 0);
        if (const bool isRaised = suffix && suffix->sign == '^' && isOneOf(suffix->letters, {"T", "t"});
            isRaised || tokenAt(rest, 0).is("'")) {
            rest = rest.subspan(isRaised ? suffix->end : 1);
            if (hasNumbers_)
                matrices_.back().matrix.transpose();
        }
        // A dot may stand before the unknowns.
        if (tokenAt(rest, 0).is("*") && (rest.size() == 1 ? isBeforeMatrix : rest[1].isOneOf({"x", "("})))
            rest = rest.subspan(1);
        if (!rest.empty() && (rest[0].isOneOf({"^", "/", "+", "-", "*", "'"}) ||
                              (rest[0].isNumber() && rest[0].gap != Gap::Edge)))
            failAt(
                between_.front().number,
                Message::tr("the matrix is followed by %1, and nothing is worked out here. Write the result.")
                    .arg(cited(sourceOf(rest))));
        between_.front().tokens = joined({rest});
    }

    void beginMatrix() {
        line_ = between_.back().number;
        takeSuffix(true);
        Tokens lead = between_.empty() ? Tokens() : std::move(between_.back().tokens);
        while (!lead.empty() && lead.back().isOneOf({"(", "&"}))
            lead.pop_back();
        isProduct_ = followsMatrix_ && lead.empty() && between_.size() <= 1;
        const bool isNamed = !lead.empty() && lead.back().is("=");
        // The formula that leads up to the matrix begins after a word, a stop or an edge.
        auto begin = lead.end();
        while (begin != lead.begin() && !isPlainWord(begin[-1]) && !isLinkingWord(begin[-1]) &&
               !begin[-1].isOneOf({",", ";", ":", ".", "|"}) &&
               (begin == lead.end() || begin->gap != Gap::Edge))
            --begin;
        Tokens name(begin, lead.end() - (isNamed ? 1 : 0));
        std::erase_if(name, [](const FormulaToken& token) { return token.is("&"); });
        if (!isNamed && !name.empty() && between_.back().number == line_)
            failAt(line_, Message::tr("the matrix has a factor or a sign in front, %1. Multiply it out.")
                              .arg(cited(sourceOf(name))));
        name_ = spelt(name);
        joinNames(name, {});
        // In "[…] x = […]", the x does not name the second matrix.
        if (followsMatrix_ && between_.size() == 1 && begin == lead.begin() && name_ == "x" &&
            name[0].gap != Gap::Edge)
            name_.clear();
        if (isNamed && !name.empty() && (name.size() > 1 || !name[0].isName()) && !namesStart(name_) &&
            !contains(name_, '|'))
            failAt(
                line_,
                Message::tr(
                    "the matrix is the value of %1, and nothing is worked out here. Give A and b themselves.")
                    .arg(cited(name_)));
        if (!between_.empty())
            between_.back().tokens.assign(lead.begin(), isNamed ? begin : lead.end());
        readProse();
        cells_.emplace();
    }

    void endMatrix() {
        if (!cells_->symbols.empty() && (names_.empty() || isProduct_))
            names_ = std::move(cells_->symbols);
        if (cells_->emptyCells > 0)
            context_.warnings.add(
                Message::tr("%n empty cell(s) (is|are) read as zero.", nullptr, cells_->emptyCells));
        hasNumbers_ = !cells_->numbers.isEmpty();
        if (hasNumbers_ && isProduct_)
            failAt(line_,
                   Message::tr(
                       "this matrix stands as a product with the one before it, and nothing is worked out "
                       "here. Write A = before the matrix, and b = before the right-hand side."));
        if (hasNumbers_)
            matrices_.push_back({name_, cells_->numbers.finish()});
        followsMatrix_ = true;
        cells_.reset();
    }

    /// Beside matrices, a line may give a vector as a tuple. Any other that holds numbers would be lost.
    void readProse() {
        for (TokenLine& line : between_)
            line.end = LineEnd::Line;
        Script script = readScript(std::exchange(between_, {}));
        const Definitions definitions(script);
        for (const Statement& statement : script.statements) {
            const bool isAssignment = std::ranges::binary_search(definitions.assignments, &statement);
            if (isAssignment && (itemsOf(statement.right).size() > 1 || namesStart(statement.name()))) {
                MatrixBuilder row;
                for (const double value : definitions.valuesOf(statement))
                    row.add(value, {}, statement.line);
                matrices_.push_back({statement.name(), row.finish()});
            } else if (!statement.left.empty() &&
                       std::ranges::any_of(statement.right, &FormulaToken::isNumber)) {
                Definitions::leaveOut(statement, context_.choices.unusedLines(), script.remarks);
            } else if (std::ranges::any_of(statement.right, &FormulaToken::beginsValue)) {
                script.remarks.push_back({statement.line, statement.source});
            }
        }
        context_.warnings.add(script.remarks);
    }

    ReadContext& context_;
    std::vector<NamedMatrix> matrices_;
    std::vector<std::string> names_; ///< of the unknowns
    std::vector<TokenLine> between_; ///< since the last matrix
    std::optional<LatexCells> cells_;
    std::string name_; ///< of the latest matrix
    int line_ = 1;     ///< where it begins
    bool followsMatrix_ = false;
    bool isProduct_ = false;
    bool hasNumbers_ = false;
};

} // namespace

bool isSignOfLatex(std::string_view line) {
    return match(R"(\\(begin ?\{|frac|sum))", line) || (contains(line, "\\\\") && contains(line, '&')) ||
           (contains(line, '=') && match(R"(^(\$|\\[[(])|\}_|_\{ |\^\{|\\\\)", line));
}

bool holdsLatexMatrices(std::string_view text) {
    bool hasColumns = false;
    for (std::size_t at = text.find("\\begin"); at != npos; at = text.find("\\begin", at + 1)) {
        const std::string_view head = text.substr(at, text.substr(at, 30).find('}'));
        if (!contains(head, "matrix") && !contains(head, "{array") && !contains(head, "tabular"))
            continue;
        const std::string_view body =
            text.substr(at, std::min(text.find("\\begin", at + 1), text.find("\\end", at)) - at);
        if (contains(body, '='))
            return false;
        hasColumns |= contains(body, '&');
    }
    return hasColumns || std::ranges::count(text, '=') <=
                             (contains(text, "matrix") ? 1 : 0) - (contains(text, "\\sum") ? 2 : 0);
}

ParsedSystem readLatexMatrices(std::string_view text, ReadContext& context) {
    return LatexReader(context).read(text);
}

} // namespace aitken
