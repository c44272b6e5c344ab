#include "ui/kinds/plate/boundary_popup.h"

#include "core/io/report/typography.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/kinds/plate/formula_edit.h"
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
          workbench_(workbench), hint_(new QLabel) {
        const Quantity quantity = workbench.document().study().problem.plate()->quantity;
        const QuantityInfo& info = infoOf(quantity);
        QComboBox* kinds = addChoice<BoundaryKind>(PlateText::tr("Kind"), &Boundary::kind);
        for (int index = 0; index < kinds->count(); ++index)
            kinds->setItemText(index, PlateText::name(choices<BoundaryKind>()[index].value, quantity));
        addFormula(translatedLabel(info.value.name), info.value.unit, BoundaryKind::Held,
                   &Boundary::temperature);
        addFormula(PlateText::tr("Flux into the plate"), info.flux.unit, BoundaryKind::Flux, &Boundary::flux);
        add({}, hint_, [](const Boundary& shown) { return shown.formula() != nullptr; });
        addNumber(translatedLabel(info.transfer.name), fromUtf8(info.transfer.unit), positiveNumbers,
                  &Boundary::transfer, isKind(BoundaryKind::Convective));
        addNumber(translatedLabel(info.ambient), fromUtf8(info.value.unit), anyNumber, &Boundary::ambient,
                  isKind(BoundaryKind::Convective));
        hint_->setTextFormat(Qt::PlainText);
        hint_->setWordWrap(true);
        hint_->setFixedWidth(fontMetrics().height() * 21);
        advice_ = PlateText::tr("A number, or a formula in %1 such as 100 sin(πx/20).")
                      .arg(PlateText::titled(PlateText::tr("x and y"), info.lengthUnit));
        hint_->setText(advice_);
        setValue(boundary);
    }

    void focusFormula() {
        if (const auto box = boxes_.find(value().kind); box != boxes_.end()) {
            box->second->setFocus();
            box->second->selectAll();
        }
    }

private:
    void addFormula(const QString& name, std::string_view unit, BoundaryKind kind,
                    FormulaText Boundary::*member) {
        auto* box = new FormulaEdit(name, workbench_, [this, member](const FormulaText& formula) {
            change<FormulaText>({}, member, formula);
        });
        connect(box, &FormulaEdit::faultFound, this, [this, kind](const QString& fault) {
            if (value().kind == kind)
                hint_->setText(fault.isEmpty() ? advice_ : fault);
        });
        follow([box, member](const Boundary& boundary) { box->setFormula(boundary.*member); });
        add(name, withUnit(box, fromUtf8(unit)), isKind(kind));
        boxes_[kind] = box;
    }

    Workbench& workbench_;
    QLabel* hint_;
    QString advice_;
    std::map<BoundaryKind, FormulaEdit*> boxes_;
};

} // namespace

void openBoundaryPopup(QWidget& owner, const QPoint& corner, Workbench& workbench, const QString& title,
                       const Boundary& boundary, const std::function<void(const Boundary&)>& onChange) {
    auto* form = new BoundaryForm(workbench, boundary, onChange);
    auto* popup = new Popup(owner, {new QLabel("<b>" + title + "</b>"), form});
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
