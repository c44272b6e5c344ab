#include "ui/window/verdict_bar.h"

#include "core/io/report/sentences.h"
#include "core/io/report/verdict.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/style/icons.h"
#include "ui/widgets/rows.h"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

namespace aitken {
namespace {

/// Its height is fixed, so that the plots above keep theirs while the words change.
class VerdictBar final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(VerdictBar)

public:
    VerdictBar(Workbench& workbench, QAction& pin, QAction& race)
        : workbench_(workbench), icon_(new QLabel), text_(new QPlainTextEdit), why_(flatButton(tr("Why?"))),
          remedies_(new QGridLayout) {
        text_->setObjectName("verdict");
        text_->setAccessibleName(tr("Verdict"));
        text_->setReadOnly(true);
        text_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff); // a space that ends a line may overhang
        text_->setFrameShape(QFrame::NoFrame);
        text_->viewport()->setBackgroundRole(QPalette::Window);
        text_->document()->setDocumentMargin(1);
        text_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
        remedies_->setSpacing(2);
        why_->setObjectName("why");
        why_->setCheckable(true);
        why_->setAutoRaise(false);
        connect(why_, &QToolButton::toggled, this, &VerdictBar::refresh);

        auto* actions = new QWidget;
        auto* column = new QVBoxLayout(actions);
        column->setContentsMargins({});
        column->setSpacing(0);
        for (QAction* action : {&pin, &race}) {
            QToolButton* button = flatButton(action->iconText());
            button->setDefaultAction(action);
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
            column->addWidget(button);
        }
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(10, 4, 6, 4);
        layout->addWidget(icon_, 0, Qt::AlignTop);
        layout->addWidget(text_, 1);
        layout->addWidget(why_, 0, Qt::AlignTop);
        layout->addLayout(remedies_);
        layout->addWidget(hiddenWhenPresenting(actions));
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        connect(&workbench, &Workbench::sceneChanged, this, &VerdictBar::refresh);
        showIcon();
    }

    QSize sizeHint() const override {
        return {400, std::max(3 * fontMetrics().lineSpacing() + 16, 4 * QFontMetrics(QFont()).height() + 6)};
    }

private:
    void refresh() {
        const Scene& scene = workbench_.scene();
        const auto words = why_->isChecked() ? VerdictText::whole : VerdictText::brief;
        if (const QString text = words(scene, scene.failures); text != text_->toPlainText())
            text_->setPlainText(text);
        Severity severity = findingsOf(scene).severity;
        if (!scene.failures.empty() && severity != Severity::Bad)
            severity = Severity::Caution;
        if (std::exchange(severity_, severity) != severity)
            showIcon();
        const std::vector<Remedy>& remedies = workbench_.scene().remedies;
        while (buttons_.size() < remedies.size())
            addButton();
        for (int index = 0; index < sizeOf(buttons_); ++index) {
            buttons_[index]->setVisible(index < sizeOf(remedies));
            if (index < sizeOf(remedies)) {
                buttons_[index]->setText(Sentences::label(remedies[index], scene.study.settings));
                buttons_[index]->setToolTip(
                    plainTip(Sentences::choice(remedies[index], scene.study.problem)));
            }
        }
    }

    void showIcon() {
        static constexpr std::array icons{"busy", "paused", "good", "rescued", "caution", "bad"};
        const int side = fontMetrics().height() * 3 / 2;
        icon_->setPixmap(
            themedIcon(icons[static_cast<int>(severity_)]).pixmap({side, side}, devicePixelRatioF()));
    }

    void changeEvent(QEvent* event) override {
        if (event->type() == QEvent::FontChange)
            showIcon();
    }

    void addButton() {
        const int index = sizeOf(buttons_);
        QPushButton* button = buttons_.emplace_back(new QPushButton);
        button->setObjectName("remedy");
        remedies_->addWidget(button, index % 2, index / 2);
        connect(button, &QPushButton::clicked, this, [this, index] {
            if (!workbench_.isCurrent())
                return;
            const Remedy remedy = workbench_.scene().remedies[index];
            workbench_.document().edit(tr("remedy"), applied(workbench_.document().study(), remedy));
            if (remedy.kind == RemedyKind::SolveAnyway || remedy.rowOrder || remedy.nodes)
                emit workbench_.noticed(Sentences::choice(remedy));
        });
    }

    Workbench& workbench_;
    Severity severity_ = Severity::Busy;
    QLabel* icon_;
    QPlainTextEdit* text_;
    QToolButton* why_;
    QGridLayout* remedies_;
    std::vector<QPushButton*> buttons_;
};

} // namespace

QWidget* makeVerdictBar(Workbench& workbench, QAction& pin, QAction& race) {
    return new VerdictBar(workbench, pin, race);
}

} // namespace aitken
