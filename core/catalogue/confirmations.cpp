#include "catalogue/confirmations.h"

#include "base/json_node.h"
#include "base/stopwatch.h"
#include "base/store.h"

#include <QJsonArray>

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

QJsonObject resultsToDocument(const QList<TrialResult> &results)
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
    return {{u"format"_s, Confirmations::format},
            {u"kind"_s, u"confirmations"_s},
            {u"results"_s, array}};
}

Store<QList<TrialResult>> trialResultStore(const QString &path)
{
    return {path, readResults, resultsToDocument};
}

} // namespace

Confirmations::Confirmations(QString path)
    : m_path(std::move(path))
{
}

Result<> Confirmations::load()
{
    if (m_path.isEmpty())
        return {};
    const std::scoped_lock lock(m_mutex);
    return storeIn(m_results, trialResultStore(m_path).load());
}

Result<> Confirmations::add(const TrialResult &result)
{
    if (m_path.isEmpty()) {
        const std::scoped_lock lock(m_mutex);
        m_results.append(result);
        return {};
    }
    const auto append = [&](QList<TrialResult> &results) {
        results.append(result);
        return Result<>();
    };
    if (auto saved = trialResultStore(m_path).update(append); !saved)
        return saved;
    return load();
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
