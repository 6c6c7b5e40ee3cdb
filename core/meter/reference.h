#pragma once

#include "base/store.h"
#include "meter/accuracy.h"
#include "plant/workspace.h"

#include <QDate>
#include <QJsonObject>

namespace dam {

constexpr int referencesFormat = 1;

/// A meter, calibrator or bath that modules are checked against.
struct Reference
{
    QString name;
    QString instrument; ///< make and model
    QString serialNumber;
    QDate due;
    QString traceability;
    QString meter; ///< as MeterAddress::parse() takes it; empty if its readings are typed in
    QList<Accuracy> accuracies;

    Result<> check() const;
    QJsonObject toJson() const;

    bool operator==(const Reference &) const = default;
};

/// The references that are saved by name, in one file of the data folder.
class ReferenceStore
{
public:
    explicit ReferenceStore(const Workspace &workspace);

    bool exists() const;
    /// By name.
    Result<QList<Reference>> list() const;
    /// Empty if none has that name, in any letter case.
    Result<std::optional<Reference>> find(const QString &name) const;
    /// Takes the place of `earlierName`. Fails if another has its name.
    Result<> save(const Reference &reference, const QString &earlierName) const;
    /// Edits the one that is saved at this moment, or a new one of that name.
    Result<> change(const QString &name, const std::function<Result<>(Reference &)> &edit) const;
    Result<> remove(const QString &name) const;

private:
    Store<QList<Reference>> m_store;
};

Result<QList<Reference>> readReferences(const QByteArray &json);
Result<QDate> parseDueDate(const QString &text);
Error noSuchReferenceError(const QString &name);

} // namespace dam
