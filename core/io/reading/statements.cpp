#include "core/io/reading/statements.h"

#include "core/io/reading/file_limits.h"
#include "core/io/reading/text.h"

#include <algorithm>

namespace aitken {
namespace {

/// The length of the prompt that starts the line, such as ">>" or "In [3]:".
std::size_t promptLength(std::string_view line) {
    for (const std::string_view prompt : {">>>", ">>", "julia>", "... "})
        if (line.starts_with(prompt))
            return prompt.size();
    if (!line.starts_with("In[") && !line.starts_with("In [") && !line.starts_with("Out["))
        return 0;
    const std::size_t end = line.substr(0, 32).find_first_of(":=");
    return end == npos ? 0 : end + (line.substr(end).starts_with(":=") ? 2 : 1);
}

/// The length of the comment that starts the text; 0 if none does.
std::size_t commentLength(std::string_view text, bool startsLine) {
    const auto through = [&](std::string_view end, std::size_t from) {
        const std::size_t found = text.find(end, from);
        return found == npos ? text.size() : found + end.size();
    };
    if (text.starts_with(startsLine ? "(*" : "(* ")) // within a line, it may be Python's f(*args)
        return through("*)", 2);
    if (startsLine && text.starts_with("%{"))
        return through("%}", 2);
    if (text.starts_with(R"(""")"))
        return through(R"(""")", 3);
    if (text.starts_with('%') || text.starts_with('#') || (startsLine && text.starts_with("//")))
        return std::min(text.find('\n'), text.size());
    return 0;
}

/// The length of the string that starts at `at`, within its line; 0 if none does, as for a transpose.
std::size_t stringLength(std::string_view text, std::size_t at) {
    const char quote = text[at];
    if (quote != '"' && (quote != '\'' || at == 0 || !contains("(,= ", text[at - 1])))
        return 0;
    const std::size_t end = text.find_first_of(quote == '"' ? "\"\n" : "'\n", at + 1);
    return end == npos || text[end] == '\n' ? 0 : end + 1 - at;
}

} // namespace

std::string withoutComments(std::string_view text) {
    std::string code(text);
    bool startsLine = true;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t prompt = startsLine ? promptLength(text.substr(at)) : 0;
        const std::size_t blanked = prompt > 0 ? prompt : commentLength(text.substr(at), startsLine);
        for (std::size_t k = at; k < at + blanked; ++k)
            code[k] = text[k] == '\n' ? '\n' : ' ';
        startsLine = text[at] == '\n' || (startsLine && isSpace(text[at]));
        at += blanked > 0 ? blanked : std::max<std::size_t>(stringLength(text, at), 1);
    }
    return code;
}

std::vector<Statement> splitStatements(std::string_view code) {
    std::vector<Statement> statements;
    std::size_t begin = npos;
    int line = 1;
    int firstLine = 1;
    int depth = 0;
    char last = ' ';
    for (std::size_t at = 0; at <= code.size(); ++at) {
        const char c = at < code.size() ? code[at] : ';';
        // After "A =", the value may start on a later line.
        if (depth == 0 && (c == ';' || c == ',' || (c == '\n' && last != '='))) {
            if (begin != npos)
                statements.push_back({trimmed(code.substr(begin, at - begin)), firstLine});
            begin = npos;
        } else if (!isSpace(c) && at < code.size()) {
            if (begin == npos) {
                begin = at;
                firstLine = line;
            }
            depth = std::max(0, depth + depthChange(c));
            if (depth > maxNesting)
                failAt(line,
                       Message::tr(
                           "brackets are nested past the limit of %1. A matrix needs two levels at most.")
                           .arg(maxNesting));
            at += std::max<std::size_t>(stringLength(code, at), 1) - 1;
        }
        last = isSpace(c) ? last : c;
        line += c == '\n' ? 1 : 0;
    }
    if (depth > 0)
        failAt(firstLine,
               Message::tr(
                   "a bracket opened here is never closed, so the text seems cut short. Copy all of it."));
    return statements;
}

} // namespace aitken
