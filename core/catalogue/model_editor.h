#pragma once

#include "catalogue/model.h"

namespace dam {

/// Changes a copy of a model's definition.
class ModelEditor
{
public:
    explicit ModelEditor(const Model &model);

    const QJsonObject &definition() const { return m_definition; }

    /// For a channel's point, this changes all channels that are declared with it.
    void setKeys(const Point &point, const QJsonObject &keys);
    /// Takes the place of the channel's range of that name.
    void setRange(const Channel &channel, const Range &range);
    /// Also drops the correction that its glance offers, which would no longer be the other way.
    void setClaim(const Assumption &assumption, const Text &claim);

private:
    using Edit = std::function<void(QJsonObject &)>;
    void editItem(const QString &list, qsizetype index, const Edit &edit);

    const Model &m_model;
    QJsonObject m_definition;
};

/// As a model file has it, in both languages.
QJsonObject textToJson(const Text &text);

} // namespace dam
