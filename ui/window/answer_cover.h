#pragma once

#include <QCoreApplication>
#include <QToolBar>

namespace aitken {

class Workbench;
class Workspace;

/// Leaves only the problem on show while it is worked by hand, and stands in for the verdict meanwhile.
class AnswerCover : public QToolBar {
    Q_DECLARE_TR_FUNCTIONS(AnswerCover)

public:
    AnswerCover(Workbench& workbench, Workspace& workspace);

    /// Goes to sweep 0. False, and nothing is done, if answers are being withheld already.
    bool cover();
    void uncover();

private:
    Workbench& workbench_;
    Workspace& workspace_;
};

} // namespace aitken
