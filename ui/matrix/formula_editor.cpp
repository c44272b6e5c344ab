#include "ui/matrix/formula_editor.h"

#include "core/base/number_text.h"
#include "core/io/reading/text/number_parser.h"
#include "core/io/report/typography.h"
#include "core/problem/formula/definitions.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/kinds/kind_view.h"
#include "ui/style/theme.h"
#include "ui/widgets/number_edit.h"
#include "ui/widgets/rows.h"

#include <QGridLayout>
#include <QLabel>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QTextBlock>

namespace aitken {
namespace {

bool hasTypedStart(const Problem& problem) {
    return typedTextOf(problem) != nullptr && !kindOf(problem).termsAreGiven && problem.sheet() == nullptr;
}

/// Each text that can be read is passed on as it is typed. One that cannot is marked, and passed on when the
/// box is left, so that the plots do not vanish in the middle of a word.
class FormulaBox final : public QPlainTextEdit {
    Q_DECLARE_TR_FUNCTIONS(FormulaEditor)

public:
    FormulaBox(Workbench& workbench, QLabel& remark)
        : workbench_(workbench), document_(workbench.document()), remark_(remark) {
        setObjectName("formula text");
        setAccessibleName(tr("Formulas"));
        setFrameShape(QFrame::NoFrame);
        setTabChangesFocus(true);
        setUndoRedoEnabled(false);
        connect(this, &QPlainTextEdit::textChanged, this, [this] {
            const Problem problem = typed();
            if (typedTextOf(problem)->fault.empty())
                enter(problem);
            showFault(*typedTextOf(problem));
        });
        connect(&document_, &Document::changed, this, &FormulaBox::follow);
        follow();
    }

private:
    Problem typed() const {
        const Problem& open = document_.study().problem;
        return kindOf(open).retyped(open, toPlainText().toStdString());
    }

    void enter(const Problem& problem) {
        if (const TypedText* open = typedTextOf(document_.study().problem);
            open && open->text != typedTextOf(problem)->text)
            document_.editProblem(tr("typing of formulas"), problem, Merge::Formulas);
    }

    /// What is being typed stays unless the document's text has changed.
    void follow() {
        const Problem& problem = document_.study().problem;
        const TypedText* text = typedTextOf(problem);
        if (text == nullptr || std::exchange(followed_, problem).subject == problem.subject)
            return;
        if (const QSignalBlocker blocker(this); fromUtf8(text->text) != toPlainText())
            setPlainText(fromUtf8(text->text));
        showFault(*text);
    }

    void showFault(const TypedText& text) {
        const Theme theme = Theme::of(palette(), font());
        QList<QTextEdit::ExtraSelection> marks;
        if (text.faultyLine > 0) {
            QTextEdit::ExtraSelection& mark = marks.emplace_back();
            mark.cursor = QTextCursor(document()->findBlockByNumber(text.faultyLine - 1));
            mark.cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
            mark.format.setBackground(withAlpha(theme.fault, 0.2));
            mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
            mark.format.setUnderlineColor(theme.fault);
        }
        setExtraSelections(marks);
        QPalette colours = palette();
        for (const auto role : {QPalette::WindowText, QPalette::Text})
            colours.setColor(role, text.fault.empty() ? theme.muted : theme.fault);
        remark_.setPalette(colours);
        remark_.setText(fromUtf8(!text.fault.empty() ? text.fault
                                 : !text.assumption.empty()
                                     ? text.assumption
                                     : viewOf(document_.study().problem.kind()).hint->text()));
        setAccessibleDescription(fromUtf8(text.fault));
    }

    /// As a file would be read. Absent if it would be refused.
    std::optional<Reading> readWhole(const QString& text) const {
        try {
            return readBeside(document_.study().problem, text);
        } catch (const InputError&) {
            return std::nullopt;
        }
    }

    void adopt(const Reading& reading, const QString& action) {
        Study study = document_.study();
        const Start start = std::exchange(study.problem, reading.study.problem).start;
        if (hasTypedStart(study.problem) && study.problem.start == Start() &&
            (start.kind != StartKind::List ||
             sizeOf(start.values) == kindOf(study.problem).roughSize(study.problem)))
            study.problem.start = start;
        study.settings = settingsFor(reading, study.settings);
        document_.edit(action, std::move(study));
        emit workbench_.pasted(reading);
    }

    /// What replaces the whole text may be a problem from a page or a program.
    void insertFromMimeData(const QMimeData* source) override {
        const QTextCursor cursor = textCursor();
        const bool replacesAll =
            cursor.selectionEnd() - cursor.selectionStart() == document()->characterCount() - 1;
        if (const auto reading = replacesAll ? readWhole(source->text()) : std::nullopt)
            adopt(*reading, tr("paste"));
        else
            insertPlainText(source->text());
    }

