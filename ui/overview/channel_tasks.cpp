#include "ui/overview/channel_tasks.h"

#include "base/files.h"
#include "settings/bulk_setting.h"
#include "ui/models/list_model.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/form_dialog.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "ui/widgets/table_view.h"

#include <QApplication>
#include <QClipboard>
#include <QPlainTextEdit>

namespace dam::ui {

namespace {

QPlainTextEdit *makeLines(const Text &name, const QList<Text> &lines)
{
    auto *view = new QPlainTextEdit(Text::joined(lines, Text::plain(u"\n"_s)).toString());
    view->setReadOnly(true);
    view->setTabChangesFocus(true);
    nameForReaders(view, name);
    return view;
}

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
    box->setCurrentIndex(-1);
    if (takesText)
        box->lineEdit()->setPlaceholderText(u"4 mA, 0 V, 25%"_s);
}

QList<PlantModule *> modulesOf(const QList<PlantChannel> &channels)
{
    QSet<PlantModule *> modules;
    for (const PlantChannel &row : channels)
        modules.insert(row.module);
    return modules.values();
}

void writeBulk(QWidget *parent, const BulkPlan &plan)
{
    runWithProgress<Result<>>(
        parent, Text::tr("Writing the settings"),
        [&](const Progress &progress, const auto &done) { carryOutBulk(plan, progress, done); },
        [parent](const Result<> &outcome) { succeeded(parent, outcome); });
}

void confirmBulk(QWidget *parent, const BulkPlan &plan)
{
    const Text question = Text::sentences(
        {Text::tr("Write this? Channels: %1. Modules: %2.")
             .arg(plan.channelCount, plan.modules.size()),
         plan.leftOut > 0 ? Text::tr("Left out, for lack of this setting: %1.").arg(plan.leftOut)
                          : Text()});
    QPlainTextEdit *lines = makeLines(Text::tr("Changes"), plan.lines);
    lines->setMinimumSize(680, 260);
    confirmContent(contextFor(parent, plan.modules), column({makeParagraph(question), lines}),
                   Text::tr("Write"), [parent, plan] { writeBulk(parent, plan); });
}

Text describeLabel(const ChannelLabel &label)
{
    return Text::list({Text::plain(label.tag), label.scale ? label.scale->title() : Text()});
}

void confirmAndApply(QWidget *parent, const Result<IoList> &list)
{
    constexpr int mostNotes = 200;
    if (!succeeded(parent, statusOf(list)))
        return;
    QList<TextRow> rows;
    QList<PlantChannel> channels;
    for (const auto &[row, label] : list->changes) {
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
    if (!list->notes.isEmpty()) {
        QList<Text> notes = list->notes.mid(0, mostNotes);
        if (const qsizetype rest = list->notes.size() - mostNotes; rest > 0)
            notes.append(Text::tr("The like holds for %1 more.").arg(rest));
        QPlainTextEdit *lines = makeLines(Text::tr("Note"), notes);
        lines->setMaximumHeight(110);
        content->addWidget(lines);
    }
    askInForm(
        contextFor(parent, modulesOf(channels)), Text::tr("I/O list"), content,
        [] { return Result<>(); }, [changes = *list] { applyIoList(changes); });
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
    askForValue<BulkPlan>(contextFor(parent, modulesOf(channels)),
                          Text::tr("Set channels (%1)").arg(channels.size()), form, makePlan,
                          [parent](const BulkPlan &plan) { confirmBulk(parent, plan); });
}

void importIoList(QWidget *parent, const Plant &plant)
{
    askFileToOpen(parent, csvFiles(), [parent, &plant](const QString &path) {
        const auto read = [&](const QByteArray &bytes) {
            return readIoList(bytes, plant.modules());
        };
        confirmAndApply(parent, loadFile(path, largestIoList, read));
    });
}

void pasteLabels(QWidget *parent, const Plant &plant, const QList<PlantChannel> &channels,
                 PasteFrom first)
{
    const QString text = QApplication::clipboard()->text();
    const QByteArray bytes = text.toUtf8();
    confirmAndApply(parent, hasIoListHeadings(bytes) ? readIoList(bytes, plant.modules())
                                                     : readPastedLabels(text, channels, first));
}

} // namespace dam::ui
