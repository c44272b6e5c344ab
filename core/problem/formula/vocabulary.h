#pragma once

#include "core/problem/formula/names.h"

#include <map>
#include <unordered_map>

// Looking names up, which is all that stands between the tokens and the parser.

namespace aitken::formula {

/// Null if there is none. Case is ignored, but for e.
const Word* wordNamed(std::string_view name);

/// A formula with a name, such as h(x) = x + 3/x, which is written out wherever it is used.
struct Helper {
    std::vector<std::string> parameters;
    TokenSpan body;
};

/// What names mean. A variable hides a constant, that a helper, and that a word.
class Scope {
public:
    Scope() = default;
    explicit Scope(std::span<const std::string> variables);

    /// Returns its place, which it keeps if it has one.
    int addVariable(const std::string& name);
    const std::vector<std::string>& variables() const { return variables_; }
    /// −1 if it is no variable.
    int placeOf(const std::string& name) const;

    /// The tokens with no Name left, and an End. Letters run together, as in `xy` or `pix`, are split into
    /// known names, and decimal commas are joined. Throws InputError for a name that is not known.
    Tokens resolved(TokenSpan tokens);

    std::map<std::string, double, std::less<>> constants;
    std::map<std::string, Helper, std::less<>> helpers;
    NameSet used;        ///< the constants and helpers that have been resolved
    bool isOpen = false; ///< a name that is not known becomes a variable

private:
    class Resolver;

    std::vector<std::string> variables_;
    std::unordered_map<std::string, int> places_;
};

/// Of a text that holds one formula in these variables.
Tokens tokensOf(std::string_view text, std::span<const std::string> variables);

} // namespace aitken::formula
