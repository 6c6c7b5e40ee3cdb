#include "base/json_node.h"

#include "base/text_encoding.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>

namespace dam {

JsonNode JsonNode::of(const QJsonObject &object)
{
    JsonNode node;
    node.m_value = object;
    return node;
}

Result<JsonNode> JsonNode::parse(const QByteArray &bytes)
{
    const auto text = decodeText(bytes);
    if (!text)
        return text.error();

    const QByteArray utf8 = text->toUtf8();
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error != QJsonParseError::NoError) {
        const qsizetype line = utf8.left(error.offset).trimmed().count('\n') + 1;
        return Error{Error::BadInput,
                     Text::tr("Line %1 is not valid JSON: %2.").arg(line, error.errorString()),
                     Text::tr("Look there for a missing or extra comma, quote or bracket. If the "
                              "file is cut off, use an earlier copy.")};
    }
    JsonNode root;
    root.m_value = document.isObject() ? QJsonValue(document.object()) : document.array();
    return root;
}

Result<> JsonNode::checkFormat(int newest) const
{
    const int format = m_value[u"format"].toInt();
    if (format < 1) {
        return Error{Error::BadInput, Text::tr("It has no “format” number."),
                     Text::tr("Check that it is the right file.")};
    }
    if (format > newest) {
        return Error{Error::BadInput,
                     Text::tr("It has format %1, and this release reads formats up to %2.")
                         .arg(format, newest),
                     Text::tr("Open it with a newer DAM Studio.")};
    }
    return {};
}

Result<JsonNode> JsonNode::parseDocument(const QByteArray &bytes, const QString &kind, int newest)
{
    auto root = parse(bytes);
    if (!root)
        return root;
    if (const auto format = root->checkFormat(newest); !format)
        return format.error();
    if (const QString found = root->m_value[u"kind"].toString(); found != kind) {
        return Error{Error::BadInput, Text::tr("Its “kind” is “%1”, not “%2”.").arg(found, kind),
                     Text::tr("Check that it is the right file.")};
    }
    return root;
}

JsonNode JsonNode::child(const QJsonValue &value, const QString &path) const
{
    JsonNode node = *this;
    node.m_value = value;
    node.m_path = path;
    return node;
}

JsonNode JsonNode::member(const QString &key) const
{
    if (exists() && !isObject())
        fail(Text::tr("expected an object in braces"));
    return child(m_value[key], m_path.isEmpty() ? key : m_path + u'.' + key);
}

QStringList JsonNode::keys() const
{
    if (exists() && !isObject())
        fail(Text::tr("expected an object in braces"));
    return m_value.toObject().keys();
}

QList<JsonNode> JsonNode::items() const
{
    if (exists() && !m_value.isArray())
        fail(Text::tr("expected a list in square brackets"));
    QList<JsonNode> nodes;
    const QJsonArray array = m_value.toArray();
    for (qsizetype i = 0; i < array.size(); ++i)
        nodes.append(child(array[i], u"%1[%2]"_s.arg(m_path, QString::number(i))));
    return nodes;
}

void JsonNode::allowOnly(std::initializer_list<const char *> known) const
{
    QStringList allowed;
    for (const char *key : known)
        allowed.append(QString::fromUtf8(key));
    for (const QString &key : keys()) {
        if (!allowed.contains(key))
            member(key).fail(
                Text::tr("unknown key; the keys here are %1").arg(allowed.join(u", ")));
    }
}

QString JsonNode::string() const
{
    QString value = m_value.toString().trimmed();
    if (value.isEmpty())
        fail(Text::tr("expected text in quotes"));
    return value;
}

QStringList JsonNode::strings() const
{
    QStringList all;
    for (const JsonNode &item : items())
        all.append(item.string());
    return all;
}

QString JsonNode::optionalString() const
{
    if (exists() && !m_value.isString())
        fail(Text::tr("expected text in quotes"));
    return m_value.toString();
}

Text JsonNode::text() const
{
    if (!exists())
        return {};
    if (!isObject())
        return Text::plain(string());
    allowOnly({"en", "zh"});
    const JsonNode english = (*this)["en"];
    const JsonNode chinese = (*this)["zh"];
    return Text::bilingual((english.exists() ? english : chinese).string(),
                           (chinese.exists() ? chinese : english).string());
}

bool JsonNode::flag() const
{
    if (exists() && !m_value.isBool())
        fail(Text::tr("expected true or false"));
    return m_value.toBool();
}

double JsonNode::number() const
{
    constexpr double largest = 1e12; // keeps all arithmetic on the value finite
    if (m_value.isDouble() && std::abs(m_value.toDouble()) <= largest)
        return m_value.toDouble();
    fail(Text::tr("expected a number"));
    return 0;
}

qint64 JsonNode::wideInteger(qint64 lowest, qint64 highest) const
{
    bool isWhole = m_value.isDouble();
    qint64 value = m_value.toInteger(lowest - 1);
    if (const QString text = m_value.toString(); text.startsWith(u"0x", Qt::CaseInsensitive))
        value = text.toLongLong(&isWhole, 16);
    if (isWhole && value >= lowest && value <= highest)
        return value;
    fail(Text::tr("expected a whole number from %1 to %2").arg(lowest, highest));
    return lowest;
}

int JsonNode::integerOr(int fallback, int lowest, int highest) const
{
    return exists() ? integer(lowest, highest) : fallback;
}

void JsonNode::fail(const Text &problem) const
{
    if (!*m_fault)
        *m_fault = Text::tr("At %1: %2.").arg(place(), problem);
}

void JsonNode::reject(const Error &error) const
{
    if (!*m_fault)
        *m_fault = Text::tr("At %1: %2").arg(place(), error.text());
}

Text JsonNode::place() const
{
    if (m_path.isEmpty())
        return Text::tr("the top level");
    return Text::plain(m_path);
}

} // namespace dam
