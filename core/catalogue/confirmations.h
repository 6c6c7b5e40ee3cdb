#pragma once

#include "base/result.h"
#include "catalogue/model.h"

#include <QDateTime>

#include <mutex>

namespace dam {

/// What a trial has shown of one assumption.
struct TrialResult
{
    enum Verdict {
        Confirmed,
        Corrected, ///< it holds for the model file that the trial has made
        Differs,
    };

    QString model;
    QString firmware;
    QString assumption;
    QString digest;
    Verdict verdict = Differs;
    /// What was set and seen, in English.
    QString evidence;
    QDateTime time;
};

inline constexpr Names<TrialResult::Verdict, 3> trialVerdictNames{
    {{TrialResult::Confirmed, "confirmed"},
     {TrialResult::Corrected, "corrected"},
     {TrialResult::Differs, "differs"}}};

/// The trials that were made on this computer, in one file. Thread-safe.
class Confirmations
{
public:
    static constexpr int format = 1;

    /// With no path, they last only as long as this object.
    explicit Confirmations(QString path);

    Result<> load();
    /// Keeps what another program has added meanwhile.
    Result<> add(const TrialResult &result);

    /// The oldest first.
    QList<TrialResult> all() const;
    /// The last one that still applies.
    std::optional<TrialResult> resultFor(const Model &model, const QString &firmware,
                                         const Assumption &assumption) const;
    /// The ids of the assumptions that hold.
    QStringList confirmedOf(const Model &model, const QString &firmware) const;

private:
    const QString m_path;
    mutable std::mutex m_mutex;
    QList<TrialResult> m_results;
};

} // namespace dam
