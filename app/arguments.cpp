#include "app/arguments.h"

#include "core/io/reading/number_parser.h"
#include "core/io/report/typography.h"
#include "ui/views/view.h"

namespace aitken {
namespace {

struct Option {
    const char* name;
    const char* value; ///< empty for a switch
    std::string help;
};

struct Section {
    const char* title;
    std::vector<Command> commands; ///< that take its options
    std::vector<Option> options;
};

std::string viewNames() {
    std::string names;
    for (const View* view : views())
        names.append(names.empty() ? "" : ", ").append(view->name);
    return names;
}

std::vector<Section> sections() {
    const std::vector withProblem{Command::Window, Command::Solve, Command::Analyse, Command::Convert};
    return {{"The problem",
             withProblem,
             {{"example", "NAME", "a built-in problem, in place of FILE"},
              {"rhs", "FILE", "the right-hand side; a square matrix without one gets b = A·1"},
              {"x0", "V", "the start: one value (0), a list such as 8,10, or noise[:SIZE[:SEED]]"},
              {"stencil", "N", "5 or 9 points, for a plate"},
              {"nodes", "N", "nodes across a plate"},
              {"probe", "X,Y", "adds a probe to a plate, in cm; repeatable"},
              {"profile", "X,Y,X,Y", "the line of a plate's profile, in cm"}}},
            {"The run (each overrides what a document stores)",
             withProblem,
             {{"method", "NAME", allNames<MethodKind>() + "; gauss-seidel by default"},
              {"omega", "W", "a number, or best; without --method it means sor"},
              {"ordering", "NAME", allNames<Ordering>()},
              {"accel", "NAME", allNames<Acceleration>()},
              {"order", "M", "the ladder's height, or the modes or memory of a rival (1)"},
              {"ratio", "NAME", allNames<RatioKind>()},
              {"restart", "", "feed the extrapolation back"},
              {"watch", "", "do not feed it back"},
              {"skip", "S", "plain sweeps before each restart cycle (1)"},
              {"bounds", "LOW,HIGH", "on the eigenvalues, for chebyshev; estimated by default"},
              {"precision", "NAME", "double, single, or 100 for that many digits"},
              {"reorder", "", "swap equations to strengthen the diagonal"},
              {"auto", "", "choose the order of equations, the method and the acceleration"},
              {"race", "", "pin every method that applies, for the errors and compare views"},
              {"stop", "RULE", allNames<StopRule>()},
              {"tol", "T", "the rule's tolerance (1e-10); the residual is relative to ‖b‖"},
              {"max-sweeps", "N", "give up after N sweeps (10000)"},
              {"sweeps", "N", "do exactly N sweeps, whatever the residual"}}},
            {"Output", {Command::Solve, Command::Analyse}, {{"json", "", "print one JSON object"}}},
            {"CSV",
             {Command::Solve, Command::Convert},
             {{"decimal-comma", "", "write semicolons and decimal commas"}}},
            {"Exports",
             {Command::Solve},
             {{"export", "VIEW=FILE",
               "repeatable; .csv or .tex for the data, .png, .svg or .pdf for the picture. Views: " +
                   viewNames()},
              {"export-all", "FOLDER", "every view in every format, and the handout"},
              {"handout", "FILE", "a PDF of the problem, settings, verdict, plots and table"},
              {"size", "W,H", "of a PNG in pixels, and the proportions of a drawing (1600,1100)"},
              {"norm", "NAME", "on the errors plot: " + allNames<Norm>()},
              {"cost", "NAME", "along the errors plot: " + allNames<CostAxis>()},
              {"per-unknown", "", "draw each unknown's ratio too"},
              {"layer", "NAME", "of the heat map: " + allNames<Layer>()},
              {"map-order", "M", "the order on the heat map; the run's answer by default"},
              {"colours", "NAME", allNames<ColourMap>()},
              {"range", "LOW,HIGH", "fixes the colour bar"},
              {"isotherms", "", "draw them on the heat map"},
              {"arrows", "", "draw the heat flux on it"}}},
            {"About", {}, {{"help", "", "show this"}, {"version", "", "show the version"}}}};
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
    for (const Section& section : all)
        for (const Option& option : section.options)
            parser_.addOption(
                {option.name == QStringLiteral("help") ? QStringList{"h", "help"} : QStringList{option.name},
                 {},
                 option.value});
    if (!parser_.parse(QStringList("aitken-lab") + words))
        throw InputError(parser_.errorText().toStdString() + " See aitken-lab --help.");
    files_ = parser_.positionalArguments();
    if (const auto command = fromName<Command>(files_.value(0).toStdString());
        command && command != Command::Window) {
        command_ = *command;
        files_.removeFirst();
    }
    for (const Section& section : all)
        for (const Option& option : section.options)
            if (has(option.name) && !section.commands.empty() &&
                std::ranges::count(section.commands, command_) == 0)
                throw InputError(
                    std::string("--") + option.name + " belongs to “aitken-lab " +
                    std::string(named(section.commands.front() == Command::Window ? Command::Solve
                                                                                  : section.commands.front())
                                    .name) +
                    "”.");
}

Vector Arguments::numbersIn(const char* option, const QString& list, std::optional<int> count) {
    const std::string expected = !count       ? "numbers with commas between"
                                 : count == 1 ? "a number"
                                              : std::to_string(*count) + " numbers with commas between";
    Vector values;
    for (const QString& word : list.split(u',')) {
        const auto value = parseNumber(word);
        if (!value)
            refuse(option, list, expected);
        values.push_back(*value);
    }
    if (count && sizeOf(values) != *count)
        refuse(option, list, expected);
    return values;
}

void Arguments::read(const char* option, int& target, int lowest, int highest) const {
    if (!has(option))
        return;
    const double value = parseNumber(text(option)).value_or(noValue);
    if (!(value >= lowest && value <= highest) || value != std::floor(value))
        refuse(option, text(option),
               "a whole number from " + std::to_string(lowest) + " to " + std::to_string(highest));
    target = static_cast<int>(value);
}

void Arguments::refuse(const char* option, const QString& value, const std::string& expected) {
    throw InputError(std::string("--") + option + " is “" + value.toStdString() + "”, but must be " +
                     expected + ".");
}

QString Arguments::help() {
    QString text =
        "Aitken Lab: a visualiser for iterative linear solvers and Aitken extrapolation.\n\n"
        "  aitken-lab [FILE | --example NAME] [options]          open the window\n"
        "  aitken-lab solve   (FILE | --example NAME) [options]  iterate, and print a summary\n"
        "  aitken-lab analyse (FILE | --example NAME) [options]  will it converge, and why\n"
        "  aitken-lab convert (FILE | --example NAME) OUT        write .csv, .tex, .mtx or .aitken\n"
        "  aitken-lab examples                                   list the examples\n";
    for (const Section& section : sections()) {
        text += QStringLiteral("\n%1:\n").arg(section.title);
        for (const Option& option : section.options)
            text +=
                wrapped(QStringLiteral("  --%1 %2").arg(option.name, option.value), fromUtf8(option.help));
    }
    return text + "\nExit status: 0 converged, or did the sweeps asked for; 1 did not converge; 2 bad input "
                  "or usage.\n";
}

template <>
std::span<const Named<Command>> choices() {
    static constexpr auto all =
        std::to_array<Named<Command>>({{Command::Window, "", Label::tr("Window")},
                                       {Command::Solve, "solve", Label::tr("Solve")},
                                       {Command::Analyse, "analyse", Label::tr("Analyse")},
                                       {Command::Analyse, "analyze", Label::tr("Analyse")},
                                       {Command::Convert, "convert", Label::tr("Convert")},
                                       {Command::Examples, "examples", Label::tr("Examples")}});
    return all;
}

} // namespace aitken
