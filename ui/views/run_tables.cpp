#include "ui/views/run_tables.h"

#include "core/io/report/typography.h"
#include "core/io/writing/numerals.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/widgets/rows.h"

#include <QComboBox>

namespace aitken {

TabledValues::TabledValues(const Scene& scene) : run_(scene.run), format_(scene.study.numbers) {
    if (format_.kind == NumberFormat::Kind::Fractions)
        exact_ = exactIterates(*run_);
}

TableCell TabledValues::at(int sweep, int order, int slot) const {
    const double value = run_->history.trace(sweep, order, slot).value;
    const bool isKnown = order == 0 && sweep < sizeOf(exact_);
    return inFormat(value, isKnown ? exact_[sweep][run_->history.traced()[slot]] : Fraction(noValue),
                    format_);
}

TableCell TabledValues::difference(int sweep, int slot, double value) const {
    const int later = sweep + run_->history.stride();
    if (later >= sizeOf(exact_) || std::isnan(value))
        return inFormat(value, format_);
    const int unknown = run_->history.traced()[slot];
    return inFormat(value, exact_[later][unknown] - exact_[sweep][unknown], format_);
}

std::optional<AnswerPlace> answerOf(const Scene& scene) {
    const Run& run = scene.judgedRun();
    if (!run.outcome)
        return std::nullopt;
    return AnswerPlace{run.sweeps(), run.history.record(run.sweeps()).answerOrder,
                       run.converged() ? ViewText::tr("✓ answer") : ViewText::tr("best")};
}

QWidget* makeFormatBox(Workbench& workbench) {
    auto* box = withName(new QComboBox, ViewText::tr("Decimals"),
                         ViewText::tr("How values are written in every table and picture"));
    std::vector<NumberFormat> formats{{}, {NumberFormat::Kind::Fractions}};
    box->addItems({ViewText::tr("All digits"), ViewText::tr("Fractions")});
    for (int decimals = 0; decimals <= maxDecimals; ++decimals) {
        formats.push_back({NumberFormat::Kind::Decimals, decimals});
        box->addItem(fromUtf8(Message::tr("%n decimal(s)", nullptr, decimals).arg()));
    }
    Document& document = workbench.document();
    QObject::connect(box, &QComboBox::activated, box, [formats, &document](int index) {
        Study study = document.study();
        study.numbers = formats[index];
        document.edit(ViewText::tr("change of decimals"), std::move(study));
    });
    QObject::connect(&document, &Document::changed, box, [box, formats, &document] {
        box->setCurrentIndex(
            static_cast<int>(std::ranges::find(formats, document.study().numbers) - formats.begin()));
    });
    return box;
}

} // namespace aitken
