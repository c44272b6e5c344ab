#include "app/study_options.h"

#include "app/commands.h"
#include "app/setting_options.h"
#include "core/analysis/best_omega.h"
#include "core/io/document/examples.h"
#include "core/io/reading/text/number_parser.h"
#include "core/io/report/pins.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"
#include "core/problem/sheet.h"
#include "core/run/comparison.h"
#include "core/run/preparation.h"
#include "core/run/scan.h"
#include "core/scene/computation.h"

#include <QRegularExpression>
#include <numeric>

namespace aitken {
namespace {

Reading readInput(const Arguments& arguments, int extraFiles) {
    const bool isExample = arguments.has("example");
    const int inputs = sizeOf(arguments.files()) - extraFiles;
    if (arguments.command() == Command::Window && inputs == 0 && !isExample)
        return {loadExample("first-look")};
    if (inputs != (isExample ? 0 : 1))
        throw InputError(
            arguments.command() == Command::Window
                ? Message::tr("Give one FILE or --example NAME. The commands are solve, analyse, convert and "
                              "examples. See aitken-lab --help.")
            : extraFiles > 0
                ? Message::tr(
                      "Give one FILE or --example NAME, and then the file to write. See aitken-lab --help.")
                : Message::tr("Give one FILE or --example NAME. See aitken-lab --help."));
    if (isExample && arguments.has("rhs"))
        throw InputError(Message::tr("--rhs goes with a FILE: an example has its own right-hand side."));
    if (isExample && arguments.has("sheet"))
        throw InputError(Message::tr("--sheet goes with a FILE that is a workbook."));
    ReadOptions options{.sheet = arguments.text("sheet").toStdString()};
    if (arguments.has("as"))
        arguments.read("as", options.kind.emplace());
    if (!isExample)
        return readFile(arguments.files().front(), arguments.text("rhs"), options);
    const Study example = loadExample(arguments.text("example"));
    return {takenAs(example, options.kind.value_or(example.problem.kind()))};
}

Start startOf(const Arguments& arguments) {
    QStringList parts = arguments.text("x0").split(u':');
    if (const std::string formula = arguments.text("x0").toStdString();
        arguments.text("x0").contains(QRegularExpression(R"((?<![A-Za-z])i(?![A-Za-z]))")))
        return {.kind = StartKind::Formula, .formula = formula};
    if (parts.takeFirst() != u"noise") {
        const Vector values = arguments.numbers("x0");
        return values.size() == 1 ? Start{.value = values.front()}
                                  : Start{.kind = StartKind::List, .values = values};
    }
    const double size = Arguments::numbersIn("x0", parts.value(0, "100"), 1).front();
    bool isWhole = false;
    const std::uint32_t seed = parts.value(1, "1").toUInt(&isWhole);
    if (!isWhole || parts.size() > 2)
        Arguments::refuse(
            Message::tr("--%1 is “%2”, but must be noise[:SIZE[:SEED]], with a whole number as the seed."),
            "x0", arguments.text("x0"));
    return {StartKind::Noise, size, seed};
}

/// Given one number, a plate with its own count of rows keeps the shape of its cells, as nearly as it can.
void readNodes(const Arguments& arguments, Plate& plate) {
    if (!arguments.has("nodes"))
        return;
    if (!arguments.text("nodes").contains(u',')) {
        const int cells = plate.columns - 1;
        arguments.read("nodes", plate.columns, 3, maxPlateNodes);
        if (plate.givenRows)
            plate.givenRows = 1 + std::max(1, static_cast<int>(std::lround((*plate.givenRows - 1.0) *
                                                                           (plate.columns - 1) / cells)));
        return;
    }
    const Vector counts = arguments.numbers("nodes", 2);
    if (!std::ranges::all_of(counts, [](double count) {
            return count == std::floor(count) && Interval{3, maxPlateNodes}.contains(count);
        }))
        Arguments::refuse(Message::tr("--%1 is “%2”, but each count must be a whole number from 3 to %3."),
                          "nodes", arguments.text("nodes"), maxPlateNodes);
    plate.columns = static_cast<int>(counts[0]);
    plate.givenRows = static_cast<int>(counts[1]);
}

/// The name before the equals sign, as formulas spell it.
std::string constantNamedIn(const QString& text) {
    const std::string typed = text.section(u'=', 0, 0).toStdString();
    formula::Tokens name = formula::tokensIn(typed);
    formula::joinNames(name, {});
    return formula::spelt(name);
}

double numberIn(const QString& text) {
    return parseNumber(text).value_or(parseTypedFormula(text).value_or(noValue));
}

void applyConstants(const Arguments& arguments, Request& request) {
    Study& study = request.reading.study;
    std::map<std::string, double> values;
    for (const QString& text : arguments.texts("set"))
        if (!std::isfinite(values[constantNamedIn(text)] =
                               text.contains(u'=') ? numberIn(text.section(u'=', 1)) : noValue))
            Arguments::refuse(Message::tr("--%1 is “%2”, but must be a name and a number, such as a=0.5."),
                              "set", text);
    study.problem = withConstants(study.problem, values);
    if (const TypedText* typed = typedTextOf(study.problem);
        !values.empty() && typed && !typed->fault.empty())
        throw InputError(typed->fault);
    if (!arguments.has("scan"))
        return;
    const QStringList parts = arguments.text("scan").section(u'=', 1).split(u':');
    const Interval range{numberIn(parts.value(0)), numberIn(parts.value(1))};
    if (parts.size() > 2)
        request.scannedValues = parts[2].toInt();
    if (!(range.length() > 0 && std::isfinite(range.length())) || parts.size() > 3 ||
        !Interval{2, maxScannedValues}.contains(request.scannedValues.value_or(2)))
        Arguments::refuse(
            Message::tr(
                "--%1 is “%2”, but must be like a=0:1:11, with the lower end first and from 2 to %3 values."),
            "scan", arguments.text("scan"), maxScannedValues);
    request.constant = constantNamedIn(arguments.text("scan"));
    withConstants(study.problem, {{request.constant, range.lower}}); // which refuses another name
    study.ranges[request.constant] = range;
}

void applyToProblem(const Arguments& arguments, Study& study) {
    Problem& problem = study.problem;
    if (arguments.has("x0") && kindOf(problem).termsAreGiven)
        throw InputError(Message::tr("A sequence starts from its first term, so it takes no --x0."));
    if (arguments.has("x0")) {
        problem.start = startOf(arguments);
        const int startColumn = problem.sheet() ? problem.sheet()->size() + 1 : 0;
        std::erase_if(problem.typed, [&](const auto& entry) { return entry.first.column == startColumn; });
    }
    for (const char* option : {"stencil", "nodes", "probe", "profile"})
        if (arguments.has(option) && !problem.plate())
            throw InputError((problem.system()
                                  ? Message::tr("--%1 is for a plate, and this is a system of equations.")
                                  : Message::tr("--%1 is for a plate only."))
                                 .arg(option));
    if (!problem.plate())
        return;
    Plate plate = *problem.plate();
    arguments.read("stencil", plate.stencil);
    readNodes(arguments, plate);
    const auto onPlate = [&](const char* option, double x, double y) {
        if (!Interval{0, plate.width}.contains(x) || !Interval{0, plate.height}.contains(y))
            throw InputError(Message::tr("--%1 names a point that is not on the plate.").arg(option));
        return Point{x, y};
    };
    for (const QString& text : arguments.texts("probe")) {
        const Vector at = Arguments::numbersIn("probe", text, 2);
        study.probes.push_back(onPlate("probe", at[0], at[1]));
    }
    if (arguments.has("profile")) {
        const Vector ends = arguments.numbers("profile", 4);
        study.profile = {onPlate("profile", ends[0], ends[1]), onPlate("profile", ends[2], ends[3])};
    }
    if (plate != *problem.plate()) {
        problem.subject = std::make_shared<const Plate>(std::move(plate));
        dropExampleText(study, study);
    }
}

NumberFormat numberFormatOf(const Arguments& arguments) {
    if (arguments.text("decimals") == fractionsWord)
        return {NumberFormat::Kind::Fractions};
    bool isWhole = false;
    const int decimals = arguments.text("decimals").toInt(&isWhole);
    if (!isWhole || decimals < 0 || decimals > maxDecimals)
        Arguments::refuse(
            Message::tr("--%1 is “%2”, but must be a whole number from 0 to %3, or “fractions”."), "decimals",
            arguments.text("decimals"), maxDecimals);
    return {NumberFormat::Kind::Decimals, decimals};
}

void applyRowOrder(const Arguments& arguments, Request& request) {
    Problem& problem = request.reading.study.problem;
    if (!problem.system())
        throw InputError(problem.plate()
                             ? Message::tr("--row-order is for a system of equations, and this is a plate.")
                             : Message::tr("--row-order is for a system of equations only."));
    const Vector rows = arguments.numbers("row-order");
    Vector sorted = rows;
    std::ranges::sort(sorted);
    Vector wanted(problem.system()->size());
    std::iota(wanted.begin(), wanted.end(), 1);
    if (sorted != wanted)
        Arguments::refuse(Message::tr("--%1 is “%2”, but must name each row from 1 to %3 once."), "row-order",
                          arguments.text("row-order"), wanted.size());
    RowOrder& order = request.rowOrder.emplace();
    for (const double row : rows)
        order.push_back(static_cast<int>(row) - 1);
    problem = withRowOrder(std::move(problem), order);
}

/// The options that ask the program to choose.
void applyChoices(const Arguments& arguments, Request& request) {
    Study& study = request.reading.study;
    for (const char* option : {"method", "omega", "accel", "order"})
        if (arguments.has("auto") && arguments.has(option))
            throw InputError(Message::tr("--auto chooses --%1 itself: give one or the other.").arg(option));
    for (const char* option : {"auto", "reorder"})
        if (arguments.has(option) && !kindOf(study.problem).isLinear)
            throw InputError(
                Message::tr("--%1 is for a system or a plate. The command “analyse” tells what works here.")
                    .arg(option));
    if (arguments.has("auto") || arguments.has("reorder")) {
        const Setup setup = makeSetup(study.problem);
        const Remedy remedy = arguments.has("auto")
                                  ? chooseAutomatically(setup, study.settings, {})
                                  : Remedy{RemedyKind::Reorder, study.settings,
                                           findBetterOrder(setup.analysis().model(), study.settings, {})};
        study = applied(std::move(study), remedy);
        if (remedy.rowOrder)
            request.rowOrder =
                request.rowOrder ? composed(*request.rowOrder, *remedy.rowOrder) : *remedy.rowOrder;
        request.choice = remedy.rowOrder || arguments.has("auto")
                             ? CommandText::tr("Chose %1").arg(Sentences::choice(remedy))
                             : CommandText::tr("Found no better order of the equations.");
    }
    if (arguments.text("omega") == u"best") {
        const Setup setup = makeSetup(study.problem, study.settings);
        checkSuited(study.problem.kind(), study.settings);
        if (setup.iteration->linear())
            checkRequirements(setup.analysis(), study.settings, {});
        const std::optional<BestOmega> found = bestOmegaFor(*setup.iteration, study.settings, {});
        if (!found)
            throw InputError(Message::tr(
                "There is no best ω without a fixed point at which g has a derivative. Try another start."));
        const BestOmega& best = *found;
        study.settings.omega =
            arguments.command() == Command::Window ? readableOmega(best.omega) : best.omega;
        if (!best.converges)
            request.reading.warnings += VerdictText::of(best, study.settings.method);
    }
    if (arguments.has("race"))
        study = withPins(
            study, raceEntrants(*makeSetup(study.problem, study.settings).iteration, study.settings, {}));
}

} // namespace

Request readRequest(const Arguments& arguments, int extraFiles) {
    Request request{readInput(arguments, extraFiles)};
    Study& study = request.reading.study;
    applyConstants(arguments, request);
    applyToProblem(arguments, study);
    study.settings = withOptions(study, arguments, request.reading.warnings);
    if (arguments.has("decimals"))
        study.numbers = numberFormatOf(arguments);
    if (arguments.has("row-order"))
        applyRowOrder(arguments, request);
    applyChoices(arguments, request);
    return request;
}

} // namespace aitken
