#include "ui/window/settings_panel.h"

#include "core/run/setting_rules.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/kinds/plate/plate_settings.h"
#include "ui/matrix/constant_offer.h"
#include "ui/widgets/form.h"
#include "ui/widgets/text_box.h"
#include "ui/window/constant_sliders.h"
#include "ui/window/setting_controls.h"

#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>
#include <QStandardItemModel>
#include <QToolButton>
#include <QVBoxLayout>

namespace aitken {
namespace {

struct SettingsText {
    Q_DECLARE_TR_FUNCTIONS(Settings)
};

QString changeOf(const QString& label) {
    return SettingsText::tr("change of “%1”").arg(label);
}

/// A form for the part of the study that `partOf` finds. It is hidden while there is no such part.
template <class T>
Form<T>* makeForm(Document& document, const T* (*partOf)(const Study&), typename Form<T>::OnChange onChange,
                  const std::function<void(Form<T>&)>& fill) {
    auto* form = new Form<T>(std::move(onChange));
    fill(*form);
    const auto refresh = [form, partOf, &document] {
        const T* part = partOf(document.study());
        if (part)
            form->setValue(*part);
        if (!part || form->parentWidget())
            form->setVisible(part != nullptr);
    };
    QObject::connect(&document, &Document::changed, form, refresh);
    refresh();
    return form;
}

QWidget* makeSettingsForm(Document& document, const std::function<void(Form<Settings>&)>& fill) {
    return makeForm<Settings>(
        document, [](const Study& study) { return &study.settings; },
        std::bind_front(editSetting, std::ref(document)), fill);
}

QWidget* makePlateForm(Document& document, const std::function<void(Form<Plate>&)>& fill) {
    return makeForm<Plate>(
        document, [](const Study& study) { return study.problem.plate(); },
        [&document](const QString& label, const Plate& plate) { document.editPlate(changeOf(label), plate); },
        fill);
}

QLabel* heading(const QString& text) {
    auto* label = new QLabel("<b>" + text + "</b>");
    label->setContentsMargins(0, 6, 0, 0);
    return label;
}

void addPlate(Form<Plate>& form) {
    form.add({}, heading(SettingsText::tr("Plate")));
    addPlateGrid(form);
}

void addStartFormula(Form<Start>& form) {
    const QString label = SettingsText::tr("Formula");
    auto* box = withName(new QLineEdit, label, SettingsText::tr("The start of unknown i, of n in all"));
    QObject::connect(box, &QLineEdit::editingFinished, &form, [&form, box, label] {
        box->setModified(false); // so that Undo is the document's
        form.change<std::string>(label, &Start::formula, box->text().toStdString());
    });
    form.follow([box, shown = std::string()](const Start& start) mutable {
        if (std::exchange(shown, start.formula) != start.formula)
            box->setText(QString::fromStdString(start.formula));
    });
    form.add(label, box, [](const Start& start) { return start.kind == StartKind::Formula; });
}

void addStart(const Document& document, Form<Start>& form) {
    const auto setKind = [](Start& start, StartKind kind) {
        start = {.kind = kind,
                 .value = kind == StartKind::Noise       ? 100.0
                          : kind == StartKind::Automatic ? 1
                                                         : 0,
                 .formula = kind == StartKind::Formula ? "sin(pi i/(n+1))" : ""};
    };
    ChoiceBox<StartKind>* kinds =
        form.addChoice<StartKind>(SettingsText::tr("Start"), {&Start::kind, setKind});
    // A list comes of typing in the sheet's x₀ column.
    qobject_cast<QStandardItemModel*>(kinds->model())
        ->item(kinds->findData(static_cast<int>(StartKind::List)))
        ->setEnabled(false);
    form.follow([kinds, &document](const Start& start) {
        kinds->setOffered(StartKind::Automatic,
                          start.kind == StartKind::Automatic ||
                              kindOf(document.study().problem).first().start.kind == StartKind::Automatic);
        kinds->setOffered(StartKind::Formula,
                          start.kind == StartKind::Formula || document.study().problem.sheet() != nullptr);
    });
    addStartFormula(form);
    form.addNumber(SettingsText::tr("Value"), {}, anyNumber, &Start::value, [](const Start& start) {
        return start.kind == StartKind::Constant || start.kind == StartKind::Noise;
    });
    form.addCount(SettingsText::tr("Seed"), 0, 999'999'999,
                  {[](const Start& start) { return static_cast<int>(start.seed); },
                   [](Start& start, int seed) { start.seed = seed; }},
                  [](const Start& start) { return start.kind == StartKind::Noise; });
}

void editStart(Document& document, const QString& label, const Start& start) {
    Problem problem = document.study().problem;
    problem.start = start;
    std::erase_if(problem.typed,
                  [&](const auto& typed) { return typed.first.column > problem.sheet()->size(); });
    document.editProblem(changeOf(label), std::move(problem));
}

QWidget* makeTitle(Document& document) {
    auto* title = withName(new QLineEdit, SettingsText::tr("Title"),
                           SettingsText::tr("The title of the document and of its handout"));
    title->setPlaceholderText(SettingsText::tr("Title"));
    const auto refresh = [title, &document] {
        if (const QString text = QString::fromStdString(document.study().title); text != title->text()) {
            title->setText(text);
            title->setCursorPosition(0);
        }
    };
    QObject::connect(title, &QLineEdit::textEdited, title, [title, &document](const QString& text) {
        title->setModified(false); // so that Undo is the document's
        Study study = document.study();
        study.title = text.toStdString();
        document.edit(SettingsText::tr("typing of the title"), std::move(study), Merge::Title);
    });
    QObject::connect(&document, &Document::changed, title, refresh);
    refresh();
    return title;
}

QWidget* makeNotes(Document& document) {
    auto* notes = withName(new TextBox, SettingsText::tr("Notes"),
                           SettingsText::tr("Your notes are saved with the document"));
    notes->setPlaceholderText(SettingsText::tr("Notes"));
    notes->setTabChangesFocus(true);
    notes->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    notes->setMinimumHeight(notes->fontMetrics().height() * 5);
    const auto refresh = [notes, &document] {
        const QSignalBlocker blocker(notes);
        if (const QString text = QString::fromStdString(document.study().notes); text != notes->toPlainText())
            notes->setPlainText(text);
    };
    QObject::connect(notes, &QPlainTextEdit::textChanged, notes, [notes, &document] {
        Study study = document.study();
        study.notes = notes->toPlainText().toStdString();
        document.edit(SettingsText::tr("typing of notes"), std::move(study), Merge::Notes);
    });
    QObject::connect(&document, &Document::changed, notes, refresh);
    refresh();
    return notes;
}

QWidget* columnOf(std::initializer_list<QWidget*> widgets) {
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->setSpacing(5);
    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    return column;
}

} // namespace

QWidget* makeSettingsPanel(Workbench& workbench) {
    Document& document = workbench.document();
    QWidget* more = columnOf(
        {makeSettingsForm(
             document, [&](Form<Settings>& form) { addSettings(form, Setting::Group::Details, workbench); }),
         makeForm<Start>(
             document,
             [](const Study& study) {
                 return kindOf(study.problem).termsAreGiven ? nullptr : &study.problem.start;
             },
             std::bind_front(editStart, std::ref(document)), std::bind_front(addStart, std::cref(document))),
         makePlateForm(document, [&](Form<Plate>& form) { addPlateEquation(form, workbench); })});
    QToolButton* fold = flatButton(SettingsText::tr("More"));
    fold->setToolTip(SettingsText::tr("Ordering, precision, when to stop, and the start"));
    fold->setCheckable(true);
    fold->setArrowType(Qt::RightArrow);
    fold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QObject::connect(fold, &QToolButton::toggled, more, [fold, more](bool open) {
        more->setVisible(open);
        fold->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
    });

    QWidget* notes = makeNotes(document);
    QWidget* column =
        columnOf({makeSettingsForm(document,
                                   [&](Form<Settings>& form) {
                                       form.add({}, heading(SettingsText::tr("Iteration")),
                                                [&document](const Settings&) {
                                                    return !kindOf(document.study().problem).termsAreGiven;
                                                });
                                       addSettings(form, Setting::Group::Method, workbench);
                                       form.add({}, makeConstantSliders(document));
                                       form.add({}, makeConstantOffer(document, false));
                                       addSettings(form, Setting::Group::Extrapolation, workbench);
                                   }),
                  makePlateForm(document, addPlate), fold, more, makeTitle(document), notes});
    more->hide();
    column->layout()->setContentsMargins(8, 0, 4, 0);
    static_cast<QVBoxLayout*>(column->layout())->setStretchFactor(notes, 1);
    for (QComboBox* box : column->findChildren<QComboBox*>())
        box->setMinimumWidth(box->fontMetrics().horizontalAdvance(u'0') * 12);

    auto* panel = new QScrollArea;
    panel->setWidget(column);
    panel->setWidgetResizable(true);
    panel->setFrameShape(QFrame::NoFrame);
    panel->setFocusPolicy(Qt::NoFocus);
    panel->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    panel->setMinimumWidth(panel->fontMetrics().horizontalAdvance(u'0') * 29 +
                           panel->verticalScrollBar()->sizeHint().width());
    return panel;
}

} // namespace aitken
