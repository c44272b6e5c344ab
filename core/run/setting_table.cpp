#include "core/run/setting_table.h"

#include "core/base/number_text.h"
#include "core/kinds/kind.h"
#include "core/run/setting_rules.h"

#include <algorithm>

namespace aitken {
namespace {

template <auto Member>
Setting::Choice choiceOf(std::vector<const char*> switches = {}) {
    using Enum = std::remove_cvref_t<decltype(Settings().*Member)>;
    std::vector<Named<int>> values;
    for (const Named<Enum>& choice : choices<Enum>())
        values.push_back({sizeOf(values), choice.name, choice.label});
    return {std::move(values),
            [](const Settings& settings) {
                return static_cast<int>(&named(settings.*Member) - choices<Enum>().data());
            },
            [](Settings& settings, int place) { settings.*Member = choices<Enum>()[place].value; },
            std::move(switches)};
}

bool canBeAccelerated(const Settings& settings) {
    return infoOf(settings.method).canBeAccelerated();
}

bool hasOpenCycle(const Settings& settings) {
    return acceleratorOf(settings).isLadder && !acceleratorOf(settings).hasFixedCycle;
}

bool isIterated(const Problem& problem) {
    return !kindOf(problem).termsAreGiven;
}

bool stopsByRule(const Settings& settings) {
    return !settings.exactSweeps;
}

std::vector<Setting> methodSettings() {
    return {
        {.key = "method",
         .option = "method",
         .placeholder = "NAME",
         .label = Label::tr("Method"),
         .explanation = Label::tr("How each sweep or step is made"),
         .group = Setting::Group::Method,
         .isInName = true,
         .field = choiceOf<&Settings::method>(),
         .isOffered = isIterated},
        {.key = "omega",
         .option = "omega",
         .placeholder = "W",
         .label = Label::tr("ω"),
         .explanation = Label::tr("The relaxation factor, which turns Gauss-Seidel into SOR"),
         .group = Setting::Group::Method,
         .isInName = true,
         .field = Setting::Number{&Settings::omega, {1e-6, 2}, "best"},
         .condition = [](const Settings& settings) { return infoOf(settings.method).usesOmega; }},
        {.key = "shift",
         .option = "shift",
         .placeholder = "S",
         .label = Label::tr("Shift"),
         .explanation = Label::tr("An eigenproblem iterates with A less this multiple of the identity"),
         .group = Setting::Group::Method,
         .isInName = true,
         .field = Setting::Number{&Settings::shift, {-1e300, 1e300}},
         .condition =
             [](const Settings& settings) {
                 return infoOf(settings.method).requirement == Requirement::Eigenproblem;
             },
         .isOffered = [](const Problem& problem) { return takesShift(problem.kind()); }},
        {.key = "preconditioner",
         .option = "precondition",
         .placeholder = "NAME",
         .label = Label::tr("Precondition"),
         .explanation = Label::tr("The sweep that is applied to each residual of conjugate gradients"),
         .group = Setting::Group::Method,
         .isInName = true,
         .field = choiceOf<&Settings::preconditioner>(),
         .condition = [](const Settings& settings) { return infoOf(settings.method).usesPreconditioner; }}};
}

bool usesCycle(const Settings& settings) {
    return infoOf(settings.method).usesCycle;
}

std::vector<Setting> cycleSettings() {
    return {
        {.key = "smoother",
         .option = "smoother",
         .placeholder = "NAME",
         .label = Label::tr("Smoother"),
         .explanation = Label::tr("The sweep that smooths the error on each level of the V-cycle"),
         .group = Setting::Group::Method,
         .isInName = true,
         .field = choiceOf<&Settings::smoother>(),
         .condition = usesCycle},
        {.key = "smoothing",
         .option = "smoothing",
         .placeholder = "BEFORE,AFTER",
         .label = Label::tr("Sweeps before"),
         .explanation = Label::tr("Sweeps of the smoother before the coarse grid's correction, and after it"),
         .group = Setting::Group::Method,
         .isInName = true,
         .field = Setting::CountPair{&Settings::smoothing, Label::tr("Sweeps after"), 100},
         .condition = usesCycle},
        {.key = "levels",
         .option = "levels",
         .placeholder = "N",
         .label = Label::tr("Levels"),
         .explanation = Label::tr("The most grids of the V-cycle, or “all”; the last is solved exactly"),
         .group = Setting::Group::Method,
         .isInName = true,
         .field = Setting::AutomaticCount{&Settings::levels, "all", Label::tr("all")},
         .condition = usesCycle},
        {.key = "cycle",
         .option = "cycle",
         .placeholder = "NAME",
         .label = Label::tr("Cycle"),
         .explanation = Label::tr("Whether each coarse problem gets one cycle or two"),
         .group = Setting::Group::Method,
         .isInName = true,
         .field = choiceOf<&Settings::cycle>(),
         .condition = usesCycle}};
}

std::vector<Setting> acceleratorSettings() {
    return {
        {.key = "acceleration",
         .option = "accel",
         .placeholder = "NAME",
         .label = Label::tr("Extrapolate"),
         .explanation = Label::tr("What speeds the sweeps up"),
         .group = Setting::Group::Extrapolation,
         .isInName = true,
         .field = choiceOf<&Settings::acceleration>(),
         .condition = canBeAccelerated,
         .adjust = [](const Settings& before,
                      const Settings& after) { return withAcceleration(before, after.acceleration); }},
        {.key = "order",
         .option = "order",
         .placeholder = "M",
         .label = Label::tr("Order"),
         .explanation = Label::tr("The ladder's height, or the modes or memory of another accelerator"),
         .group = Setting::Group::Extrapolation,
         .isInName = true,
         .field =
             Setting::Count{&Settings::order,
                            [](const Settings& settings) { return infoOf(settings.acceleration).maxOrder; }},
         .condition =
             [](const Settings& settings) {
                 return canBeAccelerated(settings) && infoOf(settings.acceleration).maxOrder > 0;
             }},
        {.key = "feedback",
         .label = Label::tr("Mode"),
         .explanation = Label::tr("Watch the plain run, or restart it from each extrapolation"),
         .group = Setting::Group::Extrapolation,
         .isInName = true,
         .field = choiceOf<&Settings::feedback>({"watch", "restart"}),
         .condition = hasOpenCycle,
         .isOffered = isIterated},
        {.key = "ratio",
         .option = "ratio",
         .placeholder = "NAME",
         .label = Label::tr("Ratio"),
         .explanation = Label::tr("How λ is measured from two successive differences"),
         .group = Setting::Group::Extrapolation,
         .field = choiceOf<&Settings::ratio>(),
         .condition = [](const Settings& settings) { return acceleratorOf(settings).usesRatio; },
         .isOffered = [](const Problem& problem) { return isIterated(problem) && !hasOneFormula(problem); }},
        {.key = "known",
         .option = "known",
         .placeholder = "LIST",
         .label = Label::tr("Known"),
         .explanation = Label::tr("Formulas in n, of which the error is taken to be a sum of multiples"),
         .group = Setting::Group::Extrapolation,
         .field = Setting::Text{&Settings::known},
         .condition =
             [](const Settings& settings) {
                 return acceleratorOf(settings).needs == Knowledge::KnownSequences;
             }},
        {.key = "chebyshevBounds",
         .option = "bounds",
         .placeholder = "LOW,HIGH",
         .label = Label::tr("Lowest λ"),
         .explanation = Label::tr("Bounds on the eigenvalues, which are otherwise estimated"),
         .group = Setting::Group::Extrapolation,
         .field = Setting::OptionalInterval{&Settings::chebyshevBounds, Label::tr("Estimate the bounds"),
                                            Label::tr("Highest λ")},
         .condition = [](const Settings& settings) {
             return acceleratorOf(settings).needs == Knowledge::Bounds;
         }}};
}

/// How the sweeps are made, fed to the ladder and measured.
std::vector<Setting> sweepSettings() {
    return {
        {.key = "ordering",
         .option = "ordering",
         .placeholder = "NAME",
         .label = Label::tr("Ordering"),
         .explanation = Label::tr("The order in which a sweep visits the unknowns"),
         .isInName = true,
         .field = choiceOf<&Settings::ordering>(),
         .condition = usesOrdering,
         .isOffered = [](const Problem& problem) -> bool { return kindOf(problem).isLinear; }},
        {.key = "block",
         .option = "block",
         .placeholder = "N",
         .label = Label::tr("Block"),
         .explanation = Label::tr("Unknowns that a sweep solves together, or the “rows” of a plate"),
         .isInName = true,
         .field = Setting::AutomaticCount{&Settings::block, "rows", Label::tr("rows")},
         .condition = [](const Settings& settings) { return infoOf(settings.method).relaxes(); },
         .isOffered = [](const Problem& problem) -> bool { return kindOf(problem).isLinear; }},
        {.key = "stride",
         .option = "stride",
         .placeholder = "S",
         .label = Label::tr("Stride"),
         .explanation = Label::tr("Feed the ladder every so many iterates, or choose that with “auto”"),
         .isInName = true,
         .field = Setting::AutomaticCount{&Settings::stride, "auto", Label::tr("auto")},
         .condition = hasOpenCycle},
        {.key = "skip",
         .option = "skip",
         .placeholder = "S",
         .label = Label::tr("Skip"),
         .explanation = Label::tr("Plain sweeps before each restart cycle"),
         .field = Setting::Count{&Settings::skip},
         .condition = [](const Settings& settings) { return restarts(settings) && hasOpenCycle(settings); }},
        {.key = "precision",
         .option = "precision",
         .placeholder = "NAME",
         .label = Label::tr("Precision"),
         .explanation = Label::tr("The digits that the run computes with"),
         .isInName = true,
         .field = choiceOf<&Settings::precision>()},
        {.key = "vectorNorm",
         .option = "vector-norm",
         .placeholder = "NORM",
         .label = Label::tr("Vector norm"),
         .explanation = Label::tr("What residuals, changes and errors are measured in"),
         .field = choiceOf<&Settings::vectorNorm>(),
         .isOffered = isIterated}};
}

std::vector<Setting> stoppingSettings() {
    return {{.key = "exactSweeps",
             .option = "sweeps",
             .placeholder = "N",
             .label = Label::tr("Steps"),
             .explanation = Label::tr("Do exactly so many sweeps, whatever the residual"),
             .field = Setting::OptionalCount{&Settings::exactSweeps, Label::tr("Fixed number of steps"), 20}},
            {.key = "stopRule",
             .option = "stop",
             .placeholder = "RULE",
             .label = Label::tr("Stop on"),
             .explanation = Label::tr("What must fall below the tolerance"),
             .field = choiceOf<&Settings::stopRule>(),
             .condition = stopsByRule},
            {.key = "tolerance",
             .option = "tol",
             .placeholder = "T",
             .label = Label::tr("Tolerance"),
             .explanation = Label::tr("Where the run stops; a residual is relative, for a system to ‖b‖"),
             .field = Setting::Number{&Settings::tolerance, {1e-300, 1e300}},
             .condition = stopsByRule},
            {.key = "maxSweeps",
             .option = "max-sweeps",
             .placeholder = "N",
             .label = Label::tr("At most"),
             .explanation = Label::tr("Sweeps, after which the run is given up"),
             .field = Setting::Count{&Settings::maxSweeps},
             .condition = stopsByRule}};
}

std::vector<Setting> makeSettingTable() {
    std::vector<Setting> table;
    for (const auto part :
         {methodSettings, cycleSettings, acceleratorSettings, sweepSettings, stoppingSettings})
        std::ranges::move(part(), std::back_inserter(table));
    return table;
}

} // namespace

std::string Setting::valueIn(const Settings& settings) const {
    return std::visit(Overloaded{[&](const Choice& choice) {
                                     return std::string(choice.values[choice.get(settings)].name);
                                 },
                                 [&](const Count& count) { return std::to_string(settings.*count.member); },
                                 [&](const Number& number) { return exactText(settings.*number.member); },
                                 [&](const Text& text) { return settings.*text.member; },
                                 [&](const OptionalCount& count) {
                                     const auto& value = settings.*count.member;
                                     return value ? std::to_string(*value) : std::string();
                                 },
                                 [&](const AutomaticCount& count) {
                                     const auto& value = settings.*count.member;
                                     return value ? std::to_string(*value) : count.word;
                                 },
                                 [&](const CountPair& pair) {
                                     const auto& [first, second] = settings.*pair.member;
                                     return std::to_string(first) + ',' + std::to_string(second);
                                 },
                                 [&](const OptionalInterval& interval) {
                                     const auto& ends = settings.*interval.member;
                                     return ends ? exactText(ends->lower) + ',' + exactText(ends->upper)
                                                 : std::string();
                                 }},
                      field);
}

std::span<const Setting> settingTable() {
    static const std::vector<Setting> all = makeSettingTable();
    return all;
}

std::vector<std::string> optionsFor(const Settings& settings) {
    std::vector<std::string> words;
    for (const Setting& setting : settingTable()) {
        const std::string value = setting.valueIn(settings);
        if (!setting.appliesTo(settings) || value.empty())
            continue;
        if (const auto* choice = std::get_if<Setting::Choice>(&setting.field);
            choice && !choice->switches.empty())
            words.push_back(std::string("--") + choice->switches[choice->get(settings)]);
        else
            words.insert(words.end(), {std::string("--") + setting.option, value});
    }
    return words;
}

} // namespace aitken
