#include "catalogue/confirmations.h"

#include "base/files.h"
#include "base/json_node.h"
#include "base/stopwatch.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace dam {

namespace {

Result<QList<TrialResult>> readResults(const QByteArray &json)
{
    const auto root = JsonNode::parseDocument(json, u"confirmations"_s, Confirmations::format);
    if (!root)
        return root.error();
    QList<TrialResult> results;
    for (const JsonNode &node : (*root)["results"].items()) {
        results.append({node["model"].string(), node["firmware"].optionalString(),
                        node["assumption"].string(), node["digest"].string(),
                        node["verdict"].oneOf(trialVerdictNames), node["evidence"].optionalString(),
                        QDateTime::fromString(node["time"].string(), Qt::ISODateWithMs)});
    }
    return root->resultOf(results);
}

QByteArray resultsToFile(const QList<TrialResult> &results)
{
    QJsonArray array;
    for (const TrialResult &result : results) {
        array.append(QJsonObject{{u"model"_s, result.model},
                                 {u"firmware"_s, result.firmware},
                                 {u"assumption"_s, result.assumption},
                                 {u"digest"_s, result.digest},
                                 {u"verdict"_s, nameOf(trialVerdictNames, result.verdict)},
                                 {u"evidence"_s, result.evidence},
                                 {u"time"_s, timestampOf(result.time)}});
    }
    return QJsonDocument(QJsonObject{{u"format"_s, Confirmations::format},
                                     {u"kind"_s, u"confirmations"_s},
                                     {u"results"_s, array}})
        .toJson();
}

} // namespace

Confirmations::Confirmations(QString path)
    : m_path(std::move(path))
{
}

Result<> Confirmations::load()
{
    if (!QFile::exists(m_path))
        return {};
    const std::scoped_lock lock(m_mutex);
    return storeIn(m_results, loadFile(m_path, largestOwnFile, readResults));
}

Result<> Confirmations::add(const TrialResult &result)
{
    if (auto loaded = load(); !loaded)
        return loaded;
    const std::scoped_lock lock(m_mutex);
    if (!m_path.isEmpty()) {
        QDir().mkpath(QFileInfo(m_path).path());
        if (auto saved = saveFile(m_path, resultsToFile(m_results + QList{result})); !saved)
            return saved;
    }
    m_results.append(result);
    return {};
}

QList<TrialResult> Confirmations::all() const
{
    const std::scoped_lock lock(m_mutex);
    return m_results;
}

std::optional<TrialResult> Confirmations::resultFor(const Model &model, const QString &firmware,
                                                    const Assumption &assumption) const
{
    std::optional<TrialResult> last;
    for (const TrialResult &result : all()) {
        if (result.model == model.name && result.firmware == firmware
            && result.assumption == assumption.id && result.digest == assumption.digest)
            last = result;
    }
    return last;
}

QStringList Confirmations::confirmedOf(const Model &model, const QString &firmware) const
{
    QStringList ids;
    for (const Assumption &assumption : model.assumptions) {
        if (const auto result = resultFor(model, firmware, assumption);
            result && result->verdict != TrialResult::Differs)
            ids.append(assumption.id);
    }
    return ids;
}

} // namespace dam
