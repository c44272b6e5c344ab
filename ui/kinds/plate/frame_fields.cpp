#include "ui/kinds/plate/frame_fields.h"

#include "core/problem/formula/number_spelling.h"
#include "ui/kinds/plate/sketcher.h"
#include "ui/views/painters/plate_text.h"
#include "ui/widgets/form.h"

#include <QToolButton>

namespace aitken {
namespace {

double readable(double length) {
    return parseDecimal(roundedText(length, 10)).value_or(length);
}

double centreOf(Interval side) {
    return readable((side.lower + side.upper) / 2);
}

double lengthOf(Interval side) {
    return readable(side.length());
}

Interval around(double centre, double length) {
    return {centre - length / 2, centre + length / 2};
}

} // namespace

QWidget* makeFrameFields(Sketcher& sketcher) {
    constexpr double largest = 1e9;
    auto* form = new Form<Box>(
        [&sketcher](const QString&, const Box& frame) { sketcher.frameSelected(frame); }, Qt::Horizontal);
    form->setObjectName("frame");
    form->setAutoFillBackground(true);
    form->setContentsMargins(0, form->fontMetrics().height() / 3, 0, 0); // to hide the whole of the key
    for (const auto side : {&Box::x, &Box::y})
        form->addNumber(
            side == &Box::x ? "x" : "y", {}, {-largest, largest},
            {[side](const Box& frame) { return centreOf(frame.*side); },
             [side](Box& frame, double centre) { frame.*side = around(centre, lengthOf(frame.*side)); }});
    for (const auto side : {&Box::x, &Box::y})
        form->addNumber(
            side == &Box::x ? PlateText::tr("Width") : PlateText::tr("Height"), {}, {1 / largest, largest},
            {[side](const Box& frame) { return lengthOf(frame.*side); },
             [side](Box& frame, double length) { frame.*side = around(centreOf(frame.*side), length); }},
            [side](const Box& frame) { return (frame.*side).length() > 0; });
    for (QLineEdit* box : form->findChildren<QLineEdit*>())
        box->setMaximumWidth(box->fontMetrics().horizontalAdvance(u'0') * 7 + 8);
    QToolButton* duplicate = flatButton(PlateText::tr("Duplicate"));
    QObject::connect(duplicate, &QToolButton::clicked, &sketcher, &Sketcher::duplicateSelected);
    form->add({}, duplicate);
    QObject::connect(&sketcher, &Sketcher::changed, form, [form, &sketcher] {
        const Shape* shape = sketcher.selected();
        form->setVisible(shape != nullptr && !shape->points.empty());
        if (!form->isHidden())
            form->setValue(frameOf(*shape));
    });
    form->hide();
    return form;
}

} // namespace aitken
