#include "ui/plate/boundary_popup.h"

#include "core/base/number_text.h"
#include "core/io/reading/number_parser.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/views/painters/plate_text.h"
#include "ui/widgets/form.h"
#include "ui/widgets/popup.h"

#include <QLabel>

namespace aitken {
namespace {

auto isKind(BoundaryKind kind) {
    return [kind](const Boundary& boundary) { return boundary.kind == kind; };
}

Merge mergeOf(Side side) {
    return std::array{Merge::LeftEdge, Merge::RightEdge, Merge::BottomEdge,
                      Merge::TopEdge}[static_cast<int>(side)];
}

class BoundaryForm final : public Form<Boundary> {
public:
    BoundaryForm(Workbench& workbench, const Boundary& boundary,
                 const std::function<void(const Boundary&)>& onChange)
        : Form([this, onChange](const QString&, const Boundary& changed) {
              setValue(changed);
              onChange(changed);
          }),
          workbench_(workbench),
          formula_(withName(new QLineEdit(QString::fromStdString(boundary.temperature)),
                            PlateText::tr("Temperature"))),
          hint_(new QLabel) {
        addChoice<BoundaryKind>(PlateText::tr("Kind"), &Boundary::kind);
        add(PlateText::tr("Temperature"), withUnit(formula_, "°C"), isKind(BoundaryKind::Held));
        add({}, hint_, isKind(BoundaryKind::Held));
        addNumber(PlateText::tr("Flux into the plate"), "W/m²", anyNumber, &Boundary::flux,
                  isKind(BoundaryKind::Flux));
        addNumber(PlateText::tr("Film coefficient"), "W/(m²·K)", positiveNumbers, &Boundary::transfer,
                  isKind(BoundaryKind::Convective));
        addNumber(PlateText::tr("Fluid at"), "°C", anyNumber, &Boundary::ambient,
                  isKind(BoundaryKind::Convective));
        hint_->setTextFormat(Qt::PlainText);
        hint_->setWordWrap(true);
        hint_->setFixedWidth(fontMetrics().height() * 21);
        setValue(boundary);
        showFault();

        // The picture follows each formula that can be read. One that cannot is kept when the box is left.
        connect(formula_, &QLineEdit::textEdited, this, [this] {
            if (faultOf(typed()).isEmpty())
                enterFormula();
            showFault();
        });
        connect(formula_, &QLineEdit::editingFinished, this, &BoundaryForm::enterFormula);
        connect(&workbench, &Workbench::sceneChanged, this, &BoundaryForm::showFault);
    }

    void focusFormula() {
        formula_->setFocus();
        formula_->selectAll();
    }

private:
    Boundary typed() const {
        const std::optional<double> number = parseTypedNumber(formula_->text());
        return Boundary::held(number && formula_->text().contains(u',') ? exactText(*number)
                                                                        : formula_->text().toStdString());
    }

    void enterFormula() { change<std::string>({}, &Boundary::temperature, typed().temperature); }

    void showFault() {
        QString fault = faultOf(typed());
        if (const Scene& scene = workbench_.scene();
            fault.isEmpty() && workbench_.isCurrent() && scene.faultyFormula == typed().temperature)
            fault = fromUtf8(scene.fault);
        markFault(*formula_, fault);
        hint_->setText(fault.isEmpty()
                           ? PlateText::tr("A number, or a formula in x and y (cm) such as 100*sin(pi*x/20).")
                           : fault);
    }

    Workbench& workbench_;
    QLineEdit* formula_;
    QLabel* hint_;
};

} // namespace

void openBoundaryPopup(QWidget& owner, const QPoint& corner, Workbench& workbench, const QString& title,
                       const Boundary& boundary, const std::function<void(const Boundary&)>& onChange) {
    auto* form = new BoundaryForm(workbench, boundary, onChange);
    auto* popup = new Popup(owner, {new QLabel("<b>" + title + "</b>"), form});
    if (boundary.kind == BoundaryKind::Held)
        form->focusFormula();
    popup->openAt(corner);
}

void openEdgePopup(QWidget& owner, const QPoint& corner, Workbench& workbench, Side side) {
    Document& document = workbench.document();
    openBoundaryPopup(owner, corner, workbench, labelOf(side), document.study().problem.plate()->edge(side),
                      [&document, side](const Boundary& boundary) {
                          const Plate* before = document.study().problem.plate();
                          if (!before || before->edge(side) == boundary)
                              return;
                          Plate plate = *before;
                          setEdge(plate, side, boundary);
                          document.editPlate(PlateText::tr("change of the %1").arg(labelOf(side).toLower()),
                                             std::move(plate), mergeOf(side));
                      });
}

} // namespace aitken
