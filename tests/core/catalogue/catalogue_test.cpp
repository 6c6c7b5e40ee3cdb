#include "catalogue/display_digits.h"
#include "catalogue/model_reader.h"
#include "catalogue/point_codec.h"
#include "catalogue/read_plan.h"
#include "catalogue/value_parser.h"
#include "support/rigs.h"

#include <QRandomGenerator>

using namespace dam;
using namespace dam::test;

namespace {

const Range &rangeNamed(const char *model, const char *channel, const char *name)
{
    return *modelNamed(model)
                .channel(QString::fromUtf8(channel))
                ->rangeNamed(QString::fromUtf8(name));
}

Result<Value> parseFor(const char *point, const char *text)
{
    return parseValue(*modelNamed("3064").point(QString::fromUtf8(point)), QString::fromUtf8(text),
                      &rangeNamed("3064", "ao0", "4..20mA"));
}

} // namespace

class CatalogueTest : public QObject
{
    Q_OBJECT

private slots:
    void everyBuiltInModelLoads()
    {
        QCOMPARE(builtInModels().problems().size(), 0);
        QCOMPARE(std::ranges::count_if(builtInModels().models(), &Model::hasMap), 17);
        QCOMPARE(modelNamed("E3062").factoryHost, u"192.168.2.80"_s);
        QCOMPARE(modelNamed("3709").factory.serial.toString(), u"38400 7E1"_s);
    }

    void everyCodeOfEveryRangeConvertsAndConvertsBack()
    {
        for (const Model *model : builtInModels().models()) {
            for (const Channel &channel : model->channels) {
                const Point &point = *model->point(channel, Role::Value);
                for (const Range &range : channel.number == 0 ? channel.ranges : QList<Range>()) {
                    for (Code code = range.first; code.value <= range.last.value; ++code.value) {
                        const double value = range.quantityOf(code).value;
                        QVERIFY(range.codeOf(value) == code
                                && range.codeOf(rounded(value, range.decimals())) == code);
                        // What is shown can be typed in again.
                        QVERIFY(range.last.value > 4095 || range.isOpen
                                || range.codeOf(
                                       std::get<Quantity>(
                                           must(parseValue(point, range.format(value), &range)))
                                           .value)
                                       == code);
                    }
                }
            }
        }
    }

    void codesFollowTheManuals()
    {
        const Range &volts = rangeNamed("3064", "ao0", "-10..10V");
        const Range &loop = rangeNamed("3064", "ao0", "4..20mA");
        for (qint64 code = 2457; code <= 4095; ++code) {
            VERIFY_NEAR(volts.quantityOf({code}).value, code / 4096.0 * 20.01 - 10.005, 1e-9);
            VERIFY_NEAR(loop.quantityOf({code}).value, (code - 2048) / 2047.0 * 20, 1e-9);
        }
        QCOMPARE(loop.codeOf(4).value, 2457U);
        QCOMPARE(loop.codeOf(10).value, 3071U); // a tie
        QCOMPARE(loop.codeOf(10.01).value, 3073U);
        QCOMPARE(volts.codeOf(-10).value, 1U);
        QCOMPARE(rangeNamed("E3062", "ao0i", "4..20mA").codeOf(4).value, 0U);
        VERIFY_NEAR(rangeNamed("E3041B", "ai0", "pt100:-200..600").quantityOf({65535}).value, 600,
                    1e-9);
    }

    void valuesAsPeopleTypeThem()
    {
        for (const char *text :
             {"12.5", "12,5", "12.5mA", " 12,5 MA ", "１２，５", "53.125%", "0.0125A"})
            VERIFY_NEAR(std::get<Quantity>(must(parseFor("ao0.value", text))).value, 12.5, 1e-9);
        VERIFY_NEAR(std::get<Quantity>(must(parseFor("ao0.value", "4.000"))).value, 4, 0);
        VERIFY_NEAR(std::get<Quantity>(must(parseFor("comm_timeout", "500ms"))).value, 0.5, 1e-9);
        QCOMPARE(scriptText(must(parseFor("ao.rate", "2mA/s"))), u"1V/s"_s);
        QCOMPARE(scriptText(must(parseFor("ao0.emergency_enabled", "TRUE"))), u"on"_s);
    }

    void aValueOutOfRangeIsRefusedNotClamped()
    {
        for (const char *text : {"3.9", "20.1", "101%", "-1%", "1e9"})
            VERIFY_FAILS(parseFor("ao0.value", text), BadInput, "outside the range");
        for (const char *text : {"5V", "nan", "inf", "", "1,2,3", "12 mA mA"})
            VERIFY_FAILS(parseFor("ao0.value", text), BadInput, "not a value");
        VERIFY_FAILS(parseFor("comm_timeout", "0.04"), BadInput, "steps of 0.1");
    }

    void noTypedTextLeavesTheRange()
    {
        QRandomGenerator random(5);
        const QByteArray letters = "0112459.,-+e% mA";
        int accepted = 0;
        for (int round = 0; round < 5000; ++round) {
            QByteArray text;
            for (int size = 1 + random.bounded(5); size > 0; --size)
                text += letters[random.bounded(int(letters.size()))];
            if (const auto value = parseFor("ao0.value", text.constData())) {
                VERIFY_NEAR(std::get<Quantity>(*value).value, 12, 8.005);
                ++accepted;
            }
        }
        QVERIFY(accepted > 100);
    }

