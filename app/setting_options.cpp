#include "app/setting_options.h"

#include "core/io/report/typography.h"
#include "core/run/setting_rules.h"
#include "core/run/setting_table.h"

namespace aitken {
namespace {

void readChoice(const Setting& setting, const Setting::Choice& choice, const Arguments& arguments,
                Settings& settings) {
    int place = choice.get(settings);
    if (choice.switches.empty())
        arguments.read<int>(setting.option, place, choice.values);
    const char* given = nullptr;
    for (int index = 0; index < sizeOf(choice.switches); ++index) {
        if (!arguments.has(choice.switches[index]))
            continue;
        if (given)
            throw InputError(
                Message::tr("--%1 and --%2 contradict each other.").arg(choice.switches[index], given));
        given = choice.switches[index];
        place = index;
    }
    choice.set(settings, place);
}

void readPair(const char* option, const Setting::CountPair& pair, const Arguments& arguments,
              Settings& settings) {
    for (int k = 0; k < 2 && arguments.has(option); ++k) {
        const double count = arguments.numbers(option, 2)[k];
        if (count != std::clamp<double>(std::round(count), 0, pair.most))
            throw InputError(
                Message::tr("--%1 takes two whole numbers from 0 to %2.").arg(option, pair.most));
        (settings.*pair.member)[k] = static_cast<int>(count);
    }
}

void readOption(const Setting& setting, const Arguments& arguments, Settings& settings) {
    const char* option = setting.option;
    std::visit(
        Overloaded{[&](const Setting::Choice& field) { readChoice(setting, field, arguments, settings); },
                   [&](const Setting::Text& field) {
                       if (arguments.has(option))
                           settings.*field.member = arguments.text(option).toStdString();
                   },
                   [&](const Setting::Count& field) {
                       arguments.read(option, settings.*field.member, 0, sweepLimit);
                   },
                   [&](const Setting::Number& field) {
                       if (arguments.has(option) &&
                           (field.keyword == nullptr || arguments.text(option) != field.keyword))
                           settings.*field.member = arguments.numbers(option, 1).front();
                   },
                   [&](const Setting::OptionalCount& field) {
                       if (arguments.has(option))
                           arguments.read(option, (settings.*field.member).emplace(), 0, sweepLimit);
                   },
                   [&](const Setting::AutomaticCount& field) {
                       if (arguments.text(option) == field.word)
                           (settings.*field.member).reset();
                       else if (arguments.has(option))
                           arguments.read(option, (settings.*field.member).emplace(), 1, sweepLimit);
                   },
                   [&](const Setting::CountPair& field) { readPair(option, field, arguments, settings); },
                   [&](const Setting::OptionalInterval& field) {
                       if (!arguments.has(option))
                           return;
                       const Vector ends = arguments.numbers(option, 2);
                       settings.*field.member = Interval{ends[0], ends[1]};
                   }},
        setting.field);
}

/// What an option implies for stored settings that it does not name.
Settings withImplications(const Problem& problem, Settings settings, const Arguments& arguments) {
    MethodKind method = arguments.has("omega") && infoOf(settings.method).splitting != Splitting::Other
                            ? relaxationWith(Splitting::Forward)
                            : settings.method;
    arguments.read("method", method);
    settings = withMethod(settings, method);
    const Acceleration former = settings.acceleration;
    arguments.read("accel", settings.acceleration);
    settings = withDefaultsOfAccelerator(problem, settings, former);
    StopRule rule = settings.stopRule;
    arguments.read("stop", rule);
    if (rule != settings.stopRule) // 1 percent is not a residual of 1
        settings.tolerance = Settings().tolerance;
    if (arguments.has("stop") || arguments.has("tol") || arguments.has("max-sweeps"))
        settings.exactSweeps.reset();
    return settings;
}

void checkCombination(const Settings& settings, const Arguments& arguments, QStringList& warnings) {
    const MethodInfo& method = infoOf(settings.method);
    if (arguments.has("omega") && !method.usesOmega) {
        std::vector<Named<MethodKind>> relaxations;
        for (const auto& other : choices<MethodKind>())
            if (infoOf(other.value).usesOmega)
                relaxations.push_back(other);
        throw InputError(Message::tr("%1 takes no --omega. Use --method with one of %2.")
                             .arg(method.label.text(), allNames<MethodKind>(relaxations)));
    }
    if (arguments.has("accel") && settings.acceleration != Acceleration::None && !method.canBeAccelerated())
        throw InputError(
            Message::tr("%1 cannot be accelerated: its steps are not one fixed sweep. Leave out --accel.")
                .arg(method.label.text()));
    for (const char* option : {"order", "ratio", "restart", "skip", "bounds"})
        if (arguments.has(option) && settings.acceleration == Acceleration::None)
            warnings += fromUtf8(Message::tr("--%1 has no effect without --accel.").arg(option));
    if (arguments.has("shift") && settings.shift != effective(settings).shift)
        throw InputError(Message::tr("--shift is for an eigenproblem. Add --as eigenproblem."));
    if (arguments.has("known") && settings.acceleration != Acceleration::Known)
        warnings += fromUtf8(Message::tr("--known has no effect without --accel known.").arg());
    for (const char* option : {"order", "skip", "stride", "watch"})
        if (const AcceleratorInfo& accelerator = infoOf(settings.acceleration);
            arguments.has(option) &&
            (accelerator.hasFixedCycle || (accelerator.complete && option == std::string_view("order"))))
            warnings +=
                fromUtf8(Message::tr("--%1 has no effect with --accel %2.").arg(option, accelerator.name));
    if (arguments.has("precondition") && settings.preconditioner != Preconditioner::None &&
        !method.usesPreconditioner)
        throw InputError(
            Message::tr("%1 takes no --precondition. It is for --method cg.").arg(method.label.text()));
    for (const char* option : {"smoother", "smoothing", "levels", "cycle"})
        if (arguments.has(option) && !method.usesCycle)
            throw InputError(Message::tr("--%1 is for --method v-cycle.").arg(option));
    if (arguments.has("block") && settings.block != stepSettings(settings).block)
        throw InputError(Message::tr("--block is for Jacobi, Gauss-Seidel, SOR and SSOR."));
    if (arguments.has("stride") && !infoOf(settings.acceleration).isLadder)
        warnings += fromUtf8(
            Message::tr("--stride has no effect without an accelerator that can watch, such as aitken.")
                .arg());
}

} // namespace

Settings withOptions(const Study& stored, const Arguments& arguments, QStringList& warnings) {
    Settings settings = withImplications(stored.problem, stored.settings, arguments);
    for (const Setting& setting : settingTable())
        readOption(setting, arguments, settings);
    checkCombination(settings, arguments, warnings);
    return settings;
}

} // namespace aitken
