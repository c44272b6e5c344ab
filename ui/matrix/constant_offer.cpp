#include "ui/matrix/constant_offer.h"

#include "core/io/report/typography.h"
#include "core/kinds/kind.h"
#include "ui/document/document.h"
#include "ui/widgets/rows.h"

#include <QCoreApplication>
#include <QToolButton>

namespace aitken {
namespace {

struct OfferText {
    Q_DECLARE_TR_FUNCTIONS(Constants)
};

} // namespace

QWidget* makeConstantOffer(Document& document, bool isOfSheet) {
    QToolButton* button = flatButton(OfferText::tr("Add a constant"));
    button->setAutoRaise(false);
    button->setToolTip(OfferText::tr("It gets the value 1, and a slider beside the settings."));
    button->hide();
    const auto missing = [&document, isOfSheet] {
        const Problem& problem = document.study().problem;
        return kindOf(problem).missingName && isOfSheet == (problem.sheet() != nullptr)
                   ? kindOf(problem).missingName(problem)
                   : std::nullopt;
    };
    QObject::connect(button, &QToolButton::clicked, button, [missing, &document] {
        const Problem& problem = document.study().problem;
        if (const auto name = missing())
            document.editProblem(
                OfferText::tr("adding of a constant"),
                kindOf(problem).retyped(problem, withValueIn(definitionsOf(problem), *name, 1)));
    });
    const auto refresh = [missing, button] {
        const std::optional<std::string> name = missing();
        if (name)
            button->setText(OfferText::tr("Add the constant %1").arg(plainItem(fromUtf8(*name).left(20))));
        button->setVisible(name.has_value());
    };
    QObject::connect(&document, &Document::changed, button, refresh);
    QMetaObject::invokeMethod(button, refresh, Qt::QueuedConnection); // once it has a parent
    return button;
}

} // namespace aitken
