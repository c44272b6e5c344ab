#include "ui/window/setting_controls.h"

#include "core/methods/method.h"
#include "core/run/setting_rules.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/kinds/eigenproblem/shift_control.h"
#include "ui/window/omega_control.h"

#include <QCoreApplication>

namespace aitken {
namespace {

constexpr int gmresPlace = 1000;

/// Courses teach GMRES as a method. Here it is Richardson's, accelerated, and so it takes one more place in
/// the list of methods.
const Setting::Choice& methodsWithGmres() {
    static const Setting::Choice field = [] {
        Setting::Choice all = std::get<Setting::Choice>(settingTable().front().field);
        const auto next = all.values.begin() + static_cast<int>(MethodKind::ConjugateGradients) + 1;
        all.values.insert(next, {gmresPlace, "gmres", infoOf(Acceleration::Gmres).label});
        all.get = [](const Settings& settings) {
            return isPlainGmres(settings) ? gmresPlace : static_cast<int>(settings.method);
        };
        all.set = [](Settings& settings, int place) {
            if (isPlainGmres(settings) || place == gmresPlace)
                settings.acceleration = place == gmresPlace ? Acceleration::Gmres : Acceleration::None;
            settings = withMethod(settings, place == gmresPlace ? MethodKind::Richardson
                                                                : static_cast<MethodKind>(place));
        };
        return all;
    }();
    return field;
}

/// Its order stands under the method, as the steps after which it restarts.
bool isHiddenByGmres(const Setting& setting, const Settings& settings) {
    return isPlainGmres(settings) && setting.group == Setting::Group::Extrapolation;
}

/// Makes the controls of one setting, by the type of its field.
struct SettingControls {
    Form<Settings>& form;
    Workbench& workbench;
    const Setting& setting;
    QString label = translatedLabel(setting.label);
    QString tip = translatedLabel(setting.explanation);
    Form<Settings>::Condition applies = [&row = setting,
                                         &study = workbench.document().study()](const Settings& settings) {
        return row.appliesTo(settings) && !isHiddenByGmres(row, settings) &&
               (row.isOffered == nullptr || row.isOffered(study.problem));
    };

    void operator()(const Setting::Choice& field) const {
        const auto choose = [&field, adjust = setting.adjust](Settings& settings, int place) {
            const Settings before = settings;
            field.set(settings, place);
            if (adjust)
                settings = adjust(before, settings);
        };
        ChoiceBox<int>* box = form.addChoice<int>(label, {field.get, choose}, applies, field.values);
        box->setToolTip(tip);
        if (setting.key == std::string_view("acceleration")) // the usual ones come first
            box->insertSeparator(static_cast<int>(Acceleration::Steffensen) + 1);
        form.follow([box, choose, &field, &study = workbench.document().study()](const Settings& settings) {
            for (const Named<int>& choice : field.values) {
                const int place = choice.value;
                Settings changed = suitedTo(study.problem, settings);
                choose(changed, place);
                box->setOffered(place, place == field.get(settings) ||
                                           (!objectionTo(study.problem.kind(), changed) &&
                                            (study.problem.plate() ||
                                             infoOf(changed.method).requirement != Requirement::Plate ||
                                             changed.method == settings.method)));
            }
        });
    }

    void operator()(const Setting::Text& field) const {
        auto* box = withName(new QLineEdit, label, tip);
        QObject::connect(box, &QLineEdit::editingFinished, box, [&whole = form, name = label, &field, box] {
            box->setModified(false); // so that Undo is the document's
            whole.change<std::string>(name, field.member, box->text().toStdString());
        });
        form.follow([box, &field](const Settings& settings) {
            if (const QString text = fromUtf8(settings.*field.member);
                !box->isModified() && text != box->text()) {
                box->setText(text);
                box->setCursorPosition(0);
            }
        });
        form.add(label, box, applies);
    }
    void operator()(const Setting::Count& field) const {
        QSpinBox* box = form.addCount(label, 0, sweepLimit, field.member, applies);
        box->setToolTip(tip);
        if (!field.mostOffered)
            return;
        form.follow([box, &field](const Settings& settings) {
            const QSignalBlocker blocker(box);
            box->setMaximum(std::max(field.mostOffered(settings), settings.*field.member));
            box->setValue(settings.*field.member);
        });
    }

    void operator()(const Setting::Number& field) const {

        if (field.member == &Settings::omega)
            form.add({}, makeOmegaControl(workbench, Qt::Vertical), hasOmegaControl);
        else if (field.member == &Settings::shift)
            form.add({}, makeShiftControl(workbench.document(), Qt::Vertical), applies);
        else
            form.addNumber(label, {}, field.offered, field.member, applies);
    }

