#include "core/io/reading/code/side_effects.h"

#include "core/io/reading/text/text.h"

#include <utility>

namespace aitken {
namespace {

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
constexpr const char* onlyLooks =
    "(?i)print|disp|show|plot|spy|write|save|log|assert|linalg|solve|seidel|jacobi|"
    "dot|eig|det|inv|cond|norm|size|len|shape|type|return";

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
    if (isOneOf(lowerCase(start.peek().text), {"return", "exit", "sys.exit", "quit", "stop"}))
        variables_.enterControl();
    if (clause.isControl && !contains(clause.statement.text, "__name__")) {
        variables_.enterControl();
        if (!isInBranch())
            blocks_.push_back({Block::Kind::Branch, indent_});
    }
    for (const Clause::Target& target : clause.targets)
        if (const Token& next = target.after.peek(); !clause.isDeclaration &&
                                                     (!next.is("=") || start.peek().is("*")) &&
                                                     !next.isOneOf({",", ":", "<-", "in"}))
            changeInPlace(target.name, clause.statement, dialect_.sharesArrays && !next.is("("));
    // Numbers alone change nothing else, and there may be millions of them.
    if (clause.namesAnything || (!clause.assigns && start.peek().isName())) {
        followCalls(clause, start);
        if (dialect_.sharesArrays)
            findAliases(clause, start);
    }
}

SideEffects::Function* SideEffects::enclosingFunction() {
    const auto block = std::ranges::find(blocks_, Block::Kind::Function, &Block::kind);
    return block == blocks_.end() ? nullptr : &functions_[block->name];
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
    for (; clause.holds(tokens) && !tokens.peek().is("("); tokens.skipGroup()) {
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
        (isTyped && !clause.holds(tokens)))
        return false;
    // A MATLAB file is run by its first function.
    if (isFirst && first == "function" && dialect_.linesAreRows && !isUsed(name))
        return true;
    variables_.enterControl();
    blocks_.push_back(
        {isUsed(name) || name.starts_with("__") ? Block::Kind::Function : Block::Kind::UncalledFunction,
         indent_, name});
    variables_.mention(name);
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
    if (Function* const function = enclosingFunction();
        function && (isShared || dialect_.passesReferences || contains(statement.text, "<<-")))
        function->changed.insert(names.begin(), names.end());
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
    for (int depth = 0; clause.holds(tokens);) {
        const Token token = tokens.take();
        depth += token.depthChange();
        if (!token.isName())
            continue;
        if (first.text == "global" && enclosingFunction())
            enclosingFunction()->changed.emplace(token.text);
        if (const auto found = functions_.find(dialect_.keyOf(token.text)); found != functions_.end()) {
            const Function called = found->second;
            const auto arguments = argumentsAt(tokens);
            for (const std::string& name : called.changed) {
                std::set<std::string> names{name}; // a global, unless it is a parameter
                for (std::size_t k = std::min(called.parameters.size(), arguments.size()); k-- > 0;)
                    names = called.parameters[k].contains(name) ? arguments[k] : names;
                std::ranges::for_each(names, change);
            }
        } else if (!tokens.peek().is("(")) {
            continue;
        } else if (isOneOf(token.text, {"eval", "evalin", "exec", "assign", "assignin"})) {
            std::ranges::for_each(std::initializer_list<std::string>{"A", "a", "b", "B"}, change);
        } else if (isBare && depth == 0 && dialect_.passesReferences && !match(onlyLooks, token.text) &&
                   !match(onlyLooks, first.text) && !makerNamed(token.text, dialect_)) {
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
        for (; clause.holds(tokens) && tokens.peek().text != "in" && !tokens.peek().is(":"); tokens.take())
            if (tokens.peek().isName())
                names.emplace_back(tokens.peek().text);
    } else {
        for (const Clause::Target& target : clause.targets)
            names.push_back(target.name);
    }
    std::set<std::string> sources;
    for (bool followsValue = false; clause.holds(tokens);) {
        const Token token = tokens.take();
        const std::string_view last = token.text.substr(token.text.rfind('.') + 1);
        if (followsValue && contains("+-*/\\@^%", token.text) && !clause.isControl)
            return;
        if (token.is("=")) {
            sources.clear();
        } else if (token.isName() && tokens.peek().is("(") &&
                   !isOneOf(last,
                            {"copy", "list", "asarray", "asmatrix", "mat", "reshape", "transpose", "ravel",
                             "view", "vec", "squeeze", "enumerate", "zip", "eachrow", "eachcol"})) {
            tokens.skipGroup();
        } else if (token.isName() &&
                   (last != "copy" || variables_.rankOf(ownerOf(token, dialect_)) == Array::Rank::Nested)) {
            std::string subscripts;
            while (tokens.peek().is("["))
                subscripts += tokens.skipGroup();
            // One entry is a copy.
            const std::string name = ownerOf(token, dialect_);
            const bool isList = variables_.holdsArray(name) ? variables_.rankOf(name) == Array::Rank::List
                                                            : namesRightHandSide(name);
            const bool isPart = contains(subscripts, ':') || contains(clause.statement.text, '&') ||
                                (isList ? subscripts.empty() : !match(R"(,|\]\[)", subscripts));
            if (isPart &&
                (variables_.holdsArray(name) || aliases_.contains(name) || isIn(Block::Kind::Function)))
                sources.insert(name);
        }
        followsValue =
            (token.isName() && !clause.isDeclaration) || token.isNumber() || token.depthChange() < 0;
    }
    for (const std::string& name : names)
        for (const std::string& source : sources)
            if (name != source && !(clause.isControl && variables_.rankOf(source) == Array::Rank::List)) {
                aliases_.emplace(name, source);
                aliases_.emplace(source, name);
            }
}

} // namespace aitken
