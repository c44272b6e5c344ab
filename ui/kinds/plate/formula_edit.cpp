#include "ui/kinds/plate/formula_edit.h"

#include "core/io/reading/text/number_parser.h"
#include "core/io/report/typography.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/views/painters/plate_text.h"
#include "ui/widgets/number_edit.h"

namespace aitken {

FormulaEdit::FormulaEdit(const QString& name, Workbench& workbench,
                         std::function<void(const FormulaText&)> onEntered)
    : workbench_(workbench), onEntered_(std::move(onEntered)) {
    setObjectName(name);
    setAccessibleName(name);
    connect(this, &QLineEdit::textEdited, this, [this] {
        if (readingFault().isEmpty())
            enter();
        showFault();
    });
    connect(this, &QLineEdit::editingFinished, this, &FormulaEdit::enter);
    connect(&workbench, &Workbench::sceneChanged, this, &FormulaEdit::showFault);
}

void FormulaEdit::setFormula(const FormulaText& formula) {
    if (std::exchange(formula_, formula) == formula)
        return;
    setText(fromUtf8(formula.text));
    setCursorPosition(0);
    showFault();
}

void FormulaEdit::allowBlank(const QString& placeholder) {
    setPlaceholderText(placeholder);
}

QSize FormulaEdit::sizeHint() const {
    return {fontMetrics().horizontalAdvance("100*sin(x/20)"), QLineEdit::sizeHint().height()};
}

FormulaText FormulaEdit::typed() const {
    const std::optional<double> number = parseTypedNumber(text());
    return number && text().contains(u',') ? exactText(*number) : text().toStdString();
}

QString FormulaEdit::readingFault() const {
    const FormulaText formula = typed();
    const Plate* plate = workbench_.document().study().problem.plate();
    return !plate || (formula.isBlank() && !placeholderText().isEmpty()) ? QString()
                                                                         : faultOf(&formula, *plate);
}

void FormulaEdit::enter() {
    setModified(false);
    if (const FormulaText formula = typed(); std::exchange(formula_, formula) != formula)
        onEntered_(formula);
}

void FormulaEdit::showFault() {
    QString fault = formula_ ? readingFault() : QString();
    if (const Scene& scene = workbench_.scene();
        fault.isEmpty() && workbench_.isCurrent() && scene.faultyFormula == typed().text)
        fault = fromUtf8(scene.fault);
    markFault(*this, fault);
    emit faultFound(fault);
}

} // namespace aitken
