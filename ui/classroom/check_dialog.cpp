#include "ui/classroom/check_dialog.h"

#include "core/base/input_error.h"
#include "core/io/reading/written_work.h"
#include "core/io/report/classroom_sentences.h"
#include "core/io/report/sentences.h"
#include "core/io/report/typography.h"
#include "ui/document/workbench.h"
#include "ui/style/theme.h"
#include "ui/widgets/rows.h"
#include "ui/widgets/text_box.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QTableWidget>

namespace aitken {
namespace {

constexpr int maxListed = 6;

QLabel* wordsLabel(const char* name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignTop);
    return label;
}

QString listed(const Vector& values) {
    QStringList texts;
    for (int index = 0; index < std::min(sizeOf(values), maxListed); ++index)
        texts += displayNumber(values[index], 6);
    return u'(' + texts.join(", ") + (sizeOf(values) > maxListed ? ", …)" : ")");
}

/// A table of a method with two starts may begin with both.
void dropStarts(WorkReading& reading, const Vector& starts) {
    auto& rows = reading.work.sweeps;
    for (const double start : starts) {
        if (!rows.empty() && !rows[0].empty() && rows[0][0].value == start) {
            rows.erase(rows.begin());
            reading.texts.erase(reading.texts.begin());
        }
    }
    reading.work.start = {starts.back()};
}

/// Empty if the run has none.
Vector firstIterate(const Scene& scene) {
    Vector values;
    if (scene.run && scene.run->sweeps() > 0 && scene.run->history.traced().front() == 0)
        for (int slot = 0; slot < sizeOf(scene.run->history.traced()); ++slot)
            values.push_back(scene.run->history.trace(1, 0, slot).value);
    return values;
}

} // namespace

CheckDialog::CheckDialog(Workbench& workbench, QWidget* parent)
    : QDialog(parent), workbench_(workbench), against_(wordsLabel("against")),
      input_(withName(new TextBox, tr("Your iterates"))), marks_(withName(new QTableWidget, tr("Marks"))),
      headline_(wordsLabel("headline")), detail_(wordsLabel("detail")) {
    setObjectName("Check my work");
    setWindowTitle(tr("Check my work"));
    input_->setToolTip({});
    input_->setTabChangesFocus(true);
    input_->setLineWrapMode(QPlainTextEdit::NoWrap);
    input_->setPlaceholderText(
        tr("Type or paste your iterates: one to a line, with spaces between the unknowns."));
    marks_->setToolTip({});
    marks_->setEditTriggers(QTableWidget::NoEditTriggers);
    marks_->setTabKeyNavigation(false);
    QFont bold;
    bold.setBold(true);
    headline_->setFont(bold);
    detail_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(input_, &QPlainTextEdit::textChanged, this, &CheckDialog::check);
    connect(&workbench, &Workbench::sceneChanged, this, &CheckDialog::check);

    auto* middle = new QHBoxLayout;
    middle->addWidget(input_, 2);
    middle->addWidget(marks_, 3);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(against_);
    layout->addLayout(middle, 1);
    QLabel* key = wordsLabel("key");
    key->setText(tr("✓ is right, ✗ is wrong, and ↳ is right arithmetic that follows from a wrong entry."));
    layout->addWidget(key);
    for (QWidget* widget : std::initializer_list<QWidget*>{headline_, detail_, buttons})
        layout->addWidget(widget);
    resize(QSize(44, 24) * fontMetrics().height());
}

void CheckDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    input_->setFocus();
    check();
}

void CheckDialog::say(const QString& headline, const QString& detail) {
    headline_->setText(headline);
    detail_->setText(detail);
    input_->setAccessibleDescription(headline + u' ' + detail);
}