    void operator()(const Setting::OptionalCount& field) const {
        const auto member = field.member;
        form.addCheck(translatedLabel(field.whenPresent),
                      {whenPresent(member),
                       [&field](Settings& settings, bool present) {
                           settings.*field.member = present ? std::optional(field.initial) : std::nullopt;
                       }},
                      applies);
        form.addCount(label, 0, sweepLimit,
                      {[member](const Settings& settings) { return *(settings.*member); },
                       [member](Settings& settings, int count) { settings.*member = count; }},
                      whenPresent(member))
            ->setToolTip(tip);
    }

    void operator()(const Setting::AutomaticCount& field) const {
        const auto member = field.member;
        QSpinBox* box =
            form.addCount(label, 0, sweepLimit,
                          {[member](const Settings& settings) { return (settings.*member).value_or(0); },
                           [member](Settings& settings, int count) {
                               settings.*member = count > 0 ? std::optional(count) : std::nullopt;
                           }},
                          applies);
        box->setSpecialValueText(translatedLabel(field.shownWord));
        box->setToolTip(tip);
    }

    void operator()(const Setting::CountPair& field) const {
        for (const int k : {0, 1})
            form.addCount(
                    k == 0 ? label : translatedLabel(field.secondLabel), 0, field.most,
                    {[&field, k](const Settings& settings) { return (settings.*field.member)[k]; },
                     [&field, k](Settings& settings, int count) { (settings.*field.member)[k] = count; }},
                    applies)
                ->setToolTip(tip);
    }

    void operator()(const Setting::OptionalInterval& field) const {
        const auto member = field.member;
        // It starts from the bounds that the run has estimated.
        const auto setAbsent = [member, &scene = workbench.scene()](Settings& settings, bool absent) {
            settings.*member =
                absent ? std::nullopt : std::optional(scene.run ? scene.run->bounds : Interval{0, 0.9});
        };
        form.addCheck(translatedLabel(field.whenAbsent), {std::not_fn(whenPresent(member)), setAbsent},
                      applies);
        for (const auto end : {&Interval::lower, &Interval::upper})
            form.addNumber(end == &Interval::lower ? label : translatedLabel(field.upperLabel), {}, anyNumber,
                           {[=](const Settings& settings) { return (*(settings.*member)).*end; },
                            [=](Settings& settings, double bound) { (*(settings.*member)).*end = bound; }},
                           whenPresent(member));
    }

    template <class Value>
    Form<Settings>::Condition whenPresent(std::optional<Value> Settings::*member) const {
        return [member, shown = applies](const Settings& settings) {
            return shown(settings) && (settings.*member).has_value();
        };
    }
};

} // namespace

void addSettings(Form<Settings>& form, Setting::Group group, Workbench& workbench) {
    for (const Setting& setting : settingTable()) {
        if (setting.group == group && &setting == &settingTable().front())
            addMethodChoice(form, workbench);
        else if (setting.group == group)
            std::visit(SettingControls{form, workbench, setting}, setting.field);
    }
    if (group == Setting::Group::Method)
        form.addCount(QCoreApplication::translate("Settings", "Restart after"), 1,
                      infoOf(Acceleration::Gmres).maxOrder, &Settings::order, isPlainGmres);
}

void addMethodChoice(Form<Settings>& form, Workbench& workbench) {
    SettingControls controls{form, workbench, settingTable().front()};
    // There is nothing to choose for one formula, or where one method alone suits.
    controls.applies = [&study = workbench.document().study()](const Settings& settings) {
        return !(hasOneFormula(study.problem) && infoOf(settings.method).relaxes() &&
                 splittingOf(settings) != Splitting::Symmetric) &&
               std::ranges::count_if(choices<MethodKind>(), [&](const auto& method) {
                   return kindOf(study.problem).suits(infoOf(method.value));
               }) > 1;
    };
    controls(methodsWithGmres());
}

bool hasOmegaControl(const Settings& settings) {
    return infoOf(settings.method).isStationary() && !isPlainGmres(settings);
}

void editSetting(Document& document, const QString& label, const Settings& settings) {
    const Study& study = document.study();
    document.editSettings(QCoreApplication::translate("Settings", "change of “%1”").arg(label),
                          withDefaultsOfAccelerator(study.problem, settings, study.settings.acceleration));
}

} // namespace aitken
