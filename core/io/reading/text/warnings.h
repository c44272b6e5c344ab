#pragma once

#include "core/io/reading/text/interpretation.h"
#include "core/problem/formula/sweep_lines.h"

#include <string>
#include <string_view>
#include <vector>

namespace aitken {

/// What a reader skipped or assumed, and what else it could have assumed.
class Warnings {
public:
    explicit Warnings(ReadOptions options = {}) : options_(std::move(options)) {}

    /// Of the readings that the text allows, the one that the user prefers, or else the first. The others
    /// become alternatives.
    Interpretation choose(const std::vector<Interpretation>& possible);
    bool prefers(Interpretation reading) const { return options_.preferred.contains(reading); }
    UnusedLines unusedLines() const;
    std::optional<ProblemKind> askedKind() const { return options_.kind; }
    const std::vector<Alternative>& alternatives() const { return alternatives_; }
    void add(std::string sentence) { sentences_.push_back(std::move(sentence)); }
    void add(std::span<const Remark> remarks);
    void addAt(int line, const std::string& sentence);
    /// Only the first few skipped lines are cited; the rest are counted.
    void skipped(int line, std::string_view text);

    std::vector<std::string> sentences() const;

    MarkedValues marks = MarkedValues::Either; ///< the sweep that the lines ask for

private:
    ReadOptions options_;
    std::vector<Alternative> alternatives_;
    std::vector<std::string> sentences_;
    int skippedCount_ = 0;
};

} // namespace aitken
