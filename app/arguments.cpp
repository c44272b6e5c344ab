#include "app/arguments.h"

#include "core/classroom/exercise.h"
#include "core/io/reading/text/number_parser.h"
#include "core/io/report/typography.h"
#include "core/run/setting_table.h"
#include "ui/export/animation.h"

#include <QSet>

namespace aitken {
namespace {

struct Option {
    const char* name;
    const char* value; ///< empty for a switch
    std::string help;
};

struct Section {
    std::string title;
    std::vector<Command> commands; ///< that take its options
    std::vector<Option> options;
};

std::string viewNames() {
    std::string names;
    for (const View* view : views())
        names.append(names.empty() ? "" : ", ").append(view->name);
    return names;
}

std::vector<Option> optionsOfRun() {
    std::vector<Option> options;
    for (const Setting& setting : settingTable()) {
        std::string help = setting.explanation.text();
        const auto* choice = std::get_if<Setting::Choice>(&setting.field);
        if (choice && !choice->switches.empty()) {
            for (const auto& value : choice->values)
                options.push_back({choice->switches[value.value], "", help + ": " + std::string(value.name)});
            continue;
        }
        if (choice)
            help += ": " + allNames<int>(choice->values);
        if (const auto* number = std::get_if<Setting::Number>(&setting.field); number && number->keyword)
            help = Message::tr("%1: a number, or %2").arg(help, number->keyword);
        if (const std::string usual = setting.valueIn({}); !usual.empty())
            help.append(" (").append(usual) += ')';
        options.push_back({setting.option, setting.placeholder, help});
    }
    options.insert(
        options.end(),
        {{"reorder", "", Message::tr("Swap equations to strengthen the diagonal")},
         {"row-order", "LIST", Message::tr("Put the equations in this order, such as 2,1,3")},
         {"auto", "", Message::tr("Choose the order of equations, the method and the acceleration")},
         {"race", "", Message::tr("Pin every method that applies, for the errors and compare views")}});
    return options;
}

std::vector<Section> sections() {
    const std::vector withProblem{Command::Window, Command::Solve, Command::Analyse, Command::Convert};
    return {
        {Message::tr("The problem"),
         withProblem,
         {{"example", "NAME", Message::tr("A built-in problem, in place of FILE")},
          {"as", "KIND",
           Message::tr("Take the file as a system, iteration, sequence, eigenproblem, equation or chain; "
                       "else it decides")},
          {"rhs", "FILE", Message::tr("The right-hand side; a square matrix without one gets b = A·1")},
          {"sheet", "NAME",
           Message::tr("The sheet of a workbook, by name or number; else the first with numbers")},
          {"set", "NAME=VALUE", Message::tr("Gives a constant another value; repeatable")},
          {"x0", "V",
           Message::tr(
               "The start: one value (0), a list such as 8,10, a formula in i, or noise[:SIZE[:SEED]]")},
          {"stencil", "N", Message::tr("5 or 9 points, for a plate")},
          {"nodes", "C[,R]", Message::tr("Nodes across a plate, and up it if cells may be oblong")},
          {"probe", "X,Y", Message::tr("Adds a probe to a plate; repeatable")},
          {"profile", "X,Y,X,Y", Message::tr("The line of a plate's profile")}}},
        {Message::tr("The run (each overrides what a document stores)"), withProblem, optionsOfRun()},
        {Message::tr("Tables"),
         {Command::Window, Command::Solve, Command::Convert},
         {{"decimals", "N",
           Message::tr("Fixed decimals, or “fractions”, on screen, in pictures and in .tex")}}},
        {Message::tr("Output"),
         {Command::Solve, Command::Analyse},
         {{"json", "", Message::tr("Print one JSON object")}}},
        {"CSV",
         {Command::Solve, Command::Convert},
         {{"decimal-comma", "", Message::tr("Write semicolons and decimal commas")}}},
        {Message::tr("Exports"),
         {Command::Solve},
         {{"export", "VIEW=FILE",
           Message::tr("Repeatable; .csv or .tex for the data, .png, .svg or .pdf for the picture, .gif for "
                       "an animation. Views: %1")
               .arg(viewNames())},
          {"scan", "NAME=LOW:HIGH:N",
           Message::tr("The values of a constant for the view scan, a GIF or the page; N may be left out")},
          {"animate", "WHAT", Message::tr("What moves in a GIF: run, omega or the name of a constant (run)")},
          {"frames", "N", Message::tr("The most frames of a GIF (%1)").arg(AnimationOptions().frames)},
          {"page", "FILE", Message::tr("One HTML file to hand out; also of a FILE that is a .lesson")},
          {"views", "LIST", Message::tr("Those on that page, such as heatmap,errors; else the usual four")},
          {"export-all", "FOLDER", Message::tr("Every view in every format but GIF, and the handout")},
          {"handout", "FILE", Message::tr("A PDF of the problem, settings, verdict, plots and table")},
          {"size", "W,H",
           Message::tr(
               "In pixels, of a PNG (1600,1100) or a GIF (960,660); also the proportions of a drawing")},
          {"norm", "NAME", Message::tr("On the errors plot: %1").arg(allNames<Norm>())},
          {"cost", "NAME", Message::tr("Along the errors plot: %1").arg(allNames<CostAxis>())},
          {"per-unknown", "", Message::tr("Draw each unknown's ratio too")},
          {"discs", "", Message::tr("Draw Gershgorin's discs on the spectrum")},
          {"layer", "NAME", Message::tr("Of the heat map: %1").arg(allNames<Layer>())},
          {"mode", "N", Message::tr("Draw the shape of that mode of the error on the heat map")},
          {"map-order", "M", Message::tr("The order on the heat map; the run's answer by default")},
          {"colours", "NAME", allNames<ColourMap>()},
          {"range", "LOW,HIGH", Message::tr("Fixes the colour bar")},
          {"isotherms", "", Message::tr("Draw them on the heat map")},
          {"arrows", "", Message::tr("Draw the heat flux on it")},
          {"grid", "", Message::tr("Draw the grid on it")}}},
        {Message::tr("A set of exercises"),
         {Command::Exercises},
         {{"count", "N", Message::tr("How many (%1)").arg(usualExerciseCount)},
          {"method", "NAME", Message::tr("That they practise: %1 (gauss-seidel)").arg(allNames<Technique>())},
          {"unknowns", "N", Message::tr("In each (%1)").arg(ExerciseRecipe().size)},
          {"behaviour", "NAME",
           Message::tr("Of the method on them: %1 (converges)").arg(allNames<Behaviour>())},
          {"seed", "S", Message::tr("Of the first (at random)")}}},
        {Message::tr("Language"),
         {},
         {{"language", "CODE",
           Message::tr("Of messages and figures, such as es; data files stay the same (en)")}}},
        {Message::tr("About"),
         {},
         {{"help", "", Message::tr("Show this")}, {"version", "", Message::tr("Show the version")}}}};
}

QString wrapped(const QString& first, const QString& text) {
    constexpr int indent = 24;
    constexpr int width = 100;
    QString result;
    QString line = first.leftJustified(indent - 1);
    for (const QString& word : text.split(u' ')) {
        if (line.size() + 1 + word.size() > width)
            result += std::exchange(line, QString(indent - 1, u' ')) + u'\n';
        line += u' ' + word;
    }
    return result + line + u'\n';
}

} // namespace

Arguments::Arguments(const QStringList& words) {
    const std::vector<Section> all = sections();
    QSet<QString> names; // since two commands may each have their own --method
    for (const Section& section : all)
        for (const Option& option : section.options)
            if (const qsizetype known = names.size(); (names += option.name).size() > known)
                parser_.addOption({option.name == QStringLiteral("help") ? QStringList{"h", "help"}
                                                                         : QStringList{option.name},
                                   {},
                                   option.value});
    if (!parser_.parse(QStringList("aitken-lab") + words))
        throw InputError(Message::tr("%1 See aitken-lab --help.").arg(parser_.errorText().toStdString()));
    files_ = parser_.positionalArguments();
    if (const auto command = fromName<Command>(files_.value(0).toStdString());
        command && command != Command::Window) {
        command_ = *command;
        files_.removeFirst();
    }
    const auto isOffered = [&](std::string_view name) {
        return std::ranges::any_of(all, [&](const Section& section) {
            return (section.commands.empty() || std::ranges::count(section.commands, command_) > 0) &&
                   std::ranges::any_of(section.options,
                                       [&](const Option& option) { return option.name == name; });
        });
    };
    for (const Section& section : all)
        for (const Option& option : section.options)
            if (has(option.name) && !isOffered(option.name))
                throw InputError(Message::tr("--%1 belongs to “aitken-lab %2”.")
                                     .arg(option.name, named(section.commands.front() == Command::Window
                                                                 ? Command::Solve
                                                                 : section.commands.front())
                                                           .name));
}

Vector Arguments::numbersIn(const char* option, const QString& list, std::optional<int> count) {
    const Message complaint =
        count ? Message::tr("--%1 is “%2”, but must be %n (number|numbers with commas between).", nullptr,
                            *count)
              : Message::tr("--%1 is “%2”, but must be numbers with commas between.");
    Vector values;
    for (const QString& word : list.split(u',')) {
        const auto value = parseNumber(word);
        if (!value)
            refuse(complaint, option, list);
        values.push_back(*value);
    }
    if (count && sizeOf(values) != *count)
        refuse(complaint, option, list);
    return values;
}

void Arguments::read(const char* option, int& target, int lowest, int highest) const {
    if (!has(option))
        return;
    const double value = parseNumber(text(option)).value_or(noValue);
    if (!(value >= lowest && value <= highest) || value != std::floor(value))
        refuse(Message::tr("--%1 is “%2”, but must be a whole number from %3 to %4."), option, text(option),
               lowest, highest);
    target = static_cast<int>(value);
}

QString Arguments::help() {
    QString text =
        fromUtf8(
            Message::tr("Aitken Lab: a visualiser for iterative linear solvers and Aitken extrapolation.")
                .arg()) +
        "\n\n";
    for (const auto& [usage, purpose] :
         {std::pair{"[FILE | --example NAME] [options]", Message::tr("open the window")},
          {"solve   (FILE | --example NAME) [options]", Message::tr("iterate, and print a summary")},
          {"analyse (FILE | --example NAME) [options]", Message::tr("will it converge, and why")},
          {"convert (FILE | --example NAME) OUT", Message::tr("write .csv, .tex, .mtx or .aitken")},
          {"exercises OUT [options]", Message::tr("write a set as .pdf or .tex, and its key")},
          {"examples", Message::tr("list the examples")}})
        text += "  aitken-lab " + QString(usage).leftJustified(43) + fromUtf8(purpose.arg()) + u'\n';
    for (const Section& section : sections()) {
        text += QStringLiteral("\n%1:\n").arg(fromUtf8(section.title));
        for (const Option& option : section.options)
            text +=
                wrapped(QStringLiteral("  --%1 %2").arg(option.name, option.value), fromUtf8(option.help));
    }
    return text + u'\n' +
           fromUtf8(Message::tr("Exit status: 0 converged, or did the sweeps asked for; 1 did not converge; "
                                "2 bad input or usage.")
                        .arg()) +
           u'\n';
}

template <>
std::span<const Named<Command>> choices() {
    static constexpr auto all =
        std::to_array<Named<Command>>({{Command::Window, "", Label::tr("Window")},
                                       {Command::Solve, "solve", Label::tr("Solve")},
                                       {Command::Analyse, "analyse", Label::tr("Analyse")},
                                       {Command::Analyse, "analyze", Label::tr("Analyse")},
                                       {Command::Convert, "convert", Label::tr("Convert")},
                                       {Command::Exercises, "exercises", Label::tr("Exercises")},
                                       {Command::Examples, "examples", Label::tr("Examples")}});
    return all;
}

} // namespace aitken
