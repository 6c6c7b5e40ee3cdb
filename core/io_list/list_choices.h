#pragma once

#include "io_list/list_heading.h"

#include <QJsonObject>

#include <optional>

namespace dam {

/// What the user says of an I/O list, where the list itself does not.
struct ListChoices
{
    /// As the meaning of a failure word: the module's value is left as it is.
    static constexpr QStringView keep = u"keep";
    /// As the model of a module that is not to be taken. Any unknown name does that.
    static constexpr QStringView noModel = u"none";

    QString sheet;
    /// The heading of each field's column. An empty one leaves the field out.
    QMap<ListField, QString> columns;
    std::optional<int> firstChannel;
    /// What FC or FO means, by failWordOf().
    QMap<QString, QString> failValues;
    /// Of the list that these were said of.
    QStringList headings;

    // For new modules, by name. The one with no name stands for all others. The plant has these
    // afterwards, so they are not stored.
    QMap<QString, QString> models;
    QMap<QString, QString> ports;
    QMap<QString, int> addresses;

    QJsonObject toJson() const;
    /// What it does not understand is asked for again.
    static ListChoices fromJson(const QJsonObject &json);
};

/// "F.C." as "FC"
QString failWordOf(const QString &cell);

} // namespace dam
