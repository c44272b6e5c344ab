#include "core/io/reading/code/side_effects.h"

#include "core/io/reading/text/text.h"

#include <utility>

namespace aitken {
namespace {

bool isWithin(const Tokenizer& tokens, const Clause& clause) {
    return tokens.peek().text.data() < clause.end.text.data();
}

/// The A of A.T.
std::string ownerOf(const Token& name, const Dialect& dialect) {
    return dialect.keyOf(name.text.substr(0, name.text.find('.')));
}

/// The names in each argument of the call whose bracket is next.
std::vector<std::set<std::string>> argumentsAt(Tokenizer tokens) {
    std::vector<std::set<std::string>> arguments(1);
    for (int depth = tokens.take().depthChange(); depth > 0 && tokens.peek().kind != Token::Kind::End;) {
        const Token token = tokens.take();
        depth += token.depthChange();
        if (depth == 1 && token.is(","))
            arguments.emplace_back();
        else if (token.isName())
            arguments.back().insert(ownerOf(token, tokens.dialect()));
    }
    return arguments;
}

/// A call whose result is thrown away is there for its effect, unless its name says that it shows or solves.
bool onlyLooks(std::string_view path) {
    const std::string name = lowerCase(path);
    return std::ranges::any_of(
        std::initializer_list<std::string_view>{"print",  "disp", "show",   "plot",   "spy",   "write",
                                                "save",   "log",  "assert", "linalg", "solve", "seidel",
                                                "jacobi", "dot",  "eig",    "det",    "inv",   "cond",
                                                "norm",   "size", "len",    "shape",  "type",  "return"},
        [&](std::string_view word) { return contains(name, word); });
}

} // namespace

void SideEffects::beginLine(std::size_t indent) {
    indent_ = indent;
    while (!blocks_.empty() && blocks_.back().indent >= indent)
        blocks_.pop_back();
}

bool SideEffects::isUsed(std::string_view name) {
    for (Tokenizer tokens(mentions_.empty() ? text_ : "", dialect_); tokens.peek().kind != Token::Kind::End;)
        if (const Token token = tokens.take(); token.isName()) {
            ++mentions_[ownerOf(token, dialect_)];
            if (const std::size_t dot = token.text.rfind('.'); dot != npos)
                ++mentions_[dialect_.keyOf(token.text.substr(dot + 1))];
        }
    return mentions_[std::string(name)] > 1;
}

void SideEffects::take(const Clause& clause, const Tokenizer& start) {
    if (clause.statement.text.empty() || isInUncalledFunction() || openFunction(clause, start))
        return;
    if (start.peek().isName() &&
        isOneOf(lowerCase(start.peek().text), {"return", "exit", "sys.exit", "quit", "stop"}))
        variables_.enterControl();
    if (clause.isControl && !contains(clause.statement.text, "__name__")) {
        variables_.enterControl();
        if (!isInBranch())
            blocks_.push_back({Block::Kind::Branch, indent_});
    }
    for (const Clause::Target& target : clause.targets)
        if (const Token& next = target.after.peek();
            !clause.isDeclaration && (!next.is("=") || start.peek().is("*")) && !next.is(",") &&
            !next.is(":") && !next.is("<-") && next.text != "in")
            changeInPlace(dialect_.keyOf(target.name), clause.statement,
                          dialect_.sharesArrays && !next.is("("));
    // Numbers alone change nothing else, and there may be millions of them.
    if (clause.namesAnything || (!clause.assigns && start.peek().isName())) {
        followCalls(clause, start);
        if (dialect_.sharesArrays)
            findAliases(clause, start);
    }
}

/// `def f(…)`, `function y = f(…)`, `f <- function(…)`, `subroutine f(…)` or `void f(…)`.
bool SideEffects::openFunction(const Clause& clause, Tokenizer tokens) {
    const bool isFirst = std::exchange(isFirst_, false);
    if (!clause.namesAnything)
        return false;
    const std::string first = lowerCase(tokens.peek().text);
    const bool hasKeyword = isOneOf(first, {"def", "function", "subroutine"});
    std::string name;
    int names = 0;
    for (; isWithin(tokens, clause) && !tokens.peek().is("("); tokens.skipGroup()) {
        const Token& token = tokens.peek();
        if (token.text == "function" && names == 1)
            names = -2;
        else if (token.isName())
            name = dialect_.keyOf(token.text);
        names += token.isName() ? 1 : 0;
    }
    const bool isTyped = dialect_.hasBlocks && !dialect_.types.empty() && names > 1 && !clause.assigns &&
                         !clause.isControl && !clause.end.is(";") && !clause.end.is(",");
    if (!(hasKeyword || isTyped || names == -1) || name == "main" || name.empty() ||
        (isTyped && !isWithin(tokens, clause)))
        return false;
    // A MATLAB file is run by its first function.
    if (isFirst && first == "function" && dialect_.linesAreRows && !isUsed(name))
        return true;
    variables_.enterControl();
    blocks_.push_back(
        {isUsed(name) || name.starts_with("__") ? Block::Kind::Function : Block::Kind::UncalledFunction,
         indent_, name});
    functions_[name].parameters = argumentsAt(tokens);
    return true;
}

void SideEffects::changeInPlace(const std::string& name, const CodeStatement& statement, bool isShared) {
    std::vector<std::string> names{name};
    for (std::size_t k = 0; isShared && k < names.size(); ++k)
        for (auto [alias, end] = aliases_.equal_range(names[k]); alias != end; alias = aliases_.erase(alias))
            if (alias->second != name) {
                names.push_back(alias->second);
                variables_.markComputed(alias->second, statement);
            }
    const auto function = std::ranges::find(blocks_, Block::Kind::Function, &Block::kind);
    if (function != blocks_.end() &&
        (isShared || dialect_.passesReferences || contains(statement.text, "<<-")))
        functions_[function->name].changed.insert(names.begin(), names.end());
}

void SideEffects::followCalls(const Clause& clause, Tokenizer tokens) {
    const bool isBare = !clause.assigns && !clause.isControl && !clause.isDeclaration;
    const auto change = [&](const std::string& name) {
        changeInPlace(name, clause.statement, dialect_.sharesArrays);
        if (variables_.holdsArray(name))
            variables_.markComputed(name, clause.statement);
    };
    if (lowerCase(tokens.peek().text) == "call")
        tokens.take();
    const Token first = tokens.peek();
    for (int depth = 0; isWithin(tokens, clause);) {
        const Token token = tokens.take();
        depth += token.depthChange();
        if (first.text == "global" && token.isName())
            if (const auto block = std::ranges::find(blocks_, Block::Kind::Function, &Block::kind);
                block != blocks_.end())
                functions_[block->name].changed.emplace(token.text);
        if (!token.isName())
            continue;
        if (const auto found = functions_.find(dialect_.keyOf(token.text)); found != functions_.end()) {
            const Function called = found->second;
            const auto arguments = argumentsAt(tokens);
            for (const std::string& name : called.changed) {
                const auto place = static_cast<std::size_t>(
                    std::ranges::find_if(called.parameters,
                                         [&](const auto& names) { return names.contains(name); }) -
                    called.parameters.begin());
                std::ranges::for_each(place < std::min(called.parameters.size(), arguments.size())
                                          ? arguments[place]
                                          : std::set{name},
                                      change);
            }
        } else if (!tokens.peek().is("(")) {
            continue;
        } else if (isOneOf(token.text, {"eval", "evalin", "exec", "assign", "assignin"})) {
            std::ranges::for_each(std::initializer_list<std::string>{"A", "a", "b", "B"}, change);
        } else if (isBare && depth == 0 && dialect_.passesReferences && !onlyLooks(token.text) &&
                   !onlyLooks(first.text) && makerNamed(token.text, dialect_) == nullptr) {
            change(ownerOf(first, dialect_));
            for (const auto& argument : argumentsAt(tokens))
                std::ranges::for_each(argument, change);
        }
    }
}

/// M = A, a row or a view of A, and a loop over A's rows all share its numbers. Arithmetic makes a copy.
void SideEffects::findAliases(const Clause& clause, Tokenizer tokens) {
    std::vector<std::string> names;
    if (clause.isControl) {
        for (; isWithin(tokens, clause) && tokens.peek().text != "in" && !tokens.peek().is(":");
             tokens.take())
            if (tokens.peek().isName())
                names.emplace_back(tokens.peek().text);
    } else {
        for (const Clause::Target& target : clause.targets)
            names.push_back(dialect_.keyOf(target.name));
    }
    std::set<std::string> sources;
    for (bool followsValue = false; isWithin(tokens, clause);) {
        const Token token = tokens.take();
        const std::string_view last = token.text.substr(token.text.rfind('.') + 1);
        const bool copiesOnlyTheList = last == "copy" || last == "list";
        if (followsValue && token.kind == Token::Kind::Symbol && contains("+-*/\\@^%", token.text) &&
            !clause.isControl)
            return;
        if (token.is("=")) {
            sources.clear();
        } else if (token.isName() && tokens.peek().is("(") && !copiesOnlyTheList &&
                   !isOneOf(last, {"asarray", "asmatrix", "mat", "reshape", "transpose", "ravel", "view",
                                   "vec", "squeeze", "enumerate", "zip", "eachrow", "eachcol"})) {
            tokens.skipGroup();
        } else if (token.isName() &&
                   (last != "copy" || variables_.holdsNestedLists(ownerOf(token, dialect_)))) {
            int indices = 0; // of one entry, which is a copy
            bool isSlice = false;
            while (tokens.peek().is("[")) {
                const Token open = tokens.peek();
                tokens.skipGroup();
                indices += 1 + static_cast<int>(std::ranges::count(tokens.textSince(open), ','));
                isSlice |= contains(tokens.textSince(open), ':');
            }
            const std::string name = ownerOf(token, dialect_);
            const bool isPart = isSlice || contains(clause.statement.text, '&') ||
                                indices < (variables_.holdsList(name) ||
                                                   (namesRightHandSide(name) && !variables_.holdsArray(name))
                                               ? 1
                                               : 2);
            if (isPart &&
                (variables_.holdsArray(name) || aliases_.contains(name) || isIn(Block::Kind::Function)))
                sources.insert(name);
        }
        followsValue = (token.isName() && !clause.isDeclaration) || token.kind == Token::Kind::Number ||
                       token.depthChange() < 0;
    }
    for (const std::string& name : names)
        for (const std::string& source : sources)
            if (name != source && !(clause.isControl && variables_.holdsList(source))) {
                aliases_.emplace(name, source);
                aliases_.emplace(source, name);
            }
}

} // namespace aitken