    /// A start that was typed among the formulas moves to its own box.
    void focusOutEvent(QFocusEvent* event) override {
        if (typedTextOf(document_.study().problem)) {
            const Problem problem = typed();
            const auto reading =
                typedTextOf(problem)->fault.empty() ? std::nullopt : readWhole(toPlainText());
            if (reading && reading->study.problem.kind() == problem.kind() &&
                reading->study.problem.start != Start())
                adopt(*reading, tr("typing of formulas"));
            else
                enter(problem);
        }
        QPlainTextEdit::focusOutEvent(event);
    }

    bool event(QEvent* event) override {
        // Undo is the document's. An unfinished text is entered first, so that Redo brings it back.
        if (const auto* key =
                event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
            key && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo) ||
                    key->keyCombination() == (Qt::CTRL | Qt::Key_Y))) {
            if (typedTextOf(document_.study().problem))
                enter(typed());
            event->ignore();
            return false;
        }
        if (event->type() == QEvent::FontChange || event->type() == QEvent::Polish) {
            const bool isHandled = QPlainTextEdit::event(event);
            QFont type = font();
            type.setPixelSize(QFontInfo(type).pixelSize() * 4 / 3);
            document()->setDefaultFont(type);
            return isHandled;
        }
        return QPlainTextEdit::event(event);
    }

    Workbench& workbench_;
    Document& document_;
    QLabel& remark_;
    Problem followed_;
};

class StartBox final : public QLineEdit {
    Q_DECLARE_TR_FUNCTIONS(FormulaEditor)

public:
    explicit StartBox(Document& document) : document_(document) {
        withName(this, tr("Start of the iteration"),
                 tr("One value, or one for each unknown with spaces between"));
        connect(this, &QLineEdit::textEdited, this, &StartBox::enter);
        connect(&document, &Document::changed, this, &StartBox::follow);
        follow();
    }

private:
    int unknowns() const {
        const Problem& problem = document_.study().problem;
        return kindOf(problem).roughSize(problem);
    }

    void follow() {
        const Start& start = document_.study().problem.start;
        if (!hasTypedStart(document_.study().problem) || std::exchange(shown_, start) == start)
            return;
        QStringList values;
        for (const double value : start.kind == StartKind::List
                                      ? start.values
                                      : startVector(start, start.kind == StartKind::Noise ? unknowns() : 1))
            values += fromUtf8(exactText(value));
        setText(values.join("  "));
        markFault(*this, {});
    }

    void enter() {
        static const QRegularExpression between(R"([;\s]+|,\s+|,$|,(?=\S*\.)|(?<=\.\d),)");
        Vector values;
        for (const QString& word : text().split(between, Qt::SkipEmptyParts))
            values.push_back(parseTypedNumber(word).value_or(parseTypedFormula(word).value_or(noValue)));
        const bool takesTwo = infoOf(document_.study().settings.method).requirement == Requirement::Equation;
        const bool fits =
            values.size() == 1 || (sizeOf(values) == (takesTwo ? 2 : unknowns()) && unknowns() > 0);
        if (!fits || std::ranges::any_of(values, [](double value) { return std::isnan(value); }))
            return markFault(*this,
                             takesTwo ? tr("Give one number, or two with a space between.")
                                      : tr("Give one number, or one for each unknown with spaces between."));
        markFault(*this, {});
        setModified(false); // so that Undo is the document's
        Problem problem = document_.study().problem;
        shown_ = problem.start =
            values.size() == 1 ? Start{.value = values[0]} : Start{.kind = StartKind::List, .values = values};
        document_.editProblem(tr("change of the start"), std::move(problem), Merge::Start);
    }

    Document& document_;
    std::optional<Start> shown_;
};

} // namespace

QWidget* makeFormulaEditor(Workbench& workbench) {
    auto* editor = new QWidget;
    auto* remark = new QLabel;
    remark->setObjectName("formula remark");
    remark->setTextFormat(Qt::PlainText);
    remark->setWordWrap(true);
    auto* box = new FormulaBox(workbench, *remark);
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    Document& document = workbench.document();
    QWidget* start = rowOf({new QLabel(FormulaBox::tr("Start")), new StartBox(document)});
    start->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    auto* layout = new QGridLayout(editor);
    layout->setContentsMargins(8, 2, 8, 4);
    layout->addWidget(box, 0, 0, 1, 2);
    layout->addWidget(start, 1, 0);
    layout->addWidget(remark, 1, 1);
    layout->setRowStretch(0, 1);
    layout->setColumnStretch(1, 1);
    editor->setFocusProxy(box);
    const auto refresh = [start, &document] { start->setVisible(hasTypedStart(document.study().problem)); };
    QObject::connect(&document, &Document::changed, editor, refresh);
    refresh();
    return editor;
}

} // namespace aitken
