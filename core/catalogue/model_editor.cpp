#include "catalogue/model_editor.h"

#include "catalogue/range_reader.h"
#include <QJsonArray>

namespace dam {

ModelEditor::ModelEditor(const Model &model)
    : m_model(model)
    , m_definition(model.definition)
{
}

void ModelEditor::editItem(const QString &list, qsizetype index, const Edit &edit)
{
    QJsonArray items = m_definition.value(list).toArray();
    QJsonObject item = items.at(index).toObject();
    edit(item);
    items.replace(index, item);
    m_definition.insert(list, items);
}

void ModelEditor::setKeys(const Point &point, const QJsonObject &keys)
{
    const auto change = [&keys](QJsonObject &declaration) {
        for (const QString &key : keys.keys())
            declaration.insert(key, keys[key]);
    };
    const Channel *channel = m_model.channelOf(point);
    if (!channel) {
        const auto isEarlier = [&](const Point &other) {
            return other.channel < 0 && other.index < point.index;
        };
        editItem(u"points"_s, std::ranges::count_if(m_model.points, isEarlier), change);
        return;
    }
    const QString key = point.role == Role::Value ? u"value"_s : point.name.section(u'.', 1);
    editItem(u"channels"_s, channel->group, [&](QJsonObject &group) {
        QJsonObject points = group.value(u"points").toObject();
        QJsonObject declaration = points.value(key).toObject();
        change(declaration);
        points.insert(key, declaration);
        group.insert(u"points", points);
    });
}

void ModelEditor::setRange(const Channel &channel, const Range &range)
{
    editItem(u"channels"_s, channel.group, [&](QJsonObject &group) {
        QJsonArray ranges = group.value(u"ranges").toArray();
        ranges.replace(channel.rangeNamed(range.name) - channel.ranges.constData(),
                       rangeToJson(range));
        group.insert(u"ranges", ranges);
    });
}

void ModelEditor::setClaim(const Assumption &assumption, const Text &claim)
{
    editItem(u"assumptions"_s, &assumption - m_model.assumptions.constData(),
             [&](QJsonObject &item) {
                 item.insert(u"claim", textToJson(claim));
                 if (assumption.trial.kind != Trial::VisualCheck)
                     return;
                 QJsonObject glance = item.value(u"glance").toObject();
                 glance.remove(u"otherwise");
                 glance.remove(u"correction");
                 item.insert(u"glance", glance);
             });
}

QJsonObject textToJson(const Text &text)
{
    return {{u"en"_s, text.toString(Language::English)},
            {u"zh"_s, text.toString(Language::Chinese)}};
}

} // namespace dam