    void theDisplayTakesDigitsAndPoints()
    {
        QCOMPARE(must(digitsOf(u"12.34"_s, 5)), (Words{0, 1, 0x82, 3, 4}));
        QCOMPARE(must(digitsOf(u"AbC"_s, 5)), (Words{0, 0, 0x0A, 0x0B, 0x0C}));
        VERIFY_FAILS(digitsOf(u"123456"_s, 5), BadInput, "cannot show");
        VERIFY_FAILS(digitsOf(u"-1"_s, 5), BadInput, "cannot show");
    }

    void theSwitchCountsOnAsZero()
    {
        // Station 5 is 10100 from the lowest bit; 9600 baud is code 3, 110.
        QVERIFY((modelNamed("3709").wiring.switchPositions(5, 9600)
                 == std::array{false, true, false, true, true, false, false, true}));
        QVERIFY(!modelNamed("3709").wiring.switchPositions(32, 9600));
    }

    void adjacentPointsShareARequestButNeverAcrossAGap()
    {
        const Model &model = modelNamed("3064");
        QStringList blocks;
        for (const PlannedRead &read :
             planReads(model, must(model.pointsNamed({u"ao0.value"_s, u"ao3.value"_s,
                                                      u"ao0.power_on"_s, u"ao.rate"_s}))))
            blocks.append(u"%1+%2"_s.arg(read.block.address).arg(read.block.count));
        QCOMPARE(blocks.join(u' '), u"352+8 384+2 448+1"_s);
    }

    void versionTextsVary()
    {
        for (const QByteArray &text : {"DAM-E3062 V6.20 2006.09.01 ID:DAME123456\0\0"_ba,
                                       "DAM-E3062  V6.202006.09.01 ID: DAME123456\xFF\xFF"_ba}) {
            const Identity identity =
                parseVersionText(text, modelNamed("E3062").signature.block, builtInModels());
            QCOMPARE(identity.model, &modelNamed("E3062"));
            QCOMPARE(identity.firmware + u' ' + identity.serialNumber, u"6.20 DAME123456"_s);
        }
    }

    void siblingsNeedNoCodeOfTheirOwn()
    {
        SimulatedClock clock;
        const auto outputs = makeSibling(clock, 0x3060);
        Connection one(clock, busWith(clock, {outputs}), {testPort(), {}});
        VERIFY_OK(one.set("ao2.range=0..5V ao2.value=5"));
        QCOMPARE(outputs->peek(Table::Holding, 274), 0x0D);
        QCOMPARE(outputs->peek(Table::Holding, 356), 4095);

        const auto inputs = makeSibling(clock, 0x3151);
        inputs->poke(Table::Input, 31, 65535);
        Connection other(clock, busWith(clock, {inputs}), {testPort(), {}});
        VERIFY_OK(other.set("ai31.range=0..22mA"));
        QCOMPARE(inputs->peek(Table::Holding, 167), 0x80);
        QCOMPARE(other.get("ai31.value"), u"22 mA"_s);
        VERIFY_OK(other.client.read(modelNamed("3151").allPoints()));
    }

    void aUsersFilesAddAndCorrectAndABrokenOneIsNamed()
    {
        const Scratch folder;
        const QByteArray own = contentOf(testFile("samples/model-1.json"));
        folder.write("own.json", own);
        folder.write("broken.json",
                     QByteArray(own).replace("\"address\": 352", "\"address\": 70000"));
        folder.write("dam-3064.json", contentOf(u":/models/dam-3064.json"_s)
                                          .replace("\"accuracy\": 0.1", "\"accuracy\": 0.2"));
        const Catalogue catalogue(folder.path());
        QCOMPARE(catalogue.models().size(), builtInModels().models().size() + 1);
        QCOMPARE(catalogue.withType(0x3063, {}), must(catalogue.named(u"MY-3063"_s)));
        QCOMPARE(must(catalogue.named(u"3064"_s))->channels.first().accuracy, 0.2);
        QCOMPARE(catalogue.problems().size(), 1);
        VERIFY_HAS(catalogue.problems().first().text().toString(),
                   "broken.json: At channels[0].points.value.address");
        VERIFY_FAILS(readModels(QByteArray(own).replace("\"format\": 1", "\"format\": 4")),
                     BadInput, "newer DAM Studio");
    }

    void aDamagedModelFileLoadsOrSaysWhy()
    {
        QRandomGenerator random(9);
        const std::array samples{contentOf(testFile("samples/model-1.json")),
                                 contentOf(testFile("samples/model-2.json"))};
        for (int round = 0; round < 1000; ++round) {
            QByteArray damaged = samples.at(size_t(round % 2));
            damaged[random.bounded(int(damaged.size()))] = "0159-x\",{["[random.bounded(10)];
            const auto model = readModels(damaged);
            QVERIFY(model ? !model->first().points.isEmpty() : !model.error().remedy.isEmpty());
        }
    }
};

QTEST_GUILESS_MAIN(CatalogueTest)
#include "catalogue_test.moc"
