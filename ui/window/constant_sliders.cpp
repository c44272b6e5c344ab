#include "ui/window/constant_sliders.h"

#include "core/io/report/typography.h"
#include "core/kinds/kind.h"
#include "ui/document/document.h"
#include "ui/widgets/number_edit.h"
#include "ui/widgets/rows.h"

#include <QGridLayout>
#include <QLabel>
#include <QSlider>

namespace aitken {
namespace {

class ConstantSlider final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Constants)

public:
    ConstantSlider(Document& document, const Parameter& constant, Qt::Orientation orientation)
        : document_(document), constant_(constant) {
        const QString name = fromUtf8(constant.symbol());
        value_ = new NumberEdit(name, anyNumber, [this](double value) {
            document_.endMerging();
            document_.editConstant(constant_, constant_.isSize ? std::round(value) : value);
            document_.endMerging();
        });
        lower_ = endBox(tr("Least %1").arg(name), &Interval::lower);
        upper_ = endBox(tr("Greatest %1").arg(name), &Interval::upper);
        slider_ = withName(new QSlider(Qt::Horizontal), tr("Slider of %1").arg(name));
        slider_->installEventFilter(this);
        connect(slider_, &QSlider::valueChanged, this, [this](int step) {
            document_.editConstant(constant_,
                                   constant_.tidied(std::lerp(constant_.range.lower, constant_.range.upper,
                                                              1.0 * step / slider_->maximum())));
        });
        auto* label = new QLabel(name);
        label->setTextFormat(Qt::PlainText);
        auto* layout = new QGridLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(2);
        layout->addWidget(rowOf({label, value_}), 0, 0, 1, 3, Qt::AlignLeft);
        layout->addWidget(lower_, 1, 0);
        layout->addWidget(slider_, orientation == Qt::Vertical ? 1 : 0, orientation == Qt::Vertical ? 1 : 3);
        layout->addWidget(upper_, 1, 2);
        if (orientation == Qt::Horizontal) {
            lower_->hide();
            upper_->hide();
            value_->setMaximumWidth(value_->fontMetrics().horizontalAdvance(u'0') * 11);
            layout->setColumnStretch(3, 1);
        }
    }

    const Parameter& constant() const { return constant_; }

    void follow(Parameter constant) {
        constexpr double steps = 1000;
        const Study& study = document_.study();
        constant_ = std::move(constant);
        if (study.ranges.contains(constant_.constant))
            constant_.range = study.ranges.at(constant_.constant);
        const Interval range = constant_.range;
        const double value = valueOf(study, constant_);
        const QSignalBlocker blocker(slider_);
        slider_->setMaximum(
            static_cast<int>(constant_.isSize ? std::clamp(range.length(), 1.0, 1e7) : steps));
        slider_->setSingleStep(constant_.isSize ? 1 : slider_->maximum() / 100);
        slider_->setPageStep(std::max(slider_->maximum() / 10, 1));
        if (!std::isnan(value)) {
            slider_->setValue(static_cast<int>(std::lround(
                std::clamp((value - range.lower) / range.length(), 0.0, 1.0) * slider_->maximum())));
            value_->setValue(value);
        }
        lower_->setValue(range.lower);
        upper_->setValue(range.upper);
    }

private:
    NumberEdit* endBox(const QString& name, double Interval::*end) {
        auto* box = new NumberEdit(name, anyNumber, [this, end](double value) {
            Interval range = constant_.range;
            range.*end = constant_.isSize ? std::round(value) : value;
            if (!(range.length() > 0))
                return markFault(*(end == &Interval::lower ? lower_ : upper_),
                                 tr("The lower end must come first."));
            Study study = document_.study();
            study.ranges[constant_.constant] = range;
            document_.edit(tr("change of a slider's range"), std::move(study));
        });
        box->setAlignment(Qt::AlignCenter);
        box->setFixedWidth(box->fontMetrics().horizontalAdvance(u'0') * 5 + 8);
        return box;
    }

    /// Each drag is a step of undo, and so are the keys that are pressed until the focus moves.
    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::FocusIn)
            document_.endMerging();
        return false;
    }

    Document& document_;
    Parameter constant_;
    NumberEdit* value_ = nullptr;
    NumberEdit* lower_ = nullptr;
    NumberEdit* upper_ = nullptr;
    QSlider* slider_ = nullptr;
};

class ConstantSliders final : public QWidget {
public:
    ConstantSliders(Document& document, Qt::Orientation orientation)
        : document_(document), orientation_(orientation) {
        (new QBoxLayout(orientation == Qt::Vertical ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight,
                        this))
            ->setContentsMargins({});
        connect(&document, &Document::replaced, this, [this] { rebuild({}); });
        connect(&document, &Document::changed, this, &ConstantSliders::follow);
        follow();
    }

private:
    void follow() {
        const Study& study = document_.study();
        std::vector<Parameter> constants = slidersOf(study);
        // A value at which the problem is undefined must not take the slider from under the hand.
        for (const ConstantSlider* row :
             constants.empty() && hasFault(study.problem) ? rows_ : std::vector<ConstantSlider*>())
            if (!std::isnan(valueOf(study, row->constant())))
                constants.push_back(row->constant());
        if (!std::ranges::equal(constants, rows_, {}, &Parameter::constant,
                                [](const ConstantSlider* row) { return row->constant().constant; }))
            rebuild(constants);
        for (int place = 0; place < sizeOf(rows_); ++place)
            rows_[place]->follow(constants[place]);
        if (rows_.empty() || parentWidget())
            setVisible(!rows_.empty());
    }

    static bool hasFault(const Problem& problem) {
        return !(typedTextOf(problem) ? typedTextOf(problem)->fault
                                      : ConstantLines(definitionsOf(problem)).fault())
                    .empty();
    }

    void rebuild(const std::vector<Parameter>& constants) {
        for (ConstantSlider* row : std::exchange(rows_, {})) {
            row->hide();
            row->setParent(nullptr);
            row->deleteLater();
        }
        for (const Parameter& constant : constants)
            layout()->addWidget(rows_.emplace_back(new ConstantSlider(document_, constant, orientation_)));
    }

    Document& document_;
    Qt::Orientation orientation_;
    std::vector<ConstantSlider*> rows_;
};

} // namespace

QWidget* makeConstantSliders(Document& document, Qt::Orientation orientation) {
    return new ConstantSliders(document, orientation);
}

} // namespace aitken
