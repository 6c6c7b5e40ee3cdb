#include "proof/trial.h"
#include "support/checks.h"

using namespace dam;
using namespace dam::test;

namespace {

using namespace proof;

const QList<Scenario> &scenarios()
{
    static const QList<Scenario> all = allScenarios();
    return all;
}

quint32 seed()
{
    return qEnvironmentVariable("DAM_PROOF_SEED", u"1"_s).toUInt();
}

int stride()
{
    return std::max(qEnvironmentVariableIntValue("DAM_PROOF_STRIDE"), 1);
}

QList<Disturbance> disturbancesOf(const Scenario &scenario)
{
    QList<Disturbance> disturbances;
    for (const auto &entry : disturbanceNames) {
        if (appliesTo(entry.first, scenario))
            disturbances.append(entry.first);
    }
    return disturbances;
}

struct Findings
{
    void tryOut(const Scenario &scenario, quint32 startSeed, const QList<Strike> &strikes)
    {
        ++trials;
        const QString broken = proof::tryOut(scenario, startSeed, strikes);
        if (broken.isEmpty())
            return;
        ++failures;
        QStringList causes;
        for (const Strike &strike : strikes)
            causes.append(u"%1 at %2"_s.arg(nameOf(disturbanceNames, strike.disturbance))
                              .arg(strike.transaction));
        examples.insert(strikes.first().disturbance, causes.join(u", then ") + u": "_s + broken);
    }

    void tryOut(const Scenario &scenario, quint32 startSeed, Strike cut, Successor successor)
    {
        ++trials;
        const QString broken = proof::tryOut(scenario, startSeed, cut, successor);
        if (broken.isEmpty())
            return;
        ++failures;
        examples.insert(cut.disturbance,
                        u"%1 at %2, then %3: %4"_s.arg(nameOf(disturbanceNames, cut.disturbance),
                                                       QString::number(cut.transaction),
                                                       nameOf(successorNames, successor), broken));
    }

    QString summary() const
    {
        return u"%1 of %2 trials fail.\n%3"_s.arg(failures).arg(trials).arg(
            QStringList(examples.values()).join(u'\n'));
    }

    int trials = 0;
    int failures = 0;
    QMap<Disturbance, QString> examples;
};

} // namespace

/// Every procedure on every model, with each disturbance at every transaction. DAM_PROOF_SEED
/// varies the starting values; DAM_PROOF_STRIDE=N tries only one case in N.
class ProceduresTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<int>("index");
        for (int i = 0; i < scenarios().size(); ++i)
            QTest::newRow(scenarios()[i].name.constData()) << i;
    }

    void oneDisturbance()
    {
        QFETCH_GLOBAL(int, index);
        const Scenario &scenario = scenarios()[index];
        QRandomGenerator random(seed() + index);
        QCOMPARE(tryOut(scenario, seed(), {}), QString());

        Findings findings;
        const int length = lengthOf(scenario, seed());
        for (const Disturbance disturbance : disturbancesOf(scenario)) {
            for (int transaction = 0; transaction < length; ++transaction) {
                if (random.bounded(stride()) == 0)
                    findings.tryOut(scenario, random.generate(), {{disturbance, transaction}});
            }
        }
        m_trials += findings.trials;
        QVERIFY2(findings.failures == 0, qUtf8Printable(findings.summary()));
    }

    /// The run that should finish the work is cut off too.
    void twoCutsInARow()
    {
        QFETCH_GLOBAL(int, index);
        const Scenario &scenario = scenarios()[index];
        QRandomGenerator random(seed() + index);
        constexpr std::array cuts{Disturbance::Outage, Disturbance::OutageAfterRequest,
                                  Disturbance::Cancel, Disturbance::KillBeforeSending,
                                  Disturbance::KillAfterSending};

        Findings findings;
        const int length = lengthOf(scenario, seed());
        const auto anyCut = [&] {
            return Strike{cuts.at(random.bounded(int(cuts.size()))), random.bounded(length)};
        };
        for (int round = 0; round <= 2 * length / stride(); ++round) {
            const QList<Strike> strikes{anyCut(), anyCut()};
            findings.tryOut(scenario, random.generate(), strikes);
        }
        m_trials += findings.trials;
        QVERIFY2(findings.failures == 0, qUtf8Printable(findings.summary()));
    }

    void whoeverComesAfterACut()
    {
        QFETCH_GLOBAL(int, index);
        const Scenario &scenario = scenarios()[index];
        QRandomGenerator random(seed() + index);

        Findings findings;
        const int length = lengthOf(scenario, seed());
        for (const auto &successor : successorNames) {
            for (int transaction = 0; transaction < length; ++transaction) {
                const Disturbance cut =
                    random.bounded(2) == 0 ? Disturbance::KillAfterSending : Disturbance::Outage;
                if (random.bounded(stride()) == 0)
                    findings.tryOut(scenario, random.generate(), {cut, transaction},
                                    successor.first);
            }
        }
        m_trials += findings.trials;
        QVERIFY2(findings.failures == 0, qUtf8Printable(findings.summary()));
    }

    void cleanupTestCase() const { qInfo("%d trials", m_trials); }

private:
    int m_trials = 0;
};

QTEST_GUILESS_MAIN(ProceduresTest)
#include "procedures_test.moc"
