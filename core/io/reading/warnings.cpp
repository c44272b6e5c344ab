#include "core/io/reading/warnings.h"

#include "core/io/reading/text.h"

namespace aitken {
namespace {

constexpr int mostCited = 5;

} // namespace

void Warnings::addAt(int line, const std::string& sentence) {
    add("Line " + std::to_string(line) + ": " + sentence);
}

void Warnings::skipped(int line, std::string_view text) {
    if (++skippedCount_ <= mostCited)
        addAt(line, "skipped " + cited(text) + '.');
}

std::vector<std::string> Warnings::sentences() const {
    std::vector<std::string> all = sentences_;
    if (skippedCount_ > mostCited)
        all.push_back("Skipped " + counted(skippedCount_ - mostCited, "more line") + " of text.");
    return all;
}

} // namespace aitken
