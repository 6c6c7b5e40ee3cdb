#include "ui/plant/module_dialogs.h"

#include "ui/shared/connection_form.h"
#include "ui/shared/module_binding.h"
#include "ui/shared/module_warnings.h"
#include "ui/widgets/prompts/form_dialog.h"
#include "ui/widgets/prompts/messages.h"

#include "plant/planning.h"
#include <QGridLayout>
#include <QListWidget>
#include <QSpinBox>

namespace dam::ui {

namespace {

/// Beside the module that was added last, in this run or an earlier one.
Target likelyNextPlace(const Session &session)
{
    const ModuleEntries recent = session.preferences.recentConnections(session.workspace.catalogue);
    Target target = session.lastAdded.value_or(recent.value(0).target);
    target.station.line.listens = false;
    while (!target.isEthernetModule() && !target.findsUnitId
           && target.station.address < Station::highestAddress && session.plant.moduleAt(target))
        ++target.station.address;
    return target;
}

} // namespace

void addModuleByHand(QWidget *parent, Session &session, const ModuleHandler &then)
{
    auto *fields = new ConnectionForm(session.workspace, likelyNextPlace(session));
    const auto add = [fields, &session]() -> Result<PlantModule *> {
        const auto target = fields->target();
        if (!target)
            return target.error();
        return session.connectTo({.target = *target});
    };
    askForValue<PlantModule *>(parent, Text::tr("Add a module"), column({fields}), add, then);
}

void planModulesByHand(QWidget *parent, Session &session, const ModuleHandler &then)
{
    constexpr int mostAtOnce = 247;
    auto *fields = new ConnectionForm(session.workspace, likelyNextPlace(session));
    QSpinBox *count = makeSpinBox(1, mostAtOnce, 1);
    QLineEdit *stem = makeLineEdit({}, Text::tr("AO gives AO-01, AO-02 and so on"));
    stem->setMaxLength(ModuleEntry::longestName / 2);
    QFormLayout *form = makeForm();
    addField(form, Text::tr("How many"), count);
    addField(form, Text::tr("Name"), stem);
    const Text hint =
        Text::tr("Say where the first is to be. The others get the addresses or IPs after it. "
                 "Nothing is sent to a planned module.");
    const auto plan = [=, &session]() -> Result<ModuleEntries> {
        const auto first = fields->target();
        if (!first)
            return first.error();
        return planModules(session.plant.entries(), *first, count->value(), stem->text());
    };
    askForValue<ModuleEntries>(
        parent, Text::tr("Plan modules"), column({makeHint(hint), fields, form}), plan,
        [parent, &session, then](const ModuleEntries &planned) {
            PlantModule *module = nullptr;
            for (const ModuleEntry &entry : planned) {
                if (!succeeded(parent, storeIn(module, session.plant.add(entry))))
                    return;
            }
            then(module);
        });
}

void editConnection(QWidget *parent, Session &session, PlantModule &module,
                    const ModuleHandler &then)
{
    const bool keepsModel = module.isPlanned() || !module.entry().settings.isEmpty();
    auto *fields = new ConnectionForm(session.workspace, module.entry().target,
                                      keepsModel ? module.model() : nullptr);
    const Text hint = Text::tr("This changes only how the program reaches the module. Its own "
                               "settings are on the Communication tab.");
    const auto submit = [fields, &session, &module, then](FormDialog &form) {
        const auto target = fields->target();
        if (!target) {
            form.conclude(target.error());
            return;
        }
        const auto move = [&form, &session, &module, target, then] {
            const auto moved = session.plant.move(&module, *target);
            if (form.conclude(statusOf(moved)))
                then(*moved);
        };
        const Target &present = module.entry().target;
        const bool letsGo = !isSamePlace(present, *target)
                            || (module.isFeeding() && !keepsFeeding(present, *target));
        if (letsGo && module.checkIdle())
            confirmLeaving(&form, {&module}, Text::tr("Continue"), move);
        else
            move();
    };
    FormDialog::ask(contextFor(parent, {&module}), Text::tr("Connection"),
                    column({fields, makeHint(hint)}), submit);
}

void editLabels(QWidget *parent, PlantModule &module)
{
    QLineEdit *name = makeLineEdit(module.entry().name);
    name->setMaxLength(ModuleEntry::longestName);
    QFormLayout *form = makeForm();
    addField(form, Text::tr("Name"), name);

    const QList<Text> headings{Text::tr("Tag"),
                               Text::tr("Description"),
                               Text::tr("Terminal"),
                               Text::tr("Process value at 0 %"),
                               Text::tr("Process value at 100 %"),
                               Text::tr("Process unit"),
                               Text::tr("Feedback")};
    constexpr int firstScaleColumn = 3;
    constexpr int feedbackColumn = 6;
    const QList<Channel> channels = module.model() ? module.model()->channels : QList<Channel>();
    auto *grid = new QGridLayout;
    QList<QList<QLineEdit *>> edits;
    for (const Channel &channel : channels) {
        const ChannelLabel label = module.entry().labels.value(channel.name);
        QStringList texts{label.tag, label.description, label.terminal};
        if (label.scale)
            texts << shortNumber(label.scale->low) << shortNumber(label.scale->high)
                  << label.scale->unit;
        texts.resize(feedbackColumn);
        texts << label.feedback;
        grid->addWidget(makeLabel(channel.title), channel.index + 1, 0);
        edits.emplace_back(headings.size());
        for (int i = 0; i < headings.size(); ++i) {
            const bool applies = i == feedbackColumn ? channel.isOutput()
                                                     : i < firstScaleColumn || channel.isAnalog();
            if (!applies)
                continue;
            QLineEdit *edit = edits.last()[i] = makeLineEdit(texts[i]);
            edit->setMaxLength(ModuleEntry::longestName);
            nameForReaders(edit, Text::list({channel.title, headings[i]}));
            grid->addWidget(edit, channel.index + 1, i + 1);
            if (!grid->itemAtPosition(0, i + 1))
                grid->addWidget(makeLabel(headings[i]), 0, i + 1);
        }
    }
    grid->setColumnStretch(1, 1);
    grid->setColumnStretch(2, 2);
    QWidget *table = scrolling(widgetWithoutMargins(column({grid, FreeSpace})));
    table->setMinimumSize(820, std::min(int(channels.size() + 1) * 34, 340));

    const auto apply = [&module, name, channels, edits]() -> Result<> {
        ChannelLabels labels;
        for (const Channel &channel : channels) {
            const auto text = [&](int i) {
                const QLineEdit *edit = edits[channel.index][i];
                return edit ? edit->text() : QString();
            };
            auto label = ChannelLabel::parse(text(0), text(3), text(4), text(5));
            if (!label)
                return label.error().about(channel.title.toString());
            label->description = text(1).simplified();
            label->terminal = text(2).simplified();
            label->feedback = text(feedbackColumn).simplified();
            if (*label != ChannelLabel())
                labels.insert(channel.name, *label);
        }
        module.describe(name->text(), labels);
        return {};
    };
    askInForm(contextFor(parent, {&module}), Text::tr("Name and tags"), column({form, table}),
              apply);
}

void removeModule(QWidget *parent, Plant &plant, PlantModule &module)
{
    const ModuleEntry &entry = module.entry();
    const bool isBare =
        entry.settings.isEmpty() && entry.labels.isEmpty() && entry.keptKeys.isEmpty();
    Text loss;
    if (!isBare)
        loss = Text::tr("Remove %1, with its tags and saved settings?").arg(module.title());

    const auto remove = [parent, &plant, &module] {
        const Result<> ended = module.endJob();
        plant.remove(&module);
        if (!ended)
            showError(parent, ended.error());
    };
    const PromptContext context = contextFor(parent, {&module});
    confirmWarning(context, loss, Text::tr("Remove"), [context, &module, remove] {
        confirmLeaving(context, {&module}, Text::tr("Remove"), remove);
    });
}

void chooseSiblings(QWidget *parent, const Plant &plant, PlantModule &module,
                    const std::function<void(const QList<PlantModule *> &)> &then)
{
    QList<PlantModule *> siblings = plant.modules();
    siblings.removeIf([&](const PlantModule *other) {
        return other == &module || other->model() != module.model()
               || !whyLeftOut(other->entry()).isEmpty();
    });
    if (siblings.isEmpty()) {
        showError(parent, {Error::BadInput,
                           Text::tr("The plant has no other %1.").arg(module.model()->name),
                           Text::tr("Add the modules to copy to first.")});
        return;
    }
    const Text question = Text::tr("Copy the settings of %1 to:").arg(module.title());
    auto *list = new QListWidget;
    nameForReaders(list, question);
    for (const PlantModule *sibling : std::as_const(siblings))
        (new QListWidgetItem(
             Text::list({sibling->title(), sibling->snapshot().describePlace()}).toString(), list))
            ->setCheckState(Qt::Unchecked);

    const auto tickAll = [list](Qt::CheckState state) {
        for (int i = 0; i < list->count(); ++i)
            list->item(i)->setCheckState(state);
    };
    QHBoxLayout *tools =
        row({makeButton(Text::tr("Select all"), [=] { tickAll(Qt::Checked); }),
             makeButton(Text::tr("Select none"), [=] { tickAll(Qt::Unchecked); }), FreeSpace});
    const auto readTicks = [list, siblings]() -> Result<QList<PlantModule *>> {
        QList<PlantModule *> chosen;
        for (int i = 0; i < list->count(); ++i) {
            if (list->item(i)->checkState() == Qt::Checked)
                chosen.append(siblings[i]);
        }
        if (chosen.isEmpty())
            return Error{Error::BadInput, Text::tr("No module is named."),
                         Text::tr("Tick at least one.")};
        return chosen;
    };
    askForValue<QList<PlantModule *>>(contextFor(parent, siblings + QList{&module}),
                                      Text::tr("Copy settings"),
                                      column({makeLabel(question), list, tools}), readTicks, then);
}

} // namespace dam::ui
