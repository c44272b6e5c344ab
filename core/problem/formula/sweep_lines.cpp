#include "core/problem/formula/sweep_lines.h"

namespace aitken {

using namespace formula;

int GivenStart::unknownNamedBy(std::string_view name) const {
    for (const std::string_view tail :
         {"", "_0", "0", "_1", "1", "_init", "_initial", "_start", "_guess", "init", "start"}) {
        const std::string stem(name.substr(0, name.size() - std::min(tail.size(), name.size())));
        // x11 is no start of x1.
        if (name.ends_with(tail) && !stem.empty() && unknowns_.placeOf(stem) >= 0 &&
            !(tail == "1" && isDigit(stem.back())))
            return unknowns_.placeOf(stem);
    }
    return -1;
}

bool GivenStart::namesAll(const Statement& assignment, bool isList) const {
    const std::string& name = assignment.name();
    const std::string stem = name.substr(0, letterLength(name));
    const bool isAlone = unknowns_.variables().size() == 1;
    if (assignment.isStart || namesStart(name))
        return !namesSetting(name);
    if (name == stem)
        return isList ? lowerCase(name) == "x" || unknowns_.placeOf(stem + '1') >= 0
                      : isAlone && areParameters_ && isOneOf(name, {"x", "p"});
    return name == stem + '0' &&
           (isList || unknowns_.placeOf(stem + '1') >= 0 || (isAlone && (areParameters_ || stem == "p")));
}

bool GivenStart::names(const Statement& assignment) const {
    return unknownNamedBy(assignment.name()) >= 0 || namesAll(assignment, false);
}

bool GivenStart::take(const Statement& assignment, const Definitions& definitions, bool isForced) {
    const int count = sizeOf(unknowns_.variables());
    const bool isList = itemsOf(assignment.right).size() > 1;
    const int unknown = isList ? -1 : unknownNamedBy(assignment.name());
    if (assignment.isRange ||
        (unknown < 0 && !namesAll(assignment, isList) && !(isForced && !namesSetting(assignment.name()))))
        return false;
    const Vector values = definitions.valuesOf(assignment);
    if (isList && sizeOf(values) != count)
        throw LineError(assignment.line,
                        Message::tr("The start has %n value(s), but the number of unknowns is %1. Give "
                                    "one value, or one for each.",
                                    nullptr, sizeOf(values))
                            .arg(count));
    for (int place = std::max(unknown, 0); place < (unknown < 0 ? count : unknown + 1); ++place)
        if (!values_.try_emplace(place, values[isList ? place : 0]).second)
            throw UnusedLine(assignment,
                             Message::tr("%1 gives a second start. Keep one.").arg(cited(assignment.source)));
    lines_.push_back(&assignment);
    return true;
}

Vector GivenStart::values(std::vector<Remark>& remarks) const {
    Vector all(lines_.empty() ? 0 : unknowns_.variables().size());
    for (const auto& [unknown, value] : values_)
        all[unknown] = value;
    if (values_.size() < all.size())
        remarks.push_back(
            {lines_.front()->line,
             {},
             Message::tr("this is taken as the start, with 0 for the unknowns that it leaves out.")});
    return all;
}

int SweepMarks::take(TokenSpan left, TokenSpan right, int line) {
    const FormulaToken* own = nullptr;
    for (const FormulaToken& token : left)
        if (token.step && token.kind == FormulaToken::Kind::Variable &&
            (own == nullptr || std::pair(*token.step, !given_.contains(token.variable)) >
                                   std::pair(*own->step, !given_.contains(own->variable))))
            own = &token;
    if (own == nullptr)
        return -1;
    for (const TokenSpan side : {left, right})
        for (const FormulaToken& token : side) {
            if (token.kind != FormulaToken::Kind::Variable || &token == own)
                continue;
            const int age = token.step ? *own->step - *token.step : 1;
            const bool isAbove = given_.contains(token.variable);
            const MarkedValues asked = age == 0 ? MarkedValues::New : MarkedValues::Old;
            if (age > 1)
                throw LineError(line, Message::tr("The formula reaches back more than one step. "
                                                  "Keep the earlier %1 in an unknown of its own.")
                                          .arg(cited(token.text)));
            if (age < 0 || (age == 0 && !isAbove))
                throw LineError(line,
                                Message::tr("The formula uses a value of %1 that has not been computed yet.")
                                    .arg(cited(token.text)));
            if (isAbove && values_ != MarkedValues::Either && values_ != asked)
                throw LineError(
                    line,
                    Message::tr("The formulas use old values of the lines above them, as Jacobi does, and "
                                "new ones, as Gauss-Seidel does. Keep to one or the other."));
            values_ = isAbove ? asked : values_;
            isRecurrence_ |= token.variable == own->variable;
        }
    given_.insert(own->variable);
    return own->variable;
}

} // namespace aitken
