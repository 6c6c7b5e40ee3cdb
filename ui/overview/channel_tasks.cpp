#include "ui/overview/channel_tasks.h"

#include "settings/bulk_setting.h"
#include "ui/models/list_model.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/form_dialog.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "ui/widgets/table_view.h"

#include "io_list/list_table.h"
#include "ui/cabinet/list_commands.h"
#include "ui/shared/batch_view.h"
#include <QApplication>
#include <QClipboard>

namespace dam::ui {

namespace {

/// Each choice that any of the channels has, by its name. A quantity has none.
void offerChoices(QComboBox *box, const QList<PlantChannel> &channels, Role role)
{
    box->clear();
    bool takesText = false;
    const auto offer = [box](const Text &title, const QString &name) {
        if (box->findData(name) < 0)
            box->addItem(title.toString(), name);
    };
    QSet<const Point *> points;
    for (const PlantChannel &row : channels) {
        const Point *point = row.point(role);
        if (!point || points.contains(point))
            continue;
        points.insert(point);
        for (const Choice &choice : point->choices)
            offer(choice.title, choice.name);
        if (point->type == Point::Switch) {
            offer(Text::tr("Off"), u"off"_s);
            offer(Text::tr("On"), u"on"_s);
        }
        takesText = takesText || point->type == Point::Analog;
    }
    box->setEditable(takesText);
    // Or Enter would make the typed value an entry of the list, which has no name.
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setCurrentIndex(-1);
    if (takesText)
        box->lineEdit()->setPlaceholderText(u"4 mA, 0 V, 25%"_s);
}

QList<PlantModule *> ownersOf(const QList<PlantChannel> &channels)
{
    QSet<PlantModule *> modules;
    for (const PlantChannel &row : channels)
        modules.insert(row.module);
    return modules.values();
}

void writeBulk(QWidget *parent, const Batch &batch)
{
    runWithProgress<BatchOutcomes>(
        contextFor(parent, modulesOf(batch)), Text::tr("Writing the settings"),
        [&](const Progress &progress, const auto &done) {
            runBatch(batch, Feeding::Declined, progress, done);
        },
        [parent, batch](const BatchOutcomes &outcomes) {
            showErrors(parent, failuresOf(batch, outcomes));
        });
}

void confirmBulk(QWidget *parent, const Batch &batch, qsizetype selected)
{
    qsizetype channels = 0;
    for (const ModulePlan &plan : batch)
        channels += plan.changes.size();
    QList<Text> question{
        Text::tr("Write this? Channels: %1. Modules: %2.").arg(channels, batch.size())};
    if (channels < selected)
        question.append(
            Text::tr("Left out, for lack of this setting: %1.").arg(selected - channels));
    auto *view = new BatchView(Text::tr("New value"));
    view->showBatch(batch);
    view->setMinimumSize(720, 340);
    confirmContent(contextFor(parent, modulesOf(batch)),
                   column({makeParagraph(Text::sentences(question)), view}), Text::tr("Write"),
                   [parent, batch] { writeBulk(parent, batch); });
}

Text describeLabel(const ChannelLabel &label)
{
    return Text::list({Text::plain(label.tag), Text::plain(label.description),
                       label.scale ? label.scale->title() : Text()});
}

void confirmAndApply(QWidget *parent, const Result<QList<Relabelling>> &list)
{
    if (!succeeded(parent, statusOf(list)))
        return;
    QList<TextRow> rows;
    QList<PlantChannel> channels;
    for (const auto &[row, label] : *list) {
        rows.append({{row.module->title(), row.channel->title, describeLabel(row.label()),
                      describeLabel(label)}});
        channels.append(row);
    }
    TextModel *model = makeTextModel(
        {Text::tr("Module"), Text::tr("Channel"), Text::tr("Now"), Text::tr("New value")});
    model->setRows(rows);
    auto *view =
        new TableView(model, Text::tr("Changes"), Text::tr("No tag or scale would change."));
    view->setMinimumSize(680, 240);
    const Text summary =
        Text::tr("Channels whose tag or scale will change: %1. Nothing is written to the modules.")
            .arg(rows.size());
    QVBoxLayout *content = column({makeParagraph(summary), view});
    askInForm(
        contextFor(parent, ownersOf(channels)), Text::tr("I/O list"), content,
        [] { return Result<>(); }, [changes = *list] { relabel(changes); });
}

} // namespace

void setOnChannels(QWidget *parent, const QList<PlantChannel> &channels)
{
    const QList<Role> roles = settingsOfAny(channels);
    if (roles.isEmpty()) {
        showError(parent, {Error::BadInput, Text::tr("These channels have no settings."),
                           Text::tr("Select other rows.")});
        return;
    }
    QList<Text> titles;
    for (const Role role : roles)
        titles.append(labelOf(role));
    QComboBox *setting = makeComboBox(titles);
    QComboBox *value = makeComboBox();
    const auto offer = [=] { offerChoices(value, channels, roles[setting->currentIndex()]); };
    QObject::connect(setting, &QComboBox::currentIndexChanged, value, offer);
    offer();
    QFormLayout *form = makeForm();
    addField(form, Text::tr("Setting"), setting);
    addField(form, Text::tr("New value"), value);

    const auto makePlan = [=] {
        const int listed = value->findText(value->currentText());
        const QString text = listed < 0 ? value->currentText() : value->itemData(listed).toString();
        return planBulk(channels, roles[setting->currentIndex()], text);
    };
    askForValue<Batch>(contextFor(parent, ownersOf(channels)),
                       Text::tr("Set channels (%1)").arg(channels.size()), form, makePlan,
                       [parent, selected = channels.size()](const Batch &batch) {
                           confirmBulk(parent, batch, selected);
                       });
}

void pasteLabels(QWidget *parent, Session &session, const QList<PlantChannel> &channels,
                 PasteFrom first)
{
    const QString text = QApplication::clipboard()->text();
    if (const auto table = ListTable::read(text.toUtf8()); table && table->hasUsualHeadings())
        importIoList(parent, session, text.toUtf8());
    else
        confirmAndApply(parent, readPastedLabels(text, channels, first));
}

} // namespace dam::ui
