#include "ui/export/handout.h"

#include "core/io/report/asides.h"
#include "core/io/report/typography.h"
#include "core/io/report/verdict.h"
#include "ui/export/captions.h"
#include "ui/export/pdf_pages.h"

namespace aitken {
namespace {

constexpr int mostHandoutRows = 30;
constexpr int mostHandoutColumns = 9;

constexpr int mostWrittenRows = 12; ///< of an eigenproblem's matrix
constexpr double plotHeight = 340;

/// The picture that goes with the problem, unless that is written out.
const View* figureOfProblem(const Study& study) {
    const LinearSystem* numbers = study.problem.sheet();
    const int mostWritten = study.problem.system() ? mostListedUnknowns : mostWrittenRows;
    return study.problem.plate()                      ? findView("heatmap")
           : numbers && numbers->size() > mostWritten ? findView("matrix")
                                                      : nullptr;
}

std::vector<const View*> plotsOfRun(const Study& study) {
    const LinearSystem* system = study.problem.system();
    const bool isPlanar = system != nullptr && system->size() == 2;
    std::vector<const View*> plots;
    for (const char* name : {"cobweb", "graph", "terms", "triangle", "eigenvalue", "links", "errors",
                             "ratios", "probes", "profile", "spectrum"})
        if (findView(name)->appliesTo(study))
            plots.push_back(findView(name));
    if (system != nullptr && findView("line")->hasTabFor(study))
        plots.push_back(findView("line"));
    if (isPlanar)
        plots.push_back(findView("plane"));
    return plots;
}

/// The first column, and from each group of `unknowns` columns as many as fit.
std::vector<int> columnsThatFit(const ViewTable& table, int unknowns) {
    const int groups = (table.columnCount - 1) / unknowns;
    const int each = std::clamp((mostHandoutColumns - 1) / groups, 1, unknowns);
    std::vector<int> columns{0};
    for (int column = 1; column < table.columnCount; ++column)
        if ((column - 1) % unknowns < each)
            columns.push_back(column);
    if (each == 1 && !table.columnsOnShow.empty()) // the unknown that the window follows
        columns = table.columnsOnShow;
    columns.resize(std::min(sizeOf(columns), mostHandoutColumns));
    return columns;
}

void addTable(PdfPages& pages, const Scene& scene) {
    const View& view = *findView("iterates");
    ViewTable table = view.table(scene);
    const int tabled = sizeOf(scene.run->history.traced());
    table.columnsOnShow = columnsThatFit(table, tabled);
    const bool hasAllColumns =
        sizeOf(table.columnsOnShow) == table.columnCount && tabled == scene.run->iteration().size();
    const ViewTable shown = table.onShow();
    Table excerpt{shown.header};
    for (int row = 0; row < shown.rowCount; ++row) {
        auto& cells = excerpt.rows.emplace_back();
        const bool isGap = row == mostHandoutRows - 3 && shown.rowCount > mostHandoutRows;
        for (int column = 0; column < shown.columnCount; ++column)
            cells.push_back(isGap ? TableCell("…") : shown.cell(row, column));
        if (isGap)
            row = shown.rowCount - 3;
    }
    QStringList sentences{captionOf(view, scene)};
    if (!hasAllColumns)
        sentences += ExportText::tr("Only some of the columns fit on the page.");
    if (shown.markedRow && scene.run->converged())
        sentences += ExportText::tr("The tick marks the run's answer.");
    pages.heading(ExportText::tr("Table"), std::min(sizeOf(excerpt.rows), 12) + 5);
    pages.caption(sentences.join(u' '));
    pages.table(excerpt);
}

QByteArray handoutPdf(const Scene& scene) {
    PdfPages pages(titleOf(scene), PdfPages::Numbering::Pages);
    int figureCount = 0;
    const auto captioned = [&](const View* view) {
        return PdfPages::CaptionedFigure{
            [&scene, view](QPainter& painter, const QRectF& bounds) {
                view->paintPicture(painter, bounds, scene, Theme::forPrint());
            },
            ExportText::tr("Figure %1. %2").arg(QString::number(++figureCount), captionOf(*view, scene))};
    };
    pages.title(titleOf(scene));
    pages.paragraph(withoutAsides(fromUtf8(scene.study.notes)));

    const ProblemSheet problem = problemSheetOf(scene);
    pages.heading(ExportText::tr("Problem"));
    pages.paragraph(problem.summary);
    pages.equations(problem.equations);
    pages.formulas(problem.formulas);
    for (const Table& table : problem.tables)
        pages.table(table);
    pages.paragraph(problem.remarks.join(u' '));
    if (const View* view = figureOfProblem(scene.study))
        pages.figures({captioned(view)}, 1, 1.3 * plotHeight);

    pages.heading(ExportText::tr("Settings"));
    pages.paragraph(settingsText(*scene.run));
    pages.heading(ExportText::tr("Verdict"));
    pages.paragraph(VerdictText::whole(scene));
    if (!scene.grid) {
        pages.heading(answerTitle(*scene.run));
        pages.paragraph(answerText(*scene.run, scene.study.numbers));
    }
    const std::vector<const View*> plots = plotsOfRun(scene.study);
    for (std::size_t first = 0; first < plots.size(); first += 2) {
        std::vector row{captioned(plots[first])};
        if (first + 1 < plots.size())
            row.push_back(captioned(plots[first + 1]));
        pages.figures(row, 0.5, plotHeight);
    }
    addTable(pages, scene);
    return pages.finish();
}

} // namespace

Needs needsOfHandout(const Study& study) {
    Needs needs{Need::Diagnosis, Need::LowerOrders, Need::Picture};
    for (const View* view : plotsOfRun(study))
        needs.insert(view->needs.begin(), view->needs.end());
    return needs;
}

Output exportHandout(const Scene& scene, const QString& path, const ExportContext& context) {
    Scene whole = scene; // a caption could not speak of what a zoom or a hidden curve leaves out
    whole.options.plots.clear();
    whole.options.withheld = Withheld::Nothing;
    QByteArray bytes;
    context.onMainThread([&] { bytes = handoutPdf(whole); });
    return {{{path, bytes}}};
}

} // namespace aitken