void CheckDialog::check() {
    if (!isVisible())
        return;
    const Scene& scene = workbench_.scene();
    marks_->setRowCount(0);
    marks_->setColumnCount(0);
    against_->clear();
    if (!scene.setup.iteration)
        return say(tr("There are no equations to check against."), fromUtf8(scene.fault));
    const Iteration& iteration = *scene.setup.iteration;
    if (!iteration.linear() && !infoOf(iteration.kind()).isNonlinear)
        return say(tr("Work cannot be checked for this kind of problem."),
                   tr("The Arithmetic tab works each step of this problem out."));
    if (iteration.size() > maxSheetSize)
        return say(tr("This problem is too large to work by hand."),
                   tr("Work can be checked for up to %1 unknowns.").arg(maxSheetSize));

    const Settings& chosen = scene.study.settings;
    const Settings settings{chosen.method, chosen.omega, chosen.ordering};
    const auto sayAgainst = [&](const Vector& start) {
        against_->setText(tr("Checked against %1 on the problem in the window, from the start %2.")
                              .arg(Sentences::name(settings, scene.study.problem), listed(start)));
    };
    try {
        const Vector starts = iteration.startsOf(settings);
        const Vector start =
            starts.empty() ? startVector(scene.setup.start, iteration.size()) : Vector{starts.back()};
        sayAgainst(starts.empty() ? start : starts);
        WorkReading reading = readWrittenWork(input_->toPlainText(), start, firstIterate(scene));
        if (starts.size() > 1)
            dropStarts(reading, starts);
        else
            sayAgainst(reading.work.start);
        const Marking marking = iteration.linear()
                                    ? markWork(iteration.linear()->model(), settings, reading.work)
                                    : markSteps(iteration, settings, reading.work);
        showMarks(reading, marking);
        if (const auto& mistake = marking.firstMistake) {
            const double due = marking.sweeps[mistake->sweep - 1][mistake->unknown].due;
            say((iteration.size() > 1
                     ? tr("The first wrong entry is %1 in sweep %2: you have %3, and it should be %4.")
                     : tr("The first wrong entry is %1 in step %2: you have %3, and it should be %4."))
                    .arg(ClassroomSentences::unknown(iteration.nameOf(mistake->unknown)),
                         QString::number(mistake->sweep), reading.texts[mistake->sweep - 1][mistake->unknown],
                         displayNumber(due, 6)),
                ClassroomSentences::slip(*mistake, iteration, settings));
        } else {
            say(marking.sweeps.empty() ? QString() : tr("Every entry is right, allowing for rounding."));
        }
    } catch (const InputError& error) {
        say(tr("This cannot be checked."), QString::fromUtf8(error.what()));
    }
}

void CheckDialog::showMarks(const WorkReading& reading, const Marking& marking) {
    const Iteration& iteration = *workbench_.scene().setup.iteration;
    const Theme theme = Theme::of(palette(), font());
    QStringList names;
    for (int unknown = 0; unknown < iteration.size(); ++unknown)
        names += ClassroomSentences::unknown(iteration.nameOf(unknown));
    marks_->setColumnCount(iteration.size());
    marks_->setHorizontalHeaderLabels(names);
    marks_->setRowCount(sizeOf(marking.sweeps));
    for (int row = 0; row < sizeOf(marking.sweeps); ++row) {
        for (int column = 0; column < sizeOf(marking.sweeps[row]); ++column) {
            const auto [mark, due] = marking.sweeps[row][column];
            auto* item = new QTableWidgetItem((mark == Mark::Right   ? "✓ "
                                               : mark == Mark::Wrong ? "✗ "
                                                                     : "↳ ") +
                                              reading.texts[row][column]);
            if (mark == Mark::Wrong) {
                item->setBackground(withAlpha(theme.fault, 0.25));
                item->setToolTip(tr("Your earlier numbers give %1").arg(displayNumber(due, 6)));
            } else if (mark == Mark::FollowsOn) {
                item->setForeground(theme.muted);
                item->setToolTip(tr("Right arithmetic, but it comes after a wrong entry"));
            }
            item->setData(Qt::AccessibleDescriptionRole, item->toolTip());
            marks_->setItem(row, column, item);
        }
    }
    marks_->resizeColumnsToContents();
    if (const auto& mistake = marking.firstMistake)
        marks_->scrollToItem(marks_->item(mistake->sweep - 1, mistake->unknown));
}

} // namespace aitken
