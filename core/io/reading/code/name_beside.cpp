#include "core/io/reading/code/source_code.h"

#include <QRegularExpression>

namespace aitken {
namespace {

/// The rows of one or more matrices that stand side by side, with their names if the line has them.
struct RowsInLine {
    QStringList names;
    QStringList rows;
};

RowsInLine rowsIn(const QString& line) {
    static const QRegularExpression part(
        R"(\G\s*(?:(\w+)\s*=\s*)?(?:[\[(|⎡⎢⎣⎛⎜⎝]([-+\d.,/eE\s]+)[\])|⎤⎥⎦⎞⎟⎠]|([-+\d.][-+\d./eE\s]*$))[,.]?\s*)");
    RowsInLine found;
    qsizetype end = 0;
    for (const QRegularExpressionMatch& match : part.globalMatch(line)) {
        if (match.hasCaptured(1))
            found.names += match.captured(1);
        found.rows += match.captured(2) + match.captured(3);
        end = match.capturedEnd();
    }
    return end == line.size() ? found : RowsInLine();
}

} // namespace

std::string withNamesBeforeRows(std::string text) {
    constexpr std::size_t longest = 20'000; // nobody sets a larger matrix by hand
    if (text.size() > longest || text.find('=') == std::string::npos)
        return text;
    QStringList lines = QString::fromStdString(text).split(u'\n');
    for (qsizetype first = 0, end = 0; first < lines.size(); first = std::max(end, first + 1)) {
        std::vector<RowsInLine> block;
        for (end = first; end < lines.size() && !rowsIn(lines[end]).rows.isEmpty(); ++end)
            block.push_back(rowsIn(lines[end]));
        const auto isNamed = [](const RowsInLine& line) { return !line.names.isEmpty(); };
        const auto middle = std::ranges::find_if(block, isNamed);
        if (middle != block.begin() && middle != block.end() &&
            std::ssize(block) > 2 * (middle - block.begin()) + 1 &&
            isNamed(middle[middle - block.begin() + 1])) {
            block.resize(2 * (middle - block.begin()) + 1); // b = … follows at once
            end = first + std::ssize(block);
        }
        const auto isAlike = [&](const RowsInLine& line) { return line.rows.size() == middle->names.size(); };
        if (middle == block.begin() || std::ranges::count_if(block, isNamed) != 1 ||
            std::abs(2 * (middle - block.begin()) + 1 - std::ssize(block)) > 1 ||
            !std::ranges::all_of(block, isAlike) || (first > 0 && lines[first - 1].trimmed().endsWith(u'=')))
            continue;
        std::fill(lines.begin() + first, lines.begin() + end, QString());
        for (qsizetype k = 0; k < middle->names.size(); ++k) {
            QStringList rows;
            for (const RowsInLine& line : block)
                rows += line.rows[k];
            lines[first] += middle->names[k] + " = [" + rows.join(u';') + "]; ";
        }
    }
    return lines.join(u'\n').toStdString();
}

} // namespace aitken
