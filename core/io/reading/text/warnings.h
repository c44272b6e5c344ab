#pragma once

#include "core/problem/formula/script.h"

#include <string>
#include <string_view>
#include <vector>

namespace aitken {

/// The sentences that tell the user what a reader skipped or assumed.
class Warnings {
public:
    void add(std::string sentence) { sentences_.push_back(std::move(sentence)); }
    void add(std::span<const Remark> remarks);
    void addAt(int line, const std::string& sentence);
    /// Only the first few skipped lines are cited; the rest are counted.
    void skipped(int line, std::string_view text);

    std::vector<std::string> sentences() const;

private:
    std::vector<std::string> sentences_;
    int skippedCount_ = 0;
};

} // namespace aitken
