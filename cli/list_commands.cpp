#include "base/files.h"
#include "cli/command.h"

#include <QJsonArray>

namespace dam::cli {

namespace {

Result<Exit> listPoints(const Invocation &call, const Model &model)
{
    QJsonArray array;
    QList<QList<Text>> rows;
    for (const Point &point : model.points) {
        array.append(QJsonObject{{u"point"_s, point.name},
                                 {u"table"_s, nameOf(tableNames, point.block.table)},
                                 {u"address"_s, point.block.address},
                                 {u"writable"_s, point.isWritable()},
                                 {u"assumed"_s, !point.assumptions.isEmpty()}});
        rows.append({Text::plain(point.name), Text::plain(point.block.manualNumber()),
                     Text::plain(point.isWritable() ? u"rw"_s : u"r"_s), point.title()});
    }
    if (call.wantsJson()) {
        printJson(array);
        return Exit::Done;
    }
    for (const Action &action : model.actions)
        rows.append({Text::plain(action.name),
                     Text::plain(action.request.block().value_or(Block()).manualNumber()),
                     Text::plain(u"do"_s), action.label});
    printTable(rows);
    if (!model.hasMap())
        print(u'\n' + noMapError(model).text().toString());
    for (const Assumption &assumption : model.assumptions)
        print(u'\n'
              + Text::sentences({Text::tr("Assumed: %1").arg(assumption.claim), assumption.check})
                    .toString());
    return Exit::Done;
}

Result<Exit> runModels(Invocation &call)
{
    const Catalogue &catalogue = call.workspace().catalogue;
    if (!call.operands().isEmpty()) {
        const auto model = catalogue.named(call.operands().first());
        if (!model)
            return model.error();
        return listPoints(call, **model);
    }
    QJsonArray array;
    QList<QList<Text>> rows;
    for (const Model *model : catalogue.models()) {
        const QString file = model->isUsers() ? model->source : QString();
        array.append(QJsonObject{{u"model"_s, model->name},
                                 {u"file"_s, file.isEmpty() ? QJsonValue() : file},
                                 {u"has_map"_s, model->hasMap()}});
        rows.append({Text::plain(model->name), model->description,
                     model->hasMap() ? Text::plain(file) : Text::tr("Needs a map")});
    }
    if (call.wantsJson())
        printJson(array);
    else
        printTable(rows);
    printMessage(Text::tr("Your own model files go in %1.")
                     .arg(QDir::toNativeSeparators(call.workspace().modelFolder())));
    return catalogue.problems().isEmpty() ? Exit::Done : Exit::BadInput;
}

} // namespace

QList<Command> listCommands()
{
    return {{"models",
             "[MODEL]",
             0,
             1,
             Text::tr("List the known models, or one model's points and assumptions"),
             "damctl models DAM-3064",
             {jsonOption()},
             runModels}};
}

} // namespace dam::cli
