#include "core/io/reading/text/named_matrices.h"

#include "core/io/reading/text/text.h"

namespace aitken {
namespace {

using Matrices = std::vector<NamedMatrix>;

enum class SystemPart { A, B, Start };

Message foundTwice(SystemPart part) {
    if (part == SystemPart::Start)
        return Message::tr(
            "this could be the start, and so could line %1. Keep one system, and name its parts A and b.");
    return part == SystemPart::A
               ? Message::tr(
                     "this could be A, and so could line %1. Keep one system, and name its parts A and b.")
               : Message::tr(
                     "this could be b, and so could line %1. Keep one system, and name its parts A and b.");
}

/// Removes and returns the one that passes the test. Several are refused.
template <class Test>
std::optional<NamedMatrix> takeOnly(Matrices& matrices, SystemPart part, Test test) {
    const auto found = std::ranges::find_if(matrices, test);
    if (found == matrices.end())
        return std::nullopt;
    if (const auto second = std::find_if(found + 1, matrices.end(), test); second != matrices.end())
        failAt(second->matrix.line, foundTwice(part).arg(found->matrix.line));
    NamedMatrix taken = std::move(*found);
    matrices.erase(found);
    return taken;
}

} // namespace

bool namesMatrixA(std::string_view name) {
    return name == "A" || name == "a";
}

bool namesRightHandSide(std::string_view name) {
    return isOneOf(lowerCase(name), {"b", "rhs"});
}

ParsedSystem chooseSystem(Matrices matrices, ReadContext& context) {
    if (matrices.empty())
        throw InputError(
            Message::tr("No matrix of numbers is found. Write one such as A = [4 1; 1 3] and b = [5; 4]."));

    const int firstLine = matrices.front().matrix.line;
    const auto isStart = [](const NamedMatrix& m) {
        return namesStart(m.name) || match("^[uvwpqyz]0$", m.name);
    };
    const auto isSolution = [&](const NamedMatrix& m) {
        return isStart(m) || lowerCase(m.name).starts_with('x');
    };

    std::optional<NamedMatrix> a;
    if (!context.wantsVector()) {
        a = takeOnly(matrices, SystemPart::A, [](const NamedMatrix& m) { return namesMatrixA(m.name); });
        if (!a)
            a = takeOnly(matrices, SystemPart::A, [](const NamedMatrix& m) { return !m.matrix.isVector(); });
        if (!a)
            failAt(firstLine,
                   Message::tr(
                       "this is a vector, and there is no matrix. Separate the rows of A by semicolons."));
    }
    auto b = takeOnly(matrices, SystemPart::B, [](const NamedMatrix& m) {
        return namesRightHandSide(m.name) && (m.name != "B" || m.matrix.isVector());
    });
    const bool isAlone = context.wanted == Wanted::MatrixAlone;
    if (!b && !isAlone && (!a || a->matrix.columns == a->matrix.rows)) {
        b = takeOnly(matrices, SystemPart::B,
                     [&](const NamedMatrix& m) { return m.matrix.isVector() && !(a && isSolution(m)); });
        if (a && b && !b->name.empty())
            context.warnings.addAt(b->matrix.line,
                                   Message::tr("%1 is taken as the right-hand side.").arg(cited(b->name)));
    }
    if (!a && !b)
        failAt(firstLine, Message::tr("this is a matrix, but a right-hand side is one row or one column."));

    ParsedSystem parsed;
    const auto isLost = [&](const NamedMatrix& m) {
        return m.matrix.isVector() && m.source != Source::Printed && !m.isUsed &&
               !match("(?i)exact|true|sol", m.name);
    };
    // A script has no x0 if its iterate starts from the value that it is first given.
    const auto isIterate = [&](const NamedMatrix& m) {
        return m.matrix.isVector() &&
               (((m.source == Source::Written || m.source == Source::Copied) && m.name == "x") ||
                (isAlone && isOneOf(m.name, {"x", "u", "v", "q"}) && m.source != Source::Printed) ||
                (context.choices.unusedLines() == UnusedLines::AreStart && isLost(m)));
    };
    std::optional<NamedMatrix> start = a ? takeOnly(matrices, SystemPart::Start, isStart) : std::nullopt;
    if (a && !start && (start = takeOnly(matrices, SystemPart::Start, isIterate)))
        context.warnings.addAt(start->matrix.line,
                               Message::tr("%1 is taken as the start.").arg(cited(start->name)));
    if (start)
        parsed.start = std::move(start->matrix);
    for (const NamedMatrix& other : matrices) {
        const std::string shown = other.name.empty() ? "[…]" : other.name + " = […]";
        if (std::vector<Remark> remarks; isLost(other) || context.wanted == Wanted::Terms)
            Definitions::leaveOut({other.matrix.line, shown}, context.choices.unusedLines(), remarks);
        context.warnings.skipped(other.matrix.line, shown);
    }
    for (const auto* part : {&a, &b})
        if (*part && !(*part)->failure.empty())
            throw InputError((*part)->failure);
    if (a)
        parsed.names = std::move(a->columnNames);
    parsed.a = std::move(a ? a->matrix : b->matrix);
    if (a && b)
        parsed.b = std::move(b->matrix);
    return parsed;
}

} // namespace aitken
