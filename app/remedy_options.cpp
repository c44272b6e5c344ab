#include "app/remedy_options.h"

#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "core/run/setting_table.h"

#include <QJsonArray>
#include <QJsonObject>

namespace aitken {
namespace {

QStringList optionsOf(const Remedy& remedy, const Arguments& arguments) {
    QStringList words;
    for (const char* option : {"as", "rhs", "sheet", "x0", "stencil", "nodes"})
        if (arguments.has(option))
            words << QStringLiteral("--") + option << arguments.text(option);
    for (const QString& assignment : arguments.texts("set"))
        words << "--set" << assignment;
    // The last of an option's values is the one that counts.
    if (remedy.start)
        words << "--x0"
              << "noise:1";
    if (remedy.problem)
        words << "--as" << fromUtf8(named(remedy.problem->kind()).name);
    if (remedy.nodes)
        words << "--nodes" << QStringLiteral("%1,%2").arg(remedy.nodes->columns).arg(remedy.nodes->rows);
    for (const std::string& word : optionsFor(remedy.settings))
        words += fromUtf8(word);
    if (!remedy.rowOrder)
        return words;
    // Of more equations, --reorder finds the same order whatever the settings.
    if (sizeOf(*remedy.rowOrder) > maxRankedSize && !arguments.has("row-order"))
        return words << "--reorder";
    QStringList rows;
    for (const int row : *remedy.rowOrder)
        rows += QString::number(row + 1);
    return words << "--row-order" << rows.join(u',');
}

} // namespace

std::vector<Remedy> countedFromFile(std::vector<Remedy> found, const Request& request) {
    std::vector<Remedy> remedies;
    for (Remedy& remedy : found) {
        if (request.rowOrder)
            remedy.rowOrder =
                remedy.rowOrder ? composed(*request.rowOrder, *remedy.rowOrder) : *request.rowOrder;
        if (std::ranges::none_of(remedies, [&](const Remedy& other) {
                return other.settings == remedy.settings && other.rowOrder == remedy.rowOrder &&
                       other.start == remedy.start && other.problem == remedy.problem;
            }))
            remedies.push_back(std::move(remedy));
    }
    return remedies;
}

void addRemedies(QJsonObject& object, const std::vector<Remedy>& remedies, const Problem& problem,
                 const Arguments& arguments) {
    QJsonArray sentences;
    QJsonArray options;
    for (const Remedy& remedy : remedies) {
        sentences.append(Sentences::choice(remedy, problem));
        options.append(QJsonArray::fromStringList(optionsOf(remedy, arguments)));
    }
    object["remedies"] = sentences;
    object["remedy_options"] = options;
}

} // namespace aitken
