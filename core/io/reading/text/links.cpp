#include "core/io/reading/text/links.h"

#include "core/io/reading/text/file_limits.h"
#include "core/io/reading/text/text.h"
#include "core/problem/formula/formula.h"

#include <unordered_map>
#include <utility>

namespace aitken {
namespace {

constexpr std::string_view comments = "#%";

struct Arrow {
    std::size_t begin = npos;
    std::size_t end = npos;
};

Arrow arrowIn(std::string_view text) {
    Arrow first;
    for (const std::string_view arrow : {"-->", "->", "→", "⟶"})
        if (const std::size_t begin = text.find(arrow); begin < first.begin)
            first = {begin, begin + arrow.size()};
    return first;
}

/// What follows "damping =" or "d ="; empty for any other line.
std::string_view dampingIn(std::string_view line) {
    const std::size_t equals = line.find('=');
    return equals != npos &&
                   isOneOf(lowerCase(trimmed(line.substr(0, equals))), {"damping", "d", "damping factor"})
               ? trimmed(line.substr(equals + 1))
               : "";
}

/// Those that are not blank.
std::vector<std::string_view> piecesOf(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
        end = std::min(text.find(separator, begin), text.size());
        if (const std::string_view piece = trimmed(text.substr(begin, end - begin)); !piece.empty())
            pieces.push_back(piece);
    }
    return pieces;
}

class Web {
public:
    void add(std::string_view line, int number) {
        for (const std::string_view statement : piecesOf(line, ';')) {
            const Arrow arrow = arrowIn(statement);
            const std::string_view rest = statement.substr(std::min(arrow.end, statement.size()));
            if (arrow.begin != npos && arrowIn(rest).begin == npos) {
                addFan(statement.substr(0, arrow.begin), rest, number);
                continue;
            }
            // A -> B -> C is a path, and A -> B, B -> C a list. A mixture could be either.
            for (std::string_view path : piecesOf(statement, ',')) {
                if (arrowIn(path).begin == npos)
                    failAt(number, Message::tr("%1 is ambiguous. Give each page a line, like A -> B, C.")
                                       .arg(cited(line)));
                for (Arrow next = arrowIn(path); next.begin != npos; next = arrowIn(path)) {
                    const std::string_view from =
                        std::exchange(path, path.substr(next.end)).substr(0, next.begin);
                    addFan(from, path.substr(0, arrowIn(path).begin), number);
                }
            }
        }
    }

    Problem chain(double damping, Warnings& warnings) {
        for (int page = 0; page < sizeOf(names_); ++page)
            if (const auto words = piecesOf(names_[page], ' ');
                words.size() > 1 &&
                std::ranges::all_of(words, [&](std::string_view word) { return places_.contains(word); }))
                failAt(lineOf_[page], Message::tr("%1 may be one page or several. Put commas between pages.")
                                          .arg(cited(names_[page])));
        std::ranges::sort(links_);
        if (const auto repeats = std::unique(links_.begin(), links_.end()); repeats != links_.end()) {
            warnings.add(Message::tr("A link that is given twice counts once."));
            links_.erase(repeats, links_.end());
        }
        std::vector<int> counts(names_.size());
        for (const auto& [from, to] : links_)
            ++counts[from];
        std::vector<MatrixEntry> entries;
        entries.reserve(links_.size());
        for (const auto& [from, to] : links_)
            entries.push_back({from, to, 1.0 / counts[from]});
        Problem problem = Problem::of(
            MarkovChain{
                {SparseMatrix::fromEntries(sizeOf(names_), entries), {}, {names_.begin(), names_.end()}}},
            damping);
        for (const auto& [from, to] : links_)
            if (counts[from] > 1 && sizeOf(names_) <= maxSheetSize)
                problem.typed[{from, to}] = "1/" + std::to_string(counts[from]);
        return problem;
    }

private:
    void addFan(std::string_view sources, std::string_view targets, int line) {
        if (piecesOf(sources, ',').empty())
            failAt(line, Message::tr("No page stands before the arrow."));
        for (const std::string_view source : piecesOf(sources, ',')) {
            const int from = placeOf(source, line);
            for (const std::string_view target : piecesOf(targets, ',')) {
                links_.emplace_back(from, placeOf(target, line));
                if (sizeOf(links_) > maxEntries || sizeOf(names_) > maxUnknowns)
                    failAt(line,
                           Message::tr("The links are past the limit of %1, or the pages past that of %2.")
                               .arg(maxEntries, maxUnknowns));
            }
        }
    }

    int placeOf(std::string_view name, int line) {
        const auto [found, isNew] = places_.try_emplace(name, sizeOf(names_));
        if (!isNew)
            return found->second;
        // What looks like a weight, or like "none", must not become a page.
        if (name.find_first_not_of("0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ") !=
                npos &&
            !contains(name, "://") && match(R"([:(\[{}=<%]|(^|\s)\d*[./]\d+(\s|$)|\sand\s)", name))
            failAt(
                line,
                Message::tr(
                    "%1 is no name of a page. Put commas between pages, and give unequal shares as a table.")
                    .arg(cited(name)));
        if (isOneOf(name, {"none", "nothing", "nowhere", "-", "∅"}))
            failAt(line,
                   Message::tr("%1 would be a page. For one with no links, write nothing after the arrow.")
                       .arg(cited(name)));
        names_.push_back(name);
        lineOf_.push_back(line);
        return found->second;
    }

    std::unordered_map<std::string_view, int> places_;
    std::vector<std::string_view> names_;
    std::vector<int> lineOf_; ///< where each is first named
    std::vector<std::pair<int, int>> links_;
};

} // namespace

bool holdsLinks(std::string_view text) {
    constexpr int sample = 50;
    int links = 0;
    int others = 0;
    bool hasOperator = false;
    for (Lines lines(text); links + others < sample && lines.nextFilled(comments);) {
        const std::string_view line = lines.text();
        const std::size_t arrow = arrowIn(line).begin;
        if (arrow != npos && line.substr(0, arrow).find_first_of("=(") != npos && !contains(line, "://"))
            return false;
        (arrow != npos ? links : others) += dampingIn(line).empty() ? 1 : 0;
        hasOperator |= arrow != npos && line.find_first_of("+*/^(", arrow) != npos && !contains(line, "://");
    }
    return links > 0 && links >= others && (links > 1 || !hasOperator);
}

Problem readLinks(std::string_view text, Warnings& warnings) {
    Web web;
    std::optional<double> damping;
    for (Lines lines(text); lines.nextFilled(comments);) {
        const std::string_view line = trimmed(lines.text().substr(0, lines.text().find(" #")));
        if (const std::string_view value = dampingIn(line); !value.empty()) {
            if (std::exchange(damping, constantIn(value)) || !damping)
                failAt(lines.number(),
                       Message::tr("%1 must give the damping once, as a number.").arg(cited(line)));
        } else if (arrowIn(line).begin != npos) {
            web.add(line, lines.number());
        } else if ((line.ends_with(':') && !match(R"((?i)(damp|amortig).*\d)", line)) || line == "```") {
            warnings.skipped(lines.number(), line);
        } else {
            failAt(lines.number(),
                   Message::tr(
                       "%1 is no link. Write one like A -> B, C, or begin the line with # to leave it out.")
                       .arg(cited(line)));
        }
    }
    return web.chain(damping.value_or(0.85), warnings);
}

} // namespace aitken
