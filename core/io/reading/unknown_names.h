#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace aitken {

/// A name without the marks around its index: x10 for x_{1,0}, x_1^(0) and x₁⁰.
std::string keyOfUnknown(std::string_view name);

/// The unknowns of typed equations, numbered as they are met. x1, x_1, x_{1}, x(1) and x₁ are one unknown.
class UnknownNames {
public:
    /// Takes the name that starts `text`, which must be a letter, and returns its number.
    int take(std::string_view& text, int line);

    int count() const { return static_cast<int>(unknowns_.size()); }
    const std::string& spelling(int unknown) const { return unknowns_[unknown].spelling; }

    /// Whether an unknown is called by this letter, with or without an index.
    bool usesLetter(char letter) const;

    /// Refuses a name such as xy when x and y are unknowns too: it is their product.
    void checkForProducts() const;

    /// The unknowns in the order of their columns: sorted if they are x, y and z or share an indexed name,
    /// and as written if all the equations agree on that. Otherwise letters are sorted, as are Ia and Ib,
    /// and words stay as they were met.
    std::vector<int> columnOrder() const;
    /// False for words, and for a grid's T11, T12, T21, which may go by rows or by columns.
    bool haveOneOrder() const;

    /// The first line on which "x 2" was read as x2; 0 if none was.
    int lineOfSpacedIndex() const { return lineOfSpacedIndex_; }

private:
    struct Unknown {
        std::string stem;
        std::string index; ///< digits, and perhaps commas; may be empty
        std::string spelling;
        int line;
        bool followsItsElder = false; ///< somewhere it stands right after the one that was met before it
    };
    bool areSortable() const;

    std::vector<Unknown> unknowns_;
    std::unordered_map<std::string, int> byKey_;
    int lineOfSpacedIndex_ = 0;
    int lastLine_ = -1;
    int lastTaken_ = 0;
    bool isOrderKept_ = true; ///< no line has them in another order than they were met in
};

} // namespace aitken
