#include "calibration/bench_settings.h"

#include "base/json_node.h"

#include <QJsonArray>

namespace dam {

namespace {

Result<Particulars> readLaboratory(const QByteArray &json)
{
    const auto root = JsonNode::parseDocument(json, u"laboratory"_s, LaboratoryStore::format);
    if (!root)
        return root.error();
    Particulars details;
    for (const auto &[key, text] : Particulars::texts())
        details.*text = (*root)["details"][key].optionalString();
    return root->resultOf(details);
}

QJsonObject laboratoryToJson(const Particulars &details)
{
    QJsonObject texts;
    for (const auto &[key, text] : Particulars::texts()) {
        if (std::ranges::count(LaboratoryStore::texts, text) > 0)
            texts.insert(QLatin1StringView(key), details.*text);
    }
    return {{u"format"_s, LaboratoryStore::format},
            {u"kind"_s, u"laboratory"_s},
            {u"details"_s, texts}};
}

SavedProcedure readSavedProcedure(const JsonNode &node)
{
    constexpr int longestSettling = 3'600'000;
    SavedProcedure saved{.name = node["name"].string(),
                         .model = node["model"].string(),
                         .channels = node["channels"].string(),
                         .ranges = node["ranges"].strings(),
                         .points = node["points"].string(),
                         .goesBackDown = node["down"].flag(),
                         .joinsInputs = node["parallel"].flag(),
                         .settling = 1ms * node["settle_ms"].integer(0, longestSettling),
                         .samples = node["samples"].integer(1, Procedure::mostSamples),
                         .reference = node["reference"].optionalString(),
                         .interval =
                             node["interval_months"].integerOr(0, 0, Particulars::longestInterval)};
    if (node["tolerance_percent"].exists())
        saved.tolerance = node["tolerance_percent"].number();
    if (node["rule"].exists())
        saved.rule = node["rule"].oneOf(ruleNames);
    return saved;
}

Result<QList<SavedProcedure>> readProcedures(const QByteArray &json)
{
    const auto root = JsonNode::parseDocument(json, u"procedures"_s, ProcedureStore::format);
    if (!root)
        return root.error();
    QList<SavedProcedure> procedures;
    for (const JsonNode &node : (*root)["procedures"].items())
        procedures.append(readSavedProcedure(node));
    return root->resultOf(procedures);
}

QJsonObject proceduresToJson(const QList<SavedProcedure> &procedures)
{
    QJsonArray array;
    for (const SavedProcedure &procedure : procedures)
        array.append(procedure.toJson());
    return {{u"format"_s, ProcedureStore::format},
            {u"kind"_s, u"procedures"_s},
            {u"procedures"_s, array}};
}

auto isCalled(const QString &name)
{
    return [name](const SavedProcedure &procedure) {
        return procedure.name.compare(name, Qt::CaseInsensitive) == 0;
    };
}

Error noSuchProcedureError(const QString &name)
{
    return {Error::BadInput, Text::tr("There is no procedure “%1”.").arg(name),
            Text::tr("“damctl procedures” lists them.")};
}

} // namespace

LaboratoryStore::LaboratoryStore(const Workspace &workspace)
    : m_store(workspace.folder + u"/laboratory.json"_s, readLaboratory, laboratoryToJson)
{
}

bool LaboratoryStore::exists() const
{
    return !isMissing(m_store.path());
}

Result<Procedure> SavedProcedure::procedureFor(const Model &module, Procedure procedure) const
{
    if (!model.isEmpty() && model != module.name)
        return Error{Error::BadInput,
                     Text::tr("The procedure “%1” is for a %2, and this is a %3.")
                         .arg(name, model, module.name),
                     Text::tr("Choose another procedure.")};
    procedure.ranges = ranges;
    procedure.joinsInputs = joinsInputs;
    procedure.goesBackDown = goesBackDown;
    procedure.settling = settling;
    procedure.samples = samples;
    procedure.tolerance = tolerance;
    procedure.rule = rule;
    procedure.particulars.interval = interval;
    for (const Result<> &read : {storeIn(procedure.channels, channelsNamed(module, channels)),
                                 procedure.takePoints(points)}) {
        if (!read)
            return read.error();
    }
    return procedure;
}

QJsonObject SavedProcedure::toJson() const
{
    QJsonObject json{{u"name"_s, name},
                     {u"model"_s, model},
                     {u"channels"_s, channels},
                     {u"ranges"_s, QJsonArray::fromStringList(ranges)},
                     {u"points"_s, points},
                     {u"down"_s, goesBackDown},
                     {u"parallel"_s, joinsInputs},
                     {u"settle_ms"_s, toMilliseconds(settling)},
                     {u"samples"_s, samples},
                     {u"reference"_s, reference},
                     {u"interval_months"_s, interval}};
    if (tolerance)
        json.insert(u"tolerance_percent", *tolerance);
    if (rule)
        json.insert(u"rule", nameOf(ruleNames, *rule));
    return json;
}

ProcedureStore::ProcedureStore(const Workspace &workspace)
    : m_store(workspace.folder + u"/procedures.json"_s, readProcedures, proceduresToJson)
{
}

Result<SavedProcedure> ProcedureStore::named(const QString &name) const
{
    const auto all = list();
    if (!all)
        return all.error();
    const auto found = std::ranges::find_if(*all, isCalled(name));
    if (found == all->end())
        return noSuchProcedureError(name);
    return *found;
}

Result<> ProcedureStore::save(const SavedProcedure &procedure) const
{
    if (procedure.name.trimmed().isEmpty())
        return Error{Error::BadInput, Text::tr("The procedure has no name."),
                     Text::tr("Give it one, such as “Incoming”.")};
    return m_store.update([&](QList<SavedProcedure> &all) {
        all.removeIf(isCalled(procedure.name));
        all.append(procedure);
        std::ranges::sort(all, {}, &SavedProcedure::name);
        return Result<>();
    });
}

Result<> ProcedureStore::remove(const QString &name) const
{
    return m_store.update([&](QList<SavedProcedure> &all) -> Result<> {
        if (all.removeIf(isCalled(name)) == 0)
            return noSuchProcedureError(name);
        return {};
    });
}

} // namespace dam
