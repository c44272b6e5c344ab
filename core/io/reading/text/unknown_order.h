#pragma once

#include <span>
#include <string>
#include <vector>

namespace aitken {

struct Unknown {
    std::string name;     ///< as formulas know it: x1 for x₁
    std::string spelling; ///< as it was first typed
};

/// The order in which people mean the unknowns of typed equations, which are numbered as they are met.
class UnknownOrder {
public:
    void meet(int unknown, int line);

    /// Sorted if they are x, y and z or share an indexed name, and as written if all the equations agree on
    /// that. Otherwise letters are sorted, as are Ia and Ib, and words stay as they were met.
    std::vector<int> byName(std::span<const Unknown> unknowns) const;
    /// False for words, and for a grid's T11, T12, T21, which may go by rows or by columns.
    static bool isPlain(std::span<const Unknown> unknowns);

private:
    std::vector<bool> followsPrevious_; ///< somewhere it stands right after the one that was met before it
    int lastLine_ = -1;
    int last_ = 0;
    bool isKept_ = true; ///< no line has them in another order than they were met in
};

} // namespace aitken
