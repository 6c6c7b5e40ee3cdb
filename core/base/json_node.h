#pragma once

#include "base/names.h"
#include "base/result.h"

#include <QJsonObject>
#include <QJsonValue>

#include <memory>

namespace dam {

/// A place in a JSON document. Each getter checks the type and limits of what it finds there. The
/// first fault is kept with its path and a harmless value is returned, so that a reader can be
/// written straight through and ask for fault() once at the end.
class JsonNode
{
public:
    static Result<JsonNode> parse(const QByteArray &bytes);

    static JsonNode of(const QJsonObject &object);
    /// Refuses a document whose "format" is missing, or later than `newest`.
    Result<> checkFormat(int newest) const;
    /// Parses a file that we wrote, which must be of this "kind" and of a known format.
    static Result<JsonNode> parseDocument(const QByteArray &bytes, const QString &kind, int newest);

    bool exists() const { return !m_value.isUndefined(); }
    bool isObject() const { return m_value.isObject(); }
    const QJsonValue &value() const { return m_value; }
    JsonNode operator[](const char *key) const { return member(QString::fromUtf8(key)); }
    JsonNode member(const QString &key) const;
    QStringList keys() const;
    /// An absent list is an empty one.
    QList<JsonNode> items() const;
    /// A misspelt key would otherwise be ignored without a word.
    void allowOnly(std::initializer_list<const char *> known) const;

    QString string() const;
    /// Absent gives an empty string.
    QString optionalString() const;
    /// An absent list is an empty one.
    QStringList strings() const;
    /// A string, or {"en": ..., "zh": ...}. Absent gives an empty text.
    Text text() const;
    bool flag() const;
    double number() const;
    /// A whole number, or a string such as "0x0B".
    qint64 wideInteger(qint64 lowest, qint64 highest) const;
    int integer(int lowest, int highest) const { return int(wideInteger(lowest, highest)); }
    int integerOr(int fallback, int lowest, int highest) const;

    template <typename Enum, std::size_t Size>
    Enum oneOf(const Names<Enum, Size> &names) const
    {
        const auto value = valueNamed(names, m_value.toString());
        if (!value)
            fail(Text::tr("expected one of %1").arg(listOf(names)));
        return value.value_or(names.front().first);
    }

    void fail(const Text &problem) const;
    /// As fail(), for a value that something else has found fault with.
    void reject(const Error &error) const;
    std::optional<Text> fault() const { return *m_fault; }

    /// `content`, unless a fault was met while it was read.
    template <typename T>
    Result<T> resultOf(T content) const
    {
        if (const auto cause = fault())
            return Error{Error::BadInput, *cause,
                         Text::tr("Correct it there, or use an earlier copy of the file.")};
        return content;
    }

private:
    JsonNode child(const QJsonValue &value, const QString &path) const;
    Text place() const;

    QJsonValue m_value;
    QString m_path;
    std::shared_ptr<std::optional<Text>> m_fault = std::make_shared<std::optional<Text>>();
};

} // namespace dam
