#include "ui/window/answer_cover.h"

#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/widgets/rows.h"
#include "ui/window/workspace.h"

#include <QLabel>
#include <QPushButton>

namespace aitken {

AnswerCover::AnswerCover(Workbench& workbench, Workspace& workspace)
    : workbench_(workbench), workspace_(workspace) {
    setObjectName("Hidden answers");
    setMovable(false);
    auto* show = withName(new QPushButton(tr("Show the answers")), tr("Show the answers"));
    QWidget* row = rowOf({new QLabel(tr("The answers are hidden while you work by hand.")), show});
    row->setContentsMargins(10, 8, 10, 8);
    addWidget(row);
    hide();
    connect(show, &QPushButton::clicked, this, &AnswerCover::uncover);
    connect(&workbench.document(), &Document::replaced, this, &AnswerCover::uncover);
}

bool AnswerCover::cover() {
    if (workbench_.scene().options.withheld != Withheld::Nothing)
        return false;
    workbench_.editOptions([](ViewOptions& options) { options.withheld = Withheld::Everything; });
    workbench_.showSweep(0);
    workspace_.showProblemOnly();
    show();
    return true;
}

void AnswerCover::uncover() {
    if (workbench_.scene().options.withheld != Withheld::Everything)
        return;
    hide();
    workbench_.editOptions([](ViewOptions& options) { options.withheld = Withheld::Nothing; });
    workbench_.showLastSweep();
    workspace_.showOnly({});
}

} // namespace aitken
