#include "benchmark.h"

#include "io_list/list_import.h"
#include "recording/recording_reader.h"
#include "settings/commissioning.h"
#include "support/driver.h"
#include "table/workbook_writer.h"

namespace dam::bench {

void largePlant()
{
    for (const int perLine : {32, 1}) {
        Driver ui(false);
        const sim::DemoPlant &demo = ui.session.startDemo();
        const ModuleEntry pattern = demo.entries(Language::English)[perLine == 1 ? 3 : 0];
        ModuleEntries entries(1000, pattern);
        for (int i = 0; i < entries.size(); ++i) {
            Target &target = entries[i].target;
            target.endpoint = perLine == 1 ? Endpoint::network(u"127.0.80.100"_s, quint16(1000 + i))
                                           : Endpoint::serial(u"SIM%1"_s.arg(10 + i / perLine));
            target.station.address = 1 + i % perLine;
            if (target.endpoint.isSerial())
                demo.network().plug(target.endpoint, busWith(Clock::system(), {}));
        }
        must(PlantFile(ui.folder / "large.damplant").save(builtInModels(), entries));
        const double seconds = secondsFor([&] {
            ui.window.files().open(ui.folder / "large.damplant");
            ui.window.repaint();
        });
        report(u"A plant of %1 %2 modules, opened in the window"_s
                   .arg(ui.session.plant.modules().size())
                   .arg(perLine == 1 ? u"Ethernet" : u"RS-485"),
               seconds, "s", seconds < 1);
        report(u"  closed again"_s, secondsFor([&] { ui.session.plant.reset(); }), "s");
    }
}

void largeList()
{
    constexpr int rowCount = 5000;
    constexpr int modulesPerLine = 25;
    const auto rowAt = [](qsizetype row) {
        const qsizetype module = row / 4;
        return u"FV-%1|Valve %1|AO-%2|DAM-3064|SIM%3|%4|AO%5|4-20 mA|0|100|% open|4 mA"_s.arg(row)
            .arg(module)
            .arg(module / modulesPerLine + 10)
            .arg(module % modulesPerLine + 1)
            .arg(row % 4)
            .split(u'|');
    };
    const QStringList headings =
        u"Tag|Service|Module|Model|Port|Address|Ch|Signal|LRV|URV|EU|Fail"_s.split(u'|');
    const QByteArray workbook = must(workbookOf({Sheet{headings, rowCount, rowAt}}));
    Driver ui(false);
    const double seconds = secondsFor([&] {
        const ListTable table = must(ListTable::read(workbook));
        must(applyImport(ui.session.plant,
                         must(planImport(table, {}, {}, ui.session.workspace.catalogue))));
        QCoreApplication::processEvents();
    });
    report(u"A workbook of %1 rows, imported as %2 modules in the window"_s.arg(rowCount).arg(
               ui.session.plant.modules().size()),
           seconds, "s", seconds <= 2);
}

void commissionOne()
{
    World world;
    world.network->plug(testPort(),
                        busWith(world.clock, {std::make_shared<sim::Dam3064>(world.clock)}));
    Plant plant(world.workspace);
    const Target place{testPort(), Station().withAddress(2),
                       must(world.workspace.catalogue.named(u"3064"_s))};
    PlantModule &module = *must(plant.add({.target = place, .isPlanned = true}));
    for (const QByteArray output : {"ao0", "ao1", "ao2", "ao3"})
        module.plan(
            assignments((output + ".range=4..20mA " + output + ".power_on=20mA").constData()));
    const double seconds = secondsFor([&] {
        const ModulePlan plan = must(waitFor<Result<ModulePlan>>([&](const auto &done) {
            planCommissioning(module, factoryPlaceOf(module.entry()), UsedSpare::Refuse, {}, done);
        }));
        must(waitFor<BatchOutcomes>([&](const auto &done) {
                 runBatch({plan}, Feeding::Declined, {}, done);
             }).first());
    });
    report(u"A DAM-3064 with four range changes, found, planned and commissioned at 9600"_s,
           seconds, "s", seconds <= 6);
}

void largeRecording()
{
    QByteArray bytes = "time,elapsed (s)";
    for (int column = 0; column < 8; ++column)
        bytes += ",ao" + QByteArray::number(column) + ".value (mA)";
    for (int row = 0; row < 1000000; ++row) {
        bytes += "\r\n2026-12-20T10:00:00.000+08:00," + QByteArray::number(row / 10.0, 'f', 3);
        for (int column = 0; column < 8; ++column)
            bytes += ',' + QByteArray::number(12 + 8 * std::sin(row / 977.0 + column), 'f', 6);
    }
    const Scratch folder;
    const QString path = folder.write("large.csv", bytes);
    History history;
    const double seconds = secondsFor([&] { history = must(loadRecording(path)); });
    report(u"A recording of %1 rows, 8 columns, %2 MB"_s.arg(history.series().front().trace.size())
               .arg(bytes.size() / 1000000),
           seconds, "s", seconds <= 2);
}

} // namespace dam::bench
