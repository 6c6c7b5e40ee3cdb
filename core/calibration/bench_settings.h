#pragma once

#include "base/store.h"
#include "calibration/procedure.h"
#include "plant/workspace.h"

namespace dam {

/// The laboratory's own details, which are entered once and go into every record.
class LaboratoryStore
{
public:
    static constexpr int format = 1;
    static constexpr std::array texts{&Particulars::laboratory, &Particulars::laboratoryAddress,
                                      &Particulars::location,   &Particulars::method,
                                      &Particulars::technician, &Particulars::checker,
                                      &Particulars::approver};

    explicit LaboratoryStore(const Workspace &workspace);

    bool exists() const;
    Result<Particulars> load() const { return m_store.load(); }
    Result<> change(const std::function<Result<>(Particulars &)> &edit) const
    {
        return m_store.update(edit);
    }

private:
    Store<Particulars> m_store;
};

/// A procedure as it was typed, under a name.
struct SavedProcedure
{
    QString name;
    QString model;
    QString channels;
    QStringList ranges;
    QString points = u"0, 25, 50, 75, 100"_s;
    bool goesBackDown = true;
    bool joinsInputs = true;
    Duration settling = 1s;
    int samples = 3;
    std::optional<double> tolerance;
    std::optional<Rule> rule;
    QString reference;
    int interval = 0;

    /// `procedure` brings what belongs to one run: the reference, the particulars and the as-found
    /// record.
    Result<Procedure> procedureFor(const Model &module, Procedure procedure = {}) const;
    QJsonObject toJson() const;
    bool operator==(const SavedProcedure &) const = default;
};

class ProcedureStore
{
public:
    static constexpr int format = 1;

    explicit ProcedureStore(const Workspace &workspace);

    /// By name.
    Result<QList<SavedProcedure>> list() const { return m_store.load(); }
    /// In any letter case.
    Result<SavedProcedure> named(const QString &name) const;
    /// Takes the place of one with its name.
    Result<> save(const SavedProcedure &procedure) const;
    Result<> remove(const QString &name) const;

private:
    Store<QList<SavedProcedure>> m_store;
};

} // namespace dam
