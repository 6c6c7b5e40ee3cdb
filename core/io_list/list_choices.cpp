#include "io_list/list_choices.h"

#include "base/literals.h"
#include "catalogue/value_parser.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace dam {

QJsonObject ListChoices::toJson() const
{
    QJsonObject headed;
    for (const auto &[field, heading] : columns.asKeyValueRange())
        headed.insert(nameOf(listFieldNames, field), heading);
    QJsonObject meanings;
    for (const auto &[word, value] : failValues.asKeyValueRange())
        meanings.insert(word, value);
    QJsonObject json{{u"sheet"_s, sheet},
                     {u"headings"_s, QJsonArray::fromStringList(headings)},
                     {u"columns"_s, headed},
                     {u"fail"_s, meanings}};
    if (firstChannel)
        json.insert(u"first_channel", *firstChannel);
    return json;
}

ListChoices ListChoices::fromJson(const QJsonObject &json)
{
    ListChoices choices{.sheet = json[u"sheet"].toString(),
                        .headings = json[u"headings"].toVariant().toStringList()};
    const QJsonObject headed = json[u"columns"].toObject();
    for (const QString &name : headed.keys()) {
        if (const auto field = valueNamed(listFieldNames, name))
            choices.columns.insert(*field, headed[name].toString());
    }
    const QJsonObject meanings = json[u"fail"].toObject();
    for (const QString &word : meanings.keys())
        choices.failValues.insert(word, meanings[word].toString());
    if (const int first = json[u"first_channel"].toInt(-1); first == 0 || first == 1)
        choices.firstChannel = first;
    return choices;
}

QString failWordOf(const QString &cell)
{
    static const QRegularExpression filler(uR"(\s|(?<=\p{L})[./])"_s);
    return plainInput(cell).toUpper().remove(filler);
}

} // namespace dam
