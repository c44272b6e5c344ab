#include "core/io/report/pins.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/views/view.h"
#include "ui/widgets/rows.h"

#include <QInputDialog>
#include <QMenu>
#include <QToolButton>

// What the run and each pinned run cost, and how well they did.

namespace aitken {
namespace {

std::vector<TableCell> resultOf(const QString& name, const Run* run, const std::string& fault) {
    if (!run)
        return {name,    noValue, noValue,
                noValue, noValue, fault.empty() ? ViewText::tr("Running") : fromUtf8(fault)};
    const int last = run->sweeps();
    return {name,
            static_cast<double>(last),
            run->history.record(last).work,
            1000 * run->seconds,
            run->history.answer(last).error,
            run->outcome ? Sentences::outcome(*run) : ViewText::tr("Running")};
}

ViewTable compareTable(const Scene& scene) {
    Table table{{ViewText::tr("run"), ViewText::tr("steps"), ViewText::tr("work"), ViewText::tr("time (ms)"),
                 ViewText::tr("final error"), ViewText::tr("outcome")}};
    table.rows.push_back(
        resultOf(ViewText::tr("Now: %1").arg(Sentences::name(scene.study.settings, scene.study.problem)),
                 scene.run.get(), scene.fault));
    for (const PinResult& pinned : scene.pins)
        table.rows.push_back(
            resultOf(nameOfPin(pinned.pin, scene.study.problem), pinned.run.get(), pinned.fault));
    ViewTable result = ViewTable::of(std::move(table));
    result.digits = 3;
    return result;
}

void addPinMenu(QMenu& parent, Document& document, int index) {
    const QString name = QString::fromStdString(document.study().pins[index].name);
    QMenu* menu = parent.addMenu(plainItem(name));
    menu->addAction(ViewText::tr("Use its settings"), [&document, index] {
        Study study = document.study();
        study.settings = study.pins[index].settings;
        study.problem = study.pins[index].formula.value_or(study.problem);
        document.edit(ViewText::tr("change of settings"), std::move(study));
    });
    menu->addAction(ViewText::tr("Rename…"), [&document, index, name, owner = parent.parentWidget()] {
        const QString renamed = QInputDialog::getText(owner, ViewText::tr("Rename the pinned run"),
                                                      ViewText::tr("Name:"), QLineEdit::Normal, name);
        if (Study study = document.study(); !renamed.isEmpty()) {
            study.pins[index].name = renamed.toStdString();
            document.edit(ViewText::tr("renaming"), study);
        }
    });
    menu->addAction(ViewText::tr("Unpin"), [&document, index] {
        Study study = document.study();
        study.pins.erase(study.pins.begin() + index);
        document.edit(ViewText::tr("unpinning"), study);
    });
}

QWidget* makeCompareControls(Workbench& workbench) {
    Document& document = workbench.document();
    QToolButton* edit = menuButton(ViewText::tr("Pinned runs"), {}, [&document](QMenu& menu) {
        for (int index = 0; index < sizeOf(document.study().pins); ++index)
            addPinMenu(menu, document, index);
    });
    QToolButton* clear = flatButton(ViewText::tr("Unpin all"));
    QObject::connect(clear, &QToolButton::clicked, clear, [&document] {
        Study study = document.study();
        study.pins.clear();
        document.edit(ViewText::tr("unpinning"), study);
    });
    return rowOf({edit, clear});
}

} // namespace

extern const View compareView{.name = "compare",
                              .label = QT_TRANSLATE_NOOP("Views", "Compare"),
                              .pane = Pane::Explanation,
                              .needs = {Need::Errors, Need::Pins},
                              .prerequisite = {[](const Study& study) { return !study.pins.empty(); },
                                               Label::tr("The view “%1” needs a pinned run, or a race.")},
                              .sharedTab = raceTab,
                              .table = compareTable,
                              .makeControls = makeCompareControls};

} // namespace aitken
