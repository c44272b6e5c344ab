#include "core/io/reading/text/warnings.h"

#include "core/io/reading/text/text.h"

namespace aitken {
namespace {

constexpr int mostCited = 5;

} // namespace

void Warnings::add(std::span<const Remark> remarks) {
    for (const Remark& remark : remarks)
        remark.sentence.empty() ? skipped(remark.line, remark.skipped) : add(remark.text());
}

void Warnings::addAt(int line, const std::string& sentence) {
    add(atLine(line, sentence));
}

void Warnings::skipped(int line, std::string_view text) {
    if (++skippedCount_ <= mostCited)
        add(Remark{line, text}.text());
}

std::vector<std::string> Warnings::sentences() const {
    std::vector<std::string> all = sentences_;
    if (skippedCount_ > mostCited)
        all.push_back(Message::tr("Skipped %n more line(s) of text.", nullptr, skippedCount_ - mostCited));
    return all;
}

} // namespace aitken
