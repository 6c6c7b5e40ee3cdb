#include "support/lines.h"

#include <QRandomGenerator>

#ifdef __GLIBC__
#include <malloc.h>
#endif

using namespace dam;
using namespace dam::test;

namespace {

/// 0 where it cannot be told. The sanitizers look for leaks in their own way.
qint64 heapInUse()
{
#ifdef __GLIBC__
    return qint64(mallinfo2().uordblks);
#else
    return 0;
#endif
}

sim::Faults everyFault()
{
    sim::Faults faults;
    for (const auto &entry : sim::faultNames)
        faults |= entry.first;
    return faults;
}

} // namespace

/// Every register holds its own number in its top four bits, so a value shows which request it
/// answers. Writes change the rest, so it also shows whether it is out of date.
class SoakTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data() { AnyLine::addRows(); }

    void allFaultsAtOnce()
    {
        // Ten rows make at least 120,000 transactions.
        const int transactions = qEnvironmentVariable("DAM_SOAK_TRANSACTIONS", u"12000"_s).toInt();
        const auto seed = qEnvironmentVariable("DAM_SOAK_SEED", u"1"_s).toUInt();
        AnyLine rig;
        QRandomGenerator random(seed);
        rig.outlet->faults().seed(seed);
        rig.outlet->faults().setStanding(everyFault(), 0.02);
        rig.outlet->faults().setLateness(100ms, 1800ms);
        for (int i = 0; rig.isModbus() && i < 16; ++i)
            rig.registers->poke(Table::Holding, i, quint16(i << 12));

        qint64 tasks = 0;
        qint64 successes = 0;
        qint64 settledHeap = 0;
        for (; rig.line->counters().requests < transactions; ++tasks) {
            const TimePoint start = rig.clock.now();
            const int number = random.bounded(16);
            if (random.bounded(500) == 0) {
                rig.outlet->setPluggedIn(false);
                rig.clock.after(100ms, [&] { rig.outlet->setPluggedIn(true); });
            }
            if (random.bounded(4) == 0) {
                const auto value = quint16(rig.isModbus() ? number << 12 | random.bounded(4096)
                                                          : random.bounded(2));
                if (rig.write(number, value)) {
                    QCOMPARE(rig.valuesOf(number), Words{value});
                    ++successes;
                }
            } else if (const auto values = rig.read(number)) {
                QCOMPARE(*values, rig.valuesOf(number));
                ++successes;
            }
            QVERIFY(rig.clock.now() - start < 20s);
            rig.clock.advance(10ms * random.bounded(3));
            // By then the traffic log is full.
            if (settledHeap == 0 && rig.line->counters().requests > transactions / 2)
                settledHeap = heapInUse();
        }
        QVERIFY2(successes > tasks * 9 / 10, qPrintable(u"%1 of %2"_s.arg(successes).arg(tasks)));
        QVERIFY(heapInUse() - settledHeap < 100000);
    }
};

QTEST_GUILESS_MAIN(SoakTest)
#include "soak_test.moc"
