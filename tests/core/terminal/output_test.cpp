#include "support/checks.h"
#include "terminal/output.h"

#include <QSemaphore>

#include <mutex>

using namespace dam;
using namespace dam::terminal;

namespace {

constexpr qsizetype capacity = 1000;

/// Takes results only once it is told to, and messages at any time.
struct Reader
{
    Output::Setup setup(bool areStreamsJoined = false)
    {
        const auto write = [this](Stream stream, const QByteArray &text) {
            if (stream == Stream::Output) {
                readiness.acquire();
                readiness.release();
            }
            const std::scoped_lock lock(mutex);
            taken += text;
            return std::optional<StreamFailure>();
        };
        return {write, areStreamsJoined, capacity, [] { return false; }};
    }

    QString text()
    {
        const std::scoped_lock lock(mutex);
        return QString::fromUtf8(taken);
    }

    QSemaphore readiness;
    std::mutex mutex;
    QByteArray taken;
};

} // namespace

class OutputTest : public QObject
{
    Q_OBJECT

private slots:
    void liveOutputIsBoundedAndItsLossIsTold()
    {
        Reader reader;
        Output output(reader.setup());
        const LiveOutput live(output);
        for (int i = 0; i < 250; ++i)
            output.write(Stream::Output, "123456789\n");
        const qsizetype backlog = output.backlogOf(Stream::Output);
        reader.readiness.release();
        QCOMPARE(backlog, capacity);
        VERIFY_FAILS(output.flush(), Unreachable, "Results are missing");
        QTRY_VERIFY(reader.text().contains(u"nothing read them: 150."));
        QCOMPARE(reader.text().count(u"123456789"), 100);
    }

    void otherOutputWaitsAndLosesNothing()
    {
        Reader reader;
        Output output(reader.setup());
        std::thread producer([&output] {
            for (int i = 0; i < 250; ++i)
                output.write(Stream::Output, "123456789\n");
        });
        const bool hasFilled =
            QTest::qWaitFor([&] { return output.backlogOf(Stream::Output) == capacity; });
        reader.readiness.release();
        producer.join();
        QVERIFY(hasFilled);
        VERIFY_OK(output.flush());
        QCOMPARE(reader.text().count(u"123456789"), 250);
    }

    void aWarningPassesResultsThatAreStuck()
    {
        Reader reader;
        Output output(reader.setup());
        output.write(Stream::Output, "result\n");
        output.write(Stream::Errors, "warning\n");
        const bool hasPassed = QTest::qWaitFor([&] { return reader.text() == u"warning\n"; });
        reader.readiness.release();
        QVERIFY(hasPassed);
    }

    void joinedStreamsKeepTheirOrder()
    {
        Reader reader;
        Output output(reader.setup(true));
        output.write(Stream::Output, "1\n");
        output.write(Stream::Errors, "2\n");
        output.write(Stream::Output, "3\n");
        reader.readiness.release();
        VERIFY_OK(output.flush());
        QCOMPARE(reader.text(), u"1\n2\n3\n"_s);
    }
};

QTEST_GUILESS_MAIN(OutputTest)
#include "output_test.moc"
