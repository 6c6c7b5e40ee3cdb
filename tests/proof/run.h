#pragma once

#include "proof/stage.h"

namespace dam::proof {

/// One run of the program on a stage, from its start to its end or its death.
class Run final : private Exchange
{
public:
    /// What has gone out, and when.
    struct Sent
    {
        Request request;
        TimePoint time;
    };

    /// `log` is the change log, which outlasts the run.
    Run(Stage &stage, const Scenario &scenario, const Target &target, const QString &workFolder,
        QList<Change> &log, Strike strike);

    /// As the module Feed of `plant`.
    Result<> perform(const Work &procedure, const QString &plant);

    bool wasKilled() const { return m_isDead; }
    bool wasStruck() const { return m_transactions > m_strike.transaction; }
    int transactions() const { return m_transactions; }
    const QList<Sent> &sent() const { return m_sent; }
    /// How many requests had gone out when the disturbance struck.
    qsizetype sentBeforeStrike() const { return m_sentBeforeStrike; }
    /// A second job has written while this one was writing.
    bool wasIntrudedOn() const { return m_wasIntrudedOn; }
    bool wasPrecededByRival() const { return m_wasPrecededByRival; }
    /// Another master has changed the range before the run had looked at it.
    bool foundForeignRangeAtStart() const;
    const QString &said() const { return m_said; }
    /// Where a plant file would have the module afterwards.
    Target placeAfterwards() const;

private:
    const Endpoint &endpoint() const override { return m_master.endpoint(); }
    Clock &clock() const override { return m_master.clock(); }
    int connection() const override { return m_master.connection(); }
    bool isMonitorOnly() const override { return false; }
    Result<Reply> attempt(const Station &station, const Request &request,
                          const std::stop_token &stop) override;

    bool hasWritten() const;
    void strikeNow();
    void runRival();
    void excuseBlindSpot(const Request &request);
    void die();
    void restoreFiles() const;
    void log(const Change &change);

    Stage &m_stage;
    const Scenario &m_scenario;
    const Target m_target;
    const QString m_workFolder;
    QList<Change> &m_log;
    const Strike m_strike;

    LinkContext m_context;
    Master m_master;
    ModuleState m_state;
    std::stop_source m_stop;

    QString m_said;
    int m_transactions = 0;
    QList<Sent> m_sent;
    qsizetype m_sentBeforeStrike = 0;
    std::optional<TimePoint> m_unseenSince;
    bool m_wasIntrudedOn = false;
    bool m_wasPrecededByRival = false;
    bool m_isDead = false;
    QMap<QString, QByteArray> m_filesAtDeath;
};

} // namespace dam::proof
